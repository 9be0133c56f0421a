import { useCallback, useEffect, useRef, useState } from "react";
import { isSheetError } from "../sheet/errors";
import type { Follower } from "./model/follower";
import type { Done } from "./model/types";
import { messageOf } from "./words";

const SUCCESS_SHOWN_MS = 10_000;

export interface Action {
  /** Does nothing while another is running, so that a double click writes once. */
  run(action: () => Promise<Done | void>): void;
  running: boolean;
  result?: Done & { failed: boolean };
  dismiss(): void;
}

/**
 * Runs what a button does, and keeps the sentence that says how it went. A failure is shown only until the
 * `scene` changes, since its cause may then be mended.
 */
export function useAction(act: Follower["act"], scene: string): Action {
  const lock = useRef(false);
  const [running, setRunning] = useState(false);
  const [result, setResult] = useState<Action["result"]>();

  useEffect(() => setResult((now) => (now?.failed ? undefined : now)), [scene]);
  useEffect(() => {
    if (!result || result.failed) return;
    const timer = setTimeout(() => setResult(undefined), SUCCESS_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [result]);

  async function run(action: () => Promise<Done | void>): Promise<void> {
    if (lock.current) return;
    lock.current = true;
    setRunning(true);
    setResult(undefined);
    try {
      const done = await act(action);
      if (done) setResult({ ...done, failed: false });
    } catch (error) {
      setResult({ text: messageOf(error), cells: isSheetError(error) ? error.cells : [], failed: true });
    }
    lock.current = false;
    setRunning(false);
  }
  return { run, running, result, dismiss: useCallback(() => setResult(undefined), []) };
}
