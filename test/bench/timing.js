const { loadBundle } = require("../support/bundle");

const call = loadBundle();

/** Arrays as the runtime delivers them, which is through JSON. */
const delivered = (cells) => JSON.parse(JSON.stringify(cells));

async function timed(work) {
  global.gc();
  const start = performance.now();
  const result = await work();
  return { ms: performance.now() - start, result };
}

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** Each figure's median over the runs that have it, without the first run, which warms up. */
function medians([first, ...runs]) {
  const medianOf = (name) => median(runs.map((run) => run[name]).filter((ms) => ms !== undefined));
  return Object.fromEntries(Object.keys(first).map((name) => [name, medianOf(name)]));
}

/** A last row for a table whose first column names the rows. */
function geometricMeans(rows) {
  const mean = (column) => Math.exp(rows.reduce((sum, row) => sum + Math.log(row[column]), 0) / rows.length);
  return rows[0].map((first, column) => (column === 0 ? "geometric mean" : first && mean(column)));
}

/** The median time of `work` over new inputs, after one run to warm up. */
async function medianTime(runs, make, work) {
  const times = [];
  for (let seed = 0; seed <= runs; seed++) {
    const input = make(seed);
    times.push((await timed(() => work(input))).ms);
  }
  return median(times.slice(1));
}

const rounded = (value) =>
  value === undefined ? "-" : value.toLocaleString("en", { maximumSignificantDigits: 3 });

function printTable(title, headings, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => (typeof cell === "string" ? cell : rounded(cell))).join(" | ")} |`;
  console.log(
    [`\n${title}\n`, line(headings), line(headings.map(() => "---")), ...rows.map(line)].join("\n"),
  );
}

function checkAgree(what, ours, theirs) {
  if (Math.abs(ours - theirs) <= 1e-9 * Math.abs(theirs)) return;
  throw new Error(`${what}: our total is ${ours}, theirs is ${theirs}`);
}

module.exports = {
  call,
  checkAgree,
  delivered,
  geometricMeans,
  median,
  medians,
  medianTime,
  printTable,
  timed,
};
