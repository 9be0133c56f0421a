/** What the functions bundle offers the pane. Types only, so that the pane holds no second solver. */
import type {
  Change,
  Explanation,
  Layout,
  Name,
  Objective,
  Pair,
  Place,
  PlannedPair,
  Reading,
  Request,
  RuleCheck,
  Side,
  Table,
  WhatIf,
  WorkerChange,
} from "../sheet/types";

/** An AbortSignal fits. Work checks it between time slices, and then rejects with an "AbortError". */
export interface Cancel {
  readonly aborted: boolean;
}

/** The workers, or the jobs. */
export interface Members {
  names: Name[];
  /** The names as a sentence would give them: "Ana", or "worker 3" in a table without names. */
  labels: string[];
  min: Float64Array;
  /** Infinite where a rule took the place of the default, and nothing caps it. */
  max: Float64Array;
  /** Jobs taken, or places filled. */
  load: Float64Array;
}

export interface Proof {
  workerPotentials: Float64Array;
  jobPotentials: Float64Array;
  /**
   * Cost − u − v (mirrored for `max`), exactly 0 on a tight pair, and undefined where the pair is not
   * allowed. It is never negative on an unchosen pair. On a chosen one it is 0, unless the pair is pinned
   * or held at one use by `once` while both sides have several: then the total is the sum of
   * potential × load over workers and jobs, plus (for `max`, minus) the chosen pairs' reduced costs.
   */
  reducedCost(worker: number, job: number): number | undefined;
  /**
   * The groups of rules whose price is not 0, with their amounts in the plan and their bounds. A pair's share is
   * the sum of price × its weight in each. It counts with u + v above, and the total gains each price × amount,
   * and the penalties. For `min`, a price is above 0 only at `min` or under it, and below 0 only at `max` or over.
   * Its size is at most `penalty`, which is infinite for a rule that must hold.
   */
  rulePrices: { label: string; price: number; amount: number; min: number; max: number; penalty: number }[];
  ruleShare(worker: number, job: number): number;
}

/** A solved request. The methods that return a promise work only when called. */
export interface Report {
  objective: Objective;
  layout: Layout;
  repeat: boolean;
  /** No limits, pins or rules: the textbook problem. */
  oneToOne: boolean;
  /** There is more to it than limits and pins, so that each what-if is a search of its own. */
  searched: boolean;
  /** False if the search ran out of its budget first. Then only the plan and `explain` are to be had. */
  proven: boolean;
  readonly reading: Reading;
  workers: Members;
  jobs: Members;
  /** In reading order. */
  pairs: PlannedPair[];
  /** By job: how many places count as unfilled if nobody takes them. */
  places: Float64Array;
  /** With the penalties, which are negative when maximising. */
  total: number;
  penalties: number;
  readonly rules: RuleCheck[];
  /** Only with `previous`. */
  readonly changes?: WorkerChange[];
  /** Under minimax and maximin, the worst cost in the plan; cells beyond it count as not allowed. */
  worst?: number;

  /** Undefined where the pair is not allowed: blank, banned by a pin or a rule, or beyond `worst`. */
  cost(worker: number, job: number): number | undefined;
  /** The jobs for which `cost` is defined. Use this to walk a list, which may be 50,000 x 50,000. */
  allowedJobs(worker: number): number[];
  /** Where in the costs range a pair's cost (or choice) stands. */
  placeOfPair(pair: Pair): Place | undefined;
  pairAt(place: Place): Pair | undefined;
  /** Where a name first stands; undefined if that side is only numbered. */
  placeOfName(side: Side, index: number): Place | undefined;
  /** The same report with other labels in its sentences, such as dates as the sheet formats them. */
  relabel(workerLabels: string[], jobLabels: string[], spellCost?: (cost: number) => string): Report;

  planTable(): Table;
  /** Throws if the plan is not proven best, since one cell has no room to say so. */
  totalTable(): Table;
  gridTable(): Table;
  byWorkerTable(): Table;
  byJobTable(): Table;
  potentialsTable(cancel?: Cancel): Promise<Table>;
  whatIfTable(cancel?: Cancel): Promise<Table>;
  alternativesTable(count: unknown, cancel?: Cancel): Promise<Table>;
  explain(cancel?: Cancel): Promise<Explanation>;
  /** Rejects with a SheetError where only the search proves the plan. */
  proof(cancel?: Cancel): Promise<Proof>;
  /** This and `runnersUp` reject with a SheetError under `repeat`, and where they would outrun the budget. */
  whatIf(pair: Pair, cancel?: Cancel): Promise<WhatIf>;
  /** Up to `count` plans after the best. */
  runnersUp(count: number, cancel?: Cancel): Promise<Change[]>;
}

/** Work that has outlasted its first time slice. */
export interface Activity {
  id: number;
  /** "Finding the best plan". */
  label: string;
  /** From 0 to 1. */
  done: number;
}

/** A call that Excel made, with its blanks recovered. */
export interface Call {
  /** "SOLVE", "TOTAL", ... */
  name: string;
  /** The formula's cell when it ran; rows inserted since then make it stale. */
  address: string;
  request: Request;
}

export interface Engine {
  /** Rejects with a SheetError on bad input or rules that cannot be met. */
  solve(request: Request, cancel?: Cancel): Promise<Report>;
  /** How the costs are read, also where the rules are mistyped or collide. */
  read(request: Request, cancel?: Cancel): Promise<Reading>;
  /** Calls back with all long work whenever it moves on, and with [] at the end. Returns the undo. */
  watchActivity(listener: (activities: Activity[]) => void): () => void;
  /** The last call from a cell, if it is still remembered: the only way to see a computed argument. */
  lastCall(address: string): Call | undefined;
  remember(call: Call): void;
  /** For when cells have moved, so that one formula's call cannot pass for another's. */
  forgetCalls(): void;
}

declare global {
  /** Set by functions.js, which the pane's page loads first. */
  var assignEngine: Engine | undefined;
}
