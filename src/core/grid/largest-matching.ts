import { NONE } from "../problem";
import type { Task } from "../task";
import { BitGrid, removeColumn } from "./bit-grid";

/** Hall's set: rows that can reach fewer columns than there are of them, and those columns. */
export interface Crowding {
  crowdedRows: Uint8Array;
  scarceColumns: Uint8Array;
}

/** As many pairs as the cells allow, whatever they cost. */
export function* largestMatching(cells: BitGrid): Task<Matching> {
  const matching = new Matching(cells);
  for (let row = 0; row < cells.rows; row++) {
    if (matching.place(row)) matching.size++;
    if (row % 64 === 63) yield row / cells.rows;
  }
  return matching;
}

class Matching implements Crowding {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Matching(new BitGrid(0, 0));

  size = 0;
  readonly columnOfRow: Int32Array;
  readonly crowdedRows: Uint8Array;
  readonly scarceColumns: Uint8Array;
  private readonly rowOfColumn: Int32Array;
  private readonly cameFrom: Int32Array;
  private readonly queue: Int32Array;
  /** Columns with no row; those that a search may still get out of; and those of them that this one has not met. */
  private readonly free: Int32Array;
  private readonly open: Int32Array;
  private readonly unseen: Int32Array;

  constructor(private readonly cells: BitGrid) {
    const { rows, columns } = cells;
    this.columnOfRow = new Int32Array(rows).fill(NONE);
    this.crowdedRows = new Uint8Array(rows);
    this.scarceColumns = new Uint8Array(columns);
    this.rowOfColumn = new Int32Array(columns);
    this.cameFrom = new Int32Array(columns);
    this.queue = new Int32Array(rows);
    [this.free, this.open, this.unseen] = [cells.allColumns(), cells.allColumns(), cells.allColumns()];
  }

  place(root: number): boolean {
    if (this.takeFree(root)) return true;
    const { cells, queue, unseen } = this;
    unseen.set(this.open);
    queue[0] = root;
    let count = 1;
    for (let next = 0; next < count; next++) {
      const row = queue[next];
      for (let column = 0; (column = cells.firstAmong(row, unseen, column)) !== NONE;) {
        removeColumn(unseen, column);
        this.cameFrom[column] = row;
        if (this.takeFree((queue[count++] = this.rowOfColumn[column]))) return true;
      }
    }
    // No later search can get out of these columns either.
    this.open.set(unseen);
    for (let index = 0; index < count; index++) this.crowdedRows[queue[index]] = 1;
    for (let index = 1; index < count; index++) this.scarceColumns[this.columnOfRow[queue[index]]] = 1;
    return false;
  }

  private takeFree(row: number): boolean {
    const { cameFrom, columnOfRow, rowOfColumn } = this;
    let column = this.cells.firstAmong(row, this.free, 0);
    if (column === NONE) return false;
    removeColumn(this.free, column);
    for (cameFrom[column] = row; column !== NONE;) {
      const taker = cameFrom[column];
      const given = columnOfRow[taker];
      rowOfColumn[column] = taker;
      columnOfRow[taker] = column;
      column = given;
    }
    return true;
  }
}
