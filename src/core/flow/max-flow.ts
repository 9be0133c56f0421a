/** Dinic's method: moves excess to where units are owed, along edges with room, whatever they cost. */
import { NONE } from "../problem";
import type { Task } from "../task";
import type { Network } from "./network";
import { HEAD_SHIFT, IN, OUT, Subgraph } from "./subgraph";

export class MaxFlow {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new MaxFlow(Subgraph.keptWarm);

  /** Steps from the nearest excess, or NONE. */
  private readonly level: Int32Array;
  private readonly queue: Int32Array;
  private readonly nextSlot: Int32Array;
  /** The nodes on the way back from a goal, and once it has arrived their slots. */
  private readonly path: Int32Array;

  /** On the tight edges alone, it keeps a flow cheapest. */
  constructor(readonly graph: Subgraph) {
    const { nodes } = graph.network;
    this.level = new Int32Array(nodes);
    this.queue = new Int32Array(nodes);
    this.nextSlot = new Int32Array(nodes);
    this.path = new Int32Array(nodes);
  }

  static on(network: Network): MaxFlow {
    return new MaxFlow(new Subgraph(network));
  }

  *run(): Task<void> {
    for (let round = 1; this.serve(this.layOut(OUT)); round++) yield 1 - 1 / round;
  }

  /** Adds `way` to the marks of all that a node leads OUT to, or is led IN from. The network must be balanced. */
  markReach(start: number, way: number, marks: Uint8Array): void {
    const { excess } = this.graph.network;
    excess[start] = 1;
    this.layOut(way);
    excess[start] = 0;
    this.markLaidOut(way, marks);
  }

  markLaidOut(mark: number, marks: Uint8Array): Uint8Array {
    for (let node = 0; node < marks.length; node++) if (this.level[node] !== NONE) marks[node] += mark;
    return marks;
  }

  /** Breadth first from all excess. Leaves the goals at the front of the queue, and returns how many there are. */
  private layOut(way: number): number {
    const { level, queue } = this;
    const { firstSlot, endSlot, links, network } = this.graph;
    const { excess, nodes } = network;
    let count = 0;
    let goals = 0;
    for (let node = 0; node < nodes; node++) {
      level[node] = NONE;
      if (excess[node] > 0) level[(queue[count++] = node)] = 0;
    }
    for (let next = 0, levelEnd = count; next < count; next++) {
      if (next === levelEnd) this.putInOrder(next, (levelEnd = count));
      const node = queue[next];
      if (excess[node] < 0) {
        queue[goals++] = node;
        continue;
      }
      const further = level[node] + 1;
      for (let slot = firstSlot[node], end = endSlot[node]; slot < end; slot++) {
        const other = links[slot] >> HEAD_SHIFT;
        if (links[slot] & way && level[other] === NONE) level[(queue[count++] = other)] = further;
      }
    }
    return goals;
  }

  /** A wide level is much quicker to search in the order of memory. */
  private putInOrder(from: number, to: number): void {
    const { level, queue } = this;
    if (to - from < level.length >> 4) return;
    const wanted = level[queue[from]];
    for (let node = 0; from < to; node++) from += +(level[(queue[from] = node)] === wanted);
  }

  /** Returns whether there was any goal. */
  private serve(goals: number): boolean {
    const { level, queue } = this;
    this.nextSlot.set(this.graph.firstSlot);
    // No path leads on through a goal.
    for (let index = 0; index < goals; index++) level[queue[index]] = NONE;
    for (let index = 0; index < goals; index++) this.feed(queue[index]);
    return goals > 0;
  }

  /** Back from a goal, where every step leads toward excess. Without recursion: a path can be as long as a list. */
  private feed(goal: number): void {
    const { level, nextSlot, path, graph } = this;
    const { endSlot, twins, links } = graph;
    const { excess } = graph.network;
    for (let node = goal, length = 0; excess[goal] < 0;) {
      if (level[node] === 0 && excess[node] > 0) {
        for (let index = 0; index < length; index++) path[index] = twins[nextSlot[path[index]]];
        const units = graph.pushAlong(
          path,
          length,
          excess[node] < -excess[goal] ? excess[node] : -excess[goal],
        );
        excess[node] -= units;
        excess[goal] += units;
        length = 0;
        node = goal;
        continue;
      }
      const end = level[node] === 0 ? 0 : endSlot[node];
      const nearer = level[node] - 1;
      let slot = nextSlot[node];
      for (; slot < end; slot++) {
        if ((links[slot] & IN) === 0) continue;
        const found = level[links[slot] >> HEAD_SHIFT];
        // A goal welcomes any level, which lets one round take paths of many lengths.
        if (length === 0 ? found !== NONE : found === nearer) break;
      }
      nextSlot[node] = slot;
      if (slot < end) {
        path[length++] = node;
        node = links[slot] >> HEAD_SHIFT;
      } else {
        if (length === 0) return;
        level[node] = NONE;
        node = path[--length];
      }
    }
  }
}

/** Grows the plan as far as the maximums allow. Returns 1 for each node on the source's side of the bottleneck. */
export function* fill(network: Network, flow = MaxFlow.on(network)): Task<Uint8Array> {
  const { source, sink, excess } = network;
  flow.graph.takeAll();
  excess[source] = Infinity;
  excess[sink] = -Infinity;
  yield* flow.run();
  excess[source] = excess[sink] = 0;
  return flow.markLaidOut(1, new Uint8Array(network.nodes));
}
