import { lowerBound, type Pairs } from "../../core/problem";
import type { Scale } from "../../core/scale";
import type { Layout, Name, Place, Side } from "../types";
import { listOf } from "../wording";
import type { Range } from "./range";

/** The workers, or the jobs, as they stand in the costs range. */
export interface Edge {
  names: Name[];
  /** False if the names are only positions. */
  named: boolean;
  placeOfName(index: number): Place | undefined;
  /** The row or column of each in the range, where each has one to itself. */
  lines?: number[];
  /** The cell that holds each one's maximum, if the table has such a margin. */
  margin?: (index: number) => Place;
}

/** A costs range, read. */
export interface CostTable extends Record<Side, Edge> {
  range: Range;
  layout: Layout;
  pairs: Pairs;
  /** Absent if `pairs.costs` are still the sheet's own numbers, in a Float64Array. */
  scale?: Scale;
  placeOfPair(pair: number): Place;
  /** How it was read, as clauses: "names in row 2 and column A". */
  notes: string[];
  warnings: string[];
}

export function titleNotes(range: Range, top: number): string[] {
  const titles = range.usedRows.slice(0, lowerBound(range.usedRows, top));
  if (titles.length === 0) return [];
  const rows = listOf(titles, "and", (row) => range.rowName(row));
  return [`${rows} above the table ${titles.length > 1 ? "were" : "was"} skipped`];
}
