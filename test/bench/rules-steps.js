// What each step of the search gains: the same wards with that step taken out. It runs the source, in this thread.
const { highs } = require("../support/highs");
const source = require("../support/source");
const { ward } = require("./rules-wards");
const { printTable } = require("./timing");

const { Days } = source("core/rules/model/days");
const { Model } = source("core/rules/model/model");
const { Scorer } = source("core/rules/score");
const { Budget, ORDINARY_WORK } = source("core/rules/search/budget");
const { Minimiser } = source("core/rules/search/minimiser");
const { Neighbourhoods } = source("core/rules/search/neighbourhoods");
const { Relaxation } = source("core/rules/search/relaxation");
const { search } = source("core/rules/search/search");
const { Stages } = source("core/rules/search/stages");
const { finish } = source("core/task");
const { HighsOptimiser } = source("engine/search/highs");
const { readModel } = source("sheet/model");

const MONTH = ["one a day", "hours", "skill mix", "rest", "5 in a row"];
const WARDS = {
  month: { nurses: 40, days: 28, rules: MONTH },
  "month, mostly equal": { nurses: 40, days: 28, rules: MONTH, costs: "mostly equal" },
  "week, even hours": { nurses: 22, days: 7, rules: ["one a day", "even hours"], hours: [7.5, 8, 11.5] },
  "fortnight, runs": { nurses: 16, days: 14, rules: [...MONTH, "runs of 2", "weekends"] },
};

/** Replaces a method or getter with what `wrap` makes of it, and returns the undo. */
function replace({ prototype }, name, wrap) {
  const old = Object.getOwnPropertyDescriptor(prototype, name);
  Object.defineProperty(prototype, name, old.get ? { get: wrap(old.get) } : { value: wrap(old.value) });
  return () => Object.defineProperty(prototype, name, old);
}
const skip = (owner, name) => replace(owner, name, () => () => undefined);
const settingFirst = (owner, name, fields) =>
  replace(
    owner,
    name,
    (old) =>
      function () {
        return old.call(Object.assign(this, fields));
      },
  );

const WITHOUT = {
  nothing: () => [],
  "sums for days with one shift at most": () => [skip(Model, "markExclusive")],
  "starts in rows for long runs and weekends": () => [skip(Days, "hasStarts"), skip(Model, "knowAny")],
  "mixes of hours": () => [settingFirst(Model, "program", { tallies: [] })],
  "the hopeful pass": () => [settingFirst(Stages, "run", { isHopeful: false })],
  "warm starts": () => [skip(Relaxation, "basis")],
  "dives and rounding": () => [replace(Minimiser, "guess", () => Object.prototype.valueOf)],
  neighbourhoods: () => [skip(Neighbourhoods, "search")],
};

function measure(ruled, optimiser) {
  const budget = new Budget(ORDINARY_WORK);
  const { pairs, bound, tiesSettled } = search(ruled, optimiser, budget);
  if (!pairs) return "no plan";
  if (bound) return `not proved (${new Scorer(ruled).score(pairs).total})`;
  return tiesSettled ? budget.spent / 1e6 : "ties open";
}

async function ruleSteps() {
  const optimiser = new HighsOptimiser(await highs());
  const problems = Object.values(WARDS).map((shape) => {
    const { cells, rows } = ward(shape);
    return finish(readModel({ costs: { cells }, rules: { cells: rows } })).rulebook.ruled;
  });
  const rows = Object.entries(WITHOUT).map(([step, takeOut]) => {
    const undos = takeOut();
    const row = [step, ...problems.map((ruled) => measure(ruled, optimiser))];
    for (const undo of undos) undo();
    return row;
  });
  printTable("Millions of units of work, of a budget of 10", ["Without", ...Object.keys(WARDS)], rows);
}

module.exports = { ruleSteps };
