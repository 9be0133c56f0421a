/** Tables, spill references and names of a sheet's own, which the playground's spreadsheet lacks. */
const { locate } = require("../../src/excel/locate");
const { Batch, clientObject } = require("../../src/playground/office/batch");
const { localAddress } = require("../../src/sheet/areas");
const { findCalls } = require("../../src/sheet/formula");

const NAMES = {
  Costs: "=Data!$A$1:$C$3",
  Aim: '="max"',
  Halves: "={1,5;2,5}",
  Alias: "=Rota[#All]",
  Loop: "=Loop",
};
const OWN_NAMES = { Home: { Mine: "=Home!$K$1:$L$2" }, Data: { Costs: "=Data!$X$1:$Y$2" } };

function fakeContext() {
  const batch = new Batch({ ready: async () => {}, change: (step) => step(), exceedsPayload: () => false });
  const itself = (value) => value;
  const object = (type, value, shape) => clientObject(batch, { type, find: () => value, ...shape });
  const range = (address) => object("Range", address, { read: { address: itself } });
  const names = (known) => ({
    getItemOrNullObject: (name) => object("NamedItem", known[name], { read: { formula: itself } }),
  });
  const sheet = (name) =>
    object("Worksheet", name in OWN_NAMES ? name : undefined, {
      read: { id: itself, name: itself },
      links: { names: () => names(OWN_NAMES[name]) },
      methods: () => ({
        getRangeByIndexes: () => ({ getSpillingToRangeOrNullObject: () => range(`${name}!G2:I9`) }),
      }),
    });
  const column = (name) => object("TableColumn", name, { read: { name: itself } });
  const table = (name) =>
    object("Table", name === "Rota" || undefined, {
      read: { showHeaders: () => true, showTotals: () => false },
      links: {
        worksheet: () => sheet("Data"),
        columns: () =>
          object("TableColumns", ["Name", "Early", "Late"], { items: { list: itself, wrap: column } }),
      },
      methods: () => ({ getRange: () => range("Data!B2:D6") }),
    });
  const worksheets = { getItem: sheet, getItemOrNullObject: sheet };
  const workbook = { worksheets, names: names(NAMES), tables: { getItemOrNullObject: table } };
  return { workbook, sync: () => batch.sync() };
}

beforeAll(() => (globalThis.Excel = { run: (_, work) => work(fakeContext()) }));

test.each([
  ["A1:B2", "Home!A1:B2"],
  ["Data!G2#", "Data!G2:I9"],
  ["Costs", "Data!A1:C3"],
  ["Data!Costs", "Data!X1:Y2"],
  ["Mine", "Home!K1:L2"],
  ['"max"', [["max"]]],
  ["Aim", undefined],
  ["Halves", undefined],
  ["Rota", "Data!B3:D6"],
  ["Alias", "Data!B2:D6"],
  ["Rota[[#Headers],[#Data],[Early]:[Late]]", "Data!C2:D6"],
  ["Rota[Night]", undefined],
  ["Gone!A1", undefined],
  ["Unknown", undefined],
  ["Loop", undefined],
])("%s is %j", async (text, expected) => {
  const [{ args }] = findCalls(`=ASSIGN.SOLVE(${text})`);
  const { region, cells } = (await locate(args.costs, { sheetId: "Home" })) ?? {};
  expect(region ? `${region.sheet}!${localAddress(region)}` : cells).toEqual(expected);
});
