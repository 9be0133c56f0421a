import { alternatives } from "../core/insight/alternatives";
import { dualsOf, sheetPotentials, type Duals } from "../core/insight/duals";
import { allPrices } from "../core/insight/prices";
import { WhatIfs } from "../core/insight/what-if";
import {
  findPair,
  firstPair,
  indexes,
  isOneToOne,
  jobOfPair,
  NONE,
  NOT_ALLOWED,
  workerOfPair,
} from "../core/problem";
import { totalOf, unscale } from "../core/scale";
import type { Solution } from "../core/solve";
import { finish, stretch, type Task } from "../core/task";
import { sideOf } from "../sheet/collections";
import { labelOfNode, type Model } from "../sheet/model";
import { describeChange, movesTo } from "../sheet/report/changes";
import { explain, worstOf } from "../sheet/report/explain";
import * as tables from "../sheet/report/tables";
import { checkResultSize } from "../sheet/size";
import type {
  Change,
  Explanation,
  Layout,
  Objective,
  Pair,
  Place,
  PlannedPair,
  Side,
  Table,
  WhatIf,
} from "../sheet/types";
import type { Cancel, Members, Proof, Report } from "./api";
import type { Scheduler } from "./scheduler";

/** Joins a solution, which may be shared, with the names of one request. */
export class SolvedReport implements Report {
  readonly objective: Objective;
  readonly layout: Layout;
  readonly repeat: boolean;
  readonly oneToOne: boolean;
  readonly workers: Members;
  readonly jobs: Members;
  readonly pairs: PlannedPair[];
  readonly total: number;
  readonly worst?: number;
  private whatIfs?: WhatIfs;
  private knownDuals?: Duals;
  private readonly label = (node: number): string =>
    labelOfNode({ worker: this.workers, job: this.jobs }, node);

  constructor(
    private readonly model: Model,
    private readonly solution: Solution,
    private readonly scheduler: Scheduler,
    labels?: Record<Side, string[]>,
  ) {
    const { problem, plan, loads } = solution;
    const members = (side: Side): Members => ({
      names: model[side].edge.names,
      get labels() {
        return labels?.[side] ?? model[side].labels;
      },
      min: sideOf(problem.min, side, problem.workers),
      max: sideOf(problem.max, side, problem.workers),
      load: sideOf(loads, side, problem.workers),
    });
    this.objective = model.mode.objective;
    this.layout = model.table.layout;
    this.repeat = problem.repeat;
    this.oneToOne = isOneToOne(problem);
    this.workers = members("worker");
    this.jobs = members("job");
    this.pairs = tables.plannedPairs(problem, plan);
    this.total = tables.finite(totalOf(problem, plan));
    this.worst = worstOf(solution);
  }

  /** Kept, since for floats they take a pass over the costs. */
  private get duals(): Duals {
    return (this.knownDuals ??= dualsOf(this.solution));
  }

  private allowedPair(worker: number, job: number): number | undefined {
    const { problem } = this.solution;
    const pair = findPair(problem, worker, job);
    return pair === NONE || problem.costs[pair] === NOT_ALLOWED ? undefined : pair;
  }

  cost(worker: number, job: number): number | undefined {
    const { scale, costs } = this.solution.problem;
    const pair = this.allowedPair(worker, job);
    return pair === undefined ? undefined : unscale(scale, costs[pair]);
  }

  allowedJobs(worker: number): number[] {
    const { problem } = this.solution;
    return indexes(firstPair(problem, worker), firstPair(problem, worker + 1))
      .filter((pair) => problem.costs[pair] !== NOT_ALLOWED)
      .map((pair) => jobOfPair(problem, pair));
  }

  placeOfPair({ worker, job }: Pair): Place | undefined {
    const pair = findPair(this.model.problem, worker, job);
    return pair === NONE ? undefined : this.model.table.placeOfPair(pair);
  }

