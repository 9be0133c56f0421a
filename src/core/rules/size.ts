import { countAllowed } from "../problem";
import type { Amount, Constraint, RuledProblem } from "./constraints";
import type { Refusal } from "./outcome";

/** Allowed pairs, in a problem that needs the search. */
export const MOST_PAIRS = 100_000;
/** Mentions of a pair, over all constraints and evens. */
export const MOST_TERMS = 3_000_000;

function setsOfAmount(amount: Amount): number[][] {
  return "sets" in amount ? amount.sets : [amount.pairs];
}

/** Every list of pairs that a constraint holds. */
export function setsOf(constraint: Constraint): number[][] {
  if ("amount" in constraint) return setsOfAmount(constraint.amount);
  if ("days" in constraint) return constraint.days;
  return "sets" in constraint ? constraint.sets : [constraint.first, constraint.then];
}

function countTerms({ constraints, evens }: RuledProblem): number {
  const sets = [
    ...constraints.flatMap(setsOf),
    ...evens.flatMap(({ groups }) => groups.flatMap(setsOfAmount)),
  ];
  return sets.reduce((terms, set) => terms + set.length, 0);
}

export function sizeRefusal(ruled: RuledProblem): Refusal | undefined {
  const pairs = countAllowed(ruled.problem.costs);
  if (pairs > MOST_PAIRS) return { why: "size", size: pairs, most: MOST_PAIRS, of: "pairs" };
  const terms = countTerms(ruled);
  return terms > MOST_TERMS ? { why: "size", size: terms, most: MOST_TERMS, of: "terms" } : undefined;
}
