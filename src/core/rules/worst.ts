import { largestEqual } from "../decimal";
import { copyWithBlanks, NOT_ALLOWED, type Problem } from "../problem";

/** −Infinity for no pairs. */
export function worstCost({ costs }: Problem, pairs: number[]): number {
  return pairs.reduce((worst, pair) => Math.max(worst, costs[pair]), -Infinity);
}

/** The highest cost that counts as no worse than this one. */
export function ceilingOf({ scale }: Problem, worst: number): number {
  return scale.whole || worst === -Infinity ? worst : largestEqual(worst);
}

export function noWorseThan(problem: Problem, worst: number): Problem {
  const ceiling = ceilingOf(problem, worst);
  const costs = copyWithBlanks(problem.costs).map((cost) => (cost > ceiling ? NOT_ALLOWED : cost));
  return { ...problem, costs, scale: { ...problem.scale, mayHaveBlanks: true } };
}

/** The problem as a solution gives it: under minimax, without the pairs beyond the plan's worst cost. */
export function asSolved(problem: Problem, pairs: number[]): Problem {
  return problem.minimax ? noWorseThan(problem, worstCost(problem, pairs)) : problem;
}
