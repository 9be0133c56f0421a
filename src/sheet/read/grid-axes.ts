/** Which of a grid's rows are workers, and which of its columns are jobs. */
import { indexes, lowerBound } from "../../core/problem";
import type { Place, Side } from "../types";
import { listOf, shorten } from "../wording";
import { textOf, type Cell } from "./cell";
import type { Frame } from "./grid-frame";
import type { Range } from "./range";
import type { Edge } from "./table";
import { isIdHeading, isMargin, isTotal } from "./vocabulary";

/** A grid's rows, or its columns. */
interface Axis {
  side: Side;
  lines: number[];
  placeOfName?: (line: number) => Place;
  margin?: number;
  notes: string[];
}

export function findAxes(range: Range, { top, left, jobNames, workerNames }: Frame): [Axis, Axis] {
  const firstRow = jobNames ? top + 1 : top;
  const firstColumn = workerNames ? left + 1 : left;
  const rows = startingAt(firstRow, range.usedRows);
  const columns = startingAt(firstColumn, range.usedColumns(top));
  const rowHoldsAny = (row: number): boolean => columns.some((column) => !range.isBlank(row, column));
  const columnHoldsAny = (column: number): boolean => rows.some((row) => !range.isBlank(row, column));
  return [
    workerNames
      ? named(range, "worker", rows, (row) => ({ row, column: left }), rowHoldsAny)
      : numbered("worker", firstRow, rows),
    jobNames
      ? named(range, "job", columns, (column) => ({ row: top, column }), columnHoldsAny)
      : numbered("job", firstColumn, columns),
  ];
}

function startingAt(first: number, lines: number[]): number[] {
  return lines.slice(lowerBound(lines, first));
}

/** Empty lines count here, or clearing one would renumber those after it. */
function numbered(side: Side, first: number, used: number[]): Axis {
  return { side, lines: indexes(first, (used.at(-1) ?? -1) + 1), notes: [] };
}

/** Leaves out the lines that hold no costs: totals, a margin, staff numbers, and notes after a margin. */
function named(
  range: Range,
  side: Side,
  used: number[],
  placeOfName: (line: number) => Place,
  holdsAny: (line: number) => boolean,
): Axis {
  const kind = side === "worker" ? "row" : "column";
  const heading = (line: number): Cell => range.at(placeOfName(line).row, placeOfName(line).column);
  const label = (line: number): string => `the ${shorten(textOf(heading(line)).replace(/ ?:$/, ""))} ${kind}`;
  const skipped = new Set(used.filter((line) => isTotal(heading(line))));
  // One column of numbers beside the names, and not every job called "Room number".
  if (side === "job" && used.length > 1 && isIdHeading(heading(used[0])) && !isIdHeading(heading(used[1])))
    skipped.add(used[0]);

  const kept = used.filter((line) => !skipped.has(line));
  let last = kept.length - 1;
  while (last > 0 && !isMargin(heading(kept[last]), kind) && !holdsAny(kept[last])) last--;
  const margins =
    kept.length > 1
      ? kept.filter((line, index) => isMargin(heading(line), kind, index === last && last > 0))
      : [];
  if (margins.length > 1)
    throw range.fault(
      placeOfName(margins[1]),
      `but ${label(margins[0])} already gives the limits. Keep one of the two in the range.`,
    );
  const [margin] = margins;
  if (margin === kept[last]) for (const line of kept.slice(last + 1)) skipped.add(line);

  const notes = [
    skipped.size > 0 && `${listOf([...skipped], "and", label)} ${skipped.size > 1 ? "were" : "was"} skipped`,
    margin !== undefined && `${label(margin)} holds limits, not costs`,
  ].filter((note) => note !== false);
  return {
    side,
    lines: kept.filter((line) => line !== margin && !skipped.has(line)),
    placeOfName,
    margin,
    notes,
  };
}

export function edgeOf(range: Range, { side, lines, placeOfName }: Axis): Edge {
  const names = placeOfName
    ? lines.map(placeOfName).map(({ row, column }) => range.nameAt(row, column, side))
    : indexes(1, lines.length + 1);
  return {
    names,
    named: placeOfName !== undefined,
    lines,
    placeOfName: (index) => placeOfName?.(lines[index]),
  };
}
