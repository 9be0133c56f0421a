const { ASSIGN, errorOf, explained, invoke, ROTA, ROTA_PLAN } = require("../../support/formulas");

const _ = null;
const [HEADINGS, ...BODY] = ROTA;
const BARE = BODY.map((row) => row.slice(1));
const withCorner = (corner, headings = HEADINGS.slice(1)) => [[corner, ...headings], ...BODY];
const withSide = (corner, names) => [
  [corner, ...HEADINGS.slice(1)],
  ...BARE.map((row, index) => [names[index], ...row]),
];
const pairsOf = async (...args) =>
  (await ASSIGN.SOLVE(...args))
    .slice(1, -1)
    .map(([worker, job]) => `${worker}:${job}`)
    .join(" ");

test.each([
  ["a corner label", withCorner("Staff \\ Shift")],
  ["any text in the corner", withCorner("Week 12")],
  ["a title right above", [["Rota", _, _, _], ...ROTA]],
  ["a title in the middle, and a note with a number", [[_, "Rota", _, _], ["Week", 12, _, _], ...ROTA]],
  ["a note with a date at the right", [["Printed", _, _, 46377], [_, _, _, _], ...ROTA]],
  ["a title left of the table", [["Rota", _, _, _, _], ...ROTA.map((row) => [_, ...row])]],
  ["a note above a role", [["Week", 12], ...withCorner("Ward 4")]],
  ["a full row of titles", [["Rota", "Ward 4", "Draft", "v2"], ...withCorner("Nurse")]],
  [
    "staff numbers beside the names",
    ROTA.map(([name, ...rest], index) => [name, index === 0 ? "Staff no." : 1000 + index, ...rest]),
  ],
  ["other totals", [[...HEADINGS, "Total shifts", "TOTAL £"], ...BODY.map((row) => [...row, 1, 1])]],
  ["a merged upper heading", [[_, "Day", _, "Dark"], ...ROTA]],
  ["a merged upper heading that holds the corner", [["Name", "Shift", _, _], ...ROTA]],
  ["an upper heading that repeats", [[_, "Mon", "Mon", "Tue"], ...withCorner("Name")]],
  ["dates above the names", [[_, 46377, 46377, 46378], ...withCorner("Name")]],
  [
    "empty rows and columns",
    [[], ...ROTA.flatMap((row) => [[_, row[0], " ", row[1], _, ...row.slice(2), _], []])],
  ],
  [
    "totals and subtotals",
    [
      [...HEADINGS, "Totals:"],
      [...BODY[0], 6],
      ["Team A Total", 4, 2, 0, 6],
      [...BODY[1], 10],
      [...BODY[2], 6],
      ["Grand total", 7, 3, 12, 22],
    ],
  ],
])("%s leaves the plan as it is", async (name, cells) => {
  expect(await ASSIGN.SOLVE(cells)).toEqual(ROTA_PLAN);
});

