/** Who collides with whom: the Hall sets that prove a plan largest, or a minimum out of reach. */
import {
  indexes,
  isPlainGrid,
  jobOfPair,
  loadsOf,
  planOfPairs,
  selectPairs,
  workerOfPair,
  type Plan,
  type Problem,
} from "../problem";
import type { Task } from "../task";
import { fill } from "./max-flow";
import { Network } from "./network";

/** Workers who cannot all get what they want, or jobs likewise. All are nodes, ascending. */
export interface Shortage {
  members: number[];
  /** The members whom the plan leaves short. */
  short: number[];
  /** Everyone on the other side whom a member may be paired with. */
  partners: number[];
  /** Those of them whom a member that is short may be paired with. */
  options: number[];
  /** The units that the members have between them, which is the most they can get from these partners. */
  units: number;
  /** Whether a pin gives some partner's place to someone else. */
  pinned: boolean;
}

/**
 * Why a largest plan leaves these nodes, all of one side, short: they are `alone`, with no allowed pair, or
 * part of a shortage. It stops at `most` shortages.
 */
export function* findShortages(
  problem: Problem,
  plan: Plan,
  short: number[],
  most: number,
): Task<{ alone: number[]; shortages: Shortage[] }> {
  if (short.length === 0) return { alone: [], shortages: [] };
  if (allowsEveryPair(problem)) return { alone: [], shortages: [ofWholeSide(problem, short)] };
  const network = new Network(problem, selectPairs(problem), plan);
  yield 0;
  const { firstEdge, to, source } = network;
  const loadOf = loadsOf(problem, plan);
  if (short[0] >= problem.workers) network.reverse();
  const everyPartner = (node: number, test: (other: number) => unknown): boolean => {
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++)
      if (to[edge] < source && !test(to[edge])) return false;
    return true;
  };
  const partnersOf = (nodes: number[]): number[] => {
    const marks = new Uint8Array(source);
    for (const node of nodes) everyPartner(node, (other) => (marks[other] = 1));
    return Array.from(marks.keys()).filter((node) => marks[node] === 1);
  };
  const degree = (node: number): number => firstEdge[node + 1] - firstEdge[node] - 1;
  const sameSide = (node: number): boolean => node < problem.workers === short[0] < problem.workers;

  yield 0;
  const shortages: Shortage[] = [];
  // Those with the fewest options give the smallest groups.
  const connected = short.filter((node) => degree(node) > 0);
  let waiting = [...connected].sort((a, b) => degree(a) - degree(b));
  while (waiting.length > 0 && shortages.length < most) {
    const group = reachable(network, waiting[0]);
    const within = (node: number): boolean => everyPartner(node, (other) => group.has(other));
    const included = connected.filter((node) => group.has(node) || within(node));
    for (const node of included) group.add(node);
    waiting = waiting.filter((node) => !group.has(node));

    const members = [...group].filter(sameSide).sort((a, b) => a - b);

    const pinned = problem.forced.some((pair) => takesAway(problem, pair, group, sameSide));
    const units = members.reduce((sum, node) => sum + loadOf[node], 0);
    shortages.push({
      members,
      short: included,
      partners: partnersOf(members),
      options: partnersOf(included),
      units,
      pinned,
    });
    yield shortages.length / most;
  }
  return { alone: short.filter((node) => degree(node) === 0), shortages };
}

/** Then one side simply outnumbers the other, and no network of all the pairs is needed to see it. */
function allowsEveryPair(problem: Problem): boolean {
  return problem.costs.length > 0 && !problem.scale.mayHaveBlanks && isPlainGrid(problem);
}

function ofWholeSide({ workers, jobs }: Problem, short: number[]): Shortage {
  const sides = [indexes(0, workers), indexes(workers, workers + jobs)];
  const [members, partners] = workers > jobs ? sides : sides.reverse();
  return { members, short, partners, options: partners, units: partners.length, pinned: false };
}

/** The nodes that a chain of moves from `start` could involve. */
function reachable({ firstEdge, to, room, source }: Network, start: number): Set<number> {
  const group = new Set([start]);
  for (const node of group) {
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      if (room[edge] > 0 && to[edge] < source) group.add(to[edge]);
    }
  }
  return group;
}

function takesAway(
  problem: Problem,
  pair: number,
  group: Set<number>,
  sameSide: (node: number) => boolean,
): boolean {
  const ends = [workerOfPair(problem, pair), problem.workers + jobOfPair(problem, pair)];
  return ends.every((node) => group.has(node) !== sameSide(node));
}

const isZero = (value: number): boolean => value === 0;

/**
 * A group whose minimums cannot be met, if there is one. If the workers' minimums can be met and so can the
 * jobs', then both can at once, and in a largest plan (Mendelsohn and Dulmage).
 */
export function* unmetMinimum(problem: Problem, pairs?: Int32Array): Task<Shortage | undefined> {
  const { workers, min } = problem;
  for (const [from, to] of [
    [workers, min.length],
    [0, workers],
  ]) {
    if (min.subarray(from, to).every(isZero)) continue;
    const pins = planOfPairs(problem.forced);
    const pinLoads = loadsOf(problem, pins);
    const max = problem.max.map((most, node) =>
      node >= from && node < to ? Math.max(min[node], pinLoads[node]) : most,
    );
    const modest = { ...problem, max };
    const network = new Network(modest, pairs ?? selectPairs(modest), pins);
    yield* fill(network);
    const short = indexes(from, to).filter((node) => network.room[network.loadEdge(node)] > 0);
    if (short.length === 0) continue;
    const { alone, shortages } = yield* findShortages(modest, network.plan(), short, 1);
    return alone.length > 0
      ? { members: alone, short: alone, partners: [], options: [], units: 0, pinned: false }
      : shortages[0];
  }
  return undefined;
}
