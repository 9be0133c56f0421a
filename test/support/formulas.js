// The ASSIGN functions from source, called the way Excel calls them.
const { asExcelSends, ERRORS } = require("./bundle");

global.CustomFunctions = ERRORS;
global.Worker = require("./worker").workerClass();
const exported = require("../../src/functions/functions");

const functions = Object.fromEntries(
  Object.entries(exported).map(([name, run]) => [name.toUpperCase(), run]),
);

const invoke = (name, args, invocation = {}) => functions[name](...asExcelSends(name, args), invocation);
const ASSIGN = Object.fromEntries(
  Object.keys(functions).map((name) => [name, (...args) => invoke(name, args)]),
);

/** The error of a call that must fail. */
async function errorOf(call) {
  const [outcome] = await Promise.allSettled([call]);
  if (outcome.status === "fulfilled")
    throw new Error(`Expected an error, got ${JSON.stringify(outcome.value)}`);
  return outcome.reason;
}

const explained = async (...args) => (await ASSIGN.EXPLAIN(...args)).flat().join("\n");

const ROTA = [
  [null, "Early", "Late", "Night"],
  ["Ana", 4, 2, null],
  ["Ben", 3, null, 7],
  ["Cho", 0, 1, 5],
];
const ROTA_PLAN = [
  ["Worker", "Job", "Cost"],
  ["Ana", "Late", 2],
  ["Ben", "Night", 7],
  ["Cho", "Early", 0],
  ["Total", "", 9],
];

module.exports = { ASSIGN, errorOf, explained, invoke, ROTA, ROTA_PLAN };
