import type { Engine } from "../../engine/api";
import { watchWorkbook, type Edit } from "../../excel/events";
import { recalculate } from "../../excel/formula-cell";
import { watchVisibility } from "../../excel/host";
import type { Region } from "../../excel/region";
import { readSelection } from "../../excel/selection";
import { shifted } from "../../sheet/areas";
import { messageOf } from "../words";
import { loadFormula, loadPreview } from "./load";
import { carryPick, findSubject, sameSubject, selectedPair } from "./subject";
import type { Done, PaneState, Subject } from "./types";

/** One edit raises several events, and a held arrow key raises many. */
const QUIET_MS = 40;

/** Keeps the pane's state in step with the selection and the cells. A store for useSyncExternalStore. */
export class Follower {
  private state: PaneState = { busy: true, edits: 0, shifts: [] };
  private readonly listeners = new Set<() => void>();
  private subject?: Subject;
  /** Cells may have changed since the last load began. */
  private dirty = true;
  /** The selection has moved, and has not yet been tried as a pick. */
  private moved = false;
  private selected?: Region;
  private justRecalculated = false;
  private visible = true;
  /** A button is writing, so that the workbook is between two states. */
  private acting = false;
  /** By sheet, the subject whose plan a button has written there. */
  private readonly copies = new Map<string, Subject>();
  private watching = false;
  private timer?: ReturnType<typeof setTimeout>;
  /** Counts events, so that an answer from Excel that one has overtaken is dropped. */
  private turn = 0;
  private loading?: AbortController;

  constructor(readonly engine: Engine) {}

  getState = (): PaneState => this.state;

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Also tries again after a failure. */
  start = async (): Promise<void> => {
    try {
      if (!this.watching) await this.watch();
      this.refresh();
    } catch (error) {
      this.fail(error);
    }
  };

  /** Previews the selection, however large it is. */
  confirm = (): void => {
    this.subject &&= { ...this.subject, confirmed: true };
    this.refresh();
  };

  /** Runs what a button does, and then catches up. */
  act = async (action: () => Promise<Done | void>): Promise<Done | void> => {
    this.acting = true;
    try {
      const done = await action();
      if (done?.copiedTo && this.subject) this.copies.set(done.copiedTo, this.subject);
      return done;
    } finally {
      this.acting = false;
      this.refresh();
    }
  };

  refresh = (): void => {
    this.dirty = true;
    this.loading?.abort();
    if (this.subject) this.update({ busy: true });
    this.lookSoon();
  };

  async recalculate(cell: Region): Promise<void> {
    this.engine.forgetCalls();
    await recalculate(cell);
    this.justRecalculated = true;
    this.refresh();
  }

  private async watch(): Promise<void> {
    await watchVisibility((visible) => {
      this.visible = visible;
      this.refresh();
    });
    await watchWorkbook({
      selected: () => {
        this.moved = true;
        this.lookSoon();
      },
      edited: (edit) => this.edited(edit),
      calculated: this.refresh,
    });
    this.watching = true;
  }

  private edited({ sheetId, moved, shift }: Edit): void {
    this.justRecalculated = false;
    const { edits, shifts } = this.state;
    this.update({ edits: edits + 1, shifts: shift ? [...shifts, { ...shift, sheetId }] : shifts });
    // Calls are remembered by address, and another formula may now stand at one of those.
    if (moved) this.engine.forgetCalls();
    if (shift && this.subject?.region.sheetId === sheetId) {
      const region = shifted(this.subject.region, shift);
      this.subject = region && { ...this.subject, region };
    }
    this.refresh();
  }

  private lookSoon(): void {
    const turn = ++this.turn;
    clearTimeout(this.timer);
    if (!this.visible || this.acting) return;
    this.timer = setTimeout(() => this.look(turn).catch((error) => this.fail(error)), QUIET_MS);
  }

  private async look(turn: number): Promise<void> {
    const selection = await readSelection();
    if (turn !== this.turn) return;
    const copied = selection && this.copies.get(selection.region.sheetId);
    const found = selection
      ? await findSubject(selection, this.subject, this.state.shown, copied)
      : this.subject;
    if (turn !== this.turn) return;
    this.selected = selection?.region;
    const same = sameSubject(found, this.subject);
    const subject = same ? this.subject : found;
    if (same && !this.dirty) return this.pickSelected();

    this.loading?.abort();
    const { signal } = (this.loading = new AbortController());
    this.subject = subject;
    this.dirty = false;
    this.justRecalculated &&= same;
    // Another subject's plan goes at once. The same one's stays, marked busy, to keep the planner's place.
    this.update(same ? { busy: true } : { busy: true, shown: undefined, pick: undefined });
    try {
      const shown = subject && (await this.load(subject, signal));
      if (signal.aborted) return;
      const pick = carryPick(this.state.pick, this.state.shown?.report, shown?.report);
      this.update({ shown, pick, busy: false, reading: undefined, failure: undefined });
      this.pickSelected();
      if (subject && !shown) this.letGo(subject);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  /** The formula is gone, and the selection may stand for something else now. */
  private letGo(subject: Subject): void {
    this.subject = undefined;
    for (const [sheetId, copied] of this.copies)
      if (sameSubject(copied, subject)) this.copies.delete(sheetId);
    this.lookSoon();
  }

  private load(subject: Subject, signal: AbortSignal): ReturnType<typeof loadFormula> {
    const load = {
      engine: this.engine,
      signal,
      previous: this.state.shown,
      justRecalculated: this.justRecalculated,
      onProgress: (done: number) => this.update({ reading: done < 1 ? done : undefined }),
    };
    return subject.kind === "formula" ? loadFormula(subject.region, load) : loadPreview(subject, load);
  }

  private pickSelected(): void {
    const { shown, busy } = this.state;
    if (busy || !this.moved) return;
    this.moved = false;
    const pick = shown && this.selected && selectedPair(shown, this.selected);
    if (pick) this.update({ pick });
  }

  private fail(error: unknown): void {
    this.dirty = true;
    this.loading?.abort();
    this.update({ shown: undefined, busy: false, reading: undefined, failure: messageOf(error) });
  }

  private update(change: Partial<PaneState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
