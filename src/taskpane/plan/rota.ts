/** A plan over several days, as people by days. */
import { format } from "numfmt";
import type { Report } from "../../engine/api";
import { groupBy } from "../../sheet/collections";
import type { PlannedPair } from "../../sheet/types";

export function isRota({ reading: { days }, repeat }: Report): boolean {
  return days !== undefined && days.names.length > 1 && !days.dayOfJob.includes(-1) && !repeat;
}

/** Short enough for a narrow column: "Mon 4" for a date. */
export function dayHeadings({ reading: { days } }: Report): string[] {
  return days!.names.map((name, day) => {
    const label = days!.labels[day];
    return typeof name === "number" && label !== String(name)
      ? format("ddd d", name)
      : label.replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*day$/i, "$1");
  });
}

/** Looks up a worker's pairs on a day. */
export function shiftFinder({
  pairs,
  reading: { days },
}: Report): (worker: number, day: number) => PlannedPair[] {
  const found = groupBy(pairs, ({ worker, job }) => `${worker} ${days!.dayOfJob[job]}`);
  return (worker, day) => found.get(`${worker} ${day}`) ?? [];
}
