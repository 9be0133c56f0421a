/** Rows of worker, job and cost. */
import { indexes } from "../../core/problem";
import type { Task } from "../../core/task";
import { SHEET_ROWS } from "../address";
import { SheetError } from "../errors";
import type { Name, Place } from "../types";
import { count, figure, shorten } from "../wording";
import { readCell, textOf, type Cell } from "./cell";
import { CostReader } from "./cost-reader";
import { MOST_TITLE_ROWS } from "./grid-frame";
import type { Mode } from "./mode";
import type { Range } from "./range";
import { keysIn, Roll, rowsAfterTitles, toPairs } from "./records";
import { titleNotes, type CostTable, type Edge } from "./table";
import { isCornerLabel, isCostHeading, isNameHeading, isPlaceholder, isTotal } from "./vocabulary";

/** A list's rows, whether each has three cells or is one line of a text file. */
interface Source {
  rows: number[];
  columns: number[];
  fields(row: number): readonly unknown[];
}

const ROWS_A_STEP = 2048;

/** Whether a single column holds the lines of a text file. "1 200 300" alone could be a number. */
export function isTextFile(range: Range): boolean {
  const [column, ...others] = range.usedColumns();
  if (others.length > 0) return false;
  const cells = range.usedRows.slice(0, MOST_TITLE_ROWS).map((row) => range.at(row, column));
  const matches = (pattern: RegExp) => (cell: Cell) => pattern.test(textOf(cell));
  const areLines = cells.length > 1 && cells.slice(1).every(matches(/^\S+\s+\S+\s+[-\d.,]+$/));
  if (areLines) return cells.some((cell) => cell.kind === "word") || matches(/^\d+\s+\d+$/)(cells[0]);
  return cells.filter((cell) => cell.kind === "word").some(matches(/^\d+\s+\d+\s+\S+$/));
}

function sourceOf(range: Range): Source {
  const rows = rowsAfterTitles(range);
  const columns = range.usedColumns(rows[0]);
  if (columns.length === 1) return textFile(range, columns[0]);
  if (columns.length > 3) {
    const place = {
      row: rows.find((row) => range.at(row, columns[3]).kind !== "blank") ?? 0,
      column: columns[3],
    };
    throw range.fault(place, "in a fourth column. Select only the list's three: worker, job and cost.");
  }
  // The costs may all be blank.
  if (columns.length === 2) columns.push(columns[1] + 1);
  if (columns[2] === range.width) {
    throw new SheetError(
      "A list has three columns: worker, job and cost. Add the costs, or yes for each allowed pair.",
    );
  }
  return { rows, columns, fields: (row) => columns.map((column) => range.raw(row, column)) };
}

function textFile(range: Range, column: number): Source {
  const split = (row: number): Name[] => {
    const text = textOf(range.at(row, column));
    const parts = text.split(/[\t;]/.test(text) ? /\s*[\t;]\s*/ : /\s/.test(text) ? /,?\s+/ : ",");
    return parts.map((part) => (/^(?:0|[1-9]\d{0,14})$/.test(part) ? Number(part) : part));
  };
  const rows = range.usedRows;
  const fields = (row: number): Name[] => {
    const parts = split(row);
    if (parts.length === 3 || (parts.length === 2 && row === rows[0])) return parts;
    throw range.fault(
      { row, column },
      'which is not a line of a list. Write worker, job and cost, as in "1 2 40".',
    );
  };
  return { rows, columns: [column, column, column], fields };
}

/** The numbers of workers and jobs, if the first line is `m n`. */
function sizesIn(range: Range, { rows, columns, fields }: Source): number[] | undefined {
  const [workers, jobs, cost] = [0, 1, 2].map((index) => readCell(fields(rows[0])[index]));
  if (workers.kind !== "number" || jobs.kind !== "number" || cost.kind !== "blank") return undefined;
  const sizes = [workers.value, jobs.value];
  const bad = sizes.findIndex((size) => !Number.isInteger(size) || size < 0 || size >= SHEET_ROWS);
  if (bad < 0) return sizes;
  throw range.fault(
    { row: rows[0], column: columns[bad] },
    `but a first line "m n" counts the workers and jobs. Use whole numbers below the limit of ${figure(SHEET_ROWS)}.`,
  );
}

