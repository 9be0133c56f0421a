const { table } = require("../support/families");
const { errorOf, ROTA, ROTA_PLAN } = require("../support/formulas");

const asZeros = (cells) => cells.map((row) => row.map((cell) => cell ?? 0));
let reads, invoke, excel;

// The add-in remembers having seen a null, so each test gets a new one.
beforeEach(() => {
  jest.resetModules();
  ({ invoke } = require("../support/formulas"));
  excel = { editing: false, stalled: false, msPerRead: 0 };
});
afterEach(() => jest.useRealTimers());

/** An Excel whose sheets hold these cells from A1. */
function openWorkbook(sheets) {
  reads = [];
  const typeOf = (cell) => (cell === null ? "Empty" : typeof cell === "number" ? "Double" : "String");
  const getItem = (name) => ({
    getRangeByIndexes(row, column, rows, columns) {
      if (!(name in sheets)) throw { code: "ItemNotFound" };
      const cells = table(rows, columns, (r, c) => sheets[name][row + r][column + c]);
      reads.push(rows * columns);
      const map = (convert) => cells.map((line) => line.map(convert));
      return { load() {}, values: map((cell) => cell ?? ""), valueTypes: map(typeOf) };
    },
  });
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  global.Excel = {
    async run({ delayForCellEdit }, batch) {
      async function sync() {
        if (excel.stalled) await new Promise(() => {});
        if (excel.editing && !delayForCellEdit) throw { code: "InvalidOperationInCellEditMode" };
        while (excel.editing) await pause(100);
        if (excel.msPerRead) await pause(excel.msPerRead);
      }
      return batch({ workbook: { worksheets: { getItem }, application: { load() {} } }, sync });
    },
  };
}

/** Starts a call that needs a second read. Its `outcome` is set once it ends. */
function startCall(cells = [[0, 2]], address = "S!A1:B1") {
  const call = { parameterAddresses: [address] };
  const end = (outcome) => (call.outcome = outcome);
  invoke("TOTAL", [cells], call).then(end, end);
  return call;
}

test("blanks sent as 0 are read again from the argument's own sheet, and a real 0 stays", async () => {
  openWorkbook({ "Bob's Team!": ROTA });
  expect(await invoke("SOLVE", [asZeros(ROTA)], { parameterAddresses: ["'Bob''s Team!'!A1:D4"] })).toEqual(
    ROTA_PLAN,
  );
});

test("so are blanks in the mode, limits and pins", async () => {
  openWorkbook({
    Costs: ROTA,
    Rules: [
      [null, null, null],
      ["Cho", "Late", null],
    ],
  });
  const parameterAddresses = ["Costs!A1:D4", "Rules!A1", "Rules!A1", "Rules!A1:C1", "Rules!A2:C2"];
  const args = [asZeros(ROTA), [[0]], [[0]], [[0, 0, 0]], [["Cho", "Late", 0]]];
  expect(await invoke("TOTAL", args, { parameterAddresses })).toEqual([[12]]);
});

test("and in a table of rules and a previous plan", async () => {
  const rules = [
    ["max", null, null],
    ["Never", null, "Ben, Early"],
  ];
  const previous = [
    ["Cho", "Night"],
    [null, null],
  ];
  openWorkbook({ Costs: ROTA, Rules: rules, Kept: previous });
  const args = [ROTA, rules, null, null, null, null, null, previous];
  const parameterAddresses = ["Costs!A1:D4", "Rules!A1:C2", "", "", "", "", "", "Kept!A1:B2"];
  const sent = args.map((cells) => cells && asZeros(cells));
  expect(await invoke("SOLVE", sent, { parameterAddresses })).toEqual(await invoke("SOLVE", args));
  expect(reads).toEqual([16, 6, 4]);
});

test("ALTERNATIVES finds each address past its count", async () => {
  openWorkbook({ Costs: ROTA, Rules: [[null]] });
  const plans = await invoke("ALTERNATIVES", [asZeros(ROTA), 1, null, [[0]]], {
    parameterAddresses: ["Costs!A1:D4", "", "", "Rules!A1"],
  });
  expect(plans).toHaveLength(4);
});

test.each([
  ["has a blank", [[0, null]], "S!A1:B1"],
  ["has no 0", [[1, 2]], "S!A1:B1"],
  ["is computed", [[0, 2]], ""],
])("nothing is read when the argument %s", async (_, cells, address) => {
  openWorkbook({});
  expect(await invoke("TOTAL", [cells], { parameterAddresses: [address] })).toEqual([[cells[0][0]]]);
  expect(reads).toEqual([]);
});

