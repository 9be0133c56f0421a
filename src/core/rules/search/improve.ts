/**
 * Branch and cut proves plans, and neighbourhoods find good ones sooner. It is not known beforehand which a problem
 * needs, so they take turns that grow longer. Each better plan shrinks what the next proof must cover.
 */
import { finish } from "../../task";
import { cheapest } from "../flow/by-core";
import type { Searcher } from "./aims";
import type { Budget } from "./budget";
import type { Minimiser } from "./minimiser";
import { Neighbourhoods } from "./neighbourhoods";

const FIRST_TURN = 1_200_000;
const GROWTH = 4;

/** Failing all else, a point near the relaxation's or near the core's own plan, which keeps the limits and pins. */
export function ensurePoint({ model, ruled }: Searcher, minimiser: Minimiser, budget: Budget): Minimiser {
  if (minimiser.relaxed) minimiser.fillFrom(minimiser.relaxed.values, budget);
  if (minimiser.point || minimiser.isProved) return minimiser;
  return minimiser.fillFrom(model.pointOf(finish(cheapest(ruled.problem, ruled.optional)).pairs), budget);
}

/** `patience` is the share of the budget after which it gives up if it has found no point. */
export function improve(searcher: Searcher, minimiser: Minimiser, budget: Budget, patience: number): void {
  const untilFound = budget.share(patience);
  const part = (work: number): Budget => (minimiser.point ? budget : untilFound).part(work);
  ensurePoint(searcher, minimiser.guess(part(Infinity)), budget);
  let neighbourhoods;
  for (let turn = FIRST_TURN; !minimiser.isProved && !part(turn).isSpent; turn *= GROWTH) {
    const isLast = part(Infinity).left < 1.5 * turn;
    const own = part(isLast ? Infinity : turn);
    if ((isLast && !minimiser.point) || minimiser.isWorthBranching(own.left)) minimiser.branch(own);
    if (isLast && !minimiser.point) return;
    if (minimiser.isProved || !minimiser.point) continue;
    (neighbourhoods ??= new Neighbourhoods(searcher, searcher.ruled.problem, minimiser)).search(budget, turn);
  }
}
