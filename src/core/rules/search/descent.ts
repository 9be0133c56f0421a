/**
 * The tie rule by the relaxation, which settles a block of pairs with each solve. What it refuses is impossible;
 * what it takes is only a guess until a whole plan bears it out.
 */
import { type Point } from "../model/program";
import type { Budget } from "./budget";
import { ANY_POINT, isWhole, Minimiser, pointIn, type Tools } from "./minimiser";
import type { Basis } from "./optimiser";
import { shaded } from "./random";
import type { Region } from "./region";
import { isTaken, WarmRelaxation, type Relaxed } from "./relaxation";

/** A pair outweighs all later ones of its block, and the weights must stay modest. */
const BLOCK = 20;

type Halt = "infeasible" | "stopped";

export interface Settled {
  point: Point;
  isSettled: boolean;
}

/** The region holds only best plans, `point` among them. */
export function descend(tools: Tools, region: Region, point: Point, budget: Budget, basis?: Basis): Settled {
  const descent = new Descent(tools, region, point, budget, basis);
  const isSettled = descent.settle();
  return { point: descent.point, isSettled };
}

class Descent {
  /** The pairs taken since the last that `point` bears out, with the region's mark before each. */
  private guesses: { column: number; mark: number }[] = [];
  private readonly relaxation: WarmRelaxation;
  /** The costs of the columns outside the block. */
  private readonly shades: Float64Array;

  constructor(
    private readonly tools: Tools,
    private readonly region: Region,
    public point: Point,
    private readonly budget: Budget,
    private readonly basis?: Basis,
  ) {
    this.relaxation = new WarmRelaxation(tools.optimiser, region, basis);
    this.shades = shaded(tools.model, new Float64Array(point.length), tools.model.pairsOf(point).length);
  }

  settle(): boolean {
    let halt = this.goDown();
    while (halt === "infeasible" && this.dropWrongGuess()) halt = this.goDown();
    this.relaxation.dispose();
    return !halt;
  }

  private goDown(): Halt | undefined {
    const { region, tools } = this;
    const count = tools.model.pairs.length;
    for (let first = 0; ;) {
      for (; first < count; first++) {
        if (this.guesses.length === 0 && this.point[first] === 1) region.narrow(first, 1);
        if (region.isFree(first)) break;
      }
      if (first === count)
        return this.guesses.length === 0 || this.confirm(region.lower) ? undefined : "infeasible";

      const block: number[] = [];
      for (let column = first; column < count && block.length < BLOCK; column++)
        if (region.isFree(column)) block.push(column);
      const costs = this.shades.slice();
      block.forEach((column, place) => (costs[column] = -(1 << (block.length - 1 - place))));
      const relaxed = this.relaxation.solve(costs, this.budget);
      if (typeof relaxed === "string") return relaxed;
      if (isWhole(tools.model, relaxed.values)) this.confirm(relaxed.values);
      const halt = this.choose(block, costs, relaxed);
      if (halt) return halt;
    }
  }

  /** Settles the block's pairs up to the first that the relaxation takes only in part. */
  private choose(block: number[], costs: Float64Array, { values, bound }: Relaxed): Halt | undefined {
    const { region } = this;
    let taken = 0;
    for (const column of block) {
      if (!region.isFree(column)) {
        taken += costs[column] * region.lower[column];
      } else if (taken + costs[column] < bound) {
        if (!region.narrow(column, 0)) return "infeasible";
      } else if (isTaken(values[column]) && this.take(column)) {
        taken += costs[column];
      } else return this.probe(column, costs);
    }
    return undefined;
  }

  private probe(column: number, costs: Float64Array): Halt | undefined {
    const { region } = this;
    const [{ mark }, guessed] = [region, this.guesses.length];
    const relaxed = this.take(column) ? this.relaxation.solve(costs, this.budget) : "infeasible";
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

  /** After a dead end: finds the first guess that no plan bears out, and leaves that pair out. */
  private dropWrongGuess(): boolean {
    const { region, guesses, basis } = this;
    if (guesses.length === 0) return false;
    const keep = (count: number): void => {
      region.undo(guesses[0].mark);
      for (const { column } of guesses.slice(0, count)) region.narrow(column, 1);
    };
    // The guesses before `right` hold together, and those up to `wrong` do not. Late ones are the quickest to try.
    let [right, wrong] = [0, guesses.length - 1];
    for (let stride = 1; right < wrong; stride *= 2) {
      const middle = Math.max(wrong - stride, (right + wrong) >> 1);
      keep(middle + 1);
      const { point, isProved } = new Minimiser(this.tools, region, { ...ANY_POINT, basis }).finish(
        this.budget,
        { lean: true },
      );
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
