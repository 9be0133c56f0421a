const { SharedEngine } = require("../../src/engine/engine");
const { parseAddress } = require("../../src/sheet/address");
const { localAddress } = require("../../src/sheet/areas");
const { followsPlan, highlightRule, isHighlightRule } = require("../../src/sheet/highlight-rule");
const { firstFormatRule } = require("../support/highlight");

async function ruleFor(cells, mode, plan = "Data!K2") {
  const report = await new SharedEngine().solve({ costs: { cells }, mode });
  const costs = { ...parseAddress("Data!B2"), rows: cells.length, columns: cells[0].length };
  return highlightRule(report, cells, costs, parseAddress(plan));
}

test("knows the mark that saved workbooks hold, and no rule of the planner's", () => {
  expect(isHighlightRule('=AND(ISTEXT("ASSIGN highlight"),TRUE)')).toBe(true);
  expect(isHighlightRule('=B2="ASSIGN"')).toBe(false);
});

test.each(["Data!K2", "'Bob''s plan'!K2"])("a rule is known to follow the plan at %s", async (plan) => {
  const { formula } = await ruleFor([[1, 2]], "min", plan);
  expect(isHighlightRule(formula)).toBe(true);
  const follows = (cell) => followsPlan(formula, parseAddress(cell), parseAddress("Data!B2"));
  const cells = [plan, `${plan}0`, plan.replace("K", "AK"), "Other!K2"];
  expect(cells.map(follows)).toEqual([true, false, false, false]);
});

test("knows the first release's rule, and the plan that it follows", () => {
  const formula = firstFormatRule({ rows: 3, columns: 3 }, 4);
  const follows = (cell) => followsPlan(formula, parseAddress(cell), parseAddress("Data!A1"));
  expect([isHighlightRule(formula), follows("Data!E1"), follows("Data!F1")]).toEqual([true, true, false]);
});

test("takes a list's jobs from their own column, though another holds the same numbers", async () => {
  const { formula } = await ruleFor(
    [
      [1, 1, 5],
      [2, 2, 6],
    ],
    "list, no headers",
  );
  expect(formula).toContain('$L$2:$L$12,"="&$C2');
});

test("leaves out the line that gives a list's size", async () => {
  const cells = [
    [2, 2, null],
    [1, 1, 5],
    [2, 2, 6],
  ];
  expect(localAddress((await ruleFor(cells, "list")).area)).toBe("B3:D4");
});

test.each([
  [
    "names that differ only in case",
    [
      ["Ana", 1],
      ["ANA", 2],
    ],
    "min",
    "Two workers are called",
  ],
  ["a list with a whole line in each cell", [["2 2"], ["1 2 5"], ["2 1 6"]], "list", "a cell of its own"],
  [
    "a list that spells one name in two ways",
    [
      ["Zoë", "Early", 1],
      ["Zoe\u0308", "Late", 2],
    ],
    "list",
    "could not match Zoë",
  ],
  ["a very long plan", [Array(5500).fill(1)], "min", "slow Excel down"],
])("refuses %s", (_, cells, mode, message) => expect(ruleFor(cells, mode)).rejects.toThrow(message));
