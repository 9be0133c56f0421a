/** The aims in the contract's order. Each leaves a narrower region for the next. */
import { unscale } from "../../scale";
import type { RuledProblem } from "../constraints";
import { rangeOf, sumOf, valueOf, type Point, type Sum } from "../model/program";
import type { Tier } from "../model/total";
import type { Bound } from "../outcome";
import type { Aim, Aimed } from "./aims";
import type { Budget } from "./budget";
import { atMost, minimise, type Goal, type Minimum, type Tools } from "./minimise";
import type { Region } from "./region";
import type { Relaxed } from "./relaxation";
import { settleTies, type Settled } from "./ties";
import { lowestWorst, underCeiling } from "./worst";

/** An aim that cannot be proved must leave work for the later ones, or the plan would be poor in those. */
const SHARE_OF_AN_EARLY_AIM = 0.6;

export type Searcher = Tools & Aimed & { ruled: RuledProblem };

/** The size is held exactly, since the tiers take it as given. */
export function holdAim(region: Region, { aim, sum }: Aim, value: number, relaxed?: Relaxed): Region {
  const held = atMost(region, sum, value, relaxed);
  const isImplied = aim !== "pairs" || (relaxed && relaxed.bound > value - 1);
  return isImplied ? held : held.with([{ ...sum, least: value, most: Infinity }]);
}

export class Stages {
  point?: Point;
  /** Set once it is certain that there is no plan. */
  isImpossible = false;
  /** The first aim that was not proved, as it stands with the final plan. */
  private unproved?: (point: Point) => Bound;
  private tieGoal?: Goal;

  constructor(
    private readonly searcher: Searcher,
    private region: Region,
    private readonly budget: Budget,
  ) {}

  get bound(): Bound | undefined {
    return this.point && this.unproved?.(this.point);
  }

  /** Like the other steps, it returns whether there is a plan to go on with. */
  earlyAims(): boolean {
    const { aims, ruled } = this.searcher;
    for (const aim of aims) {
      const { point, bound, isProved, relaxed } = this.minimise(aim.sum, SHARE_OF_AN_EARLY_AIM);
      if (!point) return false;
      const { shown, sum, ...which } = aim;
      if (!isProved)
        this.unproved ??= (last) => ({ ...which, reached: shown(valueOf(sum, last)), best: shown(bound) });
      this.region = holdAim(this.region, aim, valueOf(sum, point), relaxed);
    }
    return !ruled.problem.minimax || this.worst();
  }

  total(): boolean {
    const { tiers } = this.searcher;
    for (const [index, { sum }] of tiers.entries()) {
      const share = index === tiers.length - 1 ? 1 : SHARE_OF_AN_EARLY_AIM;
      const { point, bound, isProved, relaxed } = this.minimise(sum, share);
      if (!point) return false;
      if (!isProved) this.unproved ??= this.boundOfTotal(tiers.slice(index), bound);
      const value = valueOf(sum, point);
      this.tieGoal = { sum, floor: value, cutoff: value };
      this.region = atMost(this.region, sum, value, relaxed);
    }
    return true;
  }

  ties(budget: Budget): Settled {
    const point = this.point as Point;
    if (this.unproved) return { point, isSettled: false };
    return settleTies(this.searcher, this.region, point, budget, this.tieGoal);
  }

  private minimise(sum: Sum, share: number): Minimum {
    const { searcher, region, budget } = this;
    let found = minimise(searcher, region, { sum, start: this.point }, budget.share(share));
    if (!found.point && !found.isProved) {
      // With no plan there is nothing to keep work for.
      const any = minimise(searcher, region, { sum: sumOf([]) }, budget);
      const isProved = any.point ? valueOf(sum, any.point) <= found.bound : any.isProved;
      found = { point: any.point, bound: found.bound, relaxed: found.relaxed, isProved };
    }
    this.point = found.point;
    this.isImpossible = !found.point && found.isProved;
    return found;
  }

  private worst(): boolean {
    const { searcher, budget } = this;
    const { problem } = searcher.ruled;
    const start = this.point ?? this.minimise(sumOf([]), 1).point;
    if (!start) return false;
    const { point, worst, bound } = lowestWorst(
      searcher,
      this.region,
      problem,
      start,
      budget.share(SHARE_OF_AN_EARLY_AIM),
    );
    const [reached, best] = [worst, bound].map((cost) => unscale(problem.scale, cost));
    if (bound < worst) this.unproved ??= () => ({ aim: "worst", reached, best });
    this.point = point;
    this.region = underCeiling(searcher, this.region, problem, worst);
    return true;
  }

  /** The first of these tiers is at least `bound`, and nothing is known of the others. */
  private boundOfTotal(tiers: Tier[], bound: number): (point: Point) => Bound {
    const { scorer, model } = this.searcher;
    const lowest = tiers.map(({ sum }, index) => (index === 0 ? bound : rangeOf(sum, this.region)[0]));
    return (point) => {
      const exact = scorer.exact(model.pairsOf(point));
      const gap = tiers.reduce(
        (all, { sum, unit }, index) => all + BigInt(valueOf(sum, point) - lowest[index]) * unit,
        0n,
      );
      return { aim: "total", reached: scorer.total(exact), best: scorer.total(exact - gap) };
    };
  }
}
