import { SheetError } from "../errors";
import type { Layout, Name, Objective, Role } from "../types";
import { quote } from "../wording";
import { describe, readCell, textOf } from "./cell";
import { nearest } from "./nearest";

/** What the planner said outright; the rest is found from the cells. */
export interface Mode {
  objective: Objective;
  layout?: Layout;
  /** Whether the first column, and the first row, hold names. For a list or choices the row is its headings. */
  workerNames?: boolean;
  jobNames?: boolean;
  headers?: boolean;
  repeat?: boolean;
  /** The plan need not be as large as possible. */
  optional?: boolean;
  thorough?: boolean;
  /** The mode as typed, where it is one cell; a message's advice builds on it. */
  words?: string;
  steering?: Steering;
  /** The formula has limits or pins, which depend on which side the workers are. */
  hasSidedArguments?: boolean;
}

/** What a rules table says about the reading. It always wins. */
export interface Steering {
  /** From Ignore and Read as. `line` is a heading, or "column C" or "row 9" of the sheet. */
  roles: (Said & { line: Name; role: Role })[];
  /** From Cost of. `holds` is undefined for a blank, and `cost` where such cells are not allowed. */
  costs: (Said & { holds?: Name; cost?: number })[];
  /** The keys of names that rules use as labels. The one row or column with such a heading is a label. */
  labels: Set<string>;
  /** The keys of other names in rules. A line with such a heading is a label if there is any doubt about it. */
  mentioned: Set<string>;
}

interface Said {
  /** An error that starts 'P3 holds "Age", '. */
  fault(rest: string): SheetError;
}

const MIN: Partial<Mode> = { objective: "min" };
const MAX: Partial<Mode> = { objective: "max" };
const WORDS = new Map<string, Partial<Mode>>([
  ...["min", "minimum", "minimise", "minimize"].map((word) => [word, MIN] as const),
  ...["max", "maximum", "maximise", "maximize"].map((word) => [word, MAX] as const),
  ["minimax", { objective: "minimax" }],
  ["maximin", { objective: "maximin" }],
  ["headers", { headers: true, workerNames: true, jobNames: true }],
  ["no headers", { headers: false, workerNames: false, jobNames: false }],
  ["worker names", { layout: "grid", workerNames: true }],
  ["job names", { layout: "grid", jobNames: true }],
  ["list", { layout: "list" }],
  ["choices", { layout: "choices" }],
  ["once", { repeat: false }],
  ["repeat", { repeat: true }],
  ["optional", { optional: true }],
  ["thorough", { thorough: true }],
  // These two stand for rules.
  ["one a day", {}],
  ["even", {}],
]);
export const MODE_WORDS = [...WORDS.keys()];
const KNOWN =
  "Use min, max, minimax or maximin, and any of: headers, no headers, worker names, job names, list, choices, once, " +
  "repeat, one a day, even, optional, thorough.";

function typedWords(text: string): string[] {
  return text.match(/no\s+headers\b|(?:worker|job)\s+names\b|one\s+a\s+day\b|[^\s,]+/gi) ?? [];
}

const spelt = (typed: string): string => typed.toLowerCase().replace(/\s+/g, " ");

export function modeWords(text: string): string[] {
  return typedWords(text).map(spelt);
}

export function isModeText(text: string): boolean {
  const words = modeWords(text);
  return words.length > 0 && words.every((word) => WORDS.has(word));
}

/** Gathers the mode's words, which a rules table may spread over several cells. */
export class ModeReader {
  private readonly said: string[] = [];

  /** Returns the words that are new. */
  read(raw: unknown): string[] {
    const { said } = this;
    const cell = readCell(raw);
    const text = textOf(cell);
    if (cell.kind !== "blank" && text === "") throw new SheetError(`The mode is ${describe(cell)}. ${KNOWN}`);
    const before = said.length;
    for (const typed of typedWords(text)) {
      const word = spelt(typed);
      const meaning = WORDS.get(word);
      if (!meaning) throw unknownWord(typed, text);
      const rival = said.find((other) => contradict(meaning, WORDS.get(other)));
      if (rival) throw new SheetError(`The mode says both "${rival}" and "${word}". Keep one of them.`);
      if (!said.includes(word)) said.push(word);
    }
    return said.slice(before);
  }

  mode(): Mode {
    const mode: Mode = Object.assign({ objective: "min" }, ...this.said.map((word) => WORDS.get(word)));
    // Naming one edge says that the other holds costs; that is how the two settle an ambiguous range.
    if (mode.workerNames) mode.jobNames ??= false;
    if (mode.jobNames) mode.workerNames ??= false;
    return mode;
  }
}

/** By its letters alone, the "one" of "one per day" would be taken for "once". */
const PARAPHRASES: [RegExp, string][] = [
  [/\b(?:one|once|1)\b(?!\s+a\s+day\b).*\bday\b/i, "one a day"],
  [/\b(?:fair|equal|balance)/i, "even"],
];

function unknownWord(typed: string, text: string): SheetError {
  const phrase = text.split(",").find((part) => part.includes(typed)) ?? typed;
  const meant =
    PARAPHRASES.find(([pattern]) => pattern.test(phrase))?.[1] ??
    nearest(typed, MODE_WORDS) ??
    nearest(phrase, MODE_WORDS);
  return new SheetError(
    `The mode has the unknown word ${quote(typed)}. ${meant ? `Did you mean "${meant}"? ` : ""}${KNOWN}`,
  );
}

function contradict(a: Partial<Mode>, b: Partial<Mode> = {}): boolean {
  return (Object.keys(a) as (keyof Mode)[]).some((key) => key in b && a[key] !== b[key]);
}

export function isMaximising(objective: Objective): boolean {
  return objective === "max" || objective === "maximin";
}

/** What the costs are multiplied by, since the solvers only minimise. */
export function signOf({ objective }: Mode): 1 | -1 {
  return isMaximising(objective) ? -1 : 1;
}
