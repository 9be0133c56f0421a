/**
 * With shifts of 8 and 10 hours and a contract of 30, the relaxation would take 3¾ short ones. These rows hold each
 * tally to blends of the mixes that really fit, which is what makes hours, and even hours, quick to prove.
 */
import type { Model, Tally } from "../model/model";
import { plus, type Row } from "../model/program";
import type { Budget } from "./budget";
import { hullOf, type Plane } from "./facets";
import type { Region } from "./region";

const MOST_MIXES = 4000;
const MOST_FACETS = 60;
/** Keeps the arithmetic exact, and the rows sound. */
const LARGEST_FACTOR = 1000;
const WORK_A_MIX = 3;

interface Box {
  weights: number[];
  lower: number[];
  upper: number[];
  least: number;
  most: number;
  leastPairs: number;
  mostPairs: number;
}

/** The mixes that fit and could be corners: those with the fewest or the most of the first weight. */
function mixesIn({ weights, lower, upper, least, most, leastPairs, mostPairs }: Box): number[][] | undefined {
  const mixes: number[][] = [];
  let tries = 0;
  const extend = (later: number[], total: number, pairs: number): void => {
    const index = weights.length - 1 - later.length;
    const top = Math.min(upper[index], Math.floor((most - total) / weights[index]), mostPairs - pairs);
    if (index > 0) {
      for (let count = lower[index]; count <= top && tries++ < MOST_MIXES; count++)
        extend([count, ...later], total + count * weights[index], pairs + count);
      return;
    }
    const bottom = Math.max(lower[0], leastPairs - pairs, Math.ceil((least - total) / weights[0]));
    if (bottom <= top) mixes.push([bottom, ...later]);
    if (bottom < top) mixes.push([top, ...later]);
  };
  extend([], 0, 0);
  return tries < MOST_MIXES ? mixes : undefined;
}

/** As planes that are at least 0 on every mix. */
function planesOf(box: Box, budget: Budget): Plane[] {
  const mixes = mixesIn(box);
  budget.spend(WORK_A_MIX * (mixes?.length ?? MOST_MIXES));
  if (!mixes) return [];
  if (mixes.length === 0) return [[...box.weights.map(() => 0), -1]];
  // Far points first, so that most of the others fall inside at once.
  const farness = (mix: number[]): number =>
    mix.reduce((sum, count, index) => sum + (count - box.lower[index]) ** 2, 0);
  const { equations = [], facets = [] } =
    hullOf(
      mixes.sort((a, b) => farness(b) - farness(a)),
      MOST_FACETS,
    ) ?? {};
  const holdsAt = (plane: Plane, mix: number[]): boolean =>
    plane.reduce((sum, factor, index) => sum + factor * (mix[index] ?? 1), 0) >= 0;
  return [...facets, ...equations, ...equations.map((plane) => plane.map((factor) => -factor))].filter(
    (plane) =>
      plane.slice(0, -1).every((factor) => Math.abs(factor) <= LARGEST_FACTOR) &&
      mixes.every((mix) => holdsAt(plane, mix)),
  );
}

export function withHulls({ tallies }: Model, region: Region, budget: Budget): Region {
  if (tallies.length === 0 || region.isEmpty) return region;
  const known = new Map<string, Plane[]>();
  const rowsOf = ({ counts: columns, weights, total, pairs }: Tally): Row[] => {
    const [lower, upper] = [region.lower, region.upper].map((side) => columns.map((column) => side[column]));
    const box = {
      weights,
      lower,
      upper,
      least: region.lower[total],
      most: region.upper[total],
      leastPairs: region.lower[pairs],
      mostPairs: region.upper[pairs],
    };
    const key = JSON.stringify(box);
    if (!known.has(key)) known.set(key, budget.isSpent ? [] : planesOf(box, budget));
    return (known.get(key) as Plane[]).map((plane) => ({
      ...plus([{ columns, factors: plane }]),
      least: 0 - plane[columns.length],
      most: Infinity,
    }));
  };
  return region.with(tallies.flatMap(rowsOf));
}
