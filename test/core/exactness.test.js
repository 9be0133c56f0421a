const { ASSIGN, errorOf } = require("../support/formulas");

const jobsOf = async (...args) => (await ASSIGN.SOLVE(...args)).slice(1, -1).map((row) => row[1]);

test("decimals tie and total as they do on paper", async () => {
  expect(
    await ASSIGN.SOLVE([
      [0.1, 0.3],
      [0, 0.2],
    ]),
  ).toEqual([
    ["Worker", "Job", "Cost"],
    [1, 1, 0.1],
    [2, 2, 0.2],
    ["Total", "", 0.3],
  ]);
});

test("a computed 0.30000000000000004 ties with 0.3, also beside a huge cost", async () => {
  expect(await jobsOf([[0.1 + 0.2, 0.3]])).toEqual([1, 2]);
  expect(await jobsOf([[0.1 + 0.2, 0.3, 1e32]], "minimax")).toEqual([1, 2, 3]);
  expect(await jobsOf([[-0.3, -(0.1 + 0.2), 1e32]], "minimax")).toEqual([1, 2, 3]);
  expect(await jobsOf([[0.300000000000001, 0.3, 1e32]], "minimax")).toEqual([2, 1, 3]);
  expect(await jobsOf([[Number.MAX_VALUE]], "minimax")).toEqual([1]);
});

test("times stored as fractions of a day tie to the millisecond, and a hundredth decides", async () => {
  const days = (rows) => rows.map((row) => row.map((seconds) => seconds / 86400));
  expect(
    await jobsOf(
      days([
        [61.1, 61.3],
        [59, 59.2],
      ]),
    ),
  ).toEqual([1, 2]);
  expect(
    await jobsOf(
      days([
        [61.3, 61.1],
        [59.2, 59],
      ]),
    ),
  ).toEqual([1, 2]);
  expect(
    await jobsOf(
      days([
        [61.1, 61.3],
        [59, 59.21],
      ]),
    ),
  ).toEqual([2, 1]);
});

test.each([1e15, 1e32, 9.99e307])("%d blurs nothing, whether the plan avoids it or cannot", async (never) => {
  expect(
    await ASSIGN.TOTAL([
      [never, 0.2, 0.1],
      [0.2, never, 0.3],
      [0.1, 0.1, never],
    ]),
  ).toEqual([[0.4]]);
  expect(
    await jobsOf([
      [never, never, never],
      [0.3, 0.2, 0.1],
      [0.2, 0.1, 0.3],
    ]),
  ).toEqual([1, 3, 2]);
});

test("a cost that overflows when scaled is still a cost", async () => {
  expect(
    await jobsOf([
      [0.25, 1],
      [1.5e308, null],
    ]),
  ).toEqual([2, 1]);
});

test("whole numbers keep all 16 digits", async () => {
  expect(await jobsOf([[2 ** 53 - 1, 2 ** 53 - 2]])).toEqual([2, 1]);
});

test("a total beyond a double is an error, not an empty cell", async () => {
  expect(
    (
      await errorOf(
        ASSIGN.SOLVE([
          [1e308, 1e308],
          [1e308, 1e308],
        ]),
      )
    ).message,
  ).toContain("more than Excel can hold");
});

test("no result is a negative zero", async () => {
  for (const name of ["SOLVE", "POTENTIALS", "WHATIF"])
    expect(
      (
        await ASSIGN[name](
          [
            [0, -0],
            [0, 0],
          ],
          "max",
        )
      ).flat(),
    ).not.toContainEqual(-0);
});
