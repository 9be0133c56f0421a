/** Rows of worker, job and cost. */
import { NOT_ALLOWED } from "../../../core/problem";
import type { Task } from "../../../core/task";
import type { Place } from "../../types";
import { count, shorten } from "../../wording";
import { readCell, textOf } from "../cell";
import { CostReader, pricesOf } from "../cost-reader";
import { joinHeadings } from "../names";
import type { Range } from "../range";
import type { Reading } from "../reading";
import { toPairs } from "../sparse-pairs";
import type { Survey } from "../survey";
import type { CostTable, Edge, Label } from "../table";
import { withEveryJob } from "../unlisted";
import { ListEntries } from "./entries";
import { ListLabels } from "./labels";
import { columnOf, fieldsIn, findSource, type Source } from "./source";

const ROWS_A_STEP = 2048;

export function* readList(survey: Survey): Task<CostTable> {
  const { range, reading, top } = survey;
  const source = findSource(survey);
  const { sizes, cost: costField, job: jobField } = source;
  const fields = (row: number): readonly unknown[] => fieldsIn(range, row, source.textColumn);
  const rows = withoutIgnoredJobs(reading, source);
  const read = new ListEntries(reading, source, rows);
  const { rowOf, workerOf, jobOf } = read;
  const costs = new Float64Array(rows.length);
  const placeOf = (entry: number): Place => ({
    row: rowOf[entry],
    column: columnOf(source, costField ?? jobField),
  });
  const reader = new CostReader(
    reading,
    costs,
    placeOf,
    ({ row }) => (row === top ? { fix: 'If this row is headings, add "headers" to the mode.' } : undefined),
    (entry) => readCell(fields(rowOf[entry])[costField ?? jobField]),
  );
  for (let from = 0; from < rows.length; from += ROWS_A_STEP) {
    read.add(from, Math.min(from + ROWS_A_STEP, rows.length), reader);
    yield from / rows.length;
  }
  const listed = read.size;
  const cellNotes = reader.finish(listed);

  const [worker, job] = [read.workers.edge, read.jobs.edge];
  const entries = {
    workers: worker.names.length,
    jobs: job.names.length,
    workerOf,
    jobOf: jobOf.subarray(0, listed),
    costs,
  };
  const blank = pricesOf(reading).get("") ?? NOT_ALLOWED;
  const unlisted =
    blank === NOT_ALLOWED ? [] : worker.names.map((_, index) => ({ worker: index, cost: blank }));
  let repeats = 0;
  const { pairs, entryOfPair } = toPairs(withEveryJob(entries, unlisted), (entry, first) => {
    if (entry >= listed) return;
    repeats++;
    if (costs[entry] === costs[first]) return;
    const pair = [worker.names[workerOf[entry]], job.names[jobOf[entry]]].map((name) =>
      shorten(String(name)),
    );
    const error = range.fault(
      placeOf(entry),
      `but ${range.rowName(rowOf[first])} gives ${pair.join(" and ")} another cost. Keep one of the two rows.`,
    );
    error.cells.push(...range.addressesOf(placeOf(first)));
    throw error;
  });

  const labels = new ListLabels(reading, source.further, {
    rows: rowOf.subarray(0, listed),
    worker: workerOf,
    job: jobOf,
    entryOfPair,
  });
  const margins = labels.takeRoles(top);
  const headings = nameJobs(survey, source, job);
  const headingOf = (field: number): string | undefined =>
    (source.isHeaded && textOf(readCell(fields(top)[field]))) || undefined;
  reading.skipAbove(top);
  return {
    range,
    layout: "list",
    worker: { ...worker, ...margins.worker, heading: headingOf(source.worker[0]) },
    job: { ...job, ...margins.job, heading: source.day === undefined ? headingOf(jobField) : undefined },
    pairs,
    placeOfPair: (pair) =>
      entryOfPair[pair] < listed
        ? placeOf(entryOfPair[pair])
        : placeOf(workerOf.indexOf(Math.floor((entryOfPair[pair] - listed) / entries.jobs))),
    labels: () => [...headings, ...labels.all()],
    roles: () => reading.roles([]),
    notes: [
      costField === undefined
        ? "a list of the allowed pairs, each at cost 0"
        : "a list of worker, job and cost",
      ...(sizes ? [`${range.rowName(top)} gives the numbers of workers and jobs`] : []),
      ...(source.isHeaded ? [`headings in ${range.rowName(top)}`] : []),
      ...columnNotes(range, source),
      ...reading.notes(top),
      ...cellNotes,
      ...(repeats > 0 ? [`${count(repeats, "repeated row")} counted once`] : []),
    ],
    warnings: reading.doubts,
  };
}

function withoutIgnoredJobs(reading: Reading, { rows, textColumn, job, day }: Source): number[] {
  if (reading.steering.roles.length === 0) return rows;
  return rows.filter(
    (row) =>
      ![job, day].some(
        (field) =>
          field !== undefined && reading.ignores(readCell(fieldsIn(reading.range, row, textColumn)[field])),
      ),
  );
}

/** With a column of days, names the jobs as a grid's heading rows would, and returns those as labels. */
function nameJobs({ range, top }: Survey, source: Source, job: Edge): Label[] {
  if (source.day === undefined) return [];
  const rows = job.names.map((_, index) => (job.placeOfName(index) as Place).row);
  const [upper, lowest] = [source.day, source.job].map((column) => ({
    name: source.isHeaded ? textOf(range.at(top, column)) : "",
    values: rows.map((row) => range.nameAt(row, column, "job")),
  }));
  job.names = joinHeadings([upper.values], lowest.values);
  return [
    { ...upper, of: "job", heading: "upper" },
    { ...lowest, of: "job", heading: "lowest" },
  ];
}

/** Nothing for the usual three columns. */
function columnNotes(range: Range, { worker, job, day, cost, further }: Source): string[] {
  if (further.length === 0 && day === undefined && worker[0] < job && job < (cost ?? Infinity)) return [];
  const where = (columns: (number | undefined)[]): string =>
    columns.flatMap((column) => (column === undefined ? [] : range.columnName(column))).join(" and ");
  return [
    `workers in ${where(worker)}, jobs in ${where([day, job])}${cost === undefined ? "" : `, costs in ${where([cost])}`}`,
  ];
}
