/**
 * Every what-if of a table. One search from a job prices forcing every worker into it. A chain of moves that
 * costs no more than a margin uses no dearer pair, so the searches run on the pairs within a margin, which
 * widens whenever one of them goes past it.
 */
import type { Network } from "../flow/network";
import { ShortestPaths, UNREACHED } from "../flow/shortest-paths";
import { findPair, jobOfPair, NONE, NOT_ALLOWED, workerOfPair } from "../problem";
import type { Solution } from "../solve";
import { stretch, type Task } from "../task";
import { marginsOf, openMoves, reducedCosts } from "./duals";
import { cheapestCycle } from "./what-if";

const FIRST_PAIRS_A_NODE = 4;

/** Each allowed pair's price in the duals' units, by pair; infinite where no plan of that size exists. */
export function* allPrices(solution: Solution): Task<Float64Array> {
  const { problem, plan } = solution;
  const { workers, jobs } = problem;
  const pricer = new Pricer(solution, yield* stretch(0, 0.1, reducedCosts(solution)));

  for (const [index, pair] of plan.pairs.entries()) {
    const done = 0.1 + (0.2 * index) / plan.pairs.length;
    while (!pricer.priceBan(pair)) yield done;
    yield done;
  }
  // Searching from the smaller side keeps the whole table at O(n³).
  const [first, count] = jobs <= workers ? [workers, jobs] : [0, workers];
  if (jobs > workers) pricer.reverse();
  for (let index = 0; index < count; index++) {
    const done = 0.3 + (0.7 * index) / count;
    while (!pricer.priceForcing(first + index)) yield done;
    yield done;
  }
  return pricer.prices;
}

/** Its two ways to price return false if they had to widen the margin, and must then be called again. */
class Pricer {
  readonly prices: Float64Array;
  private readonly chosen: Set<number>;
  private readonly marginFor: (pairs: number) => number;
  private wanted: number;
  private margin = -Infinity;
  private isReversed = false;
  private network!: Network;
  private paths!: ShortestPaths;

  constructor(
    private readonly solution: Solution,
    private readonly reduced: Float64Array,
  ) {
    this.prices = new Float64Array(reduced.length).fill(UNREACHED);
    this.chosen = new Set(solution.plan.pairs);
    this.marginFor = marginsOf(reduced);
    this.wanted = FIRST_PAIRS_A_NODE * (solution.loads.length + 1);
    this.covers(0);
  }

  reverse(): void {
    this.isReversed = true;
    this.network.reverse();
  }

  priceBan(pair: number): boolean {
    const { network, paths } = this;
    const { problem } = network;
    const back = network.twin[network.edgeOf(workerOfPair(problem, pair), jobOfPair(problem, pair))];
    this.prices[pair] = cheapestCycle(network, paths, back);
    // No margin frees a pinned pair.
    return network.room[back] <= 0 || this.covers(this.prices[pair]);
  }

  /** Prices the unchosen pairs of a job or, once reversed, of a worker. */
  priceForcing(node: number): boolean {
    const { prices, reduced, paths, chosen } = this;
    const { problem, workers, source } = this.network;
    paths.search([node]);
    let farthest = 0;
    const isWorker = node < workers;
    const [from, to] = isWorker ? [workers, source] : [0, workers];
    for (let other = from; other < to; other++) {
      const pair = findPair(problem, isWorker ? node : other, (isWorker ? other : node) - workers);
      // A chosen pair has the price of its ban.
      if (pair === NONE || reduced[pair] === NOT_ALLOWED || chosen.has(pair)) continue;
      prices[pair] = reduced[pair] + paths.distance[other];
      farthest = Math.max(farthest, paths.distance[other]);
    }
    return this.covers(farthest);
  }

  /** Whether a search that went this far saw every pair that matters. If not, widens the margin. */
  private covers(distance: number): boolean {
    if (distance <= this.margin) return true;
    const before = this.margin;
    while (this.margin === before) {
      this.margin = this.marginFor(this.wanted);
      // A node out of reach may well be so with every pair, so get there in few steps.
      this.wanted *= distance === UNREACHED ? 4 : 2;
    }
    this.network = openMoves(this.solution, this.reduced, this.margin);
    if (this.isReversed) this.network.reverse();
    this.paths = new ShortestPaths(this.network);
    return false;
  }
}
