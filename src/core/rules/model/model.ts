/** A program under construction, with the parts that several kinds of constraint share. */
import { lowerBound } from "../../problem";
import type { Amount } from "../constraints";
import type { Refusal } from "../outcome";
import { gcd } from "../whole";
import {
  EMPTY,
  extended,
  minus,
  plus,
  rangeOf,
  sumOf,
  term,
  valueOf,
  type Point,
  type Program,
  type Row,
  type Sum,
} from "./program";

/** HiGHS takes a column within 1e-9 of a whole number as whole, so no factor may blow that up to a unit. */
export const LARGEST_FACTOR = 1e7;

export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.why);
  }
}

export function unlessRefused<Result, Instead>(
  work: () => Result,
  instead: (refusal: Refusal) => Instead,
): Result | Instead {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refused) return instead(error.refusal);
    throw error;
  }
}

/** Columns for an amount with few different weights: see tally.ts. */
export interface Tally {
  weights: number[];
  /** The pairs of each weight, all of those together, and the amount. */
  counts: number[];
  pairs: number;
  total: number;
}

export class Model {
  readonly lower: number[];
  readonly upper: number[];
  readonly rows: Row[] = [];
  readonly tallies: Tally[] = [];
  readonly columnOfSum = new Map<string, number>();
  private readonly rules: ((point: Point) => number)[] = [];
  /** For each pair's column, the sets that it is in of which no plan uses two pairs. */
  private readonly exclusives: number[][];
  private exclusiveCount = 0;
  private readonly anys = new Map<string, Sum>();

  /** `pairs` ascend. */
  constructor(readonly pairs: Int32Array) {
    this.lower = Array<number>(pairs.length).fill(0);
    this.upper = Array<number>(pairs.length).fill(1);
    this.exclusives = Array.from(pairs, () => []);
  }

  columnOf(pair: number): number {
    return lowerBound(this.pairs, pair);
  }

  /** A further column, whose value in a plan `rule` finds from the earlier ones. */
  column(lower: number, upper: number, rule: (point: Point) => number): number {
    this.rules.push(rule);
    this.upper.push(upper);
    return this.lower.push(lower) - 1;
  }

  flag(isSet: (point: Point) => boolean): Sum {
    return term(this.column(0, 1, (point) => Number(isSet(point))));
  }

  between(least: number, most: number, ...sums: Sum[]): void {
    const { columns, factors } = plus(sums);
    this.rows.push({ columns, factors, least, most });
  }

  atMost(most: number, ...sums: Sum[]): void {
    this.between(-Infinity, most, ...sums);
  }

  /** Bounds a sum from above, firmly or with a new column that counts the excess, which it returns. */
  cap(most: number, isSoft: boolean, ...sums: Sum[]): Sum[] {
    const sum = plus(sums);
    const room = rangeOf(sum, this)[1] - most;
    if (room <= 0) return [];
    const excess = isSoft
      ? [term(this.column(0, room, (point) => Math.max(0, valueOf(sum, point) - most)))]
      : [];
    this.atMost(most, sum, ...excess.map(minus));
    return excess;
  }

  /** Notes that some row lets a plan use only one of these pairs. */
  markExclusive(pairs: number[]): void {
    for (const pair of pairs) this.exclusives[this.columnOf(pair)].push(this.exclusiveCount);
    this.exclusiveCount++;
  }

  /** Splits pairs' columns into few parts, of each of which a plan uses one at most. */
  exclusiveParts(columns: number[]): number[][] {
    const sizes = new Map<number, number>();
    for (const column of columns)
      for (const set of this.exclusives[column] ?? []) sizes.set(set, (sizes.get(set) ?? 0) + 1);
    const parts = new Map<number, number[]>();
    for (const column of columns) {
      let largest = -1 - column;
      for (const set of this.exclusives[column] ?? [])
        if ((sizes.get(set) ?? 0) > (sizes.get(largest) ?? 0)) largest = set;
      if (!parts.get(largest)?.push(column)) parts.set(largest, [column]);
    }
    return [...parts.values()];
  }

  /** 1 if any of these pairs is in use, else 0. Where they exclude each other, that is just their sum. */
  any(pairs: number[]): Sum {
    const key = keyOf(pairs);
    let any = this.anys.get(key);
    if (any) return any;
    const all = sumOf([...new Set(pairs)].map((pair) => this.columnOf(pair)));
    const parts = this.exclusiveParts(all.columns);
    any = parts.length <= 1 ? all : this.flag((point) => valueOf(all, point) > 0);
    if (parts.length > 1) {
      for (const part of parts) this.atMost(0, sumOf(part), minus(any));
      this.atMost(0, any, minus(all));
    }
    this.anys.set(key, any);
    return any;
  }

  /** Offers a tighter form of `any` for these pairs. */
  knowAny(pairs: number[], any: Sum): void {
    this.anys.set(keyOf(pairs), any);
  }

  amount(amount: Amount): Sum {
    if ("sets" in amount) return plus(amount.sets.map((set) => this.any(set)));
    const columns = amount.pairs.map((pair) => this.columnOf(pair));
    return plus([amount.weights ? { columns, factors: amount.weights } : sumOf(columns)]);
  }

  /** The highest value of a sum of columns that are never negative, given which exclude each other. */
  highest({ columns, factors }: Sum): number {
    const factorOf = new Map(columns.map((column, index) => [column, factors[index] * this.upper[column]]));
    return this.exclusiveParts(columns).reduce(
      (sum, part) => sum + part.reduce((most, column) => Math.max(most, factorOf.get(column) ?? 0), 0),
      0,
    );
  }

  program(): Program {
    return extended(EMPTY, this.rows, this.lower, this.upper);
  }

  /** The point of the plan that has the pairs whose values are nearer 1 than 0. */
  complete(values: ArrayLike<number>): Point {
    const point = new Float64Array(this.lower.length);
    const count = this.pairs.length;
    for (let column = 0; column < count; column++) point[column] = values[column] > 0.5 ? 1 : 0;
    this.rules.forEach((rule, index) => (point[count + index] = rule(point)));
    return point;
  }

  pointOf(pairs: number[]): Point {
    const values = new Uint8Array(this.pairs.length);
    for (const pair of pairs) values[this.columnOf(pair)] = 1;
    return this.complete(values);
  }

  pairsOf(point: Point): number[] {
    return Array.from(this.pairs.filter((_, column) => point[column] === 1));
  }
}

export function keyOf(pairs: number[]): string {
  return Int32Array.from(pairs).sort().join();
}

/** Divides sums by what all their factors, and `others`, have in common. Refuses factors that stay large. */
export function reduce(sums: Sum[], others: number[] = []): { sums: Sum[]; divisor: number } {
  const common = sums.reduce((all, { factors }) => factors.reduce(gcd, all), 0);
  const divisor = others.filter(Number.isFinite).reduce(gcd, common) || 1;
  const reduced = sums.map(({ columns, factors }) => ({
    columns,
    factors: factors.map((factor) => factor / divisor),
  }));
  if (reduced.some(({ factors }) => factors.some((factor) => Math.abs(factor) > LARGEST_FACTOR)))
    throw new Refused({ why: "weights" });
  return { sums: reduced, divisor };
}
