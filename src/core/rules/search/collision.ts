/** Which rules collide. The relaxation's proof that there is no plan names few rows, and gives the search a start. */
import { jobOfPair, selectPairs, workerOfPair } from "../../problem";
import { finish } from "../../task";
import { atOnce } from "../at-once";
import type { RuledProblem } from "../constraints";
import { demanding, demandsOf, smallestCollision, type Demand, type Trial } from "../demands";
import { buildModel, type Built } from "../model/build";
import { EMPTY, extended, type Row } from "../model/program";
import type { Collision } from "../outcome";
import { setsOf } from "../size";
import { workOfPass, type Budget } from "./budget";
import { ANY_POINT, Minimiser } from "./minimiser";
import type { Optimiser } from "./optimiser";
import { Region } from "./region";
import { Relaxation } from "./relaxation";

/** Fewer demands are as quickly tried one by one. */
const MANY_DEMANDS = 12;
const SHARE_OF_A_TRIAL = 0.25;
const SHARE_FOR_SMALLER = 0.1;
/** Building a model takes about this many passes over it. */
const PASSES_TO_BUILD = 60;

class Trials {
  constructor(
    private readonly ruled: RuledProblem,
    private readonly optimiser: Optimiser,
    private readonly budget: Budget,
    private readonly floor?: Float64Array,
  ) {}

  /** As a `Trial`. */
  run(demands: Demand[]): true | Demand[] | undefined {
    if (this.budget.isSpent) return undefined;
    const built = this.build(demands);
    const holds = this.holds(built);
    return holds === false ? this.narrowed(demands, built) : holds;
  }

  /** Some of these colliding demands that still collide. */
  narrowed(demands: Demand[], built = this.build(demands)): Demand[] {
    const suspects = demands.length > MANY_DEMANDS ? this.suspects(demands, built) : demands;
    return suspects.length < demands.length && this.holds(this.build(suspects)) === false
      ? suspects
      : demands;
  }

  private holds({ model }: Built): boolean | undefined {
    const tools = { model, optimiser: this.optimiser };
    const budget = this.budget.share(SHARE_OF_A_TRIAL);
    const { point, isProved } = new Minimiser(tools, new Region(model.program()), ANY_POINT).finish(budget);
    return point ? true : isProved ? false : undefined;
  }

  /** Only on the pairs that some demand could want, which are few once the demands are. */
  private build(demands: Demand[]): Built & { indexes: number[] } {
    const { problem, constraints, indexes } = demanding(this.ruled, demands, this.floor);
    const named = new Set(constraints.flatMap((constraint) => setsOf(constraint).flat()));
    const isWanted = (pair: number): boolean =>
      named.has(pair) ||
      problem.min[workerOfPair(problem, pair)] > 0 ||
      problem.min[problem.workers + jobOfPair(problem, pair)] > 0;
    const built = buildModel(problem, constraints, selectPairs(problem, isWanted));
    this.budget.spend(problem.costs.length / 10 + PASSES_TO_BUILD * workOfPass(built.model.program()));
    return { ...built, indexes };
  }

  /** Lets every demand's rows give way by one common amount. Those that hold it above 0 are the suspects. */
  private suspects(
    demands: Demand[],
    { model, rows, firstLimit, indexes }: Built & { indexes: number[] },
  ): Demand[] {
    const give = model.lower.length;
    const ownerOfRow = new Map<number, number>();
    indexes.forEach((constraint, place) => {
      for (let row = rows[place][0]; row < rows[place][1]; row++) ownerOfRow.set(row, constraint);
    });
    const sides = model.rows.flatMap(({ columns, factors, least, most }, row): (Row & { name: string })[] => {
      const side = (
        name: string,
        sign: number,
        bounds: Pick<Row, "least" | "most">,
      ): Row & { name: string } => ({
        columns: [...columns, give],
        factors: [...factors, sign * factors.reduce((size, factor) => Math.max(size, Math.abs(factor)), 1)],
        name: ownerOfRow.has(row) ? `constraint ${ownerOfRow.get(row)}` : `${name} ${row - firstLimit}`,
        ...bounds,
      });
      return [side("min", 1, { least, most: Infinity }), side("max", -1, { least: -Infinity, most })];
    });
    const region = Region.ofFractions(
      extended(EMPTY, sides, [...model.lower, 0], [...model.upper, model.pairs.length + 1]),
    );
    const relaxation = new Relaxation(this.optimiser, region);
    const costs = region.lower.map((_, column) => Number(column === give));
    const relaxed = relaxation.solve(costs, this.budget.share(SHARE_OF_A_TRIAL));
    relaxation.dispose();
    if (typeof relaxed === "string" || relaxed.bound <= 0) return demands;
    const named = new Set(
      sides.filter((_, row) => Math.abs(relaxed.duals[row]) > 1e-9).map(({ name }) => name),
    );
    return demands.filter(({ kind, index }) => kind === "pin" || named.has(`${kind} ${index}`));
  }
}

/** `floor` are further minimums, which are taken as given. Undefined unless the demands are shown to collide. */
export function findCollision(
  ruled: RuledProblem,
  optimiser: Optimiser,
  budget: Budget,
  floor?: Float64Array,
): Collision | undefined {
  const trials = new Trials(ruled, optimiser, budget, floor);
  const trial: Trial = (demands) => atOnce(() => trials.run(demands));
  const all = demandsOf(ruled);
  const colliding = floor ? trials.run(all) : trials.narrowed(all);
  if (!Array.isArray(colliding)) return undefined;
  const enough = budget.spent + budget.left * SHARE_FOR_SMALLER;
  return finish(smallestCollision(all, colliding, trial, () => budget.spent < enough));
}
