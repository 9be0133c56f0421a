const { strToU8, unzipSync, zipSync } = require("fflate");
const { readFile } = require("../../../src/playground/files/read-file");
const { workbookFile } = require("../../support/workbook");

global.DOMParser = require("@xmldom/xmldom").DOMParser;

const open = (bytes, name = "rota.xlsx") => readFile(new File([bytes], name));

test("cells keep their types, and a blank is not a zero", async () => {
  const date = { t: "n", v: 46027, z: "d mmm" };
  const { sheets } = await open(
    workbookFile({ Rota: [["=1+1", "12", 0, null, true, { t: "e", v: 0x07 }, date]] }),
  );
  expect(sheets[0].rows).toEqual([
    ["=1+1", "12", 0, undefined, true, { type: "Error", basicValue: "#DIV/0!" }, 46027],
  ]);
  expect(sheets[0].styles[0][6].numberFormat).toBe("d mmm");
});

test("formulas are spelt as they were typed, and know the cells of their results", async () => {
  const stored = '_xldudf_ASSIGN_SOLVE(_xlfn._xlws.SORT(D1:E2),"_xlfn.")';
  const { sheets } = await open(workbookFile({ Rota: [[{ t: "n", v: 1, f: stored, F: "A1:B3" }]] }));
  expect(sheets[0].formulas).toEqual([
    { area: { row: 0, column: 0, rows: 3, columns: 2 }, text: '=ASSIGN.SOLVE(SORT(D1:E2),"_xlfn.")' },
  ]);
});

test("a workbook is known by its content, whatever its name", async () => {
  const { sheets } = await open(workbookFile({ One: [[1]], Two: [[2]] }), "rota.csv");
  expect(sheets.map(({ name, rows }) => [name, rows])).toEqual([
    ["One", [[1]]],
    ["Two", [[2]]],
  ]);
});

describe("refusals", () => {
  const whole = workbookFile({ Rota: [[1]], Pins: [[2]] });

  test("a download that stopped half way", () =>
    expect(open(whole.subarray(0, whole.length / 2))).rejects.toThrow(/damaged/));

  test("a workbook that lacks one of its sheets", () => {
    const parts = unzipSync(whole);
    delete parts["xl/worksheets/sheet2.xml"];
    return expect(open(zipSync(parts))).rejects.toThrow(/sheet Pins is damaged/);
  });

  test("another kind of archive", () =>
    expect(open(zipSync({ "notes.txt": strToU8("hello") }))).rejects.toThrow(/not a workbook/));

  test("a workbook with a password", () =>
    expect(open(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1))).rejects.toThrow(/password/));

  test("a stray cell far from the table", () => {
    const rows = [[1]];
    rows[2999] = Object.assign([], { 999: "stray" });
    return expect(open(workbookFile({ Rota: rows }))).rejects.toThrow(/3,000,000 cells/);
  });
});
