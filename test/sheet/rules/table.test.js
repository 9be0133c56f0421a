const { ASSIGN, errorOf, explained, invoke, ROTA, ROTA_PLAN } = require("../../support/formulas");
const { pairsIn, rulesTable, WEEKEND } = require("../../support/rotas");
const { joinTerms, splitTerms } = require("../../../src/sheet/rules/table/terms");

const solved = async (...args) => pairsIn(await ASSIGN.SOLVE(...args)).map((pair) => pair.join(" "));

test.each([
  ["with headings", rulesTable(["Never", null, "Ana, Late"])],
  ["without headings or trailing columns", [["never", null, " ana ,LATE"]]],
  [
    "with empty rows, an empty first column and a title",
    [[null, "Rules"], [null, "Rule", "Value", "Of"], [], [null, "Never", "", "Ana, Late"]],
  ],
  [
    "with its columns in another order, and notes",
    [
      ["Rule", "Why", "Of"],
      ["Never", "college", "Ana, Late"],
    ],
  ],
  ["with terms that name their label", [["At  most", 0, "Worker: Ana, Job: Late"]]],
])("a rules table is read %s", async (_, rules) => {
  expect(await solved(ROTA, rules)).toEqual(["Ana Early", "Ben Night", "Cho Late"]);
});

test("mode words may stand in one cell, in a row or in a column", async () => {
  const best = await ASSIGN.SOLVE(ROTA, "max, headers");
  for (const mode of [[["max", "headers"]], [["max"], [null], ["headers"]], rulesTable(["max, headers"])])
    expect(await ASSIGN.SOLVE(ROTA, mode)).toEqual(best);
  expect(await ASSIGN.SOLVE(ROTA, [[null], [null]])).toEqual(ROTA_PLAN);
});

test("terms survive being joined and split, whatever they hold", () => {
  const terms = ["Ruiz, Ana", '"Bo" Lee', "Mon Early"];
  expect(splitTerms(joinTerms(terms))).toEqual(terms);
});

test("a name with a comma is one term, by itself or in quotes", async () => {
  const costs = [
    [null, "Early", "Late"],
    ["Ruiz, Ana", 1, 2],
    ["Ben", 2, 1],
  ];
  expect(await solved(costs, rulesTable(["Never", null, "Ruiz, Ana"]))).toEqual(["Ben Late"]);
  expect(await solved(costs, rulesTable(["Never", null, '"Ruiz, Ana", Early']))).toEqual([
    "Ruiz, Ana Late",
    "Ben Early",
  ]);
});

