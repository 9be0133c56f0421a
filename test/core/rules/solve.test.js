const fc = require("fast-check");
const { amountOf, breachSize } = require("../../../src/core/rules/check");
const { Scheduler } = require("../../../src/engine/scheduler");
const { RuleSolver } = require("../../../src/engine/search/rule-solver");
const { AWKWARD_COSTS, few, negated } = require("../../support/problems");
const { workerClass } = require("../../support/worker");
const { amount, BREACHES, rankedPlans, ruledOf } = require("./oracle");
const { KINDS, packings, tables } = require("./tables");

globalThis.Worker = workerClass();
const solver = new RuleSolver(new Scheduler());

async function matchesEveryPlanTried(table) {
  for (const each of [table, negated(table)]) {
    const [best] = rankedPlans(each);
    const outcome = await solver.solve(ruledOf(each));
    if (!best) expect(Object.keys(outcome)).toEqual([expect.stringMatching(/collision|unmet/)]);
    else
      expect(outcome).toMatchObject({
        plan: { pairs: best.pairs },
        total: expect.closeTo(best.total, 9),
        tiesSettled: true,
      });
    expect(outcome.bound).toBeUndefined();
  }
}

test("the core solves previous, optional, plain evens and minimax with no Worker, whatever the costs", async () => {
  const anyCosts = fc.oneof(tables({ kinds: [] }), tables({ kinds: [], costs: AWKWARD_COSTS.slice(0, 3) }));
  await fc.assert(fc.asyncProperty(anyCosts, matchesEveryPlanTried));
  expect(Worker.started).toBe(0);
});

test("the checker measures every breach as the contract does", () => {
  fc.assert(
    fc.property(tables(), fc.subarray([...Array(12).keys()]), ({ constraints }, pairs) => {
      const [used, has] = [new Set(pairs), (pair) => pairs.includes(pair)];
      for (const rule of constraints) {
        expect(breachSize(rule, used)).toBe(BREACHES[rule.kind](rule, has));
        if (rule.amount) expect(amountOf(rule.amount, used)).toBe(amount(rule.amount, has));
      }
    }),
  );
});

test.each(KINDS)("%s gives the best plan, firm or with a penalty, by the tie rule", (kind) =>
  fc.assert(fc.asyncProperty(tables({ kinds: [kind], aims: false }), matchesEveryPlanTried), few(0.25)),
);

test("rules about runs give the best plan together", () =>
  fc.assert(
    fc.asyncProperty(tables({ kinds: ["between", ...KINDS.slice(-3)], aims: false }), matchesEveryPlanTried),
    few(0.4),
  ));

test("mixed rules give the best plan with previous, evens and minimax", () =>
  fc.assert(fc.asyncProperty(tables(), matchesEveryPlanTried)));

test("tight packings, where the relaxation misleads, give the best plan", () =>
  fc.assert(fc.asyncProperty(packings, matchesEveryPlanTried), few(0.15)));
