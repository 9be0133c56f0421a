/** A plan to the tables that spill. */
import {
  findPair,
  firstPair,
  jobOfPair,
  NONE,
  NOT_ALLOWED,
  workerOfPair,
  type Plan,
  type Problem,
} from "../../core/problem";
import { totalOf, unscale } from "../../core/scale";
import type { Task } from "../../core/task";
import { SheetError } from "../errors";
import type { Model } from "../model";
import { describe, readCell } from "../read/cell";
import { isMaximising } from "../read/mode";
import { checkResultSize } from "../size";
import type { Name, PlannedPair, Table } from "../types";
import type { Solved } from "./solved";

const MOST_ALTERNATIVES = 1000;
const CELLS_A_STEP = 16_384;

export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new SheetError(
    'The costs add up to more than Excel can hold. To say "never", clear the cell instead of typing a huge number.',
  );
}

function costOf(problem: Problem, pair: number, units: number): number {
  if (units === 1) return unscale(problem.scale, problem.costs[pair]);
  return finite(totalOf(problem, { pairs: [pair], units: [units] }));
}

export function plannedPairs(problem: Problem, { pairs, units }: Plan): PlannedPair[] {
  const forced = new Set(problem.forced);
  const planned: PlannedPair[] = [];
  for (let index = 0; index < pairs.length; index++) {
    const pair = pairs[index];
    planned.push({
      worker: workerOfPair(problem, pair),
      job: jobOfPair(problem, pair),
      units: units[index],
      cost: costOf(problem, pair, units[index]),
      pinned: forced.has(pair),
    });
  }
  return planned;
}

function costHeading({ mode }: Model): string {
  return isMaximising(mode.objective) ? "Score" : "Cost";
}

const TOO_MANY = "ASSIGN.TOTAL and the task pane still work.";

export function checkPlanSize({ problem }: Model, rows = Math.max(problem.workers, problem.jobs) + 2): void {
  checkResultSize(rows, problem.repeat ? 4 : 3, TOO_MANY);
}

function planRow(repeat: boolean, worker: Name, job: Name, cost: Name = "", units: Name = ""): Table[number] {
  return repeat ? [worker, job, cost, units] : [worker, job, cost];
}

/** A plan that may not be the best says so in the sheet itself. */
export function withCaveat(table: Table, { bound }: Solved): Table {
  if (bound) table.push(table[0].map((_, column) => (column === 0 ? "(not proven best)" : "")));
  return table;
}

/** Apart from `planTable`, whose compiled code V8 drops with each call's objects. Returns the units. */
function addWorkerRows(
  table: Table,
  problem: Problem,
  pairs: number[],
  units: number[],
  workers: Name[],
  jobs: Name[],
): number {
  const { repeat } = problem;
  let [next, allUnits] = [0, 0];
  for (let worker = 0; worker < workers.length; worker++) {
    const first = next;
    for (const end = firstPair(problem, worker + 1); next < pairs.length && pairs[next] < end; next++) {
      const job = jobs[jobOfPair(problem, pairs[next])];
      table.push(
        planRow(repeat, workers[worker], job, costOf(problem, pairs[next], units[next]), units[next]),
      );
      allUnits += units[next];
    }
    if (next === first) table.push(planRow(repeat, workers[worker], "(unassigned)"));
  }
  return allUnits;
}

export function planTable(model: Model, solved: Solved): Table {
  const { problem, plan, loads, penalties, total } = solved;
  const [workers, jobs] = [model.worker.edge.names, model.job.edge.names];
  const { repeat } = problem;
  const table: Table = [planRow(repeat, "Worker", "Job", costHeading(model), "Units")];
  const allUnits = addWorkerRows(table, problem, plan.pairs, plan.units, workers, jobs);
  for (let job = 0; job < jobs.length; job++) {
    const open = model.places[job] - loads[workers.length + job];
    if (open > 0) table.push(planRow(repeat, open === 1 ? "(unfilled)" : `(unfilled: ${open})`, jobs[job]));
  }
  if (penalties !== 0) table.push(planRow(repeat, "(penalties)", "", penalties));
  table.push(planRow(repeat, "Total", "", total, allUnits));
  checkPlanSize(model, table.length);
  return withCaveat(table, solved);
}

