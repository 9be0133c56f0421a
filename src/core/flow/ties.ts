/**
 * The tie rule on a network. The best plans differ from each other by cycles of tight edges, so each pair in
 * reading order takes all the units that such cycles can bring it without touching an earlier pair.
 */
import { NONE } from "../problem";
import type { Task } from "../task";
import type { Network } from "./network";
import { Subgraph } from "./subgraph";

const EDGES_A_STEP = 65_536;
const AHEAD = -1;
const BEHIND = -2;

/** Moves a cheapest flow to the first of the equally cheap ones. */
export function* settleTies(network: Network): Task<void> {
  const cycles = new TightCycles(new Subgraph(network).tight());
  for (let worker = 0; worker < network.workers;) {
    worker = cycles.settleSome(worker);
    yield worker / network.workers;
  }
}

/** One half of a search that runs from both ends. */
class Half {
  readonly queue: Int32Array;
  /** The edge by which each queued node leads toward this half's start. */
  readonly edgeOfNode: Int32Array;
  count = 0;
  next = 0;
  work = 0;

  constructor(nodes: number) {
    this.queue = new Int32Array(nodes);
    this.edgeOfNode = new Int32Array(nodes);
  }

  start(node: number): void {
    this.queue[0] = node;
    this.count = 1;
    this.next = this.work = 0;
  }
}

/** Searching from both ends meets after about the square root of the nodes that one end would visit. */
class TightCycles {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new TightCycles(Subgraph.keptWarm);

  /** Each node's first edge that is not settled. */
  private readonly openSlot: Int32Array;
  /** No cycle joins nodes of different groups. While a search runs, AHEAD or BEHIND stands here instead. */
  private readonly group: Int32Array;
  private groups = 0;
  private work = 0;
  private readonly ahead: Half;
  private readonly behind: Half;
  private readonly cycle: Int32Array;

  constructor(private readonly graph: Subgraph) {
    const { nodes } = graph.network;
    this.openSlot = graph.firstSlot.slice();
    this.group = new Int32Array(nodes);
    this.ahead = new Half(nodes);
    this.behind = new Half(nodes);
    this.cycle = new Int32Array(nodes);
  }

  /** Settles workers from this one on, for a while, and returns the next. */
  settleSome(worker: number): number {
    const { group } = this;
    const { firstSlot, edges, heads, network } = this.graph;
    const { room, source, workers } = network;
    for (this.work = 0; worker < workers && this.work < EDGES_A_STEP; worker++) {
      for (let slot = firstSlot[worker], end = firstSlot[worker + 1]; slot < end; slot++) {
        const other = heads[slot];
        this.drop(worker, other);
        while (other !== source && room[edges[slot]] > 0 && group[worker] === group[other])
          this.push(edges[slot], worker);
      }
      this.work += firstSlot[worker + 1] - firstSlot[worker];
    }
    return worker;
  }

  /** Settles the arc between a worker and a job or the source. It comes first at both, but for a job's to the sink. */
  private drop(worker: number, other: number): void {
    const { openSlot } = this;
    const { edges, heads } = this.graph;
    const slot = openSlot[other]++;
    openSlot[worker]++;
    if (heads[slot] === worker) return;
    heads[slot + 1] = heads[slot];
    edges[slot + 1] = edges[slot];
  }

  /** Sends units round a cycle through this pair's edge, or else parts its ends into different groups. */
  private push(pairEdge: number, worker: number): void {
    const { ahead, behind, group } = this;
    const { network } = this.graph;
    const job = network.to[pairEdge];
    const own = group[worker];
    ahead.start(job);
    behind.start(worker);
    group[job] = AHEAD;
    group[worker] = BEHIND;

    let bridge = NONE;
    let half = behind;
    while (bridge === NONE && half.next < half.count) {
      half = this.workAfterNext(ahead) < this.workAfterNext(behind) ? ahead : behind;
      bridge = this.expand(half, own);
    }
    this.work += ahead.work + behind.work;
    // If they did not meet, nothing leads out of (or into) what the last half saw.
    this.regroup(half, bridge === NONE ? ++this.groups : own);
    this.regroup(half === ahead ? behind : ahead, own);
    if (bridge === NONE) return;

    const { cycle } = this;
    let length = 0;
    cycle[length++] = pairEdge;
    cycle[length++] = bridge;
    for (let node = network.from(bridge); node !== job;)
      node = network.from((cycle[length++] = ahead.edgeOfNode[node]));
    for (let node = network.to[bridge]; node !== worker;)
      node = network.to[(cycle[length++] = behind.edgeOfNode[node])];
    network.pushAlong(cycle, length, Infinity);
  }

  private regroup({ queue, count }: Half, to: number): void {
    for (let index = 0; index < count; index++) this.group[queue[index]] = to;
  }

  private workAfterNext({ queue, next, count, work }: Half): number {
    const { firstSlot, network } = this.graph;
    // The source and the sink touch everyone, so they wait until nothing else is left.
    let first = next;
    while (first < count - 1 && queue[first] >= network.source) first++;
    const node = queue[first];
    queue[first] = queue[next];
    queue[next] = node;
    return work + firstSlot[node + 1] - this.openSlot[node];
  }

  /** Returns the edge that joins the halves, or NONE. */
  private expand(half: Half, own: number): number {
    const { group } = this;
    const { firstSlot, edges, heads, network } = this.graph;
    const { twin, room } = network;
    const { queue, edgeOfNode } = half;
    const isAhead = half === this.ahead;
    const mark = isAhead ? AHEAD : BEHIND;
    const otherMark = isAhead ? BEHIND : AHEAD;
    const node = queue[half.next++];
    const end = firstSlot[node + 1];
    half.work += end - this.openSlot[node];
    for (let slot = this.openSlot[node]; slot < end; slot++) {
      const other = heads[slot];
      const found = group[other];
      if (found !== own && found !== otherMark) continue;
      const edge = isAhead ? edges[slot] : twin[edges[slot]];
      if (room[edge] <= 0) continue;
      if (found === otherMark) return edge;
      group[(queue[half.count++] = other)] = mark;
      edgeOfNode[other] = edge;
    }
    return NONE;
  }
}
