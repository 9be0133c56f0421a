/**
 * A best plan mostly uses cheap pairs, so a large grid is solved on a few for each worker. The potentials then
 * show which other pairs could improve it, and those join the next try.
 */
import { BitGrid } from "../grid/bit-grid";
import { lowestBit, scanFor } from "../grid/row-scan";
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
  /** The pairs whose reduced cost is 0 or less. */
  tight: BitGrid;
  count = 0;
  private potential: Float64Array;
  /** 1 for each node before the bottleneck. With no plan yet, every pair would make it larger. */
  private side: Uint8Array;
  private hasRoomBeyond = true;
  /** How far above a worker's lowest key the best have lately reached, with some to spare. */
  private width = 0.5;
  /** A worker's best so far, in ascending order of cost − v. */
  private readonly bestJobs: Int32Array;
  private readonly bestKeys: Float64Array;

  constructor(private readonly problem: Problem) {
    const { workers, jobs } = problem;
    this.taken = new BitGrid(workers, jobs);
    this.tight = new BitGrid(workers, jobs);
    this.potential = new Float64Array(workers + jobs);
    this.side = new Uint8Array(workers + jobs).fill(1, 0, workers);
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
    this.hasRoomBeyond = count < jobs;
    this.tight = new BitGrid(workers, jobs);
  }

  /** Takes, for each of these workers, the best `each` of the pairs that would improve the plan. */
  pick(from: number, to: number, each: number): void {
    const { workers, jobs, costs } = this.problem;
    const v = this.potential.subarray(workers, workers + jobs);
    const scan = scanFor(v);
    for (let worker = from; worker < to; worker++) {
      const lowest = scan.load(costs.subarray(worker * jobs, (worker + 1) * jobs), v);
      const u = -this.potential[worker];
      // Before the bottleneck, a pair across it helps at any cost. Mostly the cheap ones are enough.
      const looksFar = this.side[worker] === 1 && this.hasRoomBeyond && lowest !== NOT_ALLOWED;
      scan.mark(looksFar && lowest + this.width > u ? lowest + this.width : u);
      let found = this.findBest(worker, each, scan.marks);
      if (looksFar && found < each) {
        scan.mark(Number.MAX_VALUE);
        found = this.findBest(worker, each, scan.marks);
      }
      if (looksFar && found > 0)
        this.width = Math.max(0.9 * this.width, 1.5 * (this.bestKeys[found - 1] - lowest));
      for (let index = 0; index < found; index++) this.taken.add(worker, this.bestJobs[index]);
      this.count += found;
    }
  }

  /** Among the marked jobs. */
  private findBest(worker: number, most: number, marks: Int32Array): number {
    const { potential, side, bestJobs, bestKeys } = this;
    const { workers, jobs, costs } = this.problem;
    const u = -potential[worker];
    // Each worker starts elsewhere, so that equal costs do not send them all to the same jobs.
    const first = (worker * most) % jobs;
    let count = 0;
    for (let word = 0; word < marks.length; word++) {
      for (let set = marks[word]; set !== 0; set &= set - 1) {
        const job = 32 * word + lowestBit(set);
        const key = costs[worker * jobs + job] - potential[workers + job];
        if (key <= u) this.tight.add(worker, job);
        if (!(key < u || side[worker] > side[workers + job])) continue;
        // Keys are whole, so this only orders equal ones.
        const rank = job < first ? key + 0.5 : key;
        if ((count === most && rank >= bestKeys[most - 1]) || this.taken.has(worker, job)) continue;
        let at = count < most ? count++ : most - 1;
        for (; at > 0 && bestKeys[at - 1] > rank; at--) {
          bestKeys[at] = bestKeys[at - 1];
          bestJobs[at] = bestJobs[at - 1];
        }
        bestKeys[at] = rank;
        bestJobs[at] = job;
      }
    }
    return count;
  }
}
