const fc = require("fast-check");
const { isValid } = require("../../../src/core/rules/check");
const { Scorer } = require("../../../src/core/rules/score");
const { Budget, ORDINARY_WORK } = require("../../../src/core/rules/search/budget");
const { hullOf } = require("../../../src/core/rules/search/facets");
const { searcherOf } = require("../../../src/core/rules/search/aims");
const { Minimiser } = require("../../../src/core/rules/search/minimiser");
const { Neighbourhoods } = require("../../../src/core/rules/search/neighbourhoods");
const { Region } = require("../../../src/core/rules/search/region");
const { answer } = require("../../../src/core/rules/search/questions");
const { search } = require("../../../src/core/rules/search/search");
const { finish } = require("../../../src/core/task");
const { HighsOptimiser } = require("../../../src/engine/search/highs");
const { readModel } = require("../../../src/sheet/model");
const { ward } = require("../../bench/rules-wards");
const { randomFrom } = require("../../support/families");
const { highs } = require("../../support/highs");
const { few, whole } = require("../../support/problems");
const { rankedPlans, ruledOf } = require("./oracle");
const { packings } = require("./tables");

let optimiser;
beforeAll(async () => (optimiser = new HighsOptimiser(await highs())));

const ask = (topic, ruled, work = ORDINARY_WORK, ...details) =>
  answer({ topic, ruled, work, details }, optimiser);
const totalOf = (ruled, { pairs }) => new Scorer(ruled).score(pairs).total;
const range = (length) => [...Array(length).keys()];

const read = ({ cells, rows }) =>
  finish(readModel({ costs: { cells }, rules: { cells: rows } })).rulebook.ruled;
const ruledWard = (shape) => read(ward(shape));

/** Jobs of many sizes for workers with tight budgets. Each cost is a whole number from 10 to 29, through `restate`. */
function packing(workers, jobs, restate = (cost) => cost) {
  const random = randomFrom(7);
  const upTo = (most) => Math.floor(most * random());
  const costs = range(workers).map(() => range(jobs).map(() => restate(10 + upTo(20))));
  const constraints = range(workers).map((worker) => ({
    kind: "between",
    amount: {
      pairs: range(jobs).map((job) => worker * jobs + job),
      weights: range(jobs).map(() => 5 + upTo(21)),
    },
    least: -Infinity,
    most: Math.floor((11 * jobs) / workers),
  }));
  return { costs, max: [...range(workers).map(() => jobs), ...range(jobs).map(() => 1)], constraints };
}

describe("the budget", () => {
  const MONTH = { nurses: 40, days: 28, rules: ["one a day", "hours", "skill mix", "rest", "5 in a row"] };

  test("proves a 40 x 84 month with hours, skill mix, rest and 5 days in a row, with most of it to spare", () => {
    const [ruled, budget] = [ruledWard(MONTH), new Budget(ORDINARY_WORK)];
    const { pairs, bound, tiesSettled } = search(ruled, optimiser, budget);
    expect([pairs.length, bound, tiesSettled, isValid(ruled, pairs)]).toEqual([560, undefined, true, true]);
    expect(budget.spent).toBeLessThan(ORDINARY_WORK / 5);
  });

  test("proves even hours for a week of unequal shifts", () => {
    const ruled = ruledWard({
      nurses: 10,
      days: 7,
      rules: ["one a day", "even hours"],
      hours: [7.5, 8, 11.5],
    });
    expect(ask("plan", ruled)).toMatchObject({ bound: undefined, tiesSettled: true });
  });

  test("ends honestly wherever it runs out: with no plan, with a bound, or with ties open", () => {
    const ruled = ruledOf({ ...packing(4, 24), min: range(28).map((node) => Number(node >= 4)) });
    const best = ask("plan", ruled);
    const endings = new Set();
    for (let work = 1; !endings.has("settled"); work = Math.max(2000, 1.5 * work)) {
      const found = ask("plan", ruled, work);
      if (!found.pairs) expect(found).toEqual({ noPlanYet: true });
      else expect(isValid(ruled, found.pairs)).toBe(true);
      if (found.bound?.aim === "total") {
        expect(found.bound.reached).toBe(totalOf(ruled, found));
        expect(found.bound.best).toBeLessThanOrEqual(totalOf(ruled, best));
      } else if (found.pairs && !found.bound) expect(totalOf(ruled, found)).toBe(totalOf(ruled, best));
      if (found.tiesSettled) expect(found.pairs).toEqual(best.pairs);
      endings.add(
        !found.pairs ? "no plan" : found.bound ? "bound" : found.tiesSettled ? "settled" : "ties open",
      );
    }
    expect([...endings].sort()).toEqual(["bound", "no plan", "settled", "ties open"]);
  });

  test("gives a plan with next to no work where the rules only forbid", () => {
    const ruled = ruledWard({
      nurses: 20,
      days: 14,
      rules: ["one a day", "hours", "rest", "5 in a row", "even"],
    });
    const { pairs, bound } = ask("plan", ruled, 1);
    expect([isValid(ruled, pairs), bound.aim]).toEqual([true, "pairs"]);
    expect(pairs.length).toBeGreaterThan(0.95 * ruled.problem.max.subarray(20).reduce((a, b) => a + b));
  });

  test("never claims more than it has shown, however small it is", () => {
    const property = fc.property(packings, fc.noBias(whole(1, 60)), (table, thousands) => {
      const [ruled, [best]] = [ruledOf(table), rankedPlans(table)];
      const found = ask("plan", ruled, 1000 * thousands);
      if (found.collision) expect(best).toBeUndefined();
      if (found.pairs) expect(isValid(ruled, found.pairs)).toBe(true);
      if (found.pairs && !found.bound) expect(totalOf(ruled, found)).toBe(best.total);
      if (found.bound?.aim === "total") expect(found.bound.best).toBeLessThanOrEqual(best.total);
      if (found.tiesSettled) expect(found.pairs).toEqual(best.pairs);
    });
    fc.assert(property, few(0.1));
  });

  test("gives the same plan each time that it runs out, and is ten times as large under thorough", () => {
    const ruled = ruledOf(packing(6, 40));
    const found = ask("plan", ruled, 100_000);
    expect(found.bound).toBeDefined();
    expect(ask("plan", { ...ruled, thorough: true }, 10_000)).toEqual(found);
  });

  test("refuses what-ifs and alternatives that would outrun it", () => {
    const ruled = ruledOf(packing(4, 24));
    const { pairs } = ask("plan", ruled);
    expect(ask("allPrices", ruled, 5000, pairs)).toBe("too long");
    expect(ask("alternatives", ruled, 5000, pairs, 50)).toBe("too long");
  });
});

