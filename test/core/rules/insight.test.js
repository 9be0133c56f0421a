const fc = require("fast-check");
const { Scheduler } = require("../../../src/engine/scheduler");
const { RuleSolver } = require("../../../src/engine/search/rule-solver");
const { few, negated } = require("../../support/problems");
const { workerClass } = require("../../support/worker");
const { amount, BREACHES, loadsOf, rankedPlans, ruledOf, validPlans } = require("./oracle");
const { packings, tables } = require("./tables");

globalThis.Worker = workerClass();
const solver = new RuleSolver(new Scheduler());

const near = (value) =>
  value === Infinity ? value : expect.closeTo(value, 12 - Math.log10(1000 + Math.abs(value)));

/** Runs a check on each table that has a plan, and on its negation. */
function forSolved(arbitrary, check, share) {
  const property = fc.asyncProperty(arbitrary, fc.boolean(), async (given, negate) => {
    const table = negate ? negated(given) : given;
    const ruled = ruledOf(table);
    const solution = await solver.solve(ruled);
    if (solution.plan) await check(table, solver.insight(ruled, solution), solution);
  });
  return fc.assert(property, few(share));
}

async function checkWhatIfs(table, insight) {
  const ranked = rankedPlans(table);
  const prices = await insight.allPrices();
  for (const [pair, cost] of table.costs.flat().entries()) {
    if (cost === null) continue;
    const rival = ranked.find(({ pairs }) => pairs.includes(pair) !== ranked[0].pairs.includes(pair));
    expect(prices[pair]).toEqual(near(rival?.price ?? Infinity));
    if (pair % 3 > 0) continue;
    const found = await insight.whatIf(pair);
    expect(found && [found.plan.pairs, found.price]).toEqual(rival && [rival.pairs, near(rival.price)]);
  }
}

async function checkAlternatives(table, insight) {
  const found = await insight.alternatives(7);
  const ranked = rankedPlans(table).slice(0, 7);
  expect(found.map(({ plan, total }) => [plan.pairs, total])).toEqual(
    ranked.map(({ pairs, total }) => [pairs, near(total)]),
  );
}

/** The table with only what a collision names, and with minimums of at least `floor`. */
function onlyNamed(table, { constraints, limits, forced }, floor = []) {
  const has = (node, bound) => limits.some((limit) => limit.node === node && limit.bound === bound);
  return {
    costs: table.costs,
    min: table.max.map((_, node) => Math.max(floor[node] ?? 0, has(node, "min") ? table.min[node] : 0)),
    max: table.max.map((most, node) => (has(node, "max") ? most : Infinity)),
    constraints: constraints.map((index) => table.constraints[index]),
    forced,
  };
}

function checkCollision(table, collision, floor) {
  expect(collision.smallest).toBe(true);
  expect(validPlans(onlyNamed(table, collision, floor))).toEqual([]);
  for (const field of ["constraints", "limits", "forced"]) {
    for (const part of collision[field]) {
      const fewer = { ...collision, [field]: collision[field].filter((other) => other !== part) };
      expect(validPlans(onlyNamed(table, fewer, floor)).length).toBeGreaterThan(0);
    }
  }
}

async function checkBlockers(table, insight, { loads }) {
  const workers = table.costs.length;
  const nodes = [0, workers, loads.length - 1];
  const blockers = await insight.blockers(nodes);
  const plans = validPlans(table).map((pairs) => loadsOf(table, pairs));
  nodes.forEach((node, place) => {
    const floor = loads.map((load, other) =>
      other < workers === node < workers ? load + (other === node) : 0,
    );
    if (plans.some((plan) => plan.every((load, other) => load >= floor[other])))
      expect(blockers[place]).toBeUndefined();
    else if (loads[node] === table.max[node])
      expect(blockers[place].limits).toEqual([{ node, bound: "max" }]);
    else checkCollision(table, blockers[place], floor);
  });
}

