/** A region in which columns may be fractions. Its bound is worked out here, and holds whatever the duals are. */
import type { Point, Sum } from "../model/program";
import { workOfIteration, workOfLinear, type Budget } from "./budget";
import { BASIC, type Basis, type LinearProgram, type Optimiser } from "./optimiser";
import { pick, type Region, type Remainder } from "./region";

/** Rounding error in a bound, relative to the sizes that were added up for it. */
const ROUNDING = 1e-13;
/** A smaller program gains nothing by being made anew. */
const FEW_COLUMNS = 300;
/** A larger program is solved sooner from nothing, since only then is it presolved and are its pivots quick. */
const MOST_ROWS_OF_A_BASIS = 8000;
const TOLERANCE = 1e-6;
const LEAST_MARGIN = 1e-7;

export const isTaken = (value: number): boolean => value > 1 - TOLERANCE;
export const isFraction = (value: number): boolean => Math.abs(value - Math.round(value)) > TOLERANCE;

export interface Relaxed {
  values: Point;
  /** No point of the region costs less. A point costs more by its columns' and rows' distances times these prices. */
  bound: number;
  reducedCosts: Float64Array;
  duals: Float64Array;
}

export function denseCosts({ columns, factors }: Sum, length: number): Float64Array {
  const costs = new Float64Array(length);
  columns.forEach((column, index) => (costs[column] = factors[index]));
  return costs;
}

/** It follows the region's bounds, which must stay within those that it was made with. */
export class Relaxation {
  readonly remainder: Remainder;
  private readonly linear?: LinearProgram;
  private readonly first: Record<"lower" | "upper", Float64Array>;
  private costs?: Float64Array;
  private isSolved = false;

  constructor(
    optimiser: Optimiser,
    readonly region: Region,
    start?: Basis,
  ) {
    this.remainder = region.remainder();
    this.first = { lower: region.lower.slice(), upper: region.upper.slice() };
    const { program, columns, rows } = this.remainder;
    const hint = start && {
      columns: Int32Array.from(columns, (column) => start.columns[column]),
      rows: Int32Array.from(rows, (row) => start.rows[row] ?? BASIC),
    };
    if (program.least.length > 0) this.linear = optimiser.relax(program, hint);
  }

  solve(costs: Float64Array, budget: Budget): Relaxed | "infeasible" | "stopped" {
    const { region, remainder, linear } = this;
    const { program, columns } = remainder;
    if (region.isEmpty) return "infeasible";
    if (budget.isSpent) return "stopped";
    if (!linear) {
      budget.spend(workOfLinear(program, 0));
      const values = costs.map((cost, column) => (cost > 0 ? region.lower : region.upper)[column]);
      return this.priced(costs, values, new Float64Array());
    }
    this.followBounds(linear);
    if (!this.costs?.every((cost, column) => cost === costs[column])) linear.setCosts(pick(costs, columns));
    this.costs = costs;
    const { ending, iterations, values, duals } = linear.solve(
      Math.ceil(budget.left / workOfIteration(program)),
    );
    budget.spend(workOfLinear(program, iterations));
    this.isSolved = ending === "optimal";
    return ending === "optimal" ? this.priced(costs, region.expand(remainder, values), duals) : ending;
  }

  /** By the region's columns and rows. */
  basis(): Basis | undefined {
    const { region, remainder } = this;
    const own =
      this.isSolved && remainder.rows.length <= MOST_ROWS_OF_A_BASIS ? this.linear?.basis() : undefined;
    if (!own) return undefined;
    const [columns, rows] = [
      new Int32Array(region.lower.length),
      new Int32Array(region.least.length).fill(BASIC),
    ];
    remainder.columns.forEach((column, index) => (columns[column] = own.columns[index]));
    remainder.rows.forEach((row, index) => (rows[row] = own.rows[index]));
    return { columns, rows };
  }

  /** Whether the region is still within the bounds that this was made with. */
  covers(): boolean {
    const { region, first } = this;
    for (let column = 0; column < first.lower.length; column++)
      if (region.lower[column] < first.lower[column] || region.upper[column] > first.upper[column])
        return false;
    return true;
  }

  dispose(): void {
    this.linear?.dispose();
  }

  private followBounds(linear: LinearProgram): void {
    const { region } = this;
    const { program, columns } = this.remainder;
    const [changed, lower, upper]: number[][] = [[], [], []];
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index];
      if (program.lower[index] === region.lower[column] && program.upper[index] === region.upper[column])
        continue;
      changed.push(index);
      lower.push((program.lower[index] = region.lower[column]));
      upper.push((program.upper[index] = region.upper[column]));
    }
    if (changed.length > 0) linear.setBounds(changed, lower, upper);
  }

  private priced(costs: Float64Array, values: Point, rowDuals: Float64Array): Relaxed {
    const { lower, upper, least, most, starts, columns, factors } = this.region;
    const [reducedCosts, duals] = [costs.slice(), new Float64Array(least.length)];
    let [bound, size] = [0, 0];
    this.remainder.rows.forEach((row, index) => {
      const dual = rowDuals[index];
      const side = dual > 0 ? least[row] : most[row];
      if (dual === 0 || !Number.isFinite(side * dual)) return;
      duals[row] = dual;
      bound += dual * side;
      size += Math.abs(dual * side);
      for (let at = starts[row]; at < starts[row + 1]; at++) reducedCosts[columns[at]] -= dual * factors[at];
    });
    for (let column = 0; column < costs.length; column++) {
      const part = reducedCosts[column] * (reducedCosts[column] > 0 ? lower : upper)[column];
      bound += part;
      size += Math.abs(part);
    }
    return { values, bound: bound - LEAST_MARGIN - size * ROUNDING, reducedCosts, duals };
  }
}

/** For a region that narrows and is undone. It starts anew once half its columns are settled, or when undone past that. */
export class WarmRelaxation {
  private readonly stack: Relaxation[] = [];

  constructor(
    private readonly optimiser: Optimiser,
    private readonly region: Region,
    private readonly start?: Basis,
  ) {}

  solve(costs: Float64Array, budget: Budget): Relaxed | "infeasible" | "stopped" {
    const { stack, region } = this;
    while (stack.length > 0 && !stack[stack.length - 1].covers()) stack.pop()?.dispose();
    const columns = stack.at(-1)?.remainder.columns;
    const free = columns?.reduce((count, column) => count + Number(region.isFree(column)), 0) ?? 0;
    if (!columns || (columns.length > FEW_COLUMNS && 2 * free < columns.length))
      stack.push(new Relaxation(this.optimiser, region, stack.at(-1)?.basis() ?? this.start));
    return stack[stack.length - 1].solve(costs, budget);
  }

  dispose(): void {
    for (const relaxation of this.stack.splice(0)) relaxation.dispose();
  }
}
