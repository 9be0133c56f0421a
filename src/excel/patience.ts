/** A `sync` can stall for good, and a formula that waited for it would stay #BUSY!. */
import type { Cancel } from "../engine/api";
import { cancelled } from "../engine/scheduler";
import { isCellBeingEdited } from "./region";

const PATIENCE_MS = 60_000;
const LOOK_EVERY_MS = 1_000;
/** A longer gap between two looks is a computer asleep, or a hidden page's slowed timer. */
const LONGEST_GAP_MS = 10_000;

/**
 * Rejects once the call is cancelled, or when Excel has been silent for a minute in which no cell was being
 * edited. `work` calls `step` before each request, which starts the minute anew or throws to stop it.
 */
export function patiently<T>(work: (step: () => void) => Promise<T>, cancel: Cancel): Promise<T> {
  let [silentMs, lastLook, asking, over] = [0, Date.now(), false, false];
  let timer: ReturnType<typeof setInterval>;
  return new Promise<T>((resolve, reject) => {
    timer = setInterval(async () => {
      silentMs += Math.min(Date.now() - lastLook, LONGEST_GAP_MS);
      lastLook = Date.now();
      if (cancel.aborted) return reject(cancelled());
      if (silentMs >= PATIENCE_MS) return reject(new Error("Excel did not answer."));
      if (asking) return;
      asking = true;
      if (await isEditing()) silentMs = 0;
      asking = false;
    }, LOOK_EVERY_MS);
    work(() => {
      if (over || cancel.aborted) throw cancelled();
      silentMs = 0;
    }).then(resolve, reject);
  }).finally(() => {
    over = true;
    clearInterval(timer);
  });
}

/** Excel tells only by refusing a batch that will not wait. */
async function isEditing(): Promise<boolean> {
  try {
    await Excel.run({ delayForCellEdit: false }, async (context) => {
      context.workbook.application.load("calculationMode");
      await context.sync();
    });
    return false;
  } catch (error) {
    return isCellBeingEdited(error);
  }
}
