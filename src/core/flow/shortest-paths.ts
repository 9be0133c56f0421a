/** Dijkstra's search over reduced costs. It touches only the nodes that it reaches, so a short one is cheap. */
import { Heap } from "../heap";
import { NONE } from "../problem";
import { Network } from "./network";

export const UNREACHED = Infinity;

export class ShortestPaths {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new ShortestPaths(Network.keptWarm);

  readonly distance: Float64Array;
  /** The distance that the last search grew its tree to. */
  front = UNREACHED;
  private readonly cameBy: Int32Array;
  private readonly heap: Heap;
  private readonly reached: Int32Array;
  private readonly tree: Int32Array;
  private reachedCount = 0;
  private treeSize = 0;

  constructor(private readonly network: Network) {
    this.distance = new Float64Array(network.nodes).fill(UNREACHED);
    this.cameBy = new Int32Array(network.nodes);
    this.heap = new Heap(network.nodes);
    this.reached = new Int32Array(network.nodes);
    this.tree = new Int32Array(network.nodes);
  }

  /**
   * Grows a tree until the nodes in it are owed `wanted` units, and returns whether they are owed any.
   * It reaches no farther than `limit`.
   */
  search(starts: Iterable<number>, limit = UNREACHED, wanted = 1): boolean {
    const { distance, cameBy, heap, reached, tree, network } = this;
    const { firstEdge, to, room, cost, potential, excess } = network;
    for (let index = 0; index < this.reachedCount; index++) distance[reached[index]] = UNREACHED;
    heap.clear();
    let reachedCount = 0;
    let treeSize = 0;
    for (const start of starts) {
      distance[start] = 0;
      cameBy[start] = NONE;
      reached[reachedCount++] = tree[treeSize++] = start;
    }

    let front = 0;
    let found = 0;
    for (let next = 0; found < wanted;) {
      if (next === treeSize) {
        if (heap.count === 0) break;
        front = heap.lowestKey;
        const nearest = heap.pop();
        // A node that a tight edge has since brought into the tree leaves a stale entry.
        if (distance[nearest] < front) continue;
        tree[treeSize++] = nearest;
        if (excess[nearest] < 0) found -= excess[nearest];
        continue;
      }
      const node = tree[next++];
      const offset = potential[node];
      for (let edge = firstEdge[node], end = firstEdge[node + 1]; edge < end; edge++) {
        if (room[edge] <= 0) continue;
        const other = to[edge];
        const reduced = cost[edge] + offset - potential[other];
        // Below 0 only by rounding, where reduced costs stand for big integers.
        const length = reduced > 0 ? front + reduced : front;
        if (length >= distance[other] || length > limit) continue;
        if (length === front && room[edge] < -excess[other]) {
          // One edge cannot pay this debt, so it takes its share over. Or the sink would end every search.
          found += room[edge];
          network.push(edge, room[edge]);
          continue;
        }
        if (distance[other] === UNREACHED) reached[reachedCount++] = other;
        cameBy[other] = edge;
        distance[other] = length;
        if (length > front) {
          heap.offer(other, length);
          continue;
        }
        tree[treeSize++] = other;
        if (excess[other] < 0 && (found -= excess[other]) >= wanted) break;
      }
    }
    this.reachedCount = reachedCount;
    this.treeSize = treeSize;
    this.front = front;
    return found > 0;
  }

  /** The distance from one node to another in a balanced network, or UNREACHED. */
  between(start: number, goal: number, limit = UNREACHED): number {
    this.network.excess[goal]--;
    const found = this.search([start], limit);
    this.network.excess[goal]++;
    return found ? this.distance[goal] : UNREACHED;
  }

  /** The edges that lead to a node, last first. */
  pathTo(node: number): number[] {
    const path: number[] = [];
    for (let edge = this.cameBy[node]; edge !== NONE; edge = this.cameBy[this.network.from(edge)])
      path.push(edge);
    return path;
  }

  /** The Hungarian step: moves the tree's potentials so that all its paths are tight. */
  shiftPotentials(): void {
    const { distance, tree, front } = this;
    const { potential } = this.network;
    for (let index = 0; index < this.treeSize; index++)
      potential[tree[index]] += distance[tree[index]] - front;
  }
}
