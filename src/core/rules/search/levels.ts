/** Aims that are a ceiling, on costs or on amounts: the lowest level that still leaves a plan, by halving. */
import type { Problem } from "../../problem";
import { valueOf, type Point, type Sum } from "../model/program";
import type { Model } from "../model/model";
import { ceilingOf, worstCost } from "../worst";
import { workOfRegion, type Budget } from "./budget";
import { withHulls } from "./hull";
import { ANY_POINT, Minimiser, type Tools } from "./minimiser";
import { Region } from "./region";

/** Levels are whole numbers. */
export interface Ceiling {
  lowest: number;
  highest: number;
  under(level: number): Region;
  levelOf(point: Point): number;
}

/** Level `n` is the `n`th lowest cost. Level 0 allows no pair. */
export function ceilingOnCosts(
  model: Model,
  region: Region,
  problem: Problem,
): Ceiling & { costs: number[] } {
  const costs = [-Infinity, ...new Set(Float64Array.from(model.pairs, (pair) => problem.costs[pair]).sort())];
  return {
    costs,
    lowest: 0,
    highest: costs.length - 1,
    under: (level) => {
      const ceiling = ceilingOf(problem, costs[level]);
      const upper = region.upper.map((high, column) =>
        problem.costs[model.pairs[column]] > ceiling ? 0 : high,
      );
      return region.within({ upper });
    },
    levelOf: (point) => costs.indexOf(worstCost(problem, model.pairsOf(point))),
  };
}

/** The sum is one column. */
export function ceilingOnAmounts(model: Model, region: Region, sum: Sum, budget: Budget): Ceiling {
  const [column] = sum.columns;
  return {
    lowest: region.lower[column],
    highest: region.upper[column],
    under: (level) => {
      const upper = region.upper.slice();
      upper[column] = level;
      return withHulls(model, region.within({ upper }), budget);
    },
    levelOf: (point) => valueOf(sum, point),
  };
}

/** The lowest level that the relaxation cannot rule out. It strides up from `from`, which is usually near. */
export function relaxedLevel(
  tools: Tools,
  ceiling: Ceiling,
  from: number,
  to: number,
  budget: Budget,
): number {
  let [possible, enough] = [from, to];
  for (let stride = 0; possible < enough; stride = 2 * stride + 1) {
    const level = Math.min(possible + stride, Math.floor((possible + enough) / 2));
    const region = ceiling.under(level);
    budget.spend(workOfRegion(region));
    if (new Minimiser(tools, region, ANY_POINT).relax(budget).bound > 0) possible = level + 1;
    else enough = level;
  }
  return possible;
}

/** No plan is below `floor`, which is tried first, since the relaxation is usually right. */
export function lowestLevel(
  tools: Tools,
  ceiling: Ceiling,
  floor: number,
  start: Point,
  budget: Budget,
): { point: Point; bound: number } {
  let [point, bound, reached] = [start, floor, ceiling.levelOf(start)];
  for (
    let [low, next] = [floor, floor];
    low < reached && !budget.isSpent;
    next = Math.floor((low + reached) / 2)
  ) {
    const region = ceiling.under(next);
    budget.spend(workOfRegion(region));
    const found = new Minimiser(tools, region, ANY_POINT).finish(budget.share(0.4));
    if (found.point) [point, reached] = [found.point, Math.min(next, ceiling.levelOf(found.point))];
    else low = next + 1;
    if (!found.point && found.isProved) bound = low;
  }
  return { point, bound: Math.min(bound, reached) };
}
