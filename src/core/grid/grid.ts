import { isPacked, NONE, type Costs, type Floats } from "../problem";

/** Costs row by row. Rows are workers, or jobs where a table has been turned on its side. */
export interface Grid {
  rows: number;
  columns: number;
  costs: Costs;
}

export const EMPTY_GRID: Grid = { rows: 0, columns: 0, costs: new Float64Array(0) };

/** A v of zeros, as narrow as the costs allow: see `scanFor`. */
export function zerosFor({ columns, costs }: Grid): Floats {
  return isPacked(costs) ? new Float32Array(columns) : new Float64Array(columns);
}

export function costsOfRow({ columns, costs }: Grid, row: number): Costs {
  return costs.subarray(row * columns, (row + 1) * columns);
}

/** A column for every row, with u + v ≤ cost everywhere and the largest v on the columns left over. */
export interface Assignment {
  columnOfRow: Int32Array;
  u: Float64Array;
  v: Float64Array;
}

/** Each column's row, or NONE. */
export function rowsOfColumns(columnOfRow: Int32Array, columns: number): Int32Array {
  const rowOfColumn = new Int32Array(columns).fill(NONE);
  for (let row = 0; row < columnOfRow.length; row++)
    if (columnOfRow[row] !== NONE) rowOfColumn[columnOfRow[row]] = row;
  return rowOfColumn;
}
