/** Which rows of a rules table are rules, and which of its columns is which. Nothing here throws. */
import { indexes } from "../../../core/problem";
import { widthOf } from "../../collections";
import { keyOf, readCell, textOf } from "../../read/cell";
import { isModeText } from "../../read/mode";
import type { Cells } from "../../types";

export const RULE_HEADINGS = ["Rule", "Value", "Of", "For each", "Penalty"];

export const RULE_KINDS = [
  "At most",
  "At least",
  "Exactly",
  "None or at least",
  "Never",
  "Always",
  "Apart",
  "Together",
  "Even",
  "Never after",
  "Days in a row at most",
  "Days in a row at least",
  "Days off in a row at least",
  "Ignore",
  "Cost of",
  "Read as",
] as const;

export type RuleKind = (typeof RULE_KINDS)[number];

export interface RuleRow {
  row: number;
  /** Absent for a word that is not known. */
  kind?: RuleKind | "mode";
  /** In the order of RULE_HEADINGS. */
  cells: unknown[];
}

const NOTE_HEADING = /^(?:notes?|comments?|remarks?|means|meaning|why|reason|description)$/;

export const wordOf = (text: string): string => keyOf(text).replace(/\s/g, "");
const wordIn = (raw: unknown): string => wordOf(textOf(readCell(raw)));
const isBlank = (raw: unknown): boolean => readCell(raw).kind === "blank";
const KIND_OF_WORD = new Map(RULE_KINDS.map((kind) => [wordOf(kind), kind]));
const HEADING_WORDS = RULE_HEADINGS.map(wordOf);

export interface RuleColumns {
  /** The first row after the headings, or 0 if there are none. */
  firstRow: number;
  /** The column of each of RULE_HEADINGS, or −1. Any other column holds the planner's notes. */
  columns: number[];
}

/** Headings may put the columns in any order, and leave some out. */
export function ruleColumns(cells: Cells): RuleColumns {
  const used = indexes(0, cells.length).filter((row) => !cells[row].every(isBlank));
  const isRuleWord = (raw: unknown): boolean => /^rules?$/.test(wordIn(raw));
  const isTitle = (row: number): boolean => {
    const filled = cells[row].filter((raw) => !isBlank(raw));
    return filled.length === 1 && kindOf(filled[0]) === undefined;
  };
  const heads = (row: number): boolean => {
    const isKnown = (raw: unknown): boolean => HEADING_WORDS.includes(wordIn(raw));
    const first = cells[row].find((raw) => !isBlank(raw));
    return isRuleWord(first) || (kindOf(first) === undefined && cells[row].filter(isKnown).length > 1);
  };
  const [first, second] = used;
  const top = second !== undefined && isTitle(first) && heads(second) ? second : first;
  const width = widthOf(cells);
  const below = used.filter((row) => row >= top);
  const left = indexes(0, width).find((column) => below.some((row) => !isBlank(cells[row][column]))) ?? 0;
  const inOrder = HEADING_WORDS.map((_, field) => (left + field < width ? left + field : -1));
  if (top === undefined || !heads(top)) return { firstRow: 0, columns: inOrder };

  const words = cells[top].map((raw) => (isRuleWord(raw) ? "rule" : wordIn(raw)));
  const isTaken = (word = ""): boolean => HEADING_WORDS.includes(word) || NOTE_HEADING.test(word);
  const columns = HEADING_WORDS.map((word, field) => {
    if (words.includes(word)) return words.indexOf(word);
    return isTaken(words[inOrder[field]]) ? -1 : inOrder[field];
  });
  return { firstRow: top + 1, columns };
}

function kindOf(raw: unknown): RuleRow["kind"] {
  return KIND_OF_WORD.get(wordIn(raw)) ?? (isModeText(textOf(readCell(raw))) ? "mode" : undefined);
}

export function ruleRows(cells: Cells, { firstRow, columns } = ruleColumns(cells)): RuleRow[] {
  return indexes(firstRow, cells.length)
    .map((row) => ({ row, cells: columns.map((column) => cells[row][column] ?? null) }))
    .filter((one) => !one.cells.every(isBlank))
    .map((one) => ({ ...one, kind: kindOf(one.cells[0]) }));
}
