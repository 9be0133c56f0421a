/**
 * Reading a whole row, where a grid's solve spends most of its time. It runs as WebAssembly SIMD where that is
 * to be had, and else as the plain loops here. A row is copied in each time, so solves can take turns freely.
 */
import { NOT_ALLOWED, type Costs, type Floats } from "../problem";
import bytes from "./row-scan.wat";

export interface RowScan {
  /** Takes a row, whose keys are cost − v, and returns the lowest key. */
  load(costs: Costs, v: Floats): number;
  /** Marks the columns whose key is at most `limit`, which must be finite, and returns how many. */
  mark(limit: number): number;
  /** A bit a column, from `mark`. `load` may replace the array. */
  readonly marks: Int32Array;
}

const { clz32 } = Math;

export function lowestBit(word: number): number {
  // x & −x keeps only that bit.
  return 31 - clz32(word & -word);
}

export class PlainScan implements RowScan {
  marks = new Int32Array(0);
  private keys = new Float64Array(0);

  load(costs: Costs, v: Floats): number {
    if (this.keys.length !== costs.length) {
      this.keys = new Float64Array(costs.length);
      this.marks = new Int32Array((costs.length + 31) >> 5);
    }
    const { keys } = this;
    let lowest = NOT_ALLOWED;
    for (let column = 0; column < keys.length; column++) {
      const key = (keys[column] = costs[column] - v[column]);
      if (key < lowest) lowest = key;
    }
    return lowest;
  }

  mark(limit: number): number {
    const { keys, marks } = this;
    let count = 0;
    marks.fill(0);
    for (let column = 0; column < keys.length; column++) {
      if (keys[column] > limit) continue;
      // A shift uses only the low 5 bits of its count.
      marks[column >> 5] |= 1 << column;
      count++;
    }
    return count;
  }
}

type Subtract = (end: number, v: number) => number;
type Mark = (end: number, marks: number, limit: number) => number;

const PAGE_BYTES = 65_536;
/** WebAssembly never gives memory back, so a row longer than a sheet's is left to the plain loops. */
const LONGEST_ROW = 65_536;
/** Below this, copying the row in takes as long as reading it. */
const SHORTEST_ROW = 48;

let compiled: WebAssembly.Module | undefined;

/** Its memory holds the keys, then v, then the marks. */
export class SimdScan implements RowScan {
  marks = new Int32Array(0);
  private keys: Floats = new Float64Array(0);
  private v: Floats = this.keys;
  private columns = 0;
  private rowBytes = 0;
  private readonly memory: WebAssembly.Memory;
  private readonly subtract: Subtract;
  private readonly markKeys: Mark;

  constructor(private readonly bits: 32 | 64) {
    const { exports } = new WebAssembly.Instance((compiled ??= new WebAssembly.Module(bytes)));
    this.memory = exports.memory as WebAssembly.Memory;
    this.subtract = exports[`subtract${bits}`] as Subtract;
    this.markKeys = exports[`mark${bits}`] as Mark;
  }

  load(costs: Costs, v: Floats): number {
    if (this.columns !== costs.length) this.layOut(costs.length);
    this.keys.set(costs);
    this.v.set(v);
    return this.subtract(this.rowBytes, this.rowBytes);
  }

  mark(limit: number): number {
    return this.markKeys(this.rowBytes, 2 * this.rowBytes, limit);
  }

  private layOut(columns: number): void {
    const { memory, bits } = this;
    const words = (columns + 31) >> 5;
    const padded = 32 * words;
    const rowBytes = (padded * bits) >> 3;
    const lacking = 2 * rowBytes + 4 * words - memory.buffer.byteLength;
    if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
    const buffer = memory.buffer;
    const floatsAt = (start: number): Floats =>
      bits === 32 ? new Float32Array(buffer, start, padded) : new Float64Array(buffer, start, padded);
    this.keys = floatsAt(0).fill(NOT_ALLOWED);
    this.v = floatsAt(rowBytes).fill(0);
    this.marks = new Int32Array(buffer, 2 * rowBytes, words);
    this.columns = columns;
    this.rowBytes = rowBytes;
  }
}

function simdScan(bits: 32 | 64): RowScan {
  try {
    return new SimdScan(bits);
  } catch {
    // No WebAssembly, no SIMD, or a page that forbids them.
    return plain;
  }
}

const plain = new PlainScan();
const [narrow, wide] = [simdScan(32), simdScan(64)];

/** A v of 32 bits is the caller's word that every cost and key is exact in 32 bits too. */
export function scanFor(v: Floats): RowScan {
  if (v.length < SHORTEST_ROW || v.length > LONGEST_ROW) return plain;
  return v.BYTES_PER_ELEMENT === 4 ? narrow : wide;
}
