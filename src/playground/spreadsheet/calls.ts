import type { Place } from "../../sheet/types";
import type { FunctionCall, Outcome, Runtime } from "./types";

export interface Caller extends Place {
  sheetId: string;
}

interface Entry {
  caller: Caller;
  call: FunctionCall;
  /** The call as text, with its blanks intact, so that clearing a 0 is a change. */
  key: string;
  outcome?: Outcome;
  /** Set while the add-in is working on it. */
  cancel?: () => void;
}

const cellKey = ({ sheetId, row, column }: Caller): string => `${sheetId}:${row}:${column}`;

/**
 * Excel's way with custom functions: a calculation never waits for one. The cell is busy until the
 * answer comes and is then calculated again, and a call that its cell no longer makes is cancelled.
 */
export class Calls {
  private runtime?: Runtime;
  private readonly byCell = new Map<string, Entry[]>();
  private asked = new Map<string, Entry[]>();

  constructor(private readonly onAnswer: (caller: Caller, outcome: Outcome) => void) {}

  get busy(): boolean {
    return this.entries().some((entry) => !entry.outcome);
  }

  /** A new runtime takes over the unanswered calls; the answered ones stand, as in a reopened workbook. */
  connect(runtime: Runtime | undefined): void {
    this.runtime = runtime;
    for (const entry of this.entries()) entry.cancel = undefined;
    this.startWaiting();
  }

  /** The answer to a call that a formula makes during a calculation, if it has come. */
  ask(caller: Caller, call: FunctionCall): Outcome | undefined {
    const cell = cellKey(caller);
    const key = JSON.stringify([call.metadata.id, call.address, call.parameterAddresses, call.args]);
    const asked = this.asked.get(cell) ?? [];
    const known = [...asked, ...(this.byCell.get(cell) ?? [])].find((entry) => entry.key === key);
    const entry = known ?? { caller, call, key };
    this.asked.set(cell, asked.includes(entry) ? asked : [...asked, entry]);
    return entry.outcome;
  }

  /** Calls start only once the calculation is over, so that a function that reads the sheet sees its results. */
  finishCalculation(callsAddIn: (caller: Caller) => boolean): void {
    for (const [cell, entries] of this.asked) this.replace(cell, entries);
    this.asked = new Map();
    this.forget((caller) => !callsAddIn(caller));
    this.startWaiting();
  }

  /** Drops what is known of these cells, so that their next calculation calls the add-in again. */
  forget(which: (caller: Caller) => boolean): void {
    for (const [cell, [{ caller }]] of this.byCell) if (which(caller)) this.replace(cell, []);
  }

  errorMessage(caller: Caller): string | undefined {
    for (const { outcome } of this.byCell.get(cellKey(caller)) ?? []) {
      if (outcome && "error" in outcome) return outcome.message;
    }
    return undefined;
  }

  private entries(): Entry[] {
    return [...this.byCell.values()].flat();
  }

  private replace(cell: string, entries: Entry[]): void {
    for (const old of this.byCell.get(cell) ?? []) {
      if (entries.includes(old)) continue;
      old.cancel?.();
      old.cancel = undefined;
    }
    if (entries.length > 0) this.byCell.set(cell, entries);
    else this.byCell.delete(cell);
  }

  private startWaiting(): void {
    if (!this.runtime) return;
    for (const entry of this.entries()) {
      if (entry.outcome || entry.cancel) continue;
      const { outcome, cancel } = this.runtime(entry.call);
      entry.cancel = cancel;
      void outcome.then((answer) => {
        if (entry.cancel !== cancel) return;
        entry.cancel = undefined;
        entry.outcome = answer;
        this.onAnswer(entry.caller, answer);
      });
    }
  }
}
