const fc = require("fast-check");
const { SharedEngine } = require("../../src/engine/engine");
const { tellStory, whyNoSteps } = require("../../src/taskpane/steps/story");
const { answerTo } = require("../../src/taskpane/what-if/answer");
const { allPrices } = require("../../src/taskpane/what-if/prices");
const { gridsOf } = require("../support/grids");

const engine = new SharedEngine();
const solve = (cells, mode) => engine.solve({ costs: { cells }, mode });
const tables = gridsOf(fc.integer({ min: 0, max: 4 }), 5).map((rows) =>
  rows.map((row) => row.map((cost) => cost ?? 5)),
);
const modes = fc.constantFrom("min", "max");

test("the story admits to a tie exactly when it ends on another plan", async () => {
  const endings = new Set();
  await fc.assert(
    fc.asyncProperty(tables, modes, async (cells, mode) => {
      const report = await solve(cells, mode);
      const { step, text } = tellStory(report).chapters.at(-1);
      const differs = report.pairs.some(({ worker, job }) => step.jobOfWorker[worker] !== job);
      expect(text).toMatch(`The total is ${report.total}.`);
      expect(text.includes("A tie")).toBe(differs);
      endings.add(differs);
    }),
  );
  expect(endings.size).toBe(2);
});

test("steps stop at 12 by 12", async () => {
  expect(whyNoSteps(await solve([Array(12).fill(1)]))).toBeUndefined();
  expect(whyNoSteps(await solve([Array(13).fill(1)]))).toMatch("1 worker and 13 jobs");
});

test("a cost can move as far as the answer says, and no further, before the plan changes", async () => {
  await fc.assert(
    fc.asyncProperty(tables, modes, fc.nat(), fc.nat(), async (cells, mode, row, column) => {
      const pair = { worker: row % cells.length, job: column % cells[0].length };
      const report = await solve(cells, mode);
      const { range } = answerTo(report, pair, await report.whatIf(pair));
      const [, way, limit] = /can (rise|fall) by \S+, to (\S+),/.exec(range) ?? fc.pre(false);
      const uses = ({ pairs }) => pairs.some(({ worker, job }) => worker === pair.worker && job === pair.job);
      const usesAt = async (beyond) => {
        const cost = Number(limit.replace("−", "-")) + (way === "rise" ? beyond : -beyond);
        return uses(await solve(cells.with(pair.worker, cells[pair.worker].with(pair.job, cost)), mode));
      };
      expect([await usesAt(-0.5), await usesAt(0.5)]).toEqual([uses(report), !uses(report)]);
    }),
  );
});

test("each number on the What if map is the price that the answer gives", async () => {
  await fc.assert(
    fc.asyncProperty(
      gridsOf(fc.integer({ min: 0, max: 9 }), 4),
      modes,
      fc.boolean(),
      async (costs, mode, named) => {
        const rows = costs.map((row) => row.map((cost) => cost ?? ""));
        const cells = named
          ? [
              ["Name", ...rows[0].map((_, job) => `Job ${job}`)],
              ...rows.map((row, worker) => [`Worker ${worker}`, ...row]),
            ]
          : rows;
        const report = await solve(cells, `${mode}, ${named ? "headers" : "no headers"}`).catch(() =>
          fc.pre(false),
        );
        const priceOf = await allPrices(report);
        for (const worker of report.workers.names.keys()) {
          for (const job of report.allowedJobs(worker)) {
            const answer = await report.whatIf({ worker, job });
            expect(priceOf(worker, job)).toBe(answer === "impossible" ? Infinity : answer.price);
          }
        }
      },
    ),
  );
});
