/** Whether a row or column that was read as a worker or job, and that a counting rule names, is a label after all. */
import { indexes } from "../../core/problem";
import { keyOf } from "../read/cell";
import type { CostTable } from "../read/table";
import { isMeasureHeading } from "../read/vocabulary";
import type { Name, Side } from "../types";
import { dayIn } from "./labels/day-text";
import type { Roster } from "./roster";
import { isEmpty, possibleTerms, type PlanRule } from "./table/rule";

/** Labels stand before the costs or after them, and few tables have more. */
const MOST_FROM_EDGE = 4;
const MOST_COMPARED = 50;

interface Line {
  table: CostTable;
  roster: Roster;
  term: string;
  rule: PlanRule;
  /** The rule names nobody else of its side. */
  isAlone: boolean;
}

/** Team A and Team B, or W1 and W2, have one stem; and so have all days. */
const stemOf = (name: Name): string =>
  dayIn(name) ? "a day" : keyOf(name).replace(/\d+|(?<=\s)\p{L}$/gu, "#");

export function judgeLine(line: Line): "label" | "member" | "either" {
  const { table, roster, term, rule, isAlone } = line;
  const { side, size, edge } = roster;
  const [index] = roster.indexesOf(term);
  const fromEdge = Math.min(index, size - 1 - index);
  const stems = edge.names.filter((_, other) => other !== index).map(stemOf);
  if (fromEdge >= MOST_FROM_EDGE || stems.includes(stemOf(edge.names[index])) || dayIn(term)) return "member";
  const own = numbersOf(table, side, index);
  if (fromEdge === 0 && own.length > 0 && isMeasureHeading(term)) return "label";
  if (!isAlone) return "member";

  // Keyholder before Mon and Tue. After them it may as well be a job such as On call.
  const isOdd = stems.length > 1 && new Set(stems).size === 1;
  if (isOdd && side === "job" && index === 0) return "label";
  const partners = table[side === "worker" ? "job" : "worker"].names.length;
  if (own.length < partners) return "member";

  const others = indexes(0, Math.min(size, MOST_COMPARED)).flatMap((other) =>
    other === index ? [] : numbersOf(table, side, other),
  );
  const [low, high] = [Math.min, Math.max].map((best) => others.reduce((a, b) => best(a, b), others[0]));
  const outside = own.filter((value) => value < low || value > high).length;
  const standsOut = 3 * outside >= 2 * own.length;
  if (onlyFitsSum(line, own, partners))
    return standsOut || isOdd || isMeasureHeading(term) ? "label" : "either";
  if (own.length < 4 || rule.kind === "Even") return "member";
  const isFlag =
    side === "job" &&
    own.every((value) => value === 0 || value === 1) &&
    new Set(own).size === 2 &&
    low > 0 &&
    high > 1;
  const isFar =
    size >= 4 && (own.every((value) => 2 * value < low) || own.every((value) => value > 2 * high));
  return fromEdge === 0 && (isFlag || isFar) ? "either" : "member";
}

/** One worker is always even with herself; and a Value may be out of reach as a count, but not as a sum. */
function onlyFitsSum(
  { table, roster: { side, edge }, rule }: Line,
  own: number[],
  partners: number,
): boolean {
  if (rule.kind === "Even") {
    const forEach = isEmpty(rule.forEach) ? ["worker"] : possibleTerms(rule.forEach).map(keyOf);
    return forEach.every((name) => name === side || name === keyOf(edge.heading ?? side));
  }
  const sum = own.reduce((a, b) => a + b, 0);
  return valuesOf(rule, table).some((value) => value > partners + 1 && value < sum);
}

function numbersOf({ range, worker, job }: CostTable, side: Side, index: number): number[] {
  const [rows = [], columns = []] = [worker.lines, job.lines];
  const cells =
    side === "worker"
      ? columns.map((column) => range.at(rows[index], column))
      : rows.map((row) => range.at(row, columns[index]));
  return cells.flatMap((cell) => (cell.kind === "number" ? [cell.value] : []));
}

function valuesOf({ value }: PlanRule, table: CostTable): number[] {
  if (value.cell.kind === "number") return [value.cell.value];
  const [name = ""] = possibleTerms(value);
  const label = table.labels().find((one) => keyOf(one.name) === keyOf(name));
  return label?.values.filter((one) => typeof one === "number") ?? [];
}
