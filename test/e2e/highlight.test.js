/** What a highlight's rule paints. One page serves every test, each on a new sheet. */
const { columnLetters } = require("../../src/sheet/address");
const { startBrowser } = require("../support/browser");
const { table } = require("../support/families");
const { firstFormatRule, highlighter } = require("../support/highlight");
const { eventually } = require("../support/pane");

const _ = null;
let browser, sheet, rules, costs;
let sheets = 0;

async function solve(cells, more = "") {
  await sheet.addSheet(`Table ${++sheets}`);
  await sheet.set("A1", cells);
  const width = cells[0].length;
  costs = `A1:${columnLetters(width - 1)}${cells.length}`;
  const plan = `${columnLetters(width + 1)}1`;
  await sheet.set(plan, `=ASSIGN.SOLVE(${costs}${more})`);
  return plan;
}
const setRule = async (rule) => rules.call("replaceHighlight", await rules.at(costs), rule);
async function highlight(cells, more) {
  const plan = await solve(cells, more);
  await setRule(await rules.ruleFor(costs, plan));
}
const paints = (cells, within = costs) =>
  eventually(async () => expect(await rules.painted(within)).toBe(cells));

beforeAll(async () => {
  browser = await startBrowser();
  sheet = await browser.open();
  await sheet.play("closed");
  rules = await highlighter(sheet);
});
afterEach(async () => {
  await setRule();
  expect(sheet.problems.splice(0)).toEqual([]);
});
afterAll(() => browser?.close());

const WEEK = (mon, tue, early = "Early", night = "Night") => [
  [_, _, mon, _, tue, _],
  ["Name", "Grade", early, night, early, night],
  ["Ana", "Senior", 1, 3, 9, 1],
  ["Ben", "Junior", 2, 1, 1, 9],
];

test.each([
  ["joined jobs beside a label", WEEK("Mon", "Tue"), ',"min",2', "C3 F3 D4 E4"],
  ["jobs joined from dates and times", WEEK(46391, 46392, 0.375, 0.875), ',"min",2', "C3 F3 D4 E4"],
  [
    "first and last names",
    [
      ["First name", "Last name", "Early", "Late"],
      ["Ana", "Diaz", 1, 5],
      ["Ana", "Roy ", 5, 1],
    ],
    "",
    "C2 D3",
  ],
  [
    "names that a count would misread",
    [
      ["Name", "'TRUE", "a~b", ">5"],
      ["B?n", 9, 1, 9],
      ["Ben", 1, 9, 9],
      ["'=1", 9, 9, 1],
    ],
    "",
    "C2 B3 D4",
  ],
  [
    "totals, and a job called 0 beside an empty corner",
    [
      [_, 0, 1, "Total"],
      ["Ana", 1, 5, 6],
      ["Ben", 5, 1, 6],
      ["Total", 6, 6, 12],
    ],
    "",
    "B2 C3",
  ],
  [
    "choices beside a column that names jobs too",
    [
      ["Name", "Last year", "First choice", "Second choice"],
      ["Ana", "Music", "Art", "Music"],
      ["Ben", "Art", "art ", _],
    ],
    "",
    "D2 C3",
  ],
])("marks the chosen cells for %s", async (_name, cells, more, chosen) => {
  await highlight(cells, more);
  await paints(chosen);
});

test("a row for penalties in the plan changes nothing", async () => {
  await sheet.set("Rota!A30", [["Never", _, "Ana, Early", _, 2]]);
  await highlight(
    [
      ["Name", "Early", "Late"],
      ["Ana", 1, 5],
      ["Ben", 5, 1],
    ],
    ",Rota!A30:E30",
  );
  expect(await sheet.read("E4:G4")).toEqual([["(penalties)", "", 2]]);
  await paints("B2 C3");
});

test("joined names follow an edit, and mark neither of two that become alike", async () => {
  await highlight(WEEK("Mon", "Tue"), ',"min",2');
  await sheet.set("E1", "Wed");
  await sheet.set("E3", [
    [1, 9],
    [9, 1],
  ]);
  await paints("C3 E3 D4 F4");
  await sheet.set("F2", "Early");
  await paints("C3 D4");
});

test("marks nothing from an old copy of the plan while the formula shows an error", async () => {
  await highlight([
    ["Name", "Early"],
    ["Ana", 1],
  ]);
  await paints("B2");
  await sheet.set("D5", [
    ["Ana", "Early", 1],
    ["Total", _, 1],
  ]);
  await sheet.set("B2", "=1/0");
  await paints("");
});

test("the first release's rule still paints, and is replaced and removed", async () => {
  const plan = await solve([
    ["Name", "Early", "Late"],
    ["Ana", _, 5],
    ["Ben", 4, 0],
  ]);
  const region = await rules.at(costs);
  const [first, now] = [firstFormatRule(region, 4), await rules.ruleFor(costs, plan)];
  for (const [rule, formulas, cells] of [
    [now, [now.formula], "C2 B3"],
    [undefined, [], ""],
  ]) {
    await setRule({ region, formula: first });
    await paints("C2 B3");
    await setRule(rule);
    expect(await rules.call("readHighlightRules", region)).toEqual(formulas);
    await paints(cells);
  }
});

test("a large table is painted where it is in sight, also after a scroll", async () => {
  const name = (r, c) => (r + c === 0 ? "Name" : r === 0 ? `Job ${c}` : `Worker ${r}`);
  await highlight(table(101, 101, (r, c) => (r * c === 0 ? name(r, c) : r === c ? 1 : 9)));
  await paints("B2 C3 D4", "A1:D9");
  await sheet.select("CW101");
  await paints("CU99 CV100 CW101", "CU95:CW101");
});
