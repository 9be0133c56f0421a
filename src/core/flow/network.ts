import { firstPair, NONE, planOfPairs, type Plan, type Problem } from "../problem";

/** Numbers below this are kept in 32 bits, with room to round them. That saves a third of a network's memory. */
const SMALL = 2 ** 24;

const { abs } = Math;

function areSmall(limits: Float64Array): boolean {
  for (let node = 0; node < limits.length; node++) if (!(limits[node] < SMALL)) return false;
  return true;
}

function hasSmallCosts({ costs }: Problem, pairs: Int32Array): boolean {
  for (let index = 0; index < pairs.length; index++) if (abs(costs[pairs[index]]) >= SMALL) return false;
  return true;
}

/** For the instances that keep classes warm. */
export const NO_PROBLEM = {
  workers: 0,
  jobs: 0,
  min: new Float64Array(0),
  max: new Float64Array(0),
  forced: [],
} as unknown as Problem;

/**
 * A plan as a flow: source → worker → job → sink. Every arc is a pair of twin edges, one to use a unit more
 * and one to use a unit less, and `room` says how many more such moves the limits and pins allow.
 *
 * A node's edges lie together, in the order of the nodes that they lead to. So a worker has its pairs in reading
 * order and then its edge back to the source, and a job likewise ends with its edge to the sink.
 */
export class Network {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Network(NO_PROBLEM, new Int32Array(0), planOfPairs([]));

  readonly workers: number;
  readonly source: number;
  readonly sink: number;
  readonly nodes: number;
  readonly firstEdge: Int32Array;
  readonly to: Int32Array;
  readonly twin: Int32Array;
  readonly room: Int32Array | Float64Array;
  readonly cost: Int32Array | Float64Array;
  readonly potential: Float64Array;
  /** Units that have reached a node and not left it, or are owed if negative. All 0 in a plan. */
  readonly excess: Float64Array;

  /**
   * `pairs` ascend, and include those of the plan, which includes the forced ones. The edges have the problem's
   * costs, which must be whole, if `isPriced`; else they cost nothing until `setCost`.
   */
  constructor(
    readonly problem: Problem,
    private readonly pairs: Int32Array,
    plan: Plan,
    private readonly isPriced = false,
  ) {
    this.workers = problem.workers;
    this.source = problem.workers + problem.jobs;
    this.sink = this.source + 1;
    this.nodes = this.source + 2;
    const edges = 2 * (pairs.length + this.source);
    this.firstEdge = new Int32Array(this.nodes + 1);
    this.to = new Int32Array(edges);
    this.twin = new Int32Array(edges);
    this.room = new (areSmall(problem.min) && areSmall(problem.max) ? Int32Array : Float64Array)(edges);
    this.cost = new (isPriced && hasSmallCosts(problem, pairs) ? Int32Array : Float64Array)(edges);
    this.potential = new Float64Array(this.nodes);
    this.excess = new Float64Array(this.nodes);
    this.countEdges();
    this.link();
    this.carry(plan);
  }

  /** Also notes each pair's job in `to`, and its cost. */
  private countEdges(): void {
    const { problem, pairs, firstEdge, to, cost, workers, source, sink } = this;
    const { costs, list } = problem;
    const degree = firstEdge.subarray(1).fill(1);
    for (let worker = 0, index = 0; worker < workers; worker++) {
      const first = index;
      const start = firstPair(problem, worker);
      for (const end = firstPair(problem, worker + 1); index < pairs.length && pairs[index] < end; index++) {
        const pair = pairs[index];
        degree[(to[index + worker] = workers + (list ? list.jobOfPair[pair] : pair - start))]++;
        if (this.isPriced) cost[index + worker] = costs[pair];
      }
      degree[worker] += index - first;
    }
    degree[source] = workers;
    degree[sink] = problem.jobs;
    for (let node = 0; node < this.nodes; node++) firstEdge[node + 1] += firstEdge[node];
  }

  private link(): void {
    const { firstEdge, to, room, cost, workers, source, sink } = this;
    const { min, max, repeat } = this.problem;
    const next = firstEdge.slice();
    for (let node = 0; node < source; node++) {
      const isWorker = node < workers;
      const own = firstEdge[node + 1] - 1;
      const hub = isWorker ? source : sink;
      const other = this.join(node, own, hub, next[hub]++);
      room[isWorker ? other : own] = max[node];
      // Negative while a minimum is unmet.
      room[isWorker ? own : other] = 0 - min[node];
    }
    for (let worker = 0; worker < workers; worker++) {
      const own = room[firstEdge[source] + worker];
      for (let edge = firstEdge[worker], end = firstEdge[worker + 1] - 1; edge < end; edge++) {
        const job = to[edge];
        const places = room[firstEdge[job + 1] - 1];
        const most = own < places ? own : places;
        const back = this.join(worker, edge, job, next[job]++);
        if (this.isPriced) cost[back] = 0 - cost[edge];
        // Where a worker's or job's own limit is enough, the pair's is set out of reach: then it stays tight.
        room[edge] = repeat || most <= 1 ? most + 1 : 1;
      }
    }
  }

