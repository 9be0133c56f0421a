/** Cells and addresses, between Univer's spelling and Excel's. */
import type { ICellData, IRange } from "@univerjs/presets";
import { CellValueType } from "@univerjs/presets";
import type { Area } from "../../sheet/address";
import { localAddress, sheetPrefix } from "../../sheet/areas";
import type { CellValue } from "./types";

/** What Excel shows while a custom function runs. */
export const BUSY = "#BUSY!";

const ERRORS = /^#(BUSY!|CALC!|DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|SPILL!|VALUE!)$/;

export function cellValue(cell: ICellData | null | undefined | void): CellValue {
  if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  const { v: value, t: type } = cell ?? {};
  if (value === null || value === undefined) return null;
  // Univer leaves an untyped "" in some cleared cells; a formula's "" has a type.
  if (value === "") return type === CellValueType.STRING || type === CellValueType.FORCE_STRING ? "" : null;
  if (type === CellValueType.BOOLEAN) return Boolean(Number(value));
  if (type === CellValueType.NUMBER) return Number(value);
  if (type === CellValueType.FORCE_STRING) return String(value);
  return typeof value === "string" && ERRORS.test(value) ? { type: "Error", basicValue: value } : value;
}

/** A cell that holds exactly this value: text is never taken for a number, a formula or an error. */
export function cellData(value: CellValue): ICellData {
  if (value === null) return { v: null };
  if (typeof value === "object") return { v: value.basicValue, t: CellValueType.STRING };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  const mistakable = /^[=+\-#']|^[\d\s.,]+$|^(true|false)$/i.test(value);
  return { v: value, t: mistakable ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

export function areaOf({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return {
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}

export function rangeOf({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

/** Such as `'Bob''s Team'!B2:E5`. */
export function fullAddress(sheet: string, area: Area): string {
  const bare = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheet) && !/^[a-z]{1,3}\d+$/i.test(sheet);
  return (bare ? `${sheet}!` : sheetPrefix(sheet)) + localAddress(area);
}

export function mapArea<T>(area: Area, read: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.rows }, (_, r) =>
    Array.from({ length: area.columns }, (_, c) => read(area.row + r, area.column + c)),
  );
}
