/**
 * A best plan mostly uses cheap pairs, so a large grid is solved on a few for each worker. The potentials then
 * show which other pairs could improve it, and those join the next try.
 */
import { BitGrid } from "../grid/bit-grid";
import { NOT_ALLOWED, planOfPairs, type Problem } from "../problem";
import { stretch, type Task } from "../task";
import { minimiseCost } from "./min-cost";
import { Network, NO_PROBLEM } from "./network";
import { unmetMinimum } from "./shortage";

/** Past this share of a grid's pairs, the tries cost more than they save. */
const LARGEST_SHARE = 1 / 4;
const CELLS_A_STEP = 262_144;

/** A cheapest flow on a network with every tight pair, or undefined if a few pairs are not enough. */
export function* solveOnCheapPairs(problem: Problem): Task<Network | undefined> {
  const { workers, jobs, costs, forced } = problem;
  const most = LARGEST_SHARE * costs.length;
  let each = 4 + 2 * pairsEach(problem);
  if (each * workers > most) return undefined;

  const picker = new Picker(problem);
  const rowsAStep = Math.ceil(CELLS_A_STEP / jobs);
  let network: Network | undefined;
  for (; ; each *= 2) {
    const before = picker.count;
    for (let worker = 0; worker < workers; worker += rowsAStep) {
      picker.pick(worker, Math.min(worker + rowsAStep, workers), each);
      if (picker.count > most) return undefined;
      yield picker.count / most;
    }
    if (picker.count === before && network) break;

    const pairs = picker.taken.list(forced);
    if (!network && (yield* stretch(0, 0, unmetMinimum(problem, pairs)))) continue;
    network = new Network(problem, pairs, planOfPairs(forced), true);
    picker.judgeBy(network.potential, yield* stretch(0, 0, minimiseCost(network)));
  }

  const tight = new Network(problem, picker.tight.list(forced), network.plan(), true);
  tight.potential.set(network.potential);
  return tight;
}

/** About how many pairs a worker will have in the plan, or must choose among. */
function pairsEach({ workers, jobs, max, repeat }: Problem): number {
  let [supply, places] = [0, 0];
  for (let worker = 0; worker < workers; worker++) supply += max[worker];
  for (let job = 0; job < jobs; job++) places += max[workers + job];
  return Math.ceil(Math.max(jobs, repeat ? 0 : Math.min(supply, places)) / workers);
}

class Picker {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Picker(NO_PROBLEM);

  readonly taken: BitGrid;
  /** The pairs whose reduced cost is 0 or less, once a pass has found none to take. */
  tight: BitGrid;
  count = 0;
  private potential: Float64Array;
  /** 1 for each node before the bottleneck. With no plan yet, every pair would make it larger. */
  private side: Uint8Array;
  private readonly row: Float64Array;
  /** A worker's best so far, in ascending order of cost − v. */
  private readonly bestJobs: Int32Array;
  private readonly bestKeys: Float64Array;

  constructor(private readonly problem: Problem) {
    const { workers, jobs } = problem;
    this.taken = new BitGrid(workers, jobs);
    this.tight = new BitGrid(workers, jobs);
    this.potential = new Float64Array(workers + jobs);
    this.side = new Uint8Array(workers + jobs).fill(1, 0, workers);
    this.row = new Float64Array(jobs);
    this.bestJobs = new Int32Array(jobs + 1);
    this.bestKeys = new Float64Array(jobs + 1);
  }

  /** Pairs back across the bottleneck are in no largest plan, but the proof must cover them: so this moves it. */
  judgeBy(potential: Float64Array, side: Uint8Array): void {
    const { workers, jobs, costs } = this.problem;
    const scarce = this.bestJobs;
    let [count, shift] = [0, 0];
    for (let job = 0; job < jobs; job++) if (side[workers + job] === 1) scarce[count++] = job;
    for (let worker = 0; worker < workers; worker++) {
      for (let index = 0; index < count && side[worker] === 0; index++) {
        const job = scarce[index];
        const gain = potential[workers + job] - potential[worker] - costs[worker * jobs + job];
        if (gain > shift && !this.taken.has(worker, job)) shift = gain;
      }
    }
    for (let node = 0; node < side.length; node++) potential[node] -= side[node] * shift;
    this.potential = potential;
    this.side = side;
    this.tight = new BitGrid(workers, jobs);
  }

  /** Takes, for each of these workers, the best `each` of the pairs that would improve the plan. */
  pick(from: number, to: number, each: number): void {
    const { jobs, costs } = this.problem;
    for (let worker = from; worker < to; worker++) {
      this.row.set(costs.subarray(worker * jobs, (worker + 1) * jobs));
      const found = this.findBest(worker, each);
      for (let index = 0; index < found; index++) this.taken.add(worker, this.bestJobs[index]);
      this.count += found;
    }
  }

  private findBest(worker: number, most: number): number {
    const { row, potential, side, bestJobs, bestKeys } = this;
    const { workers, jobs } = this.problem;
    const u = -potential[worker];
    const isBefore = side[worker] === 1;
    let cutOff = isBefore ? NOT_ALLOWED : u + 1;
    let count = 0;
    // Each worker starts elsewhere, so that equal costs do not send them all to the same jobs.
    for (
      let left = jobs, job = (worker * most) % jobs;
      left > 0;
      left--, job = job + 1 < jobs ? job + 1 : 0
    ) {
      const key = row[job] - potential[workers + job];
      if (key >= cutOff) continue;
      if (key <= u) this.tight.add(worker, job);
      if (!(key < u || (isBefore && side[workers + job] === 0)) || this.taken.has(worker, job)) continue;
      let at = count < most ? count++ : most - 1;
      for (; at > 0 && bestKeys[at - 1] > key; at--) {
        bestKeys[at] = bestKeys[at - 1];
        bestJobs[at] = bestJobs[at - 1];
      }
      bestKeys[at] = key;
      bestJobs[at] = job;
      if (count === most) cutOff = bestKeys[most - 1];
    }
    return count;
  }
}
