/**
 * The aims in the contract's order. Each leaves a narrower region for the next.
 *
 * Most aims reach the bound of their relaxation. A hopeful pass takes that for granted and looks for no plan until the
 * total; if it finds one there, that proves every aim at once. If not, a careful pass finds a plan for each aim.
 */
import { unscale } from "../../scale";
import { rangeOf, valueOf, type Point, type Sum } from "../model/program";
import type { Tier } from "../model/total";
import type { Bound } from "../outcome";
import type { Aim, Searcher } from "./aims";
import type { Budget } from "./budget";
import { ceilingOnAmounts, ceilingOnCosts, lowestLevel, relaxedLevel, type Ceiling } from "./levels";
import { atMost } from "./near";
import { ANY_POINT, Minimiser } from "./minimiser";
import { ensurePoint, improve } from "./improve";
import type { Basis } from "./optimiser";
import type { Region } from "./region";
import type { Relaxed } from "./relaxation";
import type { Settled } from "./descent";
import { equalsOf, settleTies, type Equals } from "./ties";

/** An aim that cannot be proved must leave work for the later ones, or the plan would be poor in those. */
const SHARE_OF_AN_EARLY_AIM = 0.6;
const SHARE_OF_A_RELAXATION = 0.8;
const SHARE_FOR_HOPE = 0.3;

/** What an aim is held to, and what no plan can beat. */
interface Reached {
  value: number;
  bound: number;
}

/** The size is held exactly, since the tiers take it as given. */
export function holdAim(region: Region, { aim, sum }: Aim, value: number, relaxed?: Relaxed): Region {
  const held = atMost(region, sum, value, relaxed);
  const isImplied = aim !== "pairs" || (relaxed && relaxed.bound > value - 1);
  return isImplied ? held : held.with([{ ...sum, least: value, most: Infinity }]);
}

export class Stages {
  point?: Point;
  /** Whether the region was narrowed on hope alone. */
  hasHoped = false;
  /** Set once it is certain that the region has no plan. */
  isEmpty = false;
  /** The aims that were not proved, as they stand with the final plan. */
  private readonly unproved: ((point: Point) => Bound)[] = [];
  private basis?: Basis;
  private equals?: Equals;

  constructor(
    private readonly searcher: Searcher,
    private region: Region,
    private readonly budget: Budget,
    private readonly isHopeful: boolean,
    /** The first aim with its relaxation solved, which both passes start from. */
    public first?: Minimiser,
  ) {}

  /** A later stage may have brought an earlier aim to its bound after all. */
  boundOf(point: Point): Bound | undefined {
    return this.unproved
      .map((bound) => bound(point))
      .find(({ aim, reached, best }) => aim === "total" || reached !== best);
  }

  /** Whether it found a plan. Each step likewise returns whether to go on. */
  run(): boolean {
    const { aims, ruled, tiers } = this.searcher;
    return (
      aims.every((aim) => this.aim(aim)) &&
      (!ruled.problem.minimax || this.worst()) &&
      tiers.every((_, index) => this.tier(tiers.slice(index)))
    );
  }

  ties(budget: Budget): Settled {
    const point = this.point as Point;
    if (this.unproved.length > 0) return { point, isSettled: false };
    return settleTies(this.searcher, this.equals as Equals, budget);
  }

  private aim(aim: Aim): boolean {
    const { searcher, region, budget } = this;
    const { shown, sum, isCeiling, ...which } = aim;
    const minimiser = this.relaxed(sum);
    this.isEmpty = minimiser.bound === Infinity;
    if (this.isEmpty) return false;
    const ceiling = isCeiling && ceilingOnAmounts(searcher.model, region, sum, budget);
    let found;
    if (ceiling) found = this.level(ceiling, minimiser.bound);
    else
      found = this.isHopeful ? this.hope(minimiser.bound) : this.minimise(minimiser, SHARE_OF_AN_EARLY_AIM);
    if (!found) return false;
    const { value, bound } = found;
    if (bound < value)
      this.unproved.push((last) => ({ ...which, reached: shown(valueOf(sum, last)), best: shown(bound) }));
    this.region = ceiling ? ceiling.under(value) : holdAim(region, aim, value, minimiser.relaxed);
    return true;
  }

  private worst(): boolean {
    const { model, ruled } = this.searcher;
    const ceiling = ceilingOnCosts(model, this.region, ruled.problem);
    const found = this.level(ceiling, ceiling.lowest);
    if (!found) return false;
    const cost = (level: number): number => unscale(ruled.problem.scale, ceiling.costs[level]);
    if (found.bound < found.value)
      this.unproved.push((last) => ({
        aim: "worst",
        reached: cost(ceiling.levelOf(last)),
        best: cost(found.bound),
      }));
    this.region = ceiling.under(found.value);
    return true;
  }

  /** The first of these, which are all that are left. */
  private tier(tiers: Tier[]): boolean {
    const { sum } = tiers[0];
    const minimiser = this.relaxed(sum);
    const found = this.minimise(minimiser, tiers.length === 1 ? 1 : SHARE_OF_AN_EARLY_AIM);
    if (!found) return false;
    const { value, bound } = found;
    if (bound < value) this.unproved.push(this.boundOfTotal(tiers, bound));
    this.equals = equalsOf(minimiser, this.point as Point);
    this.region = this.equals.region;
    return true;
  }

  private relaxed(sum: Sum): Minimiser {
    const { searcher, region, point: start, basis } = this;
    const goal = { sum, start, basis, guide: searcher.tiers[0].sum };
    const minimiser =
      this.first?.region === region && this.first.goal.sum === sum
        ? this.first
        : new Minimiser(searcher, region, goal).relax(this.budget.share(SHARE_OF_A_RELAXATION));
    this.first ??= minimiser;
    this.basis = minimiser.basis;
    return minimiser;
  }

  private hope(bound: number): Reached {
    this.hasHoped = true;
    return { value: bound, bound };
  }

  private minimise(minimiser: Minimiser, share: number): Reached | undefined {
    const budget = this.budget.share(share);
    const isOnHope = this.hasHoped && !this.point;
    improve(this.searcher, minimiser, budget, isOnHope ? SHARE_FOR_HOPE : SHARE_OF_AN_EARLY_AIM);
    // With no plan there is nothing to keep work for.
    const { point } = minimiser.point || minimiser.isProved || isOnHope ? minimiser : this.anyPlan();
    this.isEmpty ||= !point && minimiser.isProved;
    this.point = point;
    return point && { value: valueOf(minimiser.goal.sum, point), bound: minimiser.bound };
  }

  private level(ceiling: Ceiling, from: number): Reached | undefined {
    const { searcher } = this;
    const budget = this.budget.share(SHARE_OF_AN_EARLY_AIM);
    const to = this.point ? ceiling.levelOf(this.point) : ceiling.highest;
    const floor = relaxedLevel(searcher, ceiling, from, to, budget.share(0.5));
    if (this.isHopeful) return this.hope(floor);
    const start = this.point ?? this.anyPlan().point;
    if (!start) return undefined;
    const { point, bound } = lowestLevel(searcher, ceiling, floor, start, budget);
    this.point = point;
    return { value: ceiling.levelOf(point), bound };
  }

  private anyPlan(): Minimiser {
    const { searcher, region, budget } = this;
    const found = ensurePoint(searcher, new Minimiser(searcher, region, ANY_POINT), budget).finish(budget);
    this.isEmpty = !found.point && found.isProved;
    return found;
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
