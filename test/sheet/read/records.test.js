const { ASSIGN, errorOf, explained, ROTA, ROTA_PLAN } = require("../../support/formulas");

const _ = null;
const LIST = ROTA.slice(1).flatMap(([worker, ...costs]) =>
  costs.flatMap((cost, job) => (cost === null ? [] : [[worker, ROTA[0][job + 1], cost]])),
);
const bodyOf = async (...args) =>
  (await ASSIGN.SOLVE(...args))
    .slice(1)
    .map((row) => row.join(" ").trim())
    .join("; ");

describe("a list", () => {
  test.each([
    ["no headings", LIST],
    ["headings", [["Person", "Shift", "Cost"], ...LIST]],
    ["headings in another language", [["Mitarbeiter", "Schicht", "Kosten"], ...LIST]],
    [
      "a title, gaps and a total",
      [
        ["Offers"],
        ["Week", 12],
        [],
        ["Who", "Job", "Pay"],
        ...LIST.flatMap((row) => [row, []]),
        ["Total", _, 22],
      ],
    ],
    ["notes above its headings", [["Ward", "B"], ["Week", 12], ["Worker", "Job", "Cost"], ...LIST]],
    ["a year for a heading", [["Worker", "Job", 2026], ...LIST]],
    ["an empty first heading", [[_, "Job", "Cost"], ...LIST]],
    ["a dash beside its total", [...LIST, ["Total", "-", 22]]],
    ["a pair given twice at one cost", [...LIST, [" ANA", "late", "2"]]],
    ["pairs marked as not allowed", [...LIST, ["Ana", "Night", "n/a"], ["Ben", "Late", _]]],
    ["an empty column inside it", LIST.map(([worker, job, cost]) => [_, worker, job, _, cost])],
  ])("with %s gives the grid's plan", async (name, cells) => {
    expect(await ASSIGN.SOLVE(cells)).toEqual(ROTA_PLAN);
  });

  test.each([
    ["one row", [["Ana", "Early", 4]], _, "Ana Early 4; Total  4"],
    [
      "ties in order of first appearance",
      [
        ["Ben", "Late", 1],
        ["Ana", "Early", 1],
        ["Ana", "Late", 1],
        ["Ben", "Early", 1],
      ],
      _,
      "Ben Late 1; Ana Early 1; Total  2",
    ],
    [
      "numbers, under telling headings",
      [
        ["Worker", "Job", "Cost"],
        [7, 1, 4],
        [7, 2, 2],
        [8, 2, 3],
      ],
      _,
      "7 1 4; 8 2 3; Total  7",
    ],
    [
      "dates for jobs",
      [
        ["Name", "Date", "Hours"],
        ["Ana", 46377, 4],
        ["Ana", 46378, 2],
      ],
      _,
      "Ana 46378 2; (unfilled) 46377; Total  2",
    ],
    [
      "numbers, under a total cost",
      [
        ["From", "To", "Total cost"],
        [1, 2, 5],
        [1, 3, 4],
      ],
      _,
      "1 3 4; (unfilled) 2; Total  4",
    ],
    [
      "jobs that look like markers",
      [
        ["Ana", "X", 4],
        ["Ana", "M", 2],
        ["Ben", "X", 1],
      ],
      _,
      "Ana M 2; Ben X 1; Total  3",
    ],
    [
      "jobs that look like grades",
      [
        ["Ana", "High", 4],
        ["Ben", "Low", 1],
      ],
      _,
      "Ana High 4; Ben Low 1; Total  5",
    ],
    [
      "no allowed pair",
      [
        ["Ana", "Early", "-"],
        ["Ben", "Late", _],
      ],
      _,
      "Ana (unassigned); Ben (unassigned); (unfilled) Early; (unfilled) Late; Total  0",
    ],
    [
      "lines that could each be a number",
      [["1 101"], ["1 101 250"]],
      _,
      expect.stringMatching(/^1 101 250;/),
    ],
    ["lines with names", [["Ana Early 4"], ["Ben Late 2"]], _, "Ana Early 4; Ben Late 2; Total  6"],
    [
      "numbers, said outright",
      [
        [7, 1, 4],
        [7, 2, 2],
        [8, 2, 3],
      ],
      "list",
      "7 1 4; 8 2 3; Total  7",
    ],
    [
      "yes for costs",
      [
        ["Ana", "Early", "yes"],
        ["Ana", "Late", true],
        ["Ben", "Early", "yes"],
      ],
      _,
      "Ana Late 0; Ben Early 0; Total  0",
    ],
    [
      "a text file in three cells",
      [
        [3, 2, _],
        [2, 2, 5],
        [1, 2, 1],
      ],
      "list",
      "1 2 1; 2 (unassigned); 3 (unassigned); (unfilled) 1; Total  1",
    ],
    ["a text file in one cell a line", [["2 2"], [" 2  1 3"], ["1 2 4.5"]], _, "1 2 4.5; 2 1 3; Total  7.5"],
    [
      "names that are only names",
      [
        ["__proto__", "constructor", 1],
        ["__proto__", "=1+1", 2],
      ],
      _,
      "__proto__ constructor 1; (unfilled) =1+1; Total  1",
    ],
    [
      "names in two Unicode forms",
      [
        ["Zoë", "Early", 1],
        ["Zoe\u0308", "Late", 2],
      ],
      _,
      "Zoë Early 1; (unfilled) Late; Total  1",
    ],
  ])("reads %s", async (name, cells, mode, plan) => {
    expect(await bodyOf(cells, mode)).toEqual(plan);
  });

  test.each([
    [
      "a pair at two costs",
      [...LIST, ["ana ", "Early", 9]],
      _,
      /Row 8, column 3.*9.*row 1 gives Ana and Early/,
    ],
    ["a mistyped first cost", [["Ana", "Early", "tbc"], ...LIST.slice(1)], _, /"tbc"/],
    [
      "a mistyped first cost whose names come once",
      [
        ["Ana", "Early", "four"],
        ["Ben", "Late", 1],
        ["Cho", "Night", 2],
      ],
      _,
      /"four".*"headers"/,
    ],
    ["a missing name", [...LIST, [_, "Early", 1]], _, /Row 8, column 1.*worker's name/],
    [
      "two columns that could be its costs",
      LIST.map((row) => [...row, 1]),
      "list",
      /could be the list's costs/,
    ],

    ["a number beyond its first line", [["2 2"], ["1 3 4"]], _, /"1 3 4".*2 jobs/],
    ["a short line", [["2 2"], ["1 1 4"], ["2 2"]], _, /Row 3.*"2 2"/],
    ["a first line too large to hold", [["900000000 2"], ["1 1 4"]], _, /limit of 1,048,576/],
  ])("refuses %s", async (name, cells, mode, message) => {
    expect((await errorOf(ASSIGN.SOLVE(cells, mode))).message).toMatch(message);
  });

  test("GRID refuses a list too wide to spill", async () => {
    expect((await errorOf(ASSIGN.GRID([["50000 50000"], ["1 1 4"]]))).message).toMatch(/50,000 rows.*limit/);
  });
});

describe("choices", () => {
  const CHOICES = [
    ["Ana", "Art", "Band"],
    ["Ben", "art", _],
    ["Cho", "Band", "Chess"],
  ];
  const PLAN = "Ana Band 2; Ben Art 1; Cho Chess 2; Total  5";

  test.each([
    ["no headings", CHOICES],
    ["headings", [["Student", "1st choice", "2nd choice"], ...CHOICES]],
    ["short headings under a title", [["Clubs"], ["Name", "First", "Second"], ...CHOICES]],
    ["headings in another language", [["Schüler", "Wahl 1", "Wahl 2"], ...CHOICES]],
    [
      "headings out of order",
      [["Name", "Choice 2", "Choice 1"], ...CHOICES.map(([name, a, b]) => [name, b, a])],
    ],
    ["a note above", [["Form", "7B"], ["Name", "1st choice", "2nd choice"], ...CHOICES]],
    ["a title and no headings", [["Club choices"], ...CHOICES]],
    ["numbers for headings", [["Child", 1, 2], ...CHOICES]],
    ["plain headings", [["Child", "Favourite", "Backup"], ...CHOICES]],
    [
      "other numbers in the headings",
      [["Name", "Term 1 choice 2", "Term 1 choice 1"], ...CHOICES.map(([name, a, b]) => [name, b, a])],
    ],
    [
      "columns that only sound like choices",
      [
        ["Name", "1st choice", "2nd choice", "Dietary preference", "Would NOT want"],
        ...CHOICES.map((row) => [...row, "Vegan", "Chess"]),
      ],
    ],
    [
      "other people's names",
      [
        ["Parent name", "Child", "Class", "1st choice", "2nd choice"],
        ...CHOICES.map(([name, a, b]) => ["Pat", name, "7A", a, b]),
      ],
    ],
    ["none for no choice", CHOICES.map((row) => row.map((cell) => cell ?? "None"))],
    ["a reserve", [["Name", "First choice", "Backup"], ...CHOICES]],
    [
      "a form's other columns",
      [
        [
          "Timestamp",
          "Email Address",
          "Your name",
          "What is your first choice?",
          "Why is it your first choice?",
          "Second choice",
          "Comments",
        ],
        ...CHOICES.map(([name, a, b], index) => [
          46377.5 + index,
          `${name}@example.com`,
          name,
          a,
          "Fun",
          b,
          "Thanks",
        ]),
      ],
    ],
  ])("with %s cost their rank", async (name, cells) => {
    expect(await bodyOf(cells)).toBe(PLAN);
  });

  test.each([
    [
      "numbered jobs",
      [
        ["Name", "1st choice", "2nd choice"],
        ["Ana", 7, 8],
        ["Ben", 7, _],
      ],
      _,
      "Ana 8 2; Ben 7 1; Total  3",
    ],
    [
      "numbered jobs, said outright",
      [
        ["Ana", 7, 8],
        ["Ben", 7, _],
      ],
      "choices",
      "Ana 8 2; Ben 7 1; Total  3",
    ],
    [
      "jobs called X and Y",
      [
        ["Ana", "X", "Y"],
        ["Ben", "X", "Z"],
        ["Cho", "Z", "Y"],
      ],
      _,
      "Ana Y 2; Ben X 1; Cho Z 1; Total  4",
    ],
    [
      "a job called M",
      [
        ["Name", "1st choice", "2nd choice"],
        ["Ana", "M", "Tu"],
      ],
      _,
      "Ana M 1; (unfilled) Tu; Total  1",
    ],
    [
      "a first row that counts 1, 2",
      [
        ["Ana", "Room 1", "Room 2"],
        ["Ben", "Room 3", _],
      ],
      _,
      "Ana Room 1 1; Ben Room 3 1; (unfilled) Room 2; Total  2",
    ],
    [
      "a first pupil called Day",
      [
        ["Day", "Art", "Band"],
        ["Ben", "Art", _],
      ],
      _,
      "Day Band 2; Ben Art 1; Total  3",
    ],
    ["someone who chose nothing", [["Dee"], ...CHOICES], _, `Dee (unassigned); ${PLAN}`],
    [
      "first and last names",
      [
        ["First name", "Last name", "Choice 1", "Choice 2"],
        ["Ana", "Lee", "Art", "Band"],
      ],
      _,
      "Ana Lee Art 1; (unfilled) Band; Total  1",
    ],
    ["one student", [["Ana", "Art", "Band"]], "choices", "Ana Art 1; (unfilled) Band; Total  1"],
  ])("reads %s", async (name, cells, mode, plan) => {
    expect(await bodyOf(cells, mode)).toBe(plan);
  });

  test("EXPLAIN counts the ranks, and tells of skipped columns and repeated choices", async () => {
    const cells = [
      ["Name", "Choice 1", "Choice 2", "Notes"],
      ...CHOICES,
      ["Dee", "Drama", "drama", "Late form"],
    ];
    const text = await explained(cells);
    expect(text).toContain("2 got their first choice and 2 got their second choice.");
    expect(text).toContain("the Notes column was skipped");
    expect(text).toContain("A choice is repeated in row 5, column 3 of costs");
  });
});

test("a list that starts with the jobs is turned round, unless limits or pins were written for it as it stands", async () => {
  const list = [
    ["Shift", "Person", "Cost"],
    ["Early", "Ana", 1],
    ["Early", "Ben", 2],
    ["Late", "Ana", 5],
  ];
  expect((await ASSIGN.SOLVE(list))[1]).toEqual(["Ana", "Late", 5]);
  expect((await ASSIGN.SOLVE(list, "min", null, null, [["Early", "Ana"]]))[1]).toEqual(["Early", "Ana", 1]);
  expect((await ASSIGN.SOLVE(list, "min", 2)).slice(1, 3)).toEqual([
    ["Early", "Ana", 1],
    ["Early", "Ben", 2],
  ]);
});
