/** The best plan under rules that the core cannot express. */
import type { RuledProblem } from "../constraints";
import type { Collision, RuledOutcome, RuledSolution } from "../outcome";
import { searcherOf } from "./aims";
import type { Budget } from "./budget";
import { findCollision } from "./collision";
import { withHulls } from "./hull";
import type { Optimiser } from "./optimiser";
import { Region } from "./region";
import { Stages } from "./stages";

export type Found = { pairs: number[] } & Pick<RuledSolution, "bound" | "tiesSettled" | "tied">;
export type SearchOutcome = Found | Exclude<RuledOutcome, RuledSolution>;

export function search(ruled: RuledProblem, optimiser: Optimiser, budget: Budget): SearchOutcome {
  const searcher = searcherOf(ruled, optimiser);
  const { model } = searcher;
  const region = withHulls(model, new Region(model.program()), budget);
  let stages = new Stages(searcher, region, budget, true);
  if (!stages.run() && stages.hasHoped) {
    stages = new Stages(searcher, region, budget, false, stages.first);
    stages.run();
  }
  if (!stages.point) {
    if (!stages.isEmpty) return { noPlanYet: true };
    return { collision: findCollision(ruled, optimiser, budget) as Collision };
  }
  const { point, isSettled } = stages.ties(budget);
  const tied = point.some((value, column) => value !== stages.point?.[column]) || undefined;
  return { pairs: model.pairsOf(point), bound: stages.boundOf(point), tiesSettled: isSettled, tied };
}
