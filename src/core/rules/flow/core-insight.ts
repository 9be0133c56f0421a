/** Insight on the limits and pins alone, with no search. Whether a plan also keeps the rules is for the caller. */
import { unmetMinimum } from "../../flow/shortage";
import { alternatives } from "../../insight/alternatives";
import { dualsOf, sheetPotentials } from "../../insight/duals";
import { allPrices } from "../../insight/prices";
import { loadsOf, NONE, planOfPairs, selectPairs, type Problem } from "../../problem";
import { stretch, type Task } from "../../task";
import { atOnce } from "../at-once";
import type { RuledProblem } from "../constraints";
import { demanding, demandsOf, oneMore, smallestCollision, type Demand } from "../demands";
import { TOO_LONG, type Budgeted, type Collision, type RuledSolution, type RuleProof } from "../outcome";
import { rank, type Part, type Ranked } from "../ranking";
import { Scorer } from "../score";
import { beforeTotal, cheapest, type CorePlan } from "./by-core";
import { without } from "./narrow";
import { realPairsOf } from "./padded";

/** For questions that take many solves: how many pairs those may have between them. Each counts as some more. */
const MOST_PAIRS_SOLVED = 20_000_000;
const PAIRS_A_SOLVE = 200;

const solvesFor = ({ costs }: Problem): number => MOST_PAIRS_SOLVED / (costs.length + PAIRS_A_SOLVE);

/** The core's potentials, if the plan is as large and as cheap as the best without any rule or further aim. */
export function* plainProof(ruled: RuledProblem, solution: RuledSolution): Task<RuleProof | undefined> {
  if (solution.plain) return { potentials: sheetPotentials(solution.plain), prices: [] };
  const best = yield* cheapest({ ...solution.problem, minimax: false }, ruled.optional);
  const { pairs } = solution.plan;
  const unruled = new Scorer({ ...ruled, constraints: [] });
  const isAsLarge = ruled.optional || best.pairs.length === pairs.length;
  if (!isAsLarge || solution.penalties !== 0 || unruled.exact(best.pairs) !== unruled.exact(pairs))
    return undefined;
  const potentials = sheetPotentials(best.solution);
  return {
    potentials: solution.loads.map((_, node) => potentials[best.padded?.paddedNode(node) ?? node]),
    prices: [],
  };
}

/** The limits and pins that by themselves keep a node from one more pair, if they do. */
export function* plainBlocker(
  problem: Problem,
  loads: Float64Array,
  node: number,
  asked: number,
): Task<Collision | undefined> {
  if (loads[node] >= problem.max[node])
    return { constraints: [], limits: [{ node, bound: "max" }], forced: [], smallest: true };
  const [plain, floor] = [{ problem, constraints: [] }, oneMore(problem, loads, node)];
  let left = Math.max(1, solvesFor(problem) / asked);
  function* trial(demands: Demand[]): Task<true | Demand[] | undefined> {
    if (left-- <= 0) return undefined;
    return (yield* unmetMinimum(demanding(plain, demands, floor).problem)) ? demands : true;
  }
  const all = demandsOf(plain);
  return (yield* trial(all)) === true ? undefined : yield* smallestCollision(all, all, trial, () => false);
}

/** The plans that do as well as the core's own in every aim before the total. */
export class CoreRivals {
  private constructor(
    private readonly ruled: RuledProblem,
    private readonly narrowed: Problem,
    private readonly best: CorePlan,
  ) {}

  static *of(ruled: RuledProblem): Task<CoreRivals> {
    const narrowed = yield* stretch(0, 0.7, beforeTotal(ruled));
    return new CoreRivals(ruled, narrowed, yield* stretch(0.7, 1, cheapest(narrowed, ruled.optional)));
  }

  whatIf(pair: number): Task<number[] | undefined> {
    return this.within(
      this.best.pairs.includes(pair) ? { kept: [], banned: [pair] } : { kept: [pair], banned: [] },
    );
  }

  *allPrices(): Task<Float64Array> {
    const { solution, padded } = this.best;
    const { units } = dualsOf(solution);
    const prices = new Float64Array(this.narrowed.costs.length).fill(Infinity);
    (yield* allPrices(solution)).forEach((price, pair) => {
      const real = padded?.realPairs[pair] ?? pair;
      if (real !== NONE) prices[real] = price / units + 0;
    });
    return prices;
  }

  *alternatives(count: number): Task<Budgeted<number[][]>> {
    const { ruled, narrowed } = this;
    const { solution, padded, pairs } = this.best;
    // With a choice of spare pairs, the core would list one plan many times.
    if (!padded || padded.problem.jobs <= narrowed.jobs + 1) {
      const plans = yield* alternatives(solution, count);
      return plans.map(({ plan }) => (padded ? realPairsOf(padded, plan.pairs) : plan.pairs));
    }
    const scorer = new Scorer({ ...ruled, constraints: [] });
    const [total, used] = [scorer.exact(pairs), new Set(pairs)];
    const prices = yield* stretch(0, 0, this.allPrices());
    const floor = ({ kept, banned }: Part): bigint | undefined => {
      const changes = [...kept.filter((pair) => !used.has(pair)), ...banned.filter((pair) => used.has(pair))];
      const price = changes.reduce((most, pair) => Math.max(most, prices[pair]), 0);
      const units = Math.round(price * Number(scorer.units) * (1 - 1e-9));
      return price === Infinity ? undefined : total + (narrowed.scale.whole ? BigInt(units) : 0n);
    };
    let left = solvesFor(narrowed) * (ruled.thorough ? 10 : 1);
    const within = (part: Part): Task<number[] | undefined> => stretch(0, 0, this.within(part));
    function* best(part: Part): Task<Budgeted<Ranked | undefined>> {
      if (left-- <= 0) return TOO_LONG;
      const found = yield* within(part);
      return found && { pairs: found, total: scorer.exact(found) };
    }
    const solver = { best, floor: (part: Part) => atOnce(() => floor(part)) };
    const ranked = yield* rank({ pairs, total }, count, Array.from(selectPairs(narrowed)), solver);
    return ranked === TOO_LONG ? ranked : ranked.map((plan) => plan.pairs);
  }

  private *within({ kept, banned }: Part): Task<number[] | undefined> {
    const forced = [...new Set([...this.narrowed.forced, ...kept])].sort((a, b) => a - b);
    const problem = { ...without(this.narrowed, banned), forced };
    const fits =
      forced.every((pair) => Number.isFinite(problem.costs[pair])) &&
      loadsOf(problem, planOfPairs(forced)).every((load, node) => load <= problem.max[node]);
    if (!fits || (yield* unmetMinimum(problem))) return undefined;
    return (yield* cheapest(problem, this.ruled.optional)).pairs;
  }
}
