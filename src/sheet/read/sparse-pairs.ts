/** The rows of a list, or the cells of choices, to sparse pairs in reading order. */
import type { Pairs } from "../../core/problem";

/** There are as many entries as `jobOf` is long; the other two may be longer. */
export interface Entries {
  workers: number;
  jobs: number;
  workerOf: Int32Array;
  jobOf: Int32Array;
  costs: Float64Array;
}

/** Of the entries for one pair the first stays; `repeated` hears of the others. The pairs take over `costs`. */
export function toPairs(
  { workers, jobs, workerOf, jobOf, costs }: Entries,
  repeated: (entry: number, first: number) => void,
): { pairs: Pairs; entryOfPair: Int32Array } {
  const order = countUp(new Int32Array(jobOf.length));
  const spare = new Int32Array(jobOf.length);
  sortBy(jobOf, jobs, order, spare);
  sortBy(workerOf, workers, spare, order);

  const firstOfWorker = new Int32Array(workers + 1);
  const count = dropRepeats(order, workerOf, jobOf, firstOfWorker, repeated);
  // Repeats are left at the end of `order`, so it still takes each entry once.
  spare.set(order);
  rearrange(costs, spare);
  for (let pair = 0; pair < count; pair++) spare[pair] = jobOf[order[pair]];
  const list = { firstOfWorker: addUp(firstOfWorker), jobOfPair: spare.subarray(0, count) };
  return {
    pairs: { workers, jobs, costs: costs.subarray(0, count), list },
    entryOfPair: order.subarray(0, count),
  };
}

/** Puts the costs in this order, cycle by cycle, with no second array. It uses up `order`. */
function rearrange(costs: Float64Array, order: Int32Array): void {
  for (let start = 0; start < order.length; start++) {
    if (order[start] === start) continue;
    const first = costs[start];
    let at = start;
    for (let from = order[at]; from !== start; from = order[at]) {
      costs[at] = costs[from];
      order[at] = at;
      at = from;
    }
    costs[at] = first;
    order[at] = at;
  }
}

function countUp(numbers: Int32Array): Int32Array {
  for (let index = 0; index < numbers.length; index++) numbers[index] = index;
  return numbers;
}

function addUp(counts: Int32Array): Int32Array {
  for (let index = 1; index < counts.length; index++) counts[index] += counts[index - 1];
  return counts;
}

/** A counting sort: stable, and linear in the entries. */
function sortBy(keys: Int32Array, keyCount: number, entries: Int32Array, sorted: Int32Array): void {
  const next = new Int32Array(keyCount + 1);
  for (let entry = 0; entry < entries.length; entry++) next[keys[entry] + 1]++;
  addUp(next);
  for (let index = 0; index < entries.length; index++) sorted[next[keys[entries[index]]]++] = entries[index];
}

/** Returns how many entries stay, and counts each worker's one place further on in `counts`. */
function dropRepeats(
  order: Int32Array,
  workerOf: Int32Array,
  jobOf: Int32Array,
  counts: Int32Array,
  repeated: (entry: number, first: number) => void,
): number {
  let kept = 0;
  for (let index = 0, last = 0; index < order.length; index++) {
    const entry = order[index];
    if (kept > 0 && jobOf[last] === jobOf[entry] && workerOf[last] === workerOf[entry]) {
      repeated(entry, last);
    } else {
      order[index] = order[kept];
      order[kept++] = last = entry;
      counts[workerOf[entry] + 1]++;
    }
  }
  return kept;
}
