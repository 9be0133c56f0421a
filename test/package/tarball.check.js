/** Run by `npm run test:package`: packs the project, installs it outside the checkout, and uses it there. */
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { loadBundle } = require("../support/bundle");
const { filesIn, useScratchFolder, whileServing } = require("../support/command");

const PACK_AND_INSTALL_MS = 600_000;
const scratch = useScratchFolder();
const installed = path.join(scratch, "node_modules/excel-assign");
const npm = (cwd, ...args) =>
  execFileSync(process.execPath, [process.env.npm_execpath, ...args], { cwd, stdio: "pipe" });

beforeAll(() => {
  npm(path.join(__dirname, "../.."), "pack", "--pack-destination", scratch);
  const [tarball] = fs.readdirSync(scratch);
  fs.writeFileSync(path.join(scratch, "package.json"), "{}");
  npm(scratch, "install", "--offline", `./${tarball}`);
}, PACK_AND_INSTALL_MS);

test("it holds built files only, and brings no other package", () => {
  const others = filesIn(installed).filter((file) => !/^(dist\/|package\.json$|README\.md$)/.test(file));
  expect(others).toEqual([]);
  expect(fs.readdirSync(path.dirname(installed)).filter((name) => !name.startsWith("."))).toEqual([
    "excel-assign",
  ]);
});

test.each([
  ["taskpane", ["react-dom", "@fluentui/react-provider"]],
  ["playground", ["@univerjs/core", "@e965/xlsx", "papaparse"]],
  ["search", ["highs"]],
  ["cli", ["commander", "fflate"]],
])("it has the licences of the libraries in the %s", (part, libraries) => {
  const notices = fs.readFileSync(path.join(installed, `dist/licenses/${part}.txt`), "utf8");
  for (const library of libraries) expect(notices).toMatch(new RegExp(`^${library} \\d`, "m"));
});

test("the search's notice names HiGHS itself as well as its JavaScript wrapper", () => {
  const notices = fs.readFileSync(path.join(installed, "dist/licenses/search.txt"), "utf8");
  for (const holder of ["HiGHS", "highs-js"])
    expect(notices).toMatch(new RegExp(`Copyright .* ${holder}$`, "m"));
});

test("it serves the playground and every file that the page names", () => {
  const command = path.join(installed, require(`${installed}/package.json`).bin["excel-assign"]);
  return whileServing(
    async (url) => {
      const page = await (await fetch(url)).text();
      const files = Array.from(page.matchAll(/ (?:src|href)="([^"]+)"/g), ([, file]) => file);
      expect(files).toContain("playground/playground.js");
      for (const file of [...files, "search-worker.js", "highs.wasm"]) {
        expect([file, (await fetch(url + file, { method: "HEAD" })).status]).toEqual([file, 200]);
      }
    },
    { command },
  );
});

test("it writes a site whose bundle solves", async () => {
  const url = "https://addins.example.com/assign/";
  npm(scratch, "exec", "--offline", "--", "excel-assign", "site", "--url", url, "--out", "site");
  const site = path.join(scratch, "site");
  expect(fs.readFileSync(path.join(site, "manifest.xml"), "utf8")).toContain(`${url}functions.js`);
  const costs = [
    [null, 5],
    [4, 0],
  ];
  expect(await loadBundle(site)("TOTAL", costs)).toEqual([[9]]);
});
