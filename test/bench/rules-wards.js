// Seeded wards as a planner would lay them out, and the same as a plain integer program.
const { randomFrom } = require("../support/families");

const range = (length) => [...Array(length).keys()];
const SHIFTS = ["Early", "Late", "Night"];
const SHARE_OF_STAFF = [0.2, 0.175, 0.125];
const HOURS_A_WEEK = [40, 40, 37.5, 30];
const A_MONDAY = 46391;

const COSTS = {
  ratings: (random) => 1 + Math.floor(5 * random()),
  "mostly equal": (random) => (random() < 0.85 ? 1 : 2 + Math.floor(2 * random())),
};

/** For each rule: its rows of the rules table, and its rows of the plain program, as [pairs, sign, bound, weight]. */
const RULES = {
  "one a day": {
    rows: () => [["At most", 1, null, "Worker, Day"]],
    plain: ({ eachWorker, days }) => eachWorker((of) => range(days).map((day) => [of([day]), "<=", 1])),
  },
  hours: {
    rows: () => [["At most", "Contract", "Hours", "Worker"]],
    plain: ({ eachWorker, contracts, hours }) =>
      eachWorker((of, worker) => [[of(), "<=", contracts[worker], ({ shift }) => hours[shift]]]),
  },
  "skill mix": {
    rows: () => [["At least", 1, "Senior", "Job"]],
    plain: ({ eachJob }) => eachJob((pairs) => [pairs.filter(({ worker }) => worker % 3 === 0), ">=", 1]),
  },
  nights: {
    rows: ({ days }) => [["At most", (2 * days) / 7, "Night", "Worker"]],
    plain: ({ eachWorker, days }) => eachWorker((of) => [[of(undefined, [2]), "<=", (2 * days) / 7]]),
  },
  rest: {
    rows: () => [
      ["Never after", "Night", "Early, Late", null],
      ["Never after", "Late", "Early", null],
    ],
  },
  "5 in a row": { rows: () => [["Days in a row at most", 5, null, null]] },
  "runs of 2": {
    rows: () => [
      ["Days in a row at least", 2, null, null],
      ["Days off in a row at least", 2, null, null],
    ],
  },
  weekends: { rows: ({ days }) => [["At most", Math.ceil(days / 14), "Week, Sat, Sun", "Worker", 20]] },
  even: { rows: () => [["Even", null, null, null]] },
  "even hours": { rows: () => [["Even", null, "Hours", "Worker"]] },
};

/** `days` are whole weeks, or at most one. Every third nurse is a senior, and 15% of the cells are blank. */
function ward({ nurses, days, rules, seed = 1, costs = "ratings", hours = [8, 8, 10] }) {
  const random = randomFrom(seed);
  const jobs = range(3 * days).map((job) => ({ job, day: Math.floor(job / 3), shift: job % 3 }));
  const grid = range(nurses).map(() => jobs.map(() => (random() < 0.15 ? null : COSTS[costs](random))));
  const contracts = range(nurses).map((worker) => (HOURS_A_WEEK[worker % 4] * days) / 7);
  const needed = jobs.map(({ shift }) => Math.max(1, Math.round(SHARE_OF_STAFF[shift] * nurses)));
  const cells = [
    [null, null, null, ...jobs.map(({ day, shift }) => (shift === 0 ? A_MONDAY + day : null))],
    ["Name", "Grade", "Contract", ...jobs.map(({ shift }) => SHIFTS[shift])],
    ...grid.map((row, worker) => [
      `Nurse ${worker + 1}`,
      worker % 3 ? "Junior" : "Senior",
      contracts[worker],
      ...row,
    ]),
    ["Hours", null, null, ...jobs.map(({ shift }) => hours[shift])],
    ["Needed", null, null, ...needed],
  ];
  const named = new Set(rules.flatMap((rule) => RULES[rule].rows({ days })).flat());
  const unused = ["Contract", "Hours"].filter((label) => !named.has(label));
  const rows = [
    ...rules.flatMap((rule) => RULES[rule].rows({ days })),
    ...unused.map((label) => ["Ignore", null, label]),
  ].map((row) => range(5).map((column) => row[column] ?? null));

  /** With a row for each count and nothing else, in the LP format. Every place must be filled. */
  function plainProgram() {
    const pairs = grid.flatMap((row, worker) =>
      jobs.filter(({ job }) => row[job] !== null).map((job) => ({ ...job, worker, cost: row[job.job] })),
    );
    const eachJob = (rowOf) =>
      jobs.map(({ job }) =>
        rowOf(
          pairs.filter((pair) => pair.job === job),
          job,
        ),
      );
    const eachWorker = (rowsOf) =>
      range(nurses).flatMap((worker) => {
        const own = pairs.filter((pair) => pair.worker === worker);
        const of = (on = range(days), shifts = [0, 1, 2]) =>
          own.filter(({ day, shift }) => on.includes(day) && shifts.includes(shift));
        return rowsOf(of, worker);
      });
    const name = ({ worker, job }) => `x${worker}_${job}`;
    const sum = (some, weight = () => 1) => some.map((pair) => `${weight(pair)} ${name(pair)}`).join(" + ");
    const lines = [
      ...eachJob((some, job) => [some, "=", needed[job]]),
      ...rules.flatMap((rule) => RULES[rule].plain({ eachJob, eachWorker, days, contracts, hours })),
    ].flatMap(([some, sign, bound, weight]) =>
      some.length > 0 ? `${sum(some, weight)} ${sign} ${bound}` : [],
    );
    return [
      "Minimize",
      sum(pairs, ({ cost }) => cost),
      "Subject To",
      ...lines,
      "Binary",
      ...pairs.map(name),
      "End",
    ].join("\n");
  }
  return { cells, rows, plainProgram };
}

module.exports = { ward };
