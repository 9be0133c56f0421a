const { usePlayground } = require("../support/browser");
const { randomFrom } = require("../support/families");
const { eventually, paneOf } = require("../support/pane");
const { WARD } = require("../support/planner-tables");

const open = usePlayground();
const SLOW_MS = 180_000;

const TABLE = [
  ["Name", "Till", "Floor", "Door"],
  ["Ana", 4, 2, null],
  ["Ben", 3, null, 7],
  ["Cho", 0, 1, 5],
];

async function openWith(cells, selected) {
  const sheet = await open();
  await sheet.addSheet("Mine");
  for (const [address, values] of Object.entries(cells)) await sheet.set(address, values);
  await sheet.select(selected);
  return { sheet, pane: paneOf(sheet) };
}

const card = (pane, sentence) => pane.byRole("group", sentence);

test(
  "the rules table and the pane follow each other, and Apply changes only what was edited",
  async () => {
    const rules = [
      ["Rule", "Value", "Of", "For each", "Notes"],
      ["At most", "=1+1", null, "Worker", "agreed in May"],
      ["At most", 1, null, "Job", null],
    ];
    const { sheet, pane } = await openWith({ A1: TABLE, A7: rules, G1: "=ASSIGN.SOLVE(A1:D4,A7:E9)" }, "B8");
    await pane.showsTotal(7);
    await pane.press("Hand out");
    await pane.press("Insert live formula");
    await pane.shows("K1 =ASSIGN.BYWORKER(A1:D4,A7:E9)");
    await sheet.select("G1");
    await pane.shows("G1 =");

    await pane.open("Rules");
    await card(pane, "Each job has at most 1 person").getByLabel("Number").fill("2");
    await pane.shows(/^Draft.* All 6 places filled/);
    await sheet.set("B8", "=1*1");
    await card(pane, "Each person takes at most 1 job in all").waitFor();
    await pane.showsTotal(5);
    expect([await sheet.read("B9"), (await sheet.spill("G1")).at(-1).at(-1)]).toEqual([[[1]], 9]);

    await pane.open("What if");
    await sheet.select("B4");
    await pane.press("Ban");
    await pane.showsTotal(6);
    await pane.shows("Also update K1");
    await pane.isClean();
    await pane.press("Apply to sheet");
    await pane.shows("G1 =ASSIGN.SOLVE(A1:D4,A7:E10)");
    expect(await sheet.read("A8:E10")).toEqual([
      ["At most", 1, null, "Worker", "agreed in May"],
      ["At most", 2, null, "Job", null],
      ["Never", null, "Cho, Till", null, null],
    ]);
    expect([await sheet.formula("B8"), await sheet.formula("K1")]).toEqual([
      "=1*1",
      "=ASSIGN.BYWORKER(A1:D4,A7:E10)",
    ]);

    await sheet.set("A11", [["Always", null, "Ben, Door"]]);
    await pane.shows("Some rules are not in force");
    await pane.press("Include them");
    await pane.showsTotal(10);

    await sheet.set("A12", "mine");
    await pane.choose("Person", "Ana");
    await pane.press("Pin");
    await pane.press("Apply to sheet");
    await pane.shows("need more room");

    // The draft follows its formula down, and the inserted row is the room.
    await sheet.page.evaluate(() => {
      const mine = window.playground.spreadsheet.workbook.getActiveSheet();
      mine.insertRowsBefore(8, 1);
      mine.insertRowsBefore(0, 1);
    });
    await pane.shows(/^Draft for G2(?!.*Also update).*also serves K2/);
    await pane.press("Apply to sheet");
    await pane.shows("G2 =ASSIGN.SOLVE(A2:D5,A8:E13)");
    await pane.showsTotal(12);
  },
  SLOW_MS,
);

