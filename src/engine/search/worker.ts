/** The entry of search-worker.js. It answers one question at a time, and is ended from outside to cancel one. */
import loadHighs from "highs";
import { answer, type Question } from "../../core/rules/search/questions";
import { HighsOptimiser } from "./highs";
import type { Reply } from "./threads";

/** Often enough to show movement, and for a hidden page, whose timers are slow, to notice a cancel. */
const REPORT_EVERY_MS = 100;

const reply = (message: Reply): void => self.postMessage(message);

const loading = loadHighs({ locateFile: (file) => new URL(file, self.location.href).href }).then(
  (highs) => new HighsOptimiser(highs),
  () => undefined,
);

self.onmessage = async ({ data }: MessageEvent<Question>) => {
  const optimiser = await loading;
  if (!optimiser) return reply({ failure: "load" });
  let reported = Date.now();
  const progress = (done: number): void => {
    if (Math.abs(Date.now() - reported) < REPORT_EVERY_MS) return;
    reported = Date.now();
    reply({ done });
  };
  try {
    reply({ answer: answer(data, optimiser, progress) });
  } catch (error) {
    reply({ failure: "search", reason: String(error) });
  }
};
