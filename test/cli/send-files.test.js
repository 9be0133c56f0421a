const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { buffer } = require("node:stream/consumers");
const zlib = require("node:zlib");
const { sendFiles } = require("../../src/cli/send-files");
const { useScratchFolder } = require("../support/command");

const scratch = useScratchFolder();
const folder = path.join(scratch, "site");
const server = http.createServer(sendFiles(folder));
beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => server.close());

/** Always with one date, as in a tarball. */
function write(name, text) {
  const file = path.join(folder, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  fs.utimesSync(file, 0, 0);
}

async function get(path, headers) {
  const { port } = server.address();
  const [response] = await once(
    http.get({ host: "127.0.0.1", port, path, headers, agent: false }),
    "response",
  );
  return { status: response.statusCode, ...response.headers, body: await buffer(response) };
}

test.each([
  ["gzip, deflate, br", "br", zlib.brotliDecompressSync],
  ["gzip, br;q=0", "gzip", zlib.gunzipSync],
  ["identity", undefined, (body) => body],
])("a browser that accepts %s gets %s", async (accepted, encoding, decode) => {
  write("a.wasm", "a".repeat(1000));
  const answer = await get("/a.wasm?v=1", { "Accept-Encoding": accepted });
  expect([answer["content-type"], answer["content-encoding"]]).toEqual(["application/wasm", encoding]);
  expect(decode(answer.body).toString()).toBe("a".repeat(1000));
});

test("a kept file is not sent again until it changes, be it to one of the same size and date", async () => {
  write("index.html", "old");
  const first = await get("/", { "Accept-Encoding": "gzip" });
  const again = () => get("/", { "Accept-Encoding": "gzip", "If-None-Match": first.etag });
  expect(first["cache-control"]).toBe("no-cache");
  expect((await again()).status).toBe(304);
  write("index.html", "new");
  expect(zlib.gunzipSync((await again()).body).toString()).toBe("new");
});

test("Office may keep the ribbon's icons", async () => {
  write("assets/icon-16.png", "");
  expect((await get("/assets/icon-16.png"))["cache-control"]).toMatch(/^max-age=\d+$/);
});

test.each(["/missing.js", "/assets", "/%", "/../beside.txt", "/%2e%2e/beside.txt", "/..%5cbeside.txt"])(
  "%s is not found",
  async (path) => {
    write("../beside.txt", "no part of the site");
    expect((await get(path)).status).toBe(404);
  },
);
