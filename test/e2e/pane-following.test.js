const { usePlayground } = require("../support/browser");
const { eventually, paneOf } = require("../support/pane");

const open = usePlayground();

const TABLE = [
  ["Name", "Early", "Late", "Night"],
  ["Ana", 4, 2, null],
  ["Ben", 3, null, 7],
  ["Cho", 0, 1, 5],
];

async function openTable(formula) {
  const sheet = await open();
  await sheet.addSheet("Bob's team");
  await sheet.set("A1", TABLE);
  await sheet.set("F1", formula);
  await sheet.select("F1");
  return { sheet, pane: paneOf(sheet) };
}

const insertRows = (sheet, before, count) =>
  sheet.page.evaluate(
    ([before, count]) =>
      void window.playground.spreadsheet.workbook.getActiveSheet().insertRowsBefore(before, count),
    [before, count],
  );

test.each([
  ["null", false],
  ["0", true],
])("follows a typed formula and its edits, with blanks sent as %s", async (_, asZero) => {
  const sheet = await open();
  const pane = paneOf(sheet);
  await sheet.sendBlanksAsZero(asZero);
  await sheet.addSheet("Mine");
  await pane.shows("Who should do what?");
  await sheet.set("A1", TABLE);
  await sheet.type("F1", "=ASSIGN.SOLVE(A1:D4)");
  await pane.showsTotal(9);
  expect(await pane.rows("Pairs")).toEqual([
    ["Ana", "Late", "2"],
    ["Ben", "Night", "7"],
    ["Cho", "Early", "0"],
  ]);

  await sheet.type("D3", "9");
  await pane.showsTotal(10);
  await sheet.clear("C2");
  await pane.showsTotal(14);
  expect(await pane.rows("Pairs")).toEqual(
    (await sheet.spill("F1")).slice(1, -1).map((row) => row.map(String)),
  );
  expect(await pane.text()).not.toMatch("older result");
});

test("still follows after the workbook is reopened, and after rows are inserted", async () => {
  const { sheet, pane } = await openTable("=ASSIGN.SOLVE(A1:D4)");
  await sheet.select("H4");
  await sheet.restartAddIn();
  await pane.showsTotal(9);

  await sheet.select("B2");
  await insertRows(sheet, 0, 2);
  await pane.shows("F3 =ASSIGN.SOLVE(A3:D6)");
  await sheet.set("B6", 6);
  await pane.showsTotal(10);

  await sheet.select("B6");
  await sheet.set("F3", null);
  await pane.shows("Preview of A3:D6");
});

test("reads the arguments of any ASSIGN formula from its text", async () => {
  const { sheet, pane } = await openTable("max");
  await sheet.page.evaluate(() => {
    window.playground.spreadsheet.workbook.insertDefinedName("Shifts", "'Bob''s team'!$A$1:$D$4");
  });
  await sheet.addSheet("Results");
  const costs = "'Bob''s team'!$A$1:$D$4";
  const formulas = [
    [`=ASSIGN.TOTAL(${costs},'Bob''s team'!F1)`, 12],
    ["=ASSIGN.GRID(Shifts)", 9],
    ["=ASSIGN.POTENTIALS({1,5;2,9})", 7],
    [`=ASSIGN.ALTERNATIVES(${costs},2,"max")`, 12],
    [`=ASSIGN.EXPLAIN(${costs},,,2)`, 5],
    [`=1+ASSIGN.TOTAL(${costs})`, 9],
    [`=ASSIGN.WHATIF(${costs},"max")`, 12],
    ["=ASSIGN.SOLVE('Bob''s team'!A:D)", 9],
  ];
  for (const [index, [formula]] of formulas.entries()) await sheet.set(`A${1 + 10 * index}`, formula);
  await sheet.restartAddIn();
  for (const [index, [, total]] of formulas.entries()) {
    await sheet.select(`A${1 + 10 * index}`);
    await pane.shows(`A${1 + 10 * index} =`);
    await pane.showsTotal(total);
    expect(await pane.byRole("alert").count()).toBe(0);
  }
});

