/** Narrowing a region by an aim. A relaxation's prices say how far each column and row can stray within a value. */
import type { Sum } from "../model/program";
import type { Region } from "./region";
import type { Relaxed } from "./relaxation";

/** Prices below this are rounding error. */
const LEAST_PRICE = 1e-11;

/** A region that holds every point of this one whose value is at most `most`, and few others. */
export function withinReach(region: Region, { bound, reducedCosts, duals }: Relaxed, most: number): Region {
  const closeIn = (prices: Float64Array, low: Float64Array, high: Float64Array): Float64Array[] => {
    const reach = (index: number): number => Math.floor((most - bound) / Math.abs(prices[index]));
    return [
      low.map((side, index) => (prices[index] < 0 ? Math.max(side, high[index] - reach(index)) : side)),
      high.map((side, index) => (prices[index] > 0 ? Math.min(side, low[index] + reach(index)) : side)),
    ];
  };
  const [lower, upper] = closeIn(reducedCosts, region.lower, region.upper);
  const [least, highest] = closeIn(duals, region.least, region.most);
  return region.within({ lower, upper, least, most: highest });
}

/** The most that a point of `near` can cost, where `relaxed` is of the wider `region`. */
function dearestIn(near: Region, region: Region, { bound, reducedCosts, duals }: Relaxed): number {
  const straying = (prices: Float64Array, low: "lower" | "least", high: "upper" | "most"): number =>
    prices.reduce((all, price, index) => {
      if (Math.abs(price) < LEAST_PRICE) return all;
      return (
        all +
        price * (price > 0 ? near[high][index] - region[low][index] : near[low][index] - region[high][index])
      );
    }, 0);
  return bound + straying(reducedCosts, "lower", "upper") + straying(duals, "least", "most");
}

/** The points of a region whose sum is at most `most`. A row for that slows all later solves, and is often implied. */
export function atMost(region: Region, sum: Sum, most: number, relaxed?: Relaxed): Region {
  const near = relaxed ? withinReach(region, relaxed, most) : region;
  const isImplied = relaxed && dearestIn(near, region, relaxed) < most + 0.5;
  return isImplied ? near : near.with([{ ...sum, least: -Infinity, most }]);
}
