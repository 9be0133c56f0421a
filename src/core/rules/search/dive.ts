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

/** Of these columns with fractions, the one that is nearest to the next whole number above. */
function surest(columns: number[], values: Point): number | undefined {
  let [best, nearest]: [number | undefined, number] = [undefined, 0];
  for (const column of columns) {
    const fraction = values[column] - Math.floor(values[column]);
    if (isFraction(values[column]) && fraction > nearest + 1e-6) [best, nearest] = [column, fraction];
  }
  return best;
}

/** Values that cost at most `cutoff` and are whole, or "none" if it has shown that there are none. */
export function dive(
  { model, optimiser }: { model: Model; optimiser: Optimiser },
  region: Region,
  costs: Float64Array,
  cutoff: number,
  basis: Basis | undefined,
  budget: Budget,
): Point | "none" | "stopped" {
  const start = region.mark;
  const relaxation = new WarmRelaxation(optimiser, region, basis);
  // Once it is known how many of each length of shift everyone has, the rest is usually a flow.
  const counts = model.tallies.flatMap((tally) => tally.counts);
  const [pairs, others] = [indexes(0, model.pairs.length), indexes(model.pairs.length, costs.length)];
  const shadedCosts = shaded(model, costs);
  const untried: { mark: number; column: number; most: number }[] = [];
  const descend = (): Point | "none" | "stopped" => {
    for (let [isOpen, deadEnds] = [true, 0]; ;) {
      const relaxed = isOpen ? relaxation.solve(shadedCosts, budget) : "infeasible";
      if (relaxed === "stopped") return relaxed;
      if (relaxed !== "infeasible" && relaxed.bound <= cutoff) {
        const { values } = relaxed;
        const column = surest(counts, values) ?? surest(pairs, values) ?? surest(others, values);
        if (column === undefined) return values;
        const most = Math.floor(relaxed.values[column]);
        untried.push({ mark: region.mark, column, most });
        isOpen = region.narrow(column, most + 1, Infinity);
      } else {
        const last = untried.pop();
        if (!last) return "none";
        if (++deadEnds > MOST_DEAD_ENDS) return "stopped";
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
