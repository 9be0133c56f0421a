// Seeded lists, choices and grids with limits, all with names. Each gives the cells, and the same as plain pairs.
const { FAMILIES, listOf, table, upTo, withNames } = require("./families");

function grid(costs, workerMax, jobMax) {
  const pairs = costs.flatMap((row, worker) =>
    row.flatMap((cost, job) => (cost === null ? [] : [[worker, job, cost]])),
  );
  return { cells: withNames(costs), workers: costs.length, jobs: costs[0].length, pairs, workerMax, jobMax };
}

/** As many jobs as workers. A job that is drawn twice for one worker counts once. */
function list(workers, options, cost, random) {
  const jobsOf = () => [...new Set(listOf(options, () => upTo(workers, random) - 1))];
  const pairs = listOf(workers, (worker) => jobsOf().map((job) => [worker, job, cost()])).flat();
  const rows = pairs.map(([worker, job, cost]) => [`Worker ${worker + 1}`, `Job ${job + 1}`, cost]);
  return { cells: [["Worker", "Job", "Cost"], ...rows], workers, jobs: workers, pairs };
}

/** The first tenth of the projects draw nearly a third of the choices. */
function choices(students, each, projects, seats, random) {
  const picks = listOf(students, () => {
    const picked = new Set();
    while (picked.size < each) picked.add(Math.floor(projects * random() ** 2));
    return [...picked];
  });
  const cells = [
    ["Student", ...listOf(each, (rank) => `Choice ${rank + 1}`)],
    ...picks.map((jobs, student) => [`Student ${student + 1}`, ...jobs.map((job) => `Project ${job + 1}`)]),
  ];
  const pairs = picks.flatMap((jobs, student) => jobs.map((job, rank) => [student, job, rank + 1]));
  return { cells, workers: students, jobs: projects, pairs, jobMax: seats };
}

const randomGrid = (rows, columns, cost, ...limits) => grid(table(rows, columns, cost), ...limits);

const FLOW_FAMILIES = {
  "grid 2,000 x 100, 20 seats, costs 1..100": (random) =>
    randomGrid(2000, 100, () => upTo(100, random), 1, 20),
  "10,000 students, 5 choices of 250, some popular, 44 seats": (random) =>
    choices(10_000, 5, 250, 44, random),
  "grid 1,500 x 500, 3 each, 10 places, costs 0..999": (random) =>
    randomGrid(1500, 500, () => upTo(1000, random) - 1, 3, 10),
  "grid 200 x 93, 20% blank, 20 each, 40 places, costs 1..5": (random) =>
    randomGrid(200, 93, () => (random() < 0.2 ? null : upTo(5, random)), 20, 40),
  "list, 5,000 x 20 options, costs 1..100": (random) => list(5000, 20, () => upTo(100, random), random),
  "list, 50,000 x 5 options, costs 1..100": (random) => list(50_000, 5, () => upTo(100, random), random),
};

/** Each at `times` its smallest size. */
const GROWING_FAMILIES = {
  "all-equal list, 10,000 x 5": (random, times) => list(10_000 * times, 5, () => 1, random),
  "wage x hours, 100 x 200, 2 jobs each": (random, times) =>
    grid(FAMILIES["wage x hours, noisy"](100 * times, 200, random), 2, times),
};

const argumentsOf = ({ cells, workerMax, jobMax }) => [cells, "min", workerMax, jobMax];

module.exports = { argumentsOf, choices, FLOW_FAMILIES, GROWING_FAMILIES, list };
