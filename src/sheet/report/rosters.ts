/** The plan as it is handed to staff, by worker or by job, with no costs. */
import { indexes, NONE } from "../../core/problem";
import { groupBy } from "../collections";
import type { Model } from "../model";
import { spell } from "../read/calendar";
import { keyOf } from "../read/cell";
import type { Days } from "../rules/labels/days";
import { NO_DAY } from "../rules/previous";
import { checkResultSize } from "../size";
import type { Name, Pair, Table } from "../types";
import { SheetError } from "../errors";

const TOO_LARGE = "ASSIGN.SOLVE lists only the chosen pairs.";
const LONGEST_TEXT = 32_767;

const longest = (lists: Iterable<unknown[]>): number =>
  [...lists].reduce((most, { length }) => Math.max(most, length), 0);

/** One name keeps its type. */
function joined(names: Name[]): Name {
  if (names.length === 1) return names[0];
  const text = names.map(spell).join(", ");
  if (text.length > LONGEST_TEXT)
    throw new SheetError(`One shift has more names than a cell can hold. ${TOO_LARGE}`);
  return text;
}

/** A row for each heading, and a column for each day; jobs without a day share a last one. */
function byDay(
  corner: string,
  headings: Name[],
  { days, dayOfJob }: Days,
  pairs: Pair[],
  rowOf: (pair: Pair) => number,
  nameOf: (pair: Pair) => Name,
): Table {
  const columns = [...indexes(0, days.length), ...(dayOfJob.includes(NONE) ? [NONE] : [])];
  checkResultSize(headings.length + 2, columns.length + 1, TOO_LARGE);
  const cells = groupBy(pairs, (pair) => `${rowOf(pair)} ${dayOfJob[pair.job]}`);
  return [
    [corner, ...columns.map((day) => days[day]?.name ?? NO_DAY)],
    ...headings.map((heading, row) => [
      heading,
      ...columns.map((day) => joined((cells.get(`${row} ${day}`) ?? []).map(nameOf))),
    ]),
  ];
}

export function byWorkerTable(model: Model, pairs: Pair[]): Table {
  const [workers, jobs] = [model.worker.edge.names, model.job.edge.names];
  const { days } = model.facets();
  if (days)
    return byDay(
      "Worker",
      workers,
      days,
      pairs,
      ({ worker }) => worker,
      ({ job }) => days.shiftOfJob[job] || "✓",
    );
  const own = groupBy(pairs, ({ worker }) => worker);
  const columns = indexes(0, Math.max(1, longest(own.values())));
  checkResultSize(workers.length + 2, columns.length + 1, TOO_LARGE);
  return [
    ["Worker", ...columns.map(() => "Job")],
    ...workers.map((name, worker) => [
      name,
      ...columns.map((index) => jobs[own.get(worker)?.[index]?.job ?? NONE] ?? ""),
    ]),
  ];
}

export function byJobTable(model: Model, pairs: Pair[]): Table {
  const [workers, jobs] = [model.worker.edge.names, model.job.edge.names];
  const { days } = model.facets();
  if (days?.shiftOfJob.some((shift, job) => shift !== "" && days.dayOfJob[job] !== NONE)) {
    const shifts = [...groupBy(days.shiftOfJob.keys(), (job) => keyOf(days.shiftOfJob[job])).values()];
    const rowOfJob = new Map(shifts.flatMap((same, row) => same.map((job) => [job, row])));
    const headings = shifts.map(([job]) => days.shiftOfJob[job] || "All day");
    return byDay(
      "Shift",
      headings,
      days,
      pairs,
      ({ job }) => rowOfJob.get(job) as number,
      ({ worker }) => workers[worker],
    );
  }
  const own = groupBy(pairs, ({ job }) => job);
  const rows = indexes(0, longest(own.values()));
  checkResultSize(rows.length + 2, jobs.length, TOO_LARGE);
  if (jobs.length === 0) return [[""]];
  return [
    [...jobs],
    ...rows.map((index) => jobs.map((_, job) => workers[own.get(job)?.[index]?.worker ?? NONE] ?? "")),
  ];
}
