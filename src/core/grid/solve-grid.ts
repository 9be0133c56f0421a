/**
 * One-to-one grids. Hall's set splits a table into a part where every worker gets a job and a part where
 * every job gets a worker. No largest plan pairs across the two, so each is solved from its own side, and
 * a partial plan needs no large constant.
 */
import { NONE, planOfPairs, type Optimum, type Problem } from "../problem";
import { stretch, type Task } from "../task";
import { assignRows, type Assigned } from "./assign-rows";
import { BitGrid } from "./bit-grid";
import type { Assignment, Grid } from "./grid";
import { largest, settleGridTies } from "./grid-ties";
import { largestMatching, type Crowding } from "./largest-matching";

interface Part {
  workers: Int32Array;
  jobs: Int32Array;
}

export function gridOf({ workers, jobs, costs }: Problem): Grid {
  return { rows: workers, columns: jobs, costs };
}

export function* solveGrid(problem: Problem): Task<Optimum> {
  const grid = gridOf(problem);
  const crowding = yield* stretch(0, 0.05, findCrowding(problem));
  const [assignment, findTight] = yield* stretch(
    0.05,
    0.95,
    crowding ? assignParts(grid, crowding) : assignRows(grid),
  );
  yield* stretch(0.95, 1, settleGridTies(findTight(), assignment));
  return toOptimum(grid, assignment);
}

/** Hall's set, or undefined if every worker can have a job. */
function* findCrowding(problem: Problem): Task<Crowding | undefined> {
  const { workers, jobs, scale } = problem;
  if (scale.mayHaveBlanks) {
    const matching = yield* largestMatching(BitGrid.upTo(gridOf(problem), Number.MAX_VALUE));
    return matching.size < workers ? matching : undefined;
  }
  if (workers <= jobs) return undefined;
  return { crowdedRows: new Uint8Array(workers).fill(1), scarceColumns: new Uint8Array(jobs).fill(1) };
}

function* assignParts(grid: Grid, { crowdedRows, scarceColumns }: Crowding): Task<Assigned> {
  const { rows, columns } = grid;
  const [roomy, crowded] = [0, 1].map((mark): Part => ({
    workers: marked(crowdedRows, mark),
    jobs: marked(scarceColumns, mark),
  }));
  const whole: Assignment = {
    columnOfRow: new Int32Array(rows).fill(NONE),
    u: new Float64Array(rows),
    v: new Float64Array(columns),
  };

  const middle = roomy.workers.length / (roomy.workers.length + crowded.jobs.length || 1);
  const [byWorker] = yield* stretch(0, middle, assignRows(cut(grid, roomy, false)));
  roomy.jobs.forEach((job, column) => (whole.v[job] = byWorker.v[column]));
  roomy.workers.forEach((worker, row) => {
    whole.u[worker] = byWorker.u[row];
    whole.columnOfRow[worker] = roomy.jobs[byWorker.columnOfRow[row]];
  });

  const [byJob] = yield* stretch(middle, 1, assignRows(cut(grid, crowded, true)));
  crowded.workers.forEach((worker, column) => (whole.u[worker] = byJob.v[column]));
  crowded.jobs.forEach((job, row) => {
    whole.v[job] = byJob.u[row];
    whole.columnOfRow[crowded.workers[byJob.columnOfRow[row]]] = job;
  });
  join(grid, whole, roomy, crowded);
  return [whole, () => BitGrid.of(grid, whole.u, whole.v)];
}

function marked(marks: Uint8Array, mark: number): Int32Array {
  const indexes = new Int32Array(marks.length);
  let count = 0;
  for (let index = 0; index < marks.length; index++) if (marks[index] === mark) indexes[count++] = index;
  return indexes.subarray(0, count);
}

function cut(grid: Grid, { workers, jobs }: Part, turned: boolean): Grid {
  const costs = new (grid.costs.constructor as Float64ArrayConstructor)(workers.length * jobs.length);
  const [workerStep, jobStep] = turned ? [1, workers.length] : [jobs.length, 1];
  for (let worker = 0; worker < workers.length; worker++) {
    const start = workers[worker] * grid.columns;
    for (let job = 0; job < jobs.length; job++) {
      costs[worker * workerStep + job * jobStep] = grid.costs[start + jobs[job]];
    }
  }
  const [rows, columns] = turned ? [jobs.length, workers.length] : [workers.length, jobs.length];
  return { rows, columns, costs };
}

/** Raises the crowded part's u and lowers its v, just enough for one proof to cover both parts. */
function join({ costs, columns }: Grid, { u, v }: Assignment, roomy: Part, crowded: Part): void {
  const most = (values: Float64Array, indexes: Int32Array): number =>
    indexes.reduce((found, index) => Math.max(found, values[index]), -Infinity);
  let shift = Math.max(0, most(u, roomy.workers) - most(u, crowded.workers));
  if (roomy.jobs.length > 0) shift = Math.max(shift, most(v, crowded.jobs) - most(v, roomy.jobs));
  for (const worker of roomy.workers) {
    for (const job of crowded.jobs) {
      const excess = u[worker] + v[job] - costs[worker * columns + job];
      if (excess > shift) shift = excess;
    }
  }
  for (const worker of crowded.workers) u[worker] += shift;
  for (const job of crowded.jobs) v[job] -= shift;
}

function toOptimum({ rows, columns }: Grid, { columnOfRow, u, v }: Assignment): Optimum {
  const pairs: number[] = [];
  const potentials = new Float64Array(rows + columns + 2);
  for (let worker = 0; worker < rows; worker++) {
    if (columnOfRow[worker] !== NONE) pairs.push(worker * columns + columnOfRow[worker]);
    potentials[worker] = -u[worker];
  }
  potentials.set(v, rows);
  potentials.set([-largest(u), largest(v)], rows + columns);
  return { plan: planOfPairs(pairs), potentials };
}
