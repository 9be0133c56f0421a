/** The rows above a grid's jobs. */
import { lowerBound } from "../../../core/problem";
import type { Name, Place } from "../../types";
import { isDate, isWhen, weekdayOf } from "../calendar";
import { keyOf } from "../cell";
import { fillOnward } from "../names";
import { nameIn, Reading } from "../reading";
import { isTitle } from "../vocabulary";

const MOST_UPPER_ROWS = 4;

export interface UpperRow {
  row: number;
  /** By job. */
  values: (Name | undefined)[];
}

export class Headings {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Headings(Reading.keptWarm, 0, 0, false);

  /** The rows that may be upper headings, from the top down. */
  private readonly above: number[];

  constructor(
    private readonly reading: Reading,
    private readonly top: number,
    private readonly left: number,
    private readonly hasWorkerNames: boolean,
  ) {
    const { usedRows } = reading.range;
    this.above = usedRows.slice(0, lowerBound(usedRows, top)).slice(-MOST_UPPER_ROWS);
  }

  /** A cell that is merged downwards holds its heading in its top row. */
  placeOf(column: number): Place {
    const { range } = this.reading;
    const lowest = { row: this.top, column };
    if (this.above.length === 0 || !range.isBlank(lowest.row, column)) return lowest;
    for (let row = lowest.row - 1; this.above.includes(row); row--)
      if (!range.isBlank(row, column) && range.filledColumns(row).length > 1) return { row, column };
    return lowest;
  }

  namesOf(columns: number[]): Name[] {
    const names: Name[] = [];
    for (const column of columns)
      names.push(this.reading.range.nameAt(this.placeOf(column).row, column, "job"));
    return names;
  }

  /** The upper rows over these columns. Any other row above is a title or a note. */
  uppers(columns: number[]): UpperRow[] {
    const { reading, top, left } = this;
    const { range } = reading;
    const rows = this.above.filter((row) => (reading.roleOf("row", row) ?? "names") === "names");
    if (rows.length === 0) return [];
    const lowest = columns.map((column) => nameIn(range.at(top, column)));
    const keys = lowest.map((name) => keyOf(name ?? ""));
    const [period, repeats] = [periodOf(keys), new Set(keys).size < keys.length];
    const areDays = lowest.some((name) => isDate(name) || weekdayOf(String(name)) !== undefined);
    const underLowest = (values: UpperRow["values"]): UpperRow["values"] =>
      values.map((value, job) => (lowest[job] === undefined ? undefined : value));
    return rows.flatMap((row) => {
      const own = underLowest(columns.map((column) => nameIn(range.at(row, column))));
      const filled = own.filter((name) => name !== undefined);
      const isOneDay = own[0] !== undefined && isWhen(own[0]) && !areDays && !isTitle(range.at(row, left));
      const isOneKind = new Set(filled.map((name) => typeof name)).size === 1;
      const startsAtCorner = filled.length > 0 && repeats && isWhen(nameIn(range.at(row, left)) ?? "");
      if (filled.length < 2 && !isOneDay && !startsAtCorner) return [];
      if (!repeats && (!isOneKind || range.isEmptyRow(row + 1))) return [];
      const values = underLowest((period && spreadOver(own, period)) || fillOnward(own));
      // Copying from a web page drops an empty corner, and the row slides left.
      const corner = nameIn(range.at(row, left));
      const hasSlid =
        repeats &&
        this.hasWorkerNames &&
        corner !== undefined &&
        isWhen(corner) &&
        filled.every(isWhen) &&
        own[0] === undefined;
      if (hasSlid)
        throw range.fault(
          { row, column: left },
          "which stands over the names, and not over its jobs. Move each heading in this row to the first of its columns.",
        );
      return [{ row, values }];
    });
  }
}

/** After how many the headings start again, if they do. */
function periodOf(keys: string[]): number | undefined {
  const period = keys.indexOf(keys[0], 1);
  return period > 1 && keys.every((key, index) => key === keys[index % period]) ? period : undefined;
}

/** A heading that is typed over the middle of its group, and not merged, is the group's only one. */
function spreadOver(own: (Name | undefined)[], period: number): Name[] | undefined {
  const values: Name[] = [];
  for (let start = 0; start < own.length; start += period) {
    const group = own.slice(start, start + period);
    const filled = group.filter((name) => name !== undefined);
    if (filled.length !== 1) return undefined;
    values.push(...group.map(() => filled[0]));
  }
  return values;
}
