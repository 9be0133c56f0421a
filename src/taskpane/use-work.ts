import { useEffect, useState } from "react";
import { messageOf } from "./words";

export type Work<T> = (signal: AbortSignal) => Promise<T>;

/** Neither while the work is under way. */
export interface Outcome<T> {
  value?: T;
  error?: string;
}

/** Runs memoised work while its view is open. Only `last` may be the value of earlier work. */
export function useWork<T>(work: Work<T>): Outcome<T> & { last?: T } {
  const [done, setDone] = useState<Outcome<T> & { work: Work<T> }>();
  useEffect(() => {
    const stop = new AbortController();
    const finish = (outcome: Outcome<T>) => stop.signal.aborted || setDone({ ...outcome, work });
    work(stop.signal).then(
      (value) => finish({ value }),
      (error) => finish({ error: messageOf(error) }),
    );
    return () => stop.abort();
  }, [work]);
  return { ...(done?.work === work && done), last: done?.value };
}
