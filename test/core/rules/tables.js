// Small random tables with rules, for property tests.
const fc = require("fast-check");
const { randomFrom } = require("../../support/families");
const { whole } = require("../../support/problems");

const vector = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const often = (usual, other) => fc.oneof({ arbitrary: usual, weight: 3 }, other);
const range = (length) => [...Array(length).keys()];

const COSTS = [
  fc.constant(0),
  whole(0, 1),
  whole(-2, 3),
  whole(-99, 99),
  whole(-9, 25).map((halves) => halves * 12.5),
  whole(0, 9).map((cents) => (10_000_000 + cents) / 100),
  often(
    whole(0, 5).map((tenths) => tenths / 10),
    fc.constant(1e32),
  ),
];
const SHAPES = [
  [1, 8],
  [2, 5],
  [2, 5],
  [3, 3],
  [3, 4],
  [4, 2],
  [2, 2],
];

/** What rules are made of, for one grid. */
function partsOf(costs) {
  const [workers, jobs] = [costs.length, costs[0].length];
  const allowed = (pairs) => pairs.filter((pair) => costs.flat()[pair] !== null);
  const rows = range(workers).map((worker) => allowed(range(jobs).map((job) => worker * jobs + job)));
  const columns = range(jobs).map((job) => allowed(range(workers).map((worker) => worker * jobs + job)));
  const all = rows.flat();
  const pairs = fc.oneof(
    fc.subarray(all),
    fc.constantFrom(...rows),
    fc.constantFrom(...columns),
    fc.constantFrom(...rows).chain(fc.subarray),
  );
  const days = fc
    .tuple(whole(0, workers - 1), fc.constantFrom(1, 1, 2))
    .map(([worker, shifts]) =>
      range(Math.ceil(jobs / shifts)).map((day) =>
        rows[worker].filter((pair) => Math.floor((pair % jobs) / shifts) === day),
      ),
    );
  const weight = fc.constantFrom(whole(1, 4), fc.constantFrom(2, 4, 6), whole(-2, 3));
  const weighted = fc
    .tuple(pairs, weight)
    .chain(([some, each]) => fc.record({ pairs: fc.constant(some), weights: vector(each, some.length) }));
  const sets = fc.oneof(
    fc.array(pairs, { maxLength: 3 }),
    days,
    days.map((each) => [each.slice(0, 2).flat(), each.slice(2, 4).flat()]),
  );
  const count = often(fc.record({ pairs }), fc.record({ sets }));
  return { all, rows, columns, pairs, days, weighted, sets, count, amount: fc.oneof(count, weighted) };
}

const KINDS = {
  between: ({ amount }) =>
    fc.tuple(amount, whole(0, 3), whole(0, 3), fc.constantFrom(1, 1, 2)).map(([of, value, side, units]) => ({
      amount: of,
      least: side < 2 ? -Infinity : value,
      most: side === 2 ? Infinity : value,
      units,
    })),
  "none or at least": ({ amount }) => fc.record({ amount, least: whole(0, 4) }),
  "all or none": ({ sets }) => fc.record({ sets }),
  "not both": ({ pairs }) => fc.record({ first: pairs, then: pairs }),
  "longest run": ({ days }) => fc.record({ days, length: whole(0, 3) }),
  "shortest run": ({ days }) => fc.record({ days, length: whole(1, 4) }),
  "shortest break": ({ days }) => fc.record({ days, length: whole(1, 4) }),
};

function constraintsOf(parts, kinds, penalties) {
  if (kinds.length === 0) return fc.constant([]);
  const one = fc
    .constantFrom(...kinds)
    .chain((kind) =>
      fc.tuple(KINDS[kind](parts), penalties).map(([rule, penalty]) => ({ kind, ...rule, penalty })),
    );
  return fc.array(one, { minLength: 1, maxLength: 4 });
}

function evensOf({ rows, columns, count, weighted }, plainOnly) {
  const ofNodes = fc.constantFrom(rows, columns).chain((side) => often(fc.constant(side), fc.subarray(side)));
  const plain = ofNodes.map((groups) => ({ groups: groups.map((pairs) => ({ pairs })), weighted: false }));
  const others = [count, weighted].map((group) =>
    fc.array(group, { maxLength: 3 }).map((groups) => ({ groups, weighted: group === weighted })),
  );
  return fc.array(plainOnly ? plain : fc.oneof(plain, ...others), { maxLength: 2 });
}

