const fc = require("fast-check");
const { PlainScan, scanFor, SimdScan } = require("../../src/core/grid/row-scan");
const { FAMILIES, randomFrom } = require("../support/families");
const { ASSIGN } = require("../support/formulas");
const { startRuntime } = require("../support/office-runtime");
const { whole } = require("../support/problems");

test("long rows are read by the WebAssembly, which a quiet fallback could hide", () => {
  expect(scanFor(new Float32Array(1000))).toBeInstanceOf(SimdScan);
  expect(scanFor(new Float64Array(1000))).toBeInstanceOf(SimdScan);
});

test.each([
  ["plain", new PlainScan(), Float64Array],
  ["32-bit", new SimdScan(32), Float32Array],
  ["64-bit", new SimdScan(64), Float64Array],
])("the %s scan finds the lowest key and marks those up to a limit", (_, scan, Floats) => {
  const column = fc.tuple(fc.oneof(whole(-9, 9), fc.constant(Infinity)), whole(-5, 0));
  fc.assert(
    fc.property(
      fc.array(column, { minLength: 1, maxLength: 200, size: "max" }),
      fc.oneof({ arbitrary: whole(-9, 14), weight: 5 }, fc.constant(Number.MAX_VALUE)),
      (columns, limit) => {
        const keys = columns.map(([cost, v]) => cost - v);
        const [costs, v] = [0, 1].map((index) => Floats.from(columns, (pair) => pair[index]));
        expect(scan.load(costs, v)).toBe(Math.min(...keys));
        const wanted = keys.flatMap((key, index) => (key <= limit ? [index] : []));
        expect(scan.mark(limit)).toBe(wanted.length);
        const bits = Array.from({ length: 32 * scan.marks.length }, (_, index) => index);
        expect(bits.filter((index) => scan.marks[index >> 5] & (1 << index))).toEqual(wanted);
      },
    ),
  );
});

test("the built functions give the same plan where there is no WebAssembly", async () => {
  const costs = FAMILIES["wage x hours, noisy"](150, 170, randomFrom(2));
  const excel = startRuntime("delete this.WebAssembly");
  try {
    expect(excel.evaluate("typeof WebAssembly")).toBe("undefined");
    expect(await excel.call("SOLVE", [costs])).toEqual({ value: await ASSIGN.SOLVE(costs) });
  } finally {
    excel.close();
  }
});
