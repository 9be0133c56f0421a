const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const readline = require("node:readline");

/** The flow's arcs, four numbers each. The source and the sink are the last two nodes. */
function arcsOf({ workers, jobs, pairs, workerMax = 1, jobMax = 1 }) {
  const [source, sink] = [workers + jobs, workers + jobs + 1];
  const arcs = [];
  for (let worker = 0; worker < workers; worker++) arcs.push(source, worker, workerMax, 0);
  for (const [worker, job, cost] of pairs) arcs.push(worker, workers + job, 1, cost);
  for (let job = 0; job < jobs; job++) arcs.push(workers + job, sink, jobMax, 0);
  return Int32Array.from(arcs);
}

/**
 * Times LEMON's two solvers alone, on a graph that is ready for them and with the plan's size given;
 * undefined if there is no C++ compiler or no LEMON.
 */
function startLemon() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lemon-"));
  const program = path.join(folder, "lemon");
  const source = path.join(__dirname, "lemon.cpp");
  const remove = () => fs.rmSync(folder, { recursive: true });
  if (spawnSync("c++", ["-O3", "-DNDEBUG", source, "-o", program, "-llemon"]).status !== 0)
    return void remove();
  const child = spawn(program, { stdio: ["pipe", "pipe", "inherit"] }).on("exit", remove);
  const answers = readline.createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async time(problem, units) {
      const arcs = arcsOf(problem);
      const header = Int32Array.of(problem.workers + problem.jobs + 2, arcs.length / 4, units);
      for (const numbers of [header, arcs]) child.stdin.write(Buffer.from(numbers.buffer));
      const figures = (await answers.next()).value.split(" ").map(Number);
      return [0, 2].map((at) => ({ ms: figures[at], total: figures[at + 1] }));
    },
    stop: () => child.stdin.end(),
  };
}

module.exports = { startLemon };
