/** Which rules keep a place unfilled, or a worker without a job. */
import { indexes } from "../../core/problem";
import type { Collision } from "../../core/rules/outcome";
import { groupBy } from "../collections";
import { count, listOf, sentence } from "../wording";
import { chain, clausesOf, describeSupply, pairsOfNode, type RuledModel } from "./culprits";
import type { Label } from "./shortages";
import type { Solved } from "./solved";

/** Each takes a search of its own. */
const MOST_EXPLAINED = 6;

/** The workers without a job, and the jobs with open places. */
export function leftOutNodes({ problem, places }: RuledModel, { loads }: Solved): [number[], number[]] {
  const { workers } = problem;
  return [
    indexes(0, workers).filter((node) => loads[node] === 0),
    indexes(workers, loads.length).filter((node) => loads[node] < places[node - workers]),
  ];
}

export const toExplain = (sides: number[][]): number[] =>
  sides.flatMap((nodes) => nodes.slice(0, MOST_EXPLAINED));

export function describeBlockers(
  model: RuledModel,
  solved: Solved,
  blockers: Map<number, Collision | undefined>,
  label: Label,
): string[] {
  return leftOutNodes(model, solved).flatMap((nodes, side) => {
    const reasons = groupBy(nodes, (node) => reasonFor(model, solved, node, blockers.get(node), label));
    return [...reasons].map(([reason, same]) => {
      const open = same.reduce(
        (sum, node) => sum + model.places[node - model.problem.workers] - solved.loads[node],
        0,
      );
      const names = listOf(same, "and", label, 8);
      const what =
        side === 0
          ? `${names} ${same.length === 1 ? "stays" : "stay"} free`
          : `${names} ${same.length === 1 ? "has" : "have"} ${count(open, "place")} unfilled`;
      if (reason) return sentence(`${what}: ${reason}`);
      const isChoice = model.mode.optional && same.some((node) => blockers.has(node));
      return sentence(
        `${what}${reasons.size > 1 ? " too" : ""}${isChoice ? ', as "optional" allows where more pairs would not improve the total' : ""}`,
      );
    });
  });
}

function reasonFor(
  model: RuledModel,
  { plan }: Solved,
  node: number,
  blocker: Collision | undefined,
  label: Label,
): string {
  if (!blocker) return "";
  const ofWorker = node < model.problem.workers;
  const pairs = pairsOfNode(model, node);
  const clauses = clausesOf(model, blocker, label);
  const used = new Set(plan.pairs);
  const isOwnLimit = blocker.limits.some((limit) => limit.node === node && limit.bound === "max");
  const [supply, ...bans] = isOwnLimit
    ? []
    : describeSupply(model, [{ pairs, of: ofWorker ? "worker" : "job" }], label);
  const isFew = pairs.filter((pair) => !used.has(pair)).length <= 4;
  return chain([...(supply && (isFew || clauses.length === 0) ? [supply] : []), ...bans, ...clauses]);
}
