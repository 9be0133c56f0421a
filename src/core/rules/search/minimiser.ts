/** One sum to minimise in one region: the best point so far, the bound, and the steps that bring them together. */
import type { Model } from "../model/model";
import { holds, rangeOf, sumOf, valueOf, type Point, type Program, type Sum } from "../model/program";
import { workOfInteger, workOfLinear, workOfRegion, type Budget } from "./budget";
import { dive } from "./dive";
import { greedy } from "./greedy";
import { withinReach } from "./near";
import type { Basis, Effort, Optimiser } from "./optimiser";
import { shaded } from "./random";
import { pick, type Region } from "./region";
import { denseCosts, isFraction, isTaken, Relaxation, type Relaxed } from "./relaxation";

/** The most that each quick step may spend: in warm solves of the relaxation, and as a share of what is left. */
const EFFORTS = {
  atBound: { solves: 60, share: 0.1 },
  rounding: { solves: 200, share: 0.4 },
  anyPoint: { solves: 600, share: 0.6 },
};
/** How far a guide may move a cost of 1. */
const GUIDANCE = 0.05;

export interface Tools {
  model: Model;
  optimiser: Optimiser;
}

export interface Goal {
  sum: Sum;
  start?: Point;
  basis?: Basis;
  /** What will be minimised later. A first solve that leans that way leaves a better basis. */
  guide?: Sum;
  /** Known already: no point is below this. */
  floor?: number;
  /** Points above this are of no interest. */
  cutoff?: number;
}

const NOTHING = sumOf([]);
export const ANY_POINT: Goal = { sum: NOTHING, guide: NOTHING };

export function isWhole({ pairs }: Model, values: Point): boolean {
  return !values.subarray(0, pairs.length).some(isFraction);
}

/** The plan that values round to, if it is in the region. */
export function pointIn(model: Model, region: Region, values: Point): Point | undefined {
  const point = model.complete(values);
  return holds(region, point) ? point : undefined;
}

