/** What the playground cannot stage for the pane's buttons: Excel tables, and rare refusals. */
const { changeWorkbook } = require("../../src/excel/change");
const { tableAround } = require("../../src/excel/find");
const { freeName } = require("../../src/excel/new-sheet");
const { findRoom, spillBlockers } = require("../../src/excel/room");
const { parseAddress } = require("../../src/sheet/address");
const { localAddress, overlaps } = require("../../src/sheet/areas");
const { table } = require("../support/families");

const at = (address) => ({ ...parseAddress(address), sheet: "S", sheetId: "1" });
const supporting = (version) =>
  (global.Office = { context: { requirements: { isSetSupported: (_, asked) => asked <= version } } });

test("an Excel table is found from any of its cells, and is in the way though they are empty", async () => {
  supporting("1.12");
  const loaded = (members) => ({ ...members, load: () => loaded(members) });
  const tables = [{ getRange: () => loaded({ address: "S!F2:G9" }) }];
  const getRangeByIndexes = (row, column, rows, columns) =>
    loaded({
      valueTypes: table(rows, columns, () => "Empty"),
      hasSpill: false,
      getTables: () => loaded({ items: overlaps({ row, column, rows, columns }, at("F2:G9")) ? tables : [] }),
    });
  const workbook = { worksheets: { getItem: () => ({ getRangeByIndexes }) } };
  global.Excel = { run: (_, batch) => batch({ workbook, sync: async () => {} }) };
  expect(localAddress(await tableAround(at("G8")))).toBe("F2:G9");
  expect(localAddress(await findRoom(at("A1:C3"), 4, 3))).toBe("I1:K4");
  expect(await spillBlockers(at("F3"), 4, 3)).toEqual([{ kind: "table", region: at("F2:G9") }]);
});

test("a change that Excel cannot undo as one step is made all the same", async () => {
  supporting("1.20");
  const run = jest.fn(async ({ mergeUndoGroup }, batch) => {
    if (mergeUndoGroup) throw { code: "UndoNotSupported" };
    return batch();
  });
  global.Excel = { run };
  expect(await changeWorkbook(async () => "done")).toBe("done");
  expect(run).toHaveBeenCalledTimes(2);
});

test.each([
  ["Plan", ["plan", "Plan 2"], "Plan 3"],
  ["'Mon/Tue [late]'", [], "Mon Tue late"],
  ["History", [], "History 2"],
  ["???", [], "Plan"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(29)} 2`],
])("a sheet wanted as %s beside %j is called %s", (wanted, taken, name) => {
  expect(freeName(wanted, taken)).toBe(name);
});
