const { SharedEngine } = require("../../../src/engine/engine");
const { addRules, gridOf, rulesIn } = require("../../../src/taskpane/draft/rule-grid");
const { nudgeFor } = require("../../../src/taskpane/rules/nudge");
const { offersFor, oneForEach } = require("../../../src/taskpane/rules/offers");
const { sentenceOf, textOf } = require("../../../src/taskpane/rules/sentence");
const { Terms } = require("../../../src/taskpane/rules/terms");
const { finish } = require("../../../src/core/task");
const { readModel } = require("../../../src/sheet/model");
const { CAFE, FORM, WARD } = require("../../support/planner-tables");

const engine = new SharedEngine();
const EMPTY = gridOf({});
const termsOf = async (cells) => new Terms(await engine.read({ costs: { cells } }));
const rowOf = (rule) => rulesIn(addRules(EMPTY, [rule]))[0];
const say = (rule, terms) => sentenceOf(rowOf(rule).kind, rowOf(rule).cells, terms);
const slotsOf = ({ parts, extras }) => [...parts, ...extras].filter((part) => typeof part !== "string");

const SENTENCES = [
  [["At most", 1, "", "Worker, Day"], "Each nurse works at most 1 shift each day"],
  [["Exactly", 2, "", "Job"], "Each shift has exactly 2 nurses"],
  [["At least", 1, "Senior", "Job"], "Each shift has at least 1 Senior nurse"],
  [["At least", 2, "Senior", "Nurse"], "Each Senior nurse works at least 2 shifts in all"],
  [["At most", 2, "Ana, Late", "Worker"], "Ana works at most 2 Late shifts in all"],
  [["At most", "Contract", "Hours", "Worker"], "Each nurse works at most their Contract Hours in all"],
  [
    ["At most", 1, "Week, Thu, Fri", "Worker"],
    "Each nurse works at most 1 different week with Thu or Fri in all",
  ],
  [["At most", 1, "", "Job, Grade", 50], "Each shift has at most 1 nurse from each Grade or a penalty of 50"],
  [["At most", 9, "", "Grade"], "The plan has at most 9 shifts for each Grade"],
  [["Never", "", "Dev, Thu, Fri"], "Dev cannot work Thu or Fri"],
  [["Always", "", "Ana, Mon Late"], "Ana must work Mon Late"],
  [["Apart", "", "Ana, Ben"], "Keep Ana and Ben apart"],
  [["Apart", "", "Ana, Ben, Late"], "Keep Ana and Ben apart in Late"],
  [["Never", "", "Worker: Ana, Thu"], "Worker: Ana cannot work Thu"],
  [["Together", "", "", "Grade"], "Keep nurses with the same Grade together"],
  [["Even"], "Give each nurse an even share of shifts"],
  [["Never after", "Late", "Early"], "Nobody may work Early the day after Late"],
  [["Days in a row at most", 3], "Each nurse works at most 3 days in a row"],
  [["Days in a row at most", 2, "Late"], "Each nurse works Late at most 2 days in a row"],
  [["Days off in a row at least", 2], "Each nurse gets at least 2 days off in a row"],
  [["Be kind", 3], "Be kind · 3"],
];

test.each(SENTENCES)("%j reads “%s”", async (rule, text) => {
  expect(textOf(say(rule, await termsOf(WARD)))).toBe(text);
});

test("filling a slot with what it holds changes nothing, and any choice shows in the sentence", async () => {
  const terms = await termsOf(WARD);
  for (const [rule] of SENTENCES) {
    for (const slot of slotsOf(say(rule, terms))) {
      expect(slot.fill(slot.value)).toEqual(rowOf(rule).cells);
      // Worker or Job under For each becomes the sentence's subject.
      for (const { value } of slot.options?.().filter(({ value }) => !/^(Worker|Job|)$/.test(value)) ?? []) {
        expect(slotsOf(say(slot.fill(value), terms)).map((other) => other.value)).toContain(value);
      }
    }
  }
});

test("a mistyped term has a slot, so that it can be mended", async () => {
  const slot = slotsOf(say(["Never", "", "Dev, Thrusday"], await termsOf(WARD))).find(
    ({ value }) => value === "Thrusday",
  );
  expect(slot.fill("Thu")).toEqual(["Never", "", "Dev, Thu", "", ""]);
});

test.each([
  ["a week", CAFE, [], ["One a day", "People per shift", "Even shares", "Rest"]],
  ["a week with words", CAFE, [["one a day, even"], ["Exactly", 2, "", "Job"]], ["Rest"]],
  ["a form", FORM, [], ["Seats"]],
  [
    "a square",
    [
      [1, 2],
      [3, 4],
    ],
    [],
    [],
  ],
])("%s gets the suggestions that it lacks", async (_, cells, rules, titles) => {
  const offers = offersFor(await termsOf(cells), addRules(EMPTY, rules));
  expect(offers.filter(({ suggested }) => suggested).map(({ title }) => title)).toEqual(titles);
});

test.each([
  [CAFE],
  [WARD],
  [FORM],
  [
    [
      [1, 2, 3],
      [3, 4, 5],
    ],
  ],
])("every offer is a rule that table %# can take", async (cells) => {
  for (const { rule } of offersFor(await termsOf(cells), EMPTY)) {
    expect(() =>
      finish(readModel({ costs: { cells }, rules: { cells: addRules(EMPTY, [rule]) } })),
    ).not.toThrow();
  }
});

test("sixty students with one seat each are pointed to seats, which can then be set one by one", async () => {
  const solve = (rules) => engine.solve({ costs: { cells: FORM }, rules: { cells: addRules(EMPTY, rules) } });
  const terms = await termsOf(FORM);
  const { text, rule } = nudgeFor(await solve([]), EMPTY);
  expect([text, rule]).toEqual(["That leaves out 52 students.", ["At most", 8, "", "Job", ""]]);
  const [first, ...others] = oneForEach(rowOf(rule), terms).rules;
  expect([...(await solve([first.with(1, 12), ...others])).places]).toEqual([12, 8, 8, 8, 8, 8, 8, 8]);
});

test("offers take hours and classes from the labels, and no headcount, age or address", async () => {
  const staff = ["Ana", "Ben", "Cho"].map((name, index) => [
    name,
    `${name}@example.org`,
    index > 0 ? "Red" : "Blue",
    30 + index,
    16,
    1,
    2,
  ]);
  const table = [
    ["Name", "Email", "Team", "Age", "Contract hours", "Mon", "Tue"],
    ...staff,
    ["Needed", null, null, null, null, 2, 1],
    ["Hours", null, null, null, null, 8, 6],
  ];
  const offered = async (cells) =>
    offersFor(await termsOf(cells), EMPTY).flatMap(({ title, rule }) =>
      /^(Limit|Mix)/.test(title) ? [rule.slice(0, 4)] : [],
    );
  const mix = ["At least", 1, "Blue", "Job"];
  expect(await offered(table)).toEqual([mix, ["At most", "Contract hours", "Hours", "Worker"]]);
  expect(offersFor(await termsOf(table), EMPTY)).toContainEqual(
    expect.objectContaining({ title: "Limit Hours", suggested: true }),
  );
  expect(await offered(table.slice(0, -1))).toEqual([mix]);
});