  pairAt({ row, column }: Place): Pair | undefined {
    const { problem, table } = this.model;
    const worker = table.worker.lines?.indexOf(row);
    if (worker === NONE) return undefined;
    const [from, to] =
      worker === undefined
        ? [0, problem.costs.length]
        : [firstPair(problem, worker), firstPair(problem, worker + 1)];
    for (let pair = from; pair < to; pair++) {
      const place = table.placeOfPair(pair);
      if (place.row === row && place.column === column)
        return { worker: workerOfPair(problem, pair), job: jobOfPair(problem, pair) };
    }
    return undefined;
  }

  placeOfName(side: Side, index: number): Place | undefined {
    return this.model.table[side].placeOfName(index);
  }

  relabel(worker: string[], job: string[]): Report {
    return new SolvedReport(this.model, this.solution, this.scheduler, { worker, job });
  }

  planTable(): Table {
    return tables.planTable(this.model, this.solution, this.pairs, this.total);
  }

  gridTable(): Table {
    return finish(tables.unitsTable(this.model, this.solution));
  }

  async potentialsTable(): Promise<Table> {
    return tables.potentialsTable(this.model, sheetPotentials(this.solution));
  }

  async whatIfTable(cancel?: Cancel): Promise<Table> {
    const { model, solution, scheduler } = this;
    tables.checkWhatIfs(model);
    const { units } = this.duals;
    function* work(): Task<Table> {
      const prices = yield* stretch(0, 0.95, allPrices(solution));
      return yield* stretch(0.95, 1, tables.pricesTable(model, solution, prices, units));
    }
    return scheduler.run("Pricing every pair", work(), cancel);
  }

  async alternativesTable(count: unknown, cancel?: Cancel): Promise<Table> {
    const { model, solution, scheduler } = this;
    const wanted = tables.checkAlternatives(model, count);
    checkResultSize(wanted * this.pairs.length + 1, 5, "Ask for fewer plans.");
    function* work(): Task<Table> {
      const plans = yield* stretch(0, 0.9, alternatives(solution, wanted));
      return yield* stretch(0.9, 1, tables.alternativesTable(model, solution.problem, plans));
    }
    return scheduler.run("Ranking plans", work(), cancel);
  }

  explain(cancel?: Cancel): Promise<Explanation> {
    return this.scheduler.run("Explaining the plan", explain(this.model, this.solution, this.label), cancel);
  }

  async proof(): Promise<Proof> {
    const potentials = sheetPotentials(this.solution);
    const { reducedCost, units } = this.duals;
    const { workers } = this.solution.problem;
    return {
      workerPotentials: potentials.subarray(0, workers),
      jobPotentials: potentials.subarray(workers),
      reducedCost: (worker, job) => {
        const pair = this.allowedPair(worker, job);
        return pair === undefined ? undefined : reducedCost(pair, worker, job) / units + 0;
      },
    };
  }

  async whatIf({ worker, job }: Pair, cancel?: Cancel): Promise<WhatIf> {
    const { solution } = this;
    tables.checkOnce(this.model);
    const pair = this.allowedPair(worker, job);
    if (pair === undefined) return "not allowed";
    this.whatIfs ??= await this.scheduler.run("Pricing the change", WhatIfs.of(solution), cancel);
    const change = this.whatIfs.change(worker, job);
    if (!change) return solution.plan.pairs.includes(pair) ? "required" : "impossible";
    return describeChange(solution, change.moves, change.price / this.duals.units + 0, this.label);
  }

  async runnersUp(count: number, cancel?: Cancel): Promise<Change[]> {
    const { solution } = this;
    tables.checkOnce(this.model);
    const plans = await this.scheduler.run("Ranking plans", alternatives(solution, count + 1), cancel);
    const { units } = this.duals;
    return plans
      .slice(1)
      .map(({ plan, extra }) => describeChange(solution, movesTo(solution, plan), extra / units, this.label));
  }
}
