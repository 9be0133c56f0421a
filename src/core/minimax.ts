import { decimalOfCost, toNumber } from "./decimal";
import { fill } from "./flow/max-flow";
import { Network } from "./flow/network";
import { unmetMinimum } from "./flow/shortage";
import { BitGrid } from "./grid/bit-grid";
import { largestMatching } from "./grid/largest-matching";
import { gridOf } from "./grid/solve-grid";
import { lowerBound, NOT_ALLOWED, planOfPairs, selectPairs, type Problem } from "./problem";
import { isPlainGrid } from "./solve-whole";
import { stretch, type Task } from "./task";

/** The problem without the pairs that cost more than the lowest worst cost that a largest plan can have. */
export function* withoutWorst(problem: Problem): Task<Problem> {
  const { costs, forced, scale } = problem;
  const sorted = new Float64Array(costs).sort();
  const allowed = lowerBound(sorted, NOT_ALLOWED);
  if (allowed === 0) return problem;
  const size = yield* stretch(0, 0, sizeWithin(problem, sorted[allowed - 1]));
  if (size === 0) return problem;

  const worstPin = forced.reduce((worst, pair) => Math.max(worst, costs[pair]), sorted[0]);
  let [low, high] = [lowerBound(sorted, worstPin), allowed - 1];
  while (sorted[low] < sorted[high]) {
    const middle = (low + high) >>> 1;
    const done = 1 - Math.log(high - low) / Math.log(allowed);
    if ((yield* stretch(done, done, sizeWithin(problem, sorted[middle]))) === size) high = middle;
    else low = middle + 1;
  }

  // Floats that agree in their first 15 digits are the same cost.
  const counted = (index: number): number => toNumber(decimalOfCost(sorted[index]));
  while (!scale.whole && high + 1 < allowed) {
    if (sorted[high + 1] !== sorted[high] && counted(high + 1) !== counted(high)) break;
    high++;
  }
  return within(problem, sorted[high], sorted);
}

function within(problem: Problem, ceiling: number, costs: Float64Array): Problem {
  problem.costs.forEach((cost, pair) => (costs[pair] = cost > ceiling ? NOT_ALLOWED : cost));
  return { ...problem, costs, scale: { ...problem.scale, mayHaveBlanks: true } };
}

/** The size of a largest plan that costs no more than `ceiling` on any pair, or −1 if it breaks a minimum. */
function* sizeWithin(problem: Problem, ceiling: number): Task<number> {
  if (isPlainGrid(problem)) return (yield* largestMatching(BitGrid.upTo(gridOf(problem), ceiling))).size;
  const cheap = within(problem, ceiling, new Float64Array(problem.costs.length));
  if (yield* unmetMinimum(cheap)) return -1;
  const network = new Network(cheap, selectPairs(cheap), planOfPairs(cheap.forced));
  yield* fill(network);
  return network.plan().units.reduce((sum, units) => sum + units, 0);
}
