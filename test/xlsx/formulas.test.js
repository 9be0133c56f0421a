const { asStored, asTyped } = require("../../src/xlsx/formulas");

test.each([
  ['=ASSIGN.SOLVE(A1:E5,"ASSIGN.SOLVE(",,3)', '_xldudf_ASSIGN_SOLVE(A1:E5,"ASSIGN.SOLVE(",,3)'],
  ["=SUM('SORT(x'!A1:A3)", "SUM('SORT(x'!A1:A3)"],
  ["=XLOOKUP(A1,SORT(B:B),C:C)", "_xlfn.XLOOKUP(A1,_xlfn._xlws.SORT(B:B),C:C)"],
  [
    "=LET(x,2,f,LAMBDA(a,a*x),f(3))+x",
    "_xlfn.LET(_xlpm.x,2,_xlpm.f,_xlfn.LAMBDA(_xlpm.a,_xlpm.a*_xlpm.x),_xlpm.f(3))+x",
  ],
])("%s is stored as %s, and read back", (typed, stored) => {
  expect(asStored(typed)).toBe(stored);
  expect(asTyped(stored)).toBe(typed);
});

test("a function is known in any case, and two operators become functions", () => {
  expect(asStored("=assign.total(G2#)+@A1:A3")).toBe(
    "_xldudf_ASSIGN_TOTAL(_xlfn.ANCHORARRAY(G2))+_xlfn.SINGLE(A1:A3)",
  );
});

test.each(["=SUM(1", "=1+", "=A1 ;; 2"])("%s is no formula", (typed) => {
  expect(asStored(typed)).toBeUndefined();
});
