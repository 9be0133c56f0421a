/** The quick way to read a large grid, if it holds only modest numbers and blanks. */
import { Packer } from "../../core/packer";
import type { Task } from "../../core/task";
import { copyFractions, copyPlain, copyWholes, NOT_WHOLES, startsWithFractions } from "./copy-row";
import type { Range } from "./range";

/** Smaller grids fit in memory that has been touched before. */
const SMALLEST_GRID = 4096;
const CELLS_A_STEP = 65_536;

/** Undefined for any other grid, which is then read cell by cell. */
export function* readPacked(
  { cells }: Range,
  rows: number[],
  columns: Int32Array,
  sign: 1 | -1,
): Task<ReturnType<Packer["finish"]> | undefined> {
  if (rows.length * columns.length < SMALLEST_GRID) return undefined;
  const packer = new Packer(rows.length, columns.length, sign);
  const rowsAStep = Math.ceil(CELLS_A_STEP / columns.length);
  for (let worker = 0; worker < rows.length; worker++) {
    if (!addRow(packer, cells[rows[worker]], columns)) return undefined;
    if (worker % rowsAStep === 0) yield worker / rows.length;
  }
  return packer.finish();
}

function addRow(packer: Packer, cells: readonly unknown[], columns: Int32Array): boolean {
  const jobs = columns.length;
  if (cells.length === jobs && startsWithFractions(cells)) {
    if (copyFractions(cells, packer.decimals, 0)) return packer.addDecimals();
  } else if (packer.places === 0 && columns[jobs - 1] - columns[0] === jobs - 1) {
    const size = copyWholes(cells, columns[0], packer.wholes, packer.sign);
    if (size !== NOT_WHOLES) return packer.addWholes(size);
  }
  return copyPlain(cells, columns, 0, packer.decimals, 0) === jobs && packer.addDecimals();
}
