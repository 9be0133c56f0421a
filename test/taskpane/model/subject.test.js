const { parseAddress } = require("../../../src/sheet/address");
const { carryPick, chooseSubject } = require("../../../src/taskpane/model/subject");

function region(address) {
  const area = parseAddress(address);
  return { ...area, sheetId: area.sheet };
}
const select = (address, formula = "") => ({ region: region(address), source: region(address), formula });
const formulaAt = (address) => ({ kind: "formula", region: region(address) });
const previewOf = (address) => ({ kind: "preview", region: region(address) });

const held = formulaAt("Plan!G1");
const shown = {
  subject: held,
  regions: { costs: region("Costs!A1:D4"), mode: region("Plan!M1:Q9") },
  sheetIds: ["Plan", "Costs", "Limits"],
};

test.each([
  ["another formula", select("Costs!B2", "=ASSIGN.TOTAL(K1:M3)"), formulaAt("Costs!B2")],
  ["its own costs", select("Costs!A1:D4"), held],
  ["its own rules", select("Plan!M1:Q9"), held],
  ["a cell on a sheet that it uses", select("Limits!B9"), held],
  ["empty cells", { ...select("Plan!K1:M9"), blank: true }, held],
  ["whole rows", select("Plan!2:3"), held],
  ["another table", select("Costs!A1:E9"), previewOf("Costs!A1:E9")],
  ["a cell on an unrelated sheet", select("Notes!B2"), undefined],
])("with a formula in the pane, selecting %s", (_, selection, expected) => {
  expect(chooseSubject(selection, held, shown)).toEqual(expected);
});

test("a preview lasts while the selection stays in or next to its table", () => {
  const preview = previewOf("Costs!A1:D4");
  expect(chooseSubject(select("Costs!B5"), preview)).toBe(preview);
  expect(chooseSubject(select("Costs!B6"), preview)).toBeUndefined();
});

test("a pick is dropped when somebody else stands in its place", () => {
  const report = (...names) => ({ workers: { names }, jobs: { names: ["Early"] } });
  const pick = { worker: 1, job: 0 };
  expect(carryPick(pick, report("Ana", "Ben"), report("Al", "Ben"))).toBe(pick);
  expect(carryPick(pick, report("Ana", "Ben"), report("Ben"))).toBeUndefined();
});
