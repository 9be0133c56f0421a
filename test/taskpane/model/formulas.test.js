jest.mock("../../../src/excel/find");
jest.mock("../../../src/excel/locate");

const { findAssignFormulas } = require("../../../src/excel/find");
const { locate } = require("../../../src/excel/locate");
const { parseAddress } = require("../../../src/sheet/address");
const { findCalls } = require("../../../src/sheet/formula");
const { resized, twinsOf } = require("../../../src/taskpane/model/formulas");

const at = (address) => ({ ...parseAddress(address), sheetId: parseAddress(address).sheet });

test.each([
  ["=ASSIGN.SOLVE(A1:C3)", "Two!G1", "=ASSIGN.BYJOB(One!$A$1:$C$3)", true],
  ["=ASSIGN.SOLVE(Costs)", "One!K1", "=ASSIGN.TOTAL(A1:C3)", true],
  ["=ASSIGN.SOLVE(Costs)", "Two!G1", "=ASSIGN.SOLVE(Costs)", false],
  ["=LET(c,A1:C3*2,ASSIGN.SOLVE(c))", "One!K1", "=LET(c,A5:C7*2,ASSIGN.SOLVE(c))", false],
])("%s and, in %s, %s show one plan: %s", async (formula, address, other, same) => {
  // Each sheet has a name Costs of its own.
  locate.mockImplementation(async ({ kind }, { sheet }) =>
    kind === "name" ? { region: at(`${sheet}!A1:C3`) } : undefined,
  );
  findAssignFormulas.mockResolvedValue([{ cell: at(address), formula: other }]);
  const shown = { subject: { region: at("One!G1") }, formula, call: findCalls(formula)[0] };
  expect(await twinsOf(shown)).toHaveLength(Number(same));
});

test("a larger range keeps its dollars and its guard, and a name is not cut", () => {
  const grown = (text) => resized(`=ASSIGN.SOLVE(A1:C3,${text})`, "mode", at("One!M1:Q3"));
  expect(grown("Two!$M$1:P$2")).toBe("Two!$M$1:Q$3");
  expect(grown('IF(M1:P2="","",M1:P2)')).toBe('IF(M1:Q3="","",M1:Q3)');
  expect(() => grown("Rules")).toThrow("reads Rules, which the pane cannot make larger");
});
