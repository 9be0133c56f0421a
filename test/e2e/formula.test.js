const { usePlayground } = require("../support/browser");
const { eventually } = require("../support/pane");

const open = usePlayground();

describe.each([
  ["null", false],
  ["0", true],
])("with blanks sent as %s", (_, asZero) => {
  test("costs may be formulas, on another sheet, or computed in the call", async () => {
    const sheet = await open();
    await sheet.sendBlanksAsZero(asZero);
    await sheet.addSheet("Bob's team");
    await sheet.set("A1", [
      [null, "=D1+5", null, 0],
      [4, "=D1*2", null, null],
    ]);
    await sheet.set("Rota!A14", [
      [
        "=ASSIGN.TOTAL('Bob''s team'!A1:B2)",
        `=ASSIGN.TOTAL(IF('Bob''s team'!A1:B2="","",'Bob''s team'!A1:B2))`,
        "=ASSIGN.TOTAL({0,5;4,0})",
        '=ASSIGN.TOTAL(ASSIGN.GRID({1,2;3,9}),"max")+A14',
      ],
    ]);
    expect(await sheet.read("Rota!A14:D14")).toEqual([[9, 9, 0, 11]]);

    await sheet.set("D1", 1);
    expect(await sheet.read("Rota!A14:D14")).toEqual([[10, 10, 0, 12]]);
  });

  test("the plan follows an edited limit and an edited pin", async () => {
    const sheet = await open();
    await sheet.sendBlanksAsZero(asZero);
    const studentsIn = async (project) =>
      (await sheet.spill("'Student choices'!I5"))
        .filter(([name, job]) => job === project && !name.startsWith("("))
        .map(([name]) => name);
    expect(await studentsIn("Robotics")).toHaveLength(3);
    expect(await studentsIn("Robotics")).toContain("Jun");

    await sheet.type("'Student choices'!G6", "5");
    expect(await studentsIn("Robotics")).toEqual(["Amir", "Bea", "Dana", "Goran", "Jun"]);

    await sheet.type("G13", "Garden");
    expect(await studentsIn("Garden")).toContain("Jun");

    await sheet.type("G13", "Film");
    expect(await sheet.spill("I5")).toEqual([["#N/A"]]);
    await sheet.click("I5");
    expect(await sheet.errorMessage()).toMatch(/Jun/);
  });
});

test("an error among the costs is named in the message, and mending it brings the plan back", async () => {
  const sheet = await open();
  const plan = await sheet.spill("H5");
  await sheet.type("C7", "=1/0");
  expect(await sheet.spill("H5")).toEqual([["#VALUE!"]]);
  await sheet.click("H5");
  expect(await sheet.errorMessage()).toMatch(/C7.*#DIV\/0!/);

  await sheet.type("C7", "7");
  expect(await sheet.spill("H5")).toEqual(plan);
});

test("names come back as the text that they were", async () => {
  const sheet = await open();
  await sheet.addSheet("Names");
  await sheet.set("A1", [
    ["Name", "1/2", "<b>"],
    ["'=1+1", 1, 9],
    ["__proto__", 9, 1],
  ]);
  await sheet.set("E1", "=ASSIGN.SOLVE(A1:C3)");
  expect(await sheet.read("E2:F3")).toEqual([
    ["=1+1", "1/2"],
    ["__proto__", "<b>"],
  ]);
});

test("a result that is blocked spills once the way is clear, and moves with inserted rows", async () => {
  const sheet = await open();
  const plan = await sheet.spill("H5");
  await sheet.type("I8", "mine");
  expect(await sheet.spill("H5")).toEqual([["#SPILL!"]]);
  expect(await sheet.read("I8")).toEqual([["mine"]]);
  await sheet.set("I8", null);
  expect(await sheet.spill("H5")).toEqual(plan);

  await sheet.page.evaluate(
    () => void window.playground.spreadsheet.workbook.getActiveSheet().insertRows(0, 2),
  );
  await sheet.settled();
  expect(await sheet.spill("H7")).toEqual(plan);
});

test("autocomplete offers the functions with their descriptions", async () => {
  const { functions } = require("../../dist/functions.json");
  const sheet = await open();
  await sheet.click("A14");
  await sheet.page.keyboard.type("=ASSIGN.SO");
  await sheet.page.getByText(functions.find(({ name }) => name === "SOLVE").description).waitFor();
});

test("entering a formula again calls the function again", async () => {
  const sheet = await open();
  await sheet.pane.evaluate(() => window.assignEngine.forgetCalls());
  await sheet.click("H5");
  await sheet.page.keyboard.press("F2");
  await sheet.page.waitForFunction(() => window.playground.spreadsheet.workbook.isCellEditing());
  await sheet.page.keyboard.press("Enter");
  await eventually(async () =>
    expect(await sheet.pane.evaluate(() => window.assignEngine.lastCall("Rota!H5")?.name)).toBe("SOLVE"),
  );
});
