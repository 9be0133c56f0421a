/** A table of limits as it stands in the sheet: names, their numbers, and whatever else is known about each. */
import { indexes } from "../../core/problem";
import { spell } from "../read/calendar";
import { BLANK, textOf, type Cell } from "../read/cell";
import { Content, sampleOf } from "../read/content";
import { fillOnward } from "../read/names";
import type { Range } from "../read/range";
import { nameIn } from "../read/reading";
import { isIdHeading, isTrait, limitIn } from "../read/vocabulary";
import type { Name, Place } from "../types";
import { listOf, quote } from "../wording";
import type { Roster } from "./roster";

export type Bound = "Max" | "Min";

/** A name, and where its number stands. */
export interface Entry {
  place: Place;
  number: Place;
  /** Where it is joined from two cells. */
  name?: Name;
}

export interface LimitTable {
  /** Over the names. */
  heading: string;
  entries: Entry[];
  /** Those for the other bound, if a heading says that the table has them too. */
  opposite?: Entry[];
  /** Every field but the names, with each entry's cell. */
  fields: { heading: string; places: Place[] }[];
}

/** A table's records may run down or across. */
interface View {
  records: number[];
  fields: number[];
  place(record: number, field: number): Place;
}

/** Undefined unless some of the names stand in one line of the range. */
export function findLimitTable(range: Range, roster: Roster, bound: Bound): LimitTable | undefined {
  const [rows, columns] = [range.usedRows, range.usedColumns()];
  const views: View[] = [
    { records: rows, fields: columns, place: (row, column) => ({ row, column }) },
    { records: columns, fields: rows, place: (column, row) => ({ row, column }) },
  ];
  const found = views.flatMap((view) => findNames(range, roster, view)).sort((a, b) => b.known - a.known)[0];
  if (!found?.known) return undefined;
  const { view, names, nameOf } = found;
  const at = (record: number, field: number): Cell =>
    range.at(view.place(record, field).row, view.place(record, field).column);
  const others = view.fields.filter((field) => !names.includes(field));
  // Titles and headings hold no numbers.
  const start = view.records.findIndex(
    (record) =>
      roster.has(nameOf(record) ?? "") || others.some((field) => at(record, field).kind === "number"),
  );
  const records = view.records
    .slice(start)
    .filter(
      (record) => nameOf(record) !== undefined || others.some((field) => at(record, field).kind === "number"),
    );
  const headingOf = (field: number): Cell => (start > 0 ? at(view.records[start - 1], field) : BLANK);
  const entriesOf = (field: number): Entry[] =>
    records.map((record) => ({
      place: view.place(record, names[names.length - 1]),
      number: view.place(record, field),
      name: nameOf(record),
    }));

  const headedAs = (role: string): number[] =>
    others.filter((field) => limitIn(headingOf(field))?.role === role);
  const [own, opposite] = (bound === "Max" ? ["max", "min"] : ["min", "max"]).map(headedAs);
  const holdsCounts = (field: number): boolean =>
    new Content(sampleOf(records).map((record) => nameIn(at(record, field)) ?? null)).isCounts;
  const numeric = others.filter(
    (field) => holdsCounts(field) && !isIdHeading(headingOf(field)) && !isTrait(headingOf(field)),
  );
  const unheaded = numeric.filter((field) => !opposite.includes(field));
  const candidates =
    [own.filter(holdsCounts), own, unheaded, numeric].find((fields) => fields.length > 0) ?? [];
  if (candidates.length !== 1) {
    const [first = others[0]] = candidates;
    const which =
      start > 0 && candidates.length > 1
        ? listOf(candidates, "or", (field) => quote(textOf(headingOf(field))), 3)
        : "its numbers";
    throw range.fault(
      view.place(view.records[Math.max(0, start - 1)], first),
      `and ${range.argument} does not show which of ${which} are the limits. Head just those ${bound}.`,
    );
  }
  const other = opposite.filter((field) => field !== candidates[0] && holdsCounts(field));
  return {
    heading: names.length === 1 ? textOf(headingOf(names[0])) : "",
    entries: entriesOf(candidates[0]),
    opposite: other.length === 1 ? entriesOf(other[0]) : undefined,
    fields: others.map((field) => ({
      heading: textOf(headingOf(field)),
      places: records.map((record) => view.place(record, field)),
    })),
  };
}

/** Each field, and each two side by side, with how many of the names they hold. */
function findNames(
  range: Range,
  roster: Roster,
  view: View,
): { view: View; names: number[]; known: number; nameOf(record: number): Name | undefined }[] {
  const { records, place } = view;
  const fields = view.fields.slice(0, 12);
  const valueAt = (record: number, field: number): Name | undefined =>
    nameIn(range.at(place(record, field).row, place(record, field).column));
  const isText = (record: number): boolean =>
    fields.every((field) => typeof valueAt(record, field) !== "number");
  const sets = [
    ...indexes(1, fields.length).map((order) => fields.slice(order - 1, order + 1)),
    ...fields.map((field) => [field]),
  ];
  return sets.map((names) => {
    let uppers: Map<number, Name | undefined> | undefined;
    const nameOf = (record: number): Name | undefined => {
      const name = valueAt(record, names[names.length - 1]);
      if (names.length === 1 || name === undefined) return name;
      uppers ??= new Map(
        fillOnward(records.map((one) => valueAt(one, names[0]))).map((upper, order) => [
          records[order],
          upper,
        ]),
      );
      return `${spell(uppers.get(record) ?? "")} ${spell(name)}`;
    };
    const hits = new Set(
      sampleOf(records)
        .flatMap((record) => nameOf(record) ?? [])
        .filter((name) => roster.has(name)),
    );
    // Small numbers are limits as easily as names, so those need a heading row and the first place.
    const isPlausible =
      [...hits].some((name) => typeof name === "string" || name > 1000) ||
      (isText(records[0]) && names[0] === fields[0]);
    return { view, names, nameOf, known: isPlausible ? hits.size : 0 };
  });
}
