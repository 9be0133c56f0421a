// Runs problems that are kept outside the project through the built functions:
//   node test/functions/outside-cases.js FOLDER
// FOLDER/cases/*.json each hold a problem with its right size and total, and FOLDER/rule-cases/*.json one with
// rules. FOLDER/sheets.json and FOLDER/real-layouts.json hold calls with their right result or plan, or a pattern
// for their error or explanation. Any further words choose the entries whose names hold one of them.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { loadBundle } = require("../support/bundle");

const call = loadBundle();
const [folder, ...wanted] = process.argv.slice(2);
const readJson = (...names) => JSON.parse(fs.readFileSync(path.join(folder, ...names), "utf8"));

async function checkCase({ costs, mode, workerMax, jobMax, pairs, total }) {
  const rows = await call("SOLVE", costs, mode, workerMax && [workerMax], jobMax && [jobMax]);
  const chosen = rows.slice(1, -1).filter((row) => row[2] !== "");
  assert.equal(
    chosen.reduce((sum, row) => sum + (row[3] ?? 1), 0),
    pairs,
  );
  for (const found of [rows.at(-1)[2], chosen.reduce((sum, row) => sum + row[2], 0)]) {
    assert.ok(Math.abs(found - total) <= 1e-9 * Math.abs(total), `total ${found}, not ${total}`);
  }
}

async function checkSheet({ fn, args, result, error }) {
  if (error) await assert.rejects(call(fn, ...args), { message: new RegExp(error, "i") });
  else assert.deepEqual(await call(fn, ...args), result);
}

const pairsIn = (rows) => rows.slice(1).filter(([, job, cost]) => job !== "" && cost !== "");

async function checkRuleCase({ args, pairs, total }) {
  const rows = await call("SOLVE", ...args);
  assert.deepEqual(rows.at(-1), ["Total", "", total]);
  assert.equal(
    rows.slice(1, -1).reduce((sum, row) => sum + Number(row[2]), 0),
    total,
  );
  if (pairs !== undefined) assert.equal(pairsIn(rows).length, pairs);
}

async function checkLayout({ fn, args, plan, error, says, mayAsk }) {
  if (error) return checkSheet({ fn, args, error });
  if (says) return assert.match((await call(fn, ...args)).flat().join("\n"), new RegExp(says, "i"));
  const rows = await call(fn, ...args).catch((asked) => {
    if (!mayAsk || asked.code !== "#VALUE!") throw asked;
  });
  if (rows)
    assert.deepEqual(
      pairsIn(rows).map(([worker, job]) => [worker, job]),
      plan,
    );
}

async function main() {
  const files = (within, check) =>
    fs.readdirSync(path.join(folder, within)).map((name) => [name, () => check(readJson(within, name))]);
  const entries = (file, check) => readJson(file).map((entry) => [entry.name, () => check(entry)]);
  const checks = [
    ...files("cases", checkCase),
    ...entries("sheets.json", checkSheet),
    ...entries("real-layouts.json", checkLayout),
    ...files("rule-cases", checkRuleCase),
  ].filter(([name]) => wanted.length === 0 || wanted.some((word) => name.includes(word)));
  let failed = 0;
  for (const [name, check] of checks) {
    await check().catch((error) => {
      failed++;
      console.error(`${name}: ${error.message}`);
    });
  }
  console.log(`${checks.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

main();
