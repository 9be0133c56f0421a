const fc = require("fast-check");
const { SharedEngine } = require("../../src/engine/engine");
const { rankedPlans } = require("../support/exhaustive");
const { FAMILIES, randomFrom, table } = require("../support/families");
const { ASSIGN } = require("../support/formulas");
const {
  argumentsOf,
  AWKWARD_COSTS,
  bodyOf,
  EVERYDAY_COSTS,
  few,
  oneToOne,
  whole,
  withRules,
} = require("../support/problems");

const OBJECTIVES = ["min", "max", "minimax", "maximin"];
const solvable = (problems) =>
  problems.map((problem) => ({ problem, ...rankedPlans(problem) })).filter(({ ranked }) => ranked.length > 0);
const problemsWith = (kinds) => solvable(fc.oneof(oneToOne(kinds, OBJECTIVES), withRules(kinds, OBJECTIVES)));
const layouts = fc.constantFrom("grid", "list");

function expectedPrices({ ranked, allowed }) {
  return ranked[0].units.map((used, cell) => {
    if (!allowed[cell]) return "";
    return ranked.find(({ units }) => units[cell] !== used)?.extra ?? (used ? "required" : "impossible");
  });
}

function alternativesOf(problem, count, layout) {
  const [cells, ...rest] = argumentsOf(problem, layout);
  return ASSIGN.ALTERNATIVES(cells, count, ...rest);
}

test("WHATIF gives the prices of exhaustive search", () =>
  fc.assert(
    fc.asyncProperty(problemsWith(EVERYDAY_COSTS), layouts, async (sample, layout) => {
      const prices = bodyOf(await ASSIGN.WHATIF(...argumentsOf(sample.problem, layout)), layout);
      expect(prices.flat()).toEqual(expectedPrices(sample));
    }),
  ));

test.each(Object.keys(FAMILIES))(
  "WHATIF on %s, where it leaves dear pairs out, is what a pin would cost",
  (family) =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom([20, 20], [16, 26], [26, 16]),
        fc.nat(),
        fc.constantFrom(1, 2),
        layouts,
        async (shape, seed, most, layout) => {
          const costs = FAMILIES[family](...shape, randomFrom(seed));
          const [workerMax, jobMax] = shape.map((length) => Array(length).fill(most));
          const solve = async (pins) => {
            const args = argumentsOf({ costs, workerMax, jobMax, pins }, layout);
            const used = bodyOf(await ASSIGN.GRID(...args), layout).flat();
            return {
              args,
              used,
              size: used.filter(Boolean).length,
              total: (await ASSIGN.TOTAL(...args))[0][0],
            };
          };
          const best = await solve();
          const prices = bodyOf(await ASSIGN.WHATIF(...best.args), layout).flat();
          for (const [cell, cost] of costs.flat().entries()) {
            if (cost === null || (cell % 7 > 0 && !best.used[cell])) continue;
            const other = await solve([[Math.floor(cell / shape[1]), cell % shape[1], !best.used[cell]]]);
            if (other.size < best.size)
              expect(prices[cell]).toBe(best.used[cell] ? "required" : "impossible");
            else expect(prices[cell]).toBeCloseTo(other.total - best.total, 6);
          }
        },
      ),
      few(0.01),
    ),
);

test("WHATIF blurs no price, whatever the size of the other costs", () =>
  fc.assert(
    fc.asyncProperty(problemsWith(AWKWARD_COSTS), async (sample) => {
      const prices = bodyOf(await ASSIGN.WHATIF(...argumentsOf(sample.problem))).flat();
      expectedPrices(sample).forEach((price, cell) => {
        if (typeof price === "string") expect(prices[cell]).toBe(price);
        else expect(Math.abs(prices[cell] - price)).toBeLessThanOrEqual(1e-14 * price);
      });
    }),
  ));

test("WHATIF does not show a price too large for a double as free", async () => {
  expect(await ASSIGN.WHATIF([[9e307, -9e307, 1]], "no headers")).toEqual([["impossible", 9e307, 9e307]]);
});

