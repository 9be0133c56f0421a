const { ASSIGN, errorOf } = require("../../support/formulas");
const { rulesTable, WEEKEND } = require("../../support/rotas");

const MONDAY = 46391; // 4 January 2027
const under = (...headings) => [
  ...headings,
  [
    "Ana",
    ...headings
      .at(-1)
      .slice(1)
      .map(() => 1),
  ],
];
const daysOf = async (costs) => (await globalThis.assignEngine.read({ costs: { cells: costs } })).days;

test.each([
  [
    "weekdays over shifts",
    under([null, "Mon", null, "Tue"], ["Name", "Early", "Late", "Early"]),
    ["Mon", "Tue"],
    [0, 0, 1],
    ["Early", "Late", "Early"],
  ],
  [
    "dates over times",
    under([null, MONDAY, null, MONDAY + 1], ["Name", 0.375, 0.75, 0.375]),
    [MONDAY, MONDAY + 1],
    [0, 0, 1],
    ["09:00", "18:00", "09:00"],
  ],
  [
    "shifts over weekdays",
    under([null, "Early", null, "Late", null], ["Name", "Mon", "Tue", "Mon", "Tue"]),
    ["Mon", "Tue"],
    [0, 1, 0, 1],
    ["Early", "Early", "Late", "Late"],
  ],
  [
    "weeks over weekdays",
    under([null, "Week 1", null, "Week 2", null], ["Name", "Mon", "Tue", "Mon", "Tue"]),
    ["Mon", "Tue", "Mon", "Tue"],
    [0, 1, 2, 3],
    ["", "", "", ""],
  ],
  [
    "any words over shifts",
    under([null, "Day 1", null, "Day 2"], ["Name", "AM", "PM", "AM"]),
    ["Day 1", "Day 2"],
    [0, 0, 1],
    ["AM", "PM", "AM"],
  ],
  [
    "names that start with a weekday",
    under(["Name", "Mon - AM", "Tuesday AM", "Mon - PM"]),
    ["Mon", "Tuesday"],
    [0, 1, 0],
    ["AM", "AM", "PM"],
  ],
  [
    "names that start with a date",
    under(["Name", "Mon 4 Jan AM", "Mon 4 Jan PM", "Tue 5 Jan AM"]),
    ["Mon 4 Jan", "Tue 5 Jan"],
    [0, 0, 1],
    ["AM", "PM", "AM"],
  ],
  [
    "weekdays of two words",
    under(["Name", "Thứ hai sáng", "Thứ ba sáng"]),
    ["Thứ hai", "Thứ ba"],
    [0, 1],
    ["sáng", "sáng"],
  ],
  [
    "dates with times",
    under(["Name", MONDAY + 0.375, MONDAY + 0.75, MONDAY + 1.375]),
    [MONDAY, MONDAY + 1],
    [0, 0, 1],
    ["09:00", "18:00", "09:00"],
  ],
  [
    "a fortnight of bare weekdays",
    under(["Name", "Sat", "Sun", "Sat", "Sun"]),
    ["Sat", "Sun", "Sat", "Sun"],
    [0, 1, 2, 3],
    ["", "", "", ""],
  ],
  [
    "all but one job",
    under(["Name", "Mon AM", "Tue AM", "On call"]),
    ["Mon", "Tue"],
    [0, 1, -1],
    ["AM", "AM", "On call"],
  ],
])("days are found in %s", async (_, costs, names, dayOfJob, shiftOfJob) => {
  expect(await daysOf(costs)).toMatchObject({ names, dayOfJob, shiftOfJob });
});

test.each([[["T0", "T1", "T2", "T3", "T4"]], [["Sun deck", "Galley", "Bridge"]], [["Early", "Late"]]])(
  "%j are no days",
  async (jobs) => {
    expect(await daysOf(under(["Name", ...jobs]))).toBeUndefined();
  },
);

