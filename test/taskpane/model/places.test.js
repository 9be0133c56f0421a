const { parseAddress } = require("../../../src/sheet/address");
const { splitAtAddresses } = require("../../../src/taskpane/model/places");

const areas = ["Costs!A1:P9", "'Bob''s rules'!R1:V9"].map(parseAddress);
const split = (text, said = []) => splitAtAddresses(text, said, areas, (name) => name === "P1");

test.each([
  ['C2 holds "B4", and D3 holds nothing.', [], ["'Costs'!C2", "'Costs'!D3"]],
  ["Ana's cell 'Bob''s rules'!S2 and Costs!B2:C3.", [], ["'Bob''s rules'!S2", "'Costs'!B2:C3"]],
  ["B2 holds a typo.", ["Limits!B2"], ["'Limits'!B2"]],
  ["Only Ana can take P1 or Z99.", [], []],
  ["Row 4 needs two, but row 9 is empty.", ["Rules!R4"], ["'Rules'!R4"]],
  ["P1 holds a typo.", ["Costs!P1"], ["'Costs'!P1"]],
])("%s, said of %j, links to %j", (text, said, expected) => {
  const pieces = split(text, said);
  expect(pieces.flatMap(({ address }) => address ?? [])).toEqual(expected);
  expect(pieces.map((piece) => piece.text).join("")).toBe(text);
});
