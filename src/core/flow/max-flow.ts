/** Dinic's method: moves excess to where units are owed, along edges with room, whatever they cost. */
import { NONE } from "../problem";
import type { Task } from "../task";
import type { Network } from "./network";
import { Subgraph } from "./subgraph";

export class MaxFlow {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new MaxFlow(Subgraph.keptWarm);

  /** Steps from the nearest excess; after a run, NONE marks the nodes that no excess can reach. */
  readonly level: Int32Array;
  /** The nodes that were reached, from the front; and those of them that are owed units, from the back. */
  private readonly queue: Int32Array;
  private readonly nextSlot: Int32Array;
  private readonly path: Int32Array;

  /** On the tight edges alone, it keeps a flow cheapest. */
  constructor(private readonly graph: Subgraph) {
    const { nodes } = graph.network;
    this.level = new Int32Array(nodes);
    this.queue = new Int32Array(nodes);
    this.nextSlot = new Int32Array(nodes + 1);
    this.path = new Int32Array(nodes);
  }

  *run(): Task<void> {
    for (let round = 1; this.serve(this.layOut()); round++) yield 1 - 1 / round;
  }

  /** Returns where the goals start in the queue. */
  private layOut(): number {
    const { level, queue } = this;
    const { firstSlot, edges, heads, network } = this.graph;
    const { room, excess, nodes } = network;
    let count = 0;
    let goals = nodes;
    for (let node = 0; node < nodes; node++) {
      level[node] = NONE;
      if (excess[node] > 0) level[(queue[count++] = node)] = 0;
    }
    for (let next = 0; next < count; next++) {
      const node = queue[next];
      const further = level[node] + 1;
      for (let slot = firstSlot[node], end = firstSlot[node + 1]; slot < end; slot++) {
        const other = heads[slot];
        if (level[other] !== NONE || room[edges[slot]] <= 0) continue;
        level[other] = further;
        queue[excess[other] < 0 ? --goals : count++] = other;
      }
    }
    return goals;
  }

  /** Returns whether there was any goal. */
  private serve(goals: number): boolean {
    const { level, queue } = this;
    this.nextSlot.set(this.graph.firstSlot);
    // No path leads on through a goal.
    for (let index = goals; index < queue.length; index++) level[queue[index]] = NONE;
    for (let index = queue.length - 1; index >= goals; index--) this.feed(queue[index]);
    return goals < queue.length;
  }

  /** Back from a goal, where every step leads toward excess. Without recursion: a path can be as long as a list. */
  private feed(goal: number): void {
    const { level, nextSlot, path } = this;
    const { firstSlot, edges, heads, network } = this.graph;
    const { to, twin, room, excess } = network;
    for (let node = goal, length = 0; excess[goal] < 0;) {
      if (excess[node] > 0) {
        network.pushAlong(path, length, excess[node] < -excess[goal] ? excess[node] : -excess[goal]);
        length = 0;
        node = goal;
        continue;
      }
      const end = level[node] === 0 ? 0 : firstSlot[node + 1];
      const nearer = level[node] - 1;
      let slot = nextSlot[node];
      for (; slot < end; slot++) {
        // A goal welcomes any level, which lets one round take paths of many lengths.
        const fits = length === 0 ? level[heads[slot]] !== NONE : level[heads[slot]] === nearer;
        if (fits && room[twin[edges[slot]]] > 0) break;
      }
      nextSlot[node] = slot;
      if (slot < end) {
        path[length++] = twin[edges[slot]];
        node = heads[slot];
      } else {
        if (length === 0) return;
        level[node] = NONE;
        node = to[path[--length]];
      }
    }
  }
}

/** Grows the plan as far as the maximums allow. Returns 1 for each node on the source's side of the bottleneck. */
export function* fill(network: Network, graph = new Subgraph(network)): Task<Uint8Array> {
  const { source, sink, excess } = network;
  const flow = new MaxFlow(graph.all());
  excess[source] = Infinity;
  excess[sink] = -Infinity;
  yield* flow.run();
  excess[source] = excess[sink] = 0;
  return reachedBy(flow);
}

function reachedBy({ level }: MaxFlow): Uint8Array {
  const reached = new Uint8Array(level.length);
  for (let node = 0; node < level.length; node++) reached[node] = level[node] === NONE ? 0 : 1;
  return reached;
}
