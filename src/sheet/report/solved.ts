import type { RuledSolution } from "../../core/rules/outcome";
import { unscale } from "../../core/scale";

/** A plan, whether our own core or the search found it. */
export type Solved = Pick<
  RuledSolution,
  "problem" | "plan" | "loads" | "total" | "penalties" | "breaches" | "bound"
>;

/** Under minimax and maximin, the plan's worst cost. */
export function worstOf({ problem, plan }: Solved): number | undefined {
  if (!problem.minimax || plan.pairs.length === 0) return undefined;
  return unscale(
    problem.scale,
    plan.pairs.reduce((worst, pair) => Math.max(worst, problem.costs[pair]), -Infinity),
  );
}
