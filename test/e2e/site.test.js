const fs = require("node:fs");
const path = require("node:path");
const axe = require("axe-core");
const { unpack } = require("../../src/xlsx/parts");
const { OPTIONS, walkThrough } = require("../pictures/walk");
const { usePlayground } = require("../support/browser");
const { download } = require("../support/download");
const { run, useScratchFolder } = require("../support/command");

const WALK_MS = 180_000;
const folder = useScratchFolder();
beforeAll(() => {
  expect(
    run([
      "site",
      "--url",
      "https://addins.example.com/tools/assign/",
      "--out",
      folder,
      "--installed-by",
      "admin",
    ]).status,
  ).toBe(0);
});
// The harness fails a test on any request that fails or leaves this path.
const open = usePlayground({ folder, base: "/tools/assign/" });

test("a written site solves under a sub-path, with the pane beside the sheet", async () => {
  const sheet = await open();
  await sheet.type("A14", "=ASSIGN.TOTAL({1,2;3,9})");
  expect(await sheet.read("A14")).toEqual([[5]]);

  await sheet.click("H5");
  await sheet.pane.getByText("Fay").first().waitFor();
  expect(await sheet.pane.evaluate(() => innerWidth)).toBeGreaterThanOrEqual(320);
});

test("it opens on a solved week, and a download names the add-in as the site's own workbook does", async () => {
  const sheet = await open({ sheet: "" });
  expect((await sheet.spill("M6"))[0]).toEqual(["Worker", "Mon", "Tue", "Wed", "Thu", "Fri"]);
  const addInOf = (file) => unpack(file)["xl/webextensions/webextension1.xml"];
  const named = addInOf((await download(sheet)).buffer);
  expect(named).toContain('storeType="EXCatalog"');
  expect(named).toBe(addInOf(fs.readFileSync(path.join(folder, "assign-examples.xlsx"))));
});

test(
  "its help's front page can be followed to the letter",
  async () => {
    const sheet = await open(OPTIONS);
    await walkThrough(sheet);
    await sheet.settled();
    expect(await sheet.spill("Sheet1!S1")).toContainEqual(["Dev", "", "Late", "", "Late", ""]);
    const sheets = Object.values(unpack((await download(sheet)).buffer));
    expect(sheets.filter((xml) => xml.includes("fitToPage"))).toEqual([
      expect.stringContaining("Rota by person"),
    ]);
  },
  WALK_MS,
);

test("its help leads to a function's page, the privacy page and the workbook", async () => {
  const { page, url } = await open();
  await page.goto(new URL(await page.getByRole("link", { name: "Help" }).getAttribute("href"), url).href);
  for (const name of ["ASSIGN.BYWORKER", "Privacy", "A week's rota in ten minutes"]) {
    await page.getByRole("navigation").getByRole("link", { name }).click();
    await page.getByRole("heading", { name, level: 1 }).waitFor();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: "Example workbook" }).click();
  expect((await started).suggestedFilename()).toBe("assign-examples.xlsx");
});
