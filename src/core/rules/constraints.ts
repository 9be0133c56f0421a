/**
 * Rules beyond limits and pins, as plain constraints on pairs. The sheet layer remembers the row and the group
 * of each by its index. Every pair here is allowed, and is used once or not at all.
 */
import type { Problem } from "../problem";

/** What a rule adds up: a whole weight (1 if none are given) for each pair in use, or 1 for each set with one. */
export type Amount = { pairs: number[]; weights?: number[] } | { sets: number[][] };

interface Priced {
  /** Shared by the constraints of one rule, so that a collision can name few rules. */
  rule?: number;
  /** What a breach of size `units` adds to the cost, as the sheet has it. Above 0; absent if the rule must hold. */
  penalty?: number;
  /** How many of the weights' whole units make 1 on the sheet, if not 1. */
  units?: number;
}

/** Whole bounds, or infinite ones. A breach is as large as the distance to them. */
export interface Between extends Priced {
  kind: "between";
  amount: Amount;
  least: number;
  most: number;
}

/** The amount is 0, or at least `least`. A breach has size 1, and there are no `units`. */
export interface NoneOrAtLeast extends Priced {
  kind: "none or at least";
  amount: Amount;
  least: number;
}

/** Each set has a pair in use, or none has. A set may be empty. A breach has size 1. */
export interface AllOrNone extends Priced {
  kind: "all or none";
  sets: number[][];
}

/** No pair of `first` is in use together with one of `then`. A breach has size 1. */
export interface NotBoth extends Priced {
  kind: "not both";
  first: number[];
  then: number[];
}

/**
 * One worker's days, in order; a day is on if one of its pairs is in use, so an empty one is off.
 * - "longest run": no run of days on is longer than `length`. A breach counts each day too many.
 * - "shortest run", "shortest break": no run of days on, or off, is shorter, unless it touches the first or
 *   the last day. A breach counts each short run.
 */
export interface Runs extends Priced {
  kind: "longest run" | "shortest run" | "shortest break";
  days: number[][];
  length: number;
}

export type Constraint = Between | NoneOrAtLeast | AllOrNone | NotBoth | Runs;

/** Counts get the least sum of squares. Weights get the lowest highest amount, and then the highest lowest. */
export interface Even {
  groups: Amount[];
  weighted: boolean;
}

export interface RuledProblem {
  /** Its maximums are finite, and its pairs do not repeat unless all else here is empty. */
  problem: Problem;
  constraints: Constraint[];
  evens: Even[];
  /** The pairs to keep where possible, ascending. */
  previous: number[];
  /** The plan need not be as large as possible. */
  optional: boolean;
  thorough: boolean;
}
