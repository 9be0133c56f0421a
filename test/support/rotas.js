// Small random rotas with rules, and how a planner would lay them out.
const fc = require("fast-check");

const NAMES = ["Ana", "Ben", "Cho", "Dev"];
const WEEKDAYS = ["Thu", "Fri", "Sat", "Sun", "Mon", "Tue", "Wed"];
const SHIFTS = ["Early", "Night"];
const HEADINGS = ["Rule", "Value", "Of", "For each", "Penalty"];

const sized = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const sometimes = (item) => fc.oneof(fc.constant(undefined), item);

/** Workers, days, and shifts a day: twelve cells at most. */
const shapes = fc.constantFrom([3, 2, 2], [2, 3, 2], [2, 6, 1], [3, 4, 1], [4, 3, 1]);

const rotas = shapes.chain(([people, days, shifts]) =>
  fc
    .record({
      grades: sized(fc.constantFrom("Senior", "Junior", "Junior", null), people - 1),
      contracts: sized(fc.constantFrom(4, 8, 12.5, 20, null), people - 1),
      hours: sized(fc.constantFrom(4, 4, 7.5, 8), days * shifts),
      skipped: fc.integer({ min: 1, max: 2 * days }),
      costs: sized(sized(fc.constantFrom(null, 0, 1, 1, 2, 2.5, 3, -1), days * shifts), people),
    })
    .map(({ grades, contracts, hours, skipped, costs }) => ({
      workers: NAMES.slice(0, people).map((Worker, index) => ({
        Worker,
        Grade: ["Senior", ...grades][index],
        Contract: [16, ...contracts][index],
      })),
      jobs: hours.map((Hours, index) => {
        const day = Math.floor(index / shifts);
        const position = day + Number(day >= skipped);
        const [Day, Shift] = [WEEKDAYS[position], shifts > 1 ? SHIFTS[index % shifts] : null];
        return {
          Job: Shift ? `${Day} ${Shift}` : Day,
          Day,
          Shift,
          Week: position < 4 ? 1 : 2,
          Hours,
          position,
        };
      }),
      costs,
    })),
);

function rulesFor({ workers, jobs }) {
  const valuesOf = (members, label, least = 1) => {
    const values = [...new Set(members.map((member) => member[label]))].filter((value) => value !== null);
    return fc
      .subarray(values, { minLength: Math.min(least, values.length) })
      .map((some) => (some.length > 0 ? { [label]: some } : {}));
  };
  const hasShifts = jobs[0].Shift !== null;
  const who = fc.oneof(fc.constant({}), valuesOf(workers, "Worker"), valuesOf(workers, "Grade"));
  const certain = fc.oneof(
    valuesOf(jobs, "Job"),
    valuesOf(jobs, "Day"),
    ...(hasShifts ? [valuesOf(jobs, "Shift")] : []),
  );
  const when = fc.oneof(fc.constant({}), fc.constant({}), certain);
  const both = (first, second) => fc.tuple(first, second).map(([a, b]) => ({ ...a, ...b }));
  const of = both(who, when);
  const by = fc.constantFrom(
    [],
    ["Worker"],
    ["Worker"],
    ["Job"],
    ["Job"],
    ["Worker", "Day"],
    ["Job", "Grade"],
    ["Day"],
    ["Grade"],
    ["Worker", "Week"],
  );
  const penalty = fc.constantFrom(undefined, undefined, 0.5, 2, 10);
  const amount = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({
        value: fc.integer({ min: 0, max: 3 }),
        measure: fc.constantFrom(undefined, undefined, "Day", "Grade"),
        by,
      }),
    },
    fc.record({ value: fc.constantFrom(4, 8, 11.5, 16), measure: fc.constant("Hours"), by }),
    fc.constant({ value: "Contract", measure: "Hours", by: ["Worker"] }),
  );
  const kind = (...kinds) => fc.constantFrom(...kinds);
  return fc.oneof(
    {
      weight: 4,
      arbitrary: both(
        fc.record({
          kind: kind("At most", "At most", "At least", "Exactly", "None or at least"),
          of,
          penalty,
        }),
        amount,
      ),
    },
    fc.record({ kind: kind("Never", "Always"), of: both(who, certain), by: kind([], ["Worker"]), penalty }),
    fc.record({
      kind: kind("Apart", "Together"),
      of: both(fc.oneof(fc.constant({}), valuesOf(workers, "Worker", 2)), when),
      by: kind([], [], ["Grade"]),
      penalty,
    }),
    fc.record({
      kind: kind("Even"),
      of,
      measure: kind(undefined, undefined, "Hours", "Day"),
      by: kind([], ["Job"], ["Grade"]),
    }),
    fc.record({ kind: kind("Never after"), after: certain, of, penalty }),
    {
      weight: 2,
      arbitrary: fc.record({
        kind: kind("Days in a row at most", "Days in a row at least", "Days off in a row at least"),
        value: fc.integer({ min: 1, max: 3 }),
        of,
        penalty,
      }),
    },
  );
}

