import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { BUILD_URL } from "../cli/build";

/** A `Worker` class that runs a built worker on this thread, with as much of a browser as the search uses. */
export function builtWorker(build: string): unknown {
  const read = (url: string): Buffer => fs.readFileSync(path.join(build, path.posix.basename(url)));
  const fetch = async (url: string): Promise<Response> =>
    new Response(new Uint8Array(read(url)), { headers: { "Content-Type": "application/wasm" } });

  return class {
    onmessage?: (event: { data: unknown }) => void;
    private readonly scope: vm.Context;

    constructor(url: string) {
      this.scope = vm.createContext({
        ...{ console, crypto, fetch, performance, TextDecoder, TextEncoder, URL, WebAssembly },
        WorkerGlobalScope: Object,
        location: new URL(url, BUILD_URL),
        postMessage: (data: unknown) => this.onmessage?.({ data }),
      });
      vm.runInContext(`self = globalThis; ${read(url)}`, this.scope);
    }

    postMessage(data: unknown): void {
      this.scope.onmessage({ data });
    }

    terminate(): void {}
  };
}
