import { LARGEST_PACKED } from "../packer";
import { NOT_ALLOWED, type Costs, type Floats } from "../problem";
import type { BitGrid } from "./bit-grid";
import { costsOfRow, zerosFor, type Grid } from "./grid";
import { lowestBit, scanFor } from "./row-scan";

/** The slots of a row's list, which the search gives a bit each. */
export const SHORTLIST_SLOTS = 32;
/** How many a refresh aims to fill. With more than half, narrowing a list that overflows might never end. */
const AIM = SHORTLIST_SLOTS / 2;
/** A row with few allowed pairs asks for ever more width; this keeps its bound exact. */
const WIDEST = 2 ** 46;

const { ceil, floor } = Math;

/**
 * Each row's few best columns by cost − v, and a bound below which no other column of the row lies.
 * A v only ever falls, so a bound stays true, and the row need not be read again until the bound matters.
 * One row past the last is the spare row, of zeros, which takes the columns that are left over.
 */
export class Shortlists {
  readonly columns: Int32Array;
  readonly costs: Float64Array;
  readonly length: Uint8Array;
  readonly bound: Float64Array;
  /** How far above a row's best its list should reach, judging by its last refresh or else another row's. */
  private readonly widths: Float64Array;
  private lastRow = 0;
  private readonly zeros: Float32Array;
  /** The same as v, but in 32 bits, which are scanned twice as fast, for as long as every key is exact in them. */
  private scannedV: Floats;

  constructor(
    private readonly grid: Grid,
    private readonly v: Float64Array,
  ) {
    this.columns = new Int32Array((grid.rows + 1) * SHORTLIST_SLOTS);
    this.costs = new Float64Array(this.columns.length);
    this.length = new Uint8Array(grid.rows + 1);
    this.bound = new Float64Array(grid.rows + 1).fill(-Infinity);
    this.widths = new Float64Array(grid.rows + 1);
    this.zeros = new Float32Array(grid.columns);
    this.scannedV = zerosFor(grid);
  }

  costsOf(row: number): Costs {
    return row === this.grid.rows ? this.zeros : costsOfRow(this.grid, row);
  }

  /** The only way to change v. */
  lower(column: number, value: number): void {
    if (value < -LARGEST_PACKED) this.scannedV = this.v;
    this.v[column] = this.scannedV[column] = value;
  }

  /** Lists the columns within a width of the row's best. Keeping exactly the k best would need them sorted. */
  refresh(row: number): void {
    const { widths } = this;
    const costs = this.costsOf(row);
    const scan = scanFor(this.scannedV);
    const best = scan.load(costs, this.scannedV);

    // Keys are whole numbers, so those below best + width are at most one less.
    let width = widths[row] || widths[this.lastRow] || 1;
    let count = scan.mark(best + width - 1);
    if (count < AIM / 3 && width < WIDEST) count = scan.mark(best + (width *= 4) - 1);
    while (count > SHORTLIST_SLOTS && width > 1) {
      width = ceil((width * AIM) / count);
      count = scan.mark(best + width - 1);
    }

    const fits = count <= SHORTLIST_SLOTS;
    this.length[row] = this.list(row, costs, scan.marks, fits ? count : 1);
    this.bound[row] = count === costs.length && fits ? NOT_ALLOWED : fits ? best + width : best;
    // Halfway to the width that would have been right, so that one odd row does not mislead the next.
    widths[(this.lastRow = row)] = width < WIDEST ? floor((width * 2 * AIM) / (AIM + count)) + 1 : width;
  }

  /** A bit for each column whose key is at most `limit`, which must be finite. The next scan overwrites them. */
  scanUpTo(row: number, limit: number): Int32Array {
    const scan = scanFor(this.scannedV);
    scan.load(this.costsOf(row), this.scannedV);
    scan.mark(limit);
    return scan.marks;
  }

  /** Makes the row's cells those whose key is at most `limit`, from its list if that can tell. */
  markUpTo(row: number, limit: number, cells: BitGrid): void {
    if (this.bound[row] <= limit) return cells.setRow(row, this.scanUpTo(row, limit));
    cells.clearRow(row);
    for (let slot = row * SHORTLIST_SLOTS, end = slot + this.length[row]; slot < end; slot++) {
      const column = this.columns[slot];
      if (this.costs[slot] - this.v[column] <= limit) cells.add(row, column);
    }
  }

  private list(row: number, costs: Costs, marks: Int32Array, count: number): number {
    const end = row * SHORTLIST_SLOTS + count;
    for (let word = 0, slot = end - count; slot < end; word++) {
      for (let set = marks[word]; set !== 0 && slot < end; set &= set - 1) {
        const column = 32 * word + lowestBit(set);
        this.columns[slot] = column;
        this.costs[slot++] = costs[column];
      }
    }
    return count;
  }
}
