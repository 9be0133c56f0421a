/**
 * The Hungarian method on a network, for lists and limits. A round sends all that the tight edges can carry, and
 * then moves the potentials until a tight path leads to every node that is still owed units. A handful of rounds
 * is usually enough, however large the table or its limits.
 */
import { stretch, type Task } from "../task";
import { MaxFlow } from "./max-flow";
import type { Network } from "./network";
import { ShortestPaths } from "./shortest-paths";

/** How far searches may go in all before they stop at the nearest debt. It keeps potentials far below 2^53. */
const LEEWAY = 2 ** 46;

/**
 * Sends all excess to where units are owed, as cheaply as possible. A way must exist. Returns false if it was told
 * to give up, by the rounds so far and the nodes out of balance, now and at first.
 */
export function* balance(
  network: Network,
  flow = MaxFlow.on(network),
  givesUp?: (round: number, left: number, first: number) => boolean,
): Task<boolean> {
  let paths: ShortestPaths | undefined;
  const nodes = new Int32Array(network.nodes);
  for (let round = 0, leeway = LEEWAY, first = 0, done = 0; ; round++) {
    flow.graph.takeTight();
    yield* stretch(done, done, flow.run());
    const { starts, units, left } = imbalanceOf(network.excess, nodes);
    first ||= left;
    if (left === 0 || givesUp?.(round, left, first)) {
      if (round % 2 === 1) network.reverse();
      return left === 0;
    }
    paths ??= new ShortestPaths(network);
    if (!paths.search(starts, leeway, units) && !paths.search(starts))
      throw new Error("A flow that was shown to exist has no path.");
    paths.shiftPotentials();
    leeway -= paths.front;
    // From one end only, one node's tree would soon hold all the others' goals.
    network.reverse();
    yield (done = Math.max(done, 1 - Math.log(left + 1) / Math.log(first + 1)));
  }
}

/** The nodes with excess, how much that is, and how many nodes have or are owed any. */
function imbalanceOf(
  excess: Float64Array,
  into: Int32Array,
): { starts: Int32Array; units: number; left: number } {
  let [count, units, left] = [0, 0, 0];
  for (let node = 0; node < excess.length; node++) {
    if (excess[node] === 0) continue;
    left++;
    if (excess[node] < 0) continue;
    into[count++] = node;
    units += excess[node];
  }
  return { starts: into.subarray(0, count), units, left };
}
