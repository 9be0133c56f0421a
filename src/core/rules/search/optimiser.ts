/** What the search needs of a solver of linear and integer programs. Nothing that it returns is taken on trust. */
import type { Program } from "../model/program";

export type Ending = "optimal" | "infeasible" | "stopped";

export interface LinearResult {
  ending: Ending;
  iterations: number;
  values: Float64Array;
  /** By row. */
  duals: Float64Array;
}

/** Where a solve ended, in the optimiser's own codes: a hint for a like program. A new row has the code BASIC. */
export type Basis = Record<"columns" | "rows", Int32Array>;
export const BASIC = 1;

/** A program whose columns may be fractions. Each solve starts from where the last one ended. */
export interface LinearProgram {
  setBounds(columns: number[], lower: number[], upper: number[]): void;
  setCosts(costs: Float64Array): void;
  solve(mostIterations: number): LinearResult;
  basis(): Basis;
  dispose(): void;
}

/** Counts that are the same on every machine. */
export interface Effort {
  iterations: number;
  /** How often the solver has asked whether to go on. */
  checks: number;
}

export interface IntegerRequest {
  program: Program;
  costs: Float64Array;
  /** Points that cost more are of no interest. */
  cutoff: number;
  /** A point that costs no more ends the search. */
  target: number;
  /** Leaves out the solver's own searches of neighbourhoods. */
  lean: boolean;
  goOn(effort: Effort): boolean;
}

export interface IntegerResult {
  ending: Ending;
  values?: Float64Array;
  /** No point costs less. */
  bound: number;
}

export interface Optimiser {
  relax(program: Program, start?: Basis): LinearProgram;
  search(request: IntegerRequest): IntegerResult;
}
