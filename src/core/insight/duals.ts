import { tenTo, toNumber } from "../decimal";
import { Network } from "../flow/network";
import { firstPair, jobOfPair, NOT_ALLOWED, selectPairs } from "../problem";
import { exactCost } from "../refine";
import { sizeOf } from "../scale";
import type { Solution } from "../solve";
import type { Task } from "../task";

const SAMPLE_SIZE = 16_384;

/** A solution's potentials and reduced costs as doubles, however they were kept. A 0 is exactly 0. */
export interface Duals {
  /** How many of the numbers below make 1 on the sheet. */
  units: number;
  reducedCost(pair: number, worker: number, job: number): number;
  /** One node's potential less another's. */
  difference(node: number, other: number): number;
}

export function dualsOf({ problem, potentials }: Solution): Duals {
  const { costs, workers, scale } = problem;
  if (!Array.isArray(potentials)) {
    return {
      units: scale.units,
      reducedCost: (pair, worker, job) => costs[pair] + potentials[worker] - potentials[workers + job],
      difference: (node, other) => potentials[node] - potentials[other],
    };
  }
  // Whole units keep small sums exact, but only a table of modest range fits a double that way.
  const units = tenTo(scale.places);
  const fits = Math.max(sizeOf(costs), 1) * units < 1e280;
  const convert = fits ? Number : (digits: bigint): number => toNumber({ digits, places: scale.places });
  return {
    units: fits ? units : 1,
    reducedCost: (pair, worker, job) =>
      convert(exactCost(problem, pair) + potentials[worker] - potentials[workers + job]),
    difference: (node, other) => convert(potentials[node] - potentials[other]),
  };
}

/** u for each worker, then v for each job, in the sheet's terms. A side with room to spare has 0 there. */
export function sheetPotentials(solution: Solution): Float64Array {
  const { problem, loads } = solution;
  const { units, difference } = dualsOf(solution);
  const hasRoom = (load: number, node: number): boolean => load < problem.max[node];
  const onlyWorkers =
    loads.some(hasRoom) && loads.every((load, node) => node < problem.workers || !hasRoom(load, node));
  const zero = loads.length + (onlyWorkers ? 0 : 1);
  return loads.map((_, node) => {
    const value = node < problem.workers ? difference(zero, node) : difference(node, zero);
    return (problem.scale.sign * value) / units + 0;
  });
}

/** Every allowed pair's reduced cost, by pair. */
export function* reducedCosts(solution: Solution): Task<Float64Array> {
  const { problem } = solution;
  const { reducedCost } = dualsOf(solution);
  const reduced = new Float64Array(problem.costs);
  for (let worker = 0; worker < problem.workers; worker++) {
    for (let pair = firstPair(problem, worker), end = firstPair(problem, worker + 1); pair < end; pair++) {
      if (reduced[pair] !== NOT_ALLOWED) reduced[pair] = reducedCost(pair, worker, jobOfPair(problem, pair));
      if (pair % 4096 === 4095) yield pair / reduced.length;
    }
  }
  return reduced;
}

/** Gives the margin within which about so many pairs lie: infinite once that is all of them. */
export function marginsOf(reduced: Float64Array): (pairs: number) => number {
  const stride = Math.ceil(reduced.length / SAMPLE_SIZE);
  const sample = Float64Array.from({ length: Math.floor(reduced.length / stride) }, (_, index) => {
    // Staggered, or a stride as long as a row would see only one job.
    return reduced[index * stride + (index % stride)];
  }).sort();
  return (pairs) => Math.max(0, sample[Math.floor(pairs / stride)] ?? Infinity);
}

/** The moves open to the best plan, priced at their reduced costs, leaving out pairs dearer than `margin`. */
export function openMoves(solution: Solution, reduced: Float64Array, margin = Infinity): Network {
  const { problem, plan } = solution;
  const { difference } = dualsOf(solution);
  const network = new Network(
    problem,
    selectPairs(problem, (pair) => reduced[pair] <= margin),
    plan,
  );
  network.forEachPair((edge, pair) => network.setCost(edge, reduced[pair]));
  for (let node = 0; node < network.source; node++) {
    const edge = network.loadEdge(node);
    network.setCost(edge, difference(network.from(edge), network.to[edge]));
  }
  return network;
}
