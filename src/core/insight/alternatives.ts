/**
 * The best plans in order, by Murty's partitioning (1968). The plans still to come after a given one split by
 * the first of its pairs that they drop. The best of each part is one shortest path away from the parent,
 * under the parent's potentials.
 */
import { MaxFlow } from "../flow/max-flow";
import type { Network } from "../flow/network";
import { ShortestPaths, UNREACHED } from "../flow/shortest-paths";
import { settleTies } from "../flow/ties";
import { planOfPairs, type Plan } from "../problem";
import type { Solution } from "../solve";
import { stretch, type Task } from "../task";
import { marginsOf, openMoves, reducedCosts } from "./duals";

export interface Alternative {
  plan: Plan;
  /** How much dearer than the best, in the duals' units. */
  extra: number;
}

/** The best plan of a part. All are edges from workers to jobs; pinned pairs are left aside. */
interface Best {
  extra: number;
  /** Ascending, which is reading order. */
  used: number[];
  kept: Set<number>;
  banned: number[];
  potential: Float64Array;
}

/** The part that keeps the parent's pairs before `dropped`, and bans that one. */
interface Part {
  extra: number;
  parent: Best;
  dropped: number;
  /** Ties with its parent, whose earlier pairs have not been tried yet. */
  tied: boolean;
  best?: Best;
}

/** Up to `count` plans, the best among them. Pairs may not repeat. */
export function* alternatives(solution: Solution, count: number): Task<Alternative[]> {
  const reduced = yield* stretch(0, 0.1, reducedCosts(solution));
  const marginFor = marginsOf(reduced);

  // A plan is at least as dear as any reduced cost in it, so the first plans need only the lowest ones.
  for (let wanted = 4 * solution.plan.pairs.length + 2 * count; ; wanted *= 4) {
    const margin = marginFor(wanted);
    const found = yield* stretch(
      0.1,
      1,
      new Ranking(openMoves(solution, reduced, margin), count, margin).run(),
    );
    if (found.length === count || margin === Infinity) return found;
  }
}

function comesBefore(a: Part, b: Part): boolean {
  if (a.extra !== b.extra) return a.extra < b.extra;
  // A part's place among its equals is not known until it is solved.
  if (!a.best || !b.best) return !a.best;
  const [ours, theirs] = [a.best.used, b.best.used];
  let index = 0;
  while (index < ours.length && ours[index] === theirs[index]) index++;
  return ours[index] < theirs[index];
}

class Ranking {
  private readonly paths: ShortestPaths;
  private readonly flow: MaxFlow;
  /** Each edge's room when only the pins are in the plan. */
  private readonly emptyRoom: Network["room"];
  /** Pair edges whose room now differs from that. */
  private touched: number[];
  private readonly queue: Part[] = [];
  private readonly found: Alternative[] = [];
  private readonly root: Best;

  constructor(
    private readonly network: Network,
    private readonly count: number,
    private readonly margin: number,
  ) {
    this.paths = new ShortestPaths(network);
    this.flow = MaxFlow.on(network);
    this.touched = this.usedEdges();
    this.root = {
      extra: 0,
      used: this.touched,
      kept: new Set(),
      banned: [],
      potential: network.potential.slice(),
    };
    for (const edge of this.touched) network.send(edge, -1);
    this.emptyRoom = network.room.slice();
  }

  *run(): Task<Alternative[]> {
    const { found, queue, count } = this;
    this.report(this.root);
    yield* this.partition(this.root, this.root.used.length - 1);
    for (let part; found.length < count && (part = queue.shift());) {
      if (!part.best) {
        this.enqueue({
          ...part,
          best: yield* stretch(found.length / count, found.length / count, this.solve(part)),
        });
        continue;
      }
      this.report(part.best);
      yield* this.partition(part.best, part.best.used.length - 1);
      if (part.tied) yield* this.partition(part.parent, part.dropped - 1);
    }
    return found;
  }

