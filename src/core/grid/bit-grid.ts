import { NONE, type Floats } from "../problem";
import { costsOfRow, zerosFor, type Grid } from "./grid";
import { lowestBit, scanFor } from "./row-scan";

/** A set of a grid's cells, 32 columns to a word, so that a search handles 32 pairs in one step. */
export class BitGrid {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new BitGrid(0, 0);

  private readonly words: number;
  private readonly bits: Int32Array;

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    this.words = (columns + 31) >> 5;
    this.bits = new Int32Array(rows * this.words);
  }

  /** The cells where cost − v ≤ u. */
  static of(grid: Grid, u: Float64Array, v: Floats): BitGrid {
    const cells = new BitGrid(grid.rows, grid.columns);
    const scan = scanFor(v);
    for (let row = 0; row < grid.rows && grid.columns > 0; row++) {
      scan.load(costsOfRow(grid, row), v);
      scan.mark(u[row]);
      cells.setRow(row, scan.marks);
    }
    return cells;
  }

  /** The cells that cost no more than `ceiling`, which must be finite. */
  static upTo(grid: Grid, ceiling: number): BitGrid {
    return BitGrid.of(grid, new Float64Array(grid.rows).fill(ceiling), zerosFor(grid));
  }

  add(row: number, column: number): void {
    this.bits[row * this.words + (column >> 5)] |= 1 << column;
  }

  setRow(row: number, columns: Int32Array): void {
    this.bits.set(columns, row * this.words);
  }

  clearRow(row: number): void {
    this.bits.fill(0, row * this.words, (row + 1) * this.words);
  }

  keepInRow(row: number, columns: Int32Array): void {
    const { words, bits } = this;
    for (let word = 0, at = row * words; word < words; word++) bits[at + word] &= columns[word];
  }

  has(row: number, column: number): boolean {
    return (this.bits[row * this.words + (column >> 5)] & (1 << column)) !== 0;
  }

  /** Adds these pairs, and returns all that it holds, ascending. */
  list(pairs: number[]): Int32Array {
    const { rows, columns, words, bits } = this;
    for (const pair of pairs) this.add(Math.floor(pair / columns), pair % columns);
    let count = 0;
    for (let word = 0; word < bits.length; word++)
      for (let set = bits[word]; set !== 0; set &= set - 1) count++;
    const all = new Int32Array(count);
    for (let row = 0, index = 0; row < rows; row++) {
      for (let word = 0; word < words; word++) {
        for (let set = bits[row * words + word]; set !== 0; set &= set - 1)
          all[index++] = row * columns + 32 * word + lowestBit(set);
      }
    }
    return all;
  }

  /** A set of all columns, for `firstAmong`. */
  allColumns(): Int32Array {
    return new Int32Array(this.words).fill(-1);
  }

  /** The row's first column that is in `among`, looking from the word that holds `from`; or NONE. */
  firstAmong(row: number, among: Int32Array, from: number): number {
    const { words, bits } = this;
    for (let word = from >> 5, at = row * words; word < words; word++) {
      const set = bits[at + word] & among[word];
      if (set !== 0) return 32 * word + lowestBit(set);
    }
    return NONE;
  }
}

export function removeColumn(columns: Int32Array, column: number): void {
  columns[column >> 5] &= ~(1 << column);
}
