/** The search under rules, on the production bundles of a site that is hosted under a sub-path. */
const fs = require("node:fs");
const path = require("node:path");
const fc = require("fast-check");
const { usePlayground } = require("../support/browser");
const { run, useScratchFolder } = require("../support/command");
const { eventually, paneOf } = require("../support/pane");

const folder = useScratchFolder();
beforeAll(() => {
  expect(run(["site", "--url", "https://addins.example.com/tools/assign/", "--out", folder]).status).toBe(0);
});
// The harness fails a test on any request that fails or leaves this path.
const open = usePlayground({ folder, base: "/tools/assign/" });

/** Ana is the cheapest everywhere, and only the search knows how to keep her off an Early after a Late. */
const WEEK = [
  ["Name", "Mon Early", "Mon Late", "Tue Early", "Tue Late"],
  ["Ana", 2, 0, 0, 3],
  ["Ben", 4, 9, 8, 5],
];
const REST = [
  ["At most", 1, null, "Worker, Day"],
  ["Never after", "Late", "Early", null],
];
/** It costs 15. Of the other rotas, the one for 9 breaks the rest rule, and the next costs 16. */
const RESTED = [
  ["Worker", "Mon", "Tue"],
  ["Ana", "Late", "Late"],
  ["Ben", "Early", "Early"],
];

async function enterWeek(sheet) {
  await sheet.addSheet("Week");
  await sheet.set("A1", WEEK);
  await sheet.set("A5", REST);
  await sheet.type("G1", "=ASSIGN.BYWORKER(A1:E3,A5:D6)");
}

test("a rota is solved by the search, and follows an edit", async () => {
  const sheet = await open();
  await enterWeek(sheet);
  expect(await sheet.spill("G1")).toEqual(RESTED);
  expect(sheet.page.workers().map((worker) => worker.url())).toContain(`${sheet.url}search-worker.js`);

  await sheet.clear("E2");
  expect((await sheet.spill("G1")).slice(1)).toEqual([
    ["Ana", "Early", "Early"],
    ["Ben", "Late", "Late"],
  ]);
});

test("a long search shows progress, holds nothing up, and stops when its formula is cleared", async () => {
  // Seating as many as possible at four tables, with many to be kept apart, is graph colouring.
  const [GUESTS, FEUDS] = [90, 700];
  const numbers = fc.sample(fc.noBias(fc.nat(GUESTS - 2)), { seed: 1, numRuns: 4 * GUESTS + 2 * FEUDS });
  const costs = Array.from({ length: GUESTS }, (_, guest) => [`Guest ${guest}`, ...numbers.splice(0, 4)]);
  const feuds = Array.from({ length: FEUDS }, () => {
    const [one, step] = numbers.splice(0, 2);
    return ["Apart", null, `Guest ${one}, Guest ${(one + 1 + step) % GUESTS}`, null];
  });
  const sheet = await open();
  const pane = paneOf(sheet);
  await sheet.addSheet("Party");
  await sheet.set("A1", [["Name", "Oak", "Ash", "Elm", "Yew"], ...costs]);
  await sheet.set("L1", [["thorough", null, null, null], ["At most", GUESTS, null, "Job"], ...feuds]);
  await sheet.set("G1", `=ASSIGN.TOTAL(A1:E${GUESTS + 1},L1:O${FEUDS + 2})`, { wait: false });
  await sheet.select("G1");
  const progress = pane.byRole("progressbar", /^Searching/);
  await eventually(async () =>
    expect(Number(await progress.getAttribute("aria-valuenow"))).toBeGreaterThan(0),
  );

  await sheet.set("H3", "=ASSIGN.TOTAL({1,2;3,9})", { wait: false });
  await eventually(async () => expect(await sheet.read("H3")).toEqual([[5]]));
  expect(await sheet.read("G1")).toEqual([["#BUSY!"]]);

  const closed = jest.fn();
  for (const worker of sheet.page.workers()) worker.on("close", closed);
  await sheet.clear("G1");
  await eventually(() => expect(closed).toHaveBeenCalled());
  await progress.waitFor({ state: "detached" });

  await enterWeek(sheet);
  expect(await sheet.spill("G1")).toEqual(RESTED);
});

test.each(["highs.wasm", "search-worker.js"])(
  "without %s the formula says so, and works on the next try",
  async (name) => {
    const file = path.join(folder, name);
    fs.renameSync(file, `${file}.away`);
    let sheet;
    try {
      sheet = await open();
      expect((await sheet.spill("Rota!H5")).at(-1)).toEqual(["Total", "", 14]);
      await enterWeek(sheet);
      expect(await sheet.read("G1")).toEqual([["#N/A"]]);
      await sheet.click("G1");
      expect(await sheet.errorMessage()).toMatch(/search files .* could not be loaded.* again/);
    } finally {
      fs.renameSync(`${file}.away`, file);
    }
    await sheet.click("G9");
    await sheet.type("G1", "=ASSIGN.BYWORKER(A1:E3,A5:D6)");
    expect(await sheet.spill("G1")).toEqual(RESTED);
    // The browser and HiGHS's loader both report the missing file.
    sheet.problems = sheet.problems.filter(
      (problem) => !problem.includes(name) && !/wasm|ArrayBuffer/.test(problem),
    );
  },
);
