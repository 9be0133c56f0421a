/** The quick way to read a large grid, if it holds only modest numbers and blanks, however they are spelt. */
import { Packer } from "../../core/packer";
import { NOT_ALLOWED } from "../../core/problem";
import type { Task } from "../../core/task";
import {
  copyFractions,
  copyPatchy,
  copyPlain,
  copyWholes,
  NOT_WHOLES,
  startsWithFractions,
} from "./copy-row";
import type { Range } from "./range";
import type { TextCells } from "./text-cells";

/** Smaller grids fit in memory that has been touched before. */
const SMALLEST_GRID = 4096;
const CELLS_A_STEP = 65_536;

/** Undefined for any other grid, which is then read cell by cell. Without `texts`, that is any with text. */
export function* readPacked(
  { cells }: Range,
  rows: number[],
  columns: Int32Array,
  sign: 1 | -1,
  texts?: TextCells,
): Task<ReturnType<Packer["finish"]> | undefined> {
  if (rows.length * columns.length < SMALLEST_GRID) return undefined;
  const packer = new Packer(rows.length, columns.length, sign);
  const rowsAStep = Math.ceil(CELLS_A_STEP / columns.length);
  for (let worker = 0; worker < rows.length; worker++) {
    if (!addRow(packer, cells[rows[worker]], columns, texts)) return undefined;
    if (worker % rowsAStep === 0) yield worker / rows.length;
  }
  const packed = packer.finish();
  // With no cost beside it, an x could mean "can".
  return packed.costs.some((cost) => cost !== NOT_ALLOWED) ? packed : undefined;
}

function addRow(packer: Packer, cells: readonly unknown[], columns: Int32Array, texts?: TextCells): boolean {
  const jobs = columns.length;
  if (cells.length === jobs && startsWithFractions(cells)) {
    if (copyFractions(cells, packer.decimals, 0)) return packer.addDecimals();
  } else if (packer.places === 0 && columns[jobs - 1] - columns[0] === jobs - 1) {
    const size = copyWholes(cells, columns[0], packer.wholes, packer.sign);
    if (size !== NOT_WHOLES) return packer.addWholes(size);
    const patchySize = copyPatchy(cells, columns[0], packer.patchy);
    if (patchySize !== NOT_WHOLES) return packer.addPatchy(patchySize);
  }
  const job = copyPlain(cells, columns, 0, packer.decimals, 0);
  return (job === jobs || texts?.copy(cells, columns, job, packer.decimals) === true) && packer.addDecimals();
}
