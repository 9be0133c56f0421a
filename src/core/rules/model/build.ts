/** Limits, pins and constraints as one program. Each kind of constraint has a file beside this one. */
import { jobOfPair, selectPairs, workerOfPair, type Problem } from "../../problem";
import type { Amount, Constraint } from "../constraints";
import { addAllOrNone } from "./all-or-none";
import { addBetween, exclusivePairs } from "./between";
import { sharedDays } from "./days";
import { addLongestRun } from "./longest-run";
import { Model, Refused, unlessRefused } from "./model";
import { addNoneOrAtLeast } from "./none-or-at-least";
import { addNotBoth, forerunnersOf } from "./not-both";
import { plus, type Sum } from "./program";
import { addShortestRun } from "./shortest-run";
import { tallied } from "./tally";

/** The first kinds make columns that give the later ones tighter rows. */
const ORDER: Constraint["kind"][] = [
  "shortest run",
  "shortest break",
  "longest run",
  "between",
  "none or at least",
  "all or none",
  "not both",
];

export interface Built {
  model: Model;
  /** The size of each constraint's breach. */
  breaches: Sum[];
  /** The rows that each constraint added. */
  rows: [from: number, to: number][];
  /** The row of the first node's limits. The others follow. */
  firstLimit: number;
}

export function pairsOfNodes(problem: Problem, pairs: Iterable<number>): number[][] {
  const ofNode = Array.from(problem.max, (): number[] => []);
  for (const pair of pairs) {
    ofNode[workerOfPair(problem, pair)].push(pair);
    ofNode[problem.workers + jobOfPair(problem, pair)].push(pair);
  }
  return ofNode;
}

/** Says whose weights were refused. */
export function blaming<Result>(owner: { constraint: number } | { even: number }, add: () => Result): Result {
  return unlessRefused(add, () => {
    throw new Refused({ why: "weights", ...owner });
  });
}

/** `amounts` are any others that will be needed. */
export function buildModel(
  problem: Problem,
  constraints: Constraint[],
  pairs = selectPairs(problem),
  amounts: Amount[] = [],
): Built {
  const model = new Model(pairs);
  for (const pair of problem.forced) model.lower[model.columnOf(pair)] = 1;
  const ofNodes = pairsOfNodes(problem, pairs);
  ofNodes.forEach((own, node) => model.markExclusive(problem.max[node] <= 1 ? own : []));
  const betweens = constraints.filter((constraint) => constraint.kind === "between");
  for (const between of betweens) model.markExclusive(exclusivePairs(between) ?? []);
  // Tallies come first, so that every bound on their parts finds them.
  for (const amount of [...amounts, ...betweens.map((between) => between.amount)])
    if ("weights" in amount) tallied(model, amount);
  const firstLimit = model.rows.length;
  ofNodes.forEach((own, node) =>
    model.between(problem.min[node], problem.max[node], tallied(model, { pairs: own })),
  );

  const [daysOf, forerunners] = [sharedDays(model), forerunnersOf(constraints)];
  const add = (constraint: Constraint): Sum[] => {
    switch (constraint.kind) {
      case "between":
        return addBetween(model, constraint);
      case "none or at least":
        return addNoneOrAtLeast(model, constraint);
      case "all or none":
        return addAllOrNone(model, constraint);
      case "not both":
        return addNotBoth(model, constraint, forerunners);
      case "longest run":
        return addLongestRun(model, constraint, daysOf(constraint.days));
      case "shortest run":
      case "shortest break":
        return addShortestRun(model, constraint, daysOf(constraint.days));
    }
  };
  const built: Built = { model, breaches: [], rows: [], firstLimit };
  for (const kind of ORDER) {
    constraints.forEach((constraint, index) => {
      if (constraint.kind !== kind) return;
      const from = model.rows.length;
      built.breaches[index] = plus(blaming({ constraint: index }, () => add(constraint)));
      built.rows[index] = [from, model.rows.length];
    });
  }
  return built;
}
