import { indexes } from "../../core/problem";
import { cellAddress, columnLetters, parseAddress, type Area } from "../address";
import { widthOf } from "../collections";
import { SheetError } from "../errors";
import { checkArgumentSize } from "../size";
import type { Cells, LineRole, Name, Place, RangeInput } from "../types";
import { describe, readCell, tidy, type Cell } from "./cell";

const startsVisibly = (text: string): boolean => text.charCodeAt(0) > 32 && text.charCodeAt(0) < 127;

function isBlank(raw: unknown): boolean {
  if (typeof raw === "string") return !startsVisibly(raw) && tidy(raw) === "";
  return raw === null || (typeof raw !== "number" && readCell(raw).kind === "blank");
}

function findUsedRows(cells: Cells): number[] {
  // At its full length at once: growing would leave twice its size in garbage.
  const rows = new Array<number>(cells.length);
  let count = 0;
  for (let row = 0; row < cells.length; row++) if (!cells[row].every(isBlank)) rows[count++] = row;
  rows.length = count;
  return rows;
}

/** Each column's last used row, or −1. From the bottom up, so that a full table takes one row to settle. */
function findLastRows(cells: Cells, usedRows: number[], width: number): Int32Array {
  const lastRows = new Int32Array(width).fill(-1);
  const unseen = indexes(0, width);
  for (let index = usedRows.length - 1; index >= 0 && unseen.length > 0; index--) {
    const row = usedRows[index];
    let kept = 0;
    for (const column of unseen) {
      if (isBlank(cells[row].at(column))) unseen[kept++] = column;
      else lastRows[column] = row;
    }
    unseen.length = kept;
  }
  return lastRows;
}

export type Line = LineRole["line"];

/** A range less some of its rows and columns. */
interface Part extends Record<Line, Set<number>> {
  whole: Range;
}

/** One argument's cells, and how to point a planner to one of them. */
export class Range {
  readonly cells: Cells;
  readonly height: number;
  readonly width: number;
  /** Absent for a computed argument. */
  readonly area?: Area;
  // Set from the start, so that every range has one shape.
  private rows?: number[] = undefined;
  private lastRows?: Int32Array = undefined;

  constructor(
    { cells, address }: RangeInput,
    readonly argument: string,
    private readonly part?: Part,
  ) {
    this.cells = cells;
    this.height = cells.length;
    this.width = part?.whole.width ?? widthOf(cells);
    checkArgumentSize(argument, this.height, this.width);
    this.area = address ? parseAddress(address) : part?.whole.area;
  }

  /** The same cells, in which these lines no longer count as used. */
  without(rows: number[], columns: number[]): Range {
    if (rows.length + columns.length === 0) return this;
    return new Range({ cells: this.cells }, this.argument, {
      whole: this,
      row: new Set(rows),
      column: new Set(columns),
    });
  }

  hides(line: Line, index: number): boolean {
    return this.part !== undefined && (this.part[line].has(index) || this.part.whole.hides(line, index));
  }

  at(row: number, column: number): Cell {
    return readCell(this.raw(row, column));
  }

  /** With `at`, because `row[column]` can make V8 rewrite a whole row: see copy-row.ts. */
  raw(row: number, column: number): unknown {
    return this.cells[row]?.at(column);
  }

  isBlank(row: number, column: number): boolean {
    return isBlank(this.raw(row, column));
  }

  /** The rows that hold anything. */
  get usedRows(): number[] {
    const { part } = this;
    return (this.rows ??=
      part?.whole.usedRows.filter((row) => !part.row.has(row)) ?? findUsedRows(this.cells));
  }

  /** The columns that hold anything in this row or below it. */
  usedColumns(fromRow = 0): number[] {
    const lastRows = (this.lastRows ??= findLastRows(this.cells, this.usedRows, this.width));
    const columns: number[] = [];
    for (let column = 0; column < lastRows.length; column++)
      if (lastRows[column] >= fromRow && !this.hides("column", column)) columns.push(column);
    return columns;
  }

  /** The columns in which a row holds anything. */
  filledColumns(row: number): number[] {
    const columns: number[] = [];
    const cells = this.cells[row] ?? [];
    for (let column = 0; column < cells.length; column++)
      if (!isBlank(cells.at(column)) && !this.hides("column", column)) columns.push(column);
    return columns;
  }

  filledCells(row: number): Cell[] {
    return this.filledColumns(row).map((column) => this.at(row, column));
  }

  isEmptyRow(row: number): boolean {
    return this.cells[row]?.every(isBlank) ?? true;
  }

  /** A cell that must hold a worker's or a job's name. A line of a text file passes the field as `raw`. */
  nameAt(row: number, column: number, whose: string, raw = this.raw(row, column)): Name {
    if (typeof raw === "string" && !isBlank(raw)) return raw;
    const cell = readCell(raw);
    if ("name" in cell) return cell.name;
    throw this.fault({ row, column }, `where a ${whose}'s name belongs. Type the name there.`);
  }

  rowName(row: number): string {
    return `row ${row + 1 + (this.area?.row ?? 0)}`;
  }

  columnName(column: number): string {
    return `column ${this.area ? columnLetters(this.area.column + column) : column + 1}`;
  }

  lineName(line: Line, index: number): string {
    return line === "row" ? this.rowName(index) : this.columnName(index);
  }

  /** With its sheet. A computed argument has none. */
  addressesOf(...places: Place[]): string[] {
    const sheet = this.area?.sheet === undefined ? "" : `'${this.area.sheet.replaceAll("'", "''")}'!`;
    return this.area ? places.map((place) => sheet + this.cellName(place)) : [];
  }

  cellName({ row, column }: Place): string {
    if (this.area) return cellAddress({ row: this.area.row + row, column: this.area.column + column });
    return `${this.rowName(row)}, ${this.columnName(column)} of ${this.argument}`;
  }

  /** "B3 holds "7o", " and then `rest`, which says what is wrong and how to mend it. */
  fault(place: Place, rest: string, code?: SheetError["code"]): SheetError {
    const where = this.cellName(place).replace(/^row/, "Row");
    const error = new SheetError(
      `${where} holds ${describe(this.at(place.row, place.column))}, ${rest}`,
      code,
    );
    error.cells = this.addressesOf(place);
    return error;
  }
}
