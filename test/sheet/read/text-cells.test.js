const fc = require("fast-check");
const { finish } = require("../../../src/core/task");
const { readModel } = require("../../../src/sheet/model");
const { readCell } = require("../../../src/sheet/read/cell");
const { TextCells } = require("../../../src/sheet/read/text-cells");
const { table, withNames } = require("../../support/families");
const { ASSIGN, errorOf } = require("../../support/formulas");

test("the quick way reads any text as readCell does, or leaves it", () => {
  const digits = fc.stringMatching(/^\d{0,4}$/);
  const some = (...parts) => fc.constantFrom("", "", ...parts);
  const spelt = fc
    .tuple(
      some("-", "+", " "),
      some("$", "€", "£", "-"),
      fc.oneof(digits, fc.stringMatching(/^\d{12,16}$/)),
      some(".", ",", " "),
      digits,
      some("$", " €", "£", "%", " ", "."),
    )
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(spelt, (text) => {
      const [cell, texts, costs] = [readCell(text), new TextCells(), new Float64Array(1)];
      const isRead = texts.copy([text], Int32Array.of(0), 0, costs);
      const isSettled = cell.kind === "number" && cell.withComma === undefined;
      expect(isRead).toBe(isSettled || cell.kind === "blank" || cell.kind === "no");
      if (isRead) expect(costs[0]).toBe(cell.value ?? Infinity);
      expect(/decimal comma/.test(texts.notes)).toBe(isSettled && cell.mark === ",");
    }),
    { numRuns: 5000 },
  );
});

/** Large enough to be packed. */
const large = (...cells) => withNames(table(70, 70, (row, job) => cells[(row + job) % cells.length]));
const read = (cells, rules) => finish(readModel({ costs: { cells }, rules: rules && { cells: rules } }));

test("a large grid of marks and text is packed, and says what it read", () => {
  const { problem, table } = read(large("12,5", "x", 3, "n/a", "1:30", null, "€4"));
  expect(problem.costs).toBeInstanceOf(Float32Array);
  expect([...problem.costs.subarray(0, 7)]).toEqual([125, Infinity, 30, Infinity, 900, Infinity, 40]);
  expect(table.notes.slice(-3)).toEqual([
    "1,400 numbers read from text, with a decimal comma",
    "700 times read from text as seconds (1:30 is 90)",
    "1,400 cells marked as not allowed",
  ]);
});

test("in a large grid too, a cell's meaning may depend on the others, or on a rule", async () => {
  expect([...read(large("2,5", "1,234")).problem.costs.subarray(0, 2)]).toEqual([2500, 1234]);
  expect([...read(large(5, "x"), [["Cost of", 9, "x"]]).problem.costs.subarray(0, 2)]).toEqual([5, 9]);
  expect((await errorOf(ASSIGN.SOLVE(large("x", null)))).message).toMatch(/"can" or "cannot"/);
});
