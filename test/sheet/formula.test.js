const { parseAddress } = require("../../src/sheet/address");
const { findCalls, parseDefinition, rewriteCall } = require("../../src/sheet/formula");

const costsOf = (text) => findCalls(`=ASSIGN.SOLVE(${text})`)[0].args.costs;
const area = (address) => ({ kind: "area", area: parseAddress(address) });
const constant = (...cells) => ({ kind: "constant", cells });

test.each(["=ASSIGN.SOLVE(A1:C3)", "=assign.solve( A1:C3 )", "=_xldudf_ASSIGN_SOLVE(A1:C3)"])(
  "%s is a bare call of SOLVE",
  (formula) => {
    expect(findCalls(formula)).toMatchObject([{ name: "SOLVE", bare: true, args: { costs: area("A1:C3") } }]);
  },
);

test.each([7, "ASSIGN.SOLVE(A1)", '="ASSIGN.SOLVE(A1)"', "=MY.ASSIGN.SOLVE(A1)", "=ASSIGN.SOLVE(A1"])(
  "%s calls nothing",
  (formula) => expect(findCalls(formula)).toEqual([]),
);

test.each([
  ["$B$2:$E$5", area("B2:E5")],
  ["'Bob''s, (Team)!'!B2:E5", { area: { sheet: "Bob's, (Team)!", row: 1, columns: 4 } }],
  ["Data!A:C", area("Data!A:C")],
  ["G2#", { ...area("G2"), kind: "spill" }],
  ["_xlfn.ANCHORARRAY(Data!G2)", { ...area("Data!G2"), kind: "spill" }],
  ["Costs", { kind: "name", name: "Costs" }],
  ["'My data'!Costs", { kind: "name", name: "Costs", sheet: "My data" }],
  [
    "Rota[[#All],[Name]:[Late]]",
    { kind: "table", table: "Rota", sections: ["all"], columns: ["Name", "Late"] },
  ],
  ['{1,-2.5;"a,""b",TRUE}', constant([1, -2.5], ['a,"b', true])],
  ["{1,#N/A}", constant([1, { type: "Error", basicValue: "#N/A" }])],
  ['IF(B2:D4="","",B2:D4)', area("B2:D4")],
])("reads %s", (text, expected) => expect(costsOf(text)).toMatchObject(expected));

test.each([
  "ABS(A1:A3-TRANSPOSE(B1:B3))",
  "-A1:C3",
  'IF(B2:D4="","",F2:H4)',
  'IF(B2:D4="",0,B2:D4)',
  "A1:INDEX(C:C,9)",
  "A1.:.C9",
  "[Other.xlsx]Data!A1:C3",
  "Jan:Mar!A1:C3",
  "Rota[@Late]",
])("leaves %s to Excel", (text) => expect(costsOf(text)).toEqual({ kind: "computed" }));

test("omitted arguments keep the others in their places", () => {
  const [{ args }] = findCalls("=ASSIGN.GRID(A1:C3,,2,,K1:L2,)");
  expect(Object.keys(args)).toEqual(["costs", "workerMax", "pins"]);
  expect(args.workerMax).toEqual(constant([2]));
});

test("ALTERNATIVES takes its count before the mode", () => {
  const [{ args }] = findCalls("=ASSIGN.ALTERNATIVES(A1:C3,5,F1)");
  expect(args).toMatchObject({ count: constant([5]), mode: area("F1") });
});

test("finds every nested call, none of them bare", () => {
  expect(findCalls('=ROUND(ASSIGN.TOTAL(A1:C3,"max")-ASSIGN.TOTAL(A1:C3),1)')).toMatchObject([
    { bare: false, args: { mode: constant(["max"]) } },
    { bare: false },
  ]);
});

test("names from LET and LAMBDA hide the workbook's", () => {
  expect(findCalls("=LET(costs,A1:C3,ASSIGN.SOLVE(Costs))")).toMatchObject([
    { bare: true, args: { costs: area("A1:C3") } },
  ]);
  for (const formula of ["=BYROW(A1:C3,LAMBDA(x,ASSIGN.TOTAL(x)))", "=LAMBDA(x,ASSIGN.TOTAL(x))(A1:C3)"]) {
    expect(findCalls(formula)).toMatchObject([{ repeated: true, args: { costs: { kind: "computed" } } }]);
  }
});

test("a defined name counts only if it means the same cells everywhere", () => {
  expect(parseDefinition("=Data!$A$1:$C$3")).toMatchObject(area("Data!A1:C3"));
  expect(parseDefinition('="max"')).toEqual(constant(["max"]));
  expect(parseDefinition("=Data!$A1:$C3")).toEqual({ kind: "computed" });
});

test.each([
  ["=ASSIGN.SOLVE(A1:C3)", { mode: "E1:I9" }, "=ASSIGN.SOLVE(A1:C3,E1:I9)"],
  ['=ASSIGN.SOLVE(A1:C3,"max")', { mode: "" }, "=ASSIGN.SOLVE(A1:C3)"],
  ["=ASSIGN.BYJOB(A1:C3)", { previous: "K1:L9" }, "=ASSIGN.BYJOB(A1:C3,,,,,,,K1:L9)"],
  [
    '=_xldudf_ASSIGN_ALTERNATIVES(A1:C3, 5, "min", 2)',
    { mode: "E1:I9" },
    "=ASSIGN.ALTERNATIVES(A1:C3, 5,E1:I9, 2)",
  ],
  [
    '=ASSIGN.SOLVE({1,2;3,4},"a,)",(MAX(1,2)))',
    { mode: '"max"' },
    '=ASSIGN.SOLVE({1,2;3,4},"max",(MAX(1,2)))',
  ],
  [
    "=ASSIGN.SOLVE(Rota[[#All],[Name]:[Late]],,'a,b'!A1)",
    { mode: "E1" },
    "=ASSIGN.SOLVE(Rota[[#All],[Name]:[Late]],E1,'a,b'!A1)",
  ],
  ["=LET(c,A1:C3, 1+ASSIGN.TOTAL(c))*2", { mode: "E1:I9" }, "=LET(c,A1:C3, 1+ASSIGN.TOTAL(c,E1:I9))*2"],
  ["=LET(c,A1:C3, ASSIGN.TOTAL(c))", { mode: "E1:I9" }, "=LET(c,A1:C3, ASSIGN.TOTAL(c,E1:I9))"],
  ["=(ASSIGN.TOTAL(A1:C3))", { mode: "E1" }, "=(ASSIGN.TOTAL(A1:C3,E1))"],
])("%s with %j becomes %s", (formula, changes, expected) =>
  expect(rewriteCall(formula, changes)).toBe(expected),
);

test("a call under another name keeps the arguments that both take", () => {
  expect(rewriteCall('=ASSIGN.ALTERNATIVES(A1:C3,5,"max")', {}, "BYJOB")).toBe('=ASSIGN.BYJOB(A1:C3,"max")');
});
