// The build makes functions.json from these comments and signatures. Its generator follows no type alias,
// so each function spells out the parameters. A range is unknown[][] because Excel would turn the blanks
// of a number[][] into 0.
import { errorTable, explanationTable } from "../sheet/report/explain";
import {
  checkAlternatives,
  checkGridSize,
  checkPlanSize,
  checkPotentialsSize,
  checkWhatIfs,
} from "../sheet/report/tables";
import { call } from "./call";

/**
 * Finds the best worker-to-job pairs and spills them with their total.
 * @customfunction SOLVE
 * @param costs The table: workers down, jobs across, names included if you like. A blank cell means "cannot do this job".
 * @param [mode] "min" (the default) or "max"; "minimax", "maximin". Add "one a day" or "even" for a rota, "repeat" for transport. Or a table of rules.
 * @param [workerMax] The most jobs a worker takes: one number, one per worker, or names and numbers. 1 if omitted.
 * @param [jobMax] The places a job has: one number, one per job, or names and numbers. 1 if omitted.
 * @param [pins] Rows of worker and job to keep together. "no" in a third column keeps them apart.
 * @param [workerMin] The fewest jobs a worker takes. 0 if omitted.
 * @param [jobMin] The fewest workers a job needs. 0 if omitted.
 * @param [previous] An earlier plan, pasted as values. The new one changes as little of it as it can.
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function solve(
  costs: unknown[][],
  mode?: unknown[][],
  workerMax?: unknown[][],
  jobMax?: unknown[][],
  pins?: unknown[][],
  workerMin?: unknown[][],
  jobMin?: unknown[][],
  previous?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const args = { costs, mode, workerMax, jobMax, pins, workerMin, jobMin, previous };
  return call({
    name: "SOLVE",
    args,
    invocation,
    check: checkPlanSize,
    answer: (report) => report.planTable(),
  });
}

/**
 * Spills the best plan as a roster to hand out: a row for each worker, with a column a day if the jobs have days.
 * @customfunction BYWORKER
 * @param costs The table: workers down, jobs across, names included if you like. A blank cell means "cannot do this job".
 * @param [mode] "min" (the default) or "max"; "minimax", "maximin". Add "one a day" or "even" for a rota, "repeat" for transport. Or a table of rules.
 * @param [workerMax] The most jobs a worker takes: one number, one per worker, or names and numbers. 1 if omitted.
 * @param [jobMax] The places a job has: one number, one per job, or names and numbers. 1 if omitted.
 * @param [pins] Rows of worker and job to keep together. "no" in a third column keeps them apart.
 * @param [workerMin] The fewest jobs a worker takes. 0 if omitted.
 * @param [jobMin] The fewest workers a job needs. 0 if omitted.
 * @param [previous] An earlier plan, pasted as values. The new one changes as little of it as it can.
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function byWorker(
  costs: unknown[][],
  mode?: unknown[][],
  workerMax?: unknown[][],
  jobMax?: unknown[][],
  pins?: unknown[][],
  workerMin?: unknown[][],
  jobMin?: unknown[][],
  previous?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const args = { costs, mode, workerMax, jobMax, pins, workerMin, jobMin, previous };
  return call({ name: "BYWORKER", args, invocation, answer: (report) => report.byWorkerTable() });
}

/**
 * Spills the best plan as lists to hand out: who has each shift on each day, or a column of workers for each job.
 * @customfunction BYJOB
 * @param costs The table: workers down, jobs across, names included if you like. A blank cell means "cannot do this job".
 * @param [mode] "min" (the default) or "max"; "minimax", "maximin". Add "one a day" or "even" for a rota, "repeat" for transport. Or a table of rules.
 * @param [workerMax] The most jobs a worker takes: one number, one per worker, or names and numbers. 1 if omitted.
 * @param [jobMax] The places a job has: one number, one per job, or names and numbers. 1 if omitted.
 * @param [pins] Rows of worker and job to keep together. "no" in a third column keeps them apart.
 * @param [workerMin] The fewest jobs a worker takes. 0 if omitted.
 * @param [jobMin] The fewest workers a job needs. 0 if omitted.
 * @param [previous] An earlier plan, pasted as values. The new one changes as little of it as it can.
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function byJob(
  costs: unknown[][],
  mode?: unknown[][],
  workerMax?: unknown[][],
  jobMax?: unknown[][],
  pins?: unknown[][],
  workerMin?: unknown[][],
  jobMin?: unknown[][],
  previous?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const args = { costs, mode, workerMax, jobMax, pins, workerMin, jobMin, previous };
  return call({ name: "BYJOB", args, invocation, answer: (report) => report.byJobTable() });
}

/**
 * Gives the total of the best plan in one cell.
 * @customfunction TOTAL
 * @param costs The table: workers down, jobs across, names included if you like. A blank cell means "cannot do this job".
 * @param [mode] "min" (the default) or "max"; "minimax", "maximin". Add "one a day" or "even" for a rota, "repeat" for transport. Or a table of rules.
 * @param [workerMax] The most jobs a worker takes: one number, one per worker, or names and numbers. 1 if omitted.
 * @param [jobMax] The places a job has: one number, one per job, or names and numbers. 1 if omitted.
 * @param [pins] Rows of worker and job to keep together. "no" in a third column keeps them apart.
 * @param [workerMin] The fewest jobs a worker takes. 0 if omitted.
 * @param [jobMin] The fewest workers a job needs. 0 if omitted.
 * @param [previous] An earlier plan, pasted as values. The new one changes as little of it as it can.
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function total(
  costs: unknown[][],
  mode?: unknown[][],
  workerMax?: unknown[][],
  jobMax?: unknown[][],
  pins?: unknown[][],
  workerMin?: unknown[][],
  jobMin?: unknown[][],
  previous?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const args = { costs, mode, workerMax, jobMax, pins, workerMin, jobMin, previous };
  return call({ name: "TOTAL", args, invocation, answer: (report) => report.totalTable() });
}

/**
 * Spills the best plan as a table of workers by jobs, with 1 where a pair is chosen and 0 elsewhere.
 * @customfunction GRID
 * @param costs The table: workers down, jobs across, names included if you like. A blank cell means "cannot do this job".
 * @param [mode] "min" (the default) or "max"; "minimax", "maximin". Add "one a day" or "even" for a rota, "repeat" for transport. Or a table of rules.
 * @param [workerMax] The most jobs a worker takes: one number, one per worker, or names and numbers. 1 if omitted.
 * @param [jobMax] The places a job has: one number, one per job, or names and numbers. 1 if omitted.
 * @param [pins] Rows of worker and job to keep together. "no" in a third column keeps them apart.
 * @param [workerMin] The fewest jobs a worker takes. 0 if omitted.
 * @param [jobMin] The fewest workers a job needs. 0 if omitted.
 * @param [previous] An earlier plan, pasted as values. The new one changes as little of it as it can.
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function grid(
  costs: unknown[][],
  mode?: unknown[][],
  workerMax?: unknown[][],
  jobMax?: unknown[][],
  pins?: unknown[][],
  workerMin?: unknown[][],
  jobMin?: unknown[][],
  previous?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const args = { costs, mode, workerMax, jobMax, pins, workerMin, jobMin, previous };
  return call({
    name: "GRID",
    args,
    invocation,
    check: checkGridSize,
    answer: (report) => report.gridTable(),
  });
}

/**
 * Spills each worker's and job's potential: the numbers that prove no plan is better.
 * @customfunction POTENTIALS
 * @param costs The table: workers down, jobs across, names included if you like. A blank cell means "cannot do this job".
 * @param [mode] "min" (the default) or "max"; "minimax", "maximin". Add "one a day" or "even" for a rota, "repeat" for transport. Or a table of rules.
 * @param [workerMax] The most jobs a worker takes: one number, one per worker, or names and numbers. 1 if omitted.
 * @param [jobMax] The places a job has: one number, one per job, or names and numbers. 1 if omitted.
 * @param [pins] Rows of worker and job to keep together. "no" in a third column keeps them apart.
 * @param [workerMin] The fewest jobs a worker takes. 0 if omitted.
 * @param [jobMin] The fewest workers a job needs. 0 if omitted.
 * @param [previous] An earlier plan, pasted as values. The new one changes as little of it as it can.
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function potentials(
  costs: unknown[][],
  mode?: unknown[][],
  workerMax?: unknown[][],
  jobMax?: unknown[][],
  pins?: unknown[][],
  workerMin?: unknown[][],
  jobMin?: unknown[][],
  previous?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const args = { costs, mode, workerMax, jobMax, pins, workerMin, jobMin, previous };
  return call({
    name: "POTENTIALS",
    args,
    invocation,
    check: checkPotentialsSize,
    answer: (report, cancel) => report.potentialsTable(cancel),
  });
}

/**
 * Spills, for every pair, how much worse the total gets if you force it, or ban it where it is chosen.
 * @customfunction WHATIF
 * @param costs The table: workers down, jobs across, names included if you like. A blank cell means "cannot do this job".
 * @param [mode] "min" (the default) or "max"; "minimax", "maximin". Add "one a day" or "even" for a rota, "repeat" for transport. Or a table of rules.
 * @param [workerMax] The most jobs a worker takes: one number, one per worker, or names and numbers. 1 if omitted.
 * @param [jobMax] The places a job has: one number, one per job, or names and numbers. 1 if omitted.
 * @param [pins] Rows of worker and job to keep together. "no" in a third column keeps them apart.
 * @param [workerMin] The fewest jobs a worker takes. 0 if omitted.
 * @param [jobMin] The fewest workers a job needs. 0 if omitted.
 * @param [previous] An earlier plan, pasted as values. The new one changes as little of it as it can.
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function whatIf(
  costs: unknown[][],
  mode?: unknown[][],
  workerMax?: unknown[][],
  jobMax?: unknown[][],
  pins?: unknown[][],
  workerMin?: unknown[][],
  jobMin?: unknown[][],
  previous?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const args = { costs, mode, workerMax, jobMax, pins, workerMin, jobMin, previous };
  return call({
    name: "WHATIF",
    args,
    invocation,
    check: checkWhatIfs,
    answer: (report, cancel) => report.whatIfTable(cancel),
  });
}

/**
 * Spills the best few plans, best first.
 * @customfunction ALTERNATIVES
 * @param costs The table: workers down, jobs across, names included if you like. A blank cell means "cannot do this job".
 * @param count How many plans to list, from 1 to 1,000.
 * @param [mode] "min" (the default) or "max"; "minimax", "maximin". Add "one a day" or "even" for a rota, "repeat" for transport. Or a table of rules.
 * @param [workerMax] The most jobs a worker takes: one number, one per worker, or names and numbers. 1 if omitted.
 * @param [jobMax] The places a job has: one number, one per job, or names and numbers. 1 if omitted.
 * @param [pins] Rows of worker and job to keep together. "no" in a third column keeps them apart.
 * @param [workerMin] The fewest jobs a worker takes. 0 if omitted.
 * @param [jobMin] The fewest workers a job needs. 0 if omitted.
 * @param [previous] An earlier plan, pasted as values. The new one changes as little of it as it can.
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function alternatives(
  costs: unknown[][],
  count: number,
  mode?: unknown[][],
  workerMax?: unknown[][],
  jobMax?: unknown[][],
  pins?: unknown[][],
  workerMin?: unknown[][],
  jobMin?: unknown[][],
  previous?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const args = { costs, count, mode, workerMax, jobMax, pins, workerMin, jobMin, previous };
  return call({
    name: "ALTERNATIVES",
    args,
    invocation,
    check: (model) => checkAlternatives(model, count),
    answer: (report, cancel) => report.alternativesTable(count, cancel),
  });
}

/**
 * Says in plain words how the table was read, why anyone is left out, and whether other plans tie.
 * @customfunction EXPLAIN
 * @param costs The table: workers down, jobs across, names included if you like. A blank cell means "cannot do this job".
 * @param [mode] "min" (the default) or "max"; "minimax", "maximin". Add "one a day" or "even" for a rota, "repeat" for transport. Or a table of rules.
 * @param [workerMax] The most jobs a worker takes: one number, one per worker, or names and numbers. 1 if omitted.
 * @param [jobMax] The places a job has: one number, one per job, or names and numbers. 1 if omitted.
 * @param [pins] Rows of worker and job to keep together. "no" in a third column keeps them apart.
 * @param [workerMin] The fewest jobs a worker takes. 0 if omitted.
 * @param [jobMin] The fewest workers a job needs. 0 if omitted.
 * @param [previous] An earlier plan, pasted as values. The new one changes as little of it as it can.
 * @cancelable
 * @requiresAddress
 * @requiresParameterAddresses
 */
export function explain(
  costs: unknown[][],
  mode?: unknown[][],
  workerMax?: unknown[][],
  jobMax?: unknown[][],
  pins?: unknown[][],
  workerMin?: unknown[][],
  jobMin?: unknown[][],
  previous?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const args = { costs, mode, workerMax, jobMax, pins, workerMin, jobMin, previous };
  return call({
    name: "EXPLAIN",
    args,
    invocation,
    answer: async (report, cancel) => explanationTable(await report.explain(cancel)),
    rescue: errorTable,
  });
}