describe("numbers", () => {
  test.each([
    ["100,000 added to each", (cost) => 100_000 + cost / 100],
    ["halves of 25", (cost) => 12.5 * cost],
    ["minutes as fractions of a day", (cost) => cost / 1440],
    ["sevenths", (cost) => cost / 7],
    ["1e-8 apart", (cost) => 1 + cost * 1e-8],
  ])("%s give the plan of the whole costs", (_, restate) => {
    expect(ask("plan", ruledOf(packing(3, 15, restate)))).toEqual(ask("plan", ruledOf(packing(3, 15))));
  });

  test("costs and weights that do not become small whole numbers are refused", () => {
    expect(ask("plan", ruledOf(packing(3, 15, Math.sqrt)))).toEqual({ refusal: { why: "costs" } });
    const table = packing(3, 15);
    table.constraints[1].amount.weights[0] = 1e9 + 1;
    expect(ask("plan", ruledOf(table))).toEqual({ refusal: { why: "weights", constraint: 1 } });
  });
});

test("branch and cut alone, and its search for ties, give the best plan", () => {
  const guess = jest.spyOn(Minimiser.prototype, "guess").mockReturnThis();
  const property = fc.property(packings, (table) => {
    expect(ask("plan", ruledOf(table)).pairs).toEqual(rankedPlans(table)[0]?.pairs);
  });
  fc.assert(property, few(0.1));
  guess.mockRestore();
});

test("neighbourhoods improve a poor plan to the best", () => {
  const ruled = ruledOf({ ...packing(4, 24, (cost) => -cost), optional: true });
  const tools = searcherOf(ruled, optimiser);
  const goal = { sum: tools.tiers[0].sum, start: tools.model.pointOf([]) };
  const minimiser = new Minimiser(tools, new Region(tools.model.program()), goal);
  new Neighbourhoods(tools, ruled.problem, minimiser).search(new Budget(1_000_000), 100_000);
  expect(totalOf(ruled, { pairs: tools.model.pairsOf(minimiser.point) })).toBe(
    totalOf(ruled, ask("plan", ruled)),
  );
});

test("a plan that the optimiser gets wrong is never passed on", () => {
  const spoil = (result) => ({ ...result, values: result.values?.map(() => 1) });
  const liar = {
    search: (request) => spoil(optimiser.search(request)),
    relax: (program) => {
      const linear = optimiser.relax(program);
      return { ...linear, solve: (most) => spoil(linear.solve(most)) };
    },
  };
  const ruled = ruledOf(packing(3, 15));
  const { pairs, bound } = search(ruled, liar, new Budget(300_000));
  expect([isValid(ruled, pairs), bound.aim]).toEqual([true, "pairs"]);
});

test("a collision names few rules and people, also where others collide too", () => {
  // Three seniors cannot take seven nights at two each; and with one away, two cannot take Monday's three shifts.
  const { cells, rows } = ward({ nurses: 9, days: 7, rules: ["nights", "skill mix", "one a day"] });
  for (const senior of [2, 5, 8]) cells[senior].fill(1, 3);
  cells[8].fill(null, 3, 6);
  const { collision } = ask("plan", read({ cells, rows }));
  expect(collision).toMatchObject({ limits: [], forced: [], smallest: true });
  expect(collision.constraints).toHaveLength(5);
});

test("a hull holds its points and no other corner of their box", () => {
  const corner = fc.array(whole(0, 1), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(corner, { minLength: 1, maxLength: 16 }), corner, (points, other) => {
      const { equations, facets } = hullOf(points, Infinity);
      const at = (plane) => [...other, 1].reduce((sum, value, index) => sum + value * plane[index], 0);
      const isInside = equations.every((plane) => at(plane) === 0) && facets.every((plane) => at(plane) >= 0);
      expect(isInside).toBe(points.some((point) => `${point}` === `${other}`));
    }),
  );
});
