/**
 * Forcing or banning a pair is one move, and the cheapest chain of moves that makes up for it is a shortest
 * path over the reduced costs.
 */
import type { Network } from "../flow/network";
import { ShortestPaths, UNREACHED } from "../flow/shortest-paths";
import type { Solution } from "../solve";
import type { Task } from "../task";
import { openMoves, reducedCosts } from "./duals";

/** A pair that a change takes into the plan, or out of it. */
export interface Move {
  pair: number;
  added: boolean;
}

export class WhatIfs {
  private readonly paths: ShortestPaths;
  private readonly chosen: Set<number>;

  private constructor(
    solution: Solution,
    private readonly network: Network,
  ) {
    this.paths = new ShortestPaths(network);
    this.chosen = new Set(solution.plan.pairs);
  }

  static *of(solution: Solution): Task<WhatIfs> {
    return new WhatIfs(solution, openMoves(solution, yield* reducedCosts(solution)));
  }

  /** The price of forcing or banning an allowed pair, and the moves, that pair's first; or undefined. */
  change(worker: number, job: number): { price: number; moves: Move[] } | undefined {
    const { network } = this;
    const { to, twin, workers, source } = network;
    const pairEdge = network.edgeOf(worker, job);
    const first = this.chosen.has(network.pairOf(pairEdge)) ? twin[pairEdge] : pairEdge;
    const price = cheapestCycle(network, this.paths, first);
    if (price === UNREACHED) return undefined;
    const moves = [first, ...this.paths.pathTo(network.from(first)).reverse()]
      .filter((edge) => to[edge] < source && network.from(edge) < source)
      .map((edge) => ({ pair: network.pairOf(Math.min(edge, twin[edge])), added: to[edge] >= workers }));
    return { price, moves };
  }
}

/** The price of the cheapest cycle through an edge, which must not simply undo it. */
export function cheapestCycle({ to, twin, room, cost }: Network, paths: ShortestPaths, edge: number): number {
  if (room[edge] <= 0) return UNREACHED;
  const back = twin[edge];
  const kept = room[back];
  room[back] = 0;
  const distance = paths.between(to[edge], to[back]);
  room[back] = kept;
  return cost[edge] + distance;
}
