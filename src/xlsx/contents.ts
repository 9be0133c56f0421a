/** A workbook as plain data: what a file holds, what the playground shows, and what a sample is laid out as. */
import type { Area } from "../sheet/address";
import type { Place } from "../sheet/types";

/** Null is a blank. */
export type StoredValue = string | number | boolean | null | { type: "Error"; basicValue: string };

export const EDGES = ["left", "right", "top", "bottom"] as const;

/** Colours are RRGGBB, and words are those of the file format. */
export interface Style {
  numberFormat?: string;
  font?: string;
  /** In points. */
  size?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strike?: boolean;
  color?: string;
  fill?: string;
  /** "left", "center" or "right". */
  horizontal?: string;
  /** "top", "center" or "bottom". */
  vertical?: string;
  wrap?: boolean;
  /** A line is "thin", "dashed" and so on. */
  borders?: Partial<Record<(typeof EDGES)[number], { line: string; color?: string }>>;
}

export interface SavedFormula {
  /** The cells that its result filled. */
  area: Area;
  /** As typed, with its "=". */
  text: string;
}

/** A conditional format that goes by a formula, as the pane's highlight does. */
export interface FormatRule {
  areas: Area[];
  formula: string;
  style: Style;
}

/** A row or a column. */
export interface Line {
  /** In pixels. */
  size?: number;
  hidden?: boolean;
}

export interface PrintSetup {
  landscape?: boolean;
  onePageWide?: boolean;
  /** How many of the top rows are repeated on every page. */
  titleRows?: number;
}

/** Arrays count from A1, and may have holes. */
export interface SheetContents {
  name: string;
  /** A formula's cells hold its saved result. */
  rows: (StoredValue | undefined)[][];
  styles?: (Style | undefined)[][];
  formulas?: SavedFormula[];
  merged?: Area[];
  /** The first takes precedence. */
  formatRules?: FormatRule[];
  rowLines?: Line[];
  columnLines?: Line[];
  /** The first cell that scrolls. */
  frozen?: Place;
  selected?: Place;
  print?: PrintSetup;
  hidden?: boolean;
}

export interface Contents {
  sheets: SheetContents[];
  /** The index of the sheet that is shown. */
  active?: number;
  definedNames?: { name: string; formula: string; sheet?: number }[];
  /** Old Mac workbooks count their dates from 1904. */
  dates1904?: boolean;
  /** The playground wrote the file, and no other program has saved it since. */
  savedHere?: boolean;
}

/** How a file names the program that saved it. */
export const WRITER = "excel-assign";

/** A file gives widths in digits, here those of the playground's font, and heights in points. */
export const PIXELS_PER = { digit: 8, point: 4 / 3 };
