/**
 * Branch and cut proves plans, and neighbourhoods find good ones sooner. It is not known beforehand which a problem
 * needs, so they take turns that grow longer. Each better plan shrinks what the next proof must cover.
 */
import type { Problem } from "../../problem";
import type { Budget } from "./budget";
import type { Minimiser, Tools } from "./minimiser";
import { Neighbourhoods } from "./neighbourhoods";

const FIRST_TURN = 1_200_000;
const GROWTH = 4;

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
  minimiser.guess(part(Infinity));
  let neighbourhoods;
  for (let turn = FIRST_TURN; !minimiser.isProved && !part(turn).isSpent; turn *= GROWTH) {
    const isLast = part(Infinity).left < 1.5 * turn;
    if ((isLast && !minimiser.point) || minimiser.isWorthBranching(part(isLast ? Infinity : turn).left))
      minimiser.branch(part(isLast ? Infinity : turn));
    if (isLast && !minimiser.point) return;
    if (minimiser.isProved || !minimiser.point) continue;
    (neighbourhoods ??= new Neighbourhoods(tools, problem, minimiser)).search(budget, turn);
  }
}
