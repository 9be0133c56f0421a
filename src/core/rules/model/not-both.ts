import type { Constraint, NotBoth } from "../constraints";
import type { Model } from "./model";
import type { Sum } from "./program";

/** For each pair, the firm constraints that have it in `then`. */
export type Forerunners = Map<number, NotBoth[]>;

export function forerunnersOf(constraints: Constraint[]): Forerunners {
  const forerunners: Forerunners = new Map();
  for (const constraint of constraints) {
    if (constraint.kind !== "not both" || constraint.penalty !== undefined) continue;
    for (const pair of constraint.then)
      if (!forerunners.get(pair)?.push(constraint)) forerunners.set(pair, [constraint]);
  }
  return forerunners;
}

/** If neither Late nor Night may come before Early, one row for both is tighter than a row for each. */
export function addNotBoth(model: Model, { first, then, penalty }: NotBoth, forerunners: Forerunners): Sum[] {
  if (first.length === 0 || then.length === 0) return [];
  const isSoft = penalty !== undefined;
  let widest = first;
  for (const other of isSoft ? [] : (forerunners.get(then[0]) ?? [])) {
    if (!then.every((pair) => other.then.includes(pair))) continue;
    const wider = [...new Set([...widest, ...other.first])];
    if (model.exclusiveParts(wider.map((pair) => model.columnOf(pair))).length === 1) widest = wider;
  }
  return model.cap(1, isSoft, model.any(widest), model.any(then));
}