  private join(from: number, edge: number, node: number, back: number): number {
    this.to[edge] = node;
    this.to[back] = from;
    this.twin[back] = edge;
    return (this.twin[edge] = back);
  }

  private carry({ pairs, units }: Plan): void {
    const { room, twin, firstEdge, problem } = this;
    const { forced, repeat } = problem;
    for (let used = 0, pinned = 0, worker = 0, index = 0; used < pairs.length; used++) {
      while (this.pairs[index] < pairs[used]) index++;
      while (index + worker >= firstEdge[worker + 1] - 1) worker++;
      const edge = index + worker;
      this.send(edge, units[used]);
      if (pinned === forced.length || forced[pinned] !== pairs[used]) continue;
      pinned++;
      room[twin[edge]]--;
      if (!repeat) room[edge] = 0;
    }
  }

  /** Sends units from the source to the sink through one pair. */
  send(edge: number, units: number): void {
    this.push(this.loadEdge(this.from(edge)), units);
    this.push(edge, units);
    this.push(this.loadEdge(this.to[edge]), units);
    this.excess[this.source] = this.excess[this.sink] = 0;
  }

  /** The edge that adds to a worker's or a job's load. */
  loadEdge(node: number): number {
    const last = this.firstEdge[node + 1] - 1;
    return node < this.workers ? this.twin[last] : last;
  }

  from(edge: number): number {
    return this.to[this.twin[edge]];
  }

  /** The pair of an edge from a worker to a job. */
  pairOf(edge: number): number {
    return this.pairs[edge - this.from(edge)];
  }

  edgeOf(worker: number, job: number): number {
    const index = this.to
      .subarray(this.firstEdge[worker], this.firstEdge[worker + 1])
      .indexOf(this.workers + job);
    return index < 0 ? NONE : this.firstEdge[worker] + index;
  }

  /** Visits the edges from workers to jobs, in reading order. */
  forEachPair(visit: (edge: number, pair: number, worker: number) => void): void {
    const { firstEdge, pairs } = this;
    for (let worker = 0; worker < this.workers; worker++) {
      for (let edge = firstEdge[worker], end = firstEdge[worker + 1] - 1; edge < end; edge++) {
        visit(edge, pairs[edge - worker], worker);
      }
    }
  }

  setCost(edge: number, cost: number): void {
    this.cost[edge] = cost;
    this.cost[this.twin[edge]] = 0 - cost;
  }

  push(edge: number, units: number): void {
    const back = this.twin[edge];
    this.room[edge] -= units;
    this.room[back] += units;
    this.excess[this.to[back]] -= units;
    this.excess[this.to[edge]] += units;
  }

  /** Turns every edge round, so that the same searches run from the other end. Twice undoes it. */
  reverse(): void {
    const { twin, room, cost, potential, excess } = this;
    for (let edge = 0; edge < twin.length; edge++) {
      cost[edge] = 0 - cost[edge];
      const back = twin[edge];
      if (back < edge) continue;
      const forward = room[edge];
      room[edge] = room[back];
      room[back] = forward;
    }
    for (let node = 0; node < this.nodes; node++) {
      potential[node] = -potential[node];
      excess[node] = -excess[node];
    }
  }

  plan(): Plan {
    const { room, twin, firstEdge } = this;
    const { forced } = this.problem;
    let count = forced.length;
    for (let edge = firstEdge[this.workers]; edge < firstEdge[this.source]; edge++)
      if (room[edge] > 0) count++;
    // At their full length at once: growing would leave twice their size in garbage.
    const [pairs, units] = [new Array<number>(count), new Array<number>(count)];
    count = 0;
    for (let worker = 0, pinned = 0; worker < this.workers; worker++) {
      for (let edge = firstEdge[worker], end = firstEdge[worker + 1] - 1; edge < end; edge++) {
        const pair = this.pairs[edge - worker];
        const isPinned = pinned < forced.length && forced[pinned] === pair;
        if (isPinned) pinned++;
        else if (room[twin[edge]] === 0) continue;
        pairs[count] = pair;
        units[count++] = room[twin[edge]] + (isPinned ? 1 : 0);
      }
    }
    pairs.length = units.length = count;
    return { pairs, units };
  }
}
