/** What can be told about a constraint from its pairs alone, before any search. */
import { jobOfPair, workerOfPair, type Problem } from "../../core/problem";
import type { Amount, Constraint } from "../../core/rules/constraints";

const hasAny = (pairs: number[]): boolean => pairs.length > 0;

function weightsOf(amount: Amount): number[] {
  return "sets" in amount ? amount.sets.map(() => 1) : (amount.weights ?? amount.pairs.map(() => 1));
}

/** The least and the most that an amount can be, given the maximum of a worker or job that has all its pairs. */
function reachOf(amount: Amount, problem: Problem): [least: number, most: number] {
  const pairs = "sets" in amount ? amount.sets.flat() : amount.pairs;
  const weights = weightsOf(amount);
  const capOf = (nodeOf: (pair: number) => number): number =>
    hasAny(pairs) && pairs.every((pair) => nodeOf(pair) === nodeOf(pairs[0]))
      ? problem.max[nodeOf(pairs[0])]
      : Infinity;
  const room = Math.min(
    capOf((pair) => workerOfPair(problem, pair)),
    capOf((pair) => problem.workers + jobOfPair(problem, pair)),
  );
  const sum = (some: number[]): number => some.reduce((total, weight) => total + weight, 0);
  const gains = weights.filter((weight) => weight > 0).sort((a, b) => b - a);
  return [sum(weights.filter((weight) => weight < 0)), sum(gains.slice(0, room))];
}

export function alwaysHolds(constraint: Constraint, problem: Problem): boolean {
  if (constraint.penalty === 0) return true;
  switch (constraint.kind) {
    case "between": {
      const [least, most] = reachOf(constraint.amount, problem);
      return constraint.least <= least && most <= constraint.most;
    }
    case "none or at least": {
      const { amount, least } = constraint;
      const weights = weightsOf(amount);
      return weights.every((weight) => weight === 0 || (weight > 0 && weight >= least));
    }
    case "all or none":
      return constraint.sets.length < 2 || !constraint.sets.some(hasAny);
    case "not both":
      return !hasAny(constraint.first) || !hasAny(constraint.then);
    case "longest run":
      return constraint.days.filter(hasAny).length <= constraint.length;
    default:
      return constraint.length <= 1 || !constraint.days.some(hasAny);
  }
}

/** Whether it must hold, and no choice of its pairs would do. */
export function neverHolds(constraint: Constraint): boolean {
  if (constraint.kind !== "between" || constraint.penalty !== undefined) return false;
  const { amount, least, most } = constraint;
  const weights = weightsOf(amount);
  const sum = (sign: number): number =>
    weights.reduce((total, weight) => total + (sign * weight > 0 ? weight : 0), 0);
  return least > most || least > sum(1) || most < sum(-1);
}

/** The pairs that it rules out, if that is all that it does. */
export function bansOf(constraint: Constraint): number[] | undefined {
  if (constraint.kind !== "between" || constraint.penalty !== undefined) return undefined;
  const { amount, least, most } = constraint;
  if (most !== 0 || least > 0) return undefined;
  if ("sets" in amount) return amount.sets.flat();
  const { pairs, weights } = amount;
  if (!weights) return pairs;
  return weights.some((weight) => weight < 0) ? undefined : pairs.filter((_, index) => weights[index] > 0);
}

export function amountWithout(amount: Amount, isBanned: (pair: number) => boolean): Amount {
  const keep = (pairs: number[]): number[] => pairs.filter((pair) => !isBanned(pair));
  if ("sets" in amount) return { sets: amount.sets.map(keep).filter(hasAny) };
  const { pairs, weights } = amount;
  return { pairs: keep(pairs), weights: weights?.filter((_, index) => !isBanned(pairs[index])) };
}

export function without(constraint: Constraint, isBanned: (pair: number) => boolean): Constraint {
  const keep = (pairs: number[]): number[] => pairs.filter((pair) => !isBanned(pair));
  if ("amount" in constraint) return { ...constraint, amount: amountWithout(constraint.amount, isBanned) };
  if ("sets" in constraint) return { ...constraint, sets: constraint.sets.map(keep) };
  if ("days" in constraint) return { ...constraint, days: constraint.days.map(keep) };
  return { ...constraint, first: keep(constraint.first), then: keep(constraint.then) };
}
