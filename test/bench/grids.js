// One-to-one grids, from cell arrays in to result table out, against SciPy and npm's munkres.
const { munkres } = require("munkres");
const { FAMILIES, randomFrom, withNames } = require("../support/families");
const { startSciPy } = require("./scipy");
const { call, checkAgree, delivered, median, printTable, timed } = require("./timing");

const RUNS = 9;
const WHOLE = "whole numbers 1..1000";
const WIDE = "whole numbers, 500 x 2,000";
/** Those that SciPy solves in under 15 ms. */
const EASIEST = ["ratings 1..5", WIDE];

/** Adding the seed keeps a table's plan and difficulty, and makes even i x j new to the cache. */
const newTable = (family, rows, columns, seed) =>
  delivered(
    FAMILIES[family](rows, columns, randomFrom(seed)).map((row) =>
      row.map((cost) => (family === "i x j" ? cost + seed : cost)),
    ),
  );

/** A plain pass checks each cell and copies it into an array that is ready. A bare one only adds the cells up. */
const PASSES = {
  plain: `
    let at = 0;
    for (const row of cells) {
      for (let column = 0; column < row.length; column++) {
        into[at++] = typeof row[column] === "number" ? row[column] : Infinity;
      }
    }`,
  bare: `
    let sum = 0;
    for (const row of cells) {
      for (let column = 0; column < row.length; column++) if (typeof row[column] === "number") sum += row[column];
    }
    return sum;`,
};

/** Median milliseconds, by what was timed. */
async function timeFamily(family, rows, columns, python) {
  // Compiled for this family alone, so that they are as quick as such passes can be.
  const passes = Object.entries(PASSES).map(([name, code]) => [
    name,
    new Function("cells", "into", `// ${family} ${rows}${code}`),
  ]);
  const into = new Float64Array(rows * columns).fill(1);
  const runs = [];
  for (let seed = 0; seed <= RUNS; seed++) {
    const cells = newTable(family, rows, columns, seed);
    const ours = await timed(() => call("SOLVE", cells));
    const run = { ours: ours.ms };
    for (const [name, pass] of passes) {
      const copy = delivered(cells);
      run[name] = (await timed(() => pass(copy, into))).ms;
    }
    const matrix = cells.map((row) => Array.from(Float64Array.from(row, (cost) => cost ?? Infinity)));
    const theirs = await timed(() => munkres(matrix));
    const scipy = await python?.time(matrix);
    const total = ours.result.at(-1)[2];
    checkAgree(
      family,
      total,
      theirs.result.reduce((sum, [row, column]) => sum + matrix[row][column], 0),
    );
    if (scipy) checkAgree(family, total, scipy.total);
    const named = delivered(withNames(newTable(family, rows, columns, RUNS + 1 + seed)));
    run.named = (await timed(() => call("SOLVE", named))).ms;
    runs.push({ ...run, munkres: theirs.ms, scipy: scipy?.ms });
  }
  const medianOf = (name) => median(runs.slice(1).map((run) => run[name]));
  return Object.fromEntries(Object.keys(runs[0]).map((name) => [name, medianOf(name)]));
}

async function families() {
  const python = startSciPy();
  if (!python) console.log("python3 has no SciPy here, so its columns stay empty.");
  const shapes = [
    ...Object.keys(FAMILIES).map((family) => [family, family, 1000, 1000]),
    [WIDE, WHOLE, 500, 2000],
  ];
  // Untimed, so that the first family does not pay for compiling either solver. `large` times a first call.
  await timeFamily(WHOLE, 1001, 1001);
  const [rows, easiest] = [[], []];
  for (const [name, ...shape] of shapes) {
    const { ours, named, scipy, munkres, plain, bare } = await timeFamily(...shape, python);
    rows.push([name, ours, scipy, munkres, scipy && scipy / ours, munkres / ours, named]);
    if (EASIEST.includes(name)) easiest.push([name, plain, ours / plain, bare, ours / bare]);
  }
  python?.stop();
  const mean = (column) =>
    rows[0][column] && Math.exp(rows.reduce((sum, row) => sum + Math.log(row[column]), 0) / rows.length);
  printTable(
    "1,000 x 1,000",
    [
      "family",
      "ours, ms",
      "SciPy, ms",
      "munkres, ms",
      "SciPy / ours",
      "munkres / ours",
      "ours with names, ms",
    ],
    [...rows, ["geometric mean", ...[1, 2, 3, 4, 5, 6].map(mean)]],
  );
  printTable(
    "Against one pass over the cells",
    ["family", "plain pass, ms", "ours / plain", "bare pass, ms", "ours / bare"],
    easiest,
  );
}

/** The mean time of many calls in a row, since one is too short to time. */
async function timeSmall(size, count) {
  const times = [];
  for (let run = 0; run <= RUNS; run++) {
    const tables = Array.from({ length: count }, (_, seed) =>
      newTable(WHOLE, size, size, run * count + seed),
    );
    const { ms } = await timed(async () => {
      for (const cells of tables) await call("SOLVE", cells);
    });
    times.push(ms / count);
  }
  return median(times.slice(1));
}

async function small() {
  printTable(
    "Small tables",
    ["size", "ms"],
    [
      ["10 x 10", await timeSmall(10, 1000)],
      ["100 x 100", await timeSmall(100, 200)],
    ],
  );
}

module.exports = { families, newTable, small, timeSmall, WHOLE };
