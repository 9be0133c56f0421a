/** Calls src/excel's functions in a playground's pane, against the stand-in, without a button between. */
const path = require("node:path");
const { buildSync } = require("esbuild");

const MODULES = [
  "change",
  "find",
  "highlight",
  "new-sheet",
  "room",
  "selection",
  "write",
  "../sheet/highlight-rule",
];

/** Gives `call(name, ...args)`, and `at(address)` for a region. Ask again after the add-in restarts. */
async function excelCalls(sheet) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `globalThis.calls = Object.assign({}, ${MODULES.map((name) => `require("./${name}")`)});`,
      resolveDir: path.join(__dirname, "../../src/excel"),
    },
    bundle: true,
    write: false,
  });
  await sheet.pane.evaluate(outputFiles[0].text);
  return {
    call: (name, ...args) => sheet.pane.evaluate(([name, args]) => window.calls[name](...args), [name, args]),
    at: (address) =>
      sheet.page.evaluate((address) => {
        const { sheet, area } = window.playground.spreadsheet.find(address);
        return { ...area, sheet: sheet.getSheetName(), sheetId: sheet.getSheetId() };
      }, address),
  };
}

module.exports = { excelCalls };