test.each([
  ["dates", [MONDAY, MONDAY + 1, MONDAY + 3]],
  ["weekdays over a weekend", ["Sun", "Mon", "Wed"]],
  ["text dates over a year's end", ["31 Dec", "1 Jan", "3 Jan"]],
  ["day/month dates", ["31/01/2027", "01/02/2027", "03/02/2027"]],
  ["month/day dates", ["01/04/2027", "01/05/2027", "01/07/2027"]],
])("a day that the table skips is a day off: %s", async (_, days) => {
  const [, row] = await ASSIGN.BYWORKER(
    under(["Name", ...days]),
    rulesTable(["Days in a row at most", 1]),
    3,
  );
  expect(row).toEqual(["Ana", "✓", "", "✓"]);
});

test("a list's days follow the calendar, whatever comes first", async () => {
  const list = [
    ["Worker", "Job", "Cost"],
    ["Ana", "Wed", 1],
    ["Ana", "Mon", 1],
    ["Ana", "Tue", 0],
  ];
  expect(await ASSIGN.BYWORKER(list, rulesTable(["Days in a row at most", 1]), 3)).toEqual([
    ["Worker", "Mon", "Tue", "Wed"],
    ["Ana", "✓", "", "✓"],
  ]);
});

test("dates give weekdays and weeks, and a rule may name a date in several ways", async () => {
  const costs = under(["Name", MONDAY + 5, MONDAY + 6, MONDAY + 7, MONDAY + 12]);
  const worked = async (...rule) =>
    (await ASSIGN.BYWORKER(costs, rulesTable(rule), 4))[1]
      .slice(1)
      .map((cell) => Number(cell !== ""))
      .join("");
  expect(await worked("At most", 1, "Week, Sat, Sunday", "Worker")).toBe("1110");
  expect(await worked("At most", 1, null, "Worker, Week")).toBe("1010");
  for (const date of [MONDAY + 6, "Ana, 2027-01-10", "10 Jan", "Week 1, Sun"])
    expect(await worked("Never", null, date)).toBe("1011");
});

test("rosters with days show the shifts and the people, and no cost", async () => {
  const args = [
    WEEKEND,
    "min",
    2,
    [[2, 1, 1, 1]],
    [
      ["Ana", "Sat Early"],
      ["Ana", "Sat Night"],
    ],
  ];
  expect(await ASSIGN.BYWORKER(...args)).toEqual([
    ["Worker", "Sat", "Sun"],
    ["Ana", "Early, Night", ""],
    ["Ben", "", "Night"],
    ["Cho", "Early", "Early"],
  ]);
  expect(await ASSIGN.BYJOB(...args)).toEqual([
    ["Shift", "Sat", "Sun"],
    ["Early", "Ana, Cho", "Cho"],
    ["Night", "Ana", "Ben"],
  ]);
});

test("rosters without days list each worker's jobs, and each job's workers", async () => {
  const costs = [
    [null, "Bar", "Till", "Door"],
    ["Ana", 1, 1, null],
    ["Ben", 1, null, null],
    ["Cho", null, null, null],
  ];
  expect(await ASSIGN.BYWORKER(costs, "min", 2, 2)).toEqual([
    ["Worker", "Job", "Job"],
    ["Ana", "Bar", "Till"],
    ["Ben", "Bar", ""],
    ["Cho", "", ""],
  ]);
  expect(await ASSIGN.BYJOB(costs, "min", 2, 2)).toEqual([
    ["Bar", "Till", "Door"],
    ["Ana", "Ana", ""],
    ["Ben", "", ""],
  ]);
});

test("where each job is a whole day, BYJOB has a column a day, and dates stay serials", async () => {
  expect(await ASSIGN.BYJOB(under(["Name", MONDAY, MONDAY + 1]), "even")).toEqual([
    [MONDAY, MONDAY + 1],
    ["Ana", "Ana"],
  ]);
});

test.each([
  [
    "of weekdays under the jobs' names",
    [
      ["Name", "S1", "S2", "S3"],
      ["Day", "Mon", "Mon", "Tue"],
      ["Ana", 1, 1, 1],
      ["Ben", 2, 2, 2],
    ],
  ],
  [
    "of numbers at the foot",
    [
      ["Name", "S1", "S2", "S3"],
      ["Ana", 1, 1, 1],
      ["Ben", 2, 2, 2],
      ["Day", 1, 1, 2],
    ],
  ],
])("one a day follows a Day row %s", async (_, costs) => {
  expect(await ASSIGN.TOTAL(costs, "one a day")).toEqual([[4]]);
});

