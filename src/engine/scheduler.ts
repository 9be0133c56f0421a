/**
 * Runs tasks in time slices on the add-in's one thread, which the pane shares and Excel restarts if it is
 * blocked for 5 seconds. Slices need no Worker and no copy of the cells, and short work never waits.
 */
import type { Task } from "../core/task";
import type { Activity, Cancel } from "./api";

const SLICE_MS = 30;
const { now } = Date;

export function cancelled(): Error {
  return Object.assign(new Error("The calculation was cancelled."), { name: "AbortError" });
}

/** Kept for good: Safari may collect a channel that nothing refers to, and lose its message. */
let channel: MessageChannel | undefined;
/** The end that heard last, so that the two take turns. */
let sender: MessagePort | undefined;
const paused: (() => void)[] = [];

/** Browsers slow the timers of a hidden page to one a second, and the pane is often closed. Messages they do not. */
function letOthersRun(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve);
    const { port1, port2 } = (channel ??= new MessageChannel());
    port1.onmessage = port2.onmessage = ({ target }) => {
      // Node drains one port's messages before it runs a timer, and does not exit while a port listens.
      sender = target as MessagePort;
      paused.shift()!();
      if (paused.length === 0) port1.onmessage = port2.onmessage = null;
    };
    paused.push(resolve);
    (sender ?? port1).postMessage(null);
  });
}

export class Scheduler {
  private readonly activities = new Map<number, Activity>();
  private readonly listeners = new Set<(activities: Activity[]) => void>();
  private lastId = 0;
  /** Shared by all tasks, so that a thousand small formulas cannot block the thread either. */
  private busyMs = 0;

  watch(listener: (activities: Activity[]) => void): () => void {
    this.listeners.add(listener);
    if (this.activities.size > 0) listener([...this.activities.values()]);
    return () => void this.listeners.delete(listener);
  }

  async run<Result>(label: string, task: Task<Result>, cancel?: Cancel): Promise<Result> {
    const activity = { id: ++this.lastId, label, done: 0 };
    try {
      for (let ownMs = 0; ;) {
        if (this.busyMs >= SLICE_MS) {
          await letOthersRun();
          this.busyMs = 0;
        }
        if (cancel?.aborted) throw cancelled();
        const start = now();
        let step = task.next();
        while (!step.done && this.busyMs + Math.abs(now() - start) < SLICE_MS) step = task.next();
        const spent = Math.abs(now() - start);
        this.busyMs += spent;
        if (step.done) return step.value;
        activity.done = Math.max(activity.done, step.value || 0);
        if ((ownMs += spent) < SLICE_MS) continue;
        this.activities.set(activity.id, { ...activity });
        this.announce();
      }
    } finally {
      if (this.activities.delete(activity.id)) this.announce();
    }
  }

  /** Shows work that runs elsewhere as an activity, from its first report of progress. */
  async track<Result>(
    label: string,
    work: (progress: (done: number) => void) => Promise<Result>,
  ): Promise<Result> {
    const id = ++this.lastId;
    let running = true;
    try {
      return await work((done) => {
        if (!running) return;
        this.activities.set(id, { id, label, done: Math.max(done, this.activities.get(id)?.done ?? 0) });
        this.announce();
      });
    } finally {
      running = false;
      if (this.activities.delete(id)) this.announce();
    }
  }

  private announce(): void {
    for (const listener of this.listeners) listener([...this.activities.values()]);
  }
}
