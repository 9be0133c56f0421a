import type { Runs } from "../constraints";
import type { Days } from "./days";
import type { Model } from "./model";
import { minus, valueOf, type Sum } from "./program";

/** Runs and breaks alike: one that begins after the first day must still be going on each of its next days. */
export function addShortestRun(model: Model, { kind, length, penalty }: Runs, days: Days): Sum[] {
  if (length <= 1) return [];
  const isRun = kind === "shortest run";
  const begins = isRun ? days.starts : days.stops;
  // `most − ended[day]` is 1 if the day is of the right sort, and otherwise 0.
  const [ended, most] = isRun ? [days.on.map(minus), 0] : [days.on, 1];

  if (penalty === undefined) {
    for (let day = 2; day < ended.length; day++)
      model.cap(most, false, ended[day], ...begins.slice(Math.max(1, day - length + 1), day + 1));
    return [];
  }
  return begins.flatMap((begin, day) => {
    const next = ended.slice(day + 1, day + length);
    if (day === 0 || next.length === 0 || begin.columns.length === 0) return [];
    const isShort = model.flag((point) =>
      next.some((end) => valueOf(begin, point) + valueOf(end, point) > most),
    );
    for (const end of next) model.atMost(most, begin, end, minus(isShort));
    return isShort;
  });
}
