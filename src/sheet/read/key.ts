import type { Cell } from "./cell";
import { nameIn, type Reading } from "./reading";
import { isKeyHeading, isMargin } from "./vocabulary";

export const LONGEST_KEY = 15;

/** Below any table, after an empty row: a title such as Key or Notes, and rows that hold one number at most. */
export function setKeyAside(reading: Reading): void {
  const { range } = reading;
  const { usedRows } = range;
  for (let start = Math.max(2, usedRows.length - LONGEST_KEY); start < usedRows.length; start++) {
    const row = usedRows[start];
    if (row - usedRows[start - 1] === 1 || !range.isEmptyRow(row - 1)) continue;
    const [title, ...more] = range.filledCells(row);
    if (
      !title ||
      !isKeyHeading(title) ||
      more.some(({ kind }) => kind !== "word") ||
      reading.told("row", row, nameIn(title))
    )
      continue;
    const rest = usedRows.slice(start);
    const isSparse = (cells: Cell[]): boolean =>
      cells.filter(({ kind }) => kind === "number").length <= 1 && !cells.some(isMargin);
    if (
      range.filledCells(usedRows[start - 1]).length > 1 &&
      rest.map((one) => range.filledCells(one)).every(isSparse)
    )
      return reading.setAside(rest);
  }
}