/** The conditions under which prices prove that no plan of that size is cheaper. */
function checkProof(table, { potentials, prices }, { plan, loads, problem }) {
  const { costs, min, max, forced, constraints } = table;
  const [workers, jobs, sign] = [costs.length, costs[0].length, problem.scale.sign];
  const has = (pair) => plan.pairs.includes(pair);
  const slack = 1e-7 + 1e-13 * Math.max(...potentials.map(Math.abs));
  costs.flat().forEach((cost, pair) => {
    if (problem.costs[pair] === Infinity || forced.includes(pair)) return;
    const [worker, job] = [Math.floor(pair / jobs), workers + (pair % jobs)];
    const ruled = prices.reduce(
      (sum, { constraint, price }) =>
        sum + price * amount(constraints[constraint].amount, (one) => one === pair),
      0,
    );
    const reduced = sign * (cost - ruled - potentials[worker] - potentials[job]);
    expect(has(pair) ? -reduced : reduced).toBeGreaterThan(-slack);
    if (has(pair) && Math.min(max[worker], max[job]) === 1) expect(reduced).toBeGreaterThan(-slack);
  });
  for (const side of [[...loads.keys()].slice(0, workers), [...loads.keys()].slice(workers)]) {
    const of = (test) => side.filter(test).map((node) => sign * potentials[node]);
    const withRoom = of((node) => loads[node] < max[node]);
    const aboveMinimum = of((node) => loads[node] > (min[node] ?? 0));
    expect(Math.min(...withRoom) + slack).toBeGreaterThanOrEqual(Math.max(...aboveMinimum));
  }
  constraints.forEach((rule, index) => {
    const price = sign * (prices.find(({ constraint }) => constraint === index)?.price ?? 0);
    const most = (rule.penalty ?? Infinity) / (rule.units ?? 1);
    if (BREACHES[rule.kind](rule, has) > 0) expect(Math.abs(price)).toBeCloseTo(most);
    expect(Math.abs(price)).toBeLessThanOrEqual(most + slack);
    if (price > slack) expect(amount(rule.amount, has)).toBeLessThanOrEqual(rule.least);
    if (price < -slack) expect(amount(rule.amount, has)).toBeGreaterThanOrEqual(rule.most);
  });
}

test("the core answers every question about a problem that it can express, with no Worker", async () => {
  const checkAll = async (table, insight, solution) => {
    for (const check of [checkWhatIfs, checkAlternatives, checkBlockers])
      await check(table, insight, solution);
    const proof = await insight.proof();
    if (table.previous.length + table.evens.length === 0) expect(proof).toBeDefined();
    if (proof) checkProof(table, proof, solution);
  };
  await forSolved(tables({ kinds: [] }), checkAll, 0.4);
  expect(Worker.started).toBe(0);
});

test("what-ifs are the best plans that keep the rules", () => forSolved(tables(), checkWhatIfs, 0.5));

test("alternatives are the next best plans, ties by the tie rule", () =>
  forSolved(tables(), checkAlternatives, 0.5));

test("what-ifs and alternatives hold where the relaxation misleads", () =>
  forSolved(
    packings,
    (table, insight) => Promise.all([checkWhatIfs(table, insight), checkAlternatives(table, insight)]),
    0.03,
  ));

test("blockers are collisions with one pair more", () =>
  forSolved(tables({ firm: true }), checkBlockers, 0.4));

test("prices, where given, prove the plan", async () => {
  let priced = 0;
  const check = async (table, insight, solution) => {
    const proof = await insight.proof();
    if (proof) checkProof(table, proof, solution);
    if (proof?.prices.length > 0) priced++;
  };
  await forSolved(fc.oneof(tables({ kinds: ["between"], aims: false }), tables()), check, 1);
  expect(priced).toBeGreaterThan(10);
});

test("every part of a collision is needed for it", async () => {
  let collisions = 0;
  const property = fc.asyncProperty(tables({ firm: true, aims: false }), async (table) => {
    const { collision } = await solver.solve(ruledOf(table));
    if (!collision) return;
    checkCollision(table, collision);
    collisions++;
  });
  await fc.assert(property);
  expect(collisions).toBeGreaterThan(10);
});
