/** A sample sheet, as plain data. */

export interface SampleTable {
  /** The top left cell. The caption goes in the cell above. */
  at: string;
  caption: string;
  /** 1 if not given. An upper heading is merged with the blanks to its right. */
  headingRows?: number;
  /** Null is a blank, and a row of them is shaded as room for more. */
  rows: (string | number | null)[][];
}

export interface SampleFormula {
  at: string;
  caption: string;
  /** Without the namespace. */
  name: string;
  /** As typed: a range, quoted text, or "" to leave one out. */
  args: string[];
  /** The width of the result, whose first row is styled as headings. */
  columns: number;
}

export interface Sample {
  name: string;
  hint: string;
  /** In characters, from column A. */
  widths: number[];
  tables: SampleTable[];
  /** The sheet opens with the first of these selected. */
  formulas: SampleFormula[];
}
