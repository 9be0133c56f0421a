const { Calls } = require("../../src/playground/spreadsheet/calls");

const CELL = { sheetId: "one", row: 0, column: 4 };
const call = (...args) => ({
  metadata: { id: "SOLVE" },
  args,
  address: "One!E1",
  parameterAddresses: ["One!A1:B1", ""],
});

function setUp() {
  const started = [];
  const onAnswer = jest.fn();
  const calls = new Calls(onAnswer);
  const runtime = ({ args }) => {
    const run = { args, cancel: jest.fn() };
    const outcome = new Promise((resolve) => (run.answer = async (value) => resolve(value)));
    started.push(run);
    return { outcome, cancel: run.cancel };
  };
  calls.connect(runtime);
  const calculate = (...made) => {
    const outcomes = made.map((one) => calls.ask(CELL, one));
    calls.finishCalculation(() => true);
    return outcomes;
  };
  return { calls, runtime, started, onAnswer, calculate };
}

test("a cell is busy until its one call is answered", async () => {
  const { calls, started, onAnswer, calculate } = setUp();
  expect(calculate(call([[1]]))).toEqual([undefined]);
  expect(calculate(call([[1]]))).toEqual([undefined]);
  expect(calls.busy).toBe(true);

  await started[0].answer({ cells: [[7]] });
  expect(onAnswer).toHaveBeenCalledWith(CELL, { cells: [[7]] });
  expect(calculate(call([[1]]))).toEqual([{ cells: [[7]] }]);
  expect([started.length, calls.busy]).toEqual([1, false]);
});

test("a superseded call is cancelled, and its late answer is dropped", async () => {
  const { started, onAnswer, calculate } = setUp();
  calculate(call([[1]]));
  calculate(call([[2]]));
  expect(started.map(({ cancel }) => cancel.mock.calls.length)).toEqual([1, 0]);

  await started[0].answer({ cells: [["stale"]] });
  expect(onAnswer).not.toHaveBeenCalled();
});

test("two calls in one formula do not cancel each other", () => {
  const { started, calculate } = setUp();
  calculate(call([[1]]), call([[2]]));
  calculate(call([[1]]), call([[2]]));
  expect(started.map(({ cancel }) => cancel.mock.calls.length)).toEqual([0, 0]);
});

test("deleting the formula cancels its call", () => {
  const { calls, started, calculate } = setUp();
  calculate(call([[1]]));
  calls.finishCalculation(() => false);
  expect(started[0].cancel).toHaveBeenCalledTimes(1);
  expect(calls.busy).toBe(false);
});

test("clearing a 0 calls again, though an older Excel sends the same", () => {
  const { started, calculate } = setUp();
  calculate(call([[0, ""]], null));
  calculate(call([[null, ""]], null));
  expect(started.map(({ args }) => args[0])).toEqual([[[0, ""]], [[null, ""]]]);
});

test("a restarted add-in is given only the unanswered calls", async () => {
  const { calls, runtime, started, calculate } = setUp();
  calculate(call([[1]]), call([[2]]));
  await started[0].answer({ cells: [[1]] });
  calls.connect(runtime);
  expect(started.slice(2).map(({ args }) => args)).toEqual([[[[2]]]]);
});
