/** workerMax, jobMax, workerMin and jobMin: one number, a vector in table order, or a table by name. */
import { indexes } from "../../core/problem";
import { SheetError } from "../errors";
import type { Range } from "../read/range";
import { areDates, isLimitHeading, isNameHeading, isTotal } from "../read/vocabulary";
import type { Place } from "../types";
import { count, figure, listOf } from "../wording";
import type { Roster } from "./roster";

/** Keeps sums of units exact. */
const LARGEST_LIMIT = 1e15;

export interface LimitReading {
  roster: Roster;
  bound: "Max" | "Min";
  /** Holds the default, and takes the limits. */
  into: Float64Array;
  /** The rows (for workers) or columns (for jobs) of the costs range, table or not. */
  extent: number;
}

/** A limit, or undefined for a blank. */
function limitAt(range: Range, place: Place, hint = ""): number | undefined {
  const cell = range.at(place.row, place.column);
  if (cell.kind === "blank") return undefined;
  const fail = (why: string, fix = "Use a whole number, 0 or more."): SheetError =>
    range.fault(place, `but a limit ${why}. ${fix}${hint}`);
  if (cell.kind !== "number" || cell.isTime) throw fail("must be a number");
  if (cell.withComma !== undefined)
    throw fail("kept as text like this can be read two ways", "Enter it as a number.");
  if (cell.value < 0) throw fail("cannot be negative");
  // To the 15 digits that Excel shows, so that a computed 2.0000000000000004 is 2.
  const limit = Number(cell.value.toPrecision(15));
  if (!Number.isInteger(limit)) throw fail("cannot be a fraction");
  if (cell.value > LARGEST_LIMIT)
    throw fail(`cannot be over ${figure(LARGEST_LIMIT)}`, "Use a smaller number.");
  return limit + 0;
}

export function readMargin(costs: Range, placeOf: (index: number) => Place, into: Float64Array): void {
  const hint = " Its heading makes this a margin of limits; if it holds costs, rename it.";
  into.forEach((fallback, index) => (into[index] = limitAt(costs, placeOf(index), hint) ?? fallback));
}

/** False if the range is empty, which is as good as leaving the argument out. */
export function readLimit(range: Range, reading: LimitReading): boolean {
  const { height, width, usedRows } = range;
  if (usedRows.length === 0) return false;
  const columns = range.usedColumns();
  const [top, second] = usedRows;
  const knows = (row: number, column: number): boolean => {
    const cell = range.at(row, column);
    return "name" in cell && reading.roster.has(cell.name);
  };
  const isNamed = (row: number): boolean =>
    range.at(row, columns[0]).kind !== "number" && knows(row, columns[0]);
  const isWord = (column: number): boolean => range.at(top, column).kind === "word";

  const isColumn = width === 1 || (columns.length === 1 && usedRows.length > 1 && !usedRows.some(isNamed));
  // "Ana | 2" is a name and its number; "Places | 2" for the only job is a row with a label.
  const isOnePair = columns.length === 2 && isWord(columns[0]) && (isNamed(top) || reading.roster.size > 1);
  const namesRunAcross = (): boolean =>
    columns.length > 2 ||
    (columns.length === 2 &&
      knows(top, columns[0]) &&
      (isWord(columns[1]) || (knows(top, columns[1]) && areDates([range.raw(top, columns[1])]))));

  if (height === 1 && width === 1) {
    reading.into.fill(limitAt(range, { row: 0, column: 0 }) ?? 0);
  } else if (isColumn) {
    readVector(
      range,
      indexes(0, height).map((row) => ({ row, column: columns[0] })),
      reading,
    );
  } else if (height === 1 && !isOnePair) {
    readVector(
      range,
      indexes(0, width).map((column) => ({ row: 0, column })),
      reading,
    );
  } else if (usedRows.length === 2 && namesRunAcross()) {
    readByName(
      range,
      columns.map((column) => [top, second].map((row) => ({ row, column }))),
      reading,
    );
  } else if (columns.length <= 2) {
    const [name, number = name + 1] = columns;
    readByName(
      range,
      usedRows.map((row) => [name, number].map((column) => ({ row, column }))),
      reading,
    );
  } else {
    throw new SheetError(
      `${range.argument} has ${count(height, "row")} and ${count(width, "column")}. ` +
        "Give one number, one row or column in table order, or two columns of name and number.",
    );
  }
  return true;
}

