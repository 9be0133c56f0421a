/** Where a table keeps its days: in a label, in its heading rows, or at the start of the jobs' names. */
import { spell } from "../../read/calendar";
import { keyOf } from "../../read/cell";
import type { Label } from "../../read/table";
import type { Name } from "../../types";
import { dayIn, type DayText } from "./day-text";

/** One job's day, and the rest of its name. */
export interface JobDay extends DayText {
  /** What tells two Mondays apart, such as "Week 2". */
  within: string;
}

const WEEK =
  /^(?:week|wk|w|woche|kw|semana|semaine|tuần|minggu|pekan)\s*\.?\s*(?:\d+|[a-z])$|^(?:week|w\/c)\b/i;

/** By job; undefined for a job without a day, or for a table without any. */
export function findJobDays(names: Name[], labels: Label[]): (JobDay | undefined)[] | undefined {
  const own = labels.filter((label) => label.of === "job");
  const headings = own.filter((label) => label.heading);
  const upper = headings.filter((label) => label.heading === "upper");
  const named = own.find((label) => keyOf(label.name) === "day");
  const dated = headings.filter(holdsDays);
  const day = named ?? dated.find(holdsDates) ?? dated.at(-1);

  if (day) {
    // Above the days there may be weeks, or shifts: Early over Mon to Sun, and then Late.
    const above = day.heading ? upper.slice(0, headings.indexOf(day)) : [];
    const weeks = own.filter(
      (label) => keyOf(label.name) === "week" || (above.includes(label) && isWeeks(label, day)),
    );
    const shifts = headings.filter(
      (label) => label !== day && !weeks.includes(label) && !dated.includes(label),
    );
    const date = own.find(holdsDates);
    return fromLabels(names, [day], holdsDates(day) ? [] : weeks, day.heading ? shifts : undefined, date);
  }
  const fromNames = fromJobNames(names);
  if (fromNames && (upper.length === 0 || fromNames.every(Boolean))) return fromNames;
  if (upper.length > 0) return fromLabels(names, upper, [], headings.slice(upper.length));
  const other = own.find(holdsDays);
  return other && fromLabels(names, [other], []);
}

const filled = ({ values }: Label): Name[] => [...new Set(values)].filter((value) => value !== undefined);

function holdsDays(label: Label): boolean {
  const values = filled(label);
  // A label such as Budget may well hold 40,000.
  const mayBeDates = label.heading || /dat|day|fecha|tag|jour|ngày|dia|día|hari|^$/i.test(label.name);
  const isDay = (value: Name): boolean =>
    typeof value === "number" ? Boolean(mayBeDates && dayIn(value)) : dayIn(value)?.rest === "";
  return values.length > 0 && values.every(isDay);
}

/** Dates that head whole weeks, over a row of weekdays, are not the days. */
function holdsDates(label: Label, _?: number, all: Label[] = []): boolean {
  if (!holdsDays(label) || !filled(label).every((value) => dayIn(value)?.dates.length)) return false;
  return all.filter(holdsDays).every((other) => {
    const both = label.values.map((value, job) => `${value} ${other.values[job]}`);
    return new Set(both).size === new Set(label.values).size;
  });
}

/** Bare numbers may count weeks, or the shifts of one day. */
function isWeeks(label: Label, day: Label): boolean {
  const { values } = label;
  const splitsADay = values.some(
    (value, job) => job > 0 && value !== values[job - 1] && day.values[job] === day.values[job - 1],
  );
  return filled(label).every(
    (value) =>
      WEEK.test(spell(value)) || dayIn(value)?.dates.length || (Number.isInteger(value) && !splitsADay),
  );
}

function fromLabels(
  names: Name[],
  days: Label[],
  weeks: Label[],
  shifts?: Label[],
  date?: Label,
): (JobDay | undefined)[] {
  const joined = (labels: Label[], job: number): string =>
    labels
      .flatMap(({ values }) => values[job] ?? [])
      .map(spell)
      .join(" ");
  return names.map((jobName, job) => {
    const value = days.length === 1 ? days[0].values[job] : joined(days, job) || undefined;
    if (value === undefined) return undefined;
    const read = dayIn(value);
    const whole = typeof value === "number" && read ? read : { ...read, name: value, rest: "" };
    const beside = date?.values[job];
    const dates = (beside === undefined ? read : dayIn(beside))?.dates ?? [];
    const rest = shifts ? [joined(shifts, job), whole.rest].join(" ").trim() : restOf(jobName, whole.name);
    return { ...whole, dates, rest, within: joined(weeks, job) };
  });
}

function restOf(jobName: Name, day: Name): string {
  const [text, start] = [spell(jobName), spell(day)];
  return keyOf(`${text} `).startsWith(`${keyOf(start)} `) ? text.slice(start.length).trim() : text;
}

function fromJobNames(names: Name[]): (JobDay | undefined)[] | undefined {
  // Most tables have no days, and some have a million jobs.
  if (!names.slice(0, 20).some(dayIn)) return undefined;
  const days = names.map(dayIn);
  const found = days.filter((day) => day !== undefined);
  // Short forms such as T2 and So are weekdays only if nothing else is among them.
  const isPlain = ({ name }: DayText): boolean => String(name).length > 2;
  if (found.length < days.length && !(2 * found.length > days.length && found.every(isPlain)))
    return undefined;
  return days.map((day) => day && { ...day, within: "" });
}