function hasHeadings({ rows, fields }: Source): boolean {
  const first = [0, 1, 2].map((index) => readCell(fields(rows[0])[index]));
  const [worker, job, cost] = first;
  if (isCostHeading(cost)) return true;
  // A first pair with a mistyped cost must not pass for headings. Its names tend to come again.
  const keys = rows
    .slice(0, 5000)
    .map((row) => [0, 1].map((index) => `${index} ${keysIn([readCell(fields(row)[index])])}`));
  const counts = new Map<string, number>();
  for (const key of keys.flat()) counts.set(key, (counts.get(key) ?? 0) + 1);
  const [recurs, ...othersRecur] = keys.map((pair) => pair.some((key) => Number(counts.get(key)) > 1));
  if (recurs) return false;
  if (cost.kind !== "word") return isCornerLabel(worker) && isNameHeading(job);
  const areWords = first.every((cell) => /^\p{L}{2}/u.test(textOf(cell))) && !isPlaceholder(cost);
  return (
    isNameHeading(worker) ||
    (areWords && othersRecur.length > 3 && othersRecur.filter(Boolean).length >= 0.8 * othersRecur.length)
  );
}

/** Turns a list's worker or job field into an index. */
interface Index {
  of(field: unknown, place: Place): number;
  edge(): Edge;
}

function byName(range: Range, side: string): Index {
  const roll = new Roll();
  const add = (field: unknown, place: Place): number =>
    roll.add(range.nameAt(place.row, place.column, side, readCell(field)), place);
  return { of: (field, place) => roll.recall(field) ?? add(field, place), edge: () => roll.edge };
}

function byNumber(range: Range, side: string, size: number): Index {
  const of = (field: unknown, place: Place): number => {
    const cell = readCell(field);
    if (cell.kind === "number" && Number.isInteger(cell.value) && cell.value >= 1 && cell.value <= size)
      return cell.value - 1;
    throw range.fault(
      place,
      `but the first line gives ${count(size, side)}. Number each ${side} from 1 to ${size}, or mend that line.`,
    );
  };
  return { of, edge: () => ({ names: indexes(1, size + 1), named: false, placeOfName: () => undefined }) };
}

export function* readList(range: Range, mode: Mode): Task<CostTable> {
  const source = sourceOf(range);
  const { columns, fields } = source;
  const top = source.rows[0];
  const sizes = sizesIn(range, source);
  const headed = !sizes && (mode.headers ?? hasHeadings(source));
  const [workers, jobs] = ["worker", "job"].map((side, index) =>
    sizes ? byNumber(range, side, sizes[index]) : byName(range, side),
  );

  const most = source.rows.length;
  const [rowOf, workerOf, jobOf] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
  const costs = new Float64Array(most);
  const placeOf = (entry: number): Place => ({ row: rowOf[entry], column: columns[2] });
  const reader = new CostReader(range, costs, placeOf, ({ row }) =>
    row === top ? ' If this row is headings, add "headers" to the mode.' : "",
  );
  let [entries, totals] = [0, 0];
  for (let index = sizes || headed ? 1 : 0; index < most; index++) {
    const row = source.rows[index];
    const [worker, job, cost] = fields(row);
    if (isTotalRow(worker, job)) {
      totals++;
      continue;
    }
    rowOf[entries] = row;
    workerOf[entries] = workers.of(worker, { row, column: columns[0] });
    jobOf[entries] = jobs.of(job, { row, column: columns[1] });
    reader.read(entries++, cost);
    if (index % ROWS_A_STEP === 0) yield index / most;
  }

  const notes = [
    "a list of worker, job and cost",
    ...titleNotes(range, top),
    ...(sizes ? [`${range.rowName(top)} gives the numbers of workers and jobs`] : []),
    ...(headed ? [`headings in ${range.rowName(top)}`] : []),
    ...(totals > 0 ? [`${count(totals, "Total row")} skipped`] : []),
    ...reader.finish(entries),
  ];
  const [worker, job] = [workers.edge(), jobs.edge()];
  let repeats = 0;
  const { pairs, entryOfPair } = toPairs(
    {
      workers: worker.names.length,
      jobs: job.names.length,
      workerOf,
      jobOf: jobOf.subarray(0, entries),
      costs,
    },
    (entry, first) => {
      repeats++;
      if (costs[entry] === costs[first]) return;
      const pair = [worker.names[workerOf[entry]], job.names[jobOf[entry]]].map((name) =>
        shorten(String(name)),
      );
      throw range.fault(
        placeOf(entry),
        `but ${range.rowName(rowOf[first])} gives ${pair.join(" and ")} another cost. Keep one of the two rows.`,
      );
    },
  );
  if (repeats > 0) notes.push(`${count(repeats, "repeated row")} counted once`);
  return {
    range,
    layout: "list",
    worker,
    job,
    pairs,
    placeOfPair: (pair) => placeOf(entryOfPair[pair]),
    notes,
    warnings: [],
  };
}

/** "Total" with nothing beside it but a dash. The test for a short field comes first because it is quick. */
function isTotalRow(worker: unknown, job: unknown): boolean {
  const isEmpty = (field: unknown): boolean =>
    (field ?? "") === "" || (typeof field === "string" && field.length < 3 && !/\w/.test(field));
  return (isEmpty(job) && isTotal(readCell(worker))) || (isEmpty(worker) && isTotal(readCell(job)));
}
