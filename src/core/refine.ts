/**
 * Costs that no double can hold as whole units: 15-digit floats, or 1e32 beside 0.1. They are solved rounded,
 * and the result is then corrected on the nearly tight pairs, with potentials kept exactly as big integers.
 * Each correction solves for what rounding left over, magnified. So the plan is exact here too.
 */
import { decimalOfCost, inPlaces, powerOfTen, tenTo } from "./decimal";
import { balance } from "./flow/balance";
import { Network } from "./flow/network";
import { settleTies } from "./flow/ties";
import { NOT_ALLOWED, selectPairs, type Costs, type Optimum, type Problem } from "./problem";
import { boundsOf, largestCost, longestPath } from "./scale";
import { solveWhole } from "./solve-whole";
import { stretch, type Task } from "./task";

const { floor } = Math;

/** Rounding keeps costs up to this many times the plan's largest; higher ones are cut off. */
const HEADROOM = 1000;
/** Beyond this a power of ten is no longer a double. */
const MOST_PLACES = 300;

interface Rough extends Optimum {
  costs: Float64Array;
  places: number;
}

/** A cost in units of 10^−`scale.places`. */
export function exactCost({ costs, scale }: Problem, pair: number): bigint {
  return inPlaces(decimalOfCost(costs[pair]), scale.places);
}

export function* solveRefined(problem: Problem): Task<Optimum<bigint[]>> {
  const rough = yield* stretch(0, 0.7, solveRounded(problem));
  const step = powerOfTen(problem.scale.places - rough.places);
  const start = Array.from(rough.potentials, (potential) => BigInt(potential) * step);
  const potentials = [...start];
  let { plan } = rough;

  for (let margin = 16 * longestPath(problem); ;) {
    const near = selectPairs(
      problem,
      (pair, worker, job) =>
        rough.costs[pair] + rough.potentials[worker] - rough.potentials[problem.workers + job] <= margin,
    );
    const network = new Network(problem, near, plan);
    yield* stretch(0.7, 0.95, correct(network, potentials));

    // A pair that was left out stays out of every best plan unless the potentials moved by its slack.
    const moves = potentials.map((potential, node) => potential - start[node]);
    const moved = moves.reduce((a, b) => (a > b ? a : b)) - moves.reduce((a, b) => (a < b ? a : b));
    const reach = Number(moved / step) + 3;
    if (reach <= margin) {
      yield* stretch(0.95, 1, settleTies(network));
      return { plan: network.plan(), potentials };
    }
    margin = 4 * reach;
    plan = network.plan();
  }
}

/** Solves with as many places as fit. A huge cost that the plan avoids must not use them up. */
function* solveRounded(problem: Problem): Task<Rough> {
  const { scale } = problem;
  const top = largestCost(problem);
  const placesFor = (size: number): number =>
    Math.min(scale.places, MOST_PLACES, floor(Math.log10(top) - Math.log10(size)));
  const costs = new Float64Array(problem.costs.length);
  const [lowest, highest] = boundsOf(problem.costs);

  for (let places = placesFor(Math.max(-lowest, highest)); ;) {
    roundInto(costs, problem.costs, tenTo(places), top);
    const optimum = yield* solveWhole({ ...problem, costs });
    const used = optimum.plan.pairs.reduce((most, pair) => Math.max(most, problem.costs[pair]), 0);
    const finer = placesFor(HEADROOM * Math.max(used, -lowest));
    if (finer <= places) return { ...optimum, costs, places };
    places = finer;
  }
}

function roundInto(rounded: Float64Array, costs: Costs, units: number, top: number): void {
  for (let pair = 0; pair < costs.length; pair++) {
    const scaled = floor(costs[pair] * units + 0.5);
    rounded[pair] = costs[pair] === NOT_ALLOWED || scaled < top ? scaled : top;
  }
}

/** Moves the flow and `potentials` until no open edge has a negative reduced cost. Leaves those as the costs. */
function* correct(network: Network, potentials: bigint[]): Task<void> {
  const { problem, to, twin, room } = network;
  const arcs: number[] = [];
  network.forEachPair((edge) => arcs.push(edge));
  const costs: bigint[] = [];
  for (const edge of arcs) {
    costs.push(exactCost(problem, network.pairOf(edge)));
    if (costs.length % 4096 === 0) yield 0;
  }
  for (let node = 0; node < network.source; node++) arcs.push(network.loadEdge(node));
  const largest = BigInt(largestCost(problem));

  for (;;) {
    const reduced: bigint[] = [];
    let worst = 0n;
    for (const edge of arcs) {
      const value = (costs[reduced.length] ?? 0n) + potentials[to[twin[edge]]] - potentials[to[edge]];
      if (room[edge] > 0 && -value > worst) worst = -value;
      if (room[twin[edge]] > 0 && value > worst) worst = value;
      if (reduced.push(value) % 4096 === 0) yield 0;
    }

    const step = worst / largest + 1n;
    network.potential.fill(0);
    for (const [index, edge] of arcs.entries()) {
      const cost = Number(reduced[index] / step);
      network.setCost(edge, cost);
      const gainful = cost < 0 ? edge : twin[edge];
      if (cost !== 0 && room[gainful] > 0) network.push(gainful, room[gainful]);
      if (index % 4096 === 4095) yield 0;
    }
    if (worst === 0n) return;
    yield* balance(network);
    network.potential.forEach((move, node) => (potentials[node] += BigInt(move) * step));
  }
}
