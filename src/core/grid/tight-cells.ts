/** The cells whose reduced cost is 0, before a grid's search and after it. */
import { BitGrid, removeColumn } from "./bit-grid";
import { costsOfRow, zerosFor, type Grid } from "./grid";
import type { Hungarian } from "./hungarian";
import { scanFor } from "./row-scan";

export interface Cheapest {
  /** Each row's lowest cost, and the cells that have it. */
  costs: Float64Array;
  cells: BitGrid;
}

/** Every row must have an allowed pair. */
export function cheapestCells(grid: Grid): Cheapest {
  const costs = new Float64Array(grid.rows);
  const cells = new BitGrid(grid.rows, grid.columns);
  const zeros = zerosFor(grid);
  const scan = scanFor(zeros);
  for (let row = 0; row < grid.rows; row++) {
    scan.mark((costs[row] = scan.load(costsOfRow(grid, row), zeros)));
    cells.setRow(row, scan.marks);
  }
  return { costs, cells };
}

/** Turns the cheapest cells into the tight ones, reading as few rows again as it can. */
export function tightCells({ u, v, shortlists }: Hungarian, { costs, cells }: Cheapest): BitGrid {
  const unmoved = cells.allColumns();
  for (let column = 0; column < v.length; column++) if (v[column] !== 0) removeColumn(unmoved, column);
  for (let row = 0; row < cells.rows; row++) {
    // No v is above 0, so at this u only a cheapest cell can be tight.
    if (u[row] === costs[row]) cells.keepInRow(row, unmoved);
    else shortlists.markUpTo(row, u[row], cells);
  }
  return cells;
}
