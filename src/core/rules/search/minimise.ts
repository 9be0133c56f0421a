/** One aim: by the relaxation if that is whole, else by diving into it, and only then by branch and cut. */
import type { Model } from "../model/model";
import { holds, rangeOf, valueOf, type Point, type Sum } from "../model/program";
import { workOfInteger, workOfLinear, workOfPass, workOfRegion, type Budget } from "./budget";
import { dive } from "./dive";
import type { Basis, Optimiser } from "./optimiser";
import { shaded } from "./random";
import { pick, type Region } from "./region";
import { denseCosts, isFraction, isTaken, Relaxation, type Relaxed } from "./relaxation";

const SHARE_FOR_ANY = 0.3;
const DIVE_SHARE = 0.1;

export interface Tools {
  model: Model;
  optimiser: Optimiser;
  /** What will be minimised in the end. */
  guide?: Sum;
}

export interface Goal {
  sum: Sum;
  start?: Point;
  basis?: Basis;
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
  for (let column = 0; column < pairs.length; column++) if (isFraction(values[column])) return false;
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
  return region.within({ lower, upper, least, most: highest });
}

export class Minimiser implements Minimum {
  point?: Point;
  bound: number;
  relaxed?: Relaxed;
  basis?: Basis;
  /** Only a point up to this would be news. */
  cutoff: number;
  private readonly costs: Float64Array;

  constructor(
    private readonly tools: Tools,
    readonly region: Region,
    readonly goal: Goal,
  ) {
    const [lowest, highest] = rangeOf(goal.sum, region);
    this.bound = region.isEmpty ? Infinity : Math.max(lowest, goal.floor ?? -Infinity);
    this.cutoff = Math.min(highest, goal.cutoff ?? Infinity);
    this.costs = denseCosts(goal.sum, region.lower.length);
    this.basis = goal.basis;
    if (goal.start) this.offer(goal.start);
  }

  get isProved(): boolean {
    return this.bound > this.cutoff;
  }

  /** About what branch and cut takes before it gains anything. */
  get workOfRoot(): number {
    const { program } = this.near().remainder();
    return workOfInteger(program, { iterations: program.least.length, checks: 10 }, false);
  }

  private near(): Region {
    return this.relaxed ? withinReach(this.region, this.relaxed, this.cutoff) : this.region;
  }

  /** `shared` is a relaxation of the same region, which the caller keeps warm. */
  relax(budget: Budget, shared?: Relaxation): this {
    if (this.isProved) return this;
    const relaxation = shared ?? new Relaxation(this.tools.optimiser, this.region, this.goal.basis);
    const { guide } = this.tools;
    if (guide && !shared && !this.basis) relaxation.solve(blend(this.tools.model, this.costs, guide), budget);
    const relaxed = relaxation.solve(this.costs, budget);
    this.basis = relaxation.basis();
    if (!shared) relaxation.dispose();
    if (relaxed === "infeasible") this.bound = Infinity;
    else if (relaxed !== "stopped") {
      this.relaxed = relaxed;
      this.bound = Math.max(this.bound, Math.ceil(relaxed.bound));
      if (isWhole(this.tools.model, relaxed.values)) this.offer(relaxed.values);
    }
    return this;
  }

  /** Looks for a point at the bound, where the reduced costs leave few columns free. */
  dive(budget: Budget): this {
    const { region, relaxed, tools } = this;
    if (this.isProved || !relaxed) return this;
    const part = budget.part(Math.min(budget.left * DIVE_SHARE, 60 * workOfLinear(region, 5)));
    while (!this.isProved) {
      part.spend(workOfRegion(region));
      const found = dive(
        tools,
        withinReach(region, relaxed, this.bound),
        this.costs,
        this.bound,
        this.basis,
        part,
      );
      if (found === "none") this.bound++;
      else {
        if (found !== "stopped") this.offer(found);
        break;
      }
    }
    return this;
  }

  /** Keeps the pairs that the relaxation takes whole, and solves for the rest, which is seldom much. */
  round(budget: Budget): this {
    const { region, relaxed, tools, goal, cutoff } = this;
    if (this.isProved || !relaxed) return this;
    const lower = region.lower.map((low, column) =>
      column < tools.model.pairs.length && isTaken(relaxed.values[column]) ? 1 : low,
    );
    const part = budget.part(Math.min(budget.left * DIVE_SHARE * 2, 100 * workOfLinear(region, 5)));
    part.spend(workOfRegion(region));
    const rest = new Minimiser(tools, region.within({ lower }), { sum: goal.sum, floor: this.bound, cutoff });
    this.offer(rest.branch(part, { lean: true }).point);
    return this;
  }

  diveForAny(budget: Budget): this {
    if (this.isProved || this.point) return this;
    const part = budget.part(400 * workOfLinear(this.region, 20));
    const found = dive(this.tools, this.region, this.costs, this.cutoff, this.basis, part);
    if (found === "none") this.bound = this.cutoff + 1;
    else if (found !== "stopped") this.offer(found);
    return this;
  }

  finish(budget: Budget, { shared, lean }: { shared?: Relaxation; lean?: boolean } = {}): this {
    return this.relax(budget, shared)
      .dive(budget)
      .round(budget)
      .diveForAny(budget.share(SHARE_FOR_ANY))
      .branch(budget, { lean });
  }

  branch(budget: Budget, { lean = false } = {}): this {
    if (this.isProved || budget.isSpent) return this;
    const region = this.near();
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
        const work = workOfInteger(program, effort, lean);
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
}

/** Costs that keep their order, with ties broken as the guide would: the simplex method stalls on equal costs. */
function blend(model: Model, costs: Float64Array, guide: Sum): Float64Array {
  const largest = guide.factors.reduce((most, factor) => Math.max(most, Math.abs(factor)), 1);
  const blended = shaded(model, costs, 50);
  guide.columns.forEach((column, index) => (blended[column] += guide.factors[index] / (20 * largest)));
  return blended;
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
