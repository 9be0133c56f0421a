/** The calls behind the pane's buttons. One page serves them all, with a new sheet for each test. */
const { localAddress } = require("../../src/sheet/areas");
const { startBrowser } = require("../support/browser");
const { excelCalls } = require("../support/excel-calls");

const TABLE = [
  ["Name", "Early", "Late"],
  ["Ana", null, 5],
  ["Ben", 4, 0],
];
let browser, sheet, call, at;
let sheets = 0;

async function play(profile) {
  await sheet.play(profile);
  ({ call, at } = await excelCalls(sheet));
}

/** Runs in the page, on Univer's active sheet. */
const onSheet = (work) => sheet.page.evaluate(`(${work})(playground.spreadsheet.workbook.getActiveSheet())`);
const selected = () =>
  sheet.page.evaluate("playground.spreadsheet.address(playground.spreadsheet.selection())");
const sheetNames = () =>
  sheet.page.evaluate("playground.spreadsheet.workbook.getSheets().map((s) => s.getSheetName())");

async function undo() {
  await sheet.page.evaluate("playground.spreadsheet.api.undo()");
  await sheet.settled();
}

beforeAll(async () => {
  browser = await startBrowser();
  sheet = await browser.open();
  ({ call, at } = await excelCalls(sheet));
});
beforeEach(async () => {
  await sheet.addSheet(`Try${"x".repeat(++sheets)}`);
  await sheet.set("A1", TABLE);
});
afterEach(() => expect(sheet.problems.splice(0)).toEqual([]));
afterAll(() => browser?.close());

test("finds the table around a cell, also a blank one, and the ASSIGN formulas", async () => {
  await sheet.set("D4", "note");
  await sheet.set("G1", [["=1+1", "=ASSIGN.TOTAL(A1:C3)", "'=ASSIGN.TOTAL(1)"]]);
  const around = async (cell) => localAddress(await call("tableAround", await at(cell)));
  expect([await around("A1"), await around("B2"), await around("K9")]).toEqual(["A1:D4", "A1:D4", "K9"]);
  const found = await call("findAssignFormulas");
  expect(found.at(-1)).toEqual({ cell: await at("H1"), formula: "=ASSIGN.TOTAL(A1:C3)" });
});

test("finds room clear of values, spills, merged cells and hidden columns, and names what blocks a spill", async () => {
  const room = async () => localAddress(await call("findRoom", await at("A2:C3"), 4, 2));
  expect(await room()).toBe("E2:F5");
  await sheet.set("F5", '=""');
  expect(await room()).toBe("H2:I5");
  await sheet.set("H1", '={"";""}');
  expect(await room()).toBe("J2:K5");
  await onSheet((sheet) => void sheet.getRange("K1:L2").merge());
  expect(await room()).toBe("N2:O5");
  await onSheet((sheet) => void sheet.hideColumns(14, 1));
  expect(await room()).toBe("Q2:R5");
  expect([await call("isFree", await at("L2")), await call("isFree", await at("L3"))]).toEqual([false, true]);

  await sheet.set("J3", "mine");
  await sheet.set("J2", "=1");
  const blockers = await call("spillBlockers", await at("J2"), 4, 3);
  expect(blockers.map(({ kind, region }) => `${kind} ${localAddress(region)}`)).toEqual([
    "merged K1:L2",
    "cell J3",
  ]);
});

test("selects an address on any sheet, and scrolls to it", async () => {
  const home = await at("A1");
  await sheet.addSheet("Bob's");
  await call("selectAddress", "T400", home);
  expect(await selected()).toBe(`${home.sheet}!T400`);
  await sheet.page.waitForFunction(() => {
    const seen = window.playground.spreadsheet.workbook.getActiveSheet().getVisibleRange();
    return seen.startRow <= 399 && seen.endRow >= 399 && seen.endColumn >= 19;
  });
  await call("selectAddress", "'Bob''s'!B2:C3", home);
  expect(await selected()).toBe("'Bob''s'!B2:C3");
  await expect(call("selectAddress", "Gone!A1", home)).rejects.toThrow("no sheet “Gone”");
});

