import type { Network } from "../flow/network";
import type { Solution } from "../solve";
import type { Task } from "../task";
import { openMoves, reducedCosts } from "./duals";

/** Whether another plan is just as good: whether the tight open edges hold a cycle. */
export function* isTied(solution: Solution): Task<boolean> {
  const network = openMoves(solution, yield* reducedCosts(solution), 0);
  yield 1;
  const { to, twin, room, cost } = network;
  const isFree = (edge: number): boolean => room[edge] > 0 && cost[edge] === 0;

  // There and back along one arc changes nothing, so the two ends of such an arc count as one node.
  const leader = Int32Array.from({ length: network.nodes }, (_, node) => node);
  const find = (node: number): number => {
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  };
  const oneWay: number[] = [];
  for (let edge = 0; edge < to.length; edge++) {
    if (!isFree(edge)) continue;
    if (!isFree(twin[edge])) oneWay.push(edge);
    else if (edge < twin[edge]) {
      const [from, node] = [find(network.from(edge)), find(to[edge])];
      if (from === node) return true;
      leader[from] = node;
    }
  }
  yield 1;
  return hasCycle(network, oneWay, find);
}

/** Takes away nodes that nothing leads to; only a cycle can keep edges from going. */
function hasCycle(network: Network, edges: number[], find: (node: number) => number): boolean {
  const incoming = new Int32Array(network.nodes);
  const outgoing: number[][] = [];
  for (const edge of edges) {
    const node = find(network.to[edge]);
    (outgoing[find(network.from(edge))] ??= []).push(node);
    incoming[node]++;
  }
  const queue = Array.from(incoming.keys()).filter((node) => incoming[node] === 0);
  for (const node of queue) {
    for (const next of outgoing[node] ?? []) if (--incoming[next] === 0) queue.push(next);
  }
  return queue.length < network.nodes;
}
