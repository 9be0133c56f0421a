/** What a file or the clipboard holds, before it is put in the spreadsheet. */
import type { Area } from "../../sheet/address";
import type { CellValue } from "../spreadsheet/types";

export const MOST_BYTES = 10_000_000;
/** Enough for 1,000 x 1,000 costs with their names. */
const MOST_CELLS = 1_100_000;

/** A fault that the planner can mend. */
export class FileError extends Error {}

export interface SavedFormula {
  /** The cells that its result filled. */
  area: Area;
  text: string;
}

export interface SheetContents {
  name: string;
  /** From A1. Rows may be short or missing. A formula's cells hold its saved result. */
  rows: (CellValue | undefined)[][];
  numberFormats?: (string | undefined)[][];
  formulas?: SavedFormula[];
  merged?: Area[];
  hidden?: boolean;
}

export interface Contents {
  sheets: SheetContents[];
  definedNames?: { name: string; formula: string; sheet?: number }[];
  /** Old Mac workbooks count their dates from 1904. */
  dates1904?: boolean;
}

export function checkCellCount(cells: number): void {
  if (cells <= MOST_CELLS) return;
  const [count, limit] = [cells, MOST_CELLS].map((number) => number.toLocaleString("en-US"));
  throw new FileError(
    `It spans ${count} cells, and the playground takes ${limit}. Try the table on its own.`,
  );
}