test("weekdays over the days of the month are whole days", async () => {
  expect((await daysOf(under([null, "Mon", "Tue", "Wed"], ["Name", 4, 5, 6]))).shiftOfJob).toEqual([
    "",
    "",
    "",
  ]);
});

test.each([
  ["a job called Day", under(["Name", "Day", "Night"]), /the table has no days/],
  [
    "days down the side",
    [
      ["Day", "Ana", "Ben"],
      ["Mon", 1, 2],
      ["Tue", 1, 2],
    ],
    /TRANSPOSE/,
  ],
  [
    "shifts down the side",
    [
      [null, "Ana", "Ben"],
      ["Mon AM", 1, 2],
      ["Mon PM", 1, 2],
    ],
    /TRANSPOSE/,
  ],
])("one a day does not quietly pass over %s", async (_, costs, message) => {
  for (const mode of ["one a day", rulesTable(["At most", 1, null, "Worker, Day"])])
    expect((await errorOf(ASSIGN.SOLVE(costs, mode))).message).toMatch(message);
});

test.each([
  ["a time after Thu", under(["Name", "Thu 7:00", "Thu 15:00"]), ["Thu"], ["7:00", "15:00"]],
  ["a date after Thu", under(["Name", "Wed 6 Jan", "Thu 7 Jan"]), ["Wed 6 Jan", "Thu 7 Jan"], ["", ""]],
  [
    "Vietnamese without its accents",
    under(["Name", "Thu 2 sang", "Thu 2 chieu", "Thu 3 sang", "Thu 7 sang"]),
    ["Thu 2", "Thu 3", "Thu 7"],
    ["sang", "chieu", "sang", "sang"],
  ],
  [
    "days of the month over shifts",
    under([null, "Wed 6", null, "Thu 7", null], ["Name", "AM", "PM", "AM", "PM"]),
    ["Wed 6", "Thu 7"],
    ["AM", "PM", "AM", "PM"],
  ],
  [
    "days of the month over its end",
    under(["Name", "Sun 31st AM", "Mon 1st AM"]),
    ["Sun 31st", "Mon 1st"],
    ["AM", "AM"],
  ],
  [
    "numbered shifts",
    under(["Name", "Mon 1", "Mon 2", "Tue 1", "Tue 2"]),
    ["Mon", "Tue"],
    ["1", "2", "1", "2"],
  ],
  [
    "initials over shifts",
    under(
      [null, ..."TWTFSS".split("").flatMap((day) => [day, null])],
      ["Name", ...Array(6).fill(["AM", "PM"]).flat()],
    ),
    [..."TWTFSS"],
    Array(6).fill(["AM", "PM"]).flat(),
  ],
  [
    "numbered days",
    under(["Name", "Day 1 AM", "Day 1 PM", "Day 2 AM"]),
    ["Day 1", "Day 2"],
    ["AM", "PM", "AM"],
  ],
])("days are told apart with %s", async (_, costs, names, shiftOfJob) => {
  expect(await daysOf(costs)).toMatchObject({ names, shiftOfJob });
});

test("days of the month tell which days follow each other", async () => {
  expect(
    await ASSIGN.TOTAL(under(["Name", "Sat 9", "Sun 17"]), rulesTable(["Days in a row at most", 1]), 2),
  ).toEqual([[2]]);
});

test("a date that could be two of the table's days is refused, and any other spelling is found", async () => {
  const ban = (date) =>
    ASSIGN.TOTAL(under(["Name", MONDAY, MONDAY + 87]), rulesTable(["Never", null, `Ana, ${date}`]), 2);
  for (const date of ["Jan 4", "4 January", "Mon 4 Jan", "4.1.2027"]) expect(await ban(date)).toEqual([[1]]);
  expect((await errorOf(ban("4/1/2027"))).message).toContain('Write a day like "2027-01-04"');
});
