/** The entry of search-worker.js. It answers one question at a time, and is ended from outside to cancel one. */
import loadHighs, { type Highs, type InitOptions } from "highs";
import { answer, type Question } from "../../core/rules/search/questions";
import { HighsOptimiser } from "./highs";
import type { Reply } from "./threads";

/** Often enough to show movement, and for a hidden page, whose timers are slow, to notice a cancel. */
const REPORT_EVERY_MS = 100;

const reply = (message: Reply): void => self.postMessage(message);

/** Fetched here, so that neither the server's media type nor the loader's guess at its surroundings matters. */
async function load(): Promise<Highs> {
  const response = await fetch(new URL("highs.wasm", self.location.href).href);
  const compiled = await WebAssembly.compile(await response.arrayBuffer());
  return new Promise((resolve, reject) => {
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      receive: (made: WebAssembly.Instance) => void,
    ): void => void WebAssembly.instantiate(compiled, imports).then(receive, reject);
    loadHighs({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
}

const loading = load().then(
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
