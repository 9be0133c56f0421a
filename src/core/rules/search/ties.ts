/**
 * The tie rule: each pair in reading order is taken if some best plan takes it along with the choices so far.
 * The relaxation makes the choices, a block of pairs for each solve. What it refuses is impossible; what it takes is
 * only a guess until a whole plan bears it out.
 */
import { sumOf, type Point } from "../model/program";
import type { Budget } from "./budget";
import { isWhole, minimise, pointIn, TOLERANCE, type Goal, type Tools } from "./minimise";
import type { Region } from "./region";
import { Relaxation, type Relaxed } from "./relaxation";

/** A pair outweighs all later ones of its block, and the weights must stay modest. */
const BLOCK = 20;

export interface Settled {
  point: Point;
  isSettled: boolean;
}

/** The region holds only best plans. `goal` may help to find them. */
export function settleTies(
  tools: Tools,
  region: Region,
  point: Point,
  budget: Budget,
  goal: Goal = { sum: sumOf([]) },
): Settled {
  const { mark } = region;
  const ties = new Ties(tools, region, point, budget, goal);
  const isSettled = ties.settle();
  region.undo(mark);
  return { point: ties.point, isSettled };
}

class Ties {
  /** The pairs taken since the last that `point` bears out, with the region's mark before each. */
  private guesses: { column: number; mark: number }[] = [];
  private relaxation?: Relaxation;

  constructor(
    private readonly tools: Tools,
    private readonly region: Region,
    public point: Point,
    private readonly budget: Budget,
    private readonly goal: Goal,
  ) {}

  settle(): boolean {
    for (;;) {
      const ending = this.descend();
      this.relaxation?.dispose();
      this.relaxation = undefined;
      if (ending !== "infeasible") return ending === "settled";
      if (!this.dropWrongGuess()) return false;
    }
  }

  private descend(): "settled" | "infeasible" | "stopped" {
    const { region, tools } = this;
    const count = tools.model.pairs.length;
    for (let first = 0; ;) {
      for (; first < count; first++) {
        if (this.guesses.length === 0 && this.point[first] === 1) region.narrow(first, 1);
        if (region.isFree(first)) break;
      }
      if (first === count)
        return this.guesses.length === 0 || this.confirm(region.lower) ? "settled" : "infeasible";

      const block: number[] = [];
      for (let column = first; column < count && block.length < BLOCK; column++)
        if (region.isFree(column)) block.push(column);
      const costs = new Float64Array(region.lower.length);
      block.forEach((column, place) => (costs[column] = -(2 ** (block.length - 1 - place))));
      const relaxed = this.freshRelaxation().solve(costs, this.budget);
      if (typeof relaxed === "string") return relaxed;
      if (isWhole(tools.model, relaxed.values)) this.confirm(relaxed.values);
      const ending = this.choose(block, costs, relaxed);
      if (ending) return ending;
    }
  }

  /** Settles the block's pairs up to the first that the relaxation takes only in part. */
  private choose(
    block: number[],
    costs: Float64Array,
    { values, bound }: Relaxed,
  ): "infeasible" | "stopped" | undefined {
    const { region } = this;
    let taken = 0;
    for (const column of block) {
      if (!region.isFree(column)) {
        taken += costs[column] * region.lower[column];
      } else if (taken + costs[column] < bound) {
        if (!region.narrow(column, 0)) return "infeasible";
      } else if (values[column] > 1 - TOLERANCE && this.take(column)) {
        taken += costs[column];
      } else return this.probe(column, costs);
    }
    return undefined;
  }

  private probe(column: number, costs: Float64Array): "infeasible" | "stopped" | undefined {
    const { region } = this;
    const [{ mark }, guessed] = [region, this.guesses.length];
    const relaxed = this.take(column)
      ? (this.relaxation as Relaxation).solve(costs, this.budget)
      : "infeasible";
    if (relaxed !== "infeasible") return relaxed === "stopped" ? relaxed : undefined;
    region.undo(mark);
    this.guesses.length = guessed;
    return region.narrow(column, 0) ? undefined : "infeasible";
  }

  private take(column: number): boolean {
    const { mark } = this.region;
    if (!this.region.narrow(column, 1)) return false;
    if (this.guesses.length > 0 || this.point[column] === 0) this.guesses.push({ column, mark });
    return true;
  }

  private confirm(values: Point): boolean {
    const point = pointIn(this.tools.model, this.region, values);
    if (point) [this.point, this.guesses] = [point, []];
    return point !== undefined;
  }

  /** Starting anew pays once half the columns are settled. */
  private freshRelaxation(): Relaxation {
    const { region, relaxation } = this;
    const columns = relaxation?.remainder.columns ?? [];
    let free = 0;
    for (const column of columns) if (region.isFree(column)) free++;
    if (relaxation && (columns.length < 500 || 2 * free > columns.length)) return relaxation;
    relaxation?.dispose();
    return (this.relaxation = new Relaxation(this.tools.optimiser, region));
  }

  /** After a dead end: finds the first guess that no plan bears out, by halving, and leaves that pair out. */
  private dropWrongGuess(): boolean {
    const { region, guesses } = this;
    if (guesses.length === 0) return false;
    // The guesses before `right` hold together, and those up to `wrong` do not.
    let [right, wrong] = [0, guesses.length - 1];
    const keep = (count: number): void => {
      region.undo(guesses[0].mark);
      for (const { column } of guesses.slice(0, count)) region.narrow(column, 1);
    };
    while (right < wrong) {
      const middle = (right + wrong) >> 1;
      keep(middle + 1);
      const { point, isProved } = minimise(this.tools, region, this.goal, this.budget);
      if (!point && !isProved) return false;
      if (point) this.point = point;
      else wrong = middle;
      while (right < wrong && this.point[guesses[right].column] === 1) right++;
    }
    keep(wrong);
    this.guesses = [];
    for (let column = 0; column <= guesses[wrong].column; column++) region.narrow(column, this.point[column]);
    return true;
  }
}
