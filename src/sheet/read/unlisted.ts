/** A list or choices gain pairs that no row gives, where `Cost of` a blank or an "Any" allows them. */
import { SheetError } from "../errors";
import { MOST_CELLS } from "../size";
import { figure } from "../wording";
import type { Entries } from "./sparse-pairs";

/** Appends an entry for every job, for each of these workers. An earlier entry for the same pair wins. */
export function withEveryJob(entries: Entries, open: { worker: number; cost: number }[]): Entries {
  if (open.length === 0) return entries;
  const { jobs } = entries;
  const listed = entries.jobOf.length;
  const size = listed + open.length * jobs;
  if (size > 2 * MOST_CELLS)
    throw new SheetError(
      `Allowing every job makes ${figure(size)} pairs, and the limit is ${figure(2 * MOST_CELLS)}. Allow fewer of them.`,
    );
  const [workerOf, jobOf, costs] = [new Int32Array(size), new Int32Array(size), new Float64Array(size)];
  workerOf.set(entries.workerOf.subarray(0, listed));
  jobOf.set(entries.jobOf);
  costs.set(entries.costs.subarray(0, listed));
  for (const [order, { worker, cost }] of open.entries()) {
    const start = listed + order * jobs;
    workerOf.fill(worker, start, start + jobs);
    costs.fill(cost, start, start + jobs);
    for (let job = 0; job < jobs; job++) jobOf[start + job] = job;
  }
  return { workers: entries.workers, jobs, workerOf, jobOf, costs };
}
