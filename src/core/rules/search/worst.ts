/** Minimax: the lowest ceiling on costs that still leaves a plan, by halving. */
import type { Problem } from "../../problem";
import { sumOf, type Point } from "../model/program";
import { ceilingOf, worstCost } from "../worst";
import type { Budget } from "./budget";
import { minimise, type Tools } from "./minimise";
import { Region } from "./region";
import { Relaxation } from "./relaxation";

export function underCeiling({ model }: Tools, region: Region, problem: Problem, worst: number): Region {
  const ceiling = ceilingOf(problem, worst);
  const { lower, least, most, starts, columns, factors } = region;
  const upper = region.upper.map((high, column) => (problem.costs[model.pairs[column]] > ceiling ? 0 : high));
  return new Region({ lower, upper, least, most, starts, columns, factors });
}

/** `bound` is a cost below which there is no plan. */
export function lowestWorst(
  tools: Tools,
  region: Region,
  problem: Problem,
  start: Point,
  budget: Budget,
): { point: Point; worst: number; bound: number } {
  const { model, optimiser } = tools;
  const costs = [-Infinity, ...new Set(Float64Array.from(model.pairs, (pair) => problem.costs[pair]).sort())];
  const placeOf = (point: Point): number => costs.indexOf(worstCost(problem, model.pairsOf(point)));
  const under = (place: number): Region => underCeiling(tools, region, problem, costs[place]);
  let [point, possible, reached] = [start, 0, placeOf(start)];

  const noCosts = new Float64Array(region.lower.length);
  for (let enough = reached; possible < enough;) {
    const middle = (possible + enough) >> 1;
    const relaxation = new Relaxation(optimiser, under(middle));
    if (relaxation.solve(noCosts, budget) === "infeasible") possible = middle + 1;
    else enough = middle;
    relaxation.dispose();
  }
  // The relaxation is usually right, so its ceiling is tried first.
  for (let [low, next] = [possible, possible]; low < reached; next = (low + reached) >> 1) {
    const found = minimise(tools, under(next), { sum: sumOf([]) }, budget.share(0.5));
    if (found.point) [point, reached] = [found.point, Math.min(next, placeOf(found.point))];
    else low = next + 1;
    if (!found.point && found.isProved) possible = low;
  }
  return { point, worst: costs[reached], bound: costs[possible] };
}
