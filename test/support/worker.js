// A `Worker` for Node, with as much of a browser's as the search uses.
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const threads = require("node:worker_threads");

/**
 * Gives a Worker class that runs search-worker.js from a built folder or, with none, from the source.
 * `globalThis.Worker = workerClass()` is all that a test needs. An idle one does not keep Node running.
 */
function workerClass(folder) {
  return class Worker {
    static started = 0;

    constructor(url) {
      Worker.started++;
      const file = folder && path.join(folder, path.basename(url));
      this.thread = new threads.Worker(__filename, {
        workerData: { isSearchWorker: true, file },
        execArgv: [],
      });
      this.thread.on("message", (data) => this.onmessage?.({ data }));
      this.thread.on("error", (error) => this.onerror?.({ message: error.message }));
      this.thread.unref();
    }

    postMessage(data) {
      this.thread.postMessage(data);
    }

    terminate() {
      void this.thread.terminate();
    }
  };
}

function runAsWorker(file) {
  Object.assign(globalThis, {
    self: globalThis,
    location: pathToFileURL(file ?? require.resolve("highs")),
    postMessage: (data) => threads.parentPort.postMessage(data),
    fetch: async (url) => new Response(await fs.promises.readFile(new URL(url))),
  });
  if (file) require("node:vm").runInThisContext(fs.readFileSync(file, "utf8"), file);
  else require("./source")("engine/search/worker");
  threads.parentPort.on("message", (data) => globalThis.onmessage({ data }));
}

if (threads.workerData?.isSearchWorker) runAsWorker(threads.workerData.file);

module.exports = { workerClass };
