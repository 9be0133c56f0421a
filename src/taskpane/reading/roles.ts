/** The roles of a table's rows and columns, and the rules that overrule them. */
import { columnLetters, type Area } from "../../sheet/address";
import { keyOf } from "../../sheet/read/cell";
import { splitTerms, joinTerms } from "../../sheet/rules/table/terms";
import type { Cells, LineRole, Reading, Role } from "../../sheet/types";
import { rulesIn, addRules, setRule } from "../draft/rule-grid";
import { counted, nounsOf } from "../nouns";
import { ruleOf } from "../rules/offers";

/** Without a role where the table could not be read. */
export type Line = Omit<LineRole, "role"> & { role?: Role };

const MOST_UNREAD_LINES = 100;

export function summaryOf(reading: Reading): string {
  const nouns = nounsOf(reading);
  const days = reading.days ? ` on ${counted(reading.days.names.length, { one: "day", many: "days" })}` : "";
  return `${counted(reading.workers.length, nouns.worker)} and ${counted(reading.jobs.length, nouns.job)}${days}`;
}

/** The first rows and columns of a range that could not be read, headed by their first texts. */
export function unreadLines(cells: Cells): Line[] {
  const top = cells.slice(0, MOST_UNREAD_LINES);
  const firstText = (line: readonly unknown[]) =>
    line.find((cell): cell is string => typeof cell === "string" && cell !== "");
  return [
    ...cells[0]
      .slice(0, MOST_UNREAD_LINES)
      .map((_, index): Line => ({ line: "column", index, heading: firstText(top.map((row) => row[index])) })),
    ...top.map((row, index): Line => ({ line: "row", index, heading: firstText(row) })),
  ];
}

/** "column C" or "row 9", of the sheet. */
export function placeOf({ line, index }: Line, costs: Area): string {
  return line === "row" ? `row ${costs.row + index + 1}` : `column ${columnLetters(costs.column + index)}`;
}

/** Says what a line is, or with no role takes back what was said. A heading outlasts inserted columns, so it goes first. */
export function withRole(grid: Cells, lines: Line[], line: Line, costs: Area, role?: Role): Cells {
  const key = line.heading === undefined ? undefined : keyOf(line.heading);
  const place = placeOf(line, costs);
  const unsaid = rulesIn(grid).reduce((now, { row, kind, cells }) => {
    if (kind !== "Ignore" && kind !== "Read as") return now;
    const named = keyOf(cells[2]) === key ? [String(cells[2])] : splitTerms(String(cells[2]));
    const others = named.filter((term) => ![key, keyOf(place)].includes(keyOf(term)));
    if (others.length === named.length) return now;
    return setRule(now, row, others.length > 0 ? [cells[0], cells[1], joinTerms(others)] : []);
  }, grid);
  if (!role) return unsaid;
  const unique =
    line.role &&
    typeof line.heading === "string" &&
    lines.filter(({ heading }) => heading !== undefined && keyOf(heading) === key).length === 1;
  const term = unique ? String(line.heading) : place;
  return addRules(unsaid, [
    role === "ignored" ? ruleOf("Ignore", "", [term]) : ruleOf("Read as", role, [term]),
  ]);
}
