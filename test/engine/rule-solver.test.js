const { MOST_PAIRS } = require("../../src/core/rules/size");
const { Scheduler } = require("../../src/engine/scheduler");
const { RuleSolver } = require("../../src/engine/search/rule-solver");
const { ruledOf } = require("../core/rules/oracle");
const { workerClass } = require("../support/worker");

/** The core would take pairs 0 and 3. */
const tableWith = (first, then, cost = 1) => ({
  costs: [
    [cost, 5],
    [5, 1],
  ],
  max: [1, 1, 1, 1],
  constraints: [{ kind: "not both", first, then }],
});
const needsSearch = (cost) => ruledOf(tableWith([0], [3], cost));
const FOUND = { answer: { pairs: [1, 2], tiesSettled: true } };

/** Workers that say only what a test has them say. */
function scriptedWorkers() {
  const workers = [];
  globalThis.Worker = class {
    asked = 0;
    constructor() {
      workers.push(this);
    }
    postMessage() {
      this.asked++;
    }
    terminate() {
      this.isEnded = true;
    }
    say(data) {
      this.onmessage({ data });
    }
  };
  return workers;
}

async function until(isSo) {
  while (!isSo()) await new Promise((resolve) => setTimeout(resolve, 2));
}

test("a plan of the core's that keeps the rules needs no Worker, and one that does not says what is missing", async () => {
  delete globalThis.Worker;
  const solver = new RuleSolver(new Scheduler());
  expect(await solver.solve(ruledOf(tableWith([0], [1])))).toMatchObject({ total: 2, searched: false });
  await expect(solver.solve(needsSearch())).rejects.toMatchObject({
    name: "SheetError",
    message: expect.stringMatching(/Web Worker/),
  });
});

test("a failed load is a clear error, and is tried again", async () => {
  const solver = new RuleSolver(new Scheduler());
  globalThis.Worker = workerClass(__dirname);
  await expect(solver.solve(needsSearch())).rejects.toThrow(/could not be loaded/);
  const workers = scriptedWorkers();
  const again = solver.solve(needsSearch());
  await until(() => workers[0]?.asked);
  workers[0].say({ failure: "load" });
  await expect(again).rejects.toThrow(/could not be loaded/);
  globalThis.Worker = workerClass();
  expect(await solver.solve(needsSearch())).toMatchObject({ total: 10, searched: true });
});

test("equal problems share one search, which shows progress and ends when the last of them cancels", async () => {
  const [workers, scheduler] = [scriptedWorkers(), new Scheduler()];
  let activities = [];
  scheduler.watch((now) => (activities = now));
  const solver = new RuleSolver(scheduler);
  const cancels = [{ aborted: false }, { aborted: false }];
  const calls = Promise.allSettled(cancels.map((cancel) => solver.solve(needsSearch(), cancel)));
  await until(() => workers[0]?.asked);

  cancels[0].aborted = true;
  workers[0].say({ done: 0.25 });
  expect(activities).toMatchObject([{ label: "Searching under the rules", done: 0.25 }]);
  expect(workers[0].isEnded).toBeUndefined();
  cancels[1].aborted = true;
  expect((await calls).map(({ reason }) => reason.name)).toEqual(["AbortError", "AbortError"]);
  expect([workers.length, workers[0].isEnded, activities]).toEqual([1, true, []]);
});

test("two searches run at once, and a third waits its turn unless it is cancelled", async () => {
  const [workers, solver] = [scriptedWorkers(), new RuleSolver(new Scheduler())];
  const cancel = { aborted: false };
  const calls = [1, 2, 3, 4].map((cost) => solver.solve(needsSearch(cost), cost === 3 ? cancel : undefined));
  await until(() => workers[1]?.asked);
  cancel.aborted = true;
  await expect(calls[2]).rejects.toMatchObject({ name: "AbortError" });
  workers[0].say(FOUND);
  await until(() => workers[0].asked === 2);
  for (const worker of workers) worker.say(FOUND);
  expect((await Promise.all([calls[0], calls[1], calls[3]])).map(({ total }) => total)).toEqual([10, 10, 10]);
  expect(workers.map(({ isEnded }) => isEnded)).toEqual([undefined, true]);
  expect(await solver.solve(needsSearch(4))).toBe(await calls[3]);
});

test("a plan from the Worker that breaks a rule is an error", async () => {
  const workers = scriptedWorkers();
  const call = new RuleSolver(new Scheduler()).solve(needsSearch());
  await until(() => workers[0]?.asked);
  workers[0].say({ answer: { pairs: [0, 3], tiesSettled: true } });
  await expect(call).rejects.toThrow(/broke a rule/);
});

test("a problem with too many pairs is refused before any Worker starts", async () => {
  const workers = scriptedWorkers();
  const costs = [Array(MOST_PAIRS + 1).fill(1)];
  const constraints = [{ kind: "not both", first: [0], then: [0] }];
  const ruled = ruledOf({ costs, max: [1, ...costs[0]], constraints });
  const refusal = { why: "size", of: "pairs", size: MOST_PAIRS + 1, most: MOST_PAIRS };
  expect([await new RuleSolver(new Scheduler()).solve(ruled), workers]).toEqual([{ refusal }, []]);
});
