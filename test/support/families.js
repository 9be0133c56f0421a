// Seeded tables of the kinds that the benchmark times and the large tests prove.
const { xoroshiro128plus } = require("pure-rand/generator/xoroshiro128plus");

/** Uniform in [0, 1). */
function randomFrom(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  return () => (generator.next() >>> 0) / 2 ** 32;
}

const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));
const table = (rows, columns, cell) => listOf(rows, (row) => listOf(columns, (column) => cell(row, column)));
const upTo = (most, random) => 1 + Math.floor(random() * most);
const cents = (value) => Math.round(value * 100) / 100;

/** A table under job names and beside worker names, as most planners have it. */
const withNames = (costs) => [
  [null, ...costs[0].map((_, job) => `Job ${job + 1}`)],
  ...costs.map((row, worker) => [`Worker ${worker + 1}`, ...row]),
];

const FAMILIES = {
  "whole numbers 1..1000": (rows, columns, random) => table(rows, columns, () => upTo(1000, random)),
  "prices in cents": (rows, columns, random) => table(rows, columns, () => upTo(100_000, random) / 100),
  "distances, 2 decimals": (rows, columns, random) => {
    const [from, to] = [rows, columns].map((length) =>
      listOf(length, () => [1000 * random(), 1000 * random()]),
    );
    return table(rows, columns, (i, j) => cents(Math.hypot(from[i][0] - to[j][0], from[i][1] - to[j][1])));
  },
  "ratings 1..5": (rows, columns, random) => table(rows, columns, () => upTo(5, random)),
  "wage x hours, noisy": (rows, columns, random) => {
    const [wages, hours] = [listOf(rows, () => 15 + 45 * random()), listOf(columns, () => 1 + 39 * random())];
    return table(rows, columns, (i, j) => cents(wages[i] * hours[j] * (0.9 + 0.2 * random())));
  },
  "i x j": (rows, columns) => table(rows, columns, (i, j) => (i + 1) * (j + 1)),
  "whole numbers, 90% blank": (rows, columns, random) =>
    table(rows, columns, () => (random() < 0.9 ? null : upTo(1000, random))),
};

module.exports = { FAMILIES, listOf, randomFrom, table, upTo, withNames };
