const { readRange } = require("../../src/excel/read-range");

const OSLO = { type: "LinkedEntity", text: "Oslo", basicType: "Error", basicValue: "#VALUE!" };
const MISSING = { type: "Error", basicType: "Error", basicValue: "#N/A" };
const AS_SHOWN = [{ type: "Error", basicValue: "#WERT!" }, 4, null, { type: "Error", basicValue: "#NV" }];
const BOTH = ["ExcelApi 1.16", "CustomFunctionsRuntime 1.4"];

test.each([
  ["today's Excel", BOTH, false, ["Oslo", 4, null, MISSING], 2],
  ["an Excel that throws on a custom function's error", BOTH, true, AS_SHOWN, 2],
  ["one-time-purchase Excel", ["ExcelApi 1.16"], true, AS_SHOWN, 0],
  ["the oldest Excel", [], true, AS_SHOWN, 0],
])("data types and errors in %s", async (_, sets, throws, row, columnsAsked) => {
  let asked = 0;
  const block = {
    load() {},
    values: [["#WERT!", 4, "", "#NV"]],
    valueTypes: [["Error", "Double", "Empty", "Error"]],
    getColumn: (column) => ({ load: () => asked++, valuesAsJson: [[column === 0 ? OSLO : MISSING]] }),
  };
  async function sync() {
    if (throws && asked > 0) throw new Error("GeneralException");
  }
  global.Office = { context: { requirements: { isSetSupported: (...set) => sets.includes(set.join(" ")) } } };
  const area = { row: 0, column: 0, rows: 1, columns: 4 };
  expect(await readRange({ sync }, { getRangeByIndexes: () => block }, area)).toEqual([row]);
  expect(asked).toBe(columnsAsked);
});
