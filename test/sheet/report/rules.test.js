// What a planner is told under rules.
const { SharedEngine } = require("../../../src/engine/engine");
const { RuleSolver } = require("../../../src/engine/search/rule-solver");
const { randomFrom } = require("../../support/families");
const { ASSIGN, errorOf, explained } = require("../../support/formulas");
const { rulesTable, WEEKEND } = require("../../support/rotas");
const { cells } = require("../read/tables");

const LABELS = ["Read as", "label", "Grade, Contract"];
const under = (...rules) => [WEEKEND, rulesTable(...rules, LABELS)];
const ONE_A_DAY = ["At most", 1, null, "Worker, Day"];

test.each([
  [
    [ONE_A_DAY, ["max"], ["At least", 1, "Senior, Sat", "Job"]],
    "Row 4 needs 1 Senior worker for each of Sat Early and Sat Night, but only Ana is free, and row 2 allows only 1 shift for Ana on Sat. Give row 4 a Penalty, or loosen one of these.",
  ],
  [
    [
      ["Always", null, "Ana, Sat Early"],
      ["Never", null, "Senior, Sat"],
    ],
    /^Row 2 needs 1 shift for Ana on Sat Early, .*row 3 rules out Ana\./,
  ],
  [[["Always", null, "Ben, Sun Early"]], /^Row 2 .*but the costs or the pins do not allow that pair\./],
  [
    [["At least", 2, null, "Job"]],
    /^Row 2 needs 2 workers for Sat Early, but Sat Early has only 1 place\. That is the default: an At most row for each Job/,
  ],
  [
    [
      ONE_A_DAY,
      ["Always", null, "Ana, Sat Night"],
      ["Always", null, "Ana, Sun"],
      ["Never after", "Night"],
      ["Never", null, "Cho"],
    ],
    /^Row 3 .* row 4 .* row 5 allows Ana no shift on the day after Night shifts \(Sun\)\./i,
  ],
])("rules that collide are named by row, with people and days: %j", async (rules, message) => {
  const error = await errorOf(ASSIGN.SOLVE(...under(...rules)));
  expect(error.code).toBe("#N/A");
  expect(await explained(...under(...rules))).toMatch(message);
});

test("the penalty that a collision suggests gives a plan", async () => {
  const cover = ["At least", 1, "Senior", "Job"];
  expect((await errorOf(ASSIGN.SOLVE(...under(ONE_A_DAY, cover)))).message).toContain("Give row 3 a Penalty");
  expect((await ASSIGN.SOLVE(...under(ONE_A_DAY, [...cover, 10]))).slice(-2)).toEqual([
    ["(penalties)", "", 20],
    ["Total", "", 25],
  ]);
});

test("a pin that a rule forbids is named with it", async () => {
  const { message } = await errorOf(
    ASSIGN.SOLVE(...under(["Never", null, "Ana, Sat"]), null, null, [["Ana", "Sat Night"]]),
  );
  expect(message).toMatch(/^A pin forces Ana to Sat Night, but row 2 allows no shifts for Ana on Sat\./);
});

test("a collision too long for a cell keeps its rows and its advice there", async () => {
  const pins = ["Sat Early", "Sat Night", "Sun Early", "Sun Night"].map((job) => [
    "Always",
    null,
    `Ana, ${job}`,
  ]);
  const { message } = await errorOf(ASSIGN.SOLVE(...under(...pins, ["At most", 3, null, "Worker"])));
  expect(message).toMatch(/^Row 2, row 3, row 4, row 5 and row 6 collide.*Give row 2 a Penalty/);
  expect(message.length).toBeLessThan(255);
});

test.each([
  [ONE_A_DAY, "At most 1 shift a day for each worker."],
  [["Always", null, "Ana, Sat Night"], "Always Ana for Sat Night."],
  [
    ["At least", 1, "Senior", "Job", 20],
    "At least 1 Senior worker for each job, or a penalty of 20 for each one short.",
  ],
  [["At most", "Contract", null, "Worker"], "At most as many shifts as Contract for each worker."],
  [["At most", 1, "Week, Sat, Sun", "Worker"], "At most 1 Week of shifts on Sat or Sun for each worker."],
  [["Never", null, "Ben, Sat"], "No shifts for Ben on Sat."],
  [["Apart", null, null, "Grade"], "Workers with the same Grade never share a job."],
  [["Together", null, "Ben, Cho"], "Ben and Cho have the same jobs."],
  [["Even", null, "Night"], "As even a share of Night shifts as can be for each worker."],
  [["Never after", "Night", "Early"], "No Early shift on the day after Night shifts."],
  [["Days off in a row at least", 2], "At least 2 days off in a row for each worker."],
])("EXPLAIN restates %j", async (rule, sentence) => {
  expect(await explained(...under(rule))).toContain(`\nRow 2: ${sentence}\n`);
});

