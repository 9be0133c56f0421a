import { indexes, jobOfPair, workerOfPair, type Problem } from "../../problem";
import type { Amount, Even } from "../constraints";
import { reduce, type Model } from "./model";
import { minus, plus, rangeOf, sumOf, term, valueOf, type Point, type Sum } from "./program";
import { tallied } from "./tally";

/** A sum to minimise, and what its value is in the even's own terms. */
export interface Unevenness {
  sum: Sum;
  /** The sum is one column, above every amount. */
  isCeiling?: true;
  shown(value: number): number;
}

export function addEven(model: Model, problem: Problem, { groups, weighted }: Even): Unevenness[] {
  if (groups.length === 0) return [];
  const amounts = groups.map((group) => tallied(model, group));
  if (!weighted)
    return [
      {
        sum: plus(amounts.map((amount, index) => square(model, amount, mostOf(problem, groups[index])))),
        shown: (value) => value,
      },
    ];
  const { sums, divisor } = reduce(amounts);
  return [
    { sum: highestOf(model, sums), isCeiling: true, shown: (value) => value * divisor },
    { sum: highestOf(model, sums.map(minus)), isCeiling: true, shown: (value) => 0 - value * divisor },
  ];
}

/** The most that a count can be, by the maximums of its workers or of its jobs. */
function mostOf(problem: Problem, count: Amount): number {
  const pairs = "sets" in count ? count.sets.flat() : count.pairs;
  if (new Set(pairs).size < pairs.length) return Infinity;
  const placesOf = (nodes: number[]): number =>
    [...new Set(nodes)].reduce((sum, node) => sum + problem.max[node], 0);
  return Math.min(
    placesOf(pairs.map((pair) => workerOfPair(problem, pair))),
    placesOf(pairs.map((pair) => problem.workers + jobOfPair(problem, pair))),
  );
}

/** A count climbs steps that cost 1, 3, 5 and so on. The cheapest are taken first, and add up to its square. */
function square(model: Model, count: Sum, most: number): Sum {
  const steps = indexes(0, Math.min(most, model.highest(count)));
  const columns = steps.map((step) => model.column(0, 1, (point) => Number(valueOf(count, point) > step)));
  model.between(0, 0, count, minus(sumOf(columns)));
  return { columns, factors: steps.map((step) => 2 * step + 1) };
}

function highestOf(model: Model, amounts: Sum[]): Sum {
  const top = (value: (amount: Sum) => number): number =>
    amounts.reduce((most, amount) => Math.max(most, value(amount)), -Infinity);
  const highest = term(
    model.column(
      top((amount) => rangeOf(amount, model)[0]),
      top((amount) => model.highest(amount)),
      (point: Point) => top((amount) => valueOf(amount, point)),
    ),
  );
  for (const amount of amounts) model.atMost(0, amount, minus(highest));
  return highest;
}
