/** Answers requests with a folder's files, compressed. A browser keeps each, and asks whether it has changed. */
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import path from "node:path";
import { promisify } from "node:util";
import zlib from "node:zlib";

/** Those that gain by compression. */
const PLAIN_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".xml": "application/xml",
};
const PACKED_TYPES: Record<string, string> = {
  ".png": "image/png",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/** The best first. A higher quality would take longer than it saves on one computer. */
const ENCODINGS: Record<string, (content: Buffer) => Promise<Buffer>> = {
  br: (content) =>
    promisify(zlib.brotliCompress)(content, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 3 } }),
  gzip: (content) => promisify(zlib.gzip)(content),
};

/** Office will not show a ribbon icon that it is told to check each time. */
const ICONS = /^\/assets\/.*\.png$/;

export function sendFiles(folder: string, headers: Record<string, string> = {}): RequestListener {
  const compressed = new Map<string, { version: string; body: Promise<Buffer> }>();

  async function send(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== "GET" && request.method !== "HEAD") return void response.writeHead(405).end();
    const name = fileNameIn(request.url!);
    const content = await readFile(path.join(folder, name));
    // By content, since two builds of a file can have the same size and date.
    const version = `W/"${createHash("sha1").update(content).digest("base64url")}"`;
    const caching = ICONS.test(name) ? "max-age=3600" : "no-cache";
    const common = { ...headers, ETag: version, "Cache-Control": caching, Vary: "Accept-Encoding" };
    if (request.headers["if-none-match"] === version) return void response.writeHead(304, common).end();

    const extension = path.extname(name);
    const accepted = String(request.headers["accept-encoding"]).split(/\s*,\s*/);
    const encoding = PLAIN_TYPES[extension] && Object.keys(ENCODINGS).find((one) => accepted.includes(one));
    const key = `${encoding} ${name}`;
    if (encoding && compressed.get(key)?.version !== version)
      compressed.set(key, { version, body: ENCODINGS[encoding](content) });
    const body = encoding ? await compressed.get(key)!.body : content;
    response.writeHead(200, {
      ...common,
      "Content-Type": PLAIN_TYPES[extension] ?? PACKED_TYPES[extension] ?? "application/octet-stream",
      "Content-Length": body.length,
      ...(encoding && { "Content-Encoding": encoding }),
    });
    response.end(body);
  }

  return (request, response) => void send(request, response).catch(() => response.writeHead(404).end());
}

/** From "/", and so never above the folder. */
function fileNameIn(url: string): string {
  const name = path.posix.join("/", decodeURIComponent(url.split("?")[0]).replaceAll("\\", "/"));
  return name.endsWith("/") ? `${name}index.html` : name;
}
