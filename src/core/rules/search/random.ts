import type { Model } from "../model/model";

/** Park and Miller's generator, between 0 and 1: the same numbers on every machine. */
export function randomNumbers(): () => number {
  let state = 20_270_104;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/**
 * Costs a shade lower on each pair, by less than a half over `size` pairs, so that a bound on them still
 * holds. Among equal costs the simplex method wanders: it takes ten times the pivots, and ends at more fractions.
 */
export function shaded({ pairs }: Model, costs: Float64Array, size = pairs.length): Float64Array {
  const random = randomNumbers();
  return costs.map((cost, column) => (column < pairs.length ? cost - (0.5 * random()) / (size + 1) : cost));
}
