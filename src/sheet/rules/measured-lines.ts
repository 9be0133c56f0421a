/**
 * A row of numbers that a rule names under Of is a label to add up (Effort), or one worker (Zoe); a column likewise.
 * Only the first reading of the table can tell which.
 */
import { indexes } from "../../core/problem";
import { keyOf } from "../read/cell";
import type { CostTable } from "../read/table";
import type { Side } from "../types";
import { quote, shorten } from "../wording";
import type { Roster } from "./roster";
import { possibleTerms, type PlanRule } from "./table/rule";

const isMeasureHeading = (text: string): boolean =>
  /^(?:hours|minutes|effort|fee|load|size|weight)$/i.test(text);
const MEASURING = ["At most", "At least", "Exactly", "None or at least", "Even"];
/** Labels stand before the costs or after them, and few tables have more. */
const MOST_FROM_EDGE = 4;

/** The keys of the names that should have been labels. */
export function findMeasuredLines(
  rules: PlanRule[],
  table: CostTable,
  rosters: Record<Side, Roster>,
): string[] {
  if (table.layout !== "grid") return [];
  const picking = rules.filter(({ kind }) => !MEASURING.includes(kind));
  const picked = new Set(picking.flatMap(({ of, value }) => [of, value].flatMap(possibleTerms)).map(keyOf));
  const told = new Set(
    (table.roles?.() ?? []).flatMap(({ told, heading }) =>
      told && heading !== undefined ? [keyOf(heading)] : [],
    ),
  );
  return rules
    .filter(({ kind }) => MEASURING.includes(kind))
    .flatMap((rule) =>
      possibleTerms(rule.of).filter(
        (term) =>
          !picked.has(keyOf(term)) &&
          !told.has(keyOf(term)) &&
          [rosters.worker, rosters.job].some((roster) => isMeasure(term, rule, table, roster)),
      ),
    )
    .map(keyOf);
}

function isMeasure(term: string, rule: PlanRule, table: CostTable, roster: Roster): boolean {
  const [index, namesake] = roster.indexesOf(term);
  const { side, size, edge } = roster;
  if (index === undefined || namesake !== undefined || !edge.named || size < 2) return false;
  if (possibleTerms(rule.of).some((other) => other !== term && roster.has(other) && !isMeasureHeading(term)))
    return false;
  const own = numbersOf(table, side, index);
  if (own.length === 0) return false;
  const isForEach = (one: Side): boolean =>
    possibleTerms(rule.forEach).some((name) => [one, keyOf(table[one].heading ?? one)].includes(keyOf(name)));
  if (isMeasureHeading(term)) return true;

  const stem = (name: unknown): string => keyOf(String(name)).replace(/\d+|\b\p{L}$/gu, "#");
  const hasLikeNames = edge.names.some((name, other) => other !== index && stem(name) === stem(term));
  const partners = table[side === "worker" ? "job" : "worker"].names.length;
  const isAtEdge = Math.min(index, size - 1 - index) < MOST_FROM_EDGE;
  if (hasLikeNames || !isAtEdge || own.length < partners) return false;
  // One worker is always even with herself.
  if (rule.kind === "Even")
    return isForEach(side) || (side === "worker" && rule.forEach.cell.kind === "blank");

  const others = indexes(0, Math.min(size, 50)).flatMap((other) =>
    other === index ? [] : numbersOf(table, side, other),
  );
  const [low, high] = [Math.min, Math.max].map((best) => others.reduce((a, b) => best(a, b), others[0]));
  const standsOut = 2 * own.filter((value) => value < low || value > high).length >= own.length;
  const isFar =
    own.length >= 4 &&
    size >= 4 &&
    (own.every((value) => 2 * value < low) || own.every((value) => value > 2 * high));
  const values = valuesOf(rule, table);
  const sum = own.reduce((a, b) => a + b, 0);
  // As a count of pairs the Value is out of reach, and as a sum it is not.
  const fitsSum = values.some((value) => value > partners + 1 && value < sum);
  if (fitsSum && standsOut) return true;
  if (!fitsSum && !isFar) return false;
  const name = shorten(term);
  throw rule.of.fault(
    `and ${quote(term)} could be a ${side}, or a label to add up. Write "${side === "worker" ? "Worker" : "Job"}: ${name}" for the ${side}, or add the row Read as | label | ${name}.`,
  );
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
  const label = table.labels?.().find((one) => keyOf(one.name) === keyOf(name));
  return label?.values.filter((one) => typeof one === "number") ?? [];
}
