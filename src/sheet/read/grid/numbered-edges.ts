import { indexes } from "../../../core/problem";
import type { Range } from "../range";

/** A range of numbers alone is all costs, unless both edges count from an empty corner. */
export function hasNumberedEdges(range: Range): boolean {
  if (!range.isBlank(0, 0) || typeof range.raw(0, 1) !== "number" || typeof range.raw(1, 0) !== "number")
    return false;
  const [height, width] = [(range.usedRows.at(-1) ?? 0) + 1, (range.usedColumns().at(-1) ?? 0) + 1];
  const [across, down] = [range.raw(0, 1), range.raw(1, 0)];
  const counts = (length: number, start: unknown, at: (index: number) => unknown): boolean =>
    Number.isInteger(start) &&
    length > 2 &&
    indexes(1, length).every((index) => at(index) === Number(start) + index - 1);
  if (
    !counts(width, across, (column) => range.raw(0, column)) ||
    !counts(height, down, (row) => range.raw(row, 0))
  )
    return false;
  const [isFromOne, shortest] = [across === 1 && down === 1, Math.min(height, width)];
  // The distances between stops along a road start just so.
  if (isFromOne && shortest > 3 && indexes(1, shortest).some((index) => !range.isBlank(index, index)))
    return true;
  if (shortest === 3 && !isFromOne) return false;
  throw range.fault(
    { row: 0, column: 1 },
    'and both edges count up from the empty corner. Add "headers" to the mode if they are names, or "no headers" if they are costs.',
  );
}
