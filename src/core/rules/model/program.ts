/**
 * Glossary for the search.
 *
 * - column: a whole number within bounds. The first columns are the allowed pairs in reading order, each 0 or 1.
 *   Every later one follows from those, and knows how.
 * - row: bounds on a sum of columns, each times a whole factor.
 * - point: a value for every column.
 */

export type Point = Float64Array;

export interface Sum {
  columns: number[];
  factors: number[];
}

/** Row `r` has the terms from `starts[r]` up to `starts[r + 1]`. */
export interface Program {
  lower: Float64Array;
  upper: Float64Array;
  least: Float64Array;
  most: Float64Array;
  starts: Int32Array;
  columns: Int32Array;
  factors: Float64Array;
}

export interface Row extends Sum {
  least: number;
  most: number;
}

export const sumOf = (columns: number[]): Sum => ({ columns, factors: columns.map(() => 1) });

export const term = (column: number, factor = 1): Sum => ({ columns: [column], factors: [factor] });

export function times({ columns, factors }: Sum, multiple: number): Sum {
  return { columns, factors: factors.map((factor) => factor * multiple) };
}

export const minus = (sum: Sum): Sum => times(sum, -1);

/** Each column comes once, and none with a factor of 0. */
export function plus(sums: Sum[]): Sum {
  const merged = new Map<number, number>();
  for (const { columns, factors } of sums)
    columns.forEach((column, index) => merged.set(column, (merged.get(column) ?? 0) + factors[index]));
  const sum: Sum = { columns: [], factors: [] };
  merged.forEach((factor, column) => {
    if (factor === 0) return;
    sum.columns.push(column);
    sum.factors.push(factor);
  });
  return sum;
}

export function valueOf({ columns, factors }: Sum, point: Point): number {
  let value = 0;
  for (let index = 0; index < columns.length; index++) value += factors[index] * point[columns[index]];
  return value;
}

/** The lowest and the highest value of a sum, by its columns' bounds alone. */
export function rangeOf(
  { columns, factors }: Sum,
  { lower, upper }: Record<"lower" | "upper", ArrayLike<number>>,
): [lowest: number, highest: number] {
  let [lowest, highest] = [0, 0];
  columns.forEach((column, index) => {
    const factor = factors[index];
    lowest += factor * (factor > 0 ? lower : upper)[column];
    highest += factor * (factor > 0 ? upper : lower)[column];
  });
  return [lowest, highest];
}

function joined<Numbers extends Float64Array | Int32Array>(first: Numbers, more: number[]): Numbers {
  const all = new (first.constructor as new (length: number) => Numbers)(first.length + more.length);
  all.set(first);
  all.set(more, first.length);
  return all;
}

export const EMPTY: Program = {
  lower: new Float64Array(),
  upper: new Float64Array(),
  least: new Float64Array(),
  most: new Float64Array(),
  starts: new Int32Array(1),
  columns: new Int32Array(),
  factors: new Float64Array(),
};

/** A copy with further rows, and further columns if their bounds are given. */
export function extended(program: Program, rows: Row[], lower: number[] = [], upper: number[] = []): Program {
  let end = program.columns.length;
  return {
    lower: joined(program.lower, lower),
    upper: joined(program.upper, upper),
    least: joined(
      program.least,
      rows.map((row) => row.least),
    ),
    most: joined(
      program.most,
      rows.map((row) => row.most),
    ),
    starts: joined(
      program.starts,
      rows.map((row) => (end += row.columns.length)),
    ),
    columns: joined(
      program.columns,
      rows.flatMap((row) => row.columns),
    ),
    factors: joined(
      program.factors,
      rows.flatMap((row) => row.factors),
    ),
  };
}

export function holds(
  { lower, upper, least, most, starts, columns, factors }: Program,
  point: Point,
): boolean {
  for (let column = 0; column < lower.length; column++)
    if (point[column] < lower[column] || point[column] > upper[column]) return false;
  for (let row = 0; row < least.length; row++) {
    let value = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) value += factors[at] * point[columns[at]];
    if (value < least[row] || value > most[row]) return false;
  }
  return true;
}
