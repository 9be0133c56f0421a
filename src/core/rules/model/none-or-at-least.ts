import type { NoneOrAtLeast } from "../constraints";
import { reduce, type Model } from "./model";
import { minus, plus, rangeOf, sumOf, times, valueOf, type Sum } from "./program";

export function addNoneOrAtLeast(model: Model, constraint: NoneOrAtLeast): Sum[] {
  const { sums, divisor } = reduce([model.amount(constraint.amount)]);
  const [amount] = sums;
  const [lowest, highest] = [rangeOf(amount, model)[0], model.highest(amount)];
  const least = Math.min(Math.ceil(constraint.least / divisor), highest + 1);
  if (least <= lowest) return [];

  const isEnough = model.flag((point) => valueOf(amount, point) >= least);
  const isShort =
    constraint.penalty === undefined
      ? sumOf([])
      : model.flag((point) => valueOf(amount, point) !== 0 && valueOf(amount, point) < least);
  const isOpen = plus([isEnough, isShort]);
  model.atMost(1, isOpen);
  model.atMost(0, times(isEnough, least), times(isShort, lowest), minus(amount));
  model.atMost(0, amount, times(isEnough, -highest), times(isShort, 1 - least));
  // Implied for whole values, but without them a sliver of a flag would let a whole pair in.
  if (lowest === 0)
    for (const part of model.exclusiveParts(amount.columns)) model.atMost(0, sumOf(part), minus(isOpen));
  return [isShort];
}
