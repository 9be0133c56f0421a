/** A table's days, and how they follow each other. */
import { indexes, NONE } from "../../../core/problem";
import { spell } from "../../read/calendar";
import { keyOf } from "../../read/cell";
import type { Label } from "../../read/table";
import type { Layout, Name } from "../../types";
import { withDayNumbers } from "./day-numbers";
import { findJobDays, type JobDay } from "./day-source";
import { isOnCalendar, serialOf, dateLabel, weekdayOfSerial } from "./day-text";

export interface Day {
  /** As the table heads it: a date stays a serial number. */
  name: Name;
  /** The same, but with its week where several days share a name. */
  ownName: Name;
  /** As a sentence gives it. */
  label: string;
  /** Days from the first. */
  position: number;
  /** 0 for Monday. Both are absent if the days are neither dates nor weekdays. */
  weekday?: number;
  week?: number;
}

export interface Days {
  /** In their order. */
  days: Day[];
  /** NONE for a job without a day. */
  dayOfJob: number[];
  /** "" where the job is the whole day. */
  shiftOfJob: string[];
}

export function findDays(names: Name[], labels: Label[], layout: Layout): Days | undefined {
  const found = findJobDays(names, labels);
  if (!found?.some(Boolean)) return undefined;
  const jobDays = withDayNumbers(found);
  const { firsts, indexOfJob } = tellApart(jobDays);
  const serials = serialsOf(firsts);
  const hasYears = firsts.every(({ dates }) => dates[0]?.[0]);
  const weekdays = firsts.map((day, index) =>
    serials && hasYears ? weekdayOfSerial(serials[index]) : day.weekday,
  );
  const byWeek = weekdays.every((weekday) => weekday !== undefined) ? weekdays : undefined;
  const numbers = firsts.map(({ position }) => position);
  const counted = numbers.every((position) => position !== undefined) ? numbers : undefined;
  const positions =
    serials ?? counted ?? (byWeek ? followWeekdays(byWeek, layout) : indexes(0, firsts.length));

  const order = indexes(0, firsts.length).sort((a, b) => positions[a] - positions[b]);
  const isRepeated = new Set(firsts.map(({ name }) => keyOf(name))).size < firsts.length;
  const days = order.map((index): Day => {
    const { name, within } = firsts[index];
    const position = positions[index] - positions[order[0]];
    const week = byWeek && Math.floor((position + byWeek[order[0]]) / 7);
    const ownName = isRepeated
      ? `${within || (week === undefined ? `Day ${position + 1}` : `Week ${week + 1}`)} ${spell(name)}`
      : name;
    const label = typeof ownName === "number" && serials ? dateLabel(ownName) : spell(ownName);
    return { name, ownName, label, position, weekday: byWeek?.[index], week };
  });
  const placeOf: number[] = [];
  order.forEach((index, place) => (placeOf[index] = place));
  return {
    days,
    dayOfJob: indexOfJob.map((index) => placeOf[index] ?? NONE),
    shiftOfJob: jobDays.map((day, job) => day?.rest ?? spell(names[job])),
  };
}

/** A day without a date that comes again, with a shift that it has had, is a later one: Mon, or T for Thursday. */
function tellApart(jobDays: (JobDay | undefined)[]): { firsts: JobDay[]; indexOfJob: number[] } {
  const keys = jobDays.map(
    (day) => day && [day.within, keyOf(day.name), day.dates[0] ?? day.position].join("\n"),
  );
  const indexOfKey = new Map<string, number>();
  const firsts: JobDay[] = [];
  const indexOfJob = jobDays.map(() => NONE);
  const seen = new Set<string>();
  for (let start = 0, end = 1, round = 0; start < jobDays.length; start = end++) {
    const day = jobDays[start];
    if (!day) continue;
    // Saturday and Sunday are both S.
    const startsAgain = (job: number): boolean =>
      /^\p{L}$/u.test(String(day.name)) && jobDays[job]?.rest === day.rest;
    while (end < keys.length && keys[end] === keys[start] && !startsAgain(end)) end++;
    const shifts = indexes(start, end).map((job) => `${keys[job]}\n${keyOf(jobDays[job]?.rest ?? "")}`);
    const isBare = day.dates.length === 0 && day.position === undefined && day.within === "";
    if (isBare && shifts.some((shift) => seen.has(shift))) {
      round++;
      seen.clear();
    }
    for (const shift of shifts) seen.add(shift);
    const key = `${round}\n${keys[start]}`;
    if (!indexOfKey.has(key)) indexOfKey.set(key, firsts.push(day) - 1);
    indexOfJob.fill(indexOfKey.get(key) as number, start, end);
  }
  return { firsts, indexOfJob };
}

/** Of day/month and month/day, the reading in which the days lie closest together. */
function serialsOf(days: JobDay[]): number[] | undefined {
  const spanOf = (serials: number[]): number => Math.max(...serials) - Math.min(...serials);
  const [serials] = [0, -1]
    .map((reading) => days.map(({ dates }) => dates.at(reading)))
    .filter((dates) => dates.every((date) => date && isOnCalendar(date)))
    .map((dates) => withYears(dates as JobDay["dates"]).map(serialOf))
    .sort((a, b) => spanOf(a) - spanOf(b));
  return serials && new Set(serials).size === serials.length ? serials : undefined;
}

/** Dates without a year may run over its end, or hold a leap day. */
function withYears(dates: JobDay["dates"]): JobDay["dates"] {
  const year = dates.some(([, month, day]) => month === 2 && day === 29) ? 2004 : 2002;
  const runsOver = dates.some(([, month]) => month === 12) && dates.some(([, month]) => month === 1);
  return dates.map(([own, month, day]) => [own || (runsOver && month > 6 ? year - 1 : year), month, day]);
}

function followWeekdays(weekdays: number[], layout: Layout): number[] {
  const positions = [0];
  for (let day = 1; day < weekdays.length; day++)
    positions.push(positions[day - 1] + ((weekdays[day] - weekdays[day - 1] + 7) % 7 || 7));
  // In a list or choices the order is only that of first appearance.
  const isOneWeek = layout !== "grid" && new Set(weekdays).size === weekdays.length;
  const fromMonday = Math.max(...weekdays) - Math.min(...weekdays);
  return isOneWeek && (positions.at(-1) as number) > fromMonday ? weekdays : positions;
}
