/**
 * Lists, and grids with limits or pins. A best plan mostly uses cheap pairs, so a large grid is solved on a few
 * for each worker. The potentials then show which other pairs could improve it, and those join the next round.
 */
import { indexes, NOT_ALLOWED, planOfPairs, selectPairs, type Optimum, type Problem } from "../problem";
import { stretch, type Task } from "../task";
import { minimiseCost } from "./min-cost";
import { Network } from "./network";
import { unmetMinimum } from "./shortage";
import { settleTies } from "./ties";

/** Past this share of a grid's pairs, the rounds cost more than they save. */
const LARGEST_SHARE = 1 / 4;
const SMALLEST_GRID = 10_000;

export function* solveFlow(problem: Problem): Task<Optimum> {
  const isLarge = !problem.list && problem.costs.length >= SMALLEST_GRID;
  let network = isLarge ? yield* stretch(0, 0.5, solveOnCheapPairs(problem)) : undefined;
  if (!network) {
    network = pricedNetwork(problem, selectPairs(problem), planOfPairs(problem.forced));
    yield* stretch(isLarge ? 0.5 : 0, 0.9, minimiseCost(network));
  }
  yield* stretch(0.9, 1, settleTies(network));
  return { plan: network.plan(), potentials: network.potential };
}

function pricedNetwork(...args: ConstructorParameters<typeof Network>): Network {
  const network = new Network(...args);
  network.forEachPair((edge, pair) => network.setCost(edge, network.problem.costs[pair]));
  return network;
}

/** A cheapest flow on a network with every tight pair, or undefined if a few pairs are not enough. */
function* solveOnCheapPairs(problem: Problem): Task<Network | undefined> {
  const { workers, jobs, costs, forced } = problem;
  const taken = new Uint8Array(costs.length);
  const gains = new Float64Array(jobs);
  let potential: Float64Array = new Float64Array(workers + jobs + 2);
  // With no plan yet, every pair would make it larger.
  let beforeBottleneck: Uint8Array = new Uint8Array(workers + jobs).fill(1, 0, workers);
  let network: Network | undefined;

  for (let [each, total] = [6 + 2 * Math.ceil(jobs / workers), 0]; ; each *= 2) {
    const before = total;
    for (let worker = 0; worker < workers; worker++) {
      findGains(gains, problem, worker, taken, potential, beforeBottleneck);
      total += takeBest(gains, each, worker, taken.subarray(worker * jobs, (worker + 1) * jobs));
      if (worker % 64 === 0) yield total / (LARGEST_SHARE * costs.length);
    }
    if (total > LARGEST_SHARE * costs.length) return undefined;
    if (total === before && network) break;

    const pairs = selectPairs(problem, (pair) => taken[pair] === 1);
    if (!network && (yield* stretch(0, 0, unmetMinimum(problem, pairs)))) continue;
    network = pricedNetwork(problem, pairs, planOfPairs(forced));
    beforeBottleneck = yield* stretch(0, 0, minimiseCost(network));
    potential = network.potential;
    // Pairs back across the bottleneck are in no largest plan, but the proof must cover them too.
    lowerBeforeBottleneck(problem, potential, beforeBottleneck, taken);
  }

  const isTight = (pair: number, worker: number, job: number): boolean =>
    costs[pair] + potential[worker] <= potential[workers + job];
  const tight = pricedNetwork(problem, selectPairs(problem, isTight), network.plan());
  tight.potential.set(potential);
  return tight;
}

/** For each of a worker's pairs that would improve the plan its reduced cost, and for the others NOT_ALLOWED. */
function findGains(
  gains: Float64Array,
  { workers, jobs, costs }: Problem,
  worker: number,
  taken: Uint8Array,
  potential: Float64Array,
  side: Uint8Array,
): void {
  for (let job = 0, pair = worker * jobs; job < jobs; job++, pair++) {
    const reduced = costs[pair] + potential[worker] - potential[workers + job];
    const improves = reduced < 0 || side[worker] > side[workers + job];
    gains[job] = improves && taken[pair] === 0 ? reduced : NOT_ALLOWED;
  }
}

/** Marks the lowest `most` of the finite gains, and returns how many. */
function takeBest(gains: Float64Array, most: number, worker: number, taken: Uint8Array): number {
  const best: number[] = [];
  let cutOff = NOT_ALLOWED;
  const trim = (): void => {
    best.sort((a, b) => gains[a] - gains[b]).length = Math.min(most, best.length);
    cutOff = gains[best[most - 1]];
  };
  // Each worker starts elsewhere, so that equal costs do not send them all to the same jobs.
  for (let step = 0, job = (worker * most) % gains.length; step < gains.length; step++) {
    if (gains[job] < cutOff && best.push(job) === 2 * most) trim();
    if (++job === gains.length) job = 0;
  }
  trim();
  for (const job of best) taken[job] = 1;
  return best.length;
}

function lowerBeforeBottleneck(
  { workers, jobs, costs }: Problem,
  potential: Float64Array,
  side: Uint8Array,
  taken: Uint8Array,
): void {
  const scarceJobs = indexes(0, jobs).filter((job) => side[workers + job] === 1);
  let shift = 0;
  for (let worker = 0; worker < workers; worker++) {
    for (const job of side[worker] === 0 ? scarceJobs : []) {
      const pair = worker * jobs + job;
      if (taken[pair] === 0)
        shift = Math.max(shift, potential[workers + job] - potential[worker] - costs[pair]);
    }
  }
  side.forEach((mark, node) => (potential[node] -= mark * shift));
}