test("takes a computed argument from the last call, and asks to recalculate if there is none", async () => {
  const { sheet, pane } = await openTable('=ASSIGN.SOLVE(IF(B2:D4="","",B2:D4*2))');
  await pane.showsTotal(18);
  await sheet.set("D3", 9);
  await pane.showsTotal(20);

  await sheet.restartAddIn();
  await pane.shows("Recalculate to see this plan");
  expect(await pane.byRole("tab").count()).toBe(0);
  await pane.press("Recalculate");
  await pane.showsTotal(20);
});

test("never shows a last call that the cell's result does not bear out", async () => {
  const { sheet, pane } = await openTable("=ASSIGN.SOLVE(B2:C2*2)");
  await pane.showsTotal(4);
  await pane.frame.evaluate(() => {
    const request = { costs: { cells: [[77]] } };
    window.assignEngine.remember({ name: "SOLVE", address: "'Bob''s team'!F1", request });
  });
  await sheet.set("A9", "an edit that does not run the formula");
  await pane.shows("Recalculate to see this plan");

  await sheet.set("F1", "=1+ASSIGN.TOTAL(B2:C2*2)");
  await pane.shows("=1+ASSIGN.TOTAL(B2:C2*2) Help Recalculate to see this plan");
  await pane.press("Recalculate");
  await pane.showsTotal(4);

  await sheet.set("F1", "=ASSIGN.TOTAL(B2:C2*2)-ASSIGN.TOTAL(B2:C2*3)");
  await pane.shows("The pane cannot follow this formula");
});

test("warns when the sheet's result is behind its cells, or blocked", async () => {
  const { sheet, pane } = await openTable("=ASSIGN.SOLVE(A1:D4)");
  await sheet.set("G3", "in the way");
  await pane.shows(/The cell shows #SPILL!.*Clear or move G3/);
  await sheet.set("G3", null);
  await pane.shows(/^(?!.*#SPILL).*Lowest total/);

  // A change that raises no calculation, as under manual calculation.
  await sheet.page.evaluate(() => {
    window.playground.spreadsheet.workbook.getActiveSheet().getSheet().getCellMatrix().getValue(2, 3).v = 9;
  });
  await sheet.restartAddIn();
  await pane.shows("The sheet shows an older result");
  await pane.showsTotal(10);
  await pane.press("Recalculate");
  await eventually(async () => expect(await pane.text()).not.toMatch("older result"));
  expect((await sheet.spill("F1")).at(-1).at(-1)).toBe(10);
});

test("shows an error in full, and the plan again once it is mended", async () => {
  const { sheet, pane } = await openTable("=ASSIGN.SOLVE(A1:D4)");
  await sheet.set("C2", "<b>soon</b>");
  await pane.shows(/Something needs mending.*C2.*<b>soon<\/b>/);
  expect(await pane.byRole("tab").allInnerTexts()).toEqual(["Plan", "Rules"]);
  await sheet.set("C2", 2);
  await pane.showsTotal(9);

  await sheet.set("F1", "=ASSIGN.SOLVE(A1:D4,,,3,,,3)");
  await pane.shows("No plan was found");
  await sheet.set("F1", "=ASSIGN.ALTERNATIVES(A1:D4,0)");
  await pane.shows(/Something needs mending.*1,000/);
  await sheet.select("A1:ZZ9000");
  await pane.shows(/Something needs mending.*5,000,000/);
});

test("gives dates as the sheet formats them, in the pane and in written values", async () => {
  const { sheet, pane } = await openTable("=ASSIGN.SOLVE(A1:D4)");
  await sheet.page.evaluate(() => {
    window.playground.spreadsheet.workbook.getActiveSheet().getRange("B1:D1").setNumberFormat("dd/mm");
  });
  await sheet.set("B1", [[46023, 46024, 46025]]);
  await pane.shows("Person Thu 1 Fri 2 Sat 3");
  await pane.unfold("As a list");
  await pane.shows("Ana 02/01 2 Ben 03/01 7 Cho 01/01 0");
  await pane.press("Write as values");
  await pane.shows("The plan is on the new sheet");
  const shown = await sheet.page.evaluate(() =>
    window.playground.spreadsheet.sheetNamed("Plan").getRange("B2").getDisplayValue(),
  );
  expect([await sheet.read("Plan!B2"), shown]).toEqual([[[46024]], "02/01"]);
});