test(
  "a runner-up can be taken, a plan kept, and a draft thrown away",
  async () => {
    const { sheet, pane } = await openWith({ A1: TABLE, F1: "=ASSIGN.SOLVE(A1:D4)" }, "F1");
    await pane.press(/^\+1/);
    await pane.press("Use this plan");
    await pane.showsTotal(10);
    expect(await pane.byRole("button", "Write as values").count()).toBe(0);
    await pane.press("Discard");
    await pane.showsTotal(9);

    await pane.press("Keep this plan");
    await pane.shows("Nothing has changed from the kept plan");
    await sheet.set("D3", 99);
    await pane.showsTotal(101);
    await sheet.set("D3", null);
    await pane.shows("Whom to phone Ben no longer has Door");
    await pane.press("Keep this plan");
    await pane.shows("'Kept plans'!D1:E4)");
    expect(await sheet.read("'Kept plans'!A3:E3")).toEqual([["Ben", "Door", null, "Ben", "Till"]]);

    await pane.open("Rules");
    await pane.press("Remove");
    await pane.press("Apply to sheet");
    await eventually(async () => expect(await sheet.formula("F1")).toBe("=ASSIGN.SOLVE(A1:D4)"));
  },
  SLOW_MS,
);

test(
  "colliding rules are settled with a penalty, whose breaches are listed",
  async () => {
    const rules = [
      ["one a day", null, null, null, null],
      ["At most", 4, null, "Job", null],
      ["At least", 3, "Senior", "Job", null],
    ];
    const { sheet, pane } = await openWith(
      { A1: WARD, A14: rules, G14: "=ASSIGN.BYWORKER(A1:M11,A14:E16)" },
      "G14",
    );
    await pane.shows(/No plan was found.*Row 16 needs/);
    await pane.press("Row 16");
    await eventually(async () => expect(await pane.selected()).toBe("A16"));
    await pane.open("Rules");
    await card(pane, "Each shift has at least 3 Senior nurses").getByRole("button", { name: "More" }).click();
    await pane.type("May be broken, at a penalty of", "50");
    await pane.says("Total", "with 500 in penalties");
    await pane.shows(/Broken · Row 16 · draft.*\(penalty \d+\)/);
    await pane.isClean();
    await pane.press("Apply to sheet");
    await pane.shows(/^G14/);
    expect(await sheet.read("E16")).toEqual([[50]]);

    await pane.open("Potentials");
    await pane.shows(/\+ rules .* \+ penalties 500 = .* Rule prices/);
    await pane.isClean();
  },
  SLOW_MS,
);

test(
  "a misread table is put right from the pane",
  async () => {
    const { sheet, pane } = await openWith({ A1: TABLE }, "A2:D4");
    await pane.shows("The headings are not included");
    await pane.press("Include them");
    await pane.shows(/^Preview of A1:D4(?!.*not included)/);

    await pane.unfold("Read as 3 people and 3 jobs");
    await pane.choose("Column D: Door", "ignored");
    await pane.says("Outcome", "All 2 jobs filled");
    await pane.isClean();
    await pane.press("Apply to sheet");
    await pane.shows("L1 =ASSIGN.SOLVE(A1:D4,F1:J8)");
    expect(await sheet.read("F2:H2")).toEqual([["Ignore", null, "Door"]]);

    await sheet.set("A5", [["Dev", 0, 0, 0]]);
    await pane.shows("which leaves out Dev");
    await pane.press("Include them");
    await pane.showsTotal(0);

    await sheet.addSheet("Two");
    await sheet.set(
      "A1",
      TABLE.map((row) => [...row, null, ...row]),
    );
    await sheet.select("I2");
    await pane.shows("Preview of F1:I4");
    await sheet.select("A9");
    await pane.shows("Who should do what?");
    await sheet.select("E2");
    await sheet.page.waitForTimeout(500);
    await pane.shows("Who should do what?");

    await sheet.addSheet("Ticks");
    await sheet.set("A1", [TABLE[0], ["Ana", 1, 0, 0], ["Ben", 1, 0, 0], ["Cho", 0, 1, 1]]);
    await pane.choose("Aim", "Highest total score");
    await pane.press("Count 0 as no");
    await pane.says("Outcome", "2 of 3 jobs filled");
  },
  SLOW_MS,
);