test("writes text, formats and a formula as one undo step", async () => {
  const values = [
    ["=1+1", "A heading that is long"],
    ["007", 0.5],
  ];
  const cell = await at("H1");
  await call("write", {
    blocks: [{ region: await at("E1:F2"), values, formats: [[], [undefined, "0%"]], heading: true }],
    formulas: [
      {
        cell,
        text: "=ASSIGN.SOLVE(A1:C3)",
        result: { rows: 4, columns: 3, formats: [[], [undefined, undefined, "0.00"]] },
      },
    ],
    select: cell,
  });
  await sheet.settled();
  expect(await sheet.read("E1:F2")).toEqual(values);
  expect(await onSheet((sheet) => sheet.getRange("F2:J2").getDisplayValues()[0])).toEqual([
    "50%",
    "",
    "Ana",
    "Late",
    "5.00",
  ]);
  expect(await onSheet((sheet) => sheet.getColumnWidth(5))).toBeGreaterThan(150);
  expect(await selected()).toMatch(/!H1$/);

  await undo();
  expect((await sheet.read("E1:J4")).flat()).toEqual(Array(24).fill(null));
  expect(await onSheet((sheet) => sheet.getColumnWidth(5))).toBeLessThan(100);
  expect(await sheet.read("A1:C3")).toEqual(TABLE);
});

test("rewrites cells and a formula only while they hold what was read, and grows only into empty cells", async () => {
  await sheet.set("E1", [
    ["At most", "=1+1"],
    ["Even", null],
    [null, "mine"],
  ]);
  await sheet.set("H1", "=ASSIGN.TOTAL(A1:C3)");
  const was = [
    ["At most", 2],
    ["Even", null],
  ];
  const values = [
    ["At least", undefined],
    ["", undefined],
    ["Never", undefined],
  ];
  const formula = {
    cell: await at("H1"),
    text: '=ASSIGN.TOTAL(A1:C3,"max")',
    was: "=_xldudf_ASSIGN_TOTAL(A1:C3)",
  };
  const region = await at("E1:F3");
  const write = (block, other) =>
    call("write", { blocks: [{ region, values, was, ...block }], formulas: [{ ...formula, ...other }] });

  await expect(write()).rejects.toThrow(/F3 on “Try.*” is in use, so nothing was written/);
  await sheet.set("F3", null);
  await expect(write({ was: [["At most", 1]] })).rejects.toThrow(/F1 .* has changed/);
  await expect(write({}, { was: "=ASSIGN.TOTAL(A1:C2)" })).rejects.toThrow(/H1 .* has changed/);
  await expect(write({ was: undefined })).rejects.toThrow(/E1 .* is in use/);
  await expect(write({}, { was: undefined })).rejects.toThrow(/H1 .* is in use/);
  expect(await sheet.read("E1:F2")).toEqual(was);

  await write();
  await sheet.settled();
  expect(await sheet.read("E1:F3")).toEqual([
    ["At least", 2],
    [null, null],
    ["Never", null],
  ]);
  expect([await sheet.formula("F1"), await sheet.formula("H1")]).toEqual(["=1+1", formula.text]);
});

test("never writes over a formula that only looks empty", async () => {
  await sheet.set("E1", '=IF(B2,"Never","")');
  const block = { region: await at("E1"), values: [["Always"]], was: [[""]] };
  await expect(call("write", { blocks: [block] })).rejects.toThrow(/E1 .* holds a formula/);
  expect(await sheet.formula("E1")).toBe('=IF(B2,"Never","")');
});

test("a formula's cell takes its result's format, keeps it through a rewrite, and is never text", async () => {
  const cell = await at("E1");
  async function shows(text, was, format) {
    const result = format && { rows: 1, columns: 1, formats: [[format]] };
    await call("write", { formulas: [{ cell, text, was, result }] });
    await sheet.settled();
    return onSheet((sheet) => sheet.getRange("E1").getDisplayValue());
  }
  expect(await shows("=C2", undefined, "0.00")).toBe("5.00");
  expect(await shows("=B3", "=C2")).toBe("4.00");
  expect(await shows("=C3", "=B3", "@")).toBe("0");
});

