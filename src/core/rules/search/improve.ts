/**
 * Branch and cut proves plans, and neighbourhoods find good ones sooner. It is not known beforehand which a problem
 * needs, so they take turns that grow longer. Each better plan shrinks what the next proof must cover.
 */
import type { Problem } from "../../problem";
import type { Budget } from "./budget";
import type { Minimiser, Tools } from "./minimise";
import { Neighbourhoods } from "./neighbourhoods";

const FIRST_TURN = 1_200_000;
const GROWTH = 4;
const SHARE_FOR_A_DIVE = 0.7;

/** `patience` is the share of the budget after which it gives up if it has found no point. */
export function improve(
  tools: Tools,
  problem: Problem,
  minimiser: Minimiser,
  budget: Budget,
  patience: number,
): void {
  const untilFound = budget.share(patience);
  const part = (work: number): Budget => (minimiser.point ? budget : untilFound).part(work);
  minimiser.dive(part(Infinity)).round(part(FIRST_TURN)).diveForAny(part(Infinity).share(SHARE_FOR_A_DIVE));
  let neighbourhoods;
  for (let turn = FIRST_TURN; !minimiser.isProved && !part(turn).isSpent; turn *= GROWTH) {
    const isLast = budget.left < 1.5 * turn;
    if (isLast || !minimiser.point || turn > minimiser.workOfRoot)
      minimiser.branch(part(isLast ? Infinity : turn));
    if (minimiser.isProved || !minimiser.point) continue;
    (neighbourhoods ??= new Neighbourhoods(tools, problem, minimiser)).search(budget, turn);
  }
}
