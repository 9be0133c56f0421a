/**
 * The search counts work, never time, so it ends at the same plan on every machine. The prices below were fitted
 * so that a unit of work is about a microsecond on the machine of docs/search.md.
 */
import type { Program } from "../model/program";
import type { Effort } from "./optimiser";

export const ORDINARY_WORK = 10_000_000;
export const THOROUGH_TIMES = 10;

const sizeOf = ({ lower, least, columns }: Program): number =>
  lower.length + least.length + columns.length / 4;

export function workOfPass(program: Program): number {
  return 20 + sizeOf(program) / 10;
}

export function workOfRegion(program: Program): number {
  return 10 * workOfPass(program);
}

/** A pivot is quick where columns are short, as in a plain flow, however many there are. */
export function workOfIteration(program: Program): number {
  const termsAColumn = program.columns.length / (program.lower.length + 1);
  const size = sizeOf(program);
  return 5 + (Math.max(Math.sqrt(size), size / 300) * Math.min(termsAColumn, 10)) / 13;
}

export function workOfLinear(program: Program, iterations: number): number {
  return 250 + sizeOf(program) / 2 + iterations * workOfIteration(program);
}

/** The first checks come between rounds of cuts. Searches of neighbourhoods follow them, and report little. */
export function workOfInteger(program: Program, { iterations, checks }: Effort, lean: boolean): number {
  const size = sizeOf(program);
  const rounds = Math.min(checks, 30) * ((lean ? 1200 : 5000) + 2 * size);
  return (
    3000 +
    20 * size +
    rounds +
    iterations * (50 + size / (lean ? 70 : 35)) +
    checks * (lean ? 50 : 150 + size / 3)
  );
}

export class Budget {
  spent = 0;

  constructor(
    private readonly most: number,
    private readonly onSpend?: (work: number) => void,
  ) {}

  get left(): number {
    return Math.max(0, this.most - this.spent);
  }

  get isSpent(): boolean {
    return this.spent >= this.most;
  }

  spend(work: number): void {
    this.spent += work;
    this.onSpend?.(work);
  }

  /** Up to this much of what is left. What the part spends, the whole spends. */
  part(most: number): Budget {
    return new Budget(Math.min(most, this.left), (work) => this.spend(work));
  }

  share(fraction: number): Budget {
    return this.part(this.left * fraction);
  }
}
