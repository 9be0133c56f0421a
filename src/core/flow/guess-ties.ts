/**
 * A head start for the tie rule, where its searches run long. Each pair in reading order is taken, unless counting
 * shows that someone would then be left short. That is nearly always right, so one max flow can complete the plan
 * for all of them. Whatever is guessed, the flow stays a cheapest one, so nothing here can change a plan.
 */
import type { Task } from "../task";
import type { MaxFlow } from "./max-flow";
import { HEAD_SHIFT, IN, OUT, Subgraph } from "./subgraph";

const STEPS_A_PAUSE = 65_536;
/** Guessing stops after this many looks at each edge. */
const MOST_LOOKS = 6;
/** A slot's bits: its arc carries one unit or none and is not decided; its edge has room for that unit. */
const FREE = 1;
const OPEN = 2;

/** The flow's graph holds the tight arcs of `worker` and those after it. Guesses at those on a cycle with `pivot`. */
export function* guessTies(flow: MaxFlow, worker: number, pivot: number): Task<void> {
  const { graph } = flow;
  const { nodes, excess } = graph.network;
  // Other arcs cannot trade units with these, so they would mislead the count.
  const reach = new Uint8Array(nodes);
  for (const way of [OUT, IN]) {
    flow.markReach(pivot, way, reach);
    yield 0;
  }
  const guess = new Guess(graph, worker, reach);
  while (guess.goOn()) yield 0;

  // Guesses are held in place, and let go from the last one back until the rest of the plan can be completed.
  guess.hold();
  yield* flow.run();
  for (let step = (guess.count >> 4) + 1; guess.count > 0 && !isBalanced(excess); step += (step >> 1) + 1) {
    guess.release(step);
    yield* flow.run();
  }
  guess.release(guess.count);
}

/** Not with `some`, which boxes each number. */
function isBalanced(excess: Float64Array): boolean {
  for (let node = 0; node < excess.length; node++) if (excess[node] !== 0) return false;
  return true;
}

class Guess {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Guess(Subgraph.keptWarm, 0, new Uint8Array(0));

  private readonly bits: Uint8Array;
  /** For each node, how many units more than they must its undecided arcs could take out; and then, bring in. */
  private readonly slack: Float32Array;
  /** The slots that were decided, each to be full, in order. */
  private readonly full: Int32Array;
  /** Indexes into `slack` that have come to 0. */
  private readonly spent: Int32Array;
  private spentCount = 0;
  count = 0;
  private work = 0;

  constructor(
    private readonly graph: Subgraph,
    private worker: number,
    reach: Uint8Array,
  ) {
    const { nodes, to } = graph.network;
    this.bits = new Uint8Array(to.length);
    this.slack = new Float32Array(2 * nodes);
    this.full = new Int32Array(to.length >> 1);
    this.spent = new Int32Array(2 * nodes);
    this.countRoom(reach);
    this.follow();
  }

  private countRoom(reach: Uint8Array): void {
    const { bits, slack } = this;
    const { firstSlot, endSlot, twins, links, network } = this.graph;
    const { twin, room, workers, source, sink, problem } = network;
    // Each arc has one edge that leaves a worker or the sink.
    for (let node = this.worker; node <= sink; node++) {
      if (node === workers) node = sink;
      for (let slot = firstSlot[node]; slot < endSlot[node]; slot++) {
        const other = links[slot] >> HEAD_SHIFT;
        if ((reach[node] & reach[other]) !== OUT + IN) continue;
        const edge = this.graph.edgeAt(slot);
        const back = room[twin[edge]];
        const isOnce = node !== sink && other !== source && !problem.repeat;
        const forward = isOnce && room[edge] > 0 ? 1 - back : room[edge];
        slack[2 * node] += forward;
        slack[2 * node + 1] += back;
        slack[2 * other] += back;
        slack[2 * other + 1] += forward;
        if (forward + back !== 1) continue;
        bits[slot] = FREE + OPEN * forward;
        bits[twins[slot]] = FREE + OPEN * back;
      }
    }
    for (let index = 0; index < slack.length; index++)
      if (slack[index] === 0) this.spent[this.spentCount++] = index;
  }

  /** Guesses for a while, and returns whether there is more to guess. */
  goOn(): boolean {
    const { bits } = this;
    const { firstSlot, endSlot, twins, links, network } = this.graph;
    const { workers, source } = network;
    for (const pause = this.work + STEPS_A_PAUSE; this.work < pause; this.worker++) {
      if (this.worker >= workers) return false;
      for (let slot = firstSlot[this.worker], end = endSlot[this.worker]; slot < end; slot++) {
        if ((bits[slot] & FREE) === 0 || links[slot] >> HEAD_SHIFT === source) continue;
        if (!this.tries(slot) && !this.tries(twins[slot])) return false;
      }
    }
    return this.work < MOST_LOOKS * bits.length;
  }

  /** Fills a slot and all that follows from it; or nothing, if that leaves someone short. */
  private tries(slot: number): boolean {
    const before = this.count;
    if (this.decide(slot) && this.follow()) return true;
    while (this.count > before) this.mark(this.full[--this.count], 1);
    this.spentCount = 0;
    return false;
  }

  private follow(): boolean {
    const { bits } = this;
    const { firstSlot, endSlot, twins } = this.graph;
    while (this.spentCount > 0) {
      const index = this.spent[--this.spentCount];
      const node = index >> 1;
      this.work += endSlot[node] - firstSlot[node];
      for (let slot = firstSlot[node], end = endSlot[node]; slot < end; slot++) {
        if (bits[slot] & FREE && !this.decide(index & 1 ? twins[slot] : slot)) return false;
      }
    }
    return true;
  }

  private decide(slot: number): boolean {
    this.full[this.count++] = slot;
    return this.mark(slot, -1);
  }

  /** Decides a slot, or with a `change` of 1 undoes that. False if a slack falls below 0. */
  private mark(slot: number, change: number): boolean {
    const { bits, slack, spent } = this;
    const { twins, links } = this.graph;
    const back = twins[slot];
    bits[slot] ^= FREE;
    bits[back] ^= FREE;
    const tail = 2 * (links[back] >> HEAD_SHIFT) + 1;
    const head = 2 * (links[slot] >> HEAD_SHIFT);
    if ((slack[tail] += change) === 0 && change < 0) spent[this.spentCount++] = tail;
    if ((slack[head] += change) === 0 && change < 0) spent[this.spentCount++] = head;
    return slack[tail] >= 0 && slack[head] >= 0;
  }

  /** Puts the guesses on the network, and hides their arcs from searches. */
  hold(): void {
    const { full, bits, graph } = this;
    for (let index = 0; index < this.count; index++) {
      if (bits[full[index]] & OPEN) graph.network.push(graph.edgeAt(full[index]), 1);
      graph.show(full[index], false);
    }
  }

  /** Shows the arcs of the last so many again. */
  release(most: number): void {
    for (let left = most; left > 0 && this.count > 0; left--) this.graph.show(this.full[--this.count], true);
  }
}
