import type { Task } from "../task";

/** Work that needs no pause, where a task is wanted. */
export function* atOnce<Result>(work: () => Result): Task<Result> {
  yield 0;
  return work();
}
