/** What solving under rules gives. Totals, prices and potentials are in the sheet's terms and sign. */
import type { Shortage } from "../flow/shortage";
import type { Plan, Problem } from "../problem";
import type { Solution } from "../solve";

/** What cannot all hold. */
export interface Collision {
  /** Indexes, ascending. */
  constraints: number[];
  limits: { node: number; bound: "min" | "max" }[];
  forced: number[];
  /** False if the budget ran out before each was shown to be needed. */
  smallest: boolean;
}

export interface Breach {
  constraint: number;
  /** In the constraint's whole units. */
  size: number;
  /** Never negative. */
  price: number;
}

export interface ScoredPlan {
  plan: Plan;
  breaches: Breach[];
  /** What the breaches do to the total: negative when maximising. */
  penalties: number;
  /** With the penalties. */
  total: number;
}

/** The first aim that the search could not prove, and the best that any plan might reach in it. */
export interface Bound {
  aim: "pairs" | "previous" | "even" | "worst" | "total";
  /** Which of the evens. */
  even?: number;
  reached: number;
  /** Infinite if nothing is known. */
  best: number;
}

export interface RuledSolution extends ScoredPlan {
  /** As solved: under minimax, without the pairs beyond the worst cost. */
  problem: Problem;
  loads: Float64Array;
  /** Present if the plan is not proved best. */
  bound?: Bound;
  /** False if the budget ran out before the tie rule was settled. */
  tiesSettled: boolean;
  /** Whether another plan is just as good, where that came out on the way. */
  tied?: boolean;
  /** False if our own core found it. */
  searched: boolean;
  /** Present if the limits and pins alone give this very plan, so that their potentials prove it. */
  plain?: Solution;
}

/** Why the search was not started. */
export type Refusal =
  | { why: "size"; size: number; most: number; of: "pairs" | "terms" }
  /** Numbers that do not become small whole ones: costs with penalties, or one constraint's or even's weights. */
  | { why: "costs" }
  | { why: "weights"; constraint?: number; even?: number };

export type RuledOutcome =
  | RuledSolution
  /** The limits and pins collide by themselves. */
  | { unmet: Shortage }
  | { collision: Collision }
  | { refusal: Refusal }
  /** The budget ran out before any plan was found. */
  | { noPlanYet: true };

/**
 * Potentials as for a plain problem, and a price for each "between" constraint on pairs, per whole unit. With
 * each pair's cost lowered by price × weight, the potentials prove the plan as they do without rules.
 */
export interface RuleProof {
  /** For each worker, then each job. */
  potentials: Float64Array;
  prices: { constraint: number; price: number }[];
}

/** The budget would not cover the answer. */
export const TOO_LONG = "too long";
export type Budgeted<Answer> = Answer | typeof TOO_LONG;

export interface Stop {
  readonly aborted: boolean;
}

/**
 * Questions about a proved plan. Other plans keep every rule and do as well in every aim before the total,
 * and their prices are how much worse the total gets, penalties included.
 */
export interface RuledInsight {
  /** Undefined where no such prices prove the plan. */
  proof(stop?: Stop): Promise<RuleProof | undefined>;
  /** The best plan that bans a chosen pair, or forces another; undefined if there is none. */
  whatIf(pair: number, stop?: Stop): Promise<Budgeted<(ScoredPlan & { price: number }) | undefined>>;
  /** By pair; infinite where there is no such plan. */
  allPrices(stop?: Stop): Promise<Budgeted<Float64Array>>;
  /** Up to `count` plans, the best first, ties by the tie rule. */
  alternatives(count: number, stop?: Stop): Promise<Budgeted<(ScoredPlan & { price: number })[]>>;
  /**
   * For each of these nodes, what keeps it from one more pair while every other node of its side keeps as
   * many as it has. Undefined for one that could have it, or that the budget did not reach.
   */
  blockers(nodes: number[], stop?: Stop): Promise<(Collision | undefined)[]>;
}
