/** Lists, and grids with limits or pins. */
import { planOfPairs, selectPairs, type Optimum, type Problem } from "../problem";
import { stretch, type Task } from "../task";
import { solveOnCheapPairs } from "./cheap-pairs";
import { minimiseCost } from "./min-cost";
import { Network } from "./network";
import { settleTies } from "./ties";

const SMALLEST_GRID = 10_000;

export function* solveFlow(problem: Problem): Task<Optimum> {
  const isLarge = !problem.list && problem.costs.length >= SMALLEST_GRID;
  let network = isLarge ? yield* stretch(0, 0.5, solveOnCheapPairs(problem)) : undefined;
  if (!network) {
    network = new Network(problem, selectPairs(problem), planOfPairs(problem.forced));
    yield* stretch(isLarge ? 0.5 : 0, 0.9, minimiseCost(network));
  }
  yield* stretch(0.9, 1, settleTies(network));
  return { plan: network.plan(), potentials: network.potential };
}