export function checkGridSize({ worker, job }: Model): void {
  const [rows, columns] = [worker.size + Number(job.edge.named), job.size + Number(worker.edge.named)];
  checkResultSize(rows, columns, "ASSIGN.SOLVE lists only the chosen pairs.");
}

/** Workers by jobs, with names along the edges that have them. `cell` gets NONE for a pair that a list lacks. */
function* gridTable(model: Model, cell: (pair: number) => string | number): Task<Table> {
  checkGridSize(model);
  const [worker, job] = [model.worker.edge, model.job.edge];
  const table: Table = job.named ? [worker.named ? ["", ...job.names] : [...job.names]] : [];
  const rowsAStep = Math.ceil(CELLS_A_STEP / (job.names.length + 1));
  for (const [row, name] of worker.names.entries()) {
    const cells = job.names.map((_, column) => cell(findPair(model.problem, row, column)));
    table.push(worker.named ? [name, ...cells] : cells);
    if (row % rowsAStep === 0) yield row / worker.names.length;
  }
  return table[0]?.length ? table : [[""]];
}

export function* unitsTable(model: Model, solved: Solved): Task<Table> {
  const { plan } = solved;
  const unitsOfPair = new Map(plan.pairs.map((pair, index) => [pair, plan.units[index]]));
  return withCaveat(yield* gridTable(model, (pair) => unitsOfPair.get(pair) ?? 0), solved);
}

export function pricesTable(
  model: Model,
  { problem, plan }: Solved,
  prices: Float64Array,
  units: number,
): Task<Table> {
  const chosen = new Set(plan.pairs);
  return gridTable(model, (pair) => {
    if (pair === NONE || problem.costs[pair] === NOT_ALLOWED) return "";
    if (prices[pair] !== Infinity) return prices[pair] / units + 0;
    return chosen.has(pair) ? "required" : "impossible";
  });
}

export function checkPotentialsSize({ problem }: Model): void {
  checkResultSize(problem.workers + problem.jobs + 1, 3, TOO_MANY);
}

export function potentialsTable(
  model: Model,
  u: Float64Array,
  v: Float64Array,
  rulePrices: { label: string; price: number }[],
): Table {
  checkPotentialsSize(model);
  const { worker, job } = model;
  return [
    ["Side", "Name", "Potential"],
    ...worker.edge.names.map((name, index) => ["Worker", name, finite(u[index])]),
    ...job.edge.names.map((name, index) => ["Job", name, finite(v[index])]),
    ...rulePrices.map(({ label, price }) => ["Rule", label, price]),
  ];
}

export function checkOnce({ problem }: Model): void {
  if (!problem.repeat) return;
  throw new SheetError(
    'What-ifs and alternatives compare whole pairs, so they do not work with "repeat". Remove it from the mode.',
  );
}

export function checkWhatIfs(model: Model): void {
  checkOnce(model);
  checkGridSize(model);
}

/** Returns the count of plans. */
export function checkAlternatives(model: Model, count: unknown): number {
  checkOnce(model);
  const cell = readCell(count);
  if (
    cell.kind === "number" &&
    Number.isInteger(cell.value) &&
    cell.value >= 1 &&
    cell.value <= MOST_ALTERNATIVES &&
    !cell.withComma
  )
    return cell.value;
  throw new SheetError(
    `The count of plans must be a whole number from 1 to 1,000, but it holds ${describe(cell)}.`,
  );
}

export function* alternativesTable(
  model: Model,
  problem: Problem,
  plans: { plan: Plan; total?: number }[],
): Task<Table> {
  const [workers, jobs] = [model.worker.edge.names, model.job.edge.names];
  const table: Table = [["Plan", "Worker", "Job", costHeading(model), "Plan total"]];
  for (const [index, { plan, total = finite(totalOf(problem, plan)) }] of plans.entries()) {
    for (const pair of plan.pairs) {
      const cost = unscale(problem.scale, problem.costs[pair]);
      table.push([
        index + 1,
        workers[workerOfPair(problem, pair)],
        jobs[jobOfPair(problem, pair)],
        cost,
        total,
      ]);
    }
    yield index / plans.length;
  }
  return table;
}
