/**
 * Branch and cut proves plans, and neighbourhoods find good ones sooner. It is not known beforehand which a problem
 * needs, so they take turns that grow longer. Each better plan shrinks what the next proof must cover.
 */
import { finish } from "../../task";
import type { RuledProblem } from "../constraints";
import { cheapest } from "../flow/by-core";
import type { Budget } from "./budget";
import type { Minimiser, Tools } from "./minimiser";
import { Neighbourhoods } from "./neighbourhoods";

const FIRST_TURN = 1_200_000;
const GROWTH = 4;

/** Failing all else, a point near the relaxation's or near the core's own plan, which keeps the limits and pins. */
export function ensurePoint(
  tools: Tools,
  { problem, optional }: RuledProblem,
  minimiser: Minimiser,
  budget: Budget,
): Minimiser {
  if (minimiser.relaxed) minimiser.fillFrom(minimiser.relaxed.values, budget);
  if (minimiser.point || minimiser.isProved) return minimiser;
  return minimiser.fillFrom(tools.model.pointOf(finish(cheapest(problem, optional)).pairs), budget);
}

/** `patience` is the share of the budget after which it gives up if it has found no point. */
export function improve(
  tools: Tools,
  ruled: RuledProblem,
  minimiser: Minimiser,
  budget: Budget,
  patience: number,
): void {
  const untilFound = budget.share(patience);
  const part = (work: number): Budget => (minimiser.point ? budget : untilFound).part(work);
  ensurePoint(tools, ruled, minimiser.guess(part(Infinity)), budget);
  let neighbourhoods;
  for (let turn = FIRST_TURN; !minimiser.isProved && !part(turn).isSpent; turn *= GROWTH) {
    const isLast = part(Infinity).left < 1.5 * turn;
    if ((isLast && !minimiser.point) || minimiser.isWorthBranching(part(isLast ? Infinity : turn).left))
      minimiser.branch(part(isLast ? Infinity : turn));
    if (isLast && !minimiser.point) return;
    if (minimiser.isProved || !minimiser.point) continue;
    (neighbourhoods ??= new Neighbourhoods(tools, ruled.problem, minimiser)).search(budget, turn);
  }
}
