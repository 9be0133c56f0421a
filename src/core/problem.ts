/**
 * Glossary for the core, which always minimises.
 *
 * - pair: an index into `costs`. Pairs ascend in reading order, which the tie rule relies on.
 * - plan: the pairs in use, with their units. Its size is the sum of the units.
 * - node: the workers, then the jobs, then the source (it feeds the workers) and the sink (it drains the jobs).
 * - potential: a number per node. The textbook's u is minus a worker's potential, and v is a job's.
 * - reduced cost: cost − u − v. A pair is tight where it is 0.
 *
 * Invariant of every solver here: no move that is still open has a negative reduced cost.
 */

/** The cost of a pair that is not allowed. It is never added to anything that is kept. */
export const NOT_ALLOWED = Infinity;
/** No worker, job, row or column. */
export const NONE = -1;

export type Floats = Float32Array | Float64Array;

/** Only a large grid of modest whole units has a narrow array: see packer.ts. The first two hold no blank. */
export type Costs = Readonly<Int8Array | Int16Array | Float32Array | Float64Array>;

/** A grid holds every pair, row by row. A list holds only those that were given. */
export interface Pairs {
  workers: number;
  jobs: number;
  costs: Costs;
  list?: { firstOfWorker: Int32Array; jobOfPair: Int32Array };
}

export interface Rules {
  /** The fewest and the most units of each worker, then each job. */
  min: Float64Array;
  max: Float64Array;
  /** Allowed pairs that must be used, ascending. They fit within `max`. */
  forced: number[];
  repeat: boolean;
  minimax: boolean;
}

/** How the sheet's costs became those of the problem: see scale.ts. */
export interface Scale {
  /** −1 if the costs were negated, to maximise them. */
  sign: 1 | -1;
  /** True if the costs are now whole units, small enough for `largestCost`. If not, they keep their size. */
  whole: boolean;
  /** Units in one, where `whole`. */
  units: number;
  /** Decimal places that hold every cost. */
  places: number;
  /** False only if every pair is known to be allowed. */
  mayHaveBlanks: boolean;
}

export interface Problem extends Pairs, Rules {
  scale: Scale;
}

export interface Plan {
  /** Ascending. */
  pairs: number[];
  units: number[];
}

/** A best plan, with potentials per node that prove it. */
export interface Optimum<Potentials = Float64Array> {
  plan: Plan;
  potentials: Potentials;
}

export function firstPair({ list, jobs }: Pairs, worker: number): number {
  return list ? list.firstOfWorker[worker] : worker * jobs;
}

export function jobOfPair({ list, jobs }: Pairs, pair: number): number {
  return list ? list.jobOfPair[pair] : pair % jobs;
}

export function indexes(from: number, to: number): number[] {
  const all: number[] = [];
  for (let index = from; index < to; index++) all.push(index);
  return all;
}

/** The first index in `from..to` whose value is at least `value`. */
export function lowerBound(sorted: ArrayLike<number>, value: number, from = 0, to = sorted.length): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (sorted[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}

export function workerOfPair({ list, jobs }: Pairs, pair: number): number {
  return list ? lowerBound(list.firstOfWorker, pair + 1) - 1 : Math.floor(pair / jobs);
}

/** The pair of a worker and a job, or NONE if a list lacks it. */
export function findPair({ list, jobs }: Pairs, worker: number, job: number): number {
  if (!list) return worker * jobs + job;
  const end = list.firstOfWorker[worker + 1];
  const pair = lowerBound(list.jobOfPair, job, list.firstOfWorker[worker], end);
  return pair < end && list.jobOfPair[pair] === job ? pair : NONE;
}

export function isPacked(costs: Costs): boolean {
  return costs.BYTES_PER_ELEMENT < 8;
}

/** A copy in which a pair can be made NOT_ALLOWED. */
export function copyWithBlanks(costs: Costs): Floats {
  return isPacked(costs) ? new Float32Array(costs) : new Float64Array(costs);
}

export function countAllowed(costs: Costs): number {
  let count = 0;
  for (let pair = 0; pair < costs.length; pair++) if (costs[pair] !== NOT_ALLOWED) count++;
  return count;
}

export type PairTest = (pair: number, worker: number, job: number) => boolean;

/** The allowed pairs that pass a test, and the forced ones, ascending. */
export function selectPairs(problem: Problem, keep?: PairTest): Int32Array {
  const { costs, list, forced } = problem;
  const kept = new Int32Array(costs.length);
  let count = 0;
  let nextForced = 0;
  for (let worker = 0; worker < problem.workers; worker++) {
    const start = firstPair(problem, worker);
    const end = firstPair(problem, worker + 1);
    for (let pair = start; pair < end; pair++) {
      if (costs[pair] === NOT_ALLOWED) continue;
      const isForced = nextForced < forced.length && forced[nextForced] === pair;
      if (isForced) nextForced++;
      if (isForced || !keep || keep(pair, worker, list ? list.jobOfPair[pair] : pair - start))
        kept[count++] = pair;
    }
  }
  return kept.subarray(0, count);
}

export function isOneToOne({ min, max, forced }: Rules): boolean {
  for (let node = 0; node < max.length; node++) if (max[node] !== 1 || min[node] !== 0) return false;
  return forced.length === 0;
}

export function isPlainGrid(problem: Problem): boolean {
  return !problem.list && isOneToOne(problem);
}

/** The units that a plan gives each worker, then each job. */
export function loadsOf(table: Pairs, { pairs, units }: Plan): Float64Array {
  const loads = new Float64Array(table.workers + table.jobs);
  for (let index = 0; index < pairs.length; index++) {
    loads[workerOfPair(table, pairs[index])] += units[index];
    loads[table.workers + jobOfPair(table, pairs[index])] += units[index];
  }
  return loads;
}

export function planOfPairs(pairs: number[]): Plan {
  return { pairs, units: pairs.slice().fill(1) };
}
