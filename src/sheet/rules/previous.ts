/** The plan to keep to: rows of worker and job, or a roster with a column a day. */
import { indexes } from "../../core/problem";
import { SheetError } from "../errors";
import { spell } from "../read/calendar";
import { keyOf, textOf } from "../read/cell";
import type { Range } from "../read/range";
import type { Name, Pair, Side } from "../types";
import { dayIn, weekdayNamed } from "./labels/day-text";
import type { Days } from "./labels/days";
import type { Roster } from "./roster";

export const NO_DAY = "Other";
const OWN_ROWS = /^\((?:unfilled(?:: \d+)?|penalties|not proven best)\)$/;
const MOST_TITLES = 3;

export interface Previous {
  /** Without repeats. Some may no longer be allowed. */
  pairs: Pair[];
  /** The names that the costs no longer have. */
  passedOver: Record<Side, Name[]>;
}

/** A job that a cell names, or the name if the costs have no such job. */
type Found = { job: number } | { name: Name };
type ColumnReader = (row: number) => Found[];

export function readPrevious(range: Range, rosters: Record<Side, Roster>, days?: Days): Previous | undefined {
  const [left, ...columns] = range.usedColumns();
  if (left === undefined) return undefined;
  const isWorker = (row: number): boolean => isKnown(range, row, left, rosters.worker);
  const isHeading = (row: number): boolean => {
    const filled = columns.filter((column) => !range.isBlank(row, column));
    const corner = keyOf(textOf(range.at(row, left)));
    const isCorner =
      range.isBlank(row, left) ||
      ["worker", "name", keyOf(rosters.worker.edge.heading ?? "worker")].includes(corner);
    const isDay = (column: number): boolean => isDayHeading(range.nameAt(row, column, "job"), days);
    return !isWorker(row) && filled.length > 0 && (isCorner || (filled.length > 1 && filled.every(isDay)));
  };
  const firstWorker = range.usedRows.findIndex(isWorker);
  const top = range.usedRows.slice(0, firstWorker < 0 ? MOST_TITLES : firstWorker).find(isHeading);
  const readers =
    top === undefined
      ? plainColumns(range, columns, rosters.job)
      : headedColumns(range, top, columns, rosters.job, days);

  const pairs = new Map<string, Pair>();
  let entries = 0;
  const passedOver = { worker: new Set<Name>(), job: new Set<Name>() };
  for (const row of range.usedRows) {
    if ((top !== undefined && row <= top) || (!isWorker(row) && OWN_ROWS.test(textOf(range.at(row, left)))))
      continue;
    const found = readers.flatMap((read) => read(row));
    entries += found.length;
    if (found.length === 0) continue;
    const worker = rosters.worker.find(range, { row, column: left });
    if (worker === undefined) passedOver.worker.add(range.nameAt(row, left, "worker"));
    for (const one of found) {
      if ("name" in one) passedOver.job.add(one.name);
      else if (worker !== undefined) pairs.set(`${worker} ${one.job}`, { worker, job: one.job });
    }
  }
  // Passing over everything would look like a plan that needed no change.
  if (columns.length === 0 || (pairs.size === 0 && entries > 1))
    throw new SheetError(
      "previous has no pair of a worker and a job that the costs have. Paste the result of ASSIGN.SOLVE or ASSIGN.BYWORKER there as values, with its heading row.",
    );
  return {
    pairs: [...pairs.values()],
    passedOver: { worker: [...passedOver.worker], job: [...passedOver.job] },
  };
}

function isKnown(range: Range, row: number, column: number, roster: Roster): boolean {
  const cell = range.at(row, column);
  return "name" in cell && roster.has(cell.name);
}

const sameName = (a: Name, b: Name): boolean => keyOf(spell(a)) === keyOf(spell(b));

