/** Rows of worker, job and cost. */
import { indexes, NOT_ALLOWED } from "../../../core/problem";
import type { Task } from "../../../core/task";
import type { Name, Place, Side } from "../../types";
import { count, shorten } from "../../wording";
import { spell } from "../calendar";
import { readCell, textOf } from "../cell";
import { CostReader, pricesOf } from "../cost-reader";
import { joinHeadings, nameInRow } from "../names";
import type { Range } from "../range";
import type { Reading } from "../reading";
import { Roll } from "../roll";
import { toPairs } from "../sparse-pairs";
import type { Survey } from "../survey";
import type { CostTable, Edge, Label } from "../table";
import { withEveryJob } from "../unlisted";
import { isTotal, statisticsIn } from "../vocabulary";
import { ListLabels } from "./labels";
import { findSource, type Source } from "./source";

const ROWS_A_STEP = 2048;

/** Turns a row's worker or job into an index. */
interface Index {
  of(fields: readonly unknown[], row: number): number;
  edge(): Edge;
}

function byName(range: Range, side: Side, places: number[], column: number): Index {
  const roll = new Roll();
  const [field] = places;
  const add = (name: Name, row: number): number => roll.recall(name) ?? roll.add(name, { row, column });
  const of: Index["of"] =
    places.length === 1
      ? (fields, row) =>
          roll.recall(fields[field]) ?? add(range.nameAt(row, column, side, fields[field]), row)
      : side === "worker"
        ? (_, row) => add(nameInRow(range, row, places, side), row)
        : (_, row) => add(places.map((place) => spell(range.nameAt(row, place, side))).join(" "), row);
  return { of, edge: () => roll.edge };
}

function byNumber(range: Range, side: Side, field: number, column: number, size: number): Index {
  const of: Index["of"] = (fields, row) => {
    const raw = fields[field];
    const cell = typeof raw === "number" ? undefined : readCell(raw);
    const value = cell?.kind === "number" ? cell.value : raw;
    if (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= size) return value - 1;
    throw range.fault(
      { row, column },
      `but the first line gives ${count(size, side)}. Number each ${side} from 1 to ${size}, or mend that line.`,
    );
  };
  return { of, edge: () => ({ names: indexes(1, size + 1), named: false, placeOfName: () => undefined }) };
}

export function* readList(survey: Survey): Task<CostTable> {
  const { range, reading, top } = survey;
  const source = findSource(survey);
  const { fields, sizes, columnOf, cost: costField } = source;
  const [workerField, jobField] = [source.worker[0], source.job];
  const rows = withoutIgnoredJobs(reading, source);
  const workers = sizes
    ? byNumber(range, "worker", workerField, columnOf(workerField), sizes[0])
    : byName(range, "worker", source.worker, columnOf(workerField));
  const jobs = sizes
    ? byNumber(range, "job", jobField, columnOf(jobField), sizes[1])
    : byName(
        range,
        "job",
        source.day === undefined ? [jobField] : [source.day, jobField],
        columnOf(jobField),
      );

  const most = rows.length;
  const [rowOf, workerOf, jobOf] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
  const costs = new Float64Array(most);
  const placeOf = (entry: number): Place => ({ row: rowOf[entry], column: columnOf(costField ?? jobField) });
  const reader = new CostReader(
    reading,
    costs,
    placeOf,
    ({ row }) => (row === top ? { fix: 'If this row is headings, add "headers" to the mode.' } : undefined),
    (entry) => readCell(fields(rowOf[entry])[costField ?? jobField]),
  );
  let listed = 0;
  for (let index = 0; index < most; index++) {
    const row = rows[index];
    const cells = fields(row);
    if (isTotalRow(cells[workerField], cells[jobField])) {
      reading.decide("row", row, "summary", readCell(cells[workerField]));
      continue;
    }
    rowOf[listed] = row;
    workerOf[listed] = workers.of(cells, row);
    jobOf[listed] = jobs.of(cells, row);
    const cost = costField === undefined ? 0 : cells[costField];
    if (typeof cost === "number" && cost - cost === 0 && !reader.readsAll) costs[listed++] = cost;
    else reader.read(listed++, cost);
    if (index % ROWS_A_STEP === 0) yield index / most;
  }
  const cellNotes = reader.finish(listed);

  const [worker, job] = [workers.edge(), jobs.edge()];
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
    worker: { ...worker, ...margins.worker, heading: headingOf(workerField) },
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

function withoutIgnoredJobs(reading: Reading, { rows, fields, job, day }: Source): number[] {
  if (reading.steering.roles.length === 0) return rows;
  return rows.filter(
    (row) =>
      ![job, day].some((field) => field !== undefined && reading.ignores(readCell(fields(row)[field]))),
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

const isEmpty = (field: unknown): boolean =>
  (field ?? "") === "" || (typeof field === "string" && field.length < 3 && !/[\p{L}\d]/u.test(field));

/** "Total" with nothing beside it but a dash. The test for a short field comes first because it is quick. */
function isTotalRow(worker: unknown, job: unknown): boolean {
  return (isEmpty(job) && isSumHeading(worker)) || (isEmpty(worker) && isSumHeading(job));
}

function isSumHeading(field: unknown): boolean {
  const cell = readCell(field);
  return isTotal(cell) || statisticsIn(cell).includes("sum");
}