export class Minimiser {
  point?: Point;
  /** No point is below this. */
  bound: number;
  /** Only a point up to this would be news. */
  cutoff: number;
  relaxed?: Relaxed;
  basis?: Basis;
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
    this.offer(goal.start);
  }

  /** The point is the best, or there is none. */
  get isProved(): boolean {
    return this.bound > this.cutoff;
  }

  /** The only way in for a point: it is made whole, and checked against every row. */
  offer(values?: Point): void {
    const point = values && pointIn(this.tools.model, this.region, values);
    if (!point || valueOf(this.goal.sum, point) > this.cutoff) return;
    this.point = point;
    this.cutoff = valueOf(this.goal.sum, point) - 1;
  }

  /** Every step in turn. `shared` is a relaxation of the same region, which the caller keeps warm. */
  finish(budget: Budget, { shared, lean }: { shared?: Relaxation; lean?: boolean } = {}): this {
    return this.relax(budget, shared).guess(budget).branch(budget, { lean });
  }

  relax(budget: Budget, shared?: Relaxation): this {
    if (this.isProved) return this;
    const { model, optimiser } = this.tools;
    const relaxation = shared ?? new Relaxation(optimiser, this.region, this.basis);
    const { sum, guide } = this.goal;
    if (guide && (guide !== sum || !this.basis)) relaxation.solve(guided(model, this.costs, guide), budget);
    const relaxed = relaxation.solve(this.costs, budget);
    this.basis = relaxation.basis();
    if (!shared) relaxation.dispose();
    // A point in hand shows that claim to be false.
    if (relaxed === "infeasible" && !this.point) this.bound = Infinity;
    if (typeof relaxed === "object") {
      this.relaxed = relaxed;
      this.bound = Math.max(this.bound, Math.ceil(relaxed.bound));
      if (isWhole(model, relaxed.values)) this.offer(relaxed.values);
    }
    return this;
  }

  /** The quick ways from the relaxation to a point. They often end the search. */
  guess(budget: Budget): this {
    const { region, relaxed } = this;
    const part = ({ solves, share }: (typeof EFFORTS)["atBound"]): Budget =>
      budget.part(Math.min(budget.left * share, solves * workOfLinear(region, 5)));
    if (!relaxed || this.isProved) return this;

    // At the bound, the reduced costs leave few columns free.
    const first = part(EFFORTS.atBound);
    for (let before = -Infinity; !this.isProved && !first.isSpent && this.bound > before;) {
      first.spend(workOfRegion(region));
      before = this.bound;
      this.dive(withinReach(region, relaxed, this.bound), this.bound, first);
    }
    if (!this.isProved) this.round(relaxed, part(EFFORTS.rounding));
    if (!this.isProved && !this.point) this.dive(region, this.cutoff, part(EFFORTS.anyPoint));
    return this;
  }

  /** A point by taking pairs greedily, those of `liked` first. It costs so little that it runs with no budget left. */
  fillFrom(liked: Point, budget: Budget): this {
    const { tools, region, goal } = this;
    if (this.point || this.isProved) return this;
    budget.spend(2 * workOfRegion(region));
    const costs = guided(tools.model, this.costs, goal.guide ?? goal.sum);
    const largest = costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 1);
    this.offer(greedy(tools.model, region, (column) => liked[column] - costs[column] / (4 * largest)));
    return this;
  }

  /** Whether this much work would get branch and cut past its first rounds of cuts, before which it gains nothing. */
  isWorthBranching(work: number): boolean {
    const { program } = this.near().remainder();
    return work > workOfInteger(program, { iterations: program.least.length, checks: 10 }, false);
  }

  /** HiGHS's branch and cut. */
  branch(budget: Budget, { lean = false } = {}): this {
    if (this.isProved || budget.isSpent) return this;
    const region = this.near();
    budget.spend(workOfRegion(region));
    const remainder = region.remainder();
    const { program, columns } = remainder;
    if (region.isEmpty || columns.length === 0) {
      if (!region.isEmpty) this.offer(region.lower);
      this.bound = this.cutoff + 1;
      return this;
    }
    // It cannot be stopped while it starts.
    if (workOfInteger(program, { iterations: 0, checks: 0 }, lean) > budget.left) return this;

    const { sum } = this.goal;
    const settled = valueOf(sum, region.expand(remainder, new Float64Array(columns.length)));
    const { ending, values, bound } = this.tools.optimiser.search({
      program,
      costs: pick(this.costs, columns),
      cutoff: this.cutoff - settled,
      target: this.bound - settled,
      lean,
      goOn: meter(program, lean, budget),
    });
    const found = values && region.expand(remainder, values);
    this.offer(found);
    const claimed =
      ending === "optimal" && found
        ? valueOf(sum, found)
        : ending === "infeasible"
          ? Infinity
          : bound + settled;
    this.bound = Math.max(this.bound, Math.min(Math.ceil(claimed - 0.25), this.cutoff + 1));
    return this;
  }

  private near(): Region {
    return this.relaxed ? withinReach(this.region, this.relaxed, this.cutoff) : this.region;
  }

  /** `region` holds every point up to `cutoff`. */
  private dive(region: Region, cutoff: number, budget: Budget): void {
    const { model, optimiser } = this.tools;
    const found = dive(model, optimiser, { region, costs: this.costs, cutoff, basis: this.basis }, budget);
    if (found === "none") this.bound = cutoff + 1;
    else if (found !== "stopped") this.offer(found);
  }

  /** Keeps the pairs that the relaxation takes whole, and solves for the rest, which is seldom much. */
  private round({ values }: Relaxed, budget: Budget): void {
    const { region, tools, goal, bound, cutoff } = this;
    const lower = region.lower.map((low, column) =>
      column < tools.model.pairs.length && isTaken(values[column]) ? 1 : low,
    );
    budget.spend(workOfRegion(region));
    const rest = new Minimiser(tools, region.within({ lower }), { sum: goal.sum, floor: bound, cutoff });
    this.offer(rest.branch(budget, { lean: true }).point);
  }
}

function meter(program: Program, lean: boolean, budget: Budget): (effort: Effort) => boolean {
  let charged = 0;
  return (effort) => {
    const work = workOfInteger(program, effort, lean);
    budget.spend(work - charged);
    charged = work;
    return !budget.isSpent;
  };
}

function guided(model: Model, costs: Float64Array, { columns, factors }: Sum): Float64Array {
  const largest = factors.reduce((most, factor) => Math.max(most, Math.abs(factor)), 1);
  const blended = shaded(model, costs, 2 / GUIDANCE);
  columns.forEach((column, index) => (blended[column] += (GUIDANCE * factors[index]) / largest));
  return blended;
}
