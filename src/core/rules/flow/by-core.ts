/** Every aim that the Hungarian core can express, on the limits and pins alone. */
import { unmetMinimum, type Shortage } from "../../flow/shortage";
import { jobOfPair, loadsOf, workerOfPair, type Problem } from "../../problem";
import { solve, type Solution } from "../../solve";
import { stretch, type Task } from "../../task";
import { breachSize } from "../check";
import type { Even, RuledProblem } from "../constraints";
import type { RuledSolution } from "../outcome";
import { Scorer } from "../score";
import { asSolved, noWorseThan } from "../worst";
import { lowestWorst, narrow } from "./narrow";
import { degreesOf, pad, realPairsOf, type Padded, type Side } from "./padded";

/** The best plan within some limits and pins. If its size was free, `solution` is of the padded problem. */
export interface CorePlan {
  pairs: number[];
  solution: Solution;
  padded?: Padded;
}

interface PlainEven {
  side: Side;
  nodes: Set<number>;
}

/** Defined if each group is all the pairs of one worker, or each of one job. */
function plainEven(problem: Problem, { groups, weighted }: Even): PlainEven | undefined {
  if (weighted) return undefined;
  const degrees = degreesOf(problem);
  for (const side of ["worker", "job"] as const) {
    const nodeOf = (pair: number): number =>
      side === "worker" ? workerOfPair(problem, pair) : problem.workers + jobOfPair(problem, pair);
    const nodes = new Set<number>();
    const isPlain = groups.every((group) => {
      if ("sets" in group) return false;
      if (group.pairs.length === 0) return true;
      const node = nodeOf(group.pairs[0]);
      const isWhole =
        group.pairs.length === degrees[node] && group.pairs.every((pair) => nodeOf(pair) === node);
      return isWhole && !nodes.has(node) && nodes.add(node);
    });
    if (isPlain) return { side, nodes };
  }
  return undefined;
}

function hasPlainEvens({ problem, evens }: RuledProblem): boolean {
  return evens.every((even) => plainEven(problem, even));
}

/** The problem whose plans are best in every aim before the total. The evens are plain. */
export function* beforeTotal({ problem, previous, evens, optional }: RuledProblem): Task<Problem> {
  let narrowed = problem;
  if (!optional)
    narrowed = yield* stretch(
      0,
      0.3,
      narrow(narrowed, () => -1),
    );
  if (previous.length > 0) {
    const kept = new Set(previous);
    narrowed = yield* stretch(
      0.3,
      0.6,
      narrow(narrowed, (pair) => (kept.has(pair) ? -1 : 0)),
    );
  }
  for (const even of evens) {
    const { side, nodes } = plainEven(problem, even) as PlainEven;
    const growthOfSquare = (node: number, load: number): number => (nodes.has(node) ? 2 * load - 1 : 0);
    narrowed = yield* stretch(
      0.6,
      0.9,
      narrow(narrowed, () => 0, side, growthOfSquare),
    );
  }
  if (problem.minimax) narrowed = noWorseThan(narrowed, yield* stretch(0.9, 1, lowestWorst(narrowed)));
  return { ...narrowed, minimax: false };
}

/** The lowest total, of a largest plan unless `optional`. The minimums can be met. */
export function* cheapest(problem: Problem, optional: boolean): Task<CorePlan> {
  const padded = optional
    ? yield* pad(
        problem,
        "worker",
        (pair) => problem.costs[pair],
        () => 0,
      )
    : undefined;
  const solution = (yield* solve(padded?.problem ?? problem)) as Solution;
  return { pairs: padded ? realPairsOf(padded, solution.plan.pairs) : solution.plan.pairs, solution, padded };
}

function hasFurtherAims({ previous, evens, optional }: RuledProblem): boolean {
  return optional || previous.length > 0 || evens.length > 0;
}

/** The answer if the core has it: a plan that is best without the rules, and breaks none, is best with them. */
export function* solveByCore(ruled: RuledProblem): Task<RuledSolution | { unmet: Shortage } | undefined> {
  const { problem, constraints, optional } = ruled;
  const unmet = yield* stretch(0, 0, unmetMinimum(problem));
  if (unmet) return { unmet };
  if (!hasPlainEvens(ruled)) return undefined;

  const isPlain = !hasFurtherAims(ruled);
  const narrowed = isPlain ? problem : yield* stretch(0, 0.6, beforeTotal(ruled));
  const { pairs, solution } = yield* stretch(isPlain ? 0 : 0.6, 1, cheapest(narrowed, optional));
  const used = new Set(pairs);
  if (constraints.some((constraint) => breachSize(constraint, used) > 0)) return undefined;
  const scored = new Scorer(ruled).score(pairs, isPlain ? solution.plan : undefined);
  return {
    ...scored,
    problem: isPlain ? solution.problem : asSolved(problem, pairs),
    loads: loadsOf(problem, scored.plan),
    tiesSettled: true,
    searched: false,
    plain: isPlain ? solution : undefined,
  };
}
