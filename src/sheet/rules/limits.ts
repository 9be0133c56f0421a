/** workerMax, jobMax, workerMin and jobMin: one number, a vector in table order, or a table by name. */
import { indexes } from "../../core/problem";
import { SheetError } from "../errors";
import { areDates } from "../read/calendar";
import { textOf } from "../read/cell";
import { nearest } from "../read/nearest";
import type { Range } from "../read/range";
import { nameIn } from "../read/reading";
import { valueIn, type Label } from "../read/table";
import { isLimitHeading, isNameHeading, isTotal, mayHeadJobs, statisticsIn } from "../read/vocabulary";
import type { Name, Place } from "../types";
import { count, figure, listOf, quote } from "../wording";
import { findLimitTable, type Bound, type Entry, type LimitTable } from "./limit-table";
import type { Roster } from "./roster";

/** Keeps sums of units exact. */
const LARGEST_LIMIT = 1e15;
const MOST_SUGGESTED = 20;

export interface LimitReading {
  roster: Roster;
  bound: Bound;
  /** Holds the default, and takes the limits. */
  into: Float64Array;
  /** The rows (for workers) or columns (for jobs) of the costs range, table or not. */
  extent: number;
}

/** What a table of limits holds besides them. */
export interface Further {
  labels: Label[];
  /** Reads its other bound, if it has one. */
  readOpposite?(into: Float64Array): void;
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

export function readLimit(range: Range, reading: LimitReading): Further {
  const { height, width, usedRows } = range;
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

  const entry = ([place, number]: Place[]): Entry => ({ place, number });
  const hasNamesFirst = (): boolean =>
    usedRows.length === 2 && columns.length > 2
      ? columns.some((column) => knows(top, column))
      : columns.length <= 2 &&
        !usedRows.every(
          (row) => range.at(row, columns[0]).kind === "number" || (!knows(row, columns[0]) && row === top),
        );
  const table =
    isColumn || usedRows.length < 2 || hasNamesFirst()
      ? undefined
      : findLimitTable(range, reading.roster, reading.bound);
  if (table && (columns.length > 2 || table.entries[0].place.column === columns[1]))
    return readTable(range, table, reading);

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
    return readPairs(
      range,
      columns.map((column) => entry([top, second].map((row) => ({ row, column })))),
      reading,
    );
  } else if (columns.length <= 2) {
    const [name, number = name + 1] = columns;
    return readPairs(
      range,
      usedRows.map((row) => entry([name, number].map((column) => ({ row, column })))),
      reading,
    );
  } else {
    throw new SheetError(
      `${range.argument} has ${count(height, "row")} and ${count(width, "column")}. ` +
        `Give one number, one row or column in table order, or a table that names each ${reading.roster.side} beside its number.`,
    );
  }
  return { labels: [] };
}

function readTable(
  range: Range,
  { heading: over, entries, opposite, fields }: LimitTable,
  reading: LimitReading,
): Further {
  const { roster, bound } = reading;
  const entryOf = readByName(range, entries, reading);
  // So that a rule may say Project for Job.
  if (over) roster.edge.heading ??= over;
  const labels = fields.map(({ heading, places }): Label => ({
    name: heading,
    of: roster.side,
    values: entryOf.map((order) =>
      order === undefined ? undefined : valueIn(range.at(places[order].row, places[order].column)),
    ),
  }));
  const readOpposite = (into: Float64Array): void => {
    const known = new Set(entryOf);
    const listed = (opposite ?? []).filter((_, order) => known.has(order));
    readByName(range, listed, { ...reading, bound: bound === "Max" ? "Min" : "Max", into }, false);
  };
  return { labels: labels.filter(({ name }) => name !== ""), readOpposite: opposite && readOpposite };
}

/** Names and numbers, perhaps under headings. */
function readPairs(range: Range, entries: Entry[], reading: LimitReading): Further {
  const [{ place, number }] = entries;
  const [label, heading] = [place, number].map(({ row, column }) => range.at(row, column));
  const isHeaded =
    heading.kind === "word" &&
    !("name" in label && reading.roster.has(label.name)) &&
    (reading.bound === "Max" || isNameHeading(label) || mayHeadJobs(label) || isLimitHeading(heading));
  const body = entries.slice(Number(isHeaded));
  const fields = isHeaded ? [{ heading: textOf(heading), places: body.map((one) => one.number) }] : [];
  return readTable(range, { heading: isHeaded ? textOf(label) : "", entries: body, fields }, reading);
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

/** Returns each worker's or job's entry. */
function readByName(
  range: Range,
  entries: Entry[],
  { roster, bound, into }: LimitReading,
  needsAll = bound === "Max",
): (number | undefined)[] {
  const fallback = into[0];
  const entryOf = new Array<number | undefined>(roster.size).fill(undefined);
  for (const [order, { place, number, name }] of entries.entries()) {
    const label = range.at(place.row, place.column);
    const isKnown = roster.has(name ?? nameIn(label) ?? "");
    if (!isKnown && (isTotal(label) || statisticsIn(label).includes("sum"))) continue;
    const index = bound === "Min" ? roster.require(range, place, name) : roster.find(range, place, name);
    if (index === undefined) continue;
    const limit = limitAt(range, number) ?? fallback;
    const earlier = entryOf[index];
    if (earlier !== undefined && into[index] !== limit) {
      const error = range.fault(
        number,
        `but ${range.cellName(entries[earlier].number)} gives ${roster.labels[index]} another limit. Keep one of them.`,
      );
      error.cells.push(...range.addressesOf(entries[earlier].number));
      throw error;
    }
    into[index] = limit;
    entryOf[index] = order;
  }
  if (needsAll && entryOf.includes(undefined)) throw missingNames(range, entries, roster, entryOf);
  return entryOf;
}

/** Often one of the two spellings is a slip, and then the message names its cell. */
function missingNames(
  range: Range,
  entries: Entry[],
  roster: Roster,
  entryOf: (number | undefined)[],
): SheetError {
  const missing = [...entryOf.keys()].filter((index) => entryOf[index] === undefined);
  const listed = entries.map(
    ({ place, name }): Name => name ?? nameIn(range.at(place.row, place.column)) ?? "",
  );
  const start = `${range.argument} gives no number for ${listOf(missing, "or", (index) => roster.labels[index], 3)}.`;
  for (const index of missing.slice(0, MOST_SUGGESTED)) {
    const [name, place] = [roster.edge.names[index], roster.edge.placeOfName(index)];
    const spare = nearest(
      name,
      listed.filter((one) => !roster.has(one)),
    );
    const near = spare ?? nearest(name, listed);
    // Room 3 is no slip for Room 2.
    if (near === undefined || String(near).replace(/\d+| \w$/g, "") === String(name).replace(/\d+| \w$/g, ""))
      continue;
    if (place && (spare === undefined || roster.table.layout !== "grid"))
      return roster.table.range.fault(
        place,
        `but ${range.argument} gives no number for it. Did you mean ${quote(String(near))}? Spell the two alike, or give it a row there.`,
      );
    const error = range.fault(
      entries[listed.indexOf(near)].place,
      `which may be a slip for ${quote(String(name))}.`,
    );
    error.message = `${start} ${error.message}`;
    return error;
  }
  return new SheetError(`${start} By name, it needs a row for every ${roster.side}.`);
}
