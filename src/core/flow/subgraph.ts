import { Network } from "./network";

/** A link's low bits: its edge has room; that edge's twin has. The rest is the node that it leads to. */
export const OUT = 1;
export const IN = 2;
export const HEAD_SHIFT = 2;

/**
 * Some of a network's arcs, for searches that ignore costs. Each node's edges have slots in a row, in their order.
 * A search reads only `links`, which at a sixth of the network's size stay in the processor's cache.
 */
export class Subgraph {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Subgraph(Network.keptWarm);

  readonly firstSlot: Int32Array;
  readonly endSlot: Int32Array;
  readonly edges: Int32Array;
  readonly links: Int32Array;
  private readonly slotOfEdge: Int32Array;

  constructor(readonly network: Network) {
    this.firstSlot = new Int32Array(network.nodes);
    this.endSlot = new Int32Array(network.nodes);
    this.edges = new Int32Array(network.to.length);
    this.links = new Int32Array(network.to.length);
    this.slotOfEdge = new Int32Array(network.to.length);
  }

  /** Takes all the arcs as they now are, or only those that cost nothing to use more or less. */
  select(arcs: "all" | "tight"): this {
    const { firstSlot, endSlot, edges, links, slotOfEdge } = this;
    const { nodes, firstEdge, to, twin, room, cost, potential } = this.network;
    const takesAll = arcs === "all";
    for (let node = 0, slot = 0; node < nodes; node++) {
      const own = potential[node];
      firstSlot[node] = slot;
      for (let edge = firstEdge[node], end = firstEdge[node + 1]; edge < end; edge++) {
        // Put so, it holds for both twins or neither, even where costs are rounded.
        if (!takesAll && cost[edge] !== potential[to[edge]] - own) continue;
        links[slot] = linkOf(to[edge], room[edge], room[twin[edge]]);
        edges[slot] = edge;
        slotOfEdge[edge] = slot++;
      }
      endSlot[node] = slot;
    }
    return this;
  }

  /** Pushes as much as the first `length` edges have room for, up to `most`. */
  pushAlong(path: Int32Array, length: number, most: number): void {
    const { room } = this.network;
    let units = most;
    for (let index = 0; index < length; index++) if (room[path[index]] < units) units = room[path[index]];
    for (let index = 0; index < length; index++) {
      this.network.push(path[index], units);
      this.show(path[index], true);
    }
  }

  /** Shows searches the room that an edge and its twin now have, or hides it. */
  show(edge: number, isOpen: boolean): void {
    const { links, slotOfEdge } = this;
    const { to, twin, room } = this.network;
    const back = twin[edge];
    const forward = isOpen ? room[edge] : 0;
    const backward = isOpen ? room[back] : 0;
    links[slotOfEdge[edge]] = linkOf(to[edge], forward, backward);
    links[slotOfEdge[back]] = linkOf(to[back], backward, forward);
  }

  /** Takes out a worker's first arc, for good. Earlier workers must have none left. */
  dropFirst(worker: number): void {
    const { firstSlot, edges, links, slotOfEdge } = this;
    const slot = firstSlot[links[firstSlot[worker]++] >> HEAD_SHIFT]++;
    if (links[slot] >> HEAD_SHIFT === worker) return;
    // A job's edge to the sink comes before its workers', so the two change places.
    slotOfEdge[edges[slot + 1]] = slot;
    links[slot + 1] = links[slot];
    slotOfEdge[(edges[slot + 1] = edges[slot])] = slot + 1;
  }
}

function linkOf(head: number, room: number, twinRoom: number): number {
  return (head << HEAD_SHIFT) | (+(room > 0) * OUT) | (+(twinRoom > 0) * IN);
}
