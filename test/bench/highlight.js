require("tsx/cjs");
const assert = require("node:assert");
const { columnLetters } = require("../../src/sheet/address");
const { startBrowser } = require("../support/browser");
const { table } = require("../support/families");
const { firstFormatRule, highlighter } = require("../support/highlight");
const { eventually } = require("../support/pane");
const { median, printTable } = require("./timing");

/** Workers, jobs, jobs for each worker, and whether the first release's rule is timed too. */
const TABLES = [
  [25, 25, 1, true],
  [15, 60, 4, false],
  [50, 50, 1, false],
  [300, 300, 1, false],
];
const EDITS = 3;

/** Each worker has jobs of their own that are cheapest, the first of them in B2. */
const costsOf = (workers, jobs, each) =>
  table(workers + 1, jobs + 1, (r, c) => {
    if (r === 0 || c === 0) return r + c === 0 ? "Name" : r === 0 ? `Job ${c}` : `Worker ${r}`;
    return Math.ceil(c / each) === r ? 1 : 10 + ((r * 31 + c * 17) % 90);
  });

/** Gives a function that times an action by the processor time of the page's thread, which is steadier than a clock. */
async function workClock(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  async function worked() {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  }
  return async (action) => {
    const before = await worked();
    await action();
    return (await worked()) - before;
  };
}

/** The work from the press, and from an edit, until the right cells are painted in the playground. */
async function highlight() {
  const browser = await startBrowser();
  const rows = [];
  try {
    for (const [workers, jobs, each, withFirst] of TABLES) {
      const sheet = await browser.open();
      await sheet.play("closed");
      await sheet.addSheet("Costs");
      await sheet.set("A1", costsOf(workers, jobs, each));
      const [costs, plan] = [`A1:${columnLetters(jobs)}${workers + 1}`, `${columnLetters(jobs + 2)}1`];
      await sheet.set(plan, `=ASSIGN.SOLVE(${costs},"min",${each})`);
      const { call, at, ruleFor, painted } = await highlighter(sheet);
      const region = await at(costs);
      const until = await workClock(sheet.page);
      async function paints(cells) {
        await eventually(async () => assert.equal(await painted("B2"), cells));
      }
      async function edits(isPainted) {
        const times = [];
        for (let edit = 0; edit < EDITS; edit++) {
          const allowed = edit % 2 === 1;
          times.push(
            await until(() =>
              sheet.set("B2", allowed ? 1 : null).then(() => paints(isPainted && allowed ? "B2" : "")),
            ),
          );
        }
        await sheet.set("B2", 1);
        return median(times);
      }
      async function timeRule(rule) {
        const press = await until(() => call("replaceHighlight", region, rule).then(() => paints("B2")));
        const edit = await edits(true);
        await call("replaceHighlight", region).then(() => paints(""));
        return [press, edit];
      }
      const bare = await edits(false);
      const now = await timeRule(await ruleFor(costs, plan));
      const first = withFirst ? await timeRule({ region, formula: firstFormatRule(region, jobs + 2) }) : [];
      rows.push([
        `${workers} x ${jobs}, ${each} each`,
        bare,
        ...now,
        first[0],
        first[1],
        first[1] && first[1] / now[1],
      ]);
      await sheet.page.close();
    }
  } finally {
    await browser.close();
  }
  printTable(
    "Highlight, in the playground, ms of processor time",
    ["table", "edit without it", "press", "edit", "first rule: press", "edit", "times as long"],
    rows,
  );
}

module.exports = { highlight };
