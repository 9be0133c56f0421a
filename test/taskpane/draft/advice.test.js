const { SharedEngine } = require("../../../src/engine/engine");
const { readAdvice } = require("../../../src/taskpane/draft/advice");
const { gridOf } = require("../../../src/taskpane/draft/rule-grid");

const engine = new SharedEngine();

/** The error's message, or else the warnings. */
function messageFor(request) {
  return engine.solve(request).then(
    async (report) => (await report.explain()).warnings.join(" "),
    (error) => error.message,
  );
}

test.each([
  [
    "a list or a grid",
    [
      [4, 4, null],
      [1, 1, 4],
      [1, 3, 2],
      [2, 1, 3],
      [2, 2, 6],
      [3, 2, 1],
      [3, 4, 5],
      [4, 3, 2],
      [4, 4, 7],
    ],
    undefined,
    ["Add “list”", "Add “no headers”"],
  ],
  [
    "zeros",
    [
      ["Name", "Mon", "Tue", "Wed"],
      ["Ana", 1, 0, 0],
      ["Ben", 1, 0, 0],
      ["Cho", 0, 1, 1],
    ],
    "max",
    ["Count 0 as no"],
  ],
  [
    "unknown words",
    [
      ["Name", "Till", "Floor"],
      ["Ana", "grand", 'so "so"'],
      ["Ben", 'so "so"', "grand"],
    ],
    "max",
    ["Add “choices, headers”", "Add 2 rules"],
  ],
])("the advice about %s becomes buttons, each of which settles it", async (_, cells, mode, labels) => {
  const request = { costs: { cells }, mode };
  const { text, fixes } = readAdvice(await messageFor(request));
  expect([fixes.map(({ label }) => label), text]).toEqual([labels, expect.not.stringContaining("{")]);
  for (const { apply } of fixes) {
    const report = await engine.solve({ costs: { cells }, rules: { cells: apply(gridOf(request)) } });
    expect(report.objective).toBe(mode ?? "min");
    expect(readAdvice((await report.explain()).warnings.join(" ")).fixes).toEqual([]);
  }
});

test("a line that could be either of two things gets a button for each", async () => {
  const cells = [
    ["Name", "Shifts wanted", "Mon", "Tue", "Wed"],
    ["Ana", 2, 1, 2, 5],
    ["Ben", 1, 3, 6, 4],
  ];
  expect(readAdvice(await messageFor({ costs: { cells } }))).toMatchObject({
    text: expect.stringMatching(/If so, press the first button; if not, the second\.$/),
    fixes: [{ label: "Read Shifts wanted as max" }, { label: "Read Shifts wanted as costs" }],
  });
});

test("a cell that holds a mode word is no advice", () => {
  expect(readAdvice('B2 holds "list", which is not a cost.').fixes).toEqual([]);
});
