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
import { unscale } from "../core/scale";
import { finish } from "../core/task";
import { sideOf } from "../sheet/collections";
import { SheetError } from "../sheet/errors";
import { labelOfNode, type Model } from "../sheet/model";
import { describeChange, movesTo } from "../sheet/report/changes";
import { explain } from "../sheet/report/explain";
import { moreSearch } from "../sheet/report/outcome";
import { readingOf } from "../sheet/report/reading";
import { changesOf } from "../sheet/report/replan";
import { byJobTable, byWorkerTable } from "../sheet/report/rosters";
import { checkEachRule } from "../sheet/report/rules";
import { worstOf, type Solved } from "../sheet/report/solved";
import * as tables from "../sheet/report/tables";
import { allowedPair } from "../sheet/rules/labels/groups";
import { checkResultSize } from "../sheet/size";
import type {
  Change,
  Explanation,
  Layout,
  Objective,
  Pair,
  Place,
  PlannedPair,
  Reading,
  RuleCheck,
  Side,
  Table,
  WhatIf,
  WorkerChange,
} from "../sheet/types";
import { figure } from "../sheet/wording";
import type { Cancel, Members, Proof, Report } from "./api";
import type { Insight } from "./insight";
import type { Scheduler } from "./scheduler";

type Wording = Partial<Record<Side, string[]>> & { spellCost?: (cost: number) => string };

/** Joins a solution, which may be shared, with the names of one request. */
export class SolvedReport implements Report {
  readonly objective: Objective;
  readonly layout: Layout;
  readonly repeat: boolean;
  readonly oneToOne: boolean;
  readonly searched: boolean;
  readonly proven: boolean;
  readonly workers: Members;
  readonly jobs: Members;
  readonly places: Float64Array;
  readonly total: number;
  readonly penalties: number;
  readonly worst?: number;
  private readonly known: {
    pairs?: PlannedPair[];
    reading?: Reading;
    rules?: RuleCheck[];
    changes?: WorkerChange[];
  } = {};
  private readonly label = (node: number): string =>
    labelOfNode({ worker: this.workers, job: this.jobs }, node);

  constructor(
    private readonly model: Model,
    private readonly solution: Solved,
    private readonly insight: Insight,
    private readonly scheduler: Scheduler,
    private readonly wording: Wording = {},
  ) {
    const { problem, loads } = solution;
    const members = (side: Side): Members => ({
      names: model[side].edge.names,
      get labels() {
        return wording[side] ?? model[side].labels;
      },
      min: sideOf(problem.min, side, problem.workers),
      max: sideOf(model.rulebook?.caps ?? problem.max, side, problem.workers),
      load: sideOf(loads, side, problem.workers),
    });
    this.objective = model.mode.objective;
    this.layout = model.table.layout;
    this.repeat = problem.repeat;
    this.searched = model.rulebook?.needsSearch ?? false;
    this.proven = solution.bound === undefined;
    this.oneToOne = !this.searched && isOneToOne(problem);
    this.workers = members("worker");
    this.jobs = members("job");
    this.places = model.places;
    this.total = tables.finite(solution.total);
    this.penalties = solution.penalties;
    this.worst = worstOf(solution);
  }

  /** SOLVE and TOTAL do without these, which take as much memory as the table that spills. */
  get pairs(): PlannedPair[] {
    return (this.known.pairs ??= tables.plannedPairs(this.solution.problem, this.solution.plan));
  }

  get reading(): Reading {
    return (this.known.reading ??= readingOf(this.model));
  }

  get rules(): RuleCheck[] {
    return (this.known.rules ??= checkEachRule(this.model, this.solution, this.label));
  }

  get changes(): WorkerChange[] | undefined {
    return (this.known.changes ??= changesOf(this.model, this.solution, this.label));
  }

  cost(worker: number, job: number): number | undefined {
    const { scale, costs } = this.solution.problem;
    const pair = allowedPair(this.solution.problem, worker, job);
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

  relabel(worker: string[], job: string[], spellCost?: (cost: number) => string): Report {
    return new SolvedReport(this.model, this.solution, this.insight, this.scheduler, {
      worker,
      job,
      spellCost,
    });
  }

  planTable(): Table {
    return tables.planTable(this.model, this.solution);
  }

  totalTable(): Table {
    this.checkProven(`Its total is ${figure(this.total)}, which ASSIGN.SOLVE shows with that warning.`);
    return [[this.total]];
  }

  gridTable(): Table {
    return finish(tables.unitsTable(this.model, this.solution));
  }

  byWorkerTable(): Table {
    return tables.withCaveat(byWorkerTable(this.model, this.pairs), this.solution);
  }

  byJobTable(): Table {
    return tables.withCaveat(byJobTable(this.model, this.pairs), this.solution);
  }

  async potentialsTable(cancel?: Cancel): Promise<Table> {
    const { workerPotentials, jobPotentials, rulePrices } = await this.proof(cancel);
    return tables.potentialsTable(this.model, workerPotentials, jobPotentials, rulePrices);
  }

  async whatIfTable(cancel?: Cancel): Promise<Table> {
    const { model, solution, scheduler } = this;
    tables.checkWhatIfs(model);
    this.checkComparable();
    const { prices, units } = await this.insight.prices(cancel);
    return scheduler.run(
      "Writing out the prices",
      tables.pricesTable(model, solution, prices, units),
      cancel,
    );
  }

  async alternativesTable(count: unknown, cancel?: Cancel): Promise<Table> {
    const { model, solution, scheduler } = this;
    const wanted = tables.checkAlternatives(model, count);
    checkResultSize(wanted * this.pairs.length + 1, 5, "Ask for fewer plans.");
    this.checkComparable();
    const plans = await this.insight.alternatives(wanted, cancel);
    return scheduler.run(
      "Writing out the plans",
      tables.alternativesTable(model, solution.problem, plans),
      cancel,
    );
  }

  async explain(cancel?: Cancel): Promise<Explanation> {
    const { model, solution, label } = this;
    const general = explain(model, solution, label, this.wording.spellCost ?? figure);
    return {
      ...(await this.scheduler.run("Explaining the plan", general, cancel)),
      ...(await this.insight.explain(label, cancel)),
    };
  }

  async proof(cancel?: Cancel): Promise<Proof> {
    this.checkProven("So no potentials prove it.");
    return this.insight.proof(this.label, cancel);
  }

  async whatIf({ worker, job }: Pair, cancel?: Cancel): Promise<WhatIf> {
    const { problem, plan } = this.solution;
    this.checkComparable();
    const pair = allowedPair(problem, worker, job);
    if (pair === undefined) return "not allowed";
    const other = await this.insight.whatIf(pair, cancel);
    if (!other) return plan.pairs.includes(pair) ? "required" : "impossible";
    return describeChange(this.solution, other.moves, other.price, this.label, other.total);
  }

  async runnersUp(count: number, cancel?: Cancel): Promise<Change[]> {
    const { solution, label } = this;
    this.checkComparable();
    const plans = await this.insight.alternatives(count + 1, cancel);
    return plans
      .slice(1)
      .map(({ plan, price, total }) =>
        describeChange(solution, movesTo(solution, plan), price, label, total),
      );
  }

  private checkComparable(): void {
    tables.checkOnce(this.model);
    this.checkProven("So others cannot be priced against it.");
  }

  private checkProven(consequence: string): void {
    if (this.proven) return;
    throw new SheetError(
      `The search ran out of its budget before it proved the plan best. ${consequence} ${moreSearch(this.model)}`,
      "#N/A",
    );
  }
}
