// Grids that are large enough to be read straight into narrow arrays.
const fc = require("fast-check");
const { finish } = require("../../src/core/task");
const { readModel } = require("../../src/sheet/model");
const { FAMILIES, listOf, randomFrom, table, upTo } = require("../support/families");
const { ASSIGN, errorOf } = require("../support/formulas");
const { argumentsOf, bodyOf, few, whole } = require("../support/problems");
const { faultsOfProof } = require("../support/proof");

const read = (cells, mode = "min") => finish(readModel({ costs: { cells }, mode })).problem;

/** A table of ones, but for one cell. */
function onesWith(cell, row = 40, column = 66) {
  const cells = table(70, 67, () => 1);
  cells[row][column] = cell;
  return cells;
}

describe.each(["min", "max"])("under %s", (mode) => {
  test.each([
    [127, 1],
    [128, 2],
    [32_767, 2],
    [32_768, 4],
    [2 ** 23 - 1, 4],
    [2 ** 23 + 1, 8],
    [2 ** 24 + 1, 8],
    [2 ** 31, 8],
    [2 ** 32 + 1, 8],
    [1e300, 8],
    [-1, 4],
    [-(2 ** 24) - 1, 8],
    [0.25, 4],
    [1e-7, 8],
    [null, 4],
    ["", 4],
    ["7", 4],
    ["x", 4],
    ["8388609", 8],
  ])("a late %p is kept whole, at %p bytes a cell", (cell, bytes) => {
    const { costs, scale } = read(onesWith(cell), mode);
    const expected = onesWith([null, "", "x"].includes(cell) ? scale.sign * Infinity : Number(cell)).flat();
    expect(Array.from(costs, (cost) => (scale.sign * cost) / scale.units)).toEqual(expected);
    expect(costs.BYTES_PER_ELEMENT).toBe(bytes);
  });
});

test.each([NaN, Infinity, -Infinity, "7o", true])("a late %p is refused by its address", async (cell) => {
  for (const cost of [1, 1.5]) {
    const cells = onesWith(cell).map((row) => row.map((value) => (value === 1 ? cost : value)));
    expect((await errorOf(ASSIGN.SOLVE(cells))).message).toMatch(/^Row 41, column 67 of costs holds/);
  }
});

test("rows of any mix of sizes, places and blanks are read exactly, with names or without", () => {
  const kind = fc.record({
    most: fc.constantFrom(5, 127, 128, 40_000, 800_000, 2 ** 23, 2 ** 25),
    places: fc.constantFrom(0, 0, 0, 1, 2, 4),
    blanks: fc.constantFrom(0, 0, 0.01, 0.9),
    lowest: fc.constantFrom(0, 0, 0, -3),
  });
  const kinds = fc.array(kind, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(
      kinds,
      whole(64, 70),
      fc.nat(),
      fc.boolean(),
      fc.boolean(),
      (kinds, jobs, seed, max, named) => {
        const random = randomFrom(seed);
        const costs = table(66, jobs, (row, job) => {
          const { most, places, blanks, lowest } = kinds[Math.floor((row * kinds.length) / 66)];
          const isBlank = random() < blanks && job < jobs - 1;
          return isBlank ? null : Number(`${lowest + upTo(most + 1, random) - 1}e-${places}`);
        });
        const mode = max ? "max" : "min";
        const problem = named ? read(...argumentsOf({ costs, mode })) : read(costs, `${mode}, no headers`);
        const { sign, units, mayHaveBlanks } = problem.scale;
        const back = Array.from(problem.costs, (cost) =>
          cost === Infinity ? null : (sign * cost) / units + 0,
        );
        expect(back).toEqual(costs.flat());
        expect(mayHaveBlanks).toBe(back.includes(null));
      },
    ),
    few(0.5),
  );
});

test("a computed 0.1 + 0.2 ties with a typed 0.3", async () => {
  const costs = table(70, 70, (worker, job) => (worker === job ? 0.1 + 0.2 : 0.3));
  const plan = await ASSIGN.SOLVE(costs);
  expect(plan.slice(1)).toEqual([...listOf(70, (index) => [index + 1, index + 1, 0.3]), ["Total", "", 21]]);
});

test("a ban holds in a grid whose array has no room for a blank", async () => {
  const costs = table(70, 70, (worker, job) => (worker === job ? 1 : 9));
  expect(await ASSIGN.TOTAL(costs, "min", null, null, [[3, 3, "no"]])).toEqual([[68 + 2 * 9]]);
});

test("potentials that outgrow 32 bits are still exact", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const random = randomFrom(seed);
      // Each band of workers would rather have the jobs of the band before, which drives those potentials down.
      const costs = table(240, 240, (worker, job) => {
        const behind = Math.floor(worker / 40) - Math.floor(job / 40);
        return behind === 0 ? 8_000_000 + upTo(60, random) : behind === 1 ? upTo(60, random) : null;
      });
      expect(read(costs, "no headers").costs).toBeInstanceOf(Float32Array);
      const potentials = (await ASSIGN.POTENTIALS(costs, "no headers")).slice(1).map((row) => row[2]);
      expect(Math.min(...potentials)).toBeLessThan(-(2 ** 25));
      expect(await faultsOfProof({ costs, mode: "min" }, "grid")).toEqual([]);
    }),
    few(0.02),
  ));

test.each(Object.keys(FAMILIES))(
  "every function gives a packed grid of %s the answers of the same list",
  (family) =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom([65, 65], [50, 90], [90, 50]),
        fc.nat(),
        fc.constantFrom("min", "max", "minimax", "maximin"),
        async (shape, seed, mode) => {
          const costs = FAMILIES[family](...shape, randomFrom(seed));
          const [grid, list] = await Promise.all(
            ["grid", "list"].map(async (layout) => {
              const [cells, ...rest] = argumentsOf({ costs, mode }, layout);
              return [
                await ASSIGN.SOLVE(cells, ...rest),
                bodyOf(await ASSIGN.WHATIF(cells, ...rest), layout),
                await ASSIGN.ALTERNATIVES(cells, 4, ...rest),
                (await ASSIGN.EXPLAIN(cells, ...rest)).slice(1).filter(([line]) => !line.startsWith("Check")),
              ];
            }),
          );
          expect(grid).toEqual(list);
        },
      ),
      few(0.02),
    ),
);