function readVector(range: Range, cells: Place[], reading: LimitReading): void {
  const { roster, bound, into } = reading;
  const { size, side } = roster;
  const label = range.at(cells[0].row, cells[0].column);
  const isHeaded = label.kind === "word" && (cells.length !== size || isLimitHeading(label));
  const values = isHeaded ? cells.slice(1) : cells;
  const picked = values.length === size ? values : align(range, cells, values, reading);
  if (!picked) {
    throw new SheetError(
      `${range.argument} has ${count(values.length, "cell")}, but the costs have ${count(size, side)}. ` +
        `Give one number for each ${side}, or one for all.`,
    );
  }
  picked.forEach((place, index) => {
    const limit = limitAt(range, place);
    if (index < size) into[index] = limit ?? into[index];
    else if (bound === "Min" && limit) {
      throw range.fault(
        place,
        `but that ${side} has no allowed pair. Lower the minimum, or add a cost.`,
        "#N/A",
      );
    }
  });
}

/** The cells that belong to the workers or jobs, in a vector that is longer than they are many. */
function align(
  range: Range,
  cells: Place[],
  values: Place[],
  { roster, extent }: LimitReading,
): Place[] | undefined {
  const { lines = [], named } = roster.edge;
  if (values.length < roster.size) return undefined;
  const isNumber = ({ row, column }: Place): boolean => range.at(row, column).kind === "number";
  const isFilled = ({ row, column }: Place): boolean => range.at(row, column).kind !== "blank";
  const takesAll = (picked: Place[]): boolean =>
    picked.length === roster.size && picked.filter(isFilled).length === values.filter(isFilled).length;

  // A grid without names ends at its last cost, but its limits may go on to the end of its range.
  if (!named && values.length === extent - (lines[0] ?? 0)) return values;
  // A vector beside the table shares its gaps, and perhaps its headings and totals.
  const besideRange = lines.length > 0 && cells.length === extent && !cells.slice(0, lines[0]).some(isNumber);
  if (besideRange) return lines.map((line) => cells[line]);
  const besideTable = lines.flatMap((line) => values[line - lines[0]] ?? []);
  return [besideTable, values.slice(0, roster.size)].find(takesAll);
}

function readByName(range: Range, entries: Place[][], { roster, bound, into }: LimitReading): void {
  const cellAt = ({ row, column }: Place): ReturnType<Range["at"]> => range.at(row, column);
  const fallback = into[0];
  const given = new Map<number, Place>();
  for (const [order, [name, number]] of entries.entries()) {
    const label = cellAt(name);
    const isKnown = "name" in label && roster.has(label.name);
    const isHeading =
      order === 0 &&
      cellAt(number).kind === "word" &&
      (bound === "Max" || isNameHeading(label) || isLimitHeading(cellAt(number)));
    if (!isKnown && (isHeading || isTotal(label))) continue;
    const index = bound === "Min" ? roster.require(range, name) : roster.find(range, name);
    if (index === undefined) continue;
    const limit = limitAt(range, number) ?? fallback;
    const earlier = given.get(index);
    if (earlier && into[index] !== limit) {
      throw range.fault(
        number,
        `but ${range.cellName(earlier)} gives ${roster.labels[index]} another limit. Keep one of them.`,
      );
    }
    into[index] = limit;
    given.set(index, number);
  }
  if (bound === "Min" || given.size === roster.size) return;
  const missing = roster.labels.filter((_, index) => !given.has(index));
  throw new SheetError(
    `${range.argument} gives no number for ${listOf(missing, "or", String, 4)}. By name, it needs a row for every ${roster.side}.`,
  );
}
