/** Lines of a text file that were pasted into a single column. */
import type { Name } from "../../types";
import { textOf, type Cell } from "../cell";
import { MOST_TITLE_ROWS } from "../content";
import type { Range } from "../range";

function topCells(range: Range): Cell[] {
  const [column] = range.usedColumns();
  return range.usedRows.slice(0, MOST_TITLE_ROWS).map((row) => range.at(row, column));
}

/** Whether they are the lines of a list. "1 200 300" alone could be a number. */
export function isTextFile(range: Range): boolean {
  const cells = topCells(range);
  const matches = (pattern: RegExp) => (cell: Cell) => pattern.test(textOf(cell));
  const areLines = cells.length > 1 && cells.slice(1).every(matches(/^\S+\s+\S+\s+[-\d.,]+$/));
  if (areLines) return cells.some((cell) => cell.kind === "word") || matches(/^\d+\s+\d+$/)(cells[0]);
  return cells.filter((cell) => cell.kind === "word").some(matches(/^\d+\s+\d+\s+\S+$/));
}

export function fieldsOf(range: Range, row: number, column: number): Name[] {
  const text = textOf(range.at(row, column));
  const parts = text.split(/[\t;]/.test(text) ? /\s*[\t;]\s*/ : /\s/.test(text) ? /,?\s+/ : ",");
  const fields = parts.map((part) => (/^(?:0|[1-9]\d{0,14})$/.test(part) ? Number(part) : part));
  if (fields.length === 3 || (fields.length === 2 && row === range.usedRows[0])) return fields;
  throw range.fault(
    { row, column },
    'which is not a line of a list. Write worker, job and cost, as in "1 2 40".',
  );
}

const SEPARATORS = { semicolons: /;/, tabs: /\t/, bars: /\|/, commas: /,\S|,.*,/, spaces: /\S\s+\S+\s+\S/ };

/** Any other table in one column is refused: Excel splits it better, knowing the planner's decimal mark. */
export function checkNotUnsplit(range: Range): void {
  const cells = topCells(range);
  for (const [name, pattern] of Object.entries(SEPARATORS)) {
    const isLine = (cell: Cell): boolean =>
      (cell.kind === "word" || cell.kind === "typo") && pattern.test(textOf(cell));
    if (cells.length < 2 || 2 * cells.filter(isLine).length <= cells.length) continue;
    throw range.fault(
      { row: range.usedRows[cells.findIndex(isLine)], column: range.usedColumns()[0] },
      `a whole row in one cell. Split the column at its ${name} with Data > Text to Columns, and select the result.`,
    );
  }
}
