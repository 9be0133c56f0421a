const { summable } = require("../../src/taskpane/cost-format");
const { formatCost, formatPrice } = require("../../src/taskpane/words");

const reportWith = (pattern, objective = "min") => ({ objective, formats: { cost: summable(pattern) } });
const ACCOUNTING = '_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)';

test.each([
  ["m:ss.00", 0.002135301, "3:04.49"],
  ["mm:ss.0", 0.06, "86:24.0"],
  ["h:mm AM/PM", 1.5, "36:00"],
  ["[$-F400]h:mm:ss\\ AM/PM", 1.5, "36:00:00"],
  ["[h]:mm", -1.5, "−36:00"],
  [ACCOUNTING, -1200.5, "−$1,200.50"],
  [ACCOUNTING, 0, "0"],
  ["0%", 0.45, "45%"],
  ['0 "km"', 12, "12 km"],
  ["0", 0.3, "0.3"],
  [";;;", 3, "3"],
  ["dd/mm", 3, "3"],
  ["@", 3, "3"],
  ['"unclosed', 3, "3"],
])("in cells formatted %s, %d shows as %s", (pattern, value, text) => {
  expect(formatCost(reportWith(pattern), value)).toBe(text);
});

test("a price has the sign of its effect on the total", () => {
  expect(formatPrice(reportWith("$0.00"), 2)).toBe("+$2.00");
  expect(formatPrice(reportWith("0%", "max"), 0.02)).toBe("−2%");
});
