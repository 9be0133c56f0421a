import type { Name } from "../types";
import type { Mode } from "./mode";

/** A row of the rules table: Rule, Value and Of. */
export type RuleRow = [string, Name, Name];

function constant(rows: RuleRow[]): string {
  const spelt = (cell: Name): string =>
    typeof cell === "number" ? String(cell) : `"${cell.replaceAll('"', '""')}"`;
  return `{${rows.map((row) => row.map(spelt).join(",")).join(";")}}`;
}

/** How to add these rules. A plain formula has no rules table yet, so it gets a whole one, with its own words. */
export function advise({ words }: Mode, ...rows: RuleRow[]): string {
  if (words === undefined) return `add ${constant(rows)} to the rules`;
  return `use ${constant(words ? [[words, "", ""], ...rows] : rows)} as the mode`;
}
