import type { IMutationInfo, Injector } from "@univerjs/presets";
import { generateRandomId, IUndoRedoService } from "@univerjs/presets";

/** The workbook's undo history, as an add-in's writes affect it. */
export class Undo {
  private readonly ids = new WeakMap<object, string>();

  constructor(
    private readonly injector: Injector,
    private readonly unitId: () => string,
  ) {}

  /** Changes that are made in a row for the same `step` are undone together. */
  asPartOf(step: object, change: () => void): void {
    if (!this.ids.has(step)) this.ids.set(step, generateRandomId());
    const group = this.history.beginUndoRedoGroup(this.unitId(), this.ids.get(step)!, "append");
    try {
      change();
    } finally {
      group.dispose();
    }
  }

  /** For a change that was made without a command, and so is not yet in the history. */
  record(redo: IMutationInfo, undo: IMutationInfo): void {
    this.history.pushUndoRedo({ unitID: this.unitId(), redoMutations: [redo], undoMutations: [undo] });
  }

  clear(): void {
    this.history.clearUndoRedo(this.unitId());
  }

  private get history(): IUndoRedoService {
    return this.injector.get(IUndoRedoService);
  }
}
