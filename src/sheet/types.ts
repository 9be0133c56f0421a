/** The vocabulary that the sheet layer shares with the functions and the pane. */

/** A worker's or job's name as the sheet holds it: a date stays a serial number. */
export type Name = string | number;
export type Side = "worker" | "job";
export type Objective = "min" | "max" | "minimax" | "maximin";
export type Layout = "grid" | "list" | "choices";

/** A result ready to spill: always a rectangle, with "" for an empty cell. */
export type Table = (string | number)[][];

export type Cells = readonly (readonly unknown[])[];

/** One argument. A blank is null or ""; an error cell is `{ type: "Error", basicValue: "#N/A" }`. */
export interface RangeInput {
  cells: Cells;
  /** Such as `'Bob''s Team'!B2:E5`. A computed argument has none. */
  address?: string;
}

/** A cell's place in a range, counted from 0. */
export interface Place {
  row: number;
  column: number;
}

/** The arguments that every ASSIGN function takes. */
export interface Request {
  costs: RangeInput;
  /** The mode argument where it is one cell, and `rules` where it is several. */
  mode?: unknown;
  rules?: RangeInput;
  workerMax?: RangeInput;
  jobMax?: RangeInput;
  pins?: RangeInput;
  workerMin?: RangeInput;
  jobMin?: RangeInput;
  previous?: RangeInput;
}

/** What a row or column of the costs range is. "costs" is a worker's or a job's line, or a list's costs. */
export type Role = "names" | "costs" | "label" | "max" | "min" | "summary" | "note" | "ignored";

export interface LineRole {
  line: "row" | "column";
  /** In the range, from 0. */
  index: number;
  heading?: Name;
  role: Role;
  /** A row of the rules table says so. */
  told?: boolean;
}

/** A worker and a job, by their positions in the table. */
export interface Pair {
  worker: number;
  job: number;
}

export interface PlannedPair extends Pair {
  /** More than 1 only with `repeat`. */
  units: number;
  /** Units times the cell. */
  cost: number;
  pinned: boolean;
}

/** The sentences of ASSIGN.EXPLAIN, by topic. */
export interface Explanation {
  reading: string[];
  /** Each rule in a sentence, and then each breach with its price. */
  rules: string[];
  warnings: string[];
  /** The size and total of the plan, and for choices how many got each rank. */
  outcome: string[];
  leftOut: string[];
  /** How the plan differs from `previous`. */
  changes: string[];
  ties: string[];
}

/** A rule, checked against the plan. */
export interface RuleCheck {
  /** In the rules range, from 0; absent for a mode word. */
  row?: number;
  sentence: string;
  holds: boolean;
  breaches: { text: string; price: number }[];
}

/** How one worker's jobs differ from `previous`. */
export interface WorkerChange {
  worker: number;
  lost: number[];
  gained: number[];
  sentence: string;
}

/** A label as a rule can use it. */
export interface LabelTerms {
  name: string;
  of: Side | "pair";
  numeric: boolean;
  /** Each different value, spelled so that under Of it picks just that. */
  readonly terms: string[];
}

export interface TableDays {
  /** As the table heads them, as a sentence gives them, and as Of takes them. */
  names: Name[];
  labels: string[];
  terms: string[];
  /** −1 for a job without a day. */
  dayOfJob: number[];
  /** "" where the job is the whole day. */
  shiftOfJob: string[];
}

/** How a table was read, and what rules can say about it. */
export interface Reading {
  layout: Layout;
  roles: LineRole[];
  /** The names' own headings, such as Student. */
  nouns: Partial<Record<Side, string>>;
  workers: Name[];
  jobs: Name[];
  labels: LabelTerms[];
  /** One worker or job, spelled for Of. */
  termOf(side: Side, index: number): string;
  days?: TableDays;
  /** Whether an argument or a margin gives that side's maximums. */
  limited: Record<Side, boolean>;
}

/** How one plan differs from the best. */
export interface Change {
  /** How much worse the total gets; never negative, also for `max`. */
  price: number;
  total: number;
  removed: Pair[];
  added: Pair[];
  /** One step each, in the order that they follow from each other: "Ana moves from Late to Early". */
  moves: string[];
  /** "Ana and Ben swap". */
  summary: string;
}

/**
 * What banning a chosen pair, or forcing another, leads to. The price is also how far that cell can
 * move (worse if chosen, better if not) before another plan ties with this one.
 */
export type WhatIf = Change | "required" | "impossible" | "not allowed";
