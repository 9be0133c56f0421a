/** How a plan differs from `previous`, by person: whom to phone. */
import { jobOfPair, workerOfPair } from "../../core/problem";
import { groupBy } from "../collections";
import type { Model } from "../model";
import { spell } from "../read/calendar";
import type { WorkerChange } from "../types";
import { count, figure, listOf, sentence, shorten } from "../wording";
import type { Label } from "./shortages";
import type { Solved } from "./solved";

export function changesOf(
  { previous }: Model,
  { problem, plan }: Solved,
  label: Label,
): WorkerChange[] | undefined {
  if (!previous) return undefined;
  const before = groupBy(previous.pairs, ({ worker }) => worker);
  const after = groupBy(plan.pairs, (pair) => workerOfPair(problem, pair));
  const named = (jobs: number[]): string =>
    listOf(jobs, "and", (job) => label(problem.workers + job), jobs.length);
  return [...new Set([...before.keys(), ...after.keys()])]
    .sort((a, b) => a - b)
    .flatMap((worker) => {
      const had = (before.get(worker) ?? []).map(({ job }) => job).sort((a, b) => a - b);
      const has = (after.get(worker) ?? []).map((pair) => jobOfPair(problem, pair));
      const [lost, gained] = [
        had.filter((job) => !has.includes(job)),
        has.filter((job) => !had.includes(job)),
      ];
      const told = [
        lost.length > 0 && `no longer has ${named(lost)}`,
        gained.length > 0 && `now has ${named(gained)}`,
      ].filter(Boolean);
      return told.length > 0
        ? [{ worker, lost, gained, sentence: sentence(`${label(worker)} ${told.join(", and ")}`) }]
        : [];
    });
}

export function describeReplan(model: Model, solved: Solved, label: Label): string[] {
  const changes = changesOf(model, solved, label);
  if (!changes || !model.previous) return [];
  const { pairs, passedOver } = model.previous;
  const kept = pairs.length - changes.reduce((sum, { lost }) => sum + lost.length, 0);
  const gone = (["worker", "job"] as const)
    .filter((side) => passedOver[side].length > 0)
    .map((side) => {
      const names = listOf(passedOver[side], "and", (name) => shorten(spell(name)), 12);
      return `Passed over in the previous plan, since the costs have no such ${side}: ${names}.`;
    });
  const summary =
    changes.length === 0
      ? "Nothing changes from the previous plan."
      : `${figure(kept)} of the previous plan's ${count(pairs.length, "pair")} ${kept === 1 ? "stays" : "stay"}, and it changes for ${count(changes.length, "person", "people")}.`;
  return [...gone, summary, ...changes.map((change) => change.sentence)];
}