test.each([
  ["no names", BARE, _, "1:2 2:3 3:1"],
  ["job names only", [HEADINGS.slice(1), ...BARE], _, "1:Late 2:Night 3:Early"],
  ["worker names only", BODY, _, "Ana:2 Ben:3 Cho:1"],
  ["a title over no names", [["Costs"], [], ...BARE], _, "1:2 2:3 3:1"],
  ["a title and a gap over worker names", [["Costs"], [], ...BODY], _, "Ana:2 Ben:3 Cho:1"],
  ["a first worker who can do nothing", [["Dee"], ...BODY], _, "Dee:(unassigned) Ana:2 Ben:3 Cho:1"],
  ["dates along the top", withCorner(_, [46377, 46378, 46379]), _, "Ana:46378 Ben:46379 Cho:46377"],
  [
    "dates under a merged month",
    [[_, "December"], ...withCorner(_, [21, 22, 23])],
    _,
    "Ana:22 Ben:23 Cho:21",
  ],
  ["dates beside a role", withCorner("Nurse", [46377, 46378, 46379]), _, "Ana:46378 Ben:46379 Cho:46377"],
  ["numbers and words along the top", withCorner("Name", ["Desk", 12, 14]), _, "Ana:12 Ben:14 Cho:Desk"],
  [
    "times as text along the top",
    withCorner(_, ["6:00", "14:00", "22:00"]),
    _,
    "Ana:14:00 Ben:22:00 Cho:6:00",
  ],
  ["staff numbers", withSide("Staff ID", [907, 12, 455]), _, "907:Late 12:Night 455:Early"],
  ["staff numbers under an empty corner", withSide(_, [907, 12, 455]), _, "907:Late 12:Night 455:Early"],
  [
    "names that look like markers",
    [
      [_, "X", "M", "No"],
      ["Na", 4, 2, _],
      ["Ben", 3, _, 7],
      ["M", 0, 1, 5],
    ],
    _,
    "Na:M Ben:No M:X",
  ],
  [
    "job names only, one like a marker",
    [
      ["Early", "M"],
      [4, 2],
      [3, 9],
    ],
    _,
    "1:M 2:Early",
  ],
  [
    "jobs called Day and Night",
    [
      ["Day", "Night"],
      [4, 2],
      [3, 9],
    ],
    _,
    "1:Night 2:Day",
  ],
  [
    "workers named like roles",
    [
      ["Nurse", 4, 2],
      ["Doctor", 3, 9],
    ],
    _,
    "Nurse:2 Doctor:1",
  ],
  ["room numbers beside a role", withCorner("Team member", [101, 205, 103]), _, "Ana:205 Ben:103 Cho:101"],
  [
    "dates under weekdays",
    [[_, "Mon", "Tue", "Wed"], ...withCorner("Nurse", [46377, 46378, 46379])],
    _,
    "Ana:46378 Ben:46379 Cho:46377",
  ],
  ["badge numbers", withSide("Badge ID", [7, 4, 9]), _, "7:Late 4:Night 9:Early"],
  ["a title right above worker names", [["Ward rota"], ...BODY], _, "Ana:2 Ben:3 Cho:1"],
  ["a note above worker names", [["Week", 12], [], ...BODY], _, "Ana:2 Ben:3 Cho:1"],
  ["a title in the middle above worker names", [[_, "Rota"], ...BODY], _, "Ana:2 Ben:3 Cho:1"],
  [
    "a title left of a grid without names",
    [["Ward 4"], [], ...BARE.map((row) => [_, ...row])],
    _,
    "1:2 2:3 3:1",
  ],
  ["a job called Off", withCorner("Ward 4", ["Early", "Late", "Off"]), _, "Ana:Late Ben:Off Cho:Early"],
  [
    "jobs that sound like choices",
    withCorner(_, ["Pick 1", "Pick 2", "Pack"]),
    _,
    "Ana:Pick 2 Ben:Pack Cho:Pick 1",
  ],
  [
    "a form's grid of ranks",
    [
      ["Name", "Preference [Room 1]", "Preference [Room 2]"],
      ["Ana", 2, 1],
      ["Ben", 1, 2],
    ],
    _,
    "Ana:Preference [Room 2] Ben:Preference [Room 1]",
  ],
  [
    "jobs that sound like a list, said outright",
    [
      ["Name", "Event", "Time"],
      ["Ana", 2, 1],
      ["Ben", 1, 2],
    ],
    "headers",
    "Ana:Time Ben:Event",
  ],
  ["one named job", [["Early"], [4], [3]], _, "1:(unassigned) 2:Early"],
  ["one named worker", [["Ana", 4, 2]], _, "Ana:2 (unfilled):1"],
  [
    "jobs called Demand and Supply",
    withCorner(_, ["Demand", "Supply", "Night"]),
    _,
    "Ana:Supply Ben:Night Cho:Demand",
  ],
  ["a worker called Max", withSide(_, ["Ana", "Ben", "Max"]), _, "Ana:Late Ben:Night Max:Early"],
  [
    "salaries that look like dates",
    [
      ["Ana", 46000, 46100],
      ["Ben", 46050, 46300],
    ],
    _,
    "Ana:2 Ben:1",
  ],
  [
    "an empty corner with no names",
    [
      [_, 2],
      [3, 9],
    ],
    _,
    "1:2 2:1",
  ],
  ["an empty row among numbered workers", [[1, 9], [], [9, 1], []], _, "1:1 2:(unassigned) 3:2"],
  ["an empty first column among numbered jobs", [[_, 1]], _, "1:2 (unfilled):1"],
  ["headers, said outright", withCorner("Zzyzx", [101, 102, 103]), "headers", "Ana:102 Ben:103 Cho:101"],
  [
    "worker names, said outright",
    [
      ["Ana", 1, 2, 3],
      ["Ben", 1, 5, 9],
    ],
    "worker names",
    "Ana:2 Ben:1 (unfilled):3",
  ],
  [
    "numbers as worker names, said outright",
    [
      [11, 4, 2],
      [12, 3, 9],
    ],
    "Worker Names",
    "11:2 12:1",
  ],
  [
    "numbers as job names, said outright",
    [
      [11, 12],
      [4, 2],
      [3, 9],
    ],
    "job names min",
    "1:12 2:11",
  ],
  [
    "names that are only names",
    withSide(_, ["__proto__", "=1+1", "<b>"]),
    _,
    "__proto__:Late =1+1:Night <b>:Early",
  ],
  ["nothing at all", [[_, _]], _, ""],
])("reads %s", async (name, cells, mode, pairs) => {
  expect(await pairsOf(cells, mode)).toBe(pairs);
});

