const fc = require("fast-check");
const { SharedEngine } = require("../../../src/engine/engine");
const { holdOn, withAbsence, withHold, withPlan } = require("../../../src/taskpane/draft/moves");
const { gridOf, rulesIn } = require("../../../src/taskpane/draft/rule-grid");
const { withRole } = require("../../../src/taskpane/reading/roles");
const { gridsOf } = require("../../support/grids");
const { CAFE, WARD } = require("../../support/planner-tables");

const engine = new SharedEngine();
const EMPTY = gridOf({});
const keys = (pairs) => pairs.map(({ worker, job }) => `${worker} ${job}`).sort();
const solver = (cells) => (grid) =>
  engine.solve({ costs: { cells, address: "Week!A1:Z99" }, rules: { cells: grid } });

test("the rules for a runner-up give that very plan, ties and all", async () => {
  const tables = gridsOf(fc.integer({ min: 0, max: 2 }), 4).map((rows) =>
    rows.map((row) => row.map((cost) => cost ?? 3)),
  );
  await fc.assert(
    fc.asyncProperty(tables, async (cells) => {
      const solve = solver(cells);
      const report = await solve(EMPTY);
      for (const change of await report.runnersUp(3)) {
        const wanted = [
          ...keys(report.pairs).filter((key) => !keys(change.removed).includes(key)),
          ...keys(change.added),
        ];
        expect(keys((await solve(await withPlan(EMPTY, report, change, solve))).pairs)).toEqual(
          wanted.sort(),
        );
      }
    }),
    { numRuns: 40 },
  );
});

test("a pin takes the place of a ban, also for names with commas that both sides share", async () => {
  const solve = solver([
    ["Name", "Ruiz, Ana", "Till"],
    ["Ruiz, Ana", 9, 1],
    ["Ben", 1, 9],
  ]);
  const { reading } = await solve(EMPTY);
  const pair = { worker: 0, job: 0 };
  const pinned = withHold(withHold(EMPTY, reading, [pair], "Never"), reading, [pair], "Always");
  expect([holdOn(pinned, reading, pair), (await solve(pinned)).total]).toEqual(["Always", 18]);
  expect(rulesIn(withHold(pinned, reading, [pair]))).toEqual([]);
});

test("an absence lifts that day's pin and no other", async () => {
  const reading = await engine.read({ costs: { cells: CAFE } });
  const pinned = withHold(
    EMPTY,
    reading,
    [
      { worker: 0, job: 1 },
      { worker: 0, job: 6 },
    ],
    "Always",
  );
  expect(rulesIn(withAbsence(pinned, reading, 0, [3, 4])).map(({ cells }) => cells.slice(0, 3))).toEqual([
    ["Always", "", "Ana, Mon Late"],
    ["Never", "", "Ana, Thu, Fri"],
  ]);
});

test("a corrected role replaces what was said of that line before, and can be taken back", async () => {
  const read = (grid) =>
    engine.read({ costs: { cells: WARD, address: "Week!A1:M11" }, rules: { cells: grid } });
  const contract = ({ roles }) => roles.find(({ heading }) => heading === "Contract");
  let grid = EMPTY;
  for (const role of ["ignored", "max", "label", undefined]) {
    const reading = await read(grid);
    grid = withRole(grid, reading.roles, contract(reading), { row: 0, column: 0 }, role);
    expect(rulesIn(grid)).toHaveLength(role ? 1 : 0);
    expect(contract(await read(grid))).toMatchObject(
      role ? { role, told: true } : contract(await read(EMPTY)),
    );
  }
});

test("an absence lifts a pin however it is spelled, unless it can still be kept", async () => {
  const reading = await engine.read({ costs: { cells: CAFE } });
  const pins = ["Ana, Mon", "Ana, Mon, Late", "Ana, Mon, Tue", "Ana, Ben, Mon", "Ana, Late"];
  const grid = withAbsence(
    pins.map((of) => ["Always", null, of]),
    reading,
    0,
    [0],
  );
  expect(rulesIn(grid).flatMap(({ kind, cells }) => (kind === "Always" ? cells[2] : []))).toEqual(
    pins.slice(2),
  );
});
