/** What the search needs of a solver of linear and integer programs. Nothing that it returns is taken on trust. */
import type { Point, Program } from "../model/program";

export type Ending = "optimal" | "infeasible" | "stopped";

export interface LinearResult {
  ending: Ending;
  iterations: number;
  values: Float64Array;
  /** By row. */
  duals: Float64Array;
}

/** A program whose columns may be fractions. Each solve starts from where the last one ended. */
export interface LinearProgram {
  setBounds(columns: number[], lower: number[], upper: number[]): void;
  setCosts(costs: Float64Array): void;
  solve(mostIterations: number): LinearResult;
  dispose(): void;
}

/** Counts that are the same on every machine. */
export interface Effort {
  iterations: number;
  nodes: number;
  /** How often the solver has asked whether to go on. */
  checks: number;
}

export interface IntegerRequest {
  program: Program;
  costs: Float64Array;
  start?: Point;
  /** Points that cost more are of no interest. */
  cutoff: number;
  /** A point that costs no more ends the search. */
  target: number;
  /** Leaves out the solver's own searches of neighbourhoods. */
  lean: boolean;
  goOn(effort: Effort, hasPoint: boolean): boolean;
}

export interface IntegerResult {
  ending: Ending;
  values?: Float64Array;
  /** No point costs less. */
  bound: number;
}

export interface Optimiser {
  relax(program: Program): LinearProgram;
  search(request: IntegerRequest): IntegerResult;
}