test.each([
  [
    "rising numbers beside an unknown corner",
    withCorner("Zzyzx", [1, 2, 3]),
    /"Zzyzx".*"headers".*"worker names"/,
  ],
  [
    "dates beside an unknown corner",
    [
      ["Ward 4", 46377, 46378],
      ["Ana", 1, 2],
    ],
    /"headers".*"worker names"/,
  ],
  [
    "rising numbers below an unknown corner",
    withSide("Badge", [11, 12, 13]),
    /"Badge".*"headers".*"job names"/,
  ],
  ["the same under a title", [["Ward 4"], ...withCorner("Zzyzx", [7, 8, 9])], /"Zzyzx".*"headers"/],
  [
    "the same under a note",
    [["Week", 12], [], ...withCorner("Zzyzx", [46377, 46378, 46379])],
    /"Zzyzx".*"headers"/,
  ],
  ["different numbers below a role", withSide("Driver", [7, 4, 9]), /"Driver".*"headers"/],
  ["codes below an unknown corner", withSide("Zzyzx", ["012", "007", "003"]), /"Zzyzx".*"headers"/],
  [
    "headings of half a list",
    [
      ["Name", "Bay", "Cost"],
      ["Ana", 101, 4],
      ["Ben", 102, 1],
    ],
    /"Cost".*"list".*"headers"/,
  ],
  [
    "a first cost that is not known yet",
    [
      ["Ana", "tbd"],
      ["Ben", 3],
    ],
    /"tbd"/,
  ],
  [
    "a first worker who is off",
    [
      ["Ana", "off", "off"],
      ["Ben", 3, 4],
    ],
    /"off"/,
  ],
  [
    "a lone placeholder in the first row",
    [
      ["tbd", _],
      [3, 5],
      [6, 1],
    ],
    /"tbd"/,
  ],
  [
    "costs with units",
    [
      ["Site", "North", "South"],
      ["Ana", "4 km", 2],
      ["Ben", "3 km", 6],
    ],
    /"4 km"/,
  ],
  [
    "grades in another language",
    [
      ["Ploeg", "Vroeg", "Laat"],
      ["Ana", "ja", "nee"],
      ["Ben", "nee", "ja"],
    ],
    /"nee".*Cost of/,
  ],
  ["two margins on one edge", [...ROTA, ["Needed", 1, 1, 1], ["Seats", 1, 1, 1]], /"Seats".*Needed row/],
  [
    "a typo in the first row",
    [
      [4, "2o"],
      [3, 8],
    ],
    /Row 1, column 2.*"2o"/,
  ],
  [
    "a typo beside an empty corner",
    [
      [_, "2o"],
      [3, 8],
    ],
    /"2o"/,
  ],
  [
    "a word in the first column",
    [
      [4, 2],
      ["sick", 8],
      [1, 1],
    ],
    /"sick".*Cost of/,
  ],
  [
    "a word in a first row that has a name",
    [
      ["Ana", "sick", 2],
      ["Ben", 3, 8],
    ],
    /"sick"/,
  ],
  ["a first worker with only words", [HEADINGS, ["Ana", "sick", "sick", "sick"], BODY[1]], /"sick"/],
  ["a word in a single column", [[4], ["sick"], [3]], /"sick"/],
  [
    "a row of words below a worker with one cost",
    [
      ["Ana", 4, _],
      ["Ben", "sick", "sick"],
      ["Cho", 1, 2],
    ],
    /"sick"/,
  ],
  ["costs with no worker", [HEADINGS, [_, 4, 2, 1], BODY[1]], /Row 2, column 1.*worker's name/],
  ["costs with no job", [[_, "Early", _, "Night"], ...BODY], /Row 1, column 3.*job's name/],
  ["a second table below", [...ROTA, [], HEADINGS, BODY[0]], /Row 6/],
  [
    "words under job names",
    [
      ["Name", "Early", "Late"],
      ["Ana", "keen", "reluctant"],
    ],
    /"keen".*"reluctant".*Cost of/,
  ],
  ["an error for a name", withSide(_, ["Ana", { type: "Error", basicValue: "#REF!" }, "Cho"]), /#REF!/],
  ["a picture", [[1, { type: "WebImage", basicValue: "#VALUE!" }]], /neither text nor a number/],
  [
    "ticks among numbers",
    [
      [1, true],
      [2, 3],
    ],
    /"TRUE".*numbers/,
  ],
  ["only crosses", [HEADINGS, ["Ana", "x", _, "X"]], /"x".*"can" or "cannot"/],
])("refuses %s, naming the cell", async (name, cells, message) => {
  expect(await errorOf(ASSIGN.SOLVE(cells))).toMatchObject({
    code: "#VALUE!",
    message: expect.stringMatching(message),
  });
});

test("a message gives the cell's address, and stays short whatever the cell holds", async () => {
  const call = invoke(
    "SOLVE",
    [
      [
        [1, 2],
        [3, "no way ".repeat(900)],
      ],
    ],
    { parameterAddresses: ["'Bob''s Team'!Z9:AA10"] },
  );
  expect((await errorOf(call)).message).toMatch(/^AA10 holds "no way.{10,20}….{8}", .*not allowed\.$/);
});

test.each([
  "",
  "  ",
  "\u00a0",
  false,
  "-",
  "–",
  "—",
  "--",
  "x",
  "N/A",
  "na",
  "No",
  "none",
  "NT",
  "M",
  "inf",
  "∞",
])("%j is a pair that is not allowed", async (marker) =>
  expect(
    await ASSIGN.TOTAL([
      [marker, 5],
      [5, 0],
    ]),
  ).toEqual([[10]]),
);

test.each([0, -1, 9999])("%d is a cost", async (cost) => {
  expect(await ASSIGN.TOTAL([[cost]])).toEqual([[cost]]);
});

test("ticks and yes are allowed pairs at no cost", async () => {
  expect(await pairsOf([HEADINGS, ["Ana", "✓", "Yes", "x"], ["Ben", true, false, _]])).toBe(
    "Ana:Late Ben:Early (unfilled):Night",
  );
});

test("rich values count as what they show", async () => {
  const entity = { type: "Entity", text: "Oslo", basicType: "Error", basicValue: "#VALUE!" };
  const cells = [
    [
      { type: "Empty", basicValue: "" },
      { type: "FormattedNumber", basicValue: 46377 },
    ],
    [entity, { type: "Double", basicValue: 2 }],
  ];
  expect((await ASSIGN.SOLVE(cells))[1]).toEqual(["Oslo", 46377, 2]);
});

test("a range over the limit is refused before its cells are looked at", async () => {
  const row = new Proxy(Array(2500), {
    get: (target, key) => (key === "length" ? target.length : target.no.cell),
  });
  expect((await errorOf(ASSIGN.SOLVE(Array(2001).fill(row)))).message).toMatch(
    /5,002,500 cells.*limit is 5,000,000/,
  );
});

test("EXPLAIN says what it read and what it skipped", async () => {
  const cells = [["Rota"], ...ROTA, ["Total", 7, 3, 12]].map((row) =>
    [0, 1, 2, 3].map((column) => row[column] ?? _),
  );
  const [[first]] = await invoke("EXPLAIN", [cells], { parameterAddresses: ["Sheet1!A1:D6"] });
  expect(first).toBe(
    "3 workers, 3 jobs, 2 pairs not allowed; names in row 2 and column A; row 1 above the table was skipped; the Total row was skipped.",
  );
  expect(await explained([[1, "7o"]])).toMatch(/^Row 1, column 2 of costs holds "7o"/);
});

test.each([
  ["cheapest", /"cheapest".*min, max, minimax/],
  ["min max", /both "min" and "max"/],
  ["once, repeat", /both "once" and "repeat"/],
  ["list choices", /both "list" and "choices"/],
  ["constructor", /unknown word/],
  [1, /mode is 1/],
])("the mode %j is refused", async (mode, message) => {
  expect((await errorOf(ASSIGN.SOLVE(ROTA, mode))).message).toMatch(message);
});

test.each([" MAX ", "Maximise", "maximum,once", "headers maximize"])(
  "the mode %j maximises",
  async (mode) => {
    expect((await ASSIGN.SOLVE(ROTA, mode)).map((row) => row[2])).toEqual(["Score", 4, 7, 1, 12]);
  },
);

describe("a backslash in the first column", () => {
  const LOGINS = ["CORP\\ana", "CORP\\ben", "CORP\\cho"];

  test.each([
    ["logins under an empty corner", withSide(_, LOGINS)],
    ["logins under a label", withSide("Name", LOGINS)],
    ["logins under a label with a backslash", withSide("User\\Rota", LOGINS)],
    ["logins with no job names", withSide(_, LOGINS).slice(1)],
    ["one login under a label", withSide("Name", [LOGINS[0], "Ben", "Cho"])],
  ])("does not turn the first worker into headings: %s", async (_name, cells) => {
    const plan = await ASSIGN.SOLVE(cells);
    expect([plan.length, plan[1][0], plan.at(-1)[2]]).toEqual([5, LOGINS[0], 9]);
  });

  test("still marks a corner over numbered jobs", async () => {
    expect(await pairsOf(withCorner("Pilot\\Flight", [7, 3, 5]))).toBe("Ana:3 Ben:5 Cho:7");
    const logins = withSide("Staff\\Shift", LOGINS).slice(1);
    expect(await ASSIGN.TOTAL([["Staff\\Shift", 7, 3, 5], ...logins])).toEqual([[9]]);
  });
});
