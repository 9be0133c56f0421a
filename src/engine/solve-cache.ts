/**
 * Lets formulas and the pane share one solve, finished or under way. A hit is found by comparing every number
 * of the problem, not a hash of it, so it cannot be another problem's answer. Names are not kept here.
 */
import type { Costs, Problem } from "../core/problem";
import type { Outcome } from "../core/solve";
import type { Cancel } from "./api";
import { SharedCache } from "./shared-cache";

/** A node's limits, load and potential (perhaps a big integer), and a pair's place in the plan. */
const BYTES_A_NODE = 64;
const BYTES_A_PLANNED_PAIR = 16;

function sameNumbers(a: ArrayLike<number> = [], b: ArrayLike<number> = []): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

function sameProblem(a: Problem, b: Problem): boolean {
  const facts = ({ workers, jobs, repeat, minimax, scale }: Problem): number[] =>
    [workers, jobs, repeat, minimax, scale.sign, scale.whole, scale.units, scale.places].map(Number);
  return (
    a.costs.length === b.costs.length &&
    sameCosts(a.costs, b.costs) &&
    sameNumbers(facts(a), facts(b)) &&
    sameNumbers(a.min, b.min) &&
    sameNumbers(a.max, b.max) &&
    sameNumbers(a.forced, b.forced) &&
    sameNumbers(a.list?.firstOfWorker, b.list?.firstOfWorker) &&
    sameNumbers(a.list?.jobOfPair, b.list?.jobOfPair)
  );
}

/** Apart from `sameNumbers` so that this long loop sees only typed arrays of costs. */
function sameCosts(a: Costs, b: Costs): boolean {
  let pair = 0;
  while (pair < a.length && a[pair] === b[pair]) pair++;
  return pair === a.length;
}

function bytesOf({ costs, list, max, minimax }: Problem, outcome: Outcome): number {
  const planned = "plan" in outcome ? outcome.plan.pairs.length : 0;
  const withoutWorst = minimax && "plan" in outcome ? outcome.problem.costs.byteLength : 0;
  const table = costs.byteLength + withoutWorst + (list?.jobOfPair.byteLength ?? 0);
  return table + BYTES_A_NODE * max.length + BYTES_A_PLANNED_PAIR * planned;
}

export class SolveCache extends SharedCache<Problem, Outcome> {
  constructor(solve: (problem: Problem, cancel: Cancel) => Promise<Outcome>, mostBytes?: number) {
    super(solve, sameProblem, bytesOf, mostBytes);
  }
}
