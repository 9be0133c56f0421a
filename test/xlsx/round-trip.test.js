/** SheetJS reads the values and formulas back; it shares no code with the writer. */
const fc = require("fast-check");
const { readXlsx } = require("../../src/playground/files/xlsx");
const { parseAddress } = require("../../src/sheet/address");
const { unpack } = require("../../src/xlsx/parts");
const { StyleReader } = require("../../src/xlsx/read-styles");
const { writeXlsx } = require("../../src/xlsx/write");
const { xmlElements } = require("../support/xml");

global.DOMParser = require("@xmldom/xmldom").DOMParser;

function reopened(contents) {
  const file = writeXlsx(contents);
  Object.values(unpack(file)).forEach(xmlElements);
  return readXlsx(file);
}

test("any text, number or truth value comes back as it was", () => {
  const awkward = fc.constantFrom(
    "=1+1",
    " ",
    "\n",
    "\t",
    "_x0041_",
    "&amp;",
    "<v>",
    "]]>",
    "\u0001",
    "é",
    "Ã©",
    "😀",
    "007",
    "'",
  );
  const text = fc.array(fc.oneof(awkward, fc.string({ minLength: 1 })), { minLength: 1, maxLength: 4 });
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const value = fc.oneof(
    text.map((pieces) => pieces.join("")),
    number,
    fc.boolean(),
  );
  fc.assert(
    fc.property(fc.array(value, { minLength: 1, maxLength: 8 }), (values) => {
      expect(reopened({ sheets: [{ name: "A", rows: [values] }] }).sheets[0].rows).toEqual([values]);
    }),
  );
});

test("everything about a workbook comes back", () => {
  const loud = {
    numberFormat: '[h]:mm "<&>"',
    font: "Georgia",
    size: 14,
    bold: true,
    italic: true,
    underline: true,
    strike: true,
    color: "112233",
    fill: "FFEEDD",
    horizontal: "center",
    vertical: "top",
    wrap: true,
    borders: { left: { line: "thin" }, bottom: { line: "double", color: "FF0000" } },
  };
  const rule = (formula, fill) => ({
    areas: ["A1:B2", "D4"].map(parseAddress),
    formula,
    style: { bold: true, fill },
  });
  const contents = {
    sheets: [
      { name: "Hidden", rows: [[{ type: "Error", basicValue: "#N/A" }]], hidden: true },
      {
        name: "Bob's <R&D>",
        rows: [[1, 2, 3]],
        styles: [[loud, undefined, undefined, { fill: "00FF00" }]],
        formulas: [
          { area: parseAddress("B1"), text: "=A1+1" },
          { area: parseAddress("C1"), text: '=IFS(A1<2,3,TRUE,"&")' },
        ],
        merged: [parseAddress("A3:B4")],
        formatRules: [rule("=Hidden!$A$1>0", "AA0000"), rule("=A1<2", "00AA00")],
        rowLines: [{ size: 40, hidden: false }, undefined, { hidden: true }],
        columnLines: [
          { size: 20, hidden: true },
          { size: 123, hidden: false },
        ],
        frozen: { row: 1, column: 0 },
        selected: { row: 4, column: 2 },
        print: { landscape: true, onePageWide: true, titleRows: 2 },
      },
    ],
    active: 1,
    definedNames: [{ name: "Costs", formula: "=Hidden!$A$1:$B$2", sheet: 1 }],
    dates1904: true,
  };
  expect(reopened(contents)).toMatchObject(contents);
});

test("what would make Excel call the file damaged is kept out of it", () => {
  const rows = [[{ type: "Error", basicValue: "#SPILL!" }, 1]];
  const formulas = [{ area: parseAddress("B1"), text: "=1+" }];
  const [sheet] = reopened({ sheets: [{ name: "A", rows, formulas }] }).sheets;
  expect(sheet).toMatchObject({ rows: [[{ basicValue: "#VALUE!" }, "=1+"]], formulas: [] });
});

test("a theme's colours and Excel's own number formats are understood", () => {
  const theme =
    '<theme><clrScheme><lt1><sysClr lastClr="FFFFFF"/></lt1><accent1><srgbClr val="4080C0"/></accent1></clrScheme></theme>';
  const styles = `<styleSheet><fonts><font/><font><b val="0"/><color theme="0"/></font></fonts>
    <fills><fill/><fill><patternFill patternType="solid"><fgColor theme="4" tint="-0.5"/></patternFill></fill></fills>
    <cellXfs><xf numFmtId="9" fontId="1" fillId="1"/><xf fontId="1"/></cellXfs></styleSheet>`;
  expect(new StyleReader(styles, theme).ofCells).toEqual([
    { numberFormat: "0%", color: "FFFFFF", fill: "204060" },
    undefined,
  ]);
});
