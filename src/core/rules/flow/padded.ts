/**
 * The core always takes as many pairs as it can. Padding frees it from that: every node of one side must be full,
 * and makes up for each real pair that it lacks with a spare one. So all plans, of any size, become largest.
 */
import { findPair, firstPair, jobOfPair, NONE, NOT_ALLOWED, workerOfPair, type Problem } from "../../problem";
import type { Task } from "../../task";

export type Side = "worker" | "job";

export interface Padded {
  problem: Problem;
  /** By padded pair: the pair that it was, or NONE for a spare one. */
  realPairs: Int32Array;
  paddedPair(pair: number): number;
  paddedNode(node: number): number;
}

export function degreesOf(problem: Problem): Float64Array {
  const { workers, jobs, costs } = problem;
  const degrees = new Float64Array(workers + jobs);
  for (let worker = 0; worker < workers; worker++) {
    for (let pair = firstPair(problem, worker), end = firstPair(problem, worker + 1); pair < end; pair++) {
      if (costs[pair] === NOT_ALLOWED) continue;
      degrees[worker]++;
      degrees[workers + jobOfPair(problem, pair)]++;
    }
  }
  return degrees;
}

/**
 * A node has a spare pair for each load above its minimum, which stands for not reaching that load. A worker's
 * spare pairs follow from its real ones, and come after them, so they leave the tie rule alone.
 */
export function* pad(
  real: Problem,
  side: Side,
  costOfPair: (pair: number) => number,
  costOfSpare: (node: number, load: number) => number,
): Task<Padded> {
  const [from, to] = side === "worker" ? [0, real.workers] : [real.workers, real.max.length];
  // A node that can never be full keeps a spare pair, so that its potential shows that it has room.
  const degrees = degreesOf(real);
  const full = degrees.map((degree, node) => Math.min(degree + 1, real.max[node]));
  let spares = 0;
  for (let node = from; node < to; node++) spares = Math.max(spares, full[node] - real.min[node]);
  const workers = real.workers + (side === "job" ? spares : 0);
  const jobs = real.jobs + (side === "worker" ? spares : 0);
  const paddedNode = (node: number): number => (node < real.workers ? node : node - real.workers + workers);

  const firstOfWorker = new Int32Array(workers + 1);
  let count = 0;
  for (let node = from; node < to; node++) count += degrees[node] + full[node] - real.min[node];
  const [jobList, costs, realPairs] = [new Int32Array(count), new Float64Array(count), new Int32Array(count)];
  let next = 0;
  const add = (job: number, cost: number, pair: number): void => {
    jobList[next] = job;
    costs[next] = cost;
    realPairs[next++] = pair;
  };
  const addSpare = (job: number, node: number, spare: number): void => {
    const load = real.min[node] + spare + 1;
    if (load <= full[node]) add(job, costOfSpare(node, load), NONE);
  };
  for (let worker = 0; worker < workers; worker++) {
    if (worker < real.workers) {
      for (let pair = firstPair(real, worker), end = firstPair(real, worker + 1); pair < end; pair++)
        if (real.costs[pair] !== NOT_ALLOWED) add(jobOfPair(real, pair), costOfPair(pair), pair);
      for (let job = real.jobs; job < jobs; job++) addSpare(job, worker, job - real.jobs);
    } else for (let job = 0; job < jobs; job++) addSpare(job, real.workers + job, worker - real.workers);
    firstOfWorker[worker + 1] = next;
    if (worker % 64 === 63) yield 0;
  }

  // A spare node always has room, so its potential is that of the source or the sink.
  const [min, max] = [new Float64Array(workers + jobs), new Float64Array(workers + jobs).fill(to - from + 1)];
  real.max.forEach((most, node) => {
    const isPadded = node >= from && node < to;
    min[paddedNode(node)] = isPadded ? full[node] : real.min[node];
    max[paddedNode(node)] = isPadded ? full[node] : most;
  });
  const list = { firstOfWorker, jobOfPair: jobList };
  const problem = { ...real, workers, jobs, costs, list, min, max, minimax: false };
  const paddedPair = (pair: number): number =>
    findPair(problem, workerOfPair(real, pair), jobOfPair(real, pair));
  problem.forced = real.forced.map(paddedPair);
  return { problem, realPairs, paddedPair, paddedNode };
}

export function realPairsOf({ realPairs }: Padded, pairs: number[]): number[] {
  return pairs.map((pair) => realPairs[pair]).filter((pair) => pair !== NONE);
}
