/** Numbers as exact fractions, so that costs and penalties can share one unit. */
import { decimalOfCost, inPlaces, powerOfTen, toNumber } from "../decimal";

/** Denominators that no decimal holds: milliseconds as parts of a day, and thirds to sixteenths. */
const DENOMINATORS = [86_400_000, 720_720];
/** A fraction that was written out to 15 digits is this close to itself. */
const SAME_FRACTION = 6e-15;
/** Beyond this, too many other numbers are that close to a fraction. */
const LARGEST_NUMERATOR = 1e12;
const SHORT_DECIMAL_PLACES = 9;

export interface Unit {
  /** How many make 1. */
  units: bigint;
  count(value: number): bigint;
}

export function gcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}

export const bigAbs = (value: bigint): bigint => (value < 0n ? -value : value);

export function bigGcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return bigAbs(a);
}

export const lcm = (a: bigint, b: bigint): bigint => (a / bigGcd(a, b)) * b;

export const ascending = (a: number | bigint, b: number | bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/** A unit in which all these are whole. `places` are decimal places that hold them. */
export function unitOf(values: ArrayLike<number>, places: number): Unit {
  const fits = (denominator: number): boolean =>
    Array.prototype.every.call(values, (value: number) => {
      const size = Math.abs(value * denominator);
      const isWhole = Math.abs(size - Math.round(size)) <= size * SAME_FRACTION;
      return size === Infinity || (isWhole && size < LARGEST_NUMERATOR);
    });
  const denominator = places > SHORT_DECIMAL_PLACES ? DENOMINATORS.find(fits) : undefined;
  return denominator
    ? { units: BigInt(denominator), count: (value) => BigInt(Math.round(value * denominator)) }
    : { units: powerOfTen(places), count: (value) => inPlaces(decimalOfCost(value), places) };
}

/** The double nearest to a fraction. */
export function quotient(count: bigint, units: bigint): number {
  const places = 25 + String(units).length;
  return toNumber({ digits: (count * powerOfTen(places)) / units, places });
}
