/**
 * A row of numbers that a rule names under Of is a label to add up (Effort), or one worker (Zoe); a column likewise.
 * Only the first reading of the table can tell which.
 */
import { indexes } from "../../core/problem";
import { keyOf } from "../read/cell";
import type { CostTable } from "../read/table";
import { isMeasureHeading } from "../read/vocabulary";
import type { Side } from "../types";
import { capitalised, quote, shorten } from "../wording";
import { dayIn } from "./labels/day-text";
import type { Roster } from "./roster";
import { isEmpty, possibleTerms, type PlanRule } from "./table/rule";

const MEASURING = ["At most", "At least", "Exactly", "None or at least", "Even"];
/** Labels stand before the costs or after them, and few tables have more. */
const MOST_FROM_EDGE = 4;

const MOST_COMPARED = 50;
const DERIVED = ["worker", "job", "cost", "day", "shift", "weekday", "week"];

/** The keys of the names that should have been labels. */
export function findMeasuredLines(
  rules: PlanRule[],
  table: CostTable,
  rosters: Record<Side, Roster>,
): string[] {
  if (table.layout !== "grid") return [];
  if (
    rules.some(needsDays) &&
    rosters.worker.has("Day") &&
    !table.labels().some(({ name }) => keyOf(name) === "day")
  )
    return ["day"];
  const picking = rules.filter(({ kind }) => !MEASURING.includes(kind));
  const picked = new Set(picking.flatMap(({ of, value }) => [of, value].flatMap(possibleTerms)).map(keyOf));
  const told = new Set(
    table.roles().flatMap(({ told, heading }) => (told && heading !== undefined ? [keyOf(heading)] : [])),
  );
  const labels = new Set([...DERIVED, ...table.labels().map(({ name }) => keyOf(name))]);
  return rules
    .filter(({ kind }) => MEASURING.includes(kind))
    .flatMap((rule) => {
      const terms = possibleTerms(rule.of).map(keyOf);
      // A rule adds up one thing at most.
      if (terms.some((term) => labels.has(term))) return [];
      const lines = [rosters.worker, rosters.job].flatMap((roster) =>
        possibleTerms(rule.of)
          .filter((term) => roster.edge.named && roster.size > 1 && roster.indexesOf(term).length === 1)
          .map((term) => ({ term, roster })),
      );
      const open = lines.filter(({ term }) => !picked.has(keyOf(term)) && !told.has(keyOf(term)));
      const isAlone = (line: Line): boolean =>
        lines.every((other) => other === line || other.roster !== line.roster);
      const measure =
        open.find(
          (line) =>
            isMeasureHeading(line.term) && numbersOf(table, line.roster.side, indexOf(line)).length > 0,
        ) ?? open.find((line) => isAlone(line) && actsAsMeasure(line, rule, table));
      return measure ? [keyOf(measure.term)] : [];
    });
}

const needsDays = ({ kind, forEach }: PlanRule): boolean =>
  /^(?:Days|Never after)/.test(kind) || possibleTerms(forEach).some((term) => keyOf(term) === "day");

interface Line {
  term: string;
  roster: Roster;
}

const indexOf = ({ term, roster }: Line): number => roster.indexesOf(term)[0];

/** Throws where it cannot be told. */
function actsAsMeasure(line: Line, rule: PlanRule, table: CostTable): boolean {
  const { term, roster } = line;
  const { side, size, edge } = roster;
  const index = indexOf(line);
  const own = numbersOf(table, side, index);
  const partners = table[side === "worker" ? "job" : "worker"].names.length;
  const stem = (name: unknown): string => keyOf(String(name)).replace(/\d+|\b\p{L}$/gu, "#");
  const hasLikeNames = edge.names.some((name, other) => other !== index && stem(name) === stem(term));
  const isAtEdge = Math.min(index, size - 1 - index) < MOST_FROM_EDGE;
  if (hasLikeNames || !isAtEdge || own.length < partners || dayIn(term)) return false;

  const others = indexes(0, Math.min(size, MOST_COMPARED)).flatMap((other) =>
    other === index ? [] : numbersOf(table, side, other),
  );
  const [low, high] = [Math.min, Math.max].map((best) => others.reduce((a, b) => best(a, b), others[0]));
  const standsOut = 3 * own.filter((value) => value < low || value > high).length >= 2 * own.length;
  const isFar =
    own.length >= 4 &&
    size >= 4 &&
    (own.every((value) => 2 * value < low) || own.every((value) => value > 2 * high));
  const forEach = isEmpty(rule.forEach) ? ["worker"] : possibleTerms(rule.forEach).map(keyOf);
  const sum = own.reduce((a, b) => a + b, 0);
  // One worker is always even with herself; and a Value may be out of reach as a count, but not as a sum.
  const onlyFitsSum =
    rule.kind === "Even"
      ? forEach.every((name) => name === side || name === keyOf(edge.heading ?? side))
      : valuesOf(rule, table).some((value) => value > partners + 1 && value < sum);
  if (onlyFitsSum && standsOut) return true;
  if (!onlyFitsSum && !isFar) return false;
  const name = shorten(term);
  throw rule.of.fault(
    `and ${quote(term)} could be a ${side}, or a label to add up. Write "${capitalised(side)}: ${name}" for the ${side}, or add the row Read as | label | ${name}.`,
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
  const label = table.labels().find((one) => keyOf(one.name) === keyOf(name));
  return label?.values.filter((one) => typeof one === "number") ?? [];
}