const ruledRotas = rotas.chain((rota) =>
  fc.record({
    rota: fc.constant(rota),
    rules: fc.array(rulesFor(rota), { minLength: 1, maxLength: 3 }),
    options: fc.record({
      objective: fc.constantFrom("min", "min", "max", "minimax", "maximin"),
      optional: fc.constantFrom(false, false, true),
      workerMax: sometimes(fc.constantFrom(2, 6)),
      jobMax: sometimes(fc.constantFrom(2, 3)),
      previous: sometimes(
        fc.subarray(
          rota.workers.flatMap(({ Worker }) => rota.jobs.map(({ Job }) => [Worker, Job])),
          { minLength: 1, maxLength: 4 },
        ),
      ),
    }),
  }),
);

function gridOf({ workers, jobs, costs }) {
  const lead = (first) => [first, null, null];
  const upper = jobs.map(({ Day, Shift }) => (Shift === SHIFTS[0] ? Day : null));
  return [
    ...(jobs[0].Shift ? [[...lead(null), ...upper]] : []),
    ["Name", "Grade", "Contract", ...jobs.map(({ Day, Shift }) => Shift ?? Day)],
    ...workers.map(({ Worker, Grade, Contract }, row) => [Worker, Grade, Contract, ...costs[row]]),
    [...lead("Hours"), ...jobs.map(({ Hours }) => Hours)],
  ];
}

/** SOLVE's arguments. The last row keeps Grade, Contract and Hours labels where no rule names them. */
function argumentsOf({ rota, rules, options }) {
  const { objective, optional, workerMax, jobMax, previous } = options;
  // Under Even, a lone name could as well be a row of numbers to share out.
  const spelt = (of, kind) =>
    Object.entries(of).flatMap(([label, values]) =>
      values.map((value) => (kind === "Even" && label === "Worker" ? `Worker: ${value}` : value)),
    );
  const terms = (of = {}, measure, kind) => [...spelt(of, kind), measure].filter(Boolean).join(", ") || null;
  const table = [
    HEADINGS,
    [`${objective}${optional ? ", optional" : ""}`, null, null, null, null],
    ...rules.map(({ kind, value, after, of, measure, by = [], penalty }) => [
      kind,
      value ?? terms(after),
      terms(of, measure, kind),
      by.join(", ") || null,
      penalty ?? null,
    ]),
    ["Read as", "label", "Grade, Contract, Hours", null, null],
  ];
  return [gridOf(rota), table, workerMax, jobMax, null, null, null, previous];
}

/** A rules table from rows as short as they may be. */
const rulesTable = (...rows) => [
  HEADINGS,
  ...rows.map((row) => HEADINGS.map((_, column) => row[column] ?? null)),
];

/** The chosen pairs of a SOLVE result. */
const pairsIn = (result) =>
  result
    .slice(1)
    .filter(([, job, cost]) => job !== "" && cost !== "")
    .map(([worker, job]) => [worker, job]);

const WEEKEND = [
  [null, null, null, "Sat", null, "Sun", null],
  ["Name", "Grade", "Contract", "Early", "Night", "Early", "Night"],
  ["Ana", "Senior", 16, 1, 3, 2, 3],
  ["Ben", "Junior", 8, 3, 1, null, 1],
  ["Cho", "Junior", 16, 2, 2, 1, 2],
];

module.exports = { argumentsOf, pairsIn, ruledRotas, rulesTable, WEEKEND };
