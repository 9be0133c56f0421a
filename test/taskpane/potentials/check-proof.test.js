const fc = require("fast-check");
const { SharedEngine } = require("../../../src/engine/engine");
const { checkProof } = require("../../../src/taskpane/potentials/check-proof");
const { gridsOf } = require("../../support/grids");
const { workerClass } = require("../../support/worker");

const engine = new SharedEngine();
const { signal } = new AbortController();

const tenths = fc.integer({ min: -50, max: 50 }).map((value) => value / 10);
const floats = fc.integer({ min: 1, max: 999 }).map((value) => Math.sqrt(value) / 86400);
const costs = fc.oneof(...[tenths, floats, fc.constantFrom(1, 2, 3, 1e32)].map((cost) => gridsOf(cost, 6)));
const maybe = (values, toCells) =>
  fc.option(
    values.map((value) => ({ cells: toCells(value) })),
    { nil: undefined, freq: 2 },
  );
const limit = (max) => maybe(fc.integer({ min: 1, max }), (value) => [[value]]);
const requests = fc.record({
  costs: costs.map((rows) => ({ cells: rows.map((row) => row.map((cost) => cost ?? null)) })),
  mode: fc.constantFrom("min", "max", "minimax", "maximin", "min repeat", "max repeat"),
  workerMax: limit(3),
  jobMax: limit(3),
  pins: maybe(fc.boolean(), (forced) => [[1, 1, forced]]),
  workerMin: limit(1),
});

test("accepts the engine's potentials for any objective, limits and pins", async () => {
  await fc.assert(
    fc.asyncProperty(requests, async (request) => {
      const report = await engine.solve(request).catch((error) => fc.pre(error.name !== "SheetError"));
      expect(await checkProof(report, await report.proof(), signal)).toMatchObject({ holds: true });
    }),
    { numRuns: 2000 },
  );
});

async function check(cells, workerPotentials, jobPotentials) {
  const report = await engine.solve({ costs: { cells } });
  const [u, v] = [workerPotentials, jobPotentials].map((values) => Float64Array.from(values));
  return checkProof(
    report,
    { workerPotentials: u, jobPotentials: v, rulePrices: [], ruleShare: () => 0 },
    signal,
  );
}

const SQUARE = [
  [0.1, 0.5],
  [0.4, 0.2],
];

test("adds decimals exactly", async () => {
  expect(await check(SQUARE, [0.1, 0.2], [0, 0])).toEqual({
    workers: 0.3,
    jobs: 0,
    held: 0,
    rules: 0,
    holds: true,
  });
});

test.each([
  ["miss the total", SQUARE, [0.1, 0.1], [0, 0]],
  ["exceed it", SQUARE, [0.1, 0.3], [0, 0]],
  ["an unchosen pair undercuts", SQUARE, [1.1, 0.2], [-1, 0]],
  ["make a free worker look cheaper", [[1], [5]], [1, 0], [0]],
])("rejects potentials that %s", async (_, cells, u, v) => {
  expect((await check(cells, u, v)).holds).toBe(false);
});

describe("under rules", () => {
  beforeAll(() => (globalThis.Worker = workerClass()));
  const TEAMS = [
    ["Name", "Team", "Till", "Floor", "Door"],
    ["Ana", "Red", 1, 2, 4],
    ["Ben", "Red", 2, 1, 3],
    ["Cho", "Red", 3, 2, 1],
    ["Dev", "Blue", 7, 9, 8],
    ["Eli", "Blue", 9, 6, 9],
  ];
  async function proofOf(mode, penalty) {
    const cells = TEAMS.map((row) =>
      row.map((cell) => (mode === "max" && typeof cell === "number" ? 10 - cell : cell)),
    );
    const rules = [
      [mode, "", "", "", ""],
      ["At most", 2, "", "Team", penalty],
    ];
    const report = await engine.solve({ costs: { cells }, rules: { cells: rules } });
    return [report, await report.proof()];
  }

  test.each([
    ["min", ""],
    ["max", ""],
    ["min", 2],
    ["max", 2],
  ])("accepts the prices for %s with the penalty %j, and no others", async (mode, penalty) => {
    const [report, proof] = await proofOf(mode, penalty);
    expect(await checkProof(report, proof, signal)).toMatchObject({
      holds: true,
      rules: expect.not.closeTo(0),
    });
    for (const change of [{ max: 9 }, { penalty: 0.5 }]) {
      const rulePrices = proof.rulePrices.map((rule) => ({ ...rule, ...change }));
      expect((await checkProof(report, { ...proof, rulePrices }, signal)).holds).toBe(false);
    }
  });
});
