const { checkResultArrives } = require("../../src/excel/result-size");
const { table } = require("../support/families");
const { ASSIGN, errorOf } = require("../support/formulas");

const floats = (size) => table(size, size, () => Math.SQRT1_2);
const runOn = (platform) => (global.Office = { context: { platform } });
afterEach(() => delete global.Office);

test.each([
  ["OfficeOnline", 500],
  ["PC", 530],
])("on %s, %d x as many full floats arrive", (platform, size) => {
  runOn(platform);
  expect(checkResultArrives(floats(size))).toHaveLength(size);
});

test.each([
  ["floats", floats(530)],
  ["text that is short in characters but not in bytes", table(1000, 1, () => "早".repeat(1800))],
])("the web refuses over 5 MB of %s", (_, result) => {
  runOn("OfficeOnline");
  expect(() => checkResultArrives(result)).toThrow("5 MB");
});

test("the cell gets the reason and a way round, whole", async () => {
  runOn("OfficeOnline");
  const costs = table(200, 2, (row, column) => (column === 0 ? `${"Name ".repeat(6000)}${row}` : row));
  const { code, message } = await errorOf(ASSIGN.SOLVE(costs, "worker names"));
  expect([code, message]).toEqual(["#VALUE!", expect.stringMatching(/202 rows.*5 MB.*from the pane\.$/)]);
});
