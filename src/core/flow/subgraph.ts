import { Network } from "./network";

/** A link's low bits: its edge has room; that edge's twin has. The rest is the node that it leads to. */
export const OUT = 1;
export const IN = 2;
export const HEAD_SHIFT = 2;

/**
 * All of a network's arcs or the tight ones, for searches that ignore costs. Each node's edges have slots in a row,
 * in their order. A search reads only `links`, which at four bytes an edge stay in the processor's cache.
 */
export class Subgraph {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Subgraph(Network.keptWarm);

  readonly firstSlot: Int32Array;
  readonly endSlot: Int32Array;
  readonly links: Int32Array;
  /** Each slot's twin. */
  twins: Int32Array;
  /** Unused with all arcs, when the slots are the edges themselves. */
  private readonly tight: { twins: Int32Array; edges: Int32Array };

  constructor(readonly network: Network) {
    const edges = network.to.length;
    this.firstSlot = new Int32Array(network.nodes);
    this.endSlot = new Int32Array(network.nodes);
    this.links = new Int32Array(edges);
    this.twins = network.twin;
    this.tight = { twins: new Int32Array(edges), edges: new Int32Array(edges) };
  }

  takeAll(): this {
    const { links } = this;
    const { firstEdge, to, twin, room } = this.network;
    this.firstSlot.set(firstEdge.subarray(0, -1));
    this.endSlot.set(firstEdge.subarray(1));
    this.twins = twin;
    for (let edge = 0; edge < links.length; edge++)
      links[edge] = linkOf(to[edge], room[edge], room[twin[edge]]);
    return this;
  }

  /** Takes the arcs that cost nothing to use more or less. Each has one edge that leaves a worker or the sink. */
  takeTight(): this {
    const { firstSlot, endSlot } = this;
    const { edges } = this.tight;
    const { workers, sink, to } = this.network;
    this.twins = this.tight.twins;
    let count = 0;
    for (let worker = 0; worker < workers; worker++) count = this.listTight(worker, count);
    // Their twins come next: count each node's, and make room.
    endSlot.fill(0, workers);
    for (let slot = 0; slot < count; slot++) endSlot[to[edges[slot]]]++;
    const end = this.listTight(sink, count);
    for (let slot = count; slot < end; slot++) endSlot[to[edges[slot]]]++;
    for (let node = workers, slot = count; node < sink; node++) {
      firstSlot[node] = slot;
      slot += endSlot[node];
      endSlot[node] = firstSlot[node];
    }
    this.listTight(sink, count + end);
    for (let worker = 0; worker < workers; worker++) this.addTwins(worker);
    this.addTwins(sink);
    return this;
  }

  /** Gives a node's tight edges the slots from this one on, and returns the next. */
  private listTight(node: number, slot: number): number {
    const { edges } = this.tight;
    const { firstEdge, to, cost, potential } = this.network;
    const own = potential[node];
    this.firstSlot[node] = slot;
    for (let edge = firstEdge[node], end = firstEdge[node + 1]; edge < end; edge++) {
      // Written in any case, since a branch here would often be mispredicted.
      edges[slot] = edge;
      slot += +(cost[edge] + own === potential[to[edge]]);
    }
    return (this.endSlot[node] = slot);
  }

  private addTwins(node: number): void {
    const { endSlot, links, twins } = this;
    const { edges } = this.tight;
    const { to, twin, room } = this.network;
    for (let slot = this.firstSlot[node], end = endSlot[node]; slot < end; slot++) {
      const edge = edges[slot];
      const back = (twins[slot] = endSlot[to[edge]]++);
      twins[back] = slot;
      edges[back] = twin[edge];
      links[slot] = linkOf(to[edge], room[edge], room[twin[edge]]);
      links[back] = linkOf(node, room[twin[edge]], room[edge]);
    }
  }

  edgeAt(slot: number): number {
    return this.twins === this.tight.twins ? this.tight.edges[slot] : slot;
  }

  /** Moves as much as the first `length` slots have room for, up to `most`, and returns it. Excess is the caller's. */
  pushAlong(path: Int32Array, length: number, most: number): number {
    const { links, twins } = this;
    const { twin, room } = this.network;
    let units = most;
    for (let index = 0; index < length; index++) {
      const left = room[this.edgeAt(path[index])];
      if (left < units) units = left;
    }
    for (let index = 0; index < length; index++) {
      const slot = path[index];
      const edge = this.edgeAt(slot);
      const left = (room[edge] -= units);
      const back = (room[twin[edge]] += units);
      links[slot] = linkOf(links[slot] >> HEAD_SHIFT, left, back);
      links[twins[slot]] = linkOf(links[twins[slot]] >> HEAD_SHIFT, back, left);
    }
    return units;
  }

  /** Shows searches the room that a slot's arc now has, or hides it. */
  show(slot: number, isOpen: boolean): void {
    const { links, twins } = this;
    const { twin, room } = this.network;
    const edge = this.edgeAt(slot);
    const forward = isOpen ? room[edge] : 0;
    const backward = isOpen ? room[twin[edge]] : 0;
    links[slot] = linkOf(links[slot] >> HEAD_SHIFT, forward, backward);
    links[twins[slot]] = linkOf(links[twins[slot]] >> HEAD_SHIFT, backward, forward);
  }

  /** Keeps searches from a worker's first arc, for good. Earlier workers have none left, so it is first at both ends. */
  dropFirst(worker: number): void {
    this.firstSlot[this.links[this.firstSlot[worker]++] >> HEAD_SHIFT]++;
  }
}

function linkOf(head: number, room: number, twinRoom: number): number {
  return (head << HEAD_SHIFT) | (+(room > 0) * OUT) | (+(twinRoom > 0) * IN);
}
