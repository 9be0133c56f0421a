/** The plans that do as well as a proved one in every aim before the total: what-ifs and runners-up. */
import { finish } from "../../task";
import type { RuledProblem } from "../constraints";
import { valueOf, type Point } from "../model/program";
import { tieredTotal } from "../model/total";
import { TOO_LONG, type Budgeted } from "../outcome";
import { rank, type Part, type PartSolver, type Ranked } from "../ranking";
import { atOnce } from "../at-once";
import { searcherOf, type Searcher } from "./aims";
import { workOfPass, type Budget } from "./budget";
import { withHulls } from "./hull";
import { ceilingOnAmounts, ceilingOnCosts } from "./levels";
import { Minimiser } from "./minimiser";
import type { Optimiser } from "./optimiser";
import { Region } from "./region";
import { denseCosts, Relaxation } from "./relaxation";
import { holdAim } from "./stages";
import { equalsOf, settleTies, type Equals } from "./ties";

/** Pricing gives up early once it is on course for this many budgets. */
const HOPELESS = 4;
const SHARE_BEFORE_JUDGING = 0.15;

/** A best point, and a way to the others that are as good. */
interface Best {
  point: Point;
  equals(): Equals;
}

export class Rivals {
  private readonly searcher: Searcher;
  private readonly point: Point;
  private readonly region: Region;
  private readonly relaxation: Relaxation;
  /** Of the first tier. */
  private readonly costs: Float64Array;

  constructor(
    ruled: RuledProblem,
    private readonly pairs: number[],
    optimiser: Optimiser,
    private readonly budget: Budget,
  ) {
    const searcher = (this.searcher = searcherOf(ruled, optimiser));
    this.point = searcher.model.pointOf(pairs);
    const { model } = searcher;
    let region = withHulls(model, new Region(model.program()), budget);
    for (const aim of searcher.aims) {
      const { sum, isCeiling } = aim;
      const value = valueOf(sum, this.point);
      region = isCeiling
        ? ceilingOnAmounts(model, region, sum, budget).under(value)
        : holdAim(region, aim, value, new Minimiser(searcher, region, { sum }).relax(budget).relaxed);
    }
    const ceiling = ruled.problem.minimax && ceilingOnCosts(model, region, ruled.problem);
    this.region = ceiling ? ceiling.under(ceiling.levelOf(this.point)) : region;
    this.relaxation = new Relaxation(optimiser, this.region);
    this.costs = denseCosts(searcher.tiers[0].sum, region.lower.length);
  }

  whatIf(pair: number): Budgeted<number[] | undefined> {
    const part = this.pairs.includes(pair) ? { kept: [], banned: [pair] } : { kept: [pair], banned: [] };
    const found = this.within(part, () => this.firstBest());
    return typeof found === "object" ? found.pairs : found;
  }

  alternatives(count: number): Budgeted<number[][]> {
    const { scorer, tiers, model, ruled } = this.searcher;
    const total = scorer.exact(this.pairs);
    const floor = (): Budgeted<bigint | undefined> => {
      const relaxed = this.relaxation.solve(this.costs, this.budget);
      if (typeof relaxed === "string") return relaxed === "stopped" ? TOO_LONG : undefined;
      // The later tiers could make up for almost one unit of the first.
      const rise = Math.ceil(relaxed.bound) - valueOf(tiers[0].sum, this.point) - Number(tiers.length > 1);
      return total + BigInt(rise) * tiers[0].unit;
    };
    const best = (): Budgeted<Ranked | undefined> => {
      const found = this.firstBest();
      if (typeof found !== "object") return found;
      return found.isSettled ? { pairs: found.pairs, total: scorer.exact(found.pairs) } : TOO_LONG;
    };
    const solver: PartSolver = {
      floor: (part) => atOnce(() => this.within(part, floor)),
      best: (part) => atOnce(() => this.within(part, best)),
    };
    const extras = ruled.optional ? Array.from(model.pairs) : [];
    const ranked = finish(rank({ pairs: this.pairs, total }, count, extras, solver));
    return ranked === TOO_LONG ? ranked : ranked.map(({ pairs }) => pairs);
  }

  /** A plan found for one pair is a start for every other pair in which it differs. */
  allPrices(): Budgeted<Float64Array> {
    const { region, budget, point } = this;
    const { model, tiers, scorer, ruled } = this.searcher;
    const prices = new Float64Array(ruled.problem.costs.length).fill(Infinity);
    const known: { pairs: number[]; extra: bigint }[] = [];
    const [own, most] = [tieredTotal(tiers, point), budget.left];
    for (const [column, pair] of model.pairs.entries()) {
      const spent = 1 - budget.left / most;
      if (spent > SHARE_BEFORE_JUDGING && spent > (HOPELESS * column) / model.pairs.length) return TOO_LONG;
      const { mark } = region;
      if (known[column]?.extra === 0n) prices[pair] = 0;
      if (prices[pair] === 0 || !region.narrow(column, 1 - point[column])) continue;
      const best = this.best(known[column] && model.pointOf(known[column].pairs));
      region.undo(mark);
      if (best === TOO_LONG) return best;
      if (!best) continue;
      const rival = { pairs: model.pairsOf(best.point), extra: tieredTotal(tiers, best.point) - own };
      prices[pair] = scorer.price(rival.extra);
      for (let other = column + 1; other < model.pairs.length; other++)
        if (best.point[other] !== point[other] && !(known[other]?.extra <= rival.extra)) known[other] = rival;
    }
    return prices;
  }

  dispose(): void {
    this.relaxation.dispose();
  }

  private within<Result>({ kept, banned }: Part, work: () => Result): Result | undefined {
    const { region } = this;
    const { model } = this.searcher;
    const { mark } = region;
    this.budget.spend(workOfPass(region));
    const isPossible =
      kept.every((pair) => region.narrow(model.columnOf(pair), 1)) &&
      banned.every((pair) => region.narrow(model.columnOf(pair), 0));
    const result = isPossible ? work() : undefined;
    region.undo(mark);
    return result;
  }

  private firstBest(): Budgeted<{ pairs: number[]; isSettled: boolean } | undefined> {
    const best = this.best();
    if (typeof best !== "object") return best;
    const { point, isSettled } = settleTies(this.searcher, best.equals(), this.budget);
    return { pairs: this.searcher.model.pairsOf(point), isSettled };
  }

  private best(start?: Point): Budgeted<Best | undefined> {
    const { searcher, budget } = this;
    let best: Best | undefined;
    for (const { sum } of searcher.tiers) {
      const region = best?.equals().region ?? this.region;
      const goal = best ? { sum, start: best.point } : { sum, start, floor: valueOf(sum, this.point) };
      const minimiser = new Minimiser(searcher, region, goal).finish(budget, {
        shared: best ? undefined : this.relaxation,
      });
      const { point, isProved } = minimiser;
      if (!isProved) return TOO_LONG;
      if (!point) return undefined;
      best = { point, equals: () => equalsOf(minimiser, point) };
    }
    return best;
  }
}
