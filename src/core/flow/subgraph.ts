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

  /** Takes the arcs that cost nothing to use more or less. */
  takeTight(): this {
    const { firstSlot, endSlot, links } = this;
    const { twins, edges } = this.tight;
    const { nodes, firstEdge, to, twin, room, cost, potential } = this.network;
    this.twins = twins;
    let slot = 0;
    for (let node = 0; node < nodes; node++) {
      const own = potential[node];
      firstSlot[node] = endSlot[node] = slot;
      for (let edge = firstEdge[node], end = firstEdge[node + 1]; edge < end; edge++) {
        const head = to[edge];
        // Put so, it holds for both twins or neither, even where costs are rounded.
        if (cost[edge] !== potential[head] - own) continue;
        // A node's edges to later nodes ascend, so their twins turn up in the same order.
        if (head < node) {
          twins[(twins[slot] = endSlot[head]++)] = slot;
          endSlot[node]++;
        }
        links[slot] = linkOf(head, room[edge], room[twin[edge]]);
        edges[slot++] = edge;
      }
    }
    endSlot.set(firstSlot.subarray(1));
    endSlot[nodes - 1] = slot;
    return this;
  }

  edgeAt(slot: number): number {
    return this.twins === this.tight.twins ? this.tight.edges[slot] : slot;
  }

  /** Pushes as much as the first `length` slots have room for, up to `most`. */
  pushAlong(path: Int32Array, length: number, most: number): void {
    const { network } = this;
    let units = most;
    for (let index = 0; index < length; index++) {
      const room = network.room[this.edgeAt(path[index])];
      if (room < units) units = room;
    }
    for (let index = 0; index < length; index++) {
      network.push(this.edgeAt(path[index]), units);
      this.show(path[index], true);
    }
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
