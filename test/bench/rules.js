// Rotas from cells to table, beside HiGHS alone on the plain program. See docs/search.md.
const { highs } = require("../support/highs");
const { ward } = require("./rules-wards");
const { call, checkAgree, delivered, median, printTable, timed } = require("./timing");

const SEEDS = [1, 2, 3, 4, 5];
const COUNTS = ["one a day", "hours", "skill mix", "nights"];
const RUNS = ["one a day", "hours", "skill mix", "rest", "5 in a row"];
const COMPARED = {
  "22 x 21 week": { nurses: 22, days: 7, rules: COUNTS },
  "40 x 84 month": { nurses: 40, days: 28, rules: COUNTS },
  "40 x 84 month, mostly equal costs": { nurses: 40, days: 28, rules: COUNTS, costs: "mostly equal" },
};
const OTHERS = {
  "10 x 21 week: one a day, even": { nurses: 10, days: 7, rules: ["one a day", "even"] },
  "22 x 21 week: one a day, even hours": { nurses: 22, days: 7, rules: ["one a day", "even hours"] },
  "40 x 84 month: one a day, even hours": { nurses: 40, days: 28, rules: ["one a day", "even hours"] },
  "40 x 84 month: hours, skill mix, rest, 5 in a row": { nurses: 40, days: 28, rules: RUNS },
  "200 x 84 month: the same": { nurses: 200, days: 28, rules: RUNS },
};

async function timeOurs({ cells, rows }) {
  const args = delivered([cells, rows]);
  const { ms, result } = await timed(() => call("SOLVE", ...args));
  const [word, , total] = result.at(-1);
  return { ms, total, isProved: word === "Total" };
}

async function rules() {
  const solver = await highs();
  const bare = (program) => solver.solve(program, { mip_rel_gap: 0, output_flag: false }).ObjectiveValue;
  const small = ward({ ...COMPARED["22 x 21 week"], seed: 0 });
  const first = await timeOurs(small);
  bare(small.plainProgram());

  const compared = [];
  for (const [name, shape] of Object.entries(COMPARED)) {
    const runs = [];
    for (const seed of SEEDS) {
      const one = ward({ ...shape, seed });
      const program = one.plainProgram();
      const [ours, theirs] = [await timeOurs(one), await timed(() => bare(program))];
      checkAgree(name, ours.total, theirs.result);
      runs.push([ours.ms, theirs.ms, ours.ms / (3 * theirs.ms + 1000)]);
    }
    const column = (index) => runs.map((run) => run[index]);
    compared.push([name, median(column(0)), median(column(1)), median(column(2)), Math.max(...column(2))]);
  }
  printTable(
    `One a day, hours, skill mix and a cap on nights (ms). The first week took ${Math.round(first.ms)}, with loading.`,
    ["Ward", "SOLVE", "HiGHS alone", "Share of 3 x HiGHS + 1 s", "Its worst"],
    compared,
  );

  const others = [];
  for (const [name, shape] of Object.entries(OTHERS)) {
    const runs = [];
    for (const seed of SEEDS) runs.push(await timeOurs(ward({ ...shape, seed })));
    const times = runs.map(({ ms }) => ms);
    others.push([
      name,
      median(times),
      Math.max(...times),
      `${runs.filter((run) => run.isProved).length} of ${runs.length}`,
    ]);
  }
  printTable("Other rules (ms)", ["Ward", "SOLVE", "Slowest", "Proved"], others);
}

module.exports = { rules };
