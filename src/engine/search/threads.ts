/** Puts questions to the search, in Workers that are started on first need. */
import type { Answer, Question, Topic } from "../../core/rules/search/questions";
import { SheetError } from "../../sheet/errors";
import type { Cancel } from "../api";
import { cancelled } from "../scheduler";

export type Reply =
  { done: number } | { answer: unknown } | { failure: "load" } | { failure: "search"; reason: string };

const WORKER_FILE = "search-worker.js";
/** A second lets a small formula pass a long search. More would take the machine from Excel. */
const MOST_WORKERS = 2;
const CHECK_CANCEL_MS = 20;
const CHECKS_BEFORE_SHOWING = 10;

/** Known only while functions.js first runs. The worker lies beside it, wherever the site is. */
const ownUrl = (globalThis.document?.currentScript as HTMLScriptElement | null | undefined)?.src;

function loadFailure(): SheetError {
  return new SheetError(
    `These rules need the add-in's search files (${WORKER_FILE} and highs.wasm), which could not be loaded. Check the connection, then enter the formula again.`,
    "#N/A",
  );
}

export function searchFailure(reason: string): SheetError {
  return new SheetError(
    `The search failed (${reason}). Try a smaller table, fewer rules or rounder numbers.`,
    "#N/A",
  );
}

function startWorker(): Worker {
  if (typeof Worker === "undefined" || typeof WebAssembly === "undefined") {
    throw new SheetError(
      "These rules need a Web Worker and WebAssembly, which this Excel does not offer. Update Excel, or open the workbook in Excel on the web.",
      "#N/A",
    );
  }
  try {
    return new Worker(ownUrl ? new URL(WORKER_FILE, ownUrl).href : WORKER_FILE);
  } catch {
    throw loadFailure();
  }
}

export class Threads {
  private idle?: Worker;
  private busy = 0;
  private readonly waiting = new Set<() => void>();

  async ask<Of extends Topic>(
    question: Question<Of>,
    progress: (done: number) => void,
    cancel?: Cancel,
  ): Promise<Answer<Of>> {
    await this.turn(cancel);
    let worker: Worker | undefined;
    try {
      worker = this.idle ?? startWorker();
      this.idle = undefined;
      const answer = await converse(worker, question, progress, cancel);
      if (!this.idle) [this.idle, worker] = [worker, undefined];
      return answer as Answer<Of>;
    } finally {
      // The only way to stop a search at once; and after a failure the next question starts afresh.
      worker?.terminate();
      const [next] = this.waiting;
      if (next) next();
      else this.busy--;
    }
  }

  private async turn(cancel?: Cancel): Promise<void> {
    if (cancel?.aborted) throw cancelled();
    if (this.busy < MOST_WORKERS) return void this.busy++;
    await new Promise<void>((resolve, reject) => {
      const leave = (): void => {
        clearInterval(timer);
        this.waiting.delete(enter);
      };
      const enter = (): void => resolve(leave());
      const timer = setInterval(() => {
        if (!cancel?.aborted) return;
        leave();
        reject(cancelled());
      }, CHECK_CANCEL_MS);
      this.waiting.add(enter);
    });
  }
}

function converse(
  worker: Worker,
  question: unknown,
  progress: (done: number) => void,
  cancel?: Cancel,
): Promise<unknown> {
  let timer: ReturnType<typeof setInterval>;
  return new Promise((resolve, reject) => {
    const checkCancel = (): void => void (cancel?.aborted && reject(cancelled()));
    let checks = 0;
    timer = setInterval(() => {
      // A slow download reports nothing by itself.
      if (++checks === CHECKS_BEFORE_SHOWING) progress(0);
      checkCancel();
    }, CHECK_CANCEL_MS);
    worker.onerror = (event) => {
      event.preventDefault?.();
      reject(loadFailure());
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("answer" in data) return resolve(data.answer);
      checkCancel();
      if ("done" in data) progress(data.done);
      else if (data.failure === "load") reject(loadFailure());
      else reject(searchFailure(data.reason));
    };
    worker.postMessage(question);
  }).finally(() => {
    clearInterval(timer);
    worker.onmessage = null;
  });
}
