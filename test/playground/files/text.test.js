const fc = require("fast-check");
const { encode } = require("iconv-lite");
const { MOST_BYTES } = require("../../../src/playground/files/limits");
const { readFile } = require("../../../src/playground/files/read-file");

const open = (content, options, name = "rota.csv") => readFile(new File([content], name), options);
const rowsOf = async (...args) => (await open(...args)).sheets[0].rows;

describe("encodings", () => {
  const table = (names) => `Name,Early\r\n${names.map((name) => `${name},1\r\n`).join("")}`;
  const namesIn = (opened) => opened.sheets[0].rows.map(([name]) => name);

  test.each(
    ["utf-8", "utf-16le", "utf-16be"].flatMap((name) => [
      [name, true],
      [name, false],
    ]),
  )("%s is recognised (byte-order mark: %s)", async (encoding, addBOM) => {
    const opened = await open(encode(table(["Zoë", "Hoàng", "李"]), encoding, { addBOM }));
    expect(namesIn(opened)).toEqual(["Name", "Zoë", "Hoàng", "李"]);
    expect(opened).toMatchObject({ text: { encoding }, warnings: [] });
  });

  test.each([
    ["windows-1252", ["Zoë", "José", "Jürgen", "Françoise"]],
    ["windows-1251", ["Анастасия Иванова", "Константин Петров", "Екатерина Соколова"]],
    ["shift_jis", ["さとう はなこ", "すずき たろう", "たかはし 一郎"]],
  ])("%s is guessed, with a warning", async (encoding, names) => {
    const opened = await open(encode(table(names), encoding));
    expect(namesIn(opened)).toEqual(["Name", ...names]);
    expect(opened.warnings).toEqual([expect.stringMatching(/encoding/)]);
  });

  test("one stray byte in UTF-8 spoils only its own name", async () => {
    const opened = await open(
      Buffer.concat([encode(table(["Zoë", "José", "Hoàng"]), "utf-8"), Buffer.of(0xe9)]),
    );
    expect(namesIn(opened)).toEqual(["Name", "Zoë", "José", "Hoàng", "\ufffd"]);
    expect(opened.warnings).toHaveLength(1);
  });

  test("a chosen encoding wins", async () => {
    const opened = await open(encode(table(["Łucja"]), "windows-1250"), { encoding: "windows-1250" });
    expect([namesIn(opened), opened.warnings]).toEqual([["Name", "Łucja"], []]);
  });
});

describe("separators and numbers", () => {
  test.each([
    [
      "semicolons with decimal commas",
      "Ana;1,5;2,5\nBen;3,5;4,5",
      [
        ["Ana", 1.5, 2.5],
        ["Ben", 3.5, 4.5],
      ],
    ],
    ["a title with a comma", "Rota, May\nAna;1;2\nBen;;4", [["Rota, May"], ["Ana", 1, 2], ["Ben", null, 4]]],
    [
      "semicolons inside names",
      "a;b,1,2\nc;d,3,4",
      [
        ["a;b", 1, 2],
        ["c;d", 3, 4],
      ],
    ],
    ["spaces after the commas", 'a, "b, c", , 2', [["a", "b, c", null, 2]]],
    ["a sep= line", "sep=|\r\nAna|1", [["Ana", 1]]],
    [
      "mixed line ends",
      "a,1\r\nb,2\nc,3\r",
      [
        ["a", 1],
        ["b", 2],
        ["c", 3],
      ],
    ],
    [
      "quoted cells",
      '"Lee, Ana","1,200.5"\n"Ben ""B""",2',
      [
        ["Lee, Ana", 1200.5],
        ['Ben "B"', 2],
      ],
    ],
    ["thousands beside a decimal comma", "1.234;1,234;2,5;1 000", [[1234, 1.234, 2.5, 1000]]],
    ["a decimal comma shown by a price", "1.234;€ 2,50", [[1234, "€ 2,50"]]],
    ["three decimals in a comma file", "1.234,5", [[1.234, 5]]],
    ["lines with no separator", "2 2\n1 1 5", [["2 2"], ["1 1 5"]]],
    ["a blank beside a zero", "0,,TRUE,-1e3", [[0, null, true, -1000]]],
  ])("%s", async (_, text, rows) => {
    expect(await rowsOf(text)).toEqual(rows);
  });

  test("text that a spreadsheet would convert stays text", async () => {
    const fields = ["=1+1", "007", "1/2", "2026-01-05", "1234567890123456789", "1e999", "<b>", "#N/A"];
    expect(await rowsOf(fields.join(","))).toEqual([fields]);
  });

  test("a number with two readings stays text until the mark is chosen", async () => {
    const opened = await open("Ana;1,234;7");
    expect(opened.sheets[0].rows).toEqual([["Ana", "1,234", 7]]);
    expect(opened.warnings).toEqual([expect.stringMatching(/^1,234 .*decimal mark/)]);
    expect(await rowsOf("Ana;1,234;7", { decimalMark: "," })).toEqual([["Ana", 1.234, 7]]);
    expect(await rowsOf("Ana;1,234;7", { decimalMark: "." })).toEqual([["Ana", 1234, 7]]);
  });

  test("a file with both marks settles nothing", async () => {
    expect(await rowsOf("1,5;2.5;1,234")).toEqual([[1.5, 2.5, "1,234"]]);
  });

  test("in any dialect a cost comes back exact, or as text with a warning", () => {
    const cost = fc.option(
      fc.integer({ min: -9_999_999, max: 9_999_999 }).map((thousandths) => thousandths / 1000),
    );
    const costs = fc.array(fc.tuple(cost, cost), { minLength: 1, maxLength: 5 });
    const dialect = fc.constantFrom([",", "."], [";", ","], [";", "."], ["\t", ","], ["\t", "."], ["|", ","]);
    return fc.assert(
      fc.asyncProperty(costs, dialect, async (rows, [separator, mark]) => {
        const spell = (cell) => String(cell ?? "").replace(".", mark);
        const table = [["Name", "Early", "Late"], ...rows.map((row) => ["Ana", ...row])];
        const opened = await open(table.map((row) => row.map(spell).join(separator)).join("\n"));
        const kept = (cell, r, c) =>
          opened.warnings.length > 0 && opened.sheets[0].rows[r][c] === spell(cell);
        expect(opened.sheets[0].rows).toEqual(
          table.map((row, r) => row.map((cell, c) => (kept(cell, r, c) ? spell(cell) : cell))),
        );
      }),
    );
  });
});

test("the sheet gets a name that Excel would allow", async () => {
  const { sheets } = await open("1", {}, "[May] rota: nights and weekends, final.v2.csv");
  expect(sheets[0].name).toMatch(/^May[^:[\]]{1,28}$/);
});

test.each([
  ["an empty file", "", /empty/],
  ["only separators", ",,\n,,\n", /empty/],
  ["an open quotation mark", 'a,1\n"b,2\nc,3', /Row 2 .*quotation mark/],
  ["a picture", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13), /neither a workbook nor/],
  ["a web page", "<html><table></table></html>", /neither a workbook nor/],
  ["too many bytes", new Uint8Array(MOST_BYTES + 1), /limit of 10 MB/],
  ["too many cells", `${",".repeat(1999)}${"\n1".repeat(999)}`, /2,000,000 cells.*1,100,000/],
])("%s is refused with the reason", (_, content, message) => expect(open(content)).rejects.toThrow(message));