test("times keep their format in the pane, in an inserted formula and in written values", async () => {
  const times = TABLE.map((row) =>
    row.map((cell) => (typeof cell === "number" ? (60 + cell * 1.01) / 86400 : cell)),
  );
  const { sheet, pane } = await openWith({ A1: times }, "H9");
  const shown = (name, cell) =>
    sheet.page.evaluate(
      ([name, cell]) => window.playground.spreadsheet.sheetNamed(name).getRange(cell).getDisplayValue(),
      [name, cell],
    );
  await sheet.page.evaluate(
    () =>
      void window.playground.spreadsheet.workbook
        .getActiveSheet()
        .getRange("B2:D4")
        .setNumberFormat("m:ss.00"),
  );
  await sheet.select("B2");
  await pane.showsTotal("3:09.09");
  await pane.shows(/Ana Floor 1:02.02.*\+0:01.01.*lowest total cost: 3:09.09/);
  await pane.press("Insert formula");
  await pane.shows("F1 =");
  await pane.press("Write as values");
  await pane.shows("“Plan”");
  expect([await shown("Mine", "H5"), await shown("Plan", "C5")]).toEqual(["3:09.09", "3:09.09"]);
});

test(
  "a plan that is not proven best says so in the pane, on paper and as values",
  async () => {
    const random = randomFrom(4);
    const pairs = ["Ana", "Ben", "Cho", "Dev"].flatMap((worker) =>
      Array.from({ length: 30 }, (_, job) => {
        const load = 5 + Math.floor(60 * random());
        return [worker, `J${job}`, 80 - load + Math.floor(6 * random()), load];
      }),
    );
    const rules = [
      ["At most", 200, "Load", "Worker"],
      ["Exactly", 1, null, "Job"],
    ];
    const { sheet, pane } = await openWith(
      { A1: [["Worker", "Job", "Cost", "Load"], ...pairs], F1: rules },
      "K1",
    );
    // A budget that runs out at once.
    await pane.frame.evaluate(() => {
      const hasty = new window.assignEngine.constructor(300_000);
      window.assignEngine.solve = (...call) => hasty.solve(...call);
    });
    await sheet.set("K1", "=ASSIGN.SOLVE(A1:D121,F1:I2)");
    await pane.shows("Not proven best");
    await pane.open("Potentials");
    await pane.shows(/No potentials for this plan.*before it proved/);
    await pane.isClean();

    await pane.press("Hand out");
    await pane.press("Make printable sheet");
    await pane.shows("is ready to print");
    await pane.press("Write as values");
    await pane.shows("“Plan”");
    expect(await sheet.read("'By worker'!A2")).toEqual([[expect.stringMatching("not proven best")]]);
    expect((await sheet.read("Plan!A1:A40")).flat()).toContain("(not proven best)");

    await pane.press("Search longer");
    await pane.open("Rules");
    await pane.shows(/^Draft.*Search ten times as long/);
  },
  SLOW_MS,
);

test(
  "Apply leaves room for the plan, says which link it cuts, and adds nothing when it is refused",
  async () => {
    const { sheet, pane } = await openWith(
      { A1: TABLE.with(1, ["Ana", 4, "grand", null]), A6: "max", F1: "=ASSIGN.SOLVE(A1:D4,$A$6)" },
      "F1",
    );
    await pane.press(/^Count grand/);
    await pane.shows("will no longer take its mode from A6");
    await pane.press("Apply to sheet");
    await pane.shows(/^F1 =ASSIGN.SOLVE\(A1:D4,J1:N9\)(?!.*#SPILL)/);

    await sheet.play("protected");
    await pane.press("Keep this plan");
    await pane.shows("is protected");
    expect(
      await sheet.page.evaluate(() => Boolean(window.playground.spreadsheet.sheetNamed("Kept plans"))),
    ).toBe(false);
  },
  SLOW_MS,
);
