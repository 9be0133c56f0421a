/**
 * The best plans in order, by Lawler's method: once a plan is listed, the others of its part of the space split by
 * the first of its pairs that they lack. A part is solved only when nothing else could come before it.
 */
import type { Task } from "../task";
import { TOO_LONG, type Budgeted } from "./outcome";
import { ascending } from "./whole";

export interface Part {
  kept: number[];
  banned: number[];
}

export interface Ranked {
  pairs: number[];
  total: bigint;
}

/** Both give undefined for a part with no plan. */
export interface PartSolver {
  /** A quick total that no plan of the part is below. */
  floor(part: Part): Task<Budgeted<bigint | undefined>>;
  /** By the tie rule. */
  best(part: Part): Task<Budgeted<Ranked | undefined>>;
}

interface Entry {
  part(): Part;
  total: bigint;
  state: "new" | "bounded" | "solved";
  /** The plan. Until there is one, no plan of that total comes before these pairs in the tie rule. */
  pairs: number[];
  /** If given, only the pairs before this place count, and the one at it is lacking. */
  lacks?: number;
}

/** Comes before any plan in the tie rule. */
const EVERY_PAIR = { pairs: [-1], lacks: undefined };

function compare(a: Entry, b: Entry): number {
  if (a.total !== b.total) return ascending(a.total, b.total);
  const at = ({ pairs, lacks = pairs.length }: Entry, place: number): number =>
    place < lacks ? pairs[place] : (pairs[place] ?? Infinity) + 0.5;
  let place = 0;
  while (Number.isInteger(at(a, place)) && at(a, place) === at(b, place)) place++;
  return ascending(at(a, place), at(b, place));
}

/** Keeps the first entry last. */
function enqueue(queue: Entry[], entry: Entry): void {
  let [from, to] = [0, queue.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (compare(queue[middle], entry) >= 0) from = middle + 1;
    else to = middle;
  }
  queue.splice(from, 0, entry);
}

/** `extras` are the pairs that could be added to a plan, which is none unless its size is free. */
function partsBeside({ kept, banned }: Part, { pairs, total }: Ranked, extras: number[]): Entry[] {
  const [isKept, isDecided] = [new Set(kept), new Set([...pairs, ...banned])];
  const open = extras.filter((pair) => !isDecided.has(pair));
  const lacking = pairs.flatMap((pair, place): Entry[] => {
    const part = (): Part => ({
      kept: [...new Set([...kept, ...pairs.slice(0, place)])],
      banned: [...banned, pair],
    });
    // A plan as good has no earlier pair of its own, or it would have been listed first.
    return isKept.has(pair) ? [] : [{ part, total, state: "new", pairs, lacks: place }];
  });
  const adding = open.map((pair, place): Entry => {
    const part = (): Part => ({ kept: [...pairs, pair], banned: [...banned, ...open.slice(0, place)] });
    return { part, total: total + 1n, state: "new", ...EVERY_PAIR };
  });
  return [...lacking, ...adding];
}

export function* rank(
  best: Ranked,
  count: number,
  extras: number[],
  solver: PartSolver,
): Task<Budgeted<Ranked[]>> {
  const queue: Entry[] = [{ ...best, part: () => ({ kept: [], banned: [] }), state: "solved" }];
  const listed: Ranked[] = [];
  for (let entry; (entry = queue.pop());) {
    const { pairs, total, state } = entry;
    if (state === "solved") {
      if (listed.push({ pairs, total }) === count) break;
      for (const part of partsBeside(entry.part(), entry, extras)) enqueue(queue, part);
    } else if (state === "new") {
      const floor = yield* solver.floor(entry.part());
      if (floor === TOO_LONG) return floor;
      const raised = floor !== undefined && floor > total ? { total: floor, ...EVERY_PAIR } : {};
      if (floor !== undefined) enqueue(queue, { ...entry, ...raised, state: "bounded" });
    } else {
      const plan = yield* solver.best(entry.part());
      if (plan === TOO_LONG) return plan;
      if (plan) enqueue(queue, { part: entry.part, ...plan, state: "solved" });
    }
    yield listed.length / count;
  }
  return listed;
}
