const { ASSIGN, errorOf, explained, ROTA, ROTA_PLAN } = require("../../support/formulas");
const { randomFrom } = require("../../support/families");
const { pairsIn, rulesTable } = require("../../support/rotas");

const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri"];
const STAFF = ["Ana", "Ben", "Cho", "Dev", "Eva", "Fay", "Gus", "Hal"];

function cafe(seed) {
  const random = randomFrom(seed);
  return [
    [null, ...DAYS.flatMap((day) => [day, null])],
    ["Name", ...DAYS.flatMap(() => ["Early", "Late"])],
    ...STAFF.map((name) => [name, ...Array.from({ length: 10 }, () => 1 + Math.floor(3 * random()))]),
    ["Needed", ...Array(10).fill(2)],
  ];
}

const withPrevious = (name, costs, mode, previous) =>
  ASSIGN[name](costs, mode, null, null, null, null, null, previous);
const spelt = (result) => pairsIn(result).map((pair) => pair.join(" "));

test.each(["SOLVE", "BYWORKER"])("one absence causes one change to a pasted %s result", async (name) => {
  const [costs, mode] = [cafe(1), "one a day, even"];
  const before = await ASSIGN.SOLVE(costs, mode);
  const [who, shift] = pairsIn(before).find(([, job]) => job.startsWith("Thu"));
  const args = [costs, rulesTable([mode], ["Never", null, `${who}, Thu`]), await ASSIGN[name](costs, mode)];
  const after = spelt(await withPrevious("SOLVE", ...args));

  expect(spelt(before).filter((pair) => !after.includes(pair))).toEqual([`${who} ${shift}`]);
  const gained = after.filter((pair) => !spelt(before).includes(pair));
  expect(gained).toEqual([expect.stringMatching(`^\\w+ ${shift}$`)]);
  const lines = (await withPrevious("EXPLAIN", ...args)).flat();
  expect(lines).toContain("19 of the previous plan's 20 pairs stay, and it changes for 2 people.");
  expect(lines).toContain(`${who} no longer has ${shift}.`);
  expect(lines).toContain(`${gained[0].replace(" ", " now has ")}.`);
});

test("a pasted plan is kept whole when the costs change, with its own rows passed over", async () => {
  const rules = rulesTable(["one a day"], ["At least", 4, null, "Worker", 1]);
  for (const name of ["SOLVE", "BYWORKER"]) {
    const pasted = [...(await ASSIGN[name](cafe(2), rules)), ["(not proven best)"]];
    expect(spelt(await withPrevious("SOLVE", cafe(3), rules, pasted))).toEqual(
      spelt(await ASSIGN.SOLVE(cafe(2), rules)),
    );
    expect((await withPrevious("EXPLAIN", cafe(3), rules, pasted)).flat().join()).not.toContain(
      "Passed over",
    );
  }
});

const KEPT = ["Ana Early", "Ben Night", "Cho Late"];

test.each([
  [
    "rows of worker and job",
    [
      ["ana", "EARLY"],
      ["Cho", "Late"],
    ],
  ],
  [
    "rows with costs, under a title",
    [
      ["Last week"],
      ["Worker", "Job", "Cost"],
      ["Ana", "Early", 4],
      ["Ben", "(unassigned)", ""],
      ["(unfilled)", "Late", ""],
      ["Total", "", 4],
    ],
  ],
  [
    "a BYWORKER table without days",
    [
      ["Worker", "Job", "Job"],
      ["Ana", "Gone", "Early"],
      ["Ben", "", ""],
    ],
  ],
  [
    "a GRID table",
    [
      ["", "Early", "Late", "Night"],
      ["Ana", 1, 0, 0],
      ["Cho", 0, 1, 0],
    ],
  ],
])("previous may be %s, and with only limits it needs no search", async (_, previous) => {
  const { started } = Worker;
  expect(spelt(await withPrevious("SOLVE", ROTA, "min", previous))).toEqual(KEPT);
  expect(Worker.started).toBe(started);
});

test("an empty previous is none", async () => {
  expect(
    await withPrevious("SOLVE", ROTA, "min", [
      [null, null],
      ["", ""],
    ]),
  ).toEqual(ROTA_PLAN);
});

test("names that the costs no longer have are passed over, and EXPLAIN says so", async () => {
  const text = await explained(ROTA, "min", null, null, null, null, null, [
    ["Zoe", "Late"],
    ["Ana", "Early"],
    ["Ben", "Brunch"],
  ]);
  expect(text).toMatch(/no such worker: Zoe\.\n.*no such job: Brunch\./);
});

test.each([
  [
    "jobs before workers",
    [
      ["Early", "Ana"],
      ["Late", "Cho"],
    ],
  ],
  ["a single column", [["Ana"], ["Ben"]]],
  [
    "another table's plan",
    [
      ["Worker", "Job"],
      ["Xia", "Early"],
      ["Yan", "Late"],
      ["Zoe", "Night"],
    ],
  ],
])("a previous with %s is refused, since it would keep nothing without a word", async (_, previous) => {
  expect((await errorOf(withPrevious("SOLVE", ROTA, "min", previous))).message).toMatch(
    /^previous has no pair/,
  );
});

test("a fortnight's second Monday stays the second, and a shift's name may hold a comma", async () => {
  const costs = [
    ["Name", "Mon bar, upstairs", "Tue till", "Mon bar, upstairs"],
    ["Ana", 1, 1, 1],
    ["Ben", 2, 2, 2],
  ];
  const pasted = [
    ["Worker", "Mon", "Tue", "Mon"],
    ["Ana", "", "till", ""],
    ["Ben", "", "", "bar, upstairs"],
  ];
  expect(await withPrevious("BYWORKER", costs, "one a day", pasted)).toEqual([
    pasted[0],
    ["Ana", "bar, upstairs", "till", ""],
    pasted[2],
  ]);
});

test("a roster without its heading row is refused, and one with the weekdays spelled out is kept", async () => {
  const [costs, mode] = [cafe(1), "one a day, even"];
  const [, ...rows] = await ASSIGN.BYWORKER(cafe(2), mode);
  expect((await errorOf(withPrevious("SOLVE", costs, mode, rows))).message).toContain("with its heading row");
  const headings = ["Worker", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];
  expect((await withPrevious("BYWORKER", costs, mode, [headings, ...rows])).slice(1)).toEqual(rows);
});
