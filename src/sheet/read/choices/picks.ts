/** The jobs that the cells of a table of choices name. */
import { NOT_ALLOWED } from "../../../core/problem";
import type { Name } from "../../types";
import { isAny, isNone, rankIn } from "../answers";
import { keyIn, keyOf, readCell, textOf, type Cell } from "../cell";
import { pricesOf } from "../cost-reader";
import { nameInRow } from "../names";
import { Reading } from "../reading";
import type { Range } from "../range";
import { Roll } from "../roll";
import { isTotal } from "../vocabulary";

/** M and NT can be jobs, and so can X among Y and Z. */
function isNoChoice(cell: Cell, jobsAreLetters: boolean): boolean {
  const isJob = /^(?:m|nt|inf)$/i.test(textOf(cell)) || (jobsAreLetters && /^x$/i.test(textOf(cell)));
  return cell.kind === "blank" || isNone(cell) || (cell.kind === "no" && !isJob);
}

export class Picks {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Picks(Reading.keptWarm, 0, false);

  readonly workers: Name[] = [];
  readonly jobs = new Roll();
  /** Each entry's worker, job and cost, and the column that it stands in. */
  workerOf: Int32Array;
  jobOf: Int32Array;
  costs: Float64Array;
  columnOf: Int32Array;
  size = 0;
  /** Those who would take any job, and at what cost. */
  readonly open: { worker: number; cost: number; column: number }[] = [];
  readonly prices: Map<string, number>;
  private readonly priceOfJob: (number | undefined)[] = [];
  private readonly priceOfRank: number[] = [];

  constructor(
    private readonly reading: Reading,
    room: number,
    private readonly jobsAreLetters: boolean,
  ) {
    [this.workerOf, this.jobOf, this.columnOf] = [
      new Int32Array(room),
      new Int32Array(room),
      new Int32Array(room),
    ];
    this.costs = new Float64Array(room);
    this.prices = pricesOf(reading);
    for (const [key, price] of this.prices) {
      const cell = readCell(key);
      const rank = cell.kind === "number" ? cell.value : rankIn(cell);
      if (rank !== undefined) this.priceOfRank[rank] = price;
    }
  }

  /** Apart from the reader's generator, whose compiled code V8 does not keep. */
  addRows(rows: number[], names: number[], columns: number[], ranks: number[]): void {
    for (const row of rows) {
      const worker = this.addWorker(row, names);
      const cells = this.reading.range.cells[row];
      for (let order = 0; order < columns.length; order++)
        this.add(worker, cells[columns[order]], ranks[order], row, columns[order]);
    }
  }

  /** Returns the worker's index. `names` are the columns of the name, if there are any. */
  addWorker(row: number, names: number[]): number {
    const { workers, reading } = this;
    return (
      workers.push(names.length > 0 ? nameInRow(reading.range, row, names, "worker") : workers.length + 1) - 1
    );
  }

  /** `raw` is the cell, or one of its parts. */
  add(worker: number, raw: unknown, rank: number, row: number, column: number): void {
    let job = this.jobs.recall(raw);
    const cost = this.prices.size === 0 ? rank : (this.priceOfRank[rank] ?? rank);
    if (job === undefined) {
      if (raw === null || raw === "") return;
      const cell = readCell(raw);
      const price = cell.kind === "number" ? undefined : this.prices.get(keyIn(cell));
      if (isNoChoice(cell, this.jobsAreLetters) || this.reading.ignores(cell) || price === NOT_ALLOWED)
        return;
      if (isAny(cell)) return void this.open.push({ worker, cost: price ?? cost, column });
      job = this.jobs.add(this.reading.range.nameAt(row, column, "job", raw), { row, column });
      this.priceOfJob[job] = price;
    }
    if (this.size === this.jobOf.length) this.grow();
    const entry = this.size++;
    this.workerOf[entry] = worker;
    this.jobOf[entry] = job;
    this.costs[entry] = this.priceOfJob[job] ?? cost;
    this.columnOf[entry] = column;
  }

  private grow(): void {
    const room = 2 * this.size + 1;
    const grown = <Into extends Int32Array | Float64Array>(into: Into, from: Into): Into => (
      into.set(from),
      into
    );
    this.workerOf = grown<Int32Array>(new Int32Array(room), this.workerOf);
    this.jobOf = grown<Int32Array>(new Int32Array(room), this.jobOf);
    this.columnOf = grown<Int32Array>(new Int32Array(room), this.columnOf);
    this.costs = grown<Float64Array>(new Float64Array(room), this.costs);
  }
}

/** Someone who takes any job also takes those that a table of places offers and nobody chose. */
export function addUnchosen(jobs: Roll, offered: Range): void {
  const chosen = new Set(jobs.names.map(keyOf));
  const { usedRows } = offered;
  const hitsIn = (column: number): number =>
    usedRows.filter((row) => chosen.has(keyIn(offered.at(row, column)))).length;
  const columns = offered.usedColumns();
  // Of columns with as many, the first holds the names.
  const column = columns.reduce((best, next) => (hitsIn(next) > hitsIn(best) ? next : best), columns[0]);
  if (columns.length < 2 || hitsIn(column) < Math.min(chosen.size, 2)) return;
  for (const row of usedRows) {
    const name = offered.at(row, column);
    const hasPlaces = columns.some((other) => other !== column && offered.at(row, other).kind === "number");
    if (hasPlaces && "name" in name && !isTotal(name) && !chosen.has(keyIn(name)))
      jobs.add(name.name, { row, column });
  }
}