test("a number that comes back with 15 digits has not changed", async () => {
  openWorkbook({ S: [[null, 1.4142135623731]] });
  expect(await invoke("GRID", [[[0, Math.SQRT2]]], { parameterAddresses: ["S!A1:B1"] })).toEqual([[0, 1]]);
});

test("a large range is read in blocks", async () => {
  const cells = table(400, 300, (row, column) => (row === column ? null : 1));
  openWorkbook({ S: cells });
  expect(await invoke("TOTAL", [asZeros(cells)], { parameterAddresses: ["S!A1:KN400"] })).toEqual([[300]]);
  expect(reads).toEqual([49_800, 49_800, 20_400]);
});

test.each([
  ["the read fails", { S: [] }, "S!A1:B1", /could not be read/],
  ["a value has changed", { S: [[null, 3]] }, "S!A1:B1", /changed/],
  ["a 0 has become a cost", { S: [[5, 2]] }, "S!A1:B1", /changed/],
  ["a cost has been cleared", { S: [[null, null]] }, "S!A1:B1", /changed/],
  ["the address has another shape", { S: [[null, 2, 3]] }, "S!A1:C1", /does not match/],
  [
    "the range is in another workbook",
    { S: [[null, 2]] },
    "'[Last year.xlsx]S'!A1:B1",
    /another workbook.*Copy/,
  ],
  ["this workbook has no such sheet", {}, "S!A1:B1", /another workbook/],
  ["the address has no sheet", {}, "A1:B1", /does not match/],
])("it never guesses when %s", async (_, sheets, address, why) => {
  openWorkbook(sheets);
  const { message } = await errorOf(invoke("SOLVE", [[[0, 2]]], { parameterAddresses: [address] }));
  expect(message).toMatch(why);
  expect(message).toContain('IF(range="","",range)');
});

test("once a range has come with a null, nothing is read again, in that call or a later one", async () => {
  openWorkbook({});
  const parameterAddresses = ["S!A1:B1", "", "", "S!A2:B2"];
  expect(await invoke("TOTAL", [[[0, 2]], null, null, [[1, null]]], { parameterAddresses })).toEqual([[0]]);
  expect(await invoke("TOTAL", [[[3, 0]]], { parameterAddresses })).toEqual([[0]]);
});

test("an omitted argument, a lone null, a computed one and the platform prove nothing", async () => {
  openWorkbook({ S: [[null, 2]] });
  global.Office = { context: { platform: "OfficeOnline" } };
  await invoke("TOTAL", [[[1, null]], null, [[null]]], { parameterAddresses: ["", "", "S!A1"] });
  expect(await invoke("TOTAL", [[[0, 2]]], { parameterAddresses: ["S!A1:B1"] })).toEqual([[2]]);
  delete global.Office;
});

describe("a slow Excel", () => {
  const TALL = table(75_000, 2, (row) => (row === 0 ? null : 1));
  beforeEach(() => {
    jest.useFakeTimers();
    openWorkbook({ S: [[null, 2]], Tall: TALL });
  });

  test("that never answers gets a minute, and then the usual message", async () => {
    excel.stalled = true;
    const call = startCall();
    await jest.advanceTimersByTimeAsync(55_000);
    expect(call.outcome).toBeUndefined();
    await jest.advanceTimersByTimeAsync(10_000);
    expect(call.outcome.message).toMatch(/could not be read again.*IF\(range/);
    expect(jest.getTimerCount()).toBe(0);
  });

  test("is waited for as long as a cell is being edited", async () => {
    excel.editing = true;
    const call = startCall();
    await jest.advanceTimersByTimeAsync(300_000);
    expect(call.outcome).toBeUndefined();
    excel.editing = false;
    await jest.advanceTimersByTimeAsync(200);
    expect(call.outcome).toEqual([[2]]);
  });

  test("is waited for as long as it sends blocks, and asked for no more once the call is cancelled", async () => {
    excel.msPerRead = 50_000;
    const call = startCall(asZeros(TALL), "Tall!A1:B75000");
    await jest.advanceTimersByTimeAsync(90_000);
    expect(call.outcome).toBeUndefined();
    call.onCanceled();
    await jest.advanceTimersByTimeAsync(1_000);
    expect(call.outcome.message).toMatch("cancelled");
    await jest.advanceTimersByTimeAsync(200_000);
    expect(reads).toHaveLength(2);
  });
});
