/**
 * The tie rule for one-to-one grids. The best plans differ from each other by cycles of tight pairs, so each
 * worker in turn takes the leftmost job that such a cycle can free without moving an earlier worker.
 * It is `flow/ties.ts` on one bit a cell, because a grid of equal costs has millions of tight pairs.
 */
import { NONE } from "../problem";
import type { Task } from "../task";
import { BitGrid, removeColumn } from "./bit-grid";
import { rowsOfColumns, type Assignment } from "./grid";

/** Moves `columnOfRow` to the first of the best plans. Rows are workers, and may have no column. */
export function* settleGridTies(tight: BitGrid, assignment: Assignment): Task<void> {
  const ties = new GridTies(tight, assignment);
  for (let worker = 0; worker < tight.rows; worker++) {
    ties.settle(worker);
    if (worker % 64 === 63) yield worker / tight.rows;
  }
}

export function largest(values: Float64Array): number {
  let most = -Infinity;
  for (let index = 0; index < values.length; index++) if (values[index] > most) most = values[index];
  return most;
}

class GridTies {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new GridTies(new BitGrid(0, 0), {
    columnOfRow: new Int32Array(0),
    u: new Float64Array(0),
    v: new Float64Array(0),
  });

  private readonly jobOfWorker: Int32Array;
  private readonly workerOfJob: Int32Array;
  /** Only those with the largest potential can be left out at no cost. */
  private readonly largestU: number;
  private readonly largestV: number;
  /** Jobs that no settled worker holds, and those of them that this worker's searches have not met. */
  private readonly open: Int32Array;
  private readonly unseen: Int32Array;
  /** No cycle joins nodes of different groups. */
  private readonly group: Int32Array;
  private groups = 0;
  private readonly cameFrom: Int32Array;
  private readonly visited: Int32Array;
  private visitedCount = 0;
  private readonly source: number;
  private readonly sink: number;
  private worker = 0;

  constructor(
    private readonly tight: BitGrid,
    private readonly assignment: Assignment,
  ) {
    const { rows, columns } = tight;
    this.jobOfWorker = assignment.columnOfRow;
    this.workerOfJob = rowsOfColumns(assignment.columnOfRow, columns);
    [this.largestU, this.largestV] = [largest(assignment.u), largest(assignment.v)];
    [this.open, this.unseen] = [this.tight.allColumns(), this.tight.allColumns()];
    [this.source, this.sink] = [rows + columns, rows + columns + 1];
    this.group = new Int32Array(this.sink + 1);
    this.cameFrom = new Int32Array(this.sink + 1).fill(NONE);
    this.visited = new Int32Array(this.sink + 1);
  }

  settle(worker: number): void {
    const { tight, unseen, jobOfWorker } = this;
    const held = jobOfWorker[worker];
    this.worker = worker;
    unseen.set(this.open);
    for (let job = 0; (job = tight.firstAmong(worker, unseen, job)) !== NONE && job !== held;) {
      if (this.tryJob(job)) break;
    }
    if (jobOfWorker[worker] !== NONE) removeColumn(this.open, jobOfWorker[worker]);
  }

  /** Gives the worker this job if a chain of moves leads from it back to the worker. */
  private tryJob(job: number): boolean {
    const { visited, cameFrom } = this;
    let found = this.visitJob(job, this.worker);
    for (let next = 0; !found && next < this.visitedCount; next++) found = this.expand(visited[next]);
    if (found) this.rotate();
    else this.groups++;
    while (this.visitedCount > 0) {
      const node = visited[--this.visitedCount];
      cameFrom[node] = NONE;
      // Nothing leads out of what a failed search saw.
      if (!found) this.group[node] = this.groups;
    }
    return found;
  }

  private expand(node: number): boolean {
    const { rows, columns } = this.tight;
    const { jobOfWorker, workerOfJob, worker } = this;
    if (node < rows) {
      for (let job = 0; (job = this.tight.firstAmong(node, this.unseen, job)) !== NONE;) {
        if (this.visitJob(job, node)) return true;
      }
      const mayLeave = jobOfWorker[node] !== NONE && this.assignment.u[node] === this.largestU;
      return mayLeave && this.visit(this.source, node);
    }
    if (node === this.source) {
      for (let other = worker; other < rows; other++) {
        if (jobOfWorker[other] === NONE && this.visit(other, node)) return true;
      }
    } else if (node === this.sink) {
      for (let job = 0; job < columns; job++) {
        const mayEmpty = workerOfJob[job] >= worker && this.assignment.v[job] === this.largestV;
        if (mayEmpty && this.visitJob(job, node)) return true;
      }
    }
    return false;
  }

  private visitJob(job: number, from: number): boolean {
    const node = this.tight.rows + job;
    removeColumn(this.unseen, job);
    if (!this.isNew(node)) return false;
    this.visit(node, from);
    return this.visit(this.workerOfJob[job] === NONE ? this.sink : this.workerOfJob[job], node);
  }

  private isNew(node: number): boolean {
    return this.cameFrom[node] === NONE && this.group[node] === this.group[this.worker];
  }

  /** True once the cycle is closed. */
  private visit(node: number, from: number): boolean {
    if (!this.isNew(node)) return false;
    this.cameFrom[node] = from;
    this.visited[this.visitedCount++] = node;
    if (node === this.worker) return true;
    // Looking one move ahead ends most searches in a grid with many ties.
    const held = this.jobOfWorker[this.worker];
    return node < this.tight.rows && held !== NONE && this.tight.has(node, held) && this.visitJob(held, node);
  }

  private rotate(): void {
    const { jobOfWorker, workerOfJob, cameFrom, source, sink } = this;
    const { rows } = this.tight;
    let node = this.worker;
    do {
      const from = cameFrom[node];
      if (node === source) jobOfWorker[from] = NONE;
      else if (from === sink) workerOfJob[node - rows] = NONE;
      else if (from < rows) [jobOfWorker[from], workerOfJob[node - rows]] = [node - rows, from];
      node = from;
    } while (node !== this.worker);
  }
}
