/** Prices that prove a plan: the duals of the relaxation with only limits and bounds on amounts, if it is as dear. */
import { indexes, loadsOf, planOfPairs, selectPairs, jobOfPair, workerOfPair } from "../../problem";
import type { RuledProblem } from "../constraints";
import { pairsOfNodes } from "../model/build";
import { Model } from "../model/model";
import { rangeOf, sumOf, term } from "../model/program";
import { LARGEST_COST } from "../model/total";
import type { RuleProof } from "../outcome";
import { Scorer } from "../score";
import { bigGcd } from "../whole";
import { asSolved } from "../worst";
import type { Budget } from "./budget";
import type { Optimiser } from "./optimiser";
import { Region } from "./region";
import { Relaxation } from "./relaxation";

/** In the costs' own whole units. */
const SLACK = 1e-4;

const tidy = (value: number): number =>
  Math.abs(value - Math.round(value)) < 1e-8 ? Math.round(value) : value;

export function findProof(
  ruled: RuledProblem,
  pairs: number[],
  optimiser: Optimiser,
  budget: Budget,
): RuleProof | undefined {
  const { constraints, optional } = ruled;
  const problem = asSolved(ruled.problem, pairs);
  const { workers, min, max } = problem;
  const scorer = new Scorer(ruled);
  const model = new Model(selectPairs(problem));
  const exactCosts = Array.from(model.pairs, (pair) => scorer.cost(pair));
  const shift = optional || pairs.length === 0 ? 0n : scorer.cost(pairs[0]);
  exactCosts.forEach((cost, column) => (exactCosts[column] = cost - shift));

  model.pairs.forEach((pair, column) => {
    // As in the core: where a limit already holds a pair to one use, the limit gets the price.
    if (Math.min(max[workerOfPair(problem, pair)], max[workers + jobOfPair(problem, pair)]) <= 1)
      model.upper[column] = 2;
  });
  for (const pair of problem.forced)
    model.lower[model.columnOf(pair)] = model.upper[model.columnOf(pair)] = 1;
  pairsOfNodes(problem, model.pairs).forEach((own, node) =>
    model.between(min[node], max[node], model.amount({ pairs: own })),
  );
  const [fewest, most] = optional ? [-Infinity, Infinity] : [pairs.length, pairs.length];
  model.between(fewest, most, sumOf(indexes(0, model.pairs.length)));

  const priced = constraints.flatMap((constraint, index) => {
    if (constraint.kind !== "between" || "sets" in constraint.amount) return [];
    const amount = model.amount(constraint.amount);
    const bounds = [...rangeOf(amount, model), constraint.least, constraint.most].filter(Number.isFinite);
    const room = 1 + Math.max(...bounds) - Math.min(...bounds);
    const breaches = (constraint.penalty === undefined ? [] : [1, -1]).map((sign) => {
      exactCosts.push(scorer.penalty(index));
      return term(
        model.column(0, room, () => 0),
        sign,
      );
    });
    model.between(constraint.least, constraint.most, amount, ...breaches);
    return [{ constraint: index, row: model.rows.length - 1 }];
  });

  const unit = exactCosts.reduce(bigGcd, 0n) || 1n;
  // Prices that hold with a huge cost lowered hold for the cost itself.
  const costs = Float64Array.from(exactCosts, (cost) => Math.min(Number(cost / unit), LARGEST_COST));
  if (costs.some((cost) => cost < -LARGEST_COST)) return undefined;
  const relaxation = new Relaxation(optimiser, Region.ofFractions(model.program()));
  const relaxed = relaxation.solve(costs, budget);
  relaxation.dispose();
  const total = Number((scorer.exact(pairs) - shift * BigInt(pairs.length)) / unit);
  const isExact = (scorer.exact(pairs) - shift * BigInt(pairs.length)) % unit === 0n;
  if (typeof relaxed === "string" || !isExact || relaxed.bound < total - SLACK) return undefined;

  const inSheet = (value: number): number => (problem.scale.sign * value) / Number(scorer.units) + 0;
  const dualOf = (row: number): number => tidy(relaxed.duals[row]) * Number(unit);
  const loads = loadsOf(problem, planOfPairs(pairs));
  const hasRoom = (node: number): boolean => loads[node] < max[node];
  const onlyWorkersHaveRoom =
    indexes(0, workers).some(hasRoom) && !indexes(workers, max.length).some(hasRoom);
  const ofSize = dualOf(max.length) + Number(shift);
  return {
    potentials: loads.map((_, node) =>
      inSheet(dualOf(node) + (node < workers === onlyWorkersHaveRoom ? 0 : ofSize)),
    ),
    prices: priced
      .map(({ constraint, row }) => ({ constraint, price: inSheet(dualOf(row)) }))
      .filter(({ price }) => price !== 0),
  };
}
