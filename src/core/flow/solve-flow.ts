/** Lists, and grids with limits or pins. */
import { planOfPairs, selectPairs, type Optimum, type Problem } from "../problem";
import { stretch, type Task } from "../task";
import { solveOnCheapPairs } from "./cheap-pairs";
import { MaxFlow } from "./max-flow";
import { minimiseCost } from "./min-cost";
import { Network } from "./network";
import { settleTies } from "./ties";

const SMALLEST_GRID = 10_000;

export function* solveFlow(problem: Problem): Task<Optimum> {
  const isLarge = !problem.list && problem.costs.length >= SMALLEST_GRID;
  const solved = isLarge ? yield* stretch(0, 0.5, solveOnCheapPairs(problem)) : undefined;
  const network = solved ?? new Network(problem, selectPairs(problem), planOfPairs(problem.forced), true);
  const flow = MaxFlow.on(network);
  if (!solved) yield* stretch(isLarge ? 0.5 : 0, 0.9, minimiseCost(network, flow));
  yield* stretch(0.9, 1, settleTies(network, flow));
  return { plan: network.plan(), potentials: network.potential };
}
