/** Puts values, formulas and formats into cells, which the caller has found to be free. */
import { format as formatNumber } from "numfmt";
import { cellOf } from "../sheet/areas";
import { rangeOf, type Region } from "./region";

/** Undefined leaves a cell alone, and "" clears it. */
export type Values = (string | number | boolean | undefined)[][];

/** A number format for each cell that needs one. Rows may be short or missing. */
export type Formats = (string | undefined)[][];

/** What a formula will spill. */
export interface Result {
  rows: number;
  columns: number;
  formats?: Formats;
  /** For the columns' widths: Excel cannot fit them to a result that has yet to arrive. */
  values?: Values;
}

/** Well under the 5 MB that Excel on the web takes in one request. */
const CELLS_PER_WRITE = 20_000;
/** In points, for 11-point type. */
const WIDTH = { character: 6, margin: 10, most: 240 };
const ROWS_TO_MEASURE = 1_000;
/** The General format rounds to this many characters. */
const LONGEST_GENERAL = 11;

/** Sends all but the last part of a large region, and leaves that in the batch. */
export async function fill(
  context: Excel.RequestContext,
  region: Region,
  { values, formats }: { values?: Values; formats?: Formats },
): Promise<void> {
  const height = Math.max(1, Math.floor(CELLS_PER_WRITE / region.columns));
  for (let top = 0; top < region.rows; top += height) {
    if (top > 0) await context.sync();
    const part = { ...region, row: region.row + top, rows: Math.min(height, region.rows - top) };
    // To Excel, null is a cell to leave alone.
    const cut = <T>(cells: T[][]) => cellsOf(part, (row, column) => cells[top + row]?.[column] ?? null);
    const range = rangeOf(context, part);
    if (formats?.some((row) => row?.some(Boolean))) range.numberFormat = cut(formats);
    if (values) range.values = cut(values).map((row) => row.map(asTyped));
  }
}

export function cellsOf<T>({ rows, columns }: Region, cell: (row: number, column: number) => T): T[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cell(row, column)),
  );
}

/** Excel reads `values` as if typed; the apostrophe keeps =1+1, 007 and 1/2 from becoming something else. */
function asTyped<T>(value: T): T | string {
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}

export function resultRegion(cell: Region, result?: Result): Region {
  return { ...cell, rows: result?.rows ?? 1, columns: result?.columns ?? 1 };
}

/** `kept` is the cell's format, for a formula that replaces another. */
export async function enterFormula(
  context: Excel.RequestContext,
  cell: Region,
  text: string,
  result?: Result,
  kept = "General",
): Promise<void> {
  await fill(context, resultRegion(cell, result), { formats: result?.formats });
  const range = rangeOf(context, cell);
  const format = result?.formats?.[0]?.[0] ?? kept;
  // A cell formatted as text would keep the formula as text.
  range.numberFormat = [[format === "@" ? "General" : format]];
  range.formulas = [[text]];
}

/** Unlike autofit, this never narrows a column, which may hold other things further down. */
export async function widen(
  context: Excel.RequestContext,
  region: Region,
  values: Values,
  formats: Formats = [],
): Promise<void> {
  const columns = await readWidths(context, region);
  columns.forEach((column, c) => {
    const lengths = values.slice(0, ROWS_TO_MEASURE).map((row, r) => shownLength(row[c], formats[r]?.[c]));
    const width = Math.min(WIDTH.most, Math.max(0, ...lengths) * WIDTH.character + WIDTH.margin);
    // A hidden column has no width, and stays hidden.
    if (column.columnWidth > 0 && column.columnWidth < width) column.columnWidth = width;
  });
}

/** The format of each of a region's columns, with its width loaded. */
export async function readWidths(
  context: Excel.RequestContext,
  region: Region,
): Promise<Excel.RangeFormat[]> {
  const columns = Array.from({ length: region.columns }, (_, column) =>
    rangeOf(context, cellOf(region, 0, column)).format.load("columnWidth"),
  );
  await context.sync();
  return columns;
}

function shownLength(value: Values[number][number], format?: string): number {
  if (typeof value !== "number") return String(value ?? "").length;
  if (!format) return Math.min(String(value).length, LONGEST_GENERAL);
  return formatNumber(format, value, { throws: false }).length;
}
