/**
 * The tie rule on a network. The best plans differ from each other by cycles of tight edges, so each pair in
 * reading order takes all the units that such cycles can bring it without touching an earlier pair.
 */
import { NONE } from "../problem";
import { stretch, type Task } from "../task";
import { guessTies } from "./guess-ties";
import { MaxFlow } from "./max-flow";
import type { Network } from "./network";
import { HEAD_SHIFT, IN, OUT, Subgraph } from "./subgraph";

const EDGES_A_STEP = 65_536;
/** A guess takes about as long as searches that look at every edge this many times. */
const PASSES_A_GUESS = 8;

/** Moves a cheapest flow to the first of the equally cheap ones. */
export function* settleTies(network: Network, flow = MaxFlow.on(network)): Task<void> {
  const cycles = new TightCycles(flow.graph.takeTight());
  const { workers, to } = network;
  for (let worker = 0, spent = 0, patience = 2 * EDGES_A_STEP + to.length / 8; worker < workers;) {
    const first = worker;
    worker = cycles.settleSome(first);
    const done = worker / workers;
    yield done;
    const expected = (EDGES_A_STEP / (worker - first)) * (workers - worker);
    if ((spent += EDGES_A_STEP) < patience || expected < PASSES_A_GUESS * to.length) continue;
    yield* stretch(done, done, guessTies(flow, worker, cycles.pivot));
    // Searches must get past the place where the guess went wrong.
    patience = 2 * spent + (PASSES_A_GUESS / 2) * to.length;
  }
}

/** One half of a search that runs from both ends. */
class Half {
  readonly queue: Int32Array;
  /** The slot that led to each node, by its place in the queue. */
  readonly slots: Int32Array;
  /** The source and the sink touch everyone, so they wait here until nothing else is left. */
  readonly hubs = new Int32Array(2);
  hubCount = 0;
  count = 0;
  next = 0;
  work = 0;

  constructor(
    nodes: number,
    readonly way: number,
  ) {
    this.queue = new Int32Array(nodes);
    this.slots = new Int32Array(nodes);
  }

  start(node: number): void {
    this.queue[0] = node;
    this.count = 1;
    this.next = this.work = this.hubCount = 0;
  }

  /** The node to expand next, or NONE. */
  peek(source: number): number {
    const { queue, hubs } = this;
    while (this.next < this.count && queue[this.next] >= source) hubs[this.hubCount++] = queue[this.next++];
    return this.next < this.count ? queue[this.next] : this.hubCount > 0 ? hubs[this.hubCount - 1] : NONE;
  }
}

/** Searching from both ends meets after about the square root of the nodes that one end would visit. */
class TightCycles {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new TightCycles(Subgraph.keptWarm);

  /** A node of the last cycle. */
  pivot = 0;
  /**
   * No cycle joins nodes of different groups. While a node is in a half, this holds its place there and the
   * half's way instead, with all bits flipped, so that one look tells a search all it needs.
   */
  private readonly group: Int32Array;
  private groups = 0;
  private work = 0;
  private readonly ahead: Half;
  private readonly behind: Half;
  private readonly cycle: Int32Array;

  constructor(private readonly graph: Subgraph) {
    const { nodes } = graph.network;
    this.group = new Int32Array(nodes);
    this.ahead = new Half(nodes, OUT);
    this.behind = new Half(nodes, IN);
    this.cycle = new Int32Array(nodes);
  }

  /** Settles workers from this one on, for a while, and returns the next. */
  settleSome(worker: number): number {
    const { group, graph } = this;
    const { firstSlot, endSlot, links } = graph;
    const { source, workers } = graph.network;
    for (this.work = 0; worker < workers && this.work < EDGES_A_STEP; worker++) {
      this.work += endSlot[worker] - firstSlot[worker];
      for (let slot = firstSlot[worker], end = endSlot[worker]; slot < end; slot++) {
        const other = links[slot] >> HEAD_SHIFT;
        graph.dropFirst(worker);
        while (other !== source && group[worker] === group[other] && links[slot] & OUT)
          this.push(slot, worker, other);
      }
    }
    return worker;
  }

  /** Sends units round a cycle through this pair's edge, or else parts its ends into different groups. */
  private push(pairSlot: number, worker: number, job: number): void {
    const { ahead, behind, group } = this;
    const { firstSlot, endSlot, twins, links, network } = this.graph;
    const own = group[worker];
    ahead.start(job);
    behind.start(worker);
    group[job] = ~OUT;
    group[worker] = ~IN;

    let bridge = NONE;
    let half = behind;
    for (let front = job, back = worker; bridge === NONE && front !== NONE && back !== NONE;) {
      const workAhead = ahead.work + endSlot[front] - firstSlot[front];
      const workBehind = behind.work + endSlot[back] - firstSlot[back];
      if (workAhead < workBehind) {
        ahead.work = workAhead;
        bridge = this.expand((half = ahead), front, own);
        front = ahead.peek(network.source);
      } else {
        behind.work = workBehind;
        bridge = this.expand((half = behind), back, own);
        back = behind.peek(network.source);
      }
    }
    this.work += ahead.work + behind.work;

    if (bridge !== NONE) {
      const slot = (this.cycle[0] = half === ahead ? bridge : twins[bridge]);
      this.pivot = links[slot] >> HEAD_SHIFT;
      const length = this.trace(behind, this.pivot, this.trace(ahead, links[twins[slot]] >> HEAD_SHIFT, 1));
      this.cycle[length] = pairSlot;
      this.graph.pushAlong(this.cycle, length + 1, Infinity);
    }
    // If they did not meet, nothing leads out of (or into) what the last half saw.
    this.regroup(half, bridge === NONE ? ++this.groups : own);
    this.regroup(half === ahead ? behind : ahead, own);
  }

  /** Returns the slot that joins the halves, or NONE. */
  private expand(half: Half, node: number, own: number): number {
    const { group } = this;
    const { firstSlot, endSlot, links } = this.graph;
    const { queue, slots, way } = half;
    if (half.next < half.count) half.next++;
    else half.hubCount--;
    for (let slot = firstSlot[node], end = endSlot[node]; slot < end; slot++) {
      if ((links[slot] & way) === 0) continue;
      const other = links[slot] >> HEAD_SHIFT;
      if (group[other] === own) {
        group[other] = ~((half.count << HEAD_SHIFT) | way);
        queue[half.count] = other;
        slots[half.count++] = slot;
      } else if (group[other] < 0 && (~group[other] & way) === 0) return slot;
    }
    return NONE;
  }

  /** Adds the slots between a half's start and one of its nodes to the cycle, and returns its new length. */
  private trace({ slots, way }: Half, node: number, length: number): number {
    const { twins, links } = this.graph;
    for (let place; (place = ~this.group[node] >> HEAD_SHIFT) > 0;) {
      const back = twins[slots[place]];
      this.cycle[length++] = way === OUT ? slots[place] : back;
      node = links[back] >> HEAD_SHIFT;
    }
    return length;
  }

  private regroup({ queue, count }: Half, to: number): void {
    for (let index = 0; index < count; index++) this.group[queue[index]] = to;
  }
}
