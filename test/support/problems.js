// Random problems for property tests, and the arguments that state them.
const fc = require("fast-check");

const whole = (min, max) => fc.integer({ min, max });
/** Settings for a slow property: a share of the usual runs. */
const few = (share) => ({ numRuns: Math.ceil(fc.readConfigureGlobal().numRuns * share) });
const tenths = whole(-9, 12).map((value) => value / 10);

/** Costs that a double can hold as whole units. The narrow ranges make ties common. */
const EVERYDAY_COSTS = [
  whole(0, 1),
  whole(-2, 3),
  whole(-99, 99),
  tenths,
  whole(0, 99_999).map((cents) => cents / 100),
];
/** Costs that need the exact correction. */
const AWKWARD_COSTS = [
  whole(1, 1e9).map(Math.sqrt),
  whole(1, 6).map((value) => value / 7),
  fc.oneof(tenths, tenths, fc.constantFrom(1e32, 2.5e31)),
  fc.oneof(tenths, fc.constantFrom(1e99, -1e20, 1e-30, 9e300)),
];

function grids(kinds, most = 5) {
  return fc
    .tuple(whole(1, most), whole(1, most), fc.constantFrom(...kinds), whole(0, 3))
    .chain(([workers, jobs, cost, blanks]) => {
      const cell = fc.oneof({ arbitrary: cost, weight: 3 }, { arbitrary: fc.constant(null), weight: blanks });
      return vector(vector(cell, jobs), workers);
    });
}

function vector(item, length) {
  return fc.array(item, { minLength: length, maxLength: length });
}

function oneToOne(kinds, modes = ["min", "max"]) {
  return fc.record({ costs: grids(kinds), mode: fc.constantFrom(...modes) });
}

function withRules(kinds, modes) {
  return grids(kinds, 4).chain((costs) => {
    const [workers, jobs] = [costs.length, costs[0].length];
    const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
    const [most, fewest] = [fc.constantFrom(0, 1, 1, 2, 2, 3), fc.constantFrom(0, 0, 0, 0, 1, 1, 2)];
    const pin = fc.tuple(whole(0, workers - 1), whole(0, jobs - 1), fc.boolean());
    return fc.record({
      costs: fc.constant(costs),
      mode: fc.constantFrom(...modes),
      workerMax: vector(most, workers),
      jobMax: vector(most, jobs),
      workerMin: optional(vector(fewest, workers)),
      jobMin: optional(vector(fewest, jobs)),
      pins: optional(fc.uniqueArray(pin, { maxLength: 2, selector: ([worker, job]) => `${worker} ${job}` })),
    });
  });
}

/** The arguments for a problem, as a grid with numbers for names, or as a list that starts with `m n`. */
function argumentsOf({ costs, mode = "min", workerMax, jobMax, workerMin, jobMin, pins }, layout = "grid") {
  const cells =
    layout === "grid"
      ? [[null, ...costs[0].map((_, job) => job + 1)], ...costs.map((row, worker) => [worker + 1, ...row])]
      : [
          [costs.length, costs[0].length, null],
          ...costs
            .flatMap((row, worker) =>
              row.flatMap((cost, job) => (cost === null ? [] : [[worker + 1, job + 1, cost]])),
            )
            .reverse(),
        ];
  const row = (limits) => limits && [limits];
  const pinRows = pins?.length ? pins.map(([worker, job, forced]) => [worker + 1, job + 1, forced]) : null;
  return [
    cells,
    `${mode}, ${layout === "grid" ? "headers" : "list"}`,
    row(workerMax),
    row(jobMax),
    pinRows,
    row(workerMin),
    row(jobMin),
  ];
}

/** A GRID or WHATIF result without its names. */
const bodyOf = (table, layout = "grid") =>
  layout === "grid" ? table.slice(1).map((row) => row.slice(1)) : table;

const transpose = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

function transposed({ costs, mode, workerMax, jobMax, workerMin, jobMin, pins }) {
  const turned = pins?.map(([worker, job, forced]) => [job, worker, forced]);
  return {
    costs: transpose(costs),
    mode,
    workerMax: jobMax,
    jobMax: workerMax,
    workerMin: jobMin,
    jobMin: workerMin,
    pins: turned,
  };
}

function negated(problem) {
  const mirror = { min: "max", max: "min", minimax: "maximin", maximin: "minimax" };
  const costs = problem.costs.map((row) => row.map((cost) => (cost === null ? null : 0 - cost)));
  return { ...problem, costs, mode: problem.mode.replace(/^\w+/, (word) => mirror[word]) };
}

module.exports = {
  argumentsOf,
  AWKWARD_COSTS,
  bodyOf,
  EVERYDAY_COSTS,
  few,
  negated,
  oneToOne,
  transposed,
  whole,
  withRules,
};
