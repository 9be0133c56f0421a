/** One aim: by the relaxation if that is whole, else by diving into it, and only then by branch and cut. */
import type { Model } from "../model/model";
import { holds, rangeOf, valueOf, type Point, type Sum } from "../model/program";
import { workOfInteger, workOfPass, type Budget } from "./budget";
import type { Optimiser } from "./optimiser";
import { pick, Region } from "./region";
import { denseCosts, Relaxation, type Relaxed } from "./relaxation";

export const TOLERANCE = 1e-6;
const DIVE_SHARE = 0.1;

export interface Tools {
  model: Model;
  optimiser: Optimiser;
}

export interface Goal {
  sum: Sum;
  start?: Point;
  /** Known already: no point is below this. */
  floor?: number;
  /** Points above this are of no interest. */
  cutoff?: number;
}

export interface Minimum {
  point?: Point;
  /** No point is below this. It is past the cutoff if there is provably none within that. */
  bound: number;
  /** The point is the best, or there is none. */
  isProved: boolean;
  relaxed?: Relaxed;
}

export function isWhole({ pairs }: Model, values: Point): boolean {
  for (let column = 0; column < pairs.length; column++)
    if (values[column] > TOLERANCE && values[column] < 1 - TOLERANCE) return false;
  return true;
}

/** The plan that values round to, if it is in the region. */
export function pointIn(model: Model, region: Region, values: Point): Point | undefined {
  const point = model.complete(values);
  return holds(region, point) ? point : undefined;
}

/** A region that holds every point of this one whose value is at most `most`, and few others. */
export function withinReach(region: Region, { bound, reducedCosts, duals }: Relaxed, most: number): Region {
  const [lower, upper, least, highest] = [region.lower, region.upper, region.least, region.most].map((side) =>
    side.slice(),
  );
  const closeIn = (prices: Float64Array, low: Float64Array, high: Float64Array): void =>
    prices.forEach((price, index) => {
      const reach = Math.floor((most - bound) / Math.abs(price));
      if (price > 0) high[index] = Math.min(high[index], low[index] + reach);
      else if (price < 0) low[index] = Math.max(low[index], high[index] - reach);
    });
  closeIn(reducedCosts, lower, upper);
  closeIn(duals, least, highest);
  const { starts, columns, factors } = region;
  return new Region({ lower, upper, least, most: highest, starts, columns, factors });
}

export class Minimiser implements Minimum {
  point?: Point;
  bound: number;
  relaxed?: Relaxed;
  /** Only a point up to this would be news. */
  private cutoff: number;
  private readonly costs: Float64Array;

  constructor(
    private readonly tools: Tools,
    private readonly region: Region,
    private readonly goal: Goal,
  ) {
    const [lowest, highest] = rangeOf(goal.sum, region);
    this.bound = region.isEmpty ? Infinity : Math.max(lowest, goal.floor ?? -Infinity);
    this.cutoff = Math.min(highest, goal.cutoff ?? Infinity);
    this.costs = denseCosts(goal.sum, region.lower.length);
    if (goal.start) this.offer(goal.start);
  }

  get isProved(): boolean {
    return this.bound > this.cutoff;
  }

  /** `shared` is a relaxation of the same region, which the caller keeps warm. */
  relax(budget: Budget, shared?: Relaxation): this {
    if (this.isProved) return this;
    const relaxation = shared ?? new Relaxation(this.tools.optimiser, this.region);
    const relaxed = relaxation.solve(this.costs, budget);
    if (relaxed === "infeasible") this.bound = Infinity;
    else if (relaxed !== "stopped") {
      this.relaxed = relaxed;
      this.bound = Math.max(this.bound, Math.ceil(relaxed.bound));
      if (!this.isProved) this.offer(this.dive(relaxation, relaxed, budget.share(DIVE_SHARE)));
    }
    if (!shared) relaxation.dispose();
    return this;
  }