test("adds a sheet under a free name, with columns that fit, and one undo takes it away", async () => {
  const [before, here] = [await sheetNames(), await selected()];
  const table = [
    ["Worker", "Day"],
    ["Maximiliana Featherstonehaugh", 46391],
  ];
  const add = (activate) =>
    call("addSheet", { name: "Early/Late", table, formats: [[], [undefined, "dddd d mmmm yyyy"]], activate });
  expect((await add(false)).sheet).toBe("Early Late");
  expect(await selected()).toBe(here);
  expect(await add(true)).toEqual(await at("'Early Late 2'!A1:B2"));
  expect(
    await onSheet((sheet) => Math.min(sheet.getColumnWidth(0), sheet.getColumnWidth(1))),
  ).toBeGreaterThan(150);
  await undo();
  expect(await sheetNames()).toEqual([...before, "Early Late"]);
});

test("a new sheet and a write that go together are undone together", async () => {
  const [before, region] = [await sheetNames(), await at("E1")];
  await sheet.pane.evaluate((region) => {
    const { addSheet, changeTogether, write } = window.calls;
    return changeTogether(async () => {
      const { sheet } = await addSheet({ name: "Kept", table: [["a"]], activate: false });
      await write({ blocks: [{ region, values: [[sheet]] }] });
    });
  }, region);
  expect(await sheet.read("E1")).toEqual([["Kept"]]);
  await undo();
  expect([await sheet.read("E1"), await sheetNames()]).toEqual([[[null]], before]);
});

test.each([
  [3, false],
  [12, true],
])("a hand-out of %d columns prints one page wide, landscape: %s", async (columns, landscape) => {
  const table = ["Day", "Ana, Ben, Cho, Dev, Eli, Fay, Gus, Hal, Ivy, Jo, Kit"].map((text) =>
    Array.from({ length: columns }, (_, column) => (column === 1 ? text : "Day")),
  );
  const region = await call("addPrintSheet", { name: "Rota", title: "=A long title", note: "Week 1", table });
  expect([region.row, await sheet.read("A1:A2")]).toEqual([3, [["=A long title"], ["Week 1"]]]);
  expect(await sheet.read(localAddress(region))).toEqual(table);
  expect(await onSheet((sheet) => sheet.getCustomMetadata().print)).toEqual({
    landscape,
    onePageWide: true,
    titleRows: 4,
  });
  expect(await onSheet((sheet) => sheet.getRowHeight(4) > sheet.getRowHeight(5))).toBe(true);
});

test.each([
  ["readOnly", /workbook is read-only/, /workbook is read-only/],
  ["protected", /sheet “Try.*” is protected/, /protected against new sheets/],
])(
  "a %s workbook refuses each change in plain words, and can still be read",
  async (profile, onCells, onSheets) => {
    await sheet.set("H1", "=ASSIGN.TOTAL(A1:C3)");
    await play(profile);
    const [region, before] = [await at("E1"), await sheetNames()];
    await expect(call("write", { blocks: [{ region, values: [[1]] }] })).rejects.toThrow(onCells);
    await expect(call("replaceHighlight", region, { region, formula: "=TRUE" })).rejects.toThrow(onCells);
    await expect(call("addSheet", { name: "Plan", table: [["a"]] })).rejects.toThrow(onSheets);
    await expect(call("addPrintSheet", { name: "Plan", title: "a", table: [["a"]] })).rejects.toThrow(
      onSheets,
    );
    expect([await sheet.read("E1"), await sheetNames()]).toEqual([[[null]], before]);
    expect((await call("findAssignFormulas")).at(-1).cell).toEqual(await at("H1"));
    expect((await call("tableAround", await at("A1"))).row).toBe(0);
  },
);

test("the oldest Excel gets no call that it lacks", async () => {
  await play("oldest");
  const region = await call("findRoom", await at("A1:C3"), 1, 1);
  await call("write", { blocks: [{ region, values: [["a"]], heading: true }], select: region });
  expect(await sheet.read("E1")).toEqual([["a"]]);
  await call("addPrintSheet", { name: "Oldest", title: "a", table: [["b"]] });
  expect(await sheet.read("Oldest!A3")).toEqual([["b"]]);
});
