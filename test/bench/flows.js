// Lists, choices and grids with limits, from named cells in to result table out, against LEMON.
const { randomFrom } = require("../support/families");
const { argumentsOf, FLOW_FAMILIES, GROWING_FAMILIES } = require("../support/flow-families");
const { startLemon } = require("./lemon");
const { call, checkAgree, delivered, geometricMeans, medians, printTable, timed } = require("./timing");

const RUNS = 9;
/** For a family on which one of LEMON's solvers takes many seconds. */
const FEW_RUNS = 3;

async function solveTimed(problem) {
  const args = delivered(argumentsOf(problem));
  return timed(() => call("SOLVE", ...args));
}

async function timeFamily(name, lemon) {
  const runs = [];
  for (let seed = 0, count = RUNS; seed <= count; seed++) {
    const problem = FLOW_FAMILIES[name](randomFrom(seed));
    if (problem.workers > 10_000) count = FEW_RUNS;
    const { ms, result } = await solveTimed(problem);
    const units = result.slice(1, -1).filter((row) => row[2] !== "").length;
    const theirs = (await lemon?.time(problem, units)) ?? [];
    for (const { total } of theirs) checkAgree(name, result.at(-1)[2], total);
    runs.push({ ours: ms, simplex: theirs[0]?.ms, scaling: theirs[1]?.ms });
  }
  const { ours, simplex, scaling } = medians(runs);
  return [name, ours, simplex, scaling, lemon && Math.min(simplex, scaling) / ours];
}

async function flows() {
  const lemon = startLemon();
  if (!lemon)
    console.log("There is no C++ compiler with LEMON (liblemon-dev) here, so its columns stay empty.");
  const rows = [];
  for (const name of Object.keys(FLOW_FAMILIES)) rows.push(await timeFamily(name, lemon));
  lemon?.stop();
  printTable(
    "Lists and limits",
    ["Family", "Ours, ms", "Network simplex, ms", "Cost scaling, ms", "Faster LEMON / ours"],
    [...rows, geometricMeans(rows)],
  );
}

async function growth() {
  const rows = [];
  for (const [name, make] of Object.entries(GROWING_FAMILIES)) {
    const runs = [];
    for (let seed = 0; seed <= 5; seed++) {
      const time = async (times) => (await solveTimed(make(randomFrom(seed), times))).ms;
      runs.push({ small: await time(1), large: await time(10) });
    }
    const { small, large } = medians(runs);
    rows.push([name, small, large, large / small]);
  }
  printTable("Growth", ["Family", "ms", "With ten times the workers, ms", "Ratio"], rows);
}

module.exports = { flows, growth };
