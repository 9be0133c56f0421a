const { newTable, timeSmall, WHOLE } = require("./grids");
const { call, medianTime, printTable } = require("./timing");

/** WHATIF and ALTERNATIVES, their own solve included, counted in solves of a table of the same size. */
async function insight() {
  const tables = (size) => (seed) => newTable(WHOLE, size, size, 1e6 + seed);
  const whatIf = await medianTime(9, tables(200), (cells) => call("WHATIF", cells));
  const alternatives = await medianTime(9, tables(100), (cells) => call("ALTERNATIVES", cells, 100));
  const [solve200, solve100] = [await timeSmall(200, 80), await timeSmall(100, 200)];
  printTable(
    "Insight",
    ["Call", "ms", "In solves", "Against"],
    [
      [
        "WHATIF, 200 x 200",
        whatIf,
        whatIf / solve200,
        `${Math.round((40_000 * solve200) / whatIf)} times faster than a solve per cell`,
      ],
      ["100 ALTERNATIVES, 100 x 100", alternatives, alternatives / solve100, "a budget of 300 solves"],
    ],
  );
}

module.exports = { insight };
