// What becomes of a row or column that a rule names.
const { ASSIGN, errorOf } = require("../../support/formulas");
const { pairsIn, rulesTable } = require("../../support/rotas");

const solved = async (...args) => pairsIn(await ASSIGN.SOLVE(...args)).map((pair) => pair.join(" "));

test.each([
  [
    ["Team A", "Team B", "Team C"],
    ["At most", 2, "Team A", "Job"],
  ],
  [
    ["Pack", "Load", "Drive"],
    ["At most", 2, "Load", "Job"],
  ],
  [
    ["Bar", "Bar: late", "Till"],
    ["Never", null, "Ana, Bar: late"],
  ],
])("the jobs %j stay jobs under %j", async (jobs, rule) => {
  const costs = [
    ["Name", ...jobs],
    ["Ana", 1, 2, 3],
    ["Ben", 3, 1, 2],
    ["Cho", 2, 3, 1],
  ];
  expect(await solved(costs, rulesTable(rule))).toEqual([
    `Ana ${jobs[0]}`,
    `Ben ${jobs[1]}`,
    `Cho ${jobs[2]}`,
  ]);
});

test("a worker called Day stays one where the table has days", async () => {
  const costs = [
    ["Name", "Mon AM", "Mon PM"],
    ["Smith", 3, 3],
    ["Day", 1, 2],
    ["Jones", 4, 4],
  ];
  expect(await solved(costs, "one a day")).toEqual(["Smith Mon PM", "Day Mon AM"]);
});

describe("a column that says who drives", () => {
  const withDrivers = (yes, no) => [
    ["Name", "Driver", "Mon", "Tue"],
    ["Ana", yes, 1, 3],
    ["Ben", yes, 1, 4],
    ["Cho", no, 3, 1],
    ["Dev", no, 4, 1],
  ];

  test.each([
    ["yes", "no"],
    [true, false],
    ["Y", "N"],
    ["x", null],
    [1, 0],
  ])("as %j and %j gives every day a driver", async (yes, no) => {
    for (const kind of ["At least", "At most"])
      expect(await solved(withDrivers(yes, no), rulesTable([kind, 1, "Driver", "Job"]), 1, 2)).toEqual([
        "Ana Tue",
        "Ben Mon",
        "Cho Mon",
        "Dev Tue",
      ]);
  });

  test("bans only those who say yes", async () => {
    expect(await solved(withDrivers("yes", "no"), rulesTable(["Never", null, "Driver, Mon"]), 1, 2)).toEqual([
      "Ana Tue",
      "Ben Tue",
      "Cho Mon",
      "Dev Mon",
    ]);
  });
});

test("a column of numbers becomes a label where a term is qualified by it", async () => {
  const costs = [
    ["Name", "Stars", "Bar", "Till"],
    ["Ana", 3, 1, 2],
    ["Ben", 1, 2, 1],
  ];
  expect(await solved(costs, rulesTable(["Never", null, "Stars: 3, Bar"]))).toEqual(["Ana Till", "Ben Bar"]);
});

test.each([
  ["8 hrs", /needs a number/],
  [7.5 / 24, /holds times.*16:00/],
])("Hours of %j are not quietly passed over", async (hours, message) => {
  const costs = [
    ["Name", "Mon", "Tue", "Wed"],
    ["Ana", 1, 1, 1],
    ["Ben", 5, 5, 5],
    ["Hours", hours, hours, hours],
  ];
  expect(
    (await errorOf(ASSIGN.SOLVE(costs, rulesTable(["At most", 16, "Hours", "Worker"])))).message,
  ).toMatch(message);
});

test("under repeat, limits given as rules keep the last row and column from being margins", async () => {
  const costs = [
    ["Plant", "Leeds", "York", "Hull"],
    ["North", 4, 6, 4],
    ["South", 5, 3, 6],
    ["West", 8, 2, 10],
  ];
  const rules = rulesTable(["repeat"], ["At most", 30, null, "Worker"], ["At most", 20, null, "Job"]);
  expect(await ASSIGN.SOLVE(costs, rules)).toEqual(await ASSIGN.SOLVE(costs, "repeat", 30, 20));
});

test("None or at least refuses a label that is a firm minimum too, and the renaming that it advises works", async () => {
  const under = (heading) =>
    solved(
      [
        ["Name", "Art", "Band"],
        ["Ana", 1, 2],
        ["Ben", 2, 1],
        ["Seats", 2, 2],
        [heading, 2, 2],
      ],
      rulesTable(["None or at least", heading, null, "Job"]),
    );
  expect((await errorOf(under("Min"))).message).toContain('"To run"');
  expect(await under("To run")).toEqual(["Ana Art", "Ben Art"]);
});

test("a list's own heading over its costs means Cost", async () => {
  const list = [
    ["Worker", "Job", "Rank"],
    ["Ana", "Art", 1],
    ["Ana", "Band", 2],
    ["Ana", "Chess", 3],
  ];
  expect(await solved(list, rulesTable(["At most", 3, "Rank", "Worker"]))).toEqual(["Ana Art", "Ana Band"]);
});

test("a worker whose costs are all 0 or 1 is no label", async () => {
  const costs = [
    ["Name", "Bar", "Till", "Door", "Grill"],
    ["Ana", 2, 3, 2, 3],
    ["Ben", 0, 1, 1, 0],
  ];
  expect(await solved(costs, rulesTable(["At most", 0, "Ben"]))).toEqual(["Ana Bar"]);
});
