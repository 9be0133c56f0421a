const {
  addRules,
  asWords,
  gridOf,
  rebase,
  rulesIn,
  setRule,
  swapWords,
} = require("../../../src/taskpane/draft/rule-grid");
const { aimOf, withAim } = require("../../../src/taskpane/rules/mode-words");

const HEADINGS = ["Rule", "Value", "Of", "For each", "Penalty"];
const SEATS = ["At most", 2, "", "Job", ""];
const EVEN = ["Even", "", "", "", ""];
const PIN = ["Always", "", "Ana, Mon", "", ""];
const BLANK = Array(5).fill(null);
const rules = (grid) => rulesIn(grid).map(({ cells }) => cells);

test("a rule goes under the last one, then into a gap, and only then below the range", () => {
  const grid = addRules([HEADINGS, BLANK, SEATS, BLANK], [EVEN, PIN, SEATS]);
  expect(rulesIn(grid).map(({ row, kind }) => [row, kind])).toEqual([
    [1, "Always"],
    [2, "At most"],
    [3, "Even"],
    [4, "At most"],
  ]);
});

test("an edit keeps a title, notes, the order of the columns, and rows that are not understood", () => {
  const grid = [
    ["House rules", null, null, null],
    ["Rule", "For each", "Value", "Notes"],
    ["At most", "Job", 2, "fire safety"],
    ["Be kind", null, { type: "Error", basicValue: "#REF!" }, null],
  ];
  expect(setRule(grid, 2, ["At most", 3, "", "Job", 50])).toEqual([
    grid[0],
    ["Rule", "For each", "Value", "Notes", "Penalty"],
    ["At most", "Job", 3, "fire safety", 50],
    grid[3],
  ]);
  expect(setRule(grid, 2)[2]).toEqual([null, null, null, "fire safety"]);
});

test.each([
  [[["max"], ["even"]]],
  [
    [
      ["Rule", "Value"],
      ["Days in a row at most", 5],
    ],
  ],
  [[BLANK, BLANK]],
])("a rule added to the narrow or empty table %j reads back whole", (grid) =>
  expect(rules(addRules(grid, [SEATS, PIN]))).toEqual([...rules(grid), SEATS, PIN]),
);

test("words alone need no table, and an aim that is set back leaves the mode as it was typed", () => {
  const base = gridOf({ mode: "Minimise, one a day" });
  const max = withAim(base, base, "max");
  expect([aimOf(max), asWords(max)]).toEqual(["max", "max, one a day"]);
  expect(asWords(withAim(max, base, "min"))).toBe("minimise, one a day");
  expect(asWords(swapWords(base, ["minimise", "one a day"]))).toBe("");
  expect(asWords(addRules(base, [SEATS]))).toBeUndefined();
});

test("a draft outlives the sheet's own edits, which win where both touch a rule", () => {
  const base = [HEADINGS, SEATS, EVEN];
  const draft = addRules(setRule(base, 1, SEATS.with(1, 3)), [PIN]);
  expect(rules(rebase(base, draft, [HEADINGS, ["max"], EVEN, SEATS]))).toEqual([
    ["max", "", "", "", ""],
    EVEN,
    SEATS.with(1, 3),
    PIN,
  ]);
  expect(rules(rebase(base, draft, [HEADINGS, SEATS.with(1, 9), PIN]))).toEqual([SEATS.with(1, 9), PIN]);
});

test("a row whose formulas show nothing is not free", () => {
  const off = ["", null, "", null, null];
  expect(addRules([HEADINGS, SEATS, off], [PIN]).slice(2)).toEqual([off, ["Always", null, "Ana, Mon"]]);
});
