// Runs each worked example of the manual in the playground. An example is a table with column letters for
// headings (the sheet), a code block marked `excel` (the formula), and the table or text block after it.
// A table headed Rule and Value is the rules table at N1.
const fs = require("node:fs");
const path = require("node:path");
const MarkdownIt = require("markdown-it");
const { usePlayground } = require("../support/browser");

const ROOT = path.join(__dirname, "../..");
const PAGES = ["README.md", ...fs.readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`)];
const FORMULA_CELL = "A20";

/** A page's tables and code blocks, in order. */
function blocksOf(page) {
  const blocks = [];
  const tokens = new MarkdownIt().parse(fs.readFileSync(path.join(ROOT, page), "utf8"), {});
  tokens.forEach(({ type, info, content }, index) => {
    if (type === "fence")
      blocks.push({
        info,
        rows: content
          .trimEnd()
          .split("\n")
          .map((line) => [line]),
      });
    else if (type === "table_open") blocks.push({ rows: [] });
    else if (type === "tr_open") blocks.at(-1).rows.push([]);
    else if (type === "td_open" || type === "th_open")
      blocks
        .at(-1)
        .rows.at(-1)
        .push(tokens[index + 1].content);
  });
  return blocks;
}

const valueOf = (text) => (text === "" ? null : /^-?[\d.]+$/.test(text) ? Number(text) : text);

function examplesOf(page) {
  let cells, rules;
  return blocksOf(page).flatMap(({ info, rows }, index, blocks) => {
    if (rows[0][0] === "" && rows[0][1] === "A")
      cells = rows.slice(1).map((row) => row.slice(1).map(valueOf));
    if (rows[0][0] === "Rule" && rows[0][1] === "Value") rules = rows.map((row) => row.map(valueOf));
    return info === "excel"
      ? [{ cells, rules, formula: rows.flat().join(""), result: blocks[index + 1].rows }]
      : [];
  });
}

const open = usePlayground();
const pages = PAGES.filter((page) => page.endsWith(".md")).map((page) => [page, examplesOf(page)]);

test("the reference has an example of every function", () => {
  const { functions } = JSON.parse(fs.readFileSync(path.join(ROOT, "dist/functions.json"), "utf8"));
  const formulas = examplesOf("docs/functions.md").map(({ formula }) => /^=ASSIGN\.(\w+)/.exec(formula)[1]);
  expect(new Set(formulas)).toEqual(new Set(functions.map(({ id }) => id)));
});

test.each(pages.filter(([, examples]) => examples.length > 0))(
  "the examples in %s give what it shows",
  async (_, examples) => {
    const sheet = await open();
    for (const [index, { cells, rules, formula, result }] of examples.entries()) {
      await sheet.addSheet(`Example ${index + 1}`);
      await sheet.set("A1", cells);
      if (formula.includes("N1:")) await sheet.set("N1", rules);
      await sheet.set(FORMULA_CELL, formula);
      const shown = (await sheet.spill(FORMULA_CELL)).map((row) => row.map((value) => String(value ?? "")));
      expect({ formula, shown }).toEqual({ formula, shown: result });
    }
  },
);
