import type { Between } from "../constraints";
import { reduce, type Model } from "./model";
import { minus, times, type Sum } from "./program";
import { tallied } from "./tally";

/** Like every kind, it returns sums that add up to the size of the breach. */
export function addBetween(model: Model, { amount, least, most, penalty }: Between): Sum[] {
  const isSoft = penalty !== undefined;
  const { sums, divisor } = reduce([tallied(model, amount)], isSoft ? [least, most] : []);
  if (!isSoft) {
    model.between(Math.ceil(least / divisor), Math.floor(most / divisor), sums[0]);
    return [];
  }
  const excesses = [
    ...model.cap(most / divisor, true, sums[0]),
    ...model.cap(-least / divisor, true, minus(sums[0])),
  ];
  return excesses.map((excess) => times(excess, divisor));
}

/** The pairs of which a firm constraint allows only one, if it is such a constraint. */
export function exclusivePairs({ amount, most, penalty }: Between): number[] | undefined {
  if (penalty !== undefined || "sets" in amount) return undefined;
  const isExclusive = amount.weights
    ? amount.weights.every((weight) => weight > 0 && 2 * weight > most)
    : most <= 1;
  return isExclusive ? amount.pairs : undefined;
}