/** With `aims`, also `previous`, evens and minimax. With no kinds, only what the core can express. */
function tables({ kinds = Object.keys(KINDS), aims = true, firm = false, costs: kindsOfCost = COSTS } = {}) {
  const grids = fc
    .tuple(fc.constantFrom(...SHAPES), fc.constantFrom(...kindsOfCost))
    .chain(([[workers, jobs], cost]) =>
      vector(vector(fc.oneof({ arbitrary: cost, weight: 7 }, fc.constant(null)), jobs), workers),
    );
  const penalties = firm
    ? fc.constant(undefined)
    : fc.constantFrom(undefined, undefined, undefined, 1, 2.5, 100);
  return grids.chain((costs) => {
    const parts = partsOf(costs);
    const nodes = costs.length + costs[0].length;
    const sometimes = (arbitrary) => (aims ? fc.oneof(fc.constant([]), arbitrary) : fc.constant([]));
    return fc
      .record({
        costs: fc.constant(costs),
        mode: fc.constantFrom("min", "min", aims ? "minimax" : "min"),
        max: vector(fc.constantFrom(9, 9, 9, 1, 1, 2, 2, 3, 0), nodes),
        min: often(fc.constant([]), vector(fc.constantFrom(0, 0, 0, 1, 1, 2), nodes)),
        forced: often(fc.constant([]), fc.subarray(parts.all, { maxLength: Math.min(1, parts.all.length) })),
        constraints: constraintsOf(parts, kinds, penalties),
        evens: sometimes(evensOf(parts, kinds.length === 0)),
        previous: sometimes(fc.subarray(parts.all)),
        optional: fc.boolean(),
      })
      .map(withinMaximums);
  });
}

/** The sheet layer refuses a pin or a minimum above a maximum. */
function withinMaximums(table) {
  const { costs, max, min, forced } = table;
  const fits = (pair) =>
    max[Math.floor(pair / costs[0].length)] > 0 && max[costs.length + (pair % costs[0].length)] > 0;
  return { ...table, min: min.map((least, node) => Math.min(least, max[node])), forced: forced.filter(fits) };
}

/**
 * Jobs of a few sizes, for workers with tight budgets: as large as trying every plan allows. Their relaxations are
 * seldom whole, so they need dives, branching and the searches for ties.
 */
const packings = fc.noBias(fc.nat()).map((seed) => {
  const random = randomFrom(seed);
  const oneOf = (...options) => options[Math.floor(random() * options.length)];
  const [workers, jobs] = oneOf([3, 6], [2, 8], [4, 5]);
  const [sizes, spread, step] = [
    oneOf([3, 4, 7], [15, 16, 23], [4, 5], [2, 3, 5, 7, 8, 9, 11]),
    oneOf(1, 2, 3, 9),
    oneOf(0, 0, 9_999_991),
  ];
  const costs = range(workers).map(() =>
    range(jobs).map(() => Math.floor(random() * spread) + step * oneOf(1, 2, 3)),
  );
  const loads = range(workers).map((worker) => ({
    pairs: range(jobs).map((job) => worker * jobs + job),
    weights: range(jobs).map(() => oneOf(...sizes)),
  }));
  const share = (sizes.at(-1) * jobs) / workers;
  const bounded = (amount) => ({
    kind: "between",
    amount,
    least: oneOf(-Infinity, -Infinity, Math.floor(0.45 * share)),
    most: Math.ceil(share * oneOf(0.55, 0.65, 0.8)),
    penalty: oneOf(undefined, undefined, undefined, undefined, 1),
  });
  return {
    costs,
    mode: oneOf("min", "min", "minimax"),
    min: [],
    max: [...loads.map(() => oneOf(jobs, 3)), ...range(jobs).map(() => 1)],
    forced: [],
    constraints: loads.map(bounded),
    evens: oneOf([], [], [{ groups: loads, weighted: true }]),
    previous: oneOf([], [], [0, jobs + 1, 2]).sort((a, b) => a - b),
    optional: random() < 0.2,
  };
});

module.exports = { KINDS: Object.keys(KINDS), packings, tables };
