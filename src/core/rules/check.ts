/** The exact judge of any plan. It shares no code with the model that is searched, so each checks the other. */
import { loadsOf, NOT_ALLOWED, planOfPairs } from "../problem";
import type { Amount, Constraint, RuledProblem } from "./constraints";

type Used = ReadonlySet<number>;

const isOn = (pairs: number[], used: Used): boolean => pairs.some((pair) => used.has(pair));

export function amountOf(amount: Amount, used: Used): number {
  if ("sets" in amount) return amount.sets.filter((set) => isOn(set, used)).length;
  const { pairs, weights } = amount;
  return pairs.reduce((sum, pair, index) => (used.has(pair) ? sum + (weights?.[index] ?? 1) : sum), 0);
}

/** The stretches of days that are all on, or all off. An inner one touches neither the first day nor the last. */
function runsOf(days: number[][], used: Used, on: boolean): { length: number; isInner: boolean }[] {
  const runs = [];
  for (let day = 0, start = 0; day <= days.length; day++) {
    if (day < days.length && isOn(days[day], used) === on) continue;
    if (day > start) runs.push({ length: day - start, isInner: start > 0 && day < days.length });
    start = day + 1;
  }
  return runs;
}

/** 0 if the constraint holds. */
export function breachSize(constraint: Constraint, used: Used): number {
  switch (constraint.kind) {
    case "between": {
      const amount = amountOf(constraint.amount, used);
      return Math.max(0, constraint.least - amount) + Math.max(0, amount - constraint.most);
    }
    case "none or at least": {
      const amount = amountOf(constraint.amount, used);
      return Number(amount !== 0 && amount < constraint.least);
    }
    case "all or none":
      return Number(new Set(constraint.sets.map((set) => isOn(set, used))).size > 1);
    case "not both":
      return Number(isOn(constraint.first, used) && isOn(constraint.then, used));
    case "longest run":
      return runsOf(constraint.days, used, true).reduce(
        (days, { length }) => days + Math.max(0, length - constraint.length),
        0,
      );
    case "shortest run":
    case "shortest break":
      return runsOf(constraint.days, used, constraint.kind === "shortest run").filter(
        ({ length, isInner }) => isInner && length < constraint.length,
      ).length;
  }
}

/** Whether these pairs keep every limit, pin and rule without a penalty. */
export function isValid({ problem, constraints }: RuledProblem, pairs: number[]): boolean {
  const { costs, min, max, forced } = problem;
  const used = new Set(pairs);
  return (
    used.size === pairs.length &&
    pairs.every((pair) => costs[pair] < NOT_ALLOWED) &&
    forced.every((pair) => used.has(pair)) &&
    loadsOf(problem, planOfPairs(pairs)).every((load, node) => load >= min[node] && load <= max[node]) &&
    constraints.every((constraint) => constraint.penalty !== undefined || breachSize(constraint, used) === 0)
  );
}
