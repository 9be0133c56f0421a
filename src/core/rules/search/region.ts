/** What is still possible in a program: bounds that narrow, each with all that the rows then imply, and undo. */
import { extended, type Point, type Program, type Row } from "../model/program";

/** A program without its settled columns and rows, and where the others came from. */
export interface Remainder {
  program: Program;
  columns: number[];
  rows: number[];
}

export class Region implements Program {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly factors: Float64Array;
  /** True if the rows contradict each other from the start. */
  readonly isEmpty: boolean;
  /** The terms again, by column. */
  private readonly firstUse: Int32Array;
  private readonly rowOfUse: Int32Array;
  private readonly factorOfUse: Float64Array;
  /** By row: its lowest and highest value, and the most that one column can move it. */
  private readonly lowest: Float64Array;
  private readonly highest: Float64Array;
  private readonly widest: Float64Array;
  /** A column and its former bounds, for each change. */
  private readonly trail: number[] = [];
  private readonly pending = new Set<number>();

  constructor(program: Program) {
    ({ least: this.least, most: this.most, starts: this.starts } = program);
    ({ columns: this.columns, factors: this.factors } = program);
    const { least, starts, columns, factors } = program;
    const [lower, upper] = [(this.lower = program.lower.slice()), (this.upper = program.upper.slice())];
    [this.lowest, this.highest, this.widest] = [0, 0, 0].map(() => new Float64Array(least.length));
    this.firstUse = new Int32Array(lower.length + 1);
    for (const column of columns) this.firstUse[column + 1]++;
    for (let column = 0; column < lower.length; column++) this.firstUse[column + 1] += this.firstUse[column];
    [this.rowOfUse, this.factorOfUse] = [new Int32Array(columns.length), new Float64Array(columns.length)];

    const next = this.firstUse.slice();
    for (let row = 0; row < least.length; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const column = columns[at];
        const factor = factors[at];
        this.rowOfUse[next[column]] = row;
        this.factorOfUse[next[column]++] = factor;
        this.lowest[row] += factor * (factor > 0 ? lower : upper)[column];
        this.highest[row] += factor * (factor > 0 ? upper : lower)[column];
        this.widest[row] = Math.max(this.widest[row], Math.abs(factor) * (upper[column] - lower[column]));
      }
      this.pending.add(row);
    }
    this.isEmpty =
      least.some((low, row) => low > program.most[row]) ||
      lower.some((low, column) => low > upper[column]) ||
      !this.propagate();
  }

  /** For a program in which whole numbers are not wanted, so that nothing may be drawn from them. */
  static ofFractions(program: Program): Region {
    const region = new Region(program);
    region.undo(0);
    return region;
  }

  isFree(column: number): boolean {
    return this.lower[column] < this.upper[column];
  }

  /** A state to undo to. */
  get mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    const { trail } = this;
    for (let at = trail.length - 3; at >= mark; at -= 3) this.move(trail[at], trail[at + 1], trail[at + 2]);
    trail.length = mark;
    this.pending.clear();
  }

  /** False, with nothing changed, if the rows cannot hold then. */
  narrow(column: number, lower: number, upper = lower): boolean {
    const { mark } = this;
    if (this.tighten(column, lower, upper) && this.propagate()) return true;
    this.undo(mark);
    return false;
  }

  with(rows: Row[]): Region {
    return new Region(extended(this, rows));
  }

  /** A new region with some of the bounds replaced. */
  within(bounds: Partial<Program>): Region {
    const { lower, upper, least, most, starts, columns, factors } = this;
    return new Region({ lower, upper, least, most, starts, columns, factors, ...bounds });
  }

  remainder(): Remainder {
    const { lower, upper, starts } = this;
    const place = new Int32Array(lower.length);
    const [free, rows, least, most, ends, columns, factors]: number[][] = [[], [], [], [], [0], [], []];
    for (let column = 0; column < lower.length; column++)
      if (this.isFree(column)) place[column] = free.push(column) - 1;
    for (let row = 0; row < this.least.length; row++) {
      const [needsLeast, needsMost] = [
        this.lowest[row] < this.least[row],
        this.highest[row] > this.most[row],
      ];
      if (!needsLeast && !needsMost) continue;
      let settled = 0;
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const column = this.columns[at];
        if (this.isFree(column)) {
          columns.push(place[column]);
          factors.push(this.factors[at]);
        } else settled += this.factors[at] * lower[column];
      }
      rows.push(row);
      least.push(needsLeast || this.least[row] === this.most[row] ? this.least[row] - settled : -Infinity);
      most.push(needsMost || this.least[row] === this.most[row] ? this.most[row] - settled : Infinity);
      ends.push(columns.length);
    }
    const program = {
      lower: pick(lower, free),
      upper: pick(upper, free),
      least: new Float64Array(least),
      most: new Float64Array(most),
      starts: new Int32Array(ends),
      columns: new Int32Array(columns),
      factors: new Float64Array(factors),
    };
    return { program, columns: free, rows };
  }

  /** A remainder's values among those of the settled columns. */
  expand({ columns }: Remainder, values: Float64Array): Point {
    const point = this.lower.slice();
    for (let index = 0; index < columns.length; index++) point[columns[index]] = values[index];
    return point;
  }

  private tighten(column: number, low: number, high: number): boolean {
    const lower = Math.max(low, this.lower[column]);
    const upper = Math.min(high, this.upper[column]);
    if (lower > upper) return false;
    if (lower === this.lower[column] && upper === this.upper[column]) return true;
    this.trail.push(column, this.lower[column], this.upper[column]);
    this.move(column, lower, upper);
    for (let use = this.firstUse[column]; use < this.firstUse[column + 1]; use++)
      this.pending.add(this.rowOfUse[use]);
    return true;
  }

  private move(column: number, lower: number, upper: number): void {
    const raised = lower - this.lower[column];
    const lifted = upper - this.upper[column];
    for (let use = this.firstUse[column]; use < this.firstUse[column + 1]; use++) {
      const factor = this.factorOfUse[use];
      this.lowest[this.rowOfUse[use]] += factor * (factor > 0 ? raised : lifted);
      this.highest[this.rowOfUse[use]] += factor * (factor > 0 ? lifted : raised);
    }
    this.lower[column] = lower;
    this.upper[column] = upper;
  }

  private propagate(): boolean {
    const { pending, lower, upper, starts, columns, factors } = this;
    for (const row of pending) {
      pending.delete(row);
      const up = this.most[row] - this.lowest[row];
      const down = this.highest[row] - this.least[row];
      if (up < 0 || down < 0) return false;
      if (Math.min(up, down) >= this.widest[row]) continue;
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const column = columns[at];
        const factor = factors[at];
        if (Math.abs(factor) * (upper[column] - lower[column]) <= Math.min(up, down)) continue;
        const rise = Math.floor((factor > 0 ? up : down) / Math.abs(factor));
        const fall = Math.floor((factor > 0 ? down : up) / Math.abs(factor));
        if (!this.tighten(column, upper[column] - fall, lower[column] + rise)) return false;
      }
    }
    return true;
  }
}

export function pick(values: Float64Array, places: number[]): Float64Array {
  const picked = new Float64Array(places.length);
  for (let index = 0; index < places.length; index++) picked[index] = values[places[index]];
  return picked;
}
