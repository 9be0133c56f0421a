/** The most that a file or the clipboard may hold. */
import { widthOf } from "../../sheet/collections";
import type { Contents } from "../../xlsx/contents";

export const MOST_BYTES = 10_000_000;
/** Enough for 1,000 x 1,000 costs with their names. */
export const MOST_CELLS = 1_100_000;

/** A fault that the planner can mend. */
export class FileError extends Error {}

export function cellCount({ sheets }: Pick<Contents, "sheets">): number {
  return sheets.reduce((cells, { rows }) => cells + rows.length * widthOf(rows), 0);
}

export function checkCellCount(cells: number): void {
  if (cells <= MOST_CELLS) return;
  const [count, limit] = [cells, MOST_CELLS].map((number) => number.toLocaleString("en-US"));
  throw new FileError(
    `It spans ${count} cells, and the playground takes ${limit}. Try the table on its own.`,
  );
}
