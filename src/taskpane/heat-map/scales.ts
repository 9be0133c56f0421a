import type { Report } from "../../engine/api";

/** A pair's number on the map: Infinity if no plan can have it, and undefined if it is not known. */
export type Gap = (worker: number, job: number) => number | undefined;

const SAMPLED_PER_SIDE = 60;

/** Maps a potential to a share of its bar's track, which always takes in 0. */
export function barScale(values: Float64Array): (value: number) => number {
  const low = values.reduce((least, value) => Math.min(least, value), 0);
  const high = values.reduce((most, value) => Math.max(most, value), 0);
  return (value) => (high > low ? (value - low) / (high - low) : 0);
}

/** Maps a gap to heat, from 1 at no gap toward 0. It goes by the median, which an outlier cannot move. */
export function heatScale(report: Report, gapOf: Gap): (gap: number) => number {
  const stride = (length: number) => Math.ceil(length / SAMPLED_PER_SIDE);
  const workers = report.workers.names.length;
  const sample: number[] = [];
  for (let worker = 0; worker < workers; worker += stride(workers)) {
    const jobs = report.allowedJobs(worker);
    for (let index = 0; index < jobs.length; index += stride(jobs.length)) {
      const gap = gapOf(worker, jobs[index]) ?? 0;
      if (gap > 0 && gap < Infinity) sample.push(gap);
    }
  }
  const median = sample.sort((a, b) => a - b)[sample.length >> 1] ?? 1;
  return (gap) => 0.3 ** (Math.max(0, gap) / median);
}
