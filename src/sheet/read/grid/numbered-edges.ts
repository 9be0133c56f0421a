import { indexes } from "../../../core/problem";
import type { Range } from "../range";

/** A range of numbers alone is all costs, unless both edges count from an empty corner. */
export function hasNumberedEdges(range: Range): boolean {
  const start = range.raw(0, 1);
  if (!range.isBlank(0, 0) || (start !== 0 && start !== 1)) return false;
  const [height, width] = [(range.usedRows.at(-1) ?? 0) + 1, (range.usedColumns().at(-1) ?? 0) + 1];
  const counts = (length: number, at: (index: number) => unknown): boolean =>
    length > 2 && indexes(1, length).every((index) => at(index) === start + index - 1);
  if (!counts(width, (column) => range.raw(0, column)) || !counts(height, (row) => range.raw(row, 0)))
    return false;
  // The distances between stops along a road start just so.
  const hasDiagonal = indexes(1, Math.min(height, width)).some((index) => !range.isBlank(index, index));
  if (start === 1 && hasDiagonal && Math.min(height, width) > 3) return true;
  throw range.fault(
    { row: 0, column: 1 },
    'and both edges count up from the empty corner. Add "headers" to the mode if they are names, or "no headers" if they are costs.',
  );
}