test.each([
  [["At mots", 1, null, "Worker"], /^N2 holds "At mots".*Did you mean "At most"/],
  [["max", 3, null, "Worker"], /^N2 holds "max".*type "At most"/],
  [["At most 2 nights"], /^N2 .*Keep "At most" here/],
  [[null, 1, null, "Worker"], /^N2 holds nothing.*Type the rule/],
  [["At most", null, null, "Worker"], /^N2 .*under Value/],
  [["At most", "two", null, "Worker"], /^O2 holds "two".*a number or a label/],
  [["At most", -1, null, "Worker"], /^O2 .*negative/],
  [["Exactly", 1.5, null, "Job"], /^O2 .*fraction/],
  [["At least", 1, "Senoir", "Job"], /^P2 holds "Senoir".*Did you mean "Senior"/],
  [["Never", null, "Anna, Sat"], /^P2 .*"Anna".*Did you mean "Ana"/],
  [["Never", null, "Grade: Senoir"], /^P2 .*no value of Grade.*"Senior"/],
  [["Never", "Ana"], /^O2 .*Names go under Of/],
  [["Apart", null, "Grade"], /^P2 .*counts nothing/],
  [["At most", 1, "Grade, Day"], /^P2 .*second label/],
  [["At most", 1, null, "Wroker"], /^Q2 .*Did you mean "Worker"/],
  [["Together", null, "Ana, Ben", "Worker"], /^Q2 .*several workers/],
  [["Days in a row at most", 2, null, "Day"], /^Q2 .*from day to day/],
  [["At most", "Contract", null, "Job"], /^O2 .*both 16 and 8/],
  [["At most", "Grade", null, "Worker"], /^O2 .*"Senior" for Ana/],
  [["Even", null, null, null, 5], /^R2 .*takes no Penalty/],
  [["At most", 1, null, "Worker", -5], /^R2 .*negative/],
  [["At most", { type: "Error", basicValue: "#REF!" }, null, "Worker"], /^O2 holds the error #REF!/],
  [["Read as", "colour", "Grade"], /^O2 .*label, costs, max, min or names/],
  [["Cost of", "some", "Maybe"], /^O2 .*needs a number/],
])("the rule %j is refused by its cell", async (rule, message) => {
  const invocation = { parameterAddresses: ["Rota!A1:G7", "Rota!N1:R2"] };
  const error = await errorOf(invoke("SOLVE", [WEEKEND, rulesTable(rule)], invocation));
  expect(error).toMatchObject({ code: "#VALUE!", message: expect.stringMatching(message) });
  expect(error.message).not.toMatch(/…$/);
});

test("EXPLAIN lists every mistyped rule", async () => {
  const rules = rulesTable(["Never", null, "Anna"], ["At most", 1, null, "Worker"], ["Never", null, "Bne"]);
  expect((await explained(WEEKEND, rules)).match(/Did you mean "\w+"/g)).toEqual([
    'Did you mean "Ana"',
    'Did you mean "Ben"',
  ]);
});

test("a rule about days says so when the table has none", async () => {
  for (const mode of ["one a day", rulesTable(["Never after", "Night", "Early"])])
    expect((await errorOf(ASSIGN.SOLVE(ROTA, mode))).message).toMatch(/the table has no days/);
});

test("a term with two meanings is an error, and each way that the message offers works", async () => {
  const costs = [
    ["Name", "Home", "Bar", "Till"],
    ["Ana", "Bar", 1, 1],
    ["Ben", "Till", 1, 1],
  ];
  const { message } = await errorOf(ASSIGN.SOLVE(costs, rulesTable(["Never", null, "Bar"])));
  expect(message).toContain('Write "Job: Bar" or "Home: Bar"');
  expect(await solved(costs, rulesTable(["Never", null, "Job: Bar"]))).toEqual(["Ana Till"]);
  expect(await solved(costs, rulesTable(["Never", null, "Home: Bar"]))).toEqual(["Ben Bar"]);
});

test("a shift called Day is that shift in a ban, and must be told from the label in a count", async () => {
  const costs = [
    [null, "Mon", null, "Tue", null],
    ["Name", "Day", "Night", "Day", "Night"],
    ["Ana", 1, 2, 1, 2],
  ];
  const under = (...rule) => solved(costs, rulesTable(rule), 4);
  expect(await under("Never", null, "Day")).toEqual(["Ana Mon Night", "Ana Tue Night"]);
  expect((await errorOf(under("At most", 1, "Day"))).message).toMatch(/"Shift: Day".*"Day:"/);
  expect(await under("At most", 1, "Shift: Day")).toHaveLength(3);
  expect(await under("At most", 1, "Day:")).toEqual(["Ana Mon Day", "Ana Mon Night"]);
});

describe("a row of numbers that a rule names under Of", () => {
  const withLast = (...last) => [
    ["Name", "Bar", "Till", "Door"],
    ["Ana", 20, 30, 40],
    ["Ben", 50, 60, 70],
    last,
  ];

  test.each([
    ["by its heading", ["Hours", 30, 40, 50], 70],
    ["where its numbers are unlike the costs, and the Value only fits a sum", ["Strain", 3, 4, 5], 7],
  ])("is a label %s", async (_, row, value) => {
    const rules = rulesTable(["At most", value, row[0], "Worker"]);
    expect(await solved(withLast(...row), rules)).toEqual(["Ana Bar", "Ana Till", "Ben Door"]);
  });

  test("stays a worker where the Value is a count", async () => {
    const rules = rulesTable(["At most", 2, "Zoe", "Worker"]);
    expect(await solved(withLast("Zoe", 1, 2, 3), rules)).toEqual(["Ana Bar", "Zoe Till", "Zoe Door"]);
  });

  test("is asked about where it could be either, and both answers work", async () => {
    const costs = withLast("Zoe", 30, 40, 50);
    const { message } = await errorOf(ASSIGN.SOLVE(costs, rulesTable(["At most", 70, "Zoe", "Worker"])));
    expect(message).toMatch(/"Worker: Zoe".*Read as \| label \| Zoe/);
    expect((await solved(costs, rulesTable(["At most", 70, "Worker: Zoe", "Worker"]))).join()).toContain(
      "Zoe",
    );
    const asLabel = rulesTable(["At most", 70, "Zoe", "Worker"], ["Read as", "label", "Zoe"]);
    expect(await solved(costs, asLabel)).toEqual(["Ana Bar", "Ana Till", "Ben Door"]);
  });
});

describe("rules that only restate limits and pins", () => {
  const rules = rulesTable(
    ["At most", 2, null, "Worker"],
    ["Exactly", 1, null, "Job"],
    ["Always", null, "Ben, Night"],
    ["Never", null, "Cho, Late"],
  );

  test("give what the arguments give, in every function, and start no search", async () => {
    const { started } = Worker;
    const pins = [
      ["Ben", "Night", "yes"],
      ["Cho", "Late", "no"],
    ];
    for (const name of ["SOLVE", "GRID", "POTENTIALS", "WHATIF", "BYJOB"])
      expect(await ASSIGN[name](ROTA, rules)).toEqual(await ASSIGN[name](ROTA, "min", 2, 1, pins, null, 1));
    expect(Worker.started).toBe(started);
  });

  test("work with repeat, which any other rule refuses", async () => {
    const limits = [["repeat"], ["At most", 5, null, "Worker"], ["At most", 4, null, "Job"]];
    expect(await ASSIGN.SOLVE(ROTA, rulesTable(...limits))).toEqual(await ASSIGN.SOLVE(ROTA, "repeat", 5, 4));
    for (const more of [["At most", 1, "Ana, Late"], ["Apart", null, "Ana, Ben"], ["even"], ["optional"]])
      expect((await errorOf(ASSIGN.SOLVE(ROTA, rulesTable(...limits, more)))).message).toMatch(
        /^With "repeat"/,
      );
  });
});

test("a caller that knows no `previous` may pass the invocation in its place", async () => {
  const { solve } = require("../../../src/functions/functions");
  const invocation = { parameterAddresses: ["Sheet1!B2:C2"] };
  const { message } = await errorOf(solve([[1, "7o"]], "min", null, null, null, null, null, invocation));
  expect(message).toMatch(/^C2 holds/);
  expect(await solve(ROTA, "min", null, null, null, null, null, {})).toEqual(ROTA_PLAN);
});
