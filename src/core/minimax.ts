import { largestEqual } from "./decimal";
import { fill } from "./flow/max-flow";
import { Network } from "./flow/network";
import { unmetMinimum } from "./flow/shortage";
import { BitGrid } from "./grid/bit-grid";
import { largestMatching } from "./grid/largest-matching";
import { gridOf } from "./grid/solve-grid";
import {
  copyWithBlanks,
  isPlainGrid,
  NOT_ALLOWED,
  planOfPairs,
  selectPairs,
  type Costs,
  type Problem,
} from "./problem";
import { boundsOf } from "./scale";
import { stretch, type Task } from "./task";

/** Sorting millions of costs would block the thread, so the search narrows down on a sample at a time. */
const SAMPLE_SIZE = 4096;

/** The problem without the pairs that cost more than the lowest worst cost that a largest plan can have. */
export function* withoutWorst(problem: Problem): Task<Problem> {
  const { costs, forced, scale } = problem;
  let [tooLow, enough] = [-Infinity, boundsOf(costs)[1]];
  const size = yield* stretch(0, 0, sizeWithin(problem, enough));
  if (size === 0) return problem;

  const worstPin = forced.reduce((worst, pair) => Math.max(worst, costs[pair]), -Infinity);
  for (let tries = 0, sample; (sample = sampleBetween(costs, tooLow, enough)).length > 0;) {
    while (sample.length > 0) {
      const ceiling: number = sample[sample.length >> 1];
      const done = Math.min(1, tries++ / Math.log2(2 * costs.length));
      if (ceiling >= worstPin && (yield* stretch(done, done, sizeWithin(problem, ceiling))) === size)
        enough = ceiling;
      else tooLow = ceiling;
      sample = sample.filter((cost) => cost > tooLow && cost < enough);
      yield done;
    }
  }
  return within(problem, scale.whole ? enough : largestEqual(enough));
}

/** Evenly spaced costs of those strictly between two, ascending. */
function sampleBetween(costs: Costs, low: number, high: number): Float64Array {
  let count = 0;
  for (let pair = 0; pair < costs.length; pair++) if (costs[pair] > low && costs[pair] < high) count++;
  const stride = Math.ceil(count / SAMPLE_SIZE);
  const sample: number[] = [];
  for (let pair = 0, seen = 0; seen < count; pair++) {
    if (costs[pair] > low && costs[pair] < high && seen++ % stride === 0) sample.push(costs[pair]);
  }
  return Float64Array.from(sample).sort();
}

function within(problem: Problem, ceiling: number): Problem {
  const costs = copyWithBlanks(problem.costs);
  for (let pair = 0; pair < costs.length; pair++) if (costs[pair] > ceiling) costs[pair] = NOT_ALLOWED;
  return { ...problem, costs, scale: { ...problem.scale, mayHaveBlanks: true } };
}

/** The size of a largest plan that costs no more than `ceiling` on any pair, or −1 if it breaks a minimum. */
function* sizeWithin(problem: Problem, ceiling: number): Task<number> {
  if (isPlainGrid(problem)) return (yield* largestMatching(BitGrid.upTo(gridOf(problem), ceiling))).size;
  const cheap = within(problem, ceiling);
  if (yield* unmetMinimum(cheap)) return -1;
  const network = new Network(cheap, selectPairs(cheap), planOfPairs(cheap.forced));
  yield* fill(network);
  return network.plan().units.reduce((sum, units) => sum + units, 0);
}
