import { NONE } from "../problem";
import { stretch, type Task } from "../task";
import { auction } from "./auction";
import type { BitGrid } from "./bit-grid";
import type { Assignment, Grid } from "./grid";
import { Hungarian } from "./hungarian";
import { largestMatching } from "./largest-matching";
import { cheapestCells, tightCells } from "./tight-cells";

/** Searches that scan this share of the rows in full show a table on which an auction pays. */
const PATIENT_SHARE = 0.15;

/** An assignment, and a way to find its tight cells. */
export type Assigned = [Assignment, () => BitGrid];

/** The cheapest way to give every row its own column, which must be possible. */
export function* assignRows(grid: Grid): Task<Assigned> {
  const { rows, columns } = grid;
  // Kuhn's first step: as many rows as can take one of their cheapest cells. An easy table needs no more.
  const cheapest = cheapestCells(grid);
  const { size, columnOfRow } = yield* stretch(0, 0.05, largestMatching(cheapest.cells));
  if (size === rows)
    return [{ columnOfRow, u: cheapest.costs, v: new Float64Array(columns) }, () => cheapest.cells];
  const hungarian = new Hungarian(grid);
  hungarian.adopt(columnOfRow, cheapest.costs);

  // An auction's work grows with the square of the columns, and the plain search's with that of the rows.
  const patience = 16 * columns < rows * rows ? PATIENT_SHARE * rows : Infinity;
  if (!(yield* stretch(0.05, patience === Infinity ? 1 : 0.2, placeRows(hungarian, rows, patience)))) {
    yield* stretch(0.2, 0.8, auction(grid, hungarian.shortlists, hungarian.v));
    hungarian.restart();
    yield* stretch(0.8, 1, placeRows(hungarian, rows, Infinity));
  }
  // Without the spare row.
  const assignment = {
    columnOfRow: hungarian.columnOfRow.subarray(0, rows),
    u: hungarian.u.subarray(0, rows),
    v: hungarian.v,
  };
  return [assignment, () => tightCells(hungarian, cheapest)];
}

/** False if it ran out of patience. */
function* placeRows(hungarian: Hungarian, rows: number, patience: number): Task<boolean> {
  for (let row = 0, placed = 0; row < rows; row++) {
    if (hungarian.columnOfRow[row] !== NONE) continue;
    const { fullScans } = hungarian;
    if (fullScans >= patience) return false;
    hungarian.place(row);
    // A search that reads no row in full takes less time than a pause does.
    if (++placed % 16 === 0 || hungarian.fullScans > fullScans) yield row / rows;
  }
  return true;
}
