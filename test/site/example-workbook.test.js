/** SheetJS reads the workbook back; it shares no code with the writer. */
const fs = require("node:fs");
const path = require("node:path");
const { read, utils } = require("@e965/xlsx");
const { strFromU8, unzipSync } = require("fflate");
const { SAMPLES } = require("../../src/samples/samples");
const { exampleWorkbook } = require("../../src/site/example-workbook");
const { xmlElements } = require("../support/xml");

const file = fs.readFileSync(path.join(__dirname, "../../dist/assign-examples.xlsx"));
const workbook = read(file, { xlfn: true });
const parts = unzipSync(file);
const elementsOf = (part) => xmlElements(strFromU8(parts[part]));
const rowsIn = (sheet, range) => utils.sheet_to_json(sheet, { header: 1, range, defval: null });

describe.each(SAMPLES)("$name", ({ name, tables, formulas }) => {
  const sheet = workbook.Sheets[name];

  test("has its tables, with the blanks blank", () => {
    for (const { at, rows } of tables) {
      const s = utils.decode_cell(at);
      expect(rowsIn(sheet, { s, e: { r: s.r + rows.length - 1, c: s.c + rows[0].length - 1 } })).toEqual(
        rows,
      );
    }
  });

  test("has each formula as a dynamic array, with a saved value in every cell of its result", () => {
    for (const { at, name, args, columns } of formulas) {
      expect(sheet[at]).toMatchObject({ f: `_xldudf_ASSIGN_${name}(${args.join(",")})`, D: true });
      const saved = rowsIn(sheet, sheet[at].F);
      expect(saved[0]).toHaveLength(columns);
      expect(saved.flat()).not.toContain(null);
    }
  });
});

test("the saved relay team is the fastest of all teams", () => {
  const [[, ...legs], ...swimmers] = SAMPLES.find(({ name }) => name === "Medley relay").tables[0].rows;
  const fastest = (leg, free) =>
    leg === legs.length
      ? 0
      : Math.min(
          ...free.map(
            (one) =>
              (one[leg + 1] ?? Infinity) +
              fastest(
                leg + 1,
                free.filter((other) => other !== one),
              ),
          ),
        );
  const sheet = workbook.Sheets["Medley relay"];
  expect(rowsIn(sheet, sheet.G5.F).at(-1)).toEqual(["Total", "", expect.closeTo(fastest(0, swimmers), 9)]);
});

test.each([
  ["Cafe week", "M6"],
  ["Ward rules", "A17"],
])("the saved rota of %s has two people on every shift, in even shares", (name, at) => {
  const sheet = workbook.Sheets[name];
  const [[, ...days], ...people] = rowsIn(sheet, sheet[at].F);
  const byDay = days.map((_, day) =>
    people
      .map((row) => row[day + 1])
      .filter(Boolean)
      .sort(),
  );
  const late = expect.stringMatching(/^(Late|Night)$/);
  expect(byDay).toEqual(new Array(5).fill(["Early", "Early", late, late]));
  expect([...new Set(people.map((row) => row.filter(Boolean).length - 1))].sort()).toEqual([2, 3]);
});

test("it opens on a sheet that says the add-in is needed, and names no add-in", () => {
  expect(workbook.SheetNames).toEqual(["Start here", ...SAMPLES.map(({ name }) => name)]);
  expect(workbook.Sheets["Start here"].A2.v).toMatch(/need the Assign add-in/);
  expect(Object.keys(parts).filter((name) => name.includes("webextension"))).toEqual([]);
});

test("every part is well-formed, declared and linked", () => {
  const inner = Object.keys(parts).filter((name) => /^xl\/.*\.xml$/.test(name));
  Object.keys(parts).forEach(elementsOf);
  const declared = elementsOf("[Content_Types].xml")("Override").map((one) =>
    one.getAttribute("PartName").slice(1),
  );
  const linked = elementsOf("xl/_rels/workbook.xml.rels")("Relationship").map(
    (one) => `xl/${one.getAttribute("Target")}`,
  );
  expect(declared.sort()).toEqual(inner.sort());
  expect([...linked, "xl/workbook.xml"].sort()).toEqual(inner);
});

describe("the writer", () => {
  const sample = {
    name: "R&D <1>",
    hint: "",
    widths: [10],
    tables: [{ at: "A5", caption: "Names", rows: [['=1+1 & "<b>"']] }],
    formulas: [{ at: "C5", caption: "Plan", name: "SOLVE", args: ["A5"], columns: 1 }],
  };

  test("keeps text as text", async () => {
    const sheet = read(await exampleWorkbook([sample], async () => [["<&>"]])).Sheets[sample.name];
    expect([sheet.A5.v, sheet.A5.f, sheet.C5.v]).toEqual(['=1+1 & "<b>"', undefined, "<&>"]);
  });

  test("refuses a result that would spill over a table", () => {
    const crowded = { ...sample, tables: [{ at: "D5", caption: "In the way", rows: [[1]] }] };
    return expect(exampleWorkbook([crowded], async () => [[1, 2]])).rejects.toThrow("C5 spills over D5");
  });
});
