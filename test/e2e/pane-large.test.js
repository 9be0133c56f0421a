const { usePlayground } = require("../support/browser");
const { table } = require("../support/families");
const { eventually, paneOf } = require("../support/pane");

const open = usePlayground();
const SLOW_MS = 240_000;

async function preview(rows, address) {
  const sheet = await open();
  await sheet.addSheet("Large");
  await sheet.set("A1", rows);
  await sheet.select(address);
  const pane = paneOf(sheet);
  await pane.shows(/This is a large table.* cells may take a while/);
  await pane.press("Preview it");
  return { sheet, pane };
}

const elementCount = (pane) => pane.frame.locator("#root *").count();

test(
  "1,000 by 1,000 opens every view, drawing only what is in sight",
  async () => {
    // The diagonal is the only plan at 1 a pair.
    const costs = table(1000, 1000, (row, column) =>
      row === column ? 1 : 2 + ((row * 31 + column * 17) % 97),
    );
    const { pane } = await preview(costs, "A1:ALL1000");
    await pane.showsTotal("1,000");
    await pane.byRole("table", "Pairs").evaluate((box) => box.scrollTo(0, box.scrollHeight));
    await eventually(async () =>
      expect((await pane.rows("Pairs")).at(-1)).toEqual(["worker 1000", "job 1000", "1"]),
    );
    expect(await elementCount(pane)).toBeLessThan(500);
    await pane.press("Find the runner-ups");
    await pane.byRole("button", /^\+/).first().waitFor();

    await pane.open("Potentials");
    await pane.shows("= 1,000 No pair costs less");
    expect(await elementCount(pane)).toBeLessThan(700);
    expect(await pane.violations()).toEqual([]);

    await pane.open("What if");
    await pane.byRole("application").press("Control+End");
    await pane.says("Answer", "What if worker 1000 could not take job 1000? +");
    await pane.open("Steps");
    await pane.shows("This table has 1,000 workers and 1,000 jobs.");
  },
  SLOW_MS,
);

test(
  "a list of 50,000 workers can be scrolled and questioned",
  async () => {
    const line = (row) => [`W${row >> 1}`, `J${((row >> 1) + (row % 2) * 7) % 50_000}`, 1 + (row % 2)];
    const { pane } = await preview(
      Array.from({ length: 100_000 }, (_, row) => line(row)),
      "A1:C100000",
    );
    await pane.showsTotal("50,000");
    await pane.open("Potentials");
    await pane.shows("= 50,000 No pair costs less");

    await pane.open("What if");
    for (const key of ["Control+End", "Enter"]) await pane.byRole("application").press(key);
    await pane.says("Answer", "What if W49999 could not take J49999? +50,000");
    expect(await elementCount(pane)).toBeLessThan(500);
  },
  SLOW_MS,
);

test(
  "answers clicks during long work, shows its progress, and drops a call that is superseded",
  async () => {
    const sheet = await open();
    const pane = paneOf(sheet);
    await sheet.addSheet("Large");
    await sheet.set(
      "A1",
      table(300, 300, (row, column) => (row + 1) * (column + 1)),
    );
    await sheet.set("A400", "=ASSIGN.ALTERNATIVES(A1:KN300,1000)", { wait: false });
    await sheet.select("Rota!H5");
    await pane.byRole("progressbar", "Ranking plans").waitFor();

    await pane.open("Steps");
    await pane.press("Next step");
    await pane.says("This step", "Reduce the rows");
    expect(await sheet.read("Large!A400")).toEqual([["#BUSY!"]]);

    await sheet.set("Large!A400", "=ASSIGN.TOTAL(A1:B2)");
    await pane.byRole("progressbar").waitFor({ state: "detached" });
    expect(await sheet.spill("Large!A400")).toEqual([[4]]);
  },
  SLOW_MS,
);

test("drops a load that a newer selection has overtaken", async () => {
  const sheet = await open();
  const pane = paneOf(sheet);
  await pane.shows("H5 =");
  await pane.frame.evaluate(() => {
    const { solve } = window.assignEngine;
    // Holds back the next solve, and lets it finish even if it has been cancelled.
    window.assignEngine.solve = async function (request, cancel) {
      this.solve = solve;
      const report = await this.solve(request);
      await new Promise((release) => (window.held = { cancel, release }));
      return report;
    };
  });
  await sheet.select("Transport!H5");
  await pane.frame.waitForFunction(() => window.held);
  expect(await pane.byRole("status", "Total").count()).toBe(0);
  await sheet.select("'Medley relay'!G5");
  await pane.shows("G5 =");
  expect(await pane.frame.evaluate(() => (window.held.release(), window.held.cancel.aborted))).toBe(true);
  await pane.open("Potentials");
  await pane.shows(/G5 =.*Backstroke/);
});
