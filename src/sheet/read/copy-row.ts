/**
 * The loops that read a large grid's plain cells. V8 stores a row of numbers with fractions unboxed, and
 * rewrites it into boxed ones for a loop that has met any other kind of row. That takes longer than the whole
 * solve, so such rows get a loop of their own. Below, x − x is 0 only for a finite x.
 */
import { NOT_ALLOWED } from "../../core/problem";

const SAMPLE = 16;
export const NOT_WHOLES = -1;

const { imul } = Math;

/** Whether a long row starts with numbers only, some with fractions. */
export function startsWithFractions(cells: readonly unknown[]): boolean {
  if (cells.length < 4 * SAMPLE) return false;
  let hasFraction = false;
  for (let column = 0; column < SAMPLE; column++) {
    const cell = cells.at(column);
    if (typeof cell !== "number") return false;
    // V8 keeps a whole number past 31 bits as it does a fraction.
    hasFraction ||= cell !== (cell << 1) >> 1;
  }
  return hasFraction;
}

/** Stores such a row if it is all numbers. */
export function copyFractions(cells: readonly unknown[], costs: Float64Array, start: number): boolean {
  if (cells.includes(null) || cells.includes("")) return false;
  for (let job = 0; job < cells.length; job++) {
    const cell = cells[job];
    if (typeof cell !== "number" || cell - cell !== 0) return false;
    costs[start + job] = cell;
  }
  return true;
}

function isInt32(cell: unknown): cell is number {
  return typeof cell === "number" && cell === (cell | 0);
}

/**
 * Stores the cells from column `first` on, times `sign`, if they are whole and not negative. Returns a number that
 * none exceeds, or NOT_WHOLES. Four cells to a turn share its checks, which saves a third of the time.
 */
export function copyWholes(cells: readonly unknown[], first: number, into: Int32Array, sign: number): number {
  const last = into.length - 4;
  if (last < 0) return NOT_WHOLES;
  let bits = 0;
  for (let next = 0; next < into.length; next += 4) {
    // The last four may overlap those before.
    const job = next < last ? next : last;
    const column = first + job;
    const a = cells[column];
    const b = cells[column + 1];
    const c = cells[column + 2];
    const d = cells[column + 3];
    if (!isInt32(a) || !isInt32(b) || !isInt32(c) || !isInt32(d)) return NOT_WHOLES;
    bits |= a | b | c | d;
    into[job] = imul(a, sign);
    into[job + 1] = imul(b, sign);
    into[job + 2] = imul(c, sign);
    into[job + 3] = imul(d, sign);
  }
  return bits < 0 ? NOT_WHOLES : bits;
}

/** The same without the sign, for a row with blanks. It spares the usual rota a second pass. */
export function copyPatchy(cells: readonly unknown[], first: number, into: Float32Array): number {
  let bits = 0;
  into.fill(NOT_ALLOWED);
  for (let job = 0; job < into.length; job++) {
    const cell = cells[first + job];
    if (cell === null) continue;
    if (isInt32(cell)) bits |= into[job] = cell | 0;
    else if (cell !== "") return NOT_WHOLES;
  }
  return bits < 0 ? NOT_WHOLES : bits;
}

/** Stores numbers and blanks from `job` on, and returns the first job whose cell is neither. */
export function copyPlain(
  cells: readonly unknown[],
  columns: Int32Array,
  job: number,
  costs: Float64Array,
  start: number,
): number {
  for (; job < columns.length; job++) {
    const cell = cells[columns[job]];
    if (cell === null) costs[start + job] = NOT_ALLOWED;
    else if (typeof cell === "number" && cell - cell === 0) costs[start + job] = cell;
    else if (cell === "") costs[start + job] = NOT_ALLOWED;
    else break;
  }
  return job;
}
