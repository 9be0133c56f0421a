import { NONE } from "../problem";
import type { Task } from "../task";
import { removeColumn, type BitGrid } from "./bit-grid";

export interface Matching {
  size: number;
  columnOfRow: Int32Array;
  /** Hall's set: rows that can reach fewer columns than there are of them, and those columns. */
  crowdedRows: Uint8Array;
  scarceColumns: Uint8Array;
}

/** As many pairs as the cells allow, whatever they cost. */
export function* largestMatching(cells: BitGrid): Task<Matching> {
  const { rows, columns } = cells;
  const columnOfRow = new Int32Array(rows).fill(NONE);
  const rowOfColumn = new Int32Array(columns).fill(NONE);
  const cameFrom = new Int32Array(columns);
  const queue = new Int32Array(rows);
  const [free, open, unseen] = [cells.allColumns(), cells.allColumns(), cells.allColumns()];
  const matching = {
    size: 0,
    columnOfRow,
    crowdedRows: new Uint8Array(rows),
    scarceColumns: new Uint8Array(columns),
  };

  function takeFree(row: number): boolean {
    let column = cells.firstAmong(row, free, 0);
    if (column === NONE) return false;
    removeColumn(free, column);
    for (cameFrom[column] = row; column !== NONE;) {
      const taker = cameFrom[column];
      const given = columnOfRow[taker];
      rowOfColumn[column] = taker;
      columnOfRow[taker] = column;
      column = given;
    }
    return true;
  }

  function place(root: number): boolean {
    if (takeFree(root)) return true;
    unseen.set(open);
    queue[0] = root;
    let count = 1;
    for (let next = 0; next < count; next++) {
      const row = queue[next];
      for (let column = 0; (column = cells.firstAmong(row, unseen, column)) !== NONE;) {
        removeColumn(unseen, column);
        cameFrom[column] = row;
        if (takeFree((queue[count++] = rowOfColumn[column]))) return true;
      }
    }
    // No later search can get out of these columns either.
    open.set(unseen);
    for (let index = 0; index < count; index++) matching.crowdedRows[queue[index]] = 1;
    for (let index = 1; index < count; index++) matching.scarceColumns[columnOfRow[queue[index]]] = 1;
    return false;
  }

  for (let row = 0; row < rows; row++) {
    if (place(row)) matching.size++;
    if (row % 64 === 63) yield row / rows;
  }
  return matching;
}
