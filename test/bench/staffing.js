const { FAMILIES, listOf, randomFrom, table, upTo } = require("../support/families");
const { highs, programOf } = require("../support/highs");
const { call, checkAgree, delivered, medians, medianTime, printTable, timed } = require("./timing");

const [STUDENTS, PROJECTS, SEATS] = [2000, 100, 20];

/** Every student ranks every project, and low-numbered projects are the popular ones. */
function rankings(random) {
  return listOf(STUDENTS, () => {
    const order = listOf(PROJECTS, (project) => [project, random() * (20 + project)]).sort(
      (a, b) => a[1] - b[1],
    );
    const ranks = [];
    order.forEach(([project], rank) => (ranks[project] = rank + 1));
    return ranks;
  });
}

async function againstHighs(name, make) {
  const solver = await highs();
  const runs = [];
  for (let seed = 0; seed <= 3; seed++) {
    const costs = delivered(make(randomFrom(seed)));
    const ours = await timed(() => call("SOLVE", costs, "no headers", 1, SEATS));
    const program = programOf({ costs, jobMax: Array(PROJECTS).fill(SEATS) }, STUDENTS);
    const theirs = await timed(() => solver.solve(program));
    checkAgree(name, ours.result.at(-1)[2], theirs.result.ObjectiveValue);
    runs.push({ ours: ours.ms, theirs: theirs.ms });
  }
  const { ours, theirs } = medians(runs);
  return [name, ours, theirs, theirs / ours];
}

function transport(most) {
  return medianTime(
    5,
    (seed) => {
      const random = randomFrom(seed);
      const limits = () => [listOf(200, () => upTo(most, random))];
      return [FAMILIES["distances, 2 decimals"](200, 200, random), "repeat", limits(), limits()];
    },
    (args) => call("SOLVE", ...args),
  );
}

async function staffing() {
  printTable(
    "2,000 students x 100 projects of 20 seats",
    ["Costs", "Ours, ms", "HiGHS, ms", "HiGHS / ours"],
    [
      await againstHighs("random, 1..100", (random) => table(STUDENTS, PROJECTS, () => upTo(100, random))),
      await againstHighs("ranks, some projects popular", rankings),
    ],
  );
  printTable(
    "Transport, 200 x 200",
    ["Supplies and demands", "ms"],
    [
      ["up to 1,000", await transport(1e3)],
      ["up to 1,000,000,000", await transport(1e9)],
    ],
  );
}

module.exports = { staffing };
