// npm run bench [-- SECTION... FILE.json...]. See docs/performance.md.
const os = require("node:os");

/** Loaded only when they run: a browser's driver in memory would slow every garbage collection. */
const SECTIONS = {
  families: () => require("./grids").families,
  flows: () => require("./flows").flows,
  growth: () => require("./flows").growth,
  spellings: () => require("./grids").spellings,
  small: () => require("./grids").small,
  insight: () => require("./insight").insight,
  staffing: () => require("./staffing").staffing,
  large: () => require("./large").large,
  highlight: () => require("./highlight").highlight,
  rules: () => require("./rules").rules,
  steps: () => require("./rules-steps").ruleSteps,
};

async function main(args) {
  const files = args.filter((arg) => arg.endsWith(".json"));
  const names = args.filter((arg) => !files.includes(arg));
  const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) throw new Error(`There is no section "${unknown}". Use ${Object.keys(SECTIONS).join(", ")}.`);
  console.log(`Node ${process.versions.node} on ${os.cpus().length} x ${os.cpus()[0].model}`);
  for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) await SECTIONS[name]()(files);
}

main(process.argv.slice(2));
