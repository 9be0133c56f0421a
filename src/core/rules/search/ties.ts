/** The tie rule: each pair in reading order is taken if some best plan takes it along with the choices so far. */
import { sumOf, valueOf, type Point, type Row } from "../model/program";
import { workOfRegion, type Budget } from "./budget";
import { descend, type Settled } from "./descent";
import { atMost } from "./near";
import { Minimiser, type Goal, type Tools } from "./minimiser";
import type { Basis } from "./optimiser";
import type { Region } from "./region";

/** How many open pairs one search may settle. Its rows grow with the square of that. */
const [NARROWEST_WINDOW, WIDEST_WINDOW] = [8, 150];
/** Most problems have no more ties than this, so until then the window stays wide. */
const FEW_TIES = 2;
/** Many searches are needed, so one that takes more than this shows that the rest of the budget would be wasted. */
const SHARE_OF_A_SEARCH = 0.4;
const SHARE_FOR_A_POLISH = 0.03;

/** The best plans, and one of them. */
export interface Equals {
  region: Region;
  point: Point;
  basis?: Basis;
  /** The last aim, if the relaxation does better in it than any plan. Its choices would then be poor guesses. */
  looseGoal?: Goal;
}

export function equalsOf({ region, goal: { sum }, relaxed, basis }: Minimiser, point: Point): Equals {
  const value = valueOf(sum, point);
  const looseGoal = relaxed && relaxed.bound <= value - 1 ? { sum, floor: value, cutoff: value } : undefined;
  return { region: atMost(region, sum, value, relaxed), point, basis, looseGoal };
}

/** It narrows the region for good. */
export function settleTies(
  tools: Tools,
  { region, point, basis, looseGoal }: Equals,
  budget: Budget,
): Settled {
  return looseGoal
    ? outdo(tools, region, point, { ...looseGoal, basis }, budget)
    : descend(tools, region, point, budget, basis);
}

/** Rows that a plan keeps only if it comes before this one in the tie rule, by one of these pairs. */
function comesBefore(point: Point, window: number[]): Row[] {
  const unused: number[] = [];
  const rows: Row[] = [];
  for (const column of window) {
    if (point[column] === 0) unused.push(column);
    else rows.push({ ...sumOf([...unused, column]), least: 1, most: Infinity });
  }
  return [...rows, { ...sumOf(unused), least: 1, most: Infinity }];
}

/** Asks for a plan that comes before the one in hand by the first few open pairs, until there is none. */
function outdo(tools: Tools, region: Region, start: Point, goal: Goal, budget: Budget): Settled {
  let point = polished(tools, region, start, goal, budget);
  for (let [width, wins] = [WIDEST_WINDOW, 0]; ;) {
    const window: number[] = [];
    for (let column = 0; column < tools.model.pairs.length && window.length < width; column++) {
      if (window.length === 0 && point[column] === 1) region.narrow(column, 1);
      if (region.isFree(column)) window.push(column);
    }
    if (window.length === 0) return { point, isSettled: true };
    budget.spend(workOfRegion(region));
    const rival = new Minimiser(tools, region.with(comesBefore(point, window)), goal).relax(budget);
    rival.branch(budget.share(SHARE_OF_A_SEARCH), { lean: true });
    if (rival.point) {
      const [old, better] = [point, rival.point];
      const first = window.findIndex((column) => better[column] !== old[column]);
      if (++wins > FEW_TIES) width = Math.max(NARROWEST_WINDOW, first >> 1);
      point = polished(tools, region, better, goal, budget);
    } else if (rival.isProved) {
      for (const column of window) region.narrow(column, point[column]);
      width = Math.min(WIDEST_WINDOW, 3 * width);
    } else return { point, isSettled: false };
  }
}

/** With the counts and runs of a plan held as they are, the rest is nearly a flow, and its ties are soon settled. */
function polished(tools: Tools, region: Region, point: Point, { sum, basis }: Goal, budget: Budget): Point {
  const count = tools.model.pairs.length;
  if (count === point.length) return point;
  const [lower, upper] = [region.lower, region.upper].map((side) =>
    side.map((bound, column) => (column < count ? bound : point[column])),
  );
  const part = budget.share(SHARE_FOR_A_POLISH);
  part.spend(workOfRegion(region));
  const held = region.within({ lower, upper });
  const { relaxed } = new Minimiser(tools, held, { sum, basis }).relax(part);
  return relaxed ? descend(tools, atMost(held, sum, valueOf(sum, point), relaxed), point, part).point : point;
}
