/** Rules that collide on their face, before any search. */
import { jobOfPair, loadsOf, planOfPairs, workerOfPair, type Problem } from "../../core/problem";
import { SheetError } from "../errors";
import { count, figure, listOf, sentence } from "../wording";

/** `label` names a node. */
export function checkRules(problem: Problem, label: (node: number) => string): void {
  const { workers, min, max, forced } = problem;
  const pinned = loadsOf(problem, planOfPairs(forced));
  for (let node = 0; node < max.length; node++) {
    if (min[node] <= max[node] && pinned[node] <= max[node]) continue;
    const side = node < workers ? "worker" : "job";
    const [verb, noun] = node < workers ? ["may take", "job"] : ["has", "place"];
    const most = `${verb} ${max[node] === 0 ? `no ${noun}` : `only ${count(max[node], noun)}`}`;
    if (min[node] > max[node]) {
      const clash = sentence(`${label(node)} has a minimum of ${figure(min[node])} but ${most}`);
      throw new SheetError(`${clash} Raise ${side}Max, or lower ${side}Min.`, "#N/A");
    }
    const ends = forced.map((pair) => [workerOfPair(problem, pair), workers + jobOfPair(problem, pair)]);
    const partners = ends
      .filter((pair) => pair.includes(node))
      .map(([worker, job]) => (node === worker ? job : worker));
    const clash = sentence(`${label(node)} is pinned to ${listOf(partners, "and", label, 4)} but ${most}`);
    throw new SheetError(`${clash} Remove a pin, or raise ${side}Max.`, "#N/A");
  }
}

export function checkUnits({ workers, max, repeat }: Problem): void {
  if (!repeat) return;
  const sums = [max.subarray(0, workers), max.subarray(workers)].map((side) =>
    side.reduce((sum, most) => sum + most, 0),
  );
  if (Math.min(...sums) > Number.MAX_SAFE_INTEGER) {
    throw new SheetError(
      "workerMax and jobMax both add up to more units than can be counted exactly. Use a larger unit, such as thousands.",
    );
  }
}
