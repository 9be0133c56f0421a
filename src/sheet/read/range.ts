import { indexes } from "../../core/problem";
import { cellAddress, columnLetters, parseAddress, type Area } from "../address";
import { widthOf } from "../collections";
import { SheetError } from "../errors";
import { checkArgumentSize } from "../size";
import type { Cells, Name, Place, RangeInput } from "../types";
import { describe, readCell, tidy, type Cell } from "./cell";

function isBlank(raw: unknown): boolean {
  if (typeof raw === "string") return tidy(raw) === "";
  return raw === null || (typeof raw !== "number" && readCell(raw).kind === "blank");
}

function findUsedRows(cells: Cells): number[] {
  const rows: number[] = [];
  for (let row = 0; row < cells.length; row++) if (!cells[row].every(isBlank)) rows.push(row);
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

/** One argument's cells, and how to point a planner to one of them. */
export class Range {
  readonly cells: Cells;
  readonly height: number;
  readonly width: number;
  /** Absent for a computed argument. */
  readonly area?: Area;
  private rows?: number[];
  private lastRows?: Int32Array;

  constructor(
    { cells, address }: RangeInput,
    readonly argument: string,
  ) {
    this.cells = cells;
    this.height = cells.length;
    this.width = widthOf(cells);
    checkArgumentSize(argument, this.height, this.width);
    this.area = address ? parseAddress(address) : undefined;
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
    return (this.rows ??= findUsedRows(this.cells));
  }

  /** The columns that hold anything in this row or below it. */
  usedColumns(fromRow = 0): number[] {
    const lastRows = (this.lastRows ??= findLastRows(this.cells, this.usedRows, this.width));
    const columns: number[] = [];
    for (let column = 0; column < lastRows.length; column++)
      if (lastRows[column] >= fromRow) columns.push(column);
    return columns;
  }

  /** The columns in which a row holds anything. */
  filledColumns(row: number): number[] {
    return indexes(0, this.width).filter((column) => !this.isBlank(row, column));
  }

  /** A cell that must hold a worker's or a job's name. A line of a text file passes the field as `cell`. */
  nameAt(row: number, column: number, whose: string, cell = this.at(row, column)): Name {
    if ("name" in cell) return cell.name;
    throw this.fault({ row, column }, `where a ${whose}'s name belongs. Type the name there.`);
  }

  rowName(row: number): string {
    return `row ${row + 1 + (this.area?.row ?? 0)}`;
  }

  columnName(column: number): string {
    return `column ${this.area ? columnLetters(this.area.column + column) : column + 1}`;
  }

  cellName({ row, column }: Place): string {
    if (this.area) return cellAddress({ row: this.area.row + row, column: this.area.column + column });
    return `${this.rowName(row)}, ${this.columnName(column)} of ${this.argument}`;
  }

  /** "B3 holds "7o", " and then `rest`, which says what is wrong and how to mend it. */
  fault(place: Place, rest: string, code?: SheetError["code"]): SheetError {
    const where = this.cellName(place).replace(/^row/, "Row");
    return new SheetError(`${where} holds ${describe(this.at(place.row, place.column))}, ${rest}`, code);
  }
}
