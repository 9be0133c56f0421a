// The contract under rules, by trying every plan. It shares no code with the solver or its checker.
const { largestCost, scaleCosts } = require("../../../src/core/scale");

/** A table of plain numbers as the solver takes it. Pair `p` is cell `p` in reading order. */
function ruledOf({ costs, mode = "min", min, max, forced = [], ...rest }) {
  const table = { workers: costs.length, jobs: costs[0].length };
  const flat = Float64Array.from(costs.flat(), (cost) => cost ?? Infinity);
  const scale = scaleCosts(flat, largestCost(table), mode.startsWith("max") ? -1 : 1);
  const limits = { min: Float64Array.from(max, (_, node) => min?.[node] ?? 0), max: Float64Array.from(max) };
  const problem = {
    ...table,
    ...limits,
    costs: flat,
    scale,
    forced,
    repeat: false,
    minimax: mode.length > 3,
  };
  return { problem, constraints: [], evens: [], previous: [], optional: false, thorough: false, ...rest };
}

const sum = (values) => values.reduce((all, value) => all + value, 0);
const bits = (sets, has) => sets.map((set) => (set.some(has) ? "1" : "0")).join("");
const matches = (text, pattern) => text.match(new RegExp(pattern, "g")) ?? [];

function amount({ pairs, weights, sets }, has) {
  if (sets) return matches(bits(sets, has), "1").length;
  return sum(pairs.map((pair, index) => (has(pair) ? (weights?.[index] ?? 1) : 0)));
}

const shortOnes = (days, length, on, off) =>
  matches(days, `(?<=${off})${on}+(?=${off})`).filter((run) => run.length < length).length;

const BREACHES = {
  between: (rule, has) =>
    sum([rule.least - amount(rule.amount, has), amount(rule.amount, has) - rule.most].filter((by) => by > 0)),
  "none or at least": (rule, has) =>
    amount(rule.amount, has) === 0 || amount(rule.amount, has) >= rule.least ? 0 : 1,
  "all or none": ({ sets }, has) => (/01|10/.test(bits(sets, has)) ? 1 : 0),
  "not both": ({ first, then }, has) => (bits([first, then], has) === "11" ? 1 : 0),
  "longest run": ({ days, length }, has) => matches(bits(days, has), `(?<=1{${length}})1`).length,
  "shortest run": ({ days, length }, has) => shortOnes(bits(days, has), length, 1, 0),
  "shortest break": ({ days, length }, has) => shortOnes(bits(days, has), length, 0, 1),
};

const PLACES = 60;

/** To the 15 digits that Excel shows. */
function exact(value) {
  const [mantissa, exponent] = value.toExponential(14).split("e");
  return BigInt(mantissa.replace(".", "")) * 10n ** BigInt(PLACES - 14 + Number(exponent));
}
const inexact = (units) => Number(`${units}e-${PLACES}`);
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const compareLists = (a, b) => a.map((value, index) => compare(value, b[index])).find(Boolean) ?? 0;

function loadsOf({ costs }, pairs) {
  const loads = Array(costs.length + costs[0].length).fill(0);
  for (const pair of pairs) {
    loads[Math.floor(pair / costs[0].length)]++;
    loads[costs.length + (pair % costs[0].length)]++;
  }
  return loads;
}

/** Every plan that keeps the limits, pins and firm rules, in the tie rule's order. */
function validPlans(table) {
  const { costs, min = [], max, forced = [], constraints = [] } = table;
  const [cells, jobs] = [costs.flat(), costs[0].length];
  const [plans, loads, used] = [[], max.map(() => 0), cells.map(() => false)];
  const keeps = (rule) => rule.penalty || BREACHES[rule.kind](rule, (pair) => used[pair]) === 0;
  (function choose(pair, pairs) {
    if (pair === cells.length) {
      if (min.every((least, node) => loads[node] >= least) && constraints.every(keeps)) plans.push(pairs);
      return;
    }
    const ends = [(pair - (pair % jobs)) / jobs, costs.length + (pair % jobs)];
    if (cells[pair] !== null && ends.every((node) => loads[node] < max[node])) {
      used[pair] = true;
      for (const node of ends) loads[node]++;
      choose(pair + 1, [...pairs, pair]);
      for (const node of ends) loads[node]--;
      used[pair] = false;
    }
    if (!forced.includes(pair)) choose(pair + 1, pairs);
  })(0, []);
  return plans;
}

/** The plans that are best in every aim before the total, best first. */
function rankedPlans(table) {
  const { mode = "min", constraints = [], evens = [], previous = [], optional } = table;
  const [costs, sign] = [table.costs.flat(), mode.startsWith("max") ? -1 : 1];
  const exactCosts = costs.map((cost) => exact(sign * cost));
  const penalties = constraints.map(({ penalty = 0, units = 1 }) => exact(penalty) / BigInt(units));
  const plans = validPlans(table).map((pairs) => {
    const has = (pair) => pairs.includes(pair);
    const aims = [
      optional ? 0 : -pairs.length,
      -previous.filter(has).length,
      ...evens.flatMap(({ groups, weighted }) => {
        const amounts = groups.map((group) => amount(group, has));
        return weighted
          ? [Math.max(...amounts), -Math.min(...amounts)]
          : sum(amounts.map((value) => value ** 2));
      }),
      mode.length > 3 ? Math.max(...pairs.map((pair) => sign * costs[pair])) : 0,
    ];
    const prices = constraints.map((rule, index) =>
      rule.penalty ? penalties[index] * BigInt(BREACHES[rule.kind](rule, has)) : 0n,
    );
    const total = [...pairs.map((pair) => exactCosts[pair]), ...prices].reduce((a, b) => a + b, 0n);
    return { pairs, aims, total };
  });
  plans.sort((a, b) => compareLists(a.aims, b.aims) || compare(a.total, b.total));
  return plans
    .filter(({ aims }) => compareLists(aims, plans[0].aims) === 0)
    .map(({ pairs, total }) => ({
      pairs,
      total: inexact(BigInt(sign) * total),
      price: inexact(total - plans[0].total),
    }));
}

module.exports = { amount, BREACHES, loadsOf, rankedPlans, ruledOf, validPlans };
