/**
 * An amount with few different weights, such as hours, as a count of each weight. Few mixes of counts fit a
 * contract exactly, and the relaxation can be told which: see search/hull.ts.
 */
import type { Amount } from "../constraints";
import { gcd } from "../whole";
import type { Model, Tally } from "./model";
import { minus, sumOf, term, valueOf, type Sum } from "./program";

const MOST_WEIGHTS = 6;
const LARGEST_WEIGHT = 10_000;

const keyOf = ({ columns, factors }: Sum): string => `${columns};${factors}`;

/** The column that equals `sum`. It is made from `parts`, which add up to the same. */
function columnFor(model: Model, sum: Sum, parts = sum): number {
  let column = model.columnOfSum.get(keyOf(sum));
  if (column !== undefined) return column;
  column = model.column(0, model.highest(sum), (point) => valueOf(parts, point));
  model.between(0, 0, parts, minus(term(column)));
  model.columnOfSum.set(keyOf(sum), column);
  return column;
}

/** An amount, as one column if it is a tally or a part of one. Bounds on it then narrow that tally's mixes. */
export function tallied(model: Model, amount: Amount): Sum {
  const given = model.amount(amount);
  const divisor = given.factors.reduce(gcd, 0);
  const sum = { columns: given.columns, factors: given.factors.map((factor) => factor / divisor) };
  const known = model.columnOfSum.get(keyOf(sum));
  if (known !== undefined) return term(known, divisor);

  const weights = [...new Set(sum.factors)].sort((a, b) => a - b);
  const isFew = weights.length > 1 && weights.length <= MOST_WEIGHTS;
  if ("sets" in amount || !isFew || weights.some((weight) => weight < 0 || weight > LARGEST_WEIGHT))
    return given;
  const counts = weights.map((weight) =>
    columnFor(model, sumOf(sum.columns.filter((_, index) => sum.factors[index] === weight))),
  );
  const tally: Tally = {
    weights,
    counts,
    total: columnFor(model, sum, { columns: counts, factors: weights }),
    pairs: columnFor(model, sumOf(sum.columns), sumOf(counts)),
  };
  model.tallies.push(tally);
  return term(tally.total, divisor);
}
