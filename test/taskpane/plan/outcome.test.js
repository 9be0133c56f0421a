const { SharedEngine } = require("../../../src/engine/engine");
const { printLayout } = require("../../../src/taskpane/hand-out/print");
const { outcomeOf } = require("../../../src/taskpane/plan/outcome");
const { searchFor } = require("../../../src/taskpane/plan/search");
const { CAFE, FORM } = require("../../support/planner-tables");

const engine = new SharedEngine();
const limit = (most) => most && { cells: [[most]] };
const solve = (cells, workerMax, jobMax, mode) =>
  engine.solve({ costs: { cells }, mode, workerMax: limit(workerMax), jobMax: limit(jobMax) });

const SWIM = [
  ["Swimmer", "Back", "Fly"],
  ["Ana", 36, 35],
  ["Ben", 34, 36],
  ["Nguyễn Đức", 38, 39],
];

test.each([
  [[SWIM], "All 2 jobs filled", ["1 swimmer free"]],
  [[SWIM, 1, 2], "All 3 swimmers placed", ["1 place open"]],
  [
    [
      [
        ["Minutes", "A", "B"],
        ["Ana", 1, null],
        ["Ben", 2, null],
      ],
    ],
    "1 of 2 jobs filled",
    ["1 worker free"],
  ],
  [[CAFE, 2, 2], "16 of 20 shifts covered", ["2 shifts each"]],
  [[SWIM, 4, 6, "repeat"], "All 12 units sent", []],
  [[FORM], "8 of 60 got their first choice", ["52 students without a place"]],
  [[FORM, 1, 60], "All 60 got their first choice", ["Every student has a place"]],
])("plan %# is summed up in its own nouns", async (args, headline, details) => {
  expect(outcomeOf(await solve(...args))).toEqual({ headline, details });
});

test("the search ignores case and accents", async () => {
  const search = searchFor(await solve(SWIM), " nguyen duc");
  expect([0, 1, 2].map(search.worker)).toEqual([false, false, true]);
});

test("a printed hand-out says what its table cannot show", async () => {
  const report = await solve(SWIM);
  expect(printLayout(report, "job")).toMatchObject({
    table: [
      ["Back", "Fly"],
      ["Ben", "Ana"],
    ],
    note: "Without a place: Nguyễn Đức.",
  });
  expect(printLayout(await solve(CAFE), "worker").note).toMatch(/^Not fully covered: \w+ \w+ and \w+ \w+\.$/);
  expect(printLayout(await solve(CAFE, 2, 2), "worker").note).toMatch(/\w \([01] of 2\)/);

  const table = [...report.byWorkerTable(), ["(not proven best)", ""]];
  const unproven = printLayout(
    Object.assign(Object.create(report), { proven: false, byWorkerTable: () => table }),
    "worker",
  );
  expect([unproven.note, unproven.table.length]).toEqual([expect.stringMatching("not proven best"), 4]);
});

test("a hand-out that is too wide for a page goes down it", async () => {
  const days = Array.from({ length: 14 }, (_, day) => 46391 + day);
  const fortnight = await solve([
    [null, ...days.flatMap((day) => [day, null])],
    ["Name", ...days.flatMap(() => ["Early", "Late"])],
    ["Ana", ...Array(28).fill(1)],
  ]);
  const { title, table, formats } = printLayout(fortnight, "job");
  expect([title, ...table.slice(0, 2), formats[1][0]]).toEqual([
    "Rota by shift, 4 Jan to 17 Jan 2027",
    ["Day", "Early", "Late"],
    [46391, "Ana", ""],
    "ddd d mmm",
  ]);

  const clubs = await solve(
    [
      ["Student", "First choice"],
      ...Array.from({ length: 24 }, (_, index) => [`S${index}`, `Club ${index >> 1}`]),
    ].map((row, index) => [...row, index ? null : "Second choice"]),
    1,
    2,
  );
  expect(printLayout(clubs, "job").table.slice(0, 4)).toEqual([
    ["Option", "Name"],
    ["Club 0", "S0"],
    ["Club 0", "S1"],
    ["Club 1", "S2"],
  ]);
});
