// Loads a built functions.js with only `CustomFunctions` and a `Worker` around it, and calls it the way Excel does.
const fs = require("node:fs");
const path = require("node:path");
const { workerClass } = require("./worker");

const DIST = path.join(__dirname, "../../dist");

class CellError {
  constructor(code, message) {
    Object.assign(this, { code, message });
  }
}
const ERRORS = { Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } };

/** Excel sends null for each omitted argument, and a lone value for a range as a 1 x 1 matrix. */
function asExcelSends(name, args) {
  const mode = name === "ALTERNATIVES" ? 2 : 1;
  return Array.from({ length: mode + 7 }, (_, index) => {
    const value = args[index] ?? null;
    return index >= mode && value !== null && !Array.isArray(value) ? [[value]] : value;
  });
}

function loadBundle(folder = DIST) {
  const functions = {};
  const associate = (name, run) => (functions[name] = run);
  new Function("CustomFunctions", "Worker", fs.readFileSync(path.join(folder, "functions.js"), "utf8"))(
    { ...ERRORS, associate },
    workerClass(folder),
  );
  return (name, ...args) => functions[name](...asExcelSends(name, args), {});
}

module.exports = { asExcelSends, DIST, ERRORS, loadBundle };
