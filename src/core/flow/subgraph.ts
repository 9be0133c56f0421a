import { Network } from "./network";

/** Some of a network's edges, each node's together and in their order. */
export class Subgraph {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Subgraph(Network.keptWarm);

  readonly firstSlot: Int32Array;
  readonly edges: Int32Array;
  /** Where each leads, so that a search reads them in a row. */
  readonly heads: Int32Array;

  constructor(readonly network: Network) {
    this.firstSlot = new Int32Array(network.nodes + 1);
    this.edges = new Int32Array(network.to.length);
    this.heads = new Int32Array(network.to.length);
  }

  all(): this {
    const { edges, network } = this;
    this.firstSlot.set(network.firstEdge);
    this.heads.set(network.to);
    for (let edge = 0; edge < edges.length; edge++) edges[edge] = edge;
    return this;
  }

  /** Those that cost nothing to use more or less. */
  tight(): this {
    const { firstSlot, edges, heads } = this;
    const { nodes, firstEdge, to, cost, potential } = this.network;
    for (let node = 0, count = 0; node < nodes; node++) {
      const own = potential[node];
      for (let edge = firstEdge[node], end = firstEdge[node + 1]; edge < end; edge++) {
        // Written in any case, since a branch here would often be mispredicted.
        edges[count] = edge;
        count += +(cost[edge] === potential[(heads[count] = to[edge])] - own);
      }
      firstSlot[node + 1] = count;
    }
    return this;
  }
}
