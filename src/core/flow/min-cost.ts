/** A largest flow at the least cost. */
import { sizeOf } from "../scale";
import { stretch, type Task } from "../task";
import { balance } from "./balance";
import { fill, MaxFlow } from "./max-flow";
import type { Network } from "./network";

const SCALE_RATIO = 16;

const { floor } = Math;

/** Rounds that do not each settle a quarter of the nodes show a table on which scaling pays, unless few are left. */
function isSlow(round: number, left: number, first: number): boolean {
  return left > (first + 64) * 0.75 ** (round - 2);
}

/**
 * Makes the flow a largest one, and the cheapest such that meets the minimums, which must be possible.
 * Every largest flow crosses the bottleneck in the same way. Beyond it all workers are full and before it all
 * jobs, so each side starts from the members whose load is known. Returns 1 for each node before the bottleneck.
 */
export function* minimiseCost(network: Network, flow = MaxFlow.on(network)): Task<Uint8Array> {
  const side = yield* stretch(0, 0.1, fill(network, flow));
  const crossings = setAsideCrossings(network, side);
  reduce(network, side);
  if (!(yield* stretch(0.1, 0.5, balance(network, flow, isSlow))))
    yield* stretch(0.5, 1, scale(network, flow, side));
  reopen(network, side, crossings);
  return side;
}

/** Gabow's scaling: solves with coarse costs, whose many ties make rounds go far, and then with ever finer ones. */
function* scale(network: Network, flow: MaxFlow, side: Uint8Array): Task<void> {
  const exact = network.cost.slice(0, network.firstEdge[network.workers]);
  const steps = [1];
  for (const size = sizeOf(exact); steps[0] * SCALE_RATIO <= size;) steps.unshift(steps[0] * SCALE_RATIO);
  network.potential.fill(0);
  for (const [index, step] of steps.entries()) {
    coarsen(network, exact, step);
    reduce(network, side);
    yield* stretch(index / steps.length, (index + 1) / steps.length, balance(network, flow));
  }
}

function coarsen(network: Network, exact: Network["cost"], step: number): void {
  for (let edge = 0; edge < exact.length; edge++) network.setCost(edge, floor(exact[edge] / step) * step);
}

interface Crossings {
  edges: number[];
  rooms: number[];
}

/** Closes the edges across the bottleneck, and takes every other load back to its minimum. */
function setAsideCrossings(network: Network, side: Uint8Array): Crossings {
  const { room, twin, to, firstEdge } = network;
  const crossings: Crossings = { edges: [], rooms: [] };
  for (let node = 0; node < network.nodes; node++) {
    for (let edge = firstEdge[node], end = firstEdge[node + 1]; edge < end && side[node] === 0; edge++) {
      if (side[to[edge]] === 0 || room[edge] <= 0) continue;
      crossings.edges.push(edge);
      crossings.rooms.push(room[edge]);
      room[edge] = 0;
    }
  }
  for (let node = 0; node < network.source; node++) {
    const back = twin[network.loadEdge(node)];
    if (side[to[back]] === side[network.from(back)]) network.push(back, room[back]);
  }
  return crossings;
}

/** Lowers the potentials before the bottleneck until no edge across it pays. */
function reopen(network: Network, side: Uint8Array, { edges, rooms }: Crossings): void {
  const { potential, cost, to, room } = network;
  let shift = 0;
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    room[edge] = rooms[index];
    shift = Math.max(shift, potential[to[edge]] - potential[network.from(edge)] - cost[edge]);
  }
  for (let node = 0; node < side.length; node++) potential[node] -= side[node] * shift;
}

/** The textbook's reduction: each member whose load is known gets a tight pair, and gives up the dearer ones. */
function reduce(network: Network, side: Uint8Array): void {
  const { firstEdge, to, twin, room, cost, potential, workers, source } = network;
  for (let node = 0; node < source; node++) {
    const isWorker = node < workers;
    if (side[node] !== (isWorker ? 0 : 1)) continue;
    const sign = isWorker ? 1 : -1;
    const end = firstEdge[node + 1];
    let lowest = Infinity;
    for (let edge = firstEdge[node]; edge < end; edge++) {
      const key = sign * (cost[edge] - potential[to[edge]]);
      if (key < lowest && room[isWorker ? edge : twin[edge]] > 0) lowest = key;
    }
    // With no pair left to take, it keeps its potential.
    if (lowest === Infinity) lowest = -sign * potential[node];
    potential[node] = -sign * lowest;
    for (let edge = firstEdge[node]; edge < end; edge++) {
      const back = isWorker ? twin[edge] : edge;
      if (room[back] > 0 && sign * (cost[edge] - potential[to[edge]]) > lowest)
        network.push(back, room[back]);
    }
  }
}