  branch(budget: Budget, lean = false): this {
    if (this.isProved || budget.isSpent) return this;
    const region = this.relaxed ? withinReach(this.region, this.relaxed, this.cutoff) : this.region;
    budget.spend(workOfPass(region));
    const remainder = region.remainder();
    const { program, columns } = remainder;
    if (region.isEmpty || columns.length === 0) {
      if (!region.isEmpty) this.offer(region.lower);
      this.bound = this.cutoff + 1;
      return this;
    }
    const settled = valueOf(this.goal.sum, region.expand(remainder, new Float64Array(columns.length)));
    const { cutoff } = this;
    let charged = 0;
    const { ending, values, bound } = this.tools.optimiser.search({
      program,
      costs: pick(this.costs, columns),
      cutoff: cutoff - settled,
      target: this.bound - settled,
      lean,
      goOn: (effort) => {
        const work = workOfInteger(program, effort);
        budget.spend(work - charged);
        charged = work;
        return !budget.isSpent;
      },
    });
    if (values) this.offer(region.expand(remainder, values));
    // Whatever it claims, only a point that was checked here can meet the bound.
    const claimed = ending === "infeasible" ? Infinity : Math.ceil(bound + settled - 0.25);
    this.bound = Math.max(this.bound, Math.min(claimed, this.cutoff + 1));
    return this;
  }

  offer(values?: Point): void {
    const point = values && pointIn(this.tools.model, this.region, values);
    if (!point || valueOf(this.goal.sum, point) > this.cutoff) return;
    this.point = point;
    this.cutoff = valueOf(this.goal.sum, point) - 1;
  }

  /** Takes the pair that the relaxation is surest of, again and again, until it is whole. */
  private dive(relaxation: Relaxation, first: Relaxed, budget: Budget): Point | undefined {
    const { region } = this;
    const { model } = this.tools;
    const { mark } = region;
    const attempt = (column: number, value: number): Relaxed | undefined => {
      const before = region.mark;
      const next = region.narrow(column, value) && relaxation.solve(this.costs, budget);
      if (typeof next === "object" && next.bound <= this.cutoff) return next;
      region.undo(before);
      return undefined;
    };
    let relaxed: Relaxed | undefined = first;
    while (relaxed && !isWhole(model, relaxed.values)) {
      const values: Point = relaxed.values;
      let surest = -1;
      for (let column = 0; column < model.pairs.length; column++) {
        if (values[column] < 1 - TOLERANCE && values[column] > (values[surest] ?? 0) + TOLERANCE)
          surest = column;
      }
      relaxed = surest < 0 ? undefined : (attempt(surest, 1) ?? attempt(surest, 0));
    }
    region.undo(mark);
    return relaxed?.values;
  }
}

export function minimise(tools: Tools, region: Region, goal: Goal, budget: Budget): Minimum {
  return new Minimiser(tools, region, goal).relax(budget).branch(budget);
}

/** The points of a region whose sum is at most `most`. */
export function atMost(region: Region, sum: Sum, most: number, relaxed?: Relaxed): Region {
  const row = { ...sum, least: -Infinity, most };
  if (!relaxed) return region.with([row]);
  const near = withinReach(region, relaxed, most);
  // A row over every pair slows all later solves, and is often implied by now.
  const spread = (
    prices: Float64Array,
    low: Float64Array,
    high: Float64Array,
    from: Float64Array,
    to: Float64Array,
  ): number =>
    prices.reduce((all, price, index) => {
      if (Math.abs(price) < 1e-11) return all;
      return all + (price > 0 ? price * (high[index] - from[index]) : price * (low[index] - to[index]));
    }, 0);
  const highest =
    relaxed.bound +
    spread(relaxed.reducedCosts, near.lower, near.upper, region.lower, region.upper) +
    spread(relaxed.duals, near.least, near.most, region.least, region.most);
  return highest < most + 0.5 ? near : near.with([row]);
}
