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
  warnings: string[];
  /** The size and total of the plan, and for choices how many got each rank. */
  outcome: string[];
  leftOut: string[];
  ties: string[];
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
