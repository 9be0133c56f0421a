// Time and peak memory of the first call in a new process, up to the size limit.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { FAMILIES, randomFrom, table, upTo, withNames } = require("../support/families");
const { choices, list } = require("../support/flow-families");
const { call, printTable, timed } = require("./timing");

const random = randomFrom(1);
const grid = (family, rows, columns = rows) => FAMILIES[family](rows, columns, random);

const listed = (workers, options, cost) => list(workers, options, cost, random).cells;

/** ASSIGN.SOLVE, unless the name starts with another function. */
const CASES = {
  "whole numbers, 1,000 x 1,000": () => [grid("whole numbers 1..1000", 1000)],
  "whole numbers, 2,236 x 2,236": () => [grid("whole numbers 1..1000", 2236)],
  "wage x hours, 2,236 x 2,236": () => [grid("wage x hours, noisy", 2236)],
  "i x j, 2,236 x 2,236": () => [grid("i x j", 2236)],
  "all equal, 2,236 x 2,236": () => [table(2236, 2236, () => 1)],
  "15-digit floats, 2,236 x 2,236": () => [table(2236, 2236, random)],
  "whole numbers, 50,000 x 100": () => [grid("whole numbers 1..1000", 50_000, 100)],
  "with names, 800,000 x 5": () => [withNames(grid("whole numbers 1..1000", 800_000, 5))],
  "minimax, 2,236 x 2,236": () => [grid("whole numbers 1..1000", 2236), "minimax"],
  "2 jobs each, 2,236 x 2,236": () => [grid("whole numbers 1..1000", 2236), "min", 2, 2],
  "500 places each, 50,000 x 100": () => [grid("whole numbers 1..1000", 50_000, 100), "min", 1, 500],
  "EXPLAIN, whole numbers, 50,000 x 100": () => [grid("whole numbers 1..1000", 50_000, 100)],
  "EXPLAIN, 90% blank, 50,000 x 100": () => [grid("whole numbers, 90% blank", 50_000, 100)],
  "ALTERNATIVES, 5 plans, 2,236 x 2,236": () => [grid("whole numbers 1..1000", 2236), 5],
  "WHATIF, 1,000 x 1,000": () => [grid("whole numbers 1..1000", 1000)],
  "WHATIF, ratings, 1,000 x 1,000": () => [grid("ratings 1..5", 1000)],
  "100,000 students, 5 choices of 2,500": () => [choices(100_000, 5, 2500, 44, random).cells, "min", 1, 44],
  "list, 5,000 workers x 20 options": () => [listed(5000, 20, () => upTo(100, random))],
  "list, 50,000 x 5, costs 1..100": () => [listed(50_000, 5, () => upTo(100, random))],
  "list, 50,000 x 5, in cents": () => [listed(50_000, 5, () => upTo(100_000, random) / 100)],
  "list, 50,000 x 5, all equal": () => [listed(50_000, 5, () => 1)],
};

/** Linux can reset a process's peak, which leaves out what making the input took. */
function startWatchingMemory() {
  const kilobytes = (field) =>
    Number(new RegExp(`${field}:\\s*(\\d+)`).exec(fs.readFileSync("/proc/self/status", "utf8"))[1]);
  if (process.platform !== "linux") return () => undefined;
  fs.writeFileSync("/proc/self/clear_refs", "5");
  const before = kilobytes("VmRSS");
  return () => 1024 * (kilobytes("VmHWM") - before);
}

async function measure(name) {
  const file = name.endsWith(".json") && JSON.parse(fs.readFileSync(name, "utf8"));
  const args = file ? [file.costs, file.mode] : CASES[name]();
  global.gc();
  // Lets the collector hand its pages back first.
  await new Promise((resolve) => setTimeout(resolve, 300));
  const peak = startWatchingMemory();
  let [last, longestBlock] = [undefined, 0];
  const tick = () =>
    ([last, longestBlock] = [performance.now(), Math.max(longestBlock, performance.now() - last)]);
  const ticking = setInterval(tick, 1);
  const { ms } = await timed(() => {
    last = performance.now();
    return call(/^[A-Z]+(?=,)/.exec(name)?.[0] ?? "SOLVE", ...args);
  });
  tick();
  clearInterval(ticking);
  const bytes = peak();
  console.log(
    JSON.stringify([
      ms,
      longestBlock,
      bytes && bytes / 1e6,
      bytes && bytes / (args[0].length * args[0][0].length),
    ]),
  );
}

/** `files` are further problems, each a JSON file with `costs` and `mode`. */
function large(files) {
  const rows = [...Object.keys(CASES), ...files].map((name) => {
    const figures = JSON.parse(
      execFileSync(process.execPath, ["--expose-gc", __filename, name], { encoding: "utf8" }),
    );
    return [name.replace(/.*[\\/]/, ""), ...figures.map((figure) => figure ?? undefined)];
  });
  printTable("Large tables", ["Table", "ms", "Longest block, ms", "Peak MB", "Bytes a cell"], rows);
}

if (require.main === module) measure(process.argv[2]);
module.exports = { large };
