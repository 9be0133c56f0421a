/** A problem as a program, with the sums to minimise in turn. */
import { indexes, selectPairs } from "../../problem";
import type { RuledProblem } from "../constraints";
import { blaming, buildModel, type Built } from "../model/build";
import { addEven, type Unevenness } from "../model/even";
import { minus, sumOf } from "../model/program";
import { tiersOf, type Tier } from "../model/total";
import type { Bound } from "../outcome";
import { Scorer } from "../score";
import type { Optimiser } from "./optimiser";

/** An aim that comes before the worst cost and the total. */
export type Aim = Pick<Bound, "aim" | "even"> & Unevenness;

export interface Searcher extends Built {
  ruled: RuledProblem;
  optimiser: Optimiser;
  aims: Aim[];
  tiers: Tier[];
  scorer: Scorer;
}

export function searcherOf(ruled: RuledProblem, optimiser: Optimiser): Searcher {
  const { problem, constraints, previous, evens, optional } = ruled;
  const built = buildModel(
    problem,
    constraints,
    selectPairs(problem),
    evens.flatMap(({ groups }) => groups),
  );
  const { model } = built;
  const everyPair = indexes(0, model.pairs.length);
  const fixedSums = model.rows
    .filter(
      ({ least, most, columns, factors }) =>
        least === most && columns.every((column, index) => column < everyPair.length && factors[index] === 1),
    )
    .map(({ columns }) => columns);

  const aims: Aim[] = [];
  const shown = (value: number): number => 0 - value;
  if (!optional) aims.push({ aim: "pairs", sum: minus(sumOf(everyPair)), shown });
  if (previous.length > 0)
    aims.push({ aim: "previous", sum: minus(model.amount({ pairs: previous })), shown });
  evens.forEach((groups, even) => {
    for (const part of blaming({ even }, () => addEven(model, problem, groups)))
      aims.push({ aim: "even", even, ...part });
  });
  const scorer = new Scorer(ruled);
  return {
    ...built,
    ruled,
    optimiser,
    aims,
    scorer,
    tiers: tiersOf(built, scorer, optional ? fixedSums : [everyPair, ...fixedSums]),
  };
}
