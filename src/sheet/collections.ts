import type { Side } from "./types";

/** One side's part of an array that has the workers and then the jobs. */
export function sideOf(values: Float64Array, side: Side, workers: number): Float64Array {
  return side === "worker" ? values.subarray(0, workers) : values.subarray(workers);
}

/** Not `filter`, whose closure V8 would compile anew for each table. */
export function allBut(items: number[], leaving: ReadonlySet<number>): number[] {
  const kept: number[] = [];
  for (const item of items) if (!leaving.has(item)) kept.push(item);
  return kept;
}

const wider = (width: number, { length }: readonly unknown[]): number => (length > width ? length : width);

/** The length of the longest row. Rows may be missing. */
export function widthOf(rows: readonly (readonly unknown[])[]): number {
  return rows.reduce(wider, 0);
}

/** Stands in for Map.groupBy, which Node 20 and older Safari lack. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