function daysNamed(name: Name, days?: Days): number[] {
  const all = days?.days ?? [];
  const weekday = weekdayNamed(String(name));
  return indexes(0, all.length).filter((index) => {
    const day = all[index];
    const isSameWeekday = weekday !== undefined && weekday === weekdayNamed(String(day.name));
    return isSameWeekday || [day.name, day.ownName, day.label].some((one) => sameName(one, name));
  });
}

function isDayHeading(name: Name, days?: Days): boolean {
  return days !== undefined && (daysNamed(name, days).length > 0 || dayIn(name)?.rest === "");
}

function jobColumn(range: Range, column: number, jobs: Roster): ColumnReader {
  return (row) => {
    if (range.isBlank(row, column) || textOf(range.at(row, column)) === "(unassigned)") return [];
    const name = range.nameAt(row, column, "job");
    if (jobs.indexesOf(name).length > 1 && dayIn(name))
      throw range.fault(
        { row, column },
        "but several days have that name. Paste the result of ASSIGN.BYWORKER instead, which keeps them apart.",
      );
    const job = jobs.find(range, { row, column });
    return [job === undefined ? { name } : { job }];
  };
}

/** Without headings, a further column holds jobs only if it is text, and costs otherwise. */
function plainColumns(range: Range, columns: number[], jobs: Roster): ColumnReader[] {
  const holdsJobs = (column: number): boolean =>
    range.usedRows.some((row) => range.at(row, column).kind === "word" && isKnown(range, row, column, jobs));
  return columns
    .filter((column, index) => index === 0 || holdsJobs(column))
    .map((column) => jobColumn(range, column, jobs));
}

function headedColumns(range: Range, top: number, all: number[], jobs: Roster, days?: Days): ColumnReader[] {
  const columns = all.filter((column) => !range.isBlank(top, column));
  const headings = columns.map((column) => range.nameAt(top, column, "job"));
  const isWide =
    headings.some((heading) => isDayHeading(heading, days)) ||
    (!sameName(headings[0], "Job") && headings.every((heading) => jobs.has(heading)));
  if (!isWide)
    return columns
      .filter((_, index) => sameName(headings[index], headings[0]))
      .map((column) => jobColumn(range, column, jobs));

  return columns.map((column, index) => {
    const heading = headings[index];
    // The second Mon is the second Monday.
    const earlier = headings.slice(0, index).filter((other) => sameName(other, heading)).length;
    const day = daysNamed(heading, days)[earlier] ?? (heading === NO_DAY ? -1 : undefined);
    const within =
      days && day !== undefined
        ? indexes(0, jobs.size).filter((job) => days.dayOfJob[job] === day)
        : jobs.indexesOf(heading).slice(earlier, earlier + 1);
    return (row) => rosterCell(range, row, column, heading, within, (job) => days?.shiftOfJob[job] ?? "");
  });
}

/** A tick, or shifts joined by commas. A shift's own name may hold a comma, so the longest that fits is taken. */
function rosterCell(
  range: Range,
  row: number,
  column: number,
  heading: Name,
  jobs: number[],
  shiftOf: (job: number) => string,
): Found[] {
  const cell = range.at(row, column);
  if (cell.kind === "blank") return [];
  const parts = spell(range.nameAt(row, column, "job")).split(",");
  const left = new Set(jobs);
  const found: Found[] = [];
  for (let from = 0, to = parts.length; from < parts.length;) {
    const text = parts.slice(from, to).join(",").trim();
    const isTick = /^(?:✓|1|yes|true)$/i.test(text);
    const job =
      [...left].find((one) => sameName(shiftOf(one), text)) ??
      [...left].find((one) => isTick && (shiftOf(one) === "" || jobs.length === 1));
    if (job === undefined && to > from + 1) {
      to--;
      continue;
    }
    if (job !== undefined) found.push({ job });
    else if (cell.kind !== "no" && text !== "0")
      found.push({ name: isTick ? heading : `${spell(heading)} ${text}` });
    if (job !== undefined) left.delete(job);
    [from, to] = [to, parts.length];
  }
  return found;
}
