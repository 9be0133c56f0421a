import { SheetError } from "../errors";
import type { Layout, Name, Objective, Role } from "../types";
import { quote } from "../wording";
import { describe, readCell, textOf } from "./cell";

/** What the planner said outright; the rest is found from the cells. */
export interface Mode {
  objective: Objective;
  layout?: Layout;
  /** Whether the first column, and the first row, hold names. For a list or choices the row is its headings. */
  workerNames?: boolean;
  jobNames?: boolean;
  headers?: boolean;
  repeat?: boolean;
  steering?: Steering;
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
]);
const KNOWN =
  "Use min, max, minimax or maximin, and any of: headers, no headers, worker names, job names, list, choices, once, repeat.";

export function readMode(raw: unknown): Mode {
  const cell = readCell(raw);
  const text = textOf(cell);
  if (cell.kind !== "blank" && text === "") throw new SheetError(`The mode is ${describe(cell)}. ${KNOWN}`);

  const mode: Partial<Mode> = {};
  const said: string[] = [];
  for (const [typed] of text.matchAll(/no\s+headers\b|(?:worker|job)\s+names\b|[^\s,]+/gi)) {
    const word = typed.toLowerCase().replace(/\s+/, " ");
    const meaning = WORDS.get(word);
    if (!meaning) throw new SheetError(`The mode has the unknown word ${quote(typed)}. ${KNOWN}`);
    const rival = said.find((other) => contradict(meaning, WORDS.get(other)));
    if (rival) throw new SheetError(`The mode says both "${rival}" and "${word}". Keep one of them.`);
    if (!said.includes(word)) said.push(word);
    Object.assign(mode, meaning);
  }
  // Naming one edge says that the other holds costs; that is how the two settle an ambiguous range.
  if (mode.workerNames) mode.jobNames ??= false;
  if (mode.jobNames) mode.workerNames ??= false;
  return { objective: "min", ...mode };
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
