// Small tables as text, and a planner who does what a message says.
const { ASSIGN } = require("../../support/formulas");

function cellOf(text) {
  if (text === "") return null;
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}

function rectangle(rows) {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}

/** Cells are split by bars and rows by " / ". A row "~" is empty. */
const cells = (text) =>
  rectangle(text.split(" / ").map((row) => (row === "~" ? [] : row.split("|").map(cellOf))));

/** The costs, and any other argument that has a bar, are such tables. */
const argumentsOf = (args) =>
  args.map((one, index) => (index === 0 || String(one).includes("|") ? cells(one) : one));

/** "Ana:Late Ben:Early", or the error. */
async function outcome(...args) {
  try {
    const rows = (await ASSIGN.SOLVE(...args)).slice(1, -1);
    const pairs = rows.filter(([, , cost]) => cost !== "");
    return { plan: pairs.map(([worker, job]) => `${worker}:${job}`).join(" ") };
  } catch ({ message }) {
    return { message };
  }
}

const SEPARATORS = { commas: ",", semicolons: ";", spaces: " ", tabs: "\t" };

const constantIn = (text) =>
  JSON.parse(`[[${text.replaceAll('";"', '"],["').replace(/(\d);"/g, '$1],["')}]]`);

/** The arguments after each fix that a message offers. */
function fixesIn(message, [costs, mode, ...rest]) {
  const fixes = [];
  const withMode = (changed) => fixes.push([costs, changed, ...rest]);
  const withCosts = (changed) => fixes.push([rectangle(changed), mode, ...rest]);

  const [, verb, constant] = /(use|add) \{(.+)\} (?:as the mode|to the rules)/.exec(message) ?? [];
  const [, role] = /put "costs" for "(\w+)"/.exec(message) ?? [];
  for (const text of constant
    ? [constant, ...(role ? [constant.replace(`,"${role}",`, ',"costs",')] : [])]
    : [])
    withMode([...(verb === "add" ? mode : []), ...constantIn(text)]);
  for (const [, words] of message.matchAll(
    /(?:[Aa]dd|, or) "([a-z, ]+)"(?: to the mode| for a| if they|\.)/g,
  ))
    withMode(Array.isArray(mode) ? [...mode, [words, "", ""]] : `${mode ?? ""} ${words}`);
  if (message.includes('Remove "choices"')) withMode(mode.replace("choices", ""));

  const [, bound, line, number] = /(up to|before) (row|column) (\d+)/.exec(message) ?? [];
  const end = number - Number(bound === "before");
  if (line) withCosts(line === "row" ? costs.slice(0, end) : costs.map((row) => row.slice(0, end)));
  const [, separator] = /at its (\w+) with Data/.exec(message) ?? [];
  if (separator) withCosts(costs.map(([text]) => text.split(SEPARATORS[separator]).map(cellOf)));
  return fixes;
}

/** Every plan that the advice leads to, within a few rounds. */
async function plansByAdvice(args, rounds = 3) {
  const { plan, message } = await outcome(...args);
  if (plan !== undefined) return [plan];
  if (rounds === 0) return [];
  const plans = await Promise.all(fixesIn(message, args).map((fixed) => plansByAdvice(fixed, rounds - 1)));
  return plans.flat();
}

module.exports = { argumentsOf, cells, fixesIn, outcome, plansByAdvice, rectangle };
