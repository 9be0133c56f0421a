/**
 * Scales a large grid row by row, into the narrowest array that holds its whole units. On an easy table, touching
 * fresh memory for 8 bytes a cell takes longer than the search.
 */
import { tenTo } from "./decimal";
import { NOT_ALLOWED, type Costs, type Scale } from "./problem";
import { convertDecimals, negate, sizeOf } from "./scale";

/** Half of what a Float32Array holds exactly. The other half is for v: see `Shortlists.lower`. */
export const LARGEST_PACKED = 2 ** 23;

type Packed = Int8Array | Int16Array | Float32Array;

/** The caller fills one of the three rows with a worker's costs, and then adds it. */
export class Packer {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Packer(0, 0, 1);

  /** For whole numbers with no blank among them, already times `sign`. Only of use while `places` is 0. */
  readonly wholes: Int32Array;
  /** The same with blanks, and not yet times `sign`. */
  readonly patchy: Float32Array;
  readonly decimals: Float64Array;
  places = 0;
  private readonly units: Float32Array;
  private mayHaveBlanks = false;
  private packed: Packed = new Int8Array(0);
  private filled = 0;

  constructor(
    private readonly workers: number,
    jobs: number,
    readonly sign: 1 | -1,
  ) {
    this.wholes = new Int32Array(jobs);
    this.decimals = new Float64Array(jobs);
    this.units = this.patchy = new Float32Array(jobs);
  }

  /** None may be larger than `size`, whatever its sign. False if the grid cannot be packed. */
  addWholes(size: number): boolean {
    if (size > LARGEST_PACKED) return false;
    this.widen(size < 2 ** 7 ? Int8Array : size < 2 ** 15 ? Int16Array : Float32Array);
    this.store(this.wholes);
    return true;
  }

  /** Likewise. */
  addPatchy(size: number): boolean {
    if (size > LARGEST_PACKED) return false;
    this.widen(Float32Array);
    this.storeUnits(this.patchy.includes(NOT_ALLOWED));
    return true;
  }

  /** False if the grid cannot be packed. */
  addDecimals(): boolean {
    const found = convertDecimals(this.decimals, this.units, LARGEST_PACKED, this.places);
    if (!found) return false;
    this.widen(Float32Array);
    if (found.places > this.places) {
      const [done, factor] = [this.packed.subarray(0, this.filled), tenTo(found.places - this.places)];
      if (sizeOf(done) * factor > LARGEST_PACKED) return false;
      for (let pair = 0; pair < done.length; pair++) done[pair] *= factor;
      this.places = found.places;
    }
    this.storeUnits(found.mayHaveBlanks);
    return true;
  }

  finish(): { costs: Costs; scale: Scale } {
    const { sign, places, mayHaveBlanks } = this;
    return { costs: this.packed, scale: { sign, whole: true, units: tenTo(places), places, mayHaveBlanks } };
  }

  private widen(Wider: { new (length: number): Packed; BYTES_PER_ELEMENT: number }): void {
    const { packed, filled } = this;
    if (filled > 0 && packed.BYTES_PER_ELEMENT >= Wider.BYTES_PER_ELEMENT) return;
    this.packed = new Wider(this.workers * this.wholes.length);
    this.packed.set(packed.subarray(0, filled));
  }

  private storeUnits(mayHaveBlanks: boolean): void {
    this.mayHaveBlanks ||= mayHaveBlanks;
    if (this.sign < 0) negate(this.units);
    this.store(this.units);
  }

  private store(row: Int32Array | Float32Array): void {
    this.packed.set(row, this.filled);
    this.filled += row.length;
  }
}