test("each breach is listed with who, when and its price, and the prices add up to the penalties", async () => {
  const args = under(
    ["At most", 4, null, "Worker"],
    ["At most", 3, null, "Job"],
    ["Apart", null, "Ana, Ben, Sun", null, 2],
    ["Never after", "Ben, Early", null, null, 1],
    ["Days in a row at most", 1, "Cho", null, 3],
    ["At most", 1, "Ana, Night", null, 0.1],
    ["Together", null, "Ana, Ben", null, 0.2],
  );
  expect((await explained(...args)).match(/^Penalty.*/gm)).toEqual([
    "Penalty of 2 under row 4: Ana and Ben share Sun Night.",
    "Penalty of 1 under row 5: Ben has Sun Night after Sat Early.",
    "Penalty of 3 under row 6: Cho has 2 days in a row from Sat.",
    "Penalty of 0.1 under row 7: the plan has 2 Night shifts for Ana, 1 over.",
    "Penalty of 0.2 under row 8: Sun Early has Ana without Ben.",
  ]);
  expect((await ASSIGN.SOLVE(...args)).at(-2)).toEqual(["(penalties)", "", 6.3]);
});

test.each([
  [[["At most", 2, "Night", "Worker"]], /Check: Row 2 binds nothing.*Each worker takes only 1 job/],
  [[["At most", 2, "Ana"]], /Check: Row 2 binds nothing/],
  [[["Never", null, "Ana, Junior"]], /Check: Row 2 binds nothing/],
  [
    [
      ["At most", 3, null, "Worker"],
      ["At most", 2, null, "Job"],
    ],
    /Check: Someone has two or more shifts in a day: Ana on S.*add "one a day"/,
  ],
  [
    [ONE_A_DAY, ["At most", 1, null, "Job", 5]],
    /Check: As many pairs as possible come before the penalties of row 3/,
  ],
  [
    [ONE_A_DAY, ["At most", 2, null, "Job"]],
    /Sat Night has 1 place unfilled: .*row 2 allows only 1 shift for each of Ana, Ben and Cho on Sat\./,
  ],
])("under %j EXPLAIN says %s", async (rules, sentence) => {
  expect(await explained(...under(...rules))).toMatch(sentence);
});

test("a rule that does its work gets no check", async () => {
  expect(
    await explained(...under(ONE_A_DAY, ["At most", 9, null, "Worker"], ["Never", null, "Ana, Sat"])),
  ).not.toContain("Check:");
});

describe("potentials", () => {
  const costs = [
    ["Name", "Team", "Bar", "Till"],
    ["Ana", "Red", 1, 2],
    ["Ben", "Red", 2, 1],
    ["Cho", "Blue", 5, 7],
  ];

  test("with a rule's price prove the plan", async () => {
    const rows = await ASSIGN.POTENTIALS(costs, rulesTable(["At most", 1, null, "Team"]));
    const of = Object.fromEntries(rows.slice(1).map(([, name, potential]) => [name, potential]));
    const price = of["Row 2: Red"];
    const gap = ([worker, team, ...row], job) =>
      row[job] - of[worker] - of[costs[0][2 + job]] - (team === "Red" ? price : 0);
    expect(price).toBeLessThan(0);
    expect([gap(costs[2], 1), gap(costs[3], 0)].every((chosen) => chosen <= 0)).toBe(true);
    expect(
      [gap(costs[1], 0), gap(costs[1], 1), gap(costs[2], 0), gap(costs[3], 1)].every((other) => other >= 0),
    ).toBe(true);
  });

  test("say so where only the search proves it", async () => {
    const sized = [
      ["Name", "Bar", "Till"],
      ["Ana", 1, 1],
      ["Ben", 9, 9],
      ["Hours", 2, 2.5],
    ];
    const error = await errorOf(ASSIGN.POTENTIALS(sized, rulesTable(["At most", 4, "Hours", "Worker"])));
    expect(error).toMatchObject({ code: "#N/A", message: expect.stringContaining("proved by search") });
  });
});

