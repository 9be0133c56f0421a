/** A plan with no search at all, so that a problem too large for the budget still gets one to improve. */
import { indexes } from "../../problem";
import type { Model } from "../model/model";
import type { Point } from "../model/program";
import type { Region } from "./region";

/**
 * Goes through the pairs, the most wanted first, and takes each that is wanted above 0 if the rows still allow it.
 * Undefined at a dead end, which only rules that demand pairs can cause.
 */
export function greedy(
  { pairs }: Model,
  region: Region,
  want: (column: number) => number,
): Point | undefined {
  const { mark } = region;
  const wants = Float64Array.from(pairs, (_, column) => want(column));
  const isWhole = indexes(0, pairs.length)
    .sort((a, b) => wants[b] - wants[a])
    .every((column) => {
      const value = Number(wants[column] > 0);
      return region.narrow(column, value) || region.narrow(column, 1 - value);
    });
  const values = isWhole ? region.lower.slice() : undefined;
  region.undo(mark);
  return values;
}
