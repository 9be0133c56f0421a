import type { Task } from "../../../core/task";
import type { Place } from "../../types";
import { listOf } from "../../wording";
import { copyFractions, copyPlain, startsWithFractions } from "../copy-row";
import { CostReader, pricesPlainCells } from "../cost-reader";
import { signOf } from "../mode";
import { readPacked } from "../packed-grid";
import type { Range } from "../range";
import { nameIn, type Reading } from "../reading";
import type { CostTable } from "../table";
import { TextCells } from "../text-cells";
import { findEdges } from "./edges";
import { findFrame } from "./frame";
import { hintAt } from "./hints";
import { findRoles } from "./roles";

const CELLS_A_STEP = 16_384;

export function* readGrid(reading: Reading): Task<CostTable> {
  const { range, mode } = reading;
  // Each of the two steps goes over every name, and there may be a million.
  yield 0;
  const frame = findFrame(reading);
  const roles = findRoles(reading, frame);
  const { rows, columns } = roles;
  yield 0;
  const { worker, job, labels } = findEdges(roles);
  reading.skipAbove(frame.top);

  const [workers, jobs] = [rows.lines.length, columns.lines.length];
  const placeOfPair = (pair: number): Place => ({
    row: rows.lines[Math.floor(pair / jobs)],
    column: columns.lines[pair % jobs],
  });
  const columnOfJob = new Int32Array(columns.lines);
  const texts = reading.steering.costs.length === 0 ? new TextCells() : undefined;
  const packed = pricesPlainCells(reading)
    ? undefined
    : yield* readPacked(range, rows.lines, columnOfJob, signOf(mode), texts);
  const costs = packed?.costs ?? new Float64Array(workers * jobs);
  let cellNotes = texts?.notes ?? [];
  if (costs instanceof Float64Array) {
    const reader = new CostReader(reading, costs, placeOfPair, (place) => hintAt(roles, frame, place));
    cellNotes = yield* readCells(range, rows.lines, columnOfJob, reader);
  }

  return {
    range,
    layout: "grid",
    worker,
    job,
    pairs: { workers, jobs, costs },
    scale: packed?.scale,
    placeOfPair,
    labels,
    roles: () =>
      reading.roles(
        [rows, columns].flatMap((axis) =>
          axis.lines.map((index) => {
            const place = axis.placeOfHeading?.(index);
            return { line: axis.kind, index, heading: place && nameIn(range.at(place.row, place.column)) };
          }),
        ),
      ),
    notes: [namesNote(reading), ...reading.notes(frame.top), ...cellNotes],
    warnings: reading.doubts,
  };
}

/** Fills the reader's costs, and returns its notes. */
function* readCells(range: Range, rows: number[], columns: Int32Array, reader: CostReader): Task<string[]> {
  const { costs } = reader;
  const jobs = columns.length;
  const rowsAStep = Math.ceil(CELLS_A_STEP / (jobs + 1));
  for (let worker = 0; worker < rows.length; worker++) {
    const cells = range.cells[rows[worker]];
    const start = worker * jobs;
    if (reader.readsAll) {
      columns.forEach((column, job) => reader.read(start + job, cells.at(column)));
    } else if (cells.length !== jobs || !startsWithFractions(cells) || !copyFractions(cells, costs, start)) {
      for (let job = 0; (job = copyPlain(cells, columns, job, costs, start)) < jobs; job++) {
        reader.read(start + job, cells.at(columns[job]));
      }
    }
    if (worker % rowsAStep === 0) yield worker / rows.length;
  }
  return reader.finish(costs.length);
}

function namesNote(reading: Reading): string {
  const [jobs, workers] = (["row", "column"] as const).map((line) =>
    reading.linesWith(line, "names").map(({ index }) => reading.range.lineName(line, index)),
  );
  if (jobs.length > 0 && workers.length > 0) return `names in ${listOf([...jobs, ...workers])}`;
  if (jobs.length > 0) return `job names in ${listOf(jobs)}, workers numbered from 1`;
  if (workers.length > 0) return `worker names in ${listOf(workers)}, jobs numbered from 1`;
  return "no names, so workers and jobs are numbered from 1";
}
