/** A depth-first search on the relaxation. A step costs a few pivots, where starting HiGHS's own search costs hundreds. */
import { indexes } from "../../problem";
import type { Model } from "../model/model";
import type { Point } from "../model/program";
import type { Budget } from "./budget";
import type { Basis, Optimiser } from "./optimiser";
import { shaded } from "./random";
import type { Region } from "./region";
import { isFraction, WarmRelaxation } from "./relaxation";

/** After so many, an early step was probably wrong, and going back one at a time would take long to find it. */
const MOST_DEAD_ENDS = 20;
/** While there are many fractions, one in so many is rounded between solves. */
const FRACTIONS_A_STEP = 12;

export interface Dive {
  region: Region;
  costs: Float64Array;
  cutoff: number;
  basis?: Basis;
}

/** Once it is known how many shifts of each length everyone has, the rest is usually a flow. */
function ranksOf({ tallies, pairs, lower }: Model): number[][] {
  return [
    tallies.map((tally) => tally.pairs),
    tallies.flatMap((tally) => tally.counts),
    indexes(0, pairs.length),
    indexes(pairs.length, lower.length),
  ];
}

/** Of the first rank that has fractions, those nearest to the whole number above. */
function surest(ranks: number[][], values: Point): number[] {
  const rank = ranks.find((columns) => columns.some((column) => isFraction(values[column]))) ?? [];
  const fractions = rank.filter((column) => isFraction(values[column]));
  const part = (column: number): number => Math.round(1e6 * (values[column] - Math.floor(values[column])));
  return fractions.sort((a, b) => part(b) - part(a)).slice(0, Math.ceil(fractions.length / FRACTIONS_A_STEP));
}

/** Values that cost at most the cutoff and are whole, or "none" if it has shown that there are none. */
export function dive(
  model: Model,
  optimiser: Optimiser,
  { region, costs, cutoff, basis }: Dive,
  budget: Budget,
): Point | "none" | "stopped" {
  const [start, ranks, shadedCosts] = [region.mark, ranksOf(model), shaded(model, costs)];
  const relaxation = new WarmRelaxation(optimiser, region, basis);
  const untried: { mark: number; column: number; most: number }[] = [];
  const roundUp = (column: number, value: number): boolean => {
    untried.push({ mark: region.mark, column, most: Math.floor(value) });
    return region.narrow(column, Math.ceil(value), Infinity);
  };
  const descend = (): Point | "none" | "stopped" => {
    for (let [isOpen, deadEnds] = [true, 0]; ;) {
      const relaxed = isOpen ? relaxation.solve(shadedCosts, budget) : "infeasible";
      if (relaxed === "stopped") return relaxed;
      if (relaxed !== "infeasible" && relaxed.bound <= cutoff) {
        const [first, ...others] = surest(ranks, relaxed.values);
        if (first === undefined) return relaxed.values;
        isOpen = roundUp(first, relaxed.values[first]);
        for (const column of isOpen ? others : [])
          if (!roundUp(column, relaxed.values[column])) untried.pop();
      } else {
        const last = untried.pop();
        if (!last) return "none";
        if (isOpen && ++deadEnds > MOST_DEAD_ENDS) return "stopped";
        region.undo(last.mark);
        isOpen = region.narrow(last.column, -Infinity, last.most);
      }
    }
  };
  const found = descend();
  relaxation.dispose();
  region.undo(start);
  return found;
}