describe("when the budget runs out", () => {
  const random = randomFrom(4);
  const jobs = Array.from({ length: 30 }, (_, job) => `J${job}`);
  const pairs = ["Ana", "Ben", "Cho", "Dev"].flatMap((worker) =>
    jobs.map((job) => {
      const load = 5 + Math.floor(60 * random());
      return [worker, job, 80 - load + Math.floor(6 * random()), load];
    }),
  );
  const request = {
    costs: { cells: [["Worker", "Job", "Cost", "Load"], ...pairs] },
    rules: { cells: rulesTable(["At most", 200, "Load", "Worker"], ["Exactly", 1, null, "Job"]) },
  };

  test("before any plan is found, the error says so and blames no rule", async () => {
    const error = await errorOf(new SharedEngine(1).solve(request));
    expect(error).toMatchObject({
      code: "#N/A",
      message: expect.stringMatching(/before it found any plan.*"thorough"/),
    });
  });

  test("before the plan is proved best, every function says so in the sheet", async () => {
    const report = await new SharedEngine(300_000).solve(request);
    for (const table of [report.planTable(), report.byWorkerTable(), report.byJobTable(), report.gridTable()])
      expect(table.at(-1)).toEqual(table[0].map((_, column) => (column === 0 ? "(not proven best)" : "")));
    expect(() => report.totalTable()).toThrow(/before it proved the plan best\. Its total is [\d,]+/);
    for (const asked of [report.potentialsTable(), report.whatIfTable(), report.alternativesTable(2)])
      expect((await errorOf(asked)).message).toContain("before it proved");
    expect((await report.explain()).outcome.join(" ")).toMatch(
      /not proven best.*The bound is [\d,]+: no plan has a better total/,
    );
  });

  test("while ties are settled, the plan is best, and EXPLAIN says that it may change", async () => {
    // The search's own tests bring this ending about; here it only has to be told.
    const { solve } = RuleSolver.prototype;
    jest.spyOn(RuleSolver.prototype, "solve").mockImplementationOnce(async function (ruled) {
      return { ...(await solve.call(this, ruled)), tiesSettled: false };
    });
    const text = await explained(...under(ONE_A_DAY, ["even"]));
    expect(text).toMatch(/the lowest total: 4\.\n.*a later release may choose another/);
  });
});

describe("a rule that does less than it seems to is a check", () => {
  const staff = (grade) =>
    cells(
      `Name|Grade|Bar|Door / Ana|Senior|1|3 / Ben|Junior|2|1 / Cho|${grade}|1|1 / Dev|Band 5|2|2 / Eva|Band 6|2|2`,
    );

  test.each([
    ["Senoir", "Senior", true],
    ["Senior", "Senior", false],
    ["Senior", "Band 5", false],
  ])("a Grade %s, under a rule for %s: %s", async (grade, picked, isSlip) => {
    const text = await explained(staff(grade), rulesTable(["At least", 1, picked]));
    expect(/Row 2 passes over the one Grade that is spelt/.test(text)).toBe(isSlip);
  });

  test.each([
    [3, true],
    [1, false],
  ])("%d places for one job, beside 2 for each: %s", async (most, isIdle) => {
    const text = await explained(
      staff("Senior"),
      rulesTable(["At most", 2, null, "Job"], ["At most", most, "Bar", "Job"]),
    );
    expect(text.includes("Row 3 binds nothing: row 2 sets a lower limit")).toBe(isIdle);
  });

  test("a penalty that is paid to keep the previous plan", async () => {
    const args = [
      staff("Senior"),
      rulesTable(["Never", null, "Junior", null, 1000]),
      null,
      null,
      null,
      null,
      null,
    ];
    expect(await explained(...args, [["Ben", "Bar"]])).toMatch(/comes before penalties.* mend row 2/);
    expect(await explained(...args, [["Ana", "Bar"]])).not.toMatch("comes before penalties");
  });

  test("and a collision of many groups gives their sum", async () => {
    const rules = rulesTable(["At least", 1, null, "Worker"], ["At most", 2, null, "Job"]);
    expect(await explained(staff("Senior"), rules)).toMatch("others (5 in all), but");
  });
});
