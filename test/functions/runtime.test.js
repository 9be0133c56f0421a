// The production bundle under Microsoft's runtime.
const fs = require("node:fs");
const path = require("node:path");
const { DIST } = require("../support/bundle");
const { FAMILIES, randomFrom } = require("../support/families");
const { ASSIGN, ROTA, ROTA_PLAN } = require("../support/formulas");
const { startRuntime } = require("../support/office-runtime");

const metadata = JSON.parse(fs.readFileSync(path.join(DIST, "functions.json"), "utf8"));
let excel;
beforeEach(() => (excel = startRuntime()));
afterEach(() => excel.close());

test("the metadata gives every function the arguments of the contract, with ranges left unconverted", () => {
  expect(metadata).toMatchObject({ allowCustomDataForDataTypeAny: true });
  expect(metadata.functions.map(({ id }) => id).sort()).toEqual(Object.keys(ASSIGN).sort());
  for (const { id, parameters, options, result } of metadata.functions) {
    const spelt = parameters.map(
      ({ name, type, dimensionality, optional }) =>
        `${name}${optional ? "?" : ""}: ${type}${dimensionality === "matrix" ? "[][]" : ""}`,
    );
    const ranges = ["mode", "workerMax", "jobMax", "pins", "workerMin", "jobMin", "previous"].map(
      (name) => `${name}?: any[][]`,
    );
    expect(spelt).toEqual(["costs: any[][]", ...(id === "ALTERNATIVES" ? ["count: number"] : []), ...ranges]);
    expect(options).toEqual({ cancelable: true, requiresAddress: true, requiresParameterAddresses: true });
    expect(result.dimensionality).toBe("matrix");
  }
});

test("every function is associated, and its result survives the bridge", async () => {
  const calls = Object.keys(ASSIGN).map((name) => [name, name === "ALTERNATIVES" ? [ROTA, 3] : [ROTA]]);
  const results = await Promise.all(calls.map(([name, args]) => excel.call(name, args)));
  expect(results[calls.findIndex(([name]) => name === "SOLVE")]).toEqual({ value: ROTA_PLAN });
  for (const [index, [name, args]] of calls.entries())
    expect(results[index]).toEqual({ value: await ASSIGN[name](...args) });
});

test("errors keep their kind and their message", async () => {
  const [typo, pin, blanks] = await Promise.all([
    excel.call("SOLVE", [[[1, "7o"]]], { addresses: ["Sheet1!B2:C2"] }),
    excel.call("SOLVE", [ROTA, null, null, null, [["Ana", "Night"]]]),
    excel.call("SOLVE", [[[1, 0]]], { addresses: ["Sheet1!B2:C2"] }),
  ]);
  expect(typo).toEqual({ error: "#VALUE!", message: expect.stringMatching(/^C2 holds "7o"/) });
  expect(pin).toEqual({ error: "#N/A", message: expect.stringContaining("Ana to Night") });
  expect(blanks).toEqual({ error: "#VALUE!", message: expect.stringContaining('IF(range="","",range)') });
});

test("error cells and rich values are understood as the runtime passes them on", async () => {
  const rich = (value) => ({ value: JSON.stringify(value) });
  const [plain, typed, number] = await Promise.all([
    excel.call("TOTAL", [[[1, { type: "CustomFunctionError", code: "#DIV/0!" }]]], { flags: ["errorCells"] }),
    excel.call("TOTAL", [[[1, rich({ type: "Error", basicValue: "#REF!" })]]], { flags: ["richValues"] }),
    excel.call("TOTAL", [[[rich({ type: "FormattedNumber", basicValue: 2.5 })]]], { flags: ["richValues"] }),
  ]);
  expect([plain.message, typed.message]).toEqual([
    expect.stringContaining("#DIV/0!"),
    expect.stringContaining("#REF!"),
  ]);
  expect(number).toEqual({ value: [[2.5]] });
});

test("a cancelled call stops, and the next is answered", async () => {
  const started = new Promise((resolve) => excel.evaluate("assignEngine").watchActivity(resolve));
  const long = excel.call("WHATIF", [FAMILIES["i x j"](700, 700, randomFrom(1))]);
  await started;
  long.cancel();
  expect(await long).toEqual({ error: "#N/A", message: expect.stringContaining("cancelled") });
  expect(await excel.call("TOTAL", [ROTA])).toEqual({ value: [[9]] });
});
