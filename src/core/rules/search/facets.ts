/** The convex hull of a few whole points in a few dimensions, by the double description method (Motzkin et al., 1953). */
import { gcd } from "../whole";

/** Factors, and last a constant. At a point its value is the constant plus each factor times a coordinate. */
export type Plane = number[];

interface Facet {
  plane: Plane;
  /** A bit for each point so far that lies on it. */
  on: bigint;
}

const valueAt = (plane: Plane, point: number[]): number =>
  plane.reduce((sum, factor, index) => sum + factor * (point[index] ?? 1), 0);

/** The mix of two planes that passes through a point. `rising` is above 0 there. */
function through(point: number[], plane: Plane, rising: Plane): Plane {
  const [own, other] = [valueAt(plane, point), valueAt(rising, point)];
  const mixed = plane.map((factor, index) => factor * other - rising[index] * own);
  const divisor = mixed.reduce(gcd, 0) || 1;
  return mixed.map((factor) => factor / divisor);
}

/** The hull is where each of `equations` is 0 and each of `facets` at least 0. Undefined beyond `most` facets. */
export function hullOf(
  points: number[][],
  most: number,
): { equations: Plane[]; facets: Plane[] } | undefined {
  const zeros = [...points[0], 1].fill(0);
  let equations = zeros.map((_, axis) => zeros.map((_, index) => Number(index === axis)));
  let facets: Facet[] = [];
  let bit = 1n;
  for (const point of points) {
    const broken = equations.find((plane) => valueAt(plane, point) !== 0);
    if (broken) {
      const rising = broken.map((factor) => factor * Math.sign(valueAt(broken, point)));
      equations = equations.filter((plane) => plane !== broken).map((plane) => through(point, plane, rising));
      facets = facets.map(({ plane, on }) => ({ plane: through(point, plane, rising), on: on | bit }));
      facets.push({ plane: rising, on: bit - 1n });
    } else if (facets.some(({ plane }) => valueAt(plane, point) < 0)) facets = stretched(facets, point, bit);
    else continue;
    if (facets.length > most) return undefined;
    bit <<= 1n;
  }
  return { equations, facets: facets.map(({ plane }) => plane) };
}

/** Replaces the facets that a point is beyond with new ones, one for each ridge between those and the rest. */
function stretched(facets: Facet[], point: number[], bit: bigint): Facet[] {
  const withSign = (sign: number): Facet[] =>
    facets.filter(({ plane }) => Math.sign(valueAt(plane, point)) === sign);
  const kept = withSign(1);
  const added = withSign(-1).flatMap((lost) =>
    kept.flatMap((other) => {
      const ridge = lost.on & other.on;
      if (facets.some((third) => third !== lost && third !== other && (third.on & ridge) === ridge))
        return [];
      return { plane: through(point, lost.plane, other.plane), on: ridge | bit };
    }),
  );
  return [...kept, ...withSign(0).map(({ plane, on }) => ({ plane, on: on | bit })), ...added];
}
