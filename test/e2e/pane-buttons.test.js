const { usePlayground } = require("../support/browser");
const { eventually, paneOf } = require("../support/pane");

const open = usePlayground();

const AWKWARD = [
  ["Name", "Early", "E*", "'007"],
  ["'=1+1", 4, 2, null],
  ["B?n", 3, null, 7],
  ["Ben", 0, 1, 5],
];

async function openSheet(rows) {
  const sheet = await open();
  await sheet.addSheet("Mine");
  await sheet.set("A1", rows);
  return { sheet, pane: paneOf(sheet) };
}

/** The cells of the active sheet's corner that the highlight paints. */
function painted(sheet) {
  return sheet.page.evaluate(() => {
    const cells = window.playground.spreadsheet.workbook.getActiveSheet().getSheet();
    const rows = Array.from({ length: 16 }, (_, row) => row);
    return rows.flatMap((row) =>
      [..."ABCDE"].flatMap((letter, column) =>
        cells.getCell(row, column)?.s?.bg?.rgb === "#C6EFCE" ? [letter + (row + 1)] : [],
      ),
    );
  });
}

const expectPainted = (sheet, cells) =>
  eventually(async () => expect((await painted(sheet)).join(" ")).toBe(cells));

async function highlight(sheet, cell, formula) {
  const pane = paneOf(sheet);
  await sheet.set(cell, formula);
  await sheet.select(cell);
  await pane.shows(formula);
  await pane.press("Highlight cells");
}

test("previews a table without writing, then inserts the formula clear of other cells", async () => {
  const { sheet, pane } = await openSheet(AWKWARD);
  await sheet.set("G5", '=""');
  await sheet.set("I1", '={"";"";1}');
  const before = await sheet.read("A1:Z9");
  await sheet.select("A1:D4");
  await pane.showsTotal(9);
  await pane.byRole("combobox", "Aim").selectOption("max");
  await pane.showsTotal(12);
  expect(await sheet.read("A1:Z9")).toEqual(before);

  await pane.byRole("button", "Apply to sheet").dblclick();
  await pane.shows('K1 =ASSIGN.SOLVE(A1:D4,"max")');
  await sheet.settled();
  expect((await sheet.spill("K1")).at(-1).at(-1)).toBe(12);
  expect(await sheet.read("A1:J9")).toEqual(before.map((row) => row.slice(0, 10)));
  expect(await sheet.read("N1:Z9")).toEqual(before.map((row) => row.slice(13)));
});

test("writes the plan as values on a new sheet each time, with names as text", async () => {
  const { sheet, pane } = await openSheet(AWKWARD);
  for (const name of ["Plan", "Plan 2"]) {
    await sheet.select("Mine!A1:D4");
    await pane.showsTotal(9);
    await pane.press("Write as values");
    await pane.shows(`“${name}”`);
    expect(await sheet.read(`'${name}'!A1:C5`)).toEqual([
      ["Worker", "Job", "Cost"],
      ["=1+1", "E*", 2],
      ["B?n", "007", 7],
      ["Ben", "Early", 0],
      ["Total", null, 9],
    ]);
    expect(await sheet.formula(`'${name}'!A2`)).toBeUndefined();
  }
  await pane.press("Dismiss");
  expect(await pane.text()).not.toMatch("Plan 2");
});

test("writes nothing while a cell is being edited, since the edit may change the plan", async () => {
  const sheet = await open();
  const pane = paneOf(sheet);
  await pane.showsTotal(14);
  await sheet.click("B6");
  await sheet.page.keyboard.type("9");
  await sheet.page.waitForFunction(() => window.playground.spreadsheet.workbook.isCellEditing());
  await pane.byRole("button", "Write as values").dispatchEvent("click");
  await eventually(async () => expect(await pane.text()).toMatch("Finish editing the cell"));
  expect(await sheet.page.evaluate(() => Boolean(window.playground.spreadsheet.sheetNamed("Plan")))).toBe(
    false,
  );
});

test("inserts an example on a new sheet and shows its plan", async () => {
  const { sheet, pane } = await openSheet([["mine"]]);
  await pane.press("Insert an example");
  await pane.shows("G1 =ASSIGN.SOLVE(A1:E5)");
  await sheet.settled();
  await pane.showsTotal((await sheet.spill("'Assign example'!G1")).at(-1).at(-1));
  expect(await sheet.read("Mine!A1:B1")).toEqual([["mine", null]]);
});

test("a highlight follows the plan, takes names literally, and leaves other rules alone", async () => {
  const { sheet, pane } = await openSheet(AWKWARD);
  const rules = () =>
    sheet.page.evaluate(() =>
      window.playground.spreadsheet.workbook.getActiveSheet().getConditionalFormattingRules(),
    );
  await sheet.page.evaluate(() => {
    const mine = window.playground.spreadsheet.workbook.getActiveSheet();
    const rule = () => mine.getRange("B2:D4").createConditionalFormattingRule();
    mine.addConditionalFormattingRule(rule().whenFormulaSatisfied("=B2>6").setItalic(true).build());
    mine.addConditionalFormattingRule(rule().whenNumberGreaterThan(4).setUnderline(true).build());
  });
  const own = await rules();
  await sheet.set("G8", [["B?n", "Early", 3]]);

  await sheet.set("G12", "=1/0");
  await highlight(sheet, "G1", "=ASSIGN.SOLVE(A1:D4)");
  await expectPainted(sheet, "C2 D3 B4");
  await sheet.set("D3", 9);
  await expectPainted(sheet, "C2 B3 D4");
  await sheet.set("A3", "Ben");
  await expectPainted(sheet, "C2");

  await sheet.restartAddIn();
  await pane.press("Remove highlight");
  await expectPainted(sheet, "");
  expect(await rules()).toEqual(own);

  await pane.press("Highlight cells");
  await pane.shows("Two workers are called Ben");
  expect(await rules()).toEqual(own);
  await sheet.set("A3", "Bea");
  await pane.shows(/^(?!.*Two workers).*Bea/);
});

test("highlights a grid without names, a list and choices", async () => {
  const { sheet, pane } = await openSheet(AWKWARD);
  await highlight(sheet, "G1", "=ASSIGN.SOLVE(B2:D4)");
  await expectPainted(sheet, "C2 D3 B4");
  await highlight(sheet, "K1", '=ASSIGN.SOLVE(B2:D4,"max")');
  await expectPainted(sheet, "B2 D3 C4");
  await highlight(sheet, "O1", "=ROWS(ASSIGN.SOLVE(B2:D4))");
  await pane.shows("A highlight follows the result of a plain ASSIGN.SOLVE formula");

  await sheet.addSheet("List");
  await sheet.set("A1", [
    ["Ana", "Early", 1],
    ["ana", "Late", 2],
    ["Ben", "Early", 1],
  ]);
  await highlight(sheet, "G1", "=ASSIGN.SOLVE(A1:C3)");
  await expectPainted(sheet, "A2 B2 C2 A3 B3 C3");

  await sheet.addSheet("Choices");
  await sheet.set("A1", [
    ["Ana", "Art", "Music"],
    ["Ben", "Art", null],
  ]);
  await sheet.addSheet("Elsewhere");
  await highlight(sheet, "A1", '=ASSIGN.SOLVE(Choices!A1:C2,"choices")');
  await pane.shows("The chosen cells are highlighted");
  await sheet.select("Choices!A1");
  await expectPainted(sheet, "C1 B2");
});
