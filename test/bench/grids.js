// One-to-one grids, from cell arrays in to result table out, against SciPy and npm's munkres.
const { munkres } = require("munkres");
const { FAMILIES, randomFrom, withNames } = require("../support/families");
const { startSciPy } = require("./scipy");
const { call, checkAgree, delivered, geometricMeans, medians, printTable, timed } = require("./timing");

const RUNS = 9;
/** munkres takes seconds on some families. */
const MUNKRES_RUNS = 3;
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
    const total = ours.result.at(-1)[2];
    const scipy = await python?.time(matrix);
    if (scipy) checkAgree(family, total, scipy.total);
    if (seed <= MUNKRES_RUNS) {
      const { ms, result } = await timed(() => munkres(matrix));
      run.munkres = ms;
      checkAgree(
        family,
        total,
        result.reduce((sum, [row, column]) => sum + matrix[row][column], 0),
      );
    }
    const named = delivered(withNames(newTable(family, rows, columns, RUNS + 1 + seed)));
    run.named = (await timed(() => call("SOLVE", named))).ms;
    runs.push({ ...run, scipy: scipy?.ms });
  }
  return medians(runs);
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
    rows.push([name, named, ours, scipy, munkres, scipy && scipy / named, scipy && scipy / ours]);
    if (EASIEST.includes(name)) easiest.push([name, plain, ours / plain, bare, ours / bare]);
  }
  python?.stop();
  printTable(
    "One-to-one grids",
    [
      "Family",
      "With names, ms",
      "Bare, ms",
      "SciPy, ms",
      "munkres, ms",
      "SciPy / with names",
      "SciPy / bare",
    ],
    [...rows, geometricMeans(rows)],
  );
  printTable(
    "Against one pass over the cells",
    ["Family", "Plain pass, ms", "Ours / plain", "Bare pass, ms", "Ours / bare"],
    easiest,
  );
}

/** A family, and how its cells are spelt. */
const SPELLINGS = {
  "90% marked x": ["whole numbers, 90% blank", (cost) => cost ?? "x"],
  "whole numbers as text": [WHOLE, String],
  "prices as text, $12.50": ["prices in cents", (cost) => `$${cost.toFixed(2)}`],
  "prices as text, 12,50": ["prices in cents", (cost) => cost.toFixed(2).replace(".", ",")],
};

async function spellings() {
  const rows = [];
  for (const [name, [family, spell]] of Object.entries(SPELLINGS)) {
    const runs = [];
    for (let seed = 0; seed <= 5; seed++) {
      const time = async (cell, offset) => {
        const costs = newTable(family, 1000, 1000, 100 * rows.length + seed + offset);
        const cells = delivered(withNames(costs.map((row) => row.map(cell))));
        return (await timed(() => call("SOLVE", cells))).ms;
      };
      runs.push({ spelt: await time(spell, 1000), plain: await time((cost) => cost, 2000) });
    }
    const { spelt, plain } = medians(runs);
    rows.push([name, spelt, plain, spelt / plain]);
  }
  printTable("Marks and text", ["Cells", "ms", "As numbers and blanks, ms", "Ratio"], rows);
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
    times.push({ ms: ms / count });
  }
  return medians(times).ms;
}

async function small() {
  printTable(
    "Small tables",
    ["Size", "ms"],
    [
      ["10 x 10", await timeSmall(10, 1000)],
      ["100 x 100", await timeSmall(100, 200)],
    ],
  );
}

module.exports = { families, newTable, small, spellings, timeSmall, WHOLE };
