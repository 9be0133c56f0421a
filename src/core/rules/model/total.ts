/** Costs and penalties as small whole numbers, which is all that HiGHS can be trusted with. */
import type { Scorer } from "../score";
import { ascending, bigAbs, bigGcd } from "../whole";
import type { Built } from "./build";
import { Refused } from "./model";
import { plus, valueOf, type Point, type Sum } from "./program";

/** The largest cost of a column, after shifting and dividing. */
export const LARGEST_COST = 1e8;
/** Costs above this are split into tiers where they can be, since small ones also search faster. */
const COMFORTABLE_COST = 100_000n;
const MOST_DIVISORS_TRIED = 40;

/** Part of the total. Each tier outweighs all later ones, so they are minimised in turn. */
export interface Tier {
  sum: Sum;
  /** One of the sum's units, in the scorer's. */
  unit: bigint;
}

/**
 * Plans are compared by their tiers, which leave out what all plans share. `fixedSums` are sets of pairs' columns
 * of which all the plans compared use equally many.
 */
export function tiersOf({ model, breaches }: Built, scorer: Scorer, fixedSums: number[][]): Tier[] {
  const costs = model.lower.map((_, column) =>
    column < model.pairs.length ? scorer.cost(model.pairs[column]) : 0n,
  );
  for (const columns of fixedSums) {
    const lowest = columns.reduce(
      (low, column) => (costs[column] < low ? costs[column] : low),
      costs[columns[0]],
    );
    for (const column of columns) costs[column] -= lowest;
  }
  breaches.forEach(({ columns, factors }, constraint) =>
    columns.forEach(
      (column, index) => (costs[column] += scorer.penalty(constraint) * BigInt(factors[index])),
    ),
  );
  return split(costs, model.upper, 1n);
}

function split(given: bigint[], uppers: number[], outerUnit: bigint): Tier[] {
  const divisor = given.reduce(bigGcd, 0n) || 1n;
  const [costs, unit] = [given.map((cost) => cost / divisor), outerUnit * divisor];
  const sizes = [...new Set(costs.map(bigAbs))].sort(ascending);
  const largest = sizes.at(-1) ?? 0n;

  for (const step of largest > COMFORTABLE_COST ? likelySteps(sizes) : []) {
    const steps = costs.map((cost) => (2n * cost + (cost < 0n ? -step : step)) / (2n * step));
    const rests = costs.map((cost, column) => cost - steps[column] * step);
    const spread = rests.reduce((sum, rest, column) => sum + bigAbs(rest) * BigInt(uppers[column]), 0n);
    if (spread < step) return [...split(steps, uppers, unit * step), ...split(rests, uppers, unit)];
  }
  if (largest > LARGEST_COST) throw new Refused({ why: "costs" });
  return [{ sum: plus([{ columns: [...costs.keys()], factors: costs.map(Number) }]), unit }];
}

/** What the large costs may be near multiples of: whatever those above a wide gap share, or the first of them. */
function likelySteps(sizes: bigint[]): bigint[] {
  const steps: bigint[] = [];
  for (let index = sizes.length - 1, shared = 0n; index >= 0; index--) {
    shared = bigGcd(shared, sizes[index]);
    if (sizes[index] > 4n * (sizes[index - 1] ?? 0n)) steps.push(shared, sizes[index]);
  }
  return [...new Set(steps)].filter((step) => step > 1n).slice(0, MOST_DIVISORS_TRIED);
}

/** The part of a point's exact total that its tiers hold. */
export function tieredTotal(tiers: Tier[], point: Point): bigint {
  return tiers.reduce((total, { sum, unit }) => total + BigInt(valueOf(sum, point)) * unit, 0n);
}
