/** A list's further columns, each of which tells about the workers, the jobs or the pairs. */
import type { Name, Place, Side } from "../../types";
import { keyOf, textOf } from "../cell";
import type { Column } from "../content";
import type { Reading } from "../reading";
import { marginsOf, valueIn, type Edge, type Label } from "../table";
import { isNoteHeading, limitIn, mentions } from "../vocabulary";

/** The rows of a list, read. */
export interface Entries {
  rows: ArrayLike<number>;
  worker: Int32Array;
  job: Int32Array;
  /** Below 0, or past the rows, for a pair that is not listed. */
  entryOfPair: Int32Array;
}

interface Owned {
  of: Side | "pair";
  /** Where each one's value stands. */
  rows: number[];
}

export class ListLabels {
  constructor(
    private readonly reading: Reading,
    private readonly columns: Column[],
    private readonly entries: Entries,
  ) {}

  private valueAt(row: number | undefined, column: number): Name | undefined {
    return row === undefined ? undefined : valueIn(this.reading.range.at(row, column));
  }

  /** A side's value is the same in all its rows, or stands in its first row alone. */
  private ownerOf(column: number, sides: Side[] = ["worker", "job"]): Owned {
    const { entries } = this;
    const keys = Array.from(entries.rows, (row) => keyOf(this.valueAt(row, column) ?? ""));
    for (const isOnce of [false, true]) {
      for (const of of sides) {
        const first: number[] = [];
        const agrees = keys.every((key, entry) => {
          const own = (first[entries[of][entry]] ??= entry);
          return isOnce ? (own === entry) === (key !== "") : key === keys[own];
        });
        if (agrees) return { of, rows: first.map((entry) => entries.rows[entry]) };
      }
    }
    return { of: "pair", rows: Array.from(entries.entryOfPair, (entry) => entries.rows[entry]) };
  }

  private sidesFor({ heading }: Column): Side[] {
    const isJobs = mentions(heading, "places", "limit", "person", "role") || /demand/i.test(textOf(heading));
    return isJobs && limitIn(heading) ? ["job", "worker"] : ["worker", "job"];
  }

  /** Gives each column its role, and the sides their margins. */
  takeRoles(top: number): Record<Side, Pick<Edge, "margin" | "minMargin">> {
    const { reading } = this;
    const owners = new Map<number, Owned>();
    for (const column of this.columns) {
      const { index, heading, content } = column;
      const told = reading.roleOf("column", index);
      const limit = limitIn(heading);
      const bound = told ?? (content.isCounts && limit?.sure !== "unless a job" ? limit?.role : undefined);
      const owner =
        bound === "max" || bound === "min" ? this.ownerOf(index, this.sidesFor(column)) : undefined;
      if (owner && owner.of !== "pair") owners.set(index, owner);
      else if (owner && (told || (!reading.isRuleLabel(heading) && !reading.isMentioned(heading))))
        throw reading.range.fault(
          { row: top, column: index },
          `but limits need one value for each worker, or for each job. To leave it out, ${reading.advise(["Ignore", "", reading.reference("column", index, heading)])}.`,
        );
      else if (bound && !told) reading.doubtUnused("column", index, heading);
      reading.decide(
        "column",
        index,
        owners.has(index) && bound ? bound : isNoteHeading(heading) ? "note" : "label",
        heading,
      );
    }
    const placeOf = (column: number, index: number): Place => ({
      row: owners.get(column)?.rows[index] ?? top,
      column,
    });
    const marginsFor = (side: Side): Pick<Edge, "margin" | "minMargin"> =>
      marginsOf(
        reading,
        reading.linesWith("column", "max", "min").filter(({ index }) => owners.get(index)?.of === side),
        placeOf,
        (column) => ({ row: top, column }),
      );
    return { worker: marginsFor("worker"), job: marginsFor("job") };
  }

  all(): Label[] {
    return this.columns.map((column) => {
      const { of, rows } = this.ownerOf(column.index, this.sidesFor(column));
      return { name: textOf(column.heading), of, values: rows.map((row) => this.valueAt(row, column.index)) };
    });
  }
}
