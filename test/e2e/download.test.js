const { read, utils } = require("@e965/xlsx");
const { usePlayground } = require("../support/browser");
const { download } = require("../support/download");
const { paneOf } = require("../support/pane");
const { workbookFile } = require("../support/workbook");

const open = usePlayground();

/** What Univer shows of every sheet, asked of Univer itself and not of the code that saves it. */
function everything({ page }) {
  return page.evaluate(() => {
    const { workbook } = window.playground.spreadsheet;
    const sheets = workbook.getSheets().map((sheet) => {
      const range = sheet.getRange("A1:T30");
      return {
        name: sheet.getSheetName(),
        shown: range.getDisplayValues(),
        formulas: range.getFormulas(),
        fills: range.getBackgrounds().flat().join().toUpperCase(),
        widths: Array.from({ length: 20 }, (_, column) => sheet.getColumnWidth(column)),
        merged: sheet.getMergedRanges().map((one) => one.getA1Notation()),
        frozen: sheet.getFrozenRows(),
        rules: sheet
          .getConditionalFormattingRules()
          .map(({ ranges: [{ startRow, endColumn }], rule }) => [
            startRow,
            endColumn,
            rule.value,
            rule.style,
          ]),
      };
    });
    return { sheets, active: workbook.getActiveSheet().getSheetName() };
  });
}

test("a planner's work is downloaded with live formulas, and opens again whole", async () => {
  const sheet = await open();
  const pane = paneOf(sheet);
  await sheet.select("Rota!H5");
  await pane.press(/^Highlight/);
  await pane.byRole("button", "Remove highlight").waitFor();

  await sheet.addSheet("Bob's team");
  await sheet.page.evaluate(() => {
    window.playground.spreadsheet.workbook.insertDefinedName("Costs", "'Bob''s team'!$A$2:$C$4");
  });
  await sheet.set("A1", [
    ["Week 1", null, null, null, "=ASSIGN.SOLVE(Costs)"],
    ["Name", "Früh", "'=1+1", null, null],
    ["Zoë", 0.25, null, null, null],
    ["'007", "=B3*2", 0, null, null],
    [null, null, null, null, null],
    ["=XLOOKUP(B2,F2:F3,E2:E3)", true, "=LET(x,Rota!B6,x+1)", "=IF(RAND()<2,1/0)", "=SEQUENCE(2)"],
  ]);
  await sheet.page.evaluate(() => {
    const { workbook } = window.playground.spreadsheet;
    const team = workbook.getActiveSheet();
    team.getRange("A1:C1").merge().setBackground("#FFEEDD");
    team.getRange("B3:C4").setNumberFormat("h:mm");
    team.setColumnWidth(1, 150).setFrozenRows(2);
  });
  // Its result will differ on opening, and it must stay a formula all the same.
  await sheet.set("V1", "=RAND()");
  expect(await sheet.read("A6")).toEqual([["Zoë"]]);
  const before = await everything(sheet);
  expect(before.sheets.flatMap(({ rules }) => rules)).toHaveLength(1);

  const file = await download(sheet);
  const saved = read(file.buffer, { xlfn: true }).Sheets["Bob's team"];
  expect(saved.E1).toMatchObject({ f: "_xldudf_ASSIGN_SOLVE(Costs)", F: "E1:G4", D: true });
  expect(utils.sheet_to_json(saved, { header: 1, range: "E1:G4" })).toEqual(await sheet.spill("E1"));

  // Nothing is lost now, so the playground asks no question.
  expect(await sheet.openFile(file)).toBe("Opened assign-playground.xlsx.");
  expect(await everything(sheet)).toEqual(before);
  await sheet.type("B3", "0.125");
  expect(await sheet.read("G4")).toEqual([[0.125]]);
  await sheet.select("Rota!H5");
  await paneOf(sheet).byRole("button", "Remove highlight").waitFor();
});

test("a merged heading reaches a formula as Excel sends it: in its first cell, and blank in the rest", async () => {
  const rows = [
    [null, "Mon", null, "Tue", null],
    ["Name", "Early", "Late", "Early", "Late"],
    ["Ana", 1, 2, 3, 4],
  ];
  const merge = (book) => (book.Sheets.Week["!merges"] = ["B1:C1", "D1:E1"].map(utils.decode_range));
  const sheet = await open();
  await sheet.openFile({ name: "week.xlsx", buffer: workbookFile({ Week: rows }, merge) });
  await sheet.page.evaluate(() => {
    const { calls } = window.playground.spreadsheet;
    const ask = calls.ask.bind(calls);
    calls.ask = (caller, call) => ((window.sent = call.args[0]), ask(caller, call));
  });
  await sheet.set("G1", "=ASSIGN.TOTAL(A1:E3)");
  expect(await sheet.page.evaluate(() => window.sent)).toEqual(rows);
});
