/** HiGHS as the search's optimiser. */
import type { Highs, Model, ModelStatusCode } from "highs";
import type { Program } from "../../core/rules/model/program";
import type {
  Basis,
  Ending,
  IntegerRequest,
  IntegerResult,
  LinearProgram,
  Optimiser,
} from "../../core/rules/search/optimiser";

const MOST_ITERATIONS = 2 ** 31 - 1;

const largestOf = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);

export class HighsOptimiser implements Optimiser {
  constructor(private readonly highs: Highs) {}

  relax(program: Program, start?: Basis): LinearProgram {
    const model = this.create(program, new Float64Array(program.lower.length));
    let hint = start;
    return {
      setBounds: (indices, lower, upper) => {
        model.changeColsBounds({ kind: "set", indices }, lower, upper);
      },
      setCosts: (costs) => void model.changeColsCost({ kind: "range", from: 0, to: costs.length - 1 }, costs),
      solve: (mostIterations) => {
        if (hint) model.raw.setBasis({ colStatus: hint.columns, rowStatus: hint.rows });
        hint = undefined;
        model.options.set("simplex_iteration_limit", Math.min(mostIterations, MOST_ITERATIONS));
        model.raw.run();
        const { colValue, rowDual } = model.getSolution();
        const iterations = Math.max(0, Number(model.raw.getInfoValue("simplex_iteration_count").value ?? 0));
        return {
          ending: this.endingOf(model.getModelStatus()),
          iterations,
          values: colValue,
          duals: rowDual,
        };
      },
      basis: () => {
        const { colStatus, rowStatus } = model.getBasis();
        return { columns: colStatus, rows: rowStatus };
      },
      dispose: () => model.dispose(),
    };
  }

  search({ program, costs, cutoff, target, lean, goOn }: IntegerRequest): IntegerResult {
    const { callbackType, solutionStatus } = this.highs.constants;
    const model = this.create(program, costs, new Int32Array(costs.length).fill(1));
    const largest = Math.max(largestOf(costs), largestOf(program.factors));
    model.options.set({
      mip_rel_gap: 0,
      mip_abs_gap: 0,
      // Strong branching gains little here, and its work is counted only long after it is done.
      mip_pscost_minreliable: 0,
      // What passes for whole must not become a unit when multiplied.
      mip_feasibility_tolerance: Math.min(1e-6, Math.max(1e-9, 0.01 / largest)),
      objective_bound: cutoff + 0.5,
      objective_target: target + 0.5,
      mip_detect_symmetry: !lean,
      mip_heuristic_run_feasibility_jump: !lean,
      mip_heuristic_run_rins: !lean,
      mip_heuristic_run_rens: !lean,
      mip_heuristic_run_root_reduced_cost: !lean,
    });
    const effort = { iterations: 0, checks: 0 };
    model.run({
      [callbackType.mipInterrupt]: (event) => {
        effort.iterations = Math.max(effort.iterations, Number(event.data.mip_total_lp_iterations));
        effort.checks++;
        if (!goOn(effort)) event.interrupt();
        return undefined;
      },
    });
    effort.iterations = Math.max(effort.iterations, Number(model.info.get("simplex_iteration_count")));
    goOn(effort);
    const hasPoint = model.info.get("primal_solution_status") === solutionStatus.feasible;
    const result = {
      ending: this.endingOf(model.getModelStatus()),
      values: hasPoint ? model.getSolution().colValue : undefined,
      bound: Number(model.info.get("mip_dual_bound")),
    };
    model.dispose();
    return result;
  }

  private create(program: Program, colCost: Float64Array, integrality?: Int32Array): Model {
    const [numCols, numRows] = [program.lower.length, program.least.length];
    const model = this.highs.createModel();
    model.options.set({ output_flag: false });
    model.passModel({
      numCols,
      numRows,
      colCost,
      colLower: program.lower,
      colUpper: program.upper,
      rowLower: program.least,
      rowUpper: program.most,
      matrix: {
        format: "csr",
        numCols,
        numRows,
        starts: program.starts,
        indices: program.columns,
        values: program.factors,
      },
      integrality,
    });
    return model;
  }

  /** Every column is bounded, so "unbounded or infeasible" is infeasible. */
  private endingOf(status: ModelStatusCode): Ending {
    const { optimal, infeasible, unboundedOrInfeasible } = this.highs.constants.modelStatus;
    if (status === optimal) return "optimal";
    return status === infeasible || status === unboundedOrInfeasible ? "infeasible" : "stopped";
  }
}
