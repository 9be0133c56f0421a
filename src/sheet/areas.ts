/** Sums on rectangles of cells. */
import { cellAddress, type Area } from "./address";
import type { TableReference } from "./formula";
import type { Place } from "./types";

/** Whole rows or columns that came or went: `count` is negative for a deletion. */
export interface Shift {
  axis: "row" | "column";
  at: number;
  count: number;
}

export interface TableShape {
  area: Area;
  columnNames: string[];
  hasHeaders: boolean;
  hasTotals: boolean;
}

export function lastCell({ row, column, rows, columns }: Area): Place {
  return { row: row + rows - 1, column: column + columns - 1 };
}

/** `B2:E5`, or `B2` for one cell. */
export function localAddress(area: Area): string {
  const first = cellAddress(area);
  return area.rows * area.columns === 1 ? first : `${first}:${cellAddress(lastCell(area))}`;
}

/** Always in quotes, which Excel accepts for any name. */
export function sheetPrefix(sheet: string): string {
  return `'${sheet.replaceAll("'", "''")}'!`;
}

export function contains(outer: Area, inner: Area, margin = 0): boolean {
  const [outerEnd, innerEnd] = [lastCell(outer), lastCell(inner)];
  return (["row", "column"] as const).every(
    (axis) => inner[axis] >= outer[axis] - margin && innerEnd[axis] <= outerEnd[axis] + margin,
  );
}

export function overlaps(a: Area, b: Area): boolean {
  const [aEnd, bEnd] = [lastCell(a), lastCell(b)];
  return (["row", "column"] as const).every((axis) => a[axis] <= bEnd[axis] && b[axis] <= aEnd[axis]);
}

/** The one cell that lies so far down and across from an area's first. */
export function cellOf<T extends Area>(area: T, down = 0, across = 0): T {
  return { ...area, row: area.row + down, column: area.column + across, rows: 1, columns: 1 };
}

/** The smallest area around some places, which must not be none. */
export function boundsOf(places: Place[]): Area {
  const pick = (axis: keyof Place, better: (a: number, b: number) => number) =>
    places.reduce((best, place) => better(best, place[axis]), places[0][axis]);
  const [row, column] = [pick("row", Math.min), pick("column", Math.min)];
  const [bottom, right] = [pick("row", Math.max), pick("column", Math.max)];
  return { row, column, rows: bottom - row + 1, columns: right - column + 1 };
}

/** Where an area's cells are after a shift, as Excel would adjust a reference; undefined if all are gone. */
export function shifted<T extends Area>(area: T, { axis, at, count }: Shift): T | undefined {
  const size = axis === "row" ? "rows" : "columns";
  const [start, end] = [area[axis], area[axis] + area[size]];
  const from = start >= at ? Math.max(at, start + count) : start;
  const to = end > at ? Math.max(at, end + count) : end;
  return to > from ? { ...area, [axis]: from, [size]: to - from } : undefined;
}

/** The cells that a reference such as `Costs[[#All],[Early]:[Night]]` means, if the table has them. */
export function areaInTable({ columns, sections }: TableReference, table: TableShape): Area | undefined {
  const [headers, totals] = [Number(table.hasHeaders), Number(table.hasTotals)];
  const { row, column, rows } = table.area;
  const parts = [
    { name: "headers", row, rows: headers },
    { name: "data", row: row + headers, rows: rows - headers - totals },
    { name: "totals", row: row + rows - totals, rows: totals },
  ].filter(({ name }) =>
    sections.length ? sections.includes(name) || sections.includes("all") : name === "data",
  );
  const height = parts.reduce((sum, part) => sum + part.rows, 0);

  const names = table.columnNames.map((name) => name.toUpperCase());
  const ends = columns.length
    ? columns.map((name) => names.indexOf(name.toUpperCase()))
    : [0, names.length - 1];
  const [left, right] = [Math.min(...ends), Math.max(...ends)];
  if (height === 0 || left < 0) return undefined;
  return { row: parts[0].row, column: column + left, rows: height, columns: right - left + 1 };
}
