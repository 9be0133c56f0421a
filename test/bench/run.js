// npm run bench [-- SECTION... FILE.json...]. See docs/performance.md.
const os = require("node:os");
const { flows, growth } = require("./flows");
const { families, small, spellings } = require("./grids");
const { insight } = require("./insight");
const { large } = require("./large");
const { staffing } = require("./staffing");

const SECTIONS = { families, spellings, flows, growth, small, insight, staffing, large };

async function main(args) {
  const files = args.filter((arg) => arg.endsWith(".json"));
  const names = args.filter((arg) => !files.includes(arg));
  const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) throw new Error(`There is no section "${unknown}". Use ${Object.keys(SECTIONS).join(", ")}.`);
  console.log(`Node ${process.versions.node} on ${os.cpus().length} x ${os.cpus()[0].model}`);
  for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) await SECTIONS[name](files);
}

main(process.argv.slice(2));
