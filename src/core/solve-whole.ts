import { solveFlow } from "./flow/solve-flow";
import { solveGrid } from "./grid/solve-grid";
import { isPlainGrid, type Optimum, type Problem } from "./problem";
import type { Task } from "./task";

/** Solves a problem whose costs are whole numbers within `largestCost`, and whose minimums can be met. */
export function solveWhole(problem: Problem): Task<Optimum> {
  return isPlainGrid(problem) ? solveGrid(problem) : solveFlow(problem);
}