  private report({ used, extra }: Best): void {
    const pairs = used.map((edge) => this.network.pairOf(edge));
    const { forced } = this.network.problem;
    this.found.push({
      plan: planOfPairs(forced.length ? [...pairs, ...forced].sort((a, b) => a - b) : pairs),
      extra,
    });
  }

  /** No part dearer than this can hold one of the plans still wanted. */
  private get cutOff(): number {
    return this.queue[this.count - this.found.length - 1]?.extra ?? this.margin;
  }

  /** Prices a plan's parts, from `last` back. The first that ties comes before all the rest, which can wait. */
  private *partition(parent: Best, last: number): Task<void> {
    if (this.found.length === this.count) return;
    const { room, twin } = this.network;
    this.load(parent, last);
    for (let dropped = last; dropped >= 0; dropped--) {
      const edge = parent.used[dropped];
      if (parent.kept.has(edge)) continue;
      const price = this.priceOfBan(edge, this.cutOff - parent.extra);
      if (price !== UNREACHED)
        this.enqueue({ extra: parent.extra + price, parent, dropped, tied: price === 0 });
      if (price === 0) break;
      room[edge] = this.emptyRoom[edge] - 1;
      room[twin[edge]] = 1;
      if (dropped % 16 === 0) yield this.found.length / this.count;
    }
  }

  private priceOfBan(edge: number, limit: number): number {
    const { network } = this;
    const { room, twin, to, cost, potential } = network;
    const worker = network.from(edge);
    const dropping = Math.max(0, potential[to[edge]] - potential[worker] - cost[edge]);
    room[edge] = room[twin[edge]] = 0;
    return dropping > limit ? UNREACHED : dropping + this.paths.between(worker, to[edge], limit - dropping);
  }

  private *solve({ parent, dropped, extra }: Part): Task<Best> {
    const { network, paths } = this;
    const edge = parent.used[dropped];
    const job = network.to[edge];
    this.load(parent, dropped);
    this.priceOfBan(edge, UNREACHED);
    paths.shiftPotentials();
    for (const step of paths.pathTo(job)) network.push(step, 1);
    network.excess.fill(0);
    yield* settleTies(network, this.flow);

    const kept = new Set([...parent.kept, ...parent.used.slice(0, dropped)]);
    const used = this.usedEdges(kept);
    this.touched = [...this.touched, ...used];
    return { extra, used, kept, banned: [...parent.banned, edge], potential: network.potential.slice() };
  }

  private usedEdges(kept?: Set<number>): number[] {
    const { room, twin } = this.network;
    const used = [...(kept ?? [])];
    this.network.forEachPair((edge) => room[twin[edge]] > 0 && used.push(edge));
    return used.sort((a, b) => a - b);
  }

  /** Puts a plan on the network, holding its pairs before `held` in place. */
  private load({ used, kept, banned, potential }: Best, held: number): void {
    const { network, emptyRoom } = this;
    const { room, twin } = network;
    const restore = (edge: number): void => {
      room[edge] = emptyRoom[edge];
      room[twin[edge]] = emptyRoom[twin[edge]];
    };
    this.touched.forEach(restore);
    for (let node = 0; node < network.source; node++) restore(network.loadEdge(node));
    used.forEach((edge, index) => {
      network.send(edge, 1);
      if (index < held || kept.has(edge)) room[edge] = room[twin[edge]] = 0;
    });
    for (const edge of banned) room[edge] = 0;
    this.touched = [...used, ...banned];
    network.potential.set(potential);
  }

  private enqueue(part: Part): void {
    const { queue } = this;
    let [low, high] = [0, queue.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (comesBefore(part, queue[middle])) high = middle;
      else low = middle + 1;
    }
    queue.splice(low, 0, part);
    for (const { cutOff } = this; queue[queue.length - 1]?.extra > cutOff;) queue.pop();
  }
}
