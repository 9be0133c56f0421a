import { lowerBound, type Pairs } from "../../core/problem";
import type { Scale } from "../../core/scale";
import type { Layout, LineRole, Name, Place, Side } from "../types";
import { listOf } from "../wording";
import type { Range } from "./range";

/** Something known about each worker, job or pair that is not a cost. */
export interface Label {
  /** Its heading; "" for a heading row that has none. */
  name: string;
  of: Side | "pair";
  /** By worker, job or pair; undefined where blank. A number kept as text is a number here. */
  values: (Name | undefined)[];
  /** One of the lines that head the jobs, or the workers. They come outermost first, and "lowest" is the last. */
  heading?: "upper" | "lowest";
}

/** The workers, or the jobs, as they stand in the costs range. */
export interface Edge {
  names: Name[];
  /** False if the names are only positions. */
  named: boolean;
  /** The names' own heading, such as Nurse. */
  heading?: string;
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
  /** Worked out when asked, since most formulas need neither. */
  labels?(): Label[];
  roles?(): LineRole[];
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
