// Tables too large for exhaustive search, where the shortlists, the auction and the spare row come into play.
const fc = require("fast-check");
const { FAMILIES, listOf, randomFrom, table, upTo } = require("../support/families");
const { ASSIGN, errorOf } = require("../support/formulas");
const { solveWithHighs } = require("../support/highs");
const { argumentsOf, bodyOf, few, whole } = require("../support/problems");
const { faultsOfProof } = require("../support/proof");

const KINDS = {
  ...FAMILIES,
  "all equal": (rows, columns) => table(rows, columns, () => 7),
  floats: (rows, columns, random) => table(rows, columns, random),
  sevenths: (rows, columns, random) => table(rows, columns, () => upTo(9, random) / 7),
  "cents beside 1e32": (rows, columns, random) =>
    table(rows, columns, () => (random() < 0.5 ? 1e32 : upTo(500, random) / 100)),
  "a very wide range": (rows, columns, random) =>
    table(rows, columns, () => (random() < 0.5 ? null : Math.round(10 ** (11 * random())))),
  "i x j with blanks": (rows, columns, random) =>
    table(rows, columns, (i, j) => (random() < 0.3 || (i < 9 && j > 4) ? null : i * j)),
  "a few options each": (rows, columns, random) =>
    table(rows, columns, () => (random() < 2.5 / columns ? upTo(2, random) : null)),
};

describe.each(Object.entries(KINDS))("%s", (_, make) => {
  const tables = fc
    .tuple(whole(30, 130), fc.constantFrom(0, 0, 1, -1, 25, -25), fc.nat(), fc.constantFrom("min", "max"))
    .map(([rows, more, seed, mode]) => ({ costs: make(rows, rows + more, randomFrom(seed)), mode }));

  test("the potentials are a proof, and the grid solver and the list solver give the same plan", () =>
    fc.assert(
      fc.asyncProperty(fc.noShrink(tables), async (problem) => {
        expect(await faultsOfProof(problem, "grid")).toEqual([]);
        expect(await faultsOfProof(problem, "list")).toEqual([]);
        const [grid, list] = await Promise.all(
          ["grid", "list"].map((layout) => ASSIGN.SOLVE(...argumentsOf(problem, layout))),
        );
        expect(grid).toEqual(list);
      }),
      few(0.04),
    ));

  test("under minimax, no plan of that size does without the worst cost", () =>
    fc.assert(
      fc.asyncProperty(fc.noShrink(tables), async ({ costs }) => {
        const pairsOf = async (cells, mode) =>
          (await ASSIGN.SOLVE(cells, `${mode}, no headers`)).slice(1, -1).filter((row) => row[2] !== "");
        const plan = await pairsOf(costs, "minimax");
        const worst = Math.max(...plan.map((row) => row[2]));
        const cheaper = costs.map((row) => row.map((cost) => (cost < worst ? cost : null)));
        expect(plan).toHaveLength((await pairsOf(costs, "min")).length);
        expect((await pairsOf(cheaper, "min")).length).toBeLessThan(plan.length);
      }),
      few(0.01),
    ));
});

test.each(Object.keys(FAMILIES))("the potentials prove a plan for 400 x 500 of %s", async (family) => {
  expect(
    await faultsOfProof({ costs: FAMILIES[family](400, 500, randomFrom(1)), mode: "min" }, "grid"),
  ).toEqual([]);
});

function staffing([[workers, jobs], seed, mode]) {
  const random = randomFrom(seed);
  const [blanks, scale] = [0.7 * random(), /repeat/.test(mode) ? 1_000_000 : 3];
  const costs = table(workers, jobs, () => (random() < blanks ? null : (upTo(2000, random) - 500) / 100));
  const [workerMax, jobMax] = [
    listOf(workers, () => upTo(scale, random)),
    listOf(jobs, () => upTo(3 * scale, random)),
  ];
  const some = (limits) => limits.map((most) => (random() < 0.2 ? Math.ceil(most / 2) : 0));
  const pins = listOf(3, (worker) => [worker, upTo(jobs, random) - 1, random() < 0.5]).filter(
    ([w, j]) => costs[w][j] !== null,
  );
  return { costs, mode, workerMax, jobMax, workerMin: some(workerMax), jobMin: some(jobMax), pins };
}

const sizes = fc.tuple(whole(8, 45), whole(3, 20));

test("with limits, minimums and pins the size and total are those of HiGHS", () =>
  fc.assert(
    fc.asyncProperty(
      fc.tuple(sizes, fc.nat(), fc.constantFrom("min", "max", "min, repeat", "max, repeat")).map(staffing),
      async (problem) => {
        const args = argumentsOf(problem);
        const expected = await solveWithHighs(problem);
        if (!expected) return void expect((await errorOf(ASSIGN.SOLVE(...args))).code).toBe("#N/A");
        const [[total]] = await ASSIGN.TOTAL(...args);
        expect(
          bodyOf(await ASSIGN.GRID(...args))
            .flat()
            .reduce((a, b) => a + b),
        ).toBe(expected.size);
        expect(Math.abs(total - expected.total)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(total)));
        expect(await faultsOfProof(problem, "grid")).toEqual([]);
      },
    ),
    few(0.3),
  ));

test("a large grid with rules, solved on its cheap pairs, gives the plan of the same list, and a proof", () =>
  fc.assert(
    fc.asyncProperty(
      fc.noShrink(
        fc.tuple(
          fc.constantFrom([110, 110], [140, 90], [60, 200]),
          fc.nat(),
          fc.constantFrom("min", "max, repeat"),
        ),
      ),
      fc.constantFrom(...Object.keys(KINDS)),
      fc.boolean(),
      async (shape, kind, withMinimums) => {
        const costs = KINDS[kind](...shape[0], randomFrom(shape[1]));
        const { workerMin, jobMin, pins, ...rules } = staffing(shape);
        const problem = {
          ...rules,
          costs,
          pins: pins.filter(([w, j]) => costs[w][j] !== null),
          ...(withMinimums && { workerMin, jobMin }),
        };
        const [grid, list] = await Promise.allSettled(
          ["grid", "list"].map((layout) => ASSIGN.SOLVE(...argumentsOf(problem, layout))),
        );
        expect(grid).toEqual(list);
        if (grid.value) expect(await faultsOfProof(problem, "grid")).toEqual([]);
      },
    ),
    few(0.2),
  ));

test("a list of 50,000 workers with 5 options each finds the plan hidden in it", async () => {
  const [size, random] = [50_000, randomFrom(5)];
  const jobOf = (worker) => (worker * 7919) % size;
  const rows = listOf(size, (worker) => {
    const others = new Set(listOf(4, () => upTo(size, random) - 1).filter((job) => job !== jobOf(worker)));
    return [...[...others].map((job) => [job, 1 + upTo(99, random)]), [jobOf(worker), 1]].map(
      ([job, cost]) => [`W${worker}`, `J${job}`, cost],
    );
  });
  expect(await ASSIGN.TOTAL(rows.flat())).toEqual([[size]]);
});
