/** Exact decimal arithmetic, for the few places where a double is too short. */

/** `digits` × 10^−`places`. */
export interface Decimal {
  digits: bigint;
  places: number;
}

function parse(text: string): Decimal {
  const [mantissa, exponent] = text.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const kept = fraction.replace(/0+$/, "");
  return { digits: BigInt(whole + kept), places: kept.length - Number(exponent) };
}

/** The shortest decimal that reads back as this double. */
export function shortestDecimal(value: number): Decimal {
  return parse(value.toExponential());
}

/**
 * What a cost counts as: its first 15 digits, which is all that Excel shows, so that a computed
 * 0.30000000000000004 ties with a typed 0.3. Longer whole numbers keep every digit.
 */
export function decimalOfCost(cost: number): Decimal {
  return Math.abs(cost) < 1e15 ? parse(cost.toExponential(14)) : shortestDecimal(Math.round(cost));
}

/** The largest double that counts as the same cost. */
export function largestEqual(cost: number): number {
  const counted = (value: number): number => toNumber(decimalOfCost(value));
  let largest = cost;
  for (let step = Math.abs(cost) * 1e-14; largest + step > largest;) {
    if (largest + step < Infinity && counted(largest + step) === counted(cost)) largest += step;
    else step /= 2;
  }
  return largest;
}

const powers: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  return (powers[exponent] ??= 10n ** BigInt(exponent));
}

const tens: number[] = [];

/** 10 ** exponent is not always the nearest double; a parsed number is. */
export function tenTo(exponent: number): number {
  return (tens[exponent] ??= Number(`1e${exponent}`));
}

/** The decimal as a whole number of 10^−`places`. */
export function inPlaces(decimal: Decimal, places: number): bigint {
  const shift = places - decimal.places;
  return shift >= 0 ? decimal.digits * powerOfTen(shift) : decimal.digits / powerOfTen(-shift);
}

export function toNumber({ digits, places }: Decimal): number {
  return Number(`${digits}e${-places}`);
}
