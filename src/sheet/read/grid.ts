import type { Task } from "../../core/task";
import type { Place } from "../types";
import { copyFractions, copyPlain, startsWithFractions } from "./copy-row";
import { CostReader } from "./cost-reader";
import { edgeOf, findAxes } from "./grid-axes";
import { findFrame, type Frame } from "./grid-frame";
import { signOf, type Mode } from "./mode";
import { readPacked } from "./packed-grid";
import type { Range } from "./range";
import { titleNotes, type CostTable } from "./table";

const CELLS_A_STEP = 16_384;

export function* readGrid(range: Range, mode: Mode): Task<CostTable> {
  // Each of the three steps reads every name, and there may be a million.
  yield 0;
  const frame = findFrame(range, mode);
  yield 0;
  const [rows, columns] = findAxes(range, frame);
  yield 0;
  const [worker, job] = [edgeOf(range, rows), edgeOf(range, columns)];
  const [marginRow, marginColumn] = [rows.margin, columns.margin];
  if (marginColumn !== undefined)
    worker.margin = (index) => ({ row: rows.lines[index], column: marginColumn });
  if (marginRow !== undefined) job.margin = (index) => ({ row: marginRow, column: columns.lines[index] });

  const [workers, jobs] = [rows.lines.length, columns.lines.length];
  const placeOfPair = (pair: number): Place => ({
    row: rows.lines[Math.floor(pair / jobs)],
    column: columns.lines[pair % jobs],
  });
  const columnOfJob = new Int32Array(columns.lines);
  const packed = yield* readPacked(range, rows.lines, columnOfJob, signOf(mode));
  const costs = packed?.costs ?? new Float64Array(workers * jobs);
  let cellNotes: string[] = [];
  if (costs instanceof Float64Array) {
    const reader = new CostReader(range, costs, placeOfPair, (place) =>
      mode.headers === false ? "" : hint(range, frame, place),
    );
    cellNotes = yield* readCells(range, rows.lines, columnOfJob, reader);
  }

  const notes = [
    namesNote(range, frame),
    ...titleNotes(range, frame.top),
    ...rows.notes,
    ...columns.notes,
    ...cellNotes,
  ];
  return {
    range,
    layout: "grid",
    worker,
    job,
    pairs: { workers, jobs, costs },
    scale: packed?.scale,
    placeOfPair,
    notes,
    warnings: [],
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
    if (cells.length !== jobs || !startsWithFractions(cells) || !copyFractions(cells, costs, start)) {
      for (let job = 0; (job = copyPlain(cells, columns, job, costs, start)) < jobs; job++) {
        reader.read(start + job, cells.at(columns[job]));
      }
    }
    if (worker % rowsAStep === 0) yield worker / rows.length;
  }
  return reader.finish(costs.length);
}

function namesNote(range: Range, { top, left, jobNames, workerNames }: Frame): string {
  if (jobNames && workerNames) return `names in ${range.rowName(top)} and ${range.columnName(left)}`;
  if (jobNames) return `job names in ${range.rowName(top)}, workers numbered from 1`;
  if (workerNames) return `worker names in ${range.columnName(left)}, jobs numbered from 1`;
  return "no names, so workers and jobs are numbered from 1";
}

/** Text where a cost should be may mean that the layout was misjudged. */
function hint(range: Range, { top, left, jobNames, workerNames }: Frame, { row, column }: Place): string {
  const columns = range.usedColumns(top);
  const isWords = range.usedRows.slice(-2).every((other) => range.at(other, column).kind === "word");
  if (!workerNames && column === left)
    return ' If this column holds names, add "headers" or "worker names" to the mode.';
  if (isWords && column === columns[1])
    return ' A list has three columns, a grid one of names. Or add "choices" to the mode.';
  if (isWords && column > left) return " Names go in the first column, and notes outside the range.";
  return !jobNames && row === top
    ? ' If this row holds names, add "headers" or "job names" to the mode.'
    : "";
}
