import type { Pairs, Scale } from "../../core/problem";
import type { Layout, LineRole, Name, Place, Side } from "../types";
import { textOf, type Cell } from "./cell";
import type { Range } from "./range";
import type { Reading } from "./reading";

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
  /** Likewise for the minimum. */
  minMargin?: (index: number) => Place;
  /** A shorter name that refers to each too, such as the first part of a joined one. */
  aliasOf?: (index: number) => Name | undefined;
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
  labels(): Label[];
  roles(): LineRole[];
  /** How it was read, as clauses: "names in row 2 and column A". */
  notes: string[];
  warnings: string[];
}

/** What a label's cell holds. */
export function valueIn(cell: Cell): Name | undefined {
  if (cell.kind !== "number") return textOf(cell) || undefined;
  return cell.isTime ? cell.name : cell.value;
}

/** One side's margins, from the lines that hold its limits. */
export function marginsOf(
  reading: Reading,
  lines: LineRole[],
  placeOfLimit: (line: number, index: number) => Place,
  placeOfHeading: (line: number) => Place,
): Pick<Edge, "margin" | "minMargin"> {
  const [margin, minMargin] = (["max", "min"] as const).map((bound) => {
    const [first, second] = lines.filter(({ role }) => role === bound);
    if (!second) return first && ((index: number) => placeOfLimit(first.index, index));
    const place = placeOfHeading(second.index);
    const reference = reading.reference(second.line, second.index, reading.range.at(place.row, place.column));
    throw reading.range.fault(
      place,
      `but ${reading.describe(first)} already gives the limits. Keep one of the two in the range, or ${reading.advise(["Ignore", "", reference])}.`,
    );
  });
  return { margin, minMargin };
}
