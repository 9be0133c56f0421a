/**
 * One aim before another, with no big M. The plans that are best in an aim are those that agree with its
 * potentials, and that is again a matter of bans, pins and limits. The next aim is solved within those.
 */
import { dualsOf } from "../../insight/duals";
import { withoutWorst } from "../../minimax";
import {
  copyWithBlanks,
  firstPair,
  jobOfPair,
  NONE,
  NOT_ALLOWED,
  type Problem,
  type Scale,
} from "../../problem";
import { boundsOf } from "../../scale";
import { solve, type Solution } from "../../solve";
import type { Task } from "../../task";
import { pad, type Side } from "./padded";

const COUNTS: Scale = { sign: 1, whole: true, units: 1, places: 0, mayHaveBlanks: true };

function withCosts(problem: Problem, costs: Problem["costs"]): Problem {
  return { ...problem, costs, scale: { ...problem.scale, mayHaveBlanks: true } };
}

export function without(problem: Problem, banned: Iterable<number>): Problem {
  const costs = copyWithBlanks(problem.costs);
  for (const pair of banned) costs[pair] = NOT_ALLOWED;
  return withCosts(problem, costs);
}

/**
 * The problem whose plans, of any size, are those with the least sum of these small whole costs. A load's cost is
 * what reaching it adds, and must not fall as the load rises. The minimums can be met.
 */
export function* narrow(
  real: Problem,
  costOfPair: (pair: number) => number,
  side: Side = "worker",
  costOfLoad: (node: number, load: number) => number = () => 0,
): Task<Problem> {
  const padded = yield* pad(
    { ...real, scale: COUNTS },
    side,
    costOfPair,
    (node, load) => 0 - costOfLoad(node, load),
  );
  const { problem, realPairs, paddedNode } = padded;
  const solution = (yield* solve(problem)) as Solution;
  const { reducedCost, difference } = dualsOf(solution);

  const [min, max] = [real.min.slice(), real.max.slice()];
  max.forEach((_, node) => {
    const [own, isWorker] = [paddedNode(node), node < real.workers];
    const load = solution.loads[own];
    const end = solution.loads.length + (isWorker ? 0 : 1);
    if (isWorker === (side === "worker") || difference(own, end) !== 0) min[node] = max[node] = load;
  });

  const costs = copyWithBlanks(real.costs);
  const [pinned, used] = [new Set(problem.forced), new Set(solution.plan.pairs)];
  const forced: number[] = [];
  for (let worker = 0; worker < problem.workers; worker++) {
    for (let pair = firstPair(problem, worker), end = firstPair(problem, worker + 1); pair < end; pair++) {
      const job = jobOfPair(problem, pair);
      const isFixed = pinned.has(pair) || reducedCost(pair, worker, job) !== 0;
      if (realPairs[pair] === NONE) {
        const node = side === "worker" ? worker : real.workers + job;
        if (!isFixed || used.has(pair)) min[node]--;
        if (isFixed && used.has(pair)) max[node]--;
      } else if (isFixed && used.has(pair)) forced.push(realPairs[pair]);
      else if (isFixed) costs[realPairs[pair]] = NOT_ALLOWED;
    }
    if (worker % 64 === 63) yield 1;
  }
  return { ...withCosts(real, costs), min, max, forced };
}

/** The highest cost in a plan of any size whose highest cost is as low as possible. */
export function* lowestWorst(real: Problem): Task<number> {
  if (real.forced.length === 0 && real.min.every((least) => least === 0)) return -Infinity;
  const [lowest] = boundsOf(real.costs);
  const { problem } = yield* pad(
    real,
    "worker",
    (pair) => real.costs[pair],
    () => lowest,
  );
  return boundsOf((yield* withoutWorst(problem)).costs)[1];
}