test("ALTERNATIVES lists the plans of exhaustive search, ties by the tie rule", () =>
  fc.assert(
    fc.asyncProperty(
      problemsWith(EVERYDAY_COSTS),
      whole(1, 60),
      layouts,
      async ({ problem, ranked }, count, layout) => {
        const jobs = problem.costs[0].length;
        const expected = ranked
          .slice(0, count)
          .flatMap(({ units, total }, index) =>
            units.flatMap((used, cell) =>
              used
                ? [
                    [
                      index + 1,
                      Math.floor(cell / jobs) + 1,
                      (cell % jobs) + 1,
                      problem.costs.flat()[cell],
                      total,
                    ],
                  ]
                : [],
            ),
          );
        expect((await alternativesOf(problem, count, layout)).slice(1)).toEqual(expected);
      },
    ),
  ));

test("ALTERNATIVES ranks floats and huge costs to rounding, and lists no plan twice", () =>
  fc.assert(
    fc.asyncProperty(problemsWith(AWKWARD_COSTS), whole(1, 30), async ({ problem, ranked }, count) => {
      const plans = [];
      for (const [plan, worker, job] of (await alternativesOf(problem, count)).slice(1)) {
        (plans[plan - 1] ??= ranked[0].units.map(() => 0))[(worker - 1) * problem.costs[0].length + job - 1] =
          1;
      }
      expect(new Set(plans.map(String)).size).toBe(
        ranked[0].units.includes(1) ? Math.min(count, ranked.length) : 0,
      );
      plans.forEach((plan, index) => {
        const { extra } = ranked.find(({ units }) => String(units) === String(plan));
        expect(Math.abs(extra - ranked[index].extra)).toBeLessThanOrEqual(1e-13 * extra);
      });
    }),
  ));

test.each(["whole numbers 1..1000", "ratings 1..5", "i x j"])(
  "ALTERNATIVES on 7 x 7 of %s, where it leaves dear pairs out",
  async (family) => {
    const problem = { costs: FAMILIES[family](7, 7, randomFrom(3)), mode: "min" };
    for (const count of [2, 5, 9, 300]) {
      const jobs = (await alternativesOf(problem, count)).slice(1).map((row) => row[2] - 1);
      const best = rankedPlans(problem).ranked.slice(0, count);
      expect(jobs).toEqual(
        best.flatMap(({ units }) => units.flatMap((used, cell) => (used ? [cell % 7] : []))),
      );
    }
  },
);

test("ALTERNATIVES on a table of equal costs goes through the orders of the last workers", async () => {
  const rows = await ASSIGN.ALTERNATIVES(
    table(60, 60, () => 1),
    720,
    "no headers",
  );
  expect(rows.slice(-7).map((row) => row[2])).toEqual([54, 60, 59, 58, 57, 56, 55]);
});

test("each single what-if and runner-up is a real plan at its stated price", () =>
  fc.assert(
    fc.asyncProperty(solvable(oneToOne(EVERYDAY_COSTS)), async (sample) => {
      const { problem, ranked } = sample;
      const [cells, mode] = argumentsOf(problem);
      const report = await new SharedEngine().solve({ costs: { cells }, mode });
      const jobs = problem.costs[0].length;
      const planAfter = ({ removed, added }) => {
        const units = [...ranked[0].units];
        for (const { worker, job } of removed) units[worker * jobs + job]--;
        for (const { worker, job } of added) units[worker * jobs + job]++;
        return ranked.find((plan) => String(plan.units) === String(units));
      };
      for (const [cell, price] of expectedPrices(sample).entries()) {
        const change = await report.whatIf({ worker: Math.floor(cell / jobs), job: cell % jobs });
        if (typeof price === "string") expect(change).toBe(price || "not allowed");
        else {
          expect(change.price).toBe(price);
          expect(planAfter(change)).toMatchObject({ extra: price, total: change.total });
          expect(planAfter(change).units[cell]).not.toBe(ranked[0].units[cell]);
        }
      }
      const runnersUp = await report.runnersUp(4);
      expect(runnersUp.map(planAfter)).toEqual(ranked.slice(1, 5));
      expect(runnersUp.map(({ price }) => price)).toEqual(ranked.slice(1, 5).map(({ extra }) => extra));
    }),
  ));
