/**
 * The solvers only ever add and compare whole numbers, which doubles hold exactly. So they need no epsilon,
 * and a tie is a tie. This file finds the unit in which a table's costs are whole.
 */
import { decimalOfCost, inPlaces, shortestDecimal, tenTo, toNumber } from "./decimal";
import { NOT_ALLOWED, type Floats, type Pairs, type Plan, type Scale } from "./problem";

// Looking up a global is slow in a sandboxed runtime, and these run once a cell.
const { abs, floor } = Math;

/** A double this close to a decimal, relatively, has the same first 15 digits. */
const SAME_DIGITS = 3 * 2 ** -53;
/** The relative error of a time that was written out to 15 digits. */
const SAME_TIME = 6e-15;
/** Adding this leaves a double no room for a fraction, so it rounds; quicker than Math.round. */
const ROUNDER = 1.5 * 2 ** 52;
const STRETCH = 4096;
const MILLISECONDS_A_DAY = 86_400_000;
/** The largest power of ten that a double holds exactly. */
const MOST_EXACT_PLACES = 22;

/** The most edges on a path that repeats no node. */
export function longestPath({ workers, jobs }: Pairs): number {
  return 2 * Math.min(workers, jobs) + 4;
}

/** Potentials are sums of costs along a few paths; below this cost none can pass 2^53. */
export function largestCost(table: Pairs): number {
  return floor(2 ** 53 / (32 * longestPath(table)));
}

/** Whether a number is whole, but for a relative error. True for a blank too, since NaN exceeds nothing. */
function isNearlyWhole(value: number, error: number): boolean {
  return !(abs(value - floor(value + 0.5)) > abs(value) * error);
}

/**
 * Turns `from..to` into whole units, and returns the first pair that is too fine or too large for it.
 * A blank stays infinite, with no branch for it that a patchy table would often mispredict: it makes each
 * difference NaN, which exceeds nothing, and which then stays in `blanks[0]` as the sign that there was one.
 */
function convert(
  costs: Float64Array,
  into: Floats,
  from: number,
  to: number,
  units: number,
  top: number,
  blanks: Float64Array,
): number {
  let pair = from;
  let zeros = 0;
  for (; pair < to; pair++) {
    const cost = costs[pair];
    const scaled = cost * units;
    const whole = scaled + ROUNDER - ROUNDER;
    const size = abs(scaled) + (cost - cost);
    if (abs(scaled - whole) > size * SAME_DIGITS || size > top) break;
    zeros += cost - cost;
    into[pair] = whole;
  }
  blanks[0] += zeros;
  return pair;
}

/**
 * Turns decimals into whole units, of at least `places`; or leaves them as they are, if they do not fit.
 * `into` may be `costs` itself, and must hold every whole number up to `top`.
 */
export function convertDecimals(
  costs: Float64Array,
  into: Floats,
  top: number,
  places = 0,
): Pick<Scale, "places" | "mayHaveBlanks"> | undefined {
  const blanks = new Float64Array(1);
  for (let pair = 0; pair < costs.length;) {
    // In stretches, because a function that returns often is compiled sooner and better.
    const end = Math.min(pair + STRETCH, costs.length);
    if ((pair = convert(costs, into, pair, end, tenTo(places), top, blanks)) === end) continue;

    const decimal = decimalOfCost(costs[pair]);
    const done = into.subarray(0, pair);
    const more = Math.max(0, decimal.places - places);
    const whole = Number(inPlaces(decimal, places + more));
    if (
      places + more > MOST_EXACT_PLACES ||
      abs(whole) > top ||
      (more > 0 && sizeOf(done) * tenTo(more) > top)
    ) {
      done.forEach((units, index) => (done[index] = units / tenTo(places)));
      return undefined;
    }
    if (more > 0) done.forEach((units, index) => (done[index] = units * tenTo(more)));
    places += more;
    into[pair++] = whole;
  }
  return { places, mayHaveBlanks: Number.isNaN(blanks[0]) };
}

function placesOf(costs: Float64Array): number {
  let [places, units] = [0, 1];
  for (let pair = 0; pair < costs.length; pair++) {
    if (isNearlyWhole(costs[pair] * units, SAME_DIGITS)) continue;
    places = Math.max(places, decimalOfCost(costs[pair]).places);
    units = tenTo(places);
  }
  return places;
}

/** The lowest and the highest cost, or 0 twice if no pair is allowed. */
export function boundsOf(costs: ArrayLike<number>): [lowest: number, highest: number] {
  let lowest = NOT_ALLOWED;
  let highest = -NOT_ALLOWED;
  for (let pair = 0; pair < costs.length; pair++) {
    const cost = costs[pair];
    if (cost < lowest) lowest = cost;
    if (cost > highest && cost !== NOT_ALLOWED) highest = cost;
  }
  return lowest === NOT_ALLOWED ? [0, 0] : [lowest, highest];
}

/** The largest cost, whatever its sign. */
export function sizeOf(costs: ArrayLike<number>): number {
  return Math.max(...boundsOf(costs).map(abs));
}

/** Turns costs, in place, into what the solvers minimise. `top` is the table's `largestCost`. */
export function scaleCosts(costs: Float64Array, top: number, sign: 1 | -1): Scale {
  const decimals = convertDecimals(costs, costs, top);
  const { places, mayHaveBlanks } = decimals ?? { places: placesOf(costs), mayHaveBlanks: true };
  const scale = {
    sign,
    whole: decimals !== undefined,
    units: decimals ? tenTo(places) : 1,
    places,
    mayHaveBlanks,
  };

  // Excel stores a time as a fraction of a day, which no number of decimal places holds.
  const isTime = (cost: number): boolean => isNearlyWhole(cost * MILLISECONDS_A_DAY, SAME_TIME);
  if (!scale.whole && costs.every(isTime) && sizeOf(costs) * MILLISECONDS_A_DAY <= top) {
    costs.forEach((cost, pair) => (costs[pair] = floor(cost * MILLISECONDS_A_DAY + 0.5)));
    [scale.whole, scale.units] = [true, MILLISECONDS_A_DAY];
  }
  if (sign < 0) negate(costs);
  return scale;
}

export function negate(costs: Floats): void {
  for (let pair = 0; pair < costs.length; pair++)
    if (costs[pair] !== NOT_ALLOWED) costs[pair] = 0 - costs[pair];
}

/** A cost as the sheet had it. */
export function unscale({ sign, units }: Scale, cost: number): number {
  // Adding 0 turns −0 into 0.
  return (sign * cost) / units + 0;
}

/** A plan's total as the sheet would have it, rounded once. */
export function totalOf({ costs, scale }: Pairs & { scale: Scale }, { pairs, units }: Plan): number {
  if (scale.whole) {
    let [sum, size] = [0, 0];
    for (let index = 0; index < pairs.length; index++) {
      sum += costs[pairs[index]] * units[index];
      size += abs(costs[pairs[index]]) * units[index];
    }
    if (size <= Number.MAX_SAFE_INTEGER) return unscale(scale, sum);
  }
  const terms = pairs.map((pair) => shortestDecimal(unscale(scale, costs[pair])));
  const places = terms.reduce((most, term) => Math.max(most, term.places), 0);
  const digits = terms.reduce((sum, term, index) => sum + inPlaces(term, places) * BigInt(units[index]), 0n);
  return toNumber({ digits, places });
}
