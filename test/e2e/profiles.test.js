/** The main job under each kind of Excel that the playground plays, and each kind's own faults. */
const { PROFILES } = require("../../src/playground/profiles");
const { startBrowser } = require("../support/browser");
const { paneOf } = require("../support/pane");

const HEADINGS = ["Worker", "Job", "Cost"];
const total = (cost) => ["Total", "", cost];
let browser, sheet, pane;
let sheets = 0;

async function start(profile) {
  await sheet.addSheet(`Bob's team ${++sheets}`);
  await sheet.play(profile);
  await sheet.set("A1", [
    ["Name", "Early", "Late"],
    ["Ana", null, 5],
    ["Ben", 4, 0],
  ]);
}
const batches = () => sheet.page.evaluate(() => window.playground.batches);
const showPlan = () => sheet.page.getByRole("button", { name: "Show plan" }).click();

beforeAll(async () => {
  browser = await startBrowser();
  sheet = await browser.open();
  pane = paneOf(sheet);
  // Every formula runs again for each kind, so the samples go.
  await sheet.addSheet("Empty");
  await sheet.page.evaluate(() => {
    const { workbook } = window.playground.spreadsheet;
    for (const sample of workbook.getSheets().slice(0, -1)) workbook.deleteSheet(sample);
  });
});
afterEach(() => expect(sheet.problems.splice(0)).toEqual([]));
afterAll(() => browser?.close());

test.each(Object.keys(PROFILES))(
  "%s: a typed formula spills, follows edits, and has its potentials",
  async (profile) => {
    await start(profile);
    await sheet.type("E1", "=ASSIGN.SOLVE(A1:C3)");
    expect(await sheet.spill("E1")).toEqual([HEADINGS, ["Ana", "Late", 5], ["Ben", "Early", 4], total(9)]);
    await sheet.type("B2", "0");
    expect(await sheet.spill("E1")).toEqual([HEADINGS, ["Ana", "Early", 0], ["Ben", "Late", 0], total(0)]);

    await sheet.select("F2");
    if (PROFILES[profile].paneClosed) await showPlan();
    await pane.showsTotal(0);
    await sheet.clear("B2");
    expect(await sheet.read("G4")).toEqual([[9]]);
    await pane.showsTotal(9);

    await sheet.set("A6", "=ASSIGN.POTENTIALS(A1:C3)");
    const potentials = (await sheet.spill("A6")).slice(1).map((row) => row.slice(1));
    expect(potentials.reduce((sum, [, value]) => sum + value, 0)).toBe(9);
    await pane.open("Potentials");
    await pane.shows("so no plan of this size costs less");
    const listed = [...(await pane.rows("Worker potentials")), ...(await pane.rows("Job potentials"))];
    expect(listed.map(([name, , value]) => [name, parseFloat(value.replace("−", "-"))])).toEqual(potentials);
  },
);

test("behind a closed pane the add-in asks nothing of Excel, and the planner's undo survives", async () => {
  await start("closed");
  await sheet.type("E1", "=ASSIGN.SOLVE(A1:C3)");
  await sheet.type("C2", "7");
  const before = await batches();
  await sheet.restartAddIn();
  await sheet.select("A1:C3");
  await sheet.type("A9", "mine");
  for (let step = 0; step < 2; step++)
    await sheet.page.evaluate(() => window.playground.spreadsheet.api.undo());
  await sheet.settled();
  expect([await sheet.read("G4"), await batches()]).toEqual([[[9]], before]);
});

test.each(["older", "purchased"])("%s: the pane names a cell that holds an ASSIGN error", async (profile) => {
  await start(profile);
  await sheet.set("B3", '=ASSIGN.TOTAL({1,2},"nonsense")');
  await sheet.set("E1", "=ASSIGN.SOLVE(A1:C3)");
  await sheet.select("E1");
  await pane.shows(/B3 holds the error #VALUE!/);
});

test("older: a name's constants, spelled in the user's language, are not misread", async () => {
  await start("older");
  await sheet.page.evaluate(() => {
    window.playground.spreadsheet.workbook.insertDefinedName("Halves", "={1.5;2.5}");
  });
  await sheet.set("E1", "=ASSIGN.SOLVE(Halves)");
  await sheet.select("E1");
  await pane.showsTotal(1.5);
  expect(await pane.text()).not.toMatch("older result");
});

test("web: a result over 5 MB is refused with the reason, where it would stay busy", async () => {
  await start("web");
  await sheet.set(
    "A11",
    Array.from({ length: 9 }, (_, row) => [`${"Name ".repeat(4000)}${row}`, 1, 2, 3, 4]),
  );
  await sheet.set("E1", '=ASSIGN.ALTERNATIVES(A11:E19,100,"worker names")');
  expect(await sheet.spill("E1")).toEqual([["#VALUE!"]]);
  await sheet.click("E1");
  expect(await sheet.errorMessage()).toMatch("over the 5 MB");
});
