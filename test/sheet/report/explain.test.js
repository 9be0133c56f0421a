const { SharedEngine } = require("../../../src/engine/engine");
const { table } = require("../../support/families");
const { explained, invoke, ROTA } = require("../../support/formulas");

const _ = null;
const named = (rows) => [
  [_, ...["Early", "Late", "Night", "Desk"].slice(0, rows[0].length)],
  ...rows.map((row, index) => [["Ana", "Ben", "Cho", "Dee", "Eli"][index], ...row]),
];

test.each([
  [
    [
      named([
        [1, 2, _],
        [2, 1, _],
        [3, 3, _],
        [_, _, 1],
      ]),
    ],
    "Cho stays free: Ana, Ben and Cho can only do Early or Late.",
  ],
  [
    [
      named([
        [1, _],
        [2, _],
        [3, 3],
        [4, 4],
      ]),
    ],
    "Ben stays free: Ana and Ben can only do Early.\nDee stays free: there are 4 workers for 2 jobs.",
  ],
  [
    [
      named([
        [1, _],
        [_, _],
      ]),
    ],
    "Ben cannot do any job.\nNobody can do Late.",
  ],
  [
    [
      named([
        [1, 1, _],
        [_, _, 1],
      ]),
    ],
    "Late stays unfilled: only Ana can do Early or Late.",
  ],
  [
    [table(30, 2, (i) => i + 1)],
    "Worker 3, worker 4, worker 5, worker 6 and 24 others stay free: there are 30 workers for 2 jobs.",
  ],
  [
    [
      named([
        [1, _],
        [2, _],
        [3, _],
        [_, 1],
      ]),
      _,
      _,
      [[2, 1]],
    ],
    "Cho stays free: Ana, Ben and Cho can only do Early, with 2 places.",
  ],
  [
    [ROTA, _, 3, [[1, 3, 1]]],
    "1 place stays unfilled at Late: it has 3 places, but only Ana and Cho can do it.",
  ],
  [[ROTA, _, [[1, 0, 1]]], "Ben may take no job: the limit is 0."],
  [
    [ROTA, _, 2],
    "Ben stays free: others take every place at Early and Night, and no change within the rules does better.",
  ],
  [
    [
      [
        [_, 46377, 46378],
        ["Ana", 1, _],
      ],
    ],
    "Nobody can do job 46378 (22 Dec 2026).",
  ],
  [
    [
      named([
        [5, 9],
        [1, 5],
        [6, 6],
      ]),
      "minimax",
    ],
    "Cho stays free: Ana, Ben and Cho can only do Early or Late.",
  ],
  [[named([[1], [2]]), _, _, _, [["Ben", "Early", "no"]]], "Ben cannot do any job, counting the bans."],
  [[ROTA], "The plan has 3 pairs, the most possible, at the lowest total cost: 9.\nNo other plan is as good"],
  [
    [
      [
        [0.1, 0.3],
        [0, 0.2],
      ],
    ],
    "Other plans tie with this one.",
  ],
  [
    [
      [
        [1, 6],
        [6, 9],
      ],
      "minimax",
    ],
    "its highest cost is 6, the lowest that can be",
  ],
  [
    [ROTA, _, 2, [[1, 2, 1]], [["Ana", "Late"]], 1],
    "Rules: the most jobs per worker is 2, and the fewest is 1; the most places per job is between 1 and 2; 1 pair forced by pins.",
  ],
])("explains %j", async (args, sentence) => {
  expect(await explained(...args)).toContain(sentence);
});

test("many separate shortages are cut short, and the rest counted", async () => {
  const text = await explained(table(40, 3, (row, column) => [`W${row}`, `J${row >> 1}`, 1][column]));
  expect(text.match(/stays free/g)).toHaveLength(8);
  expect(text).toContain("leaves out 12 more workers");
});

test.each([
  [
    "times stored two ways",
    [
      [62.35 / 86400, 58.9],
      [61.1 / 86400, 59.5],
    ],
    /fraction of a day \(62\.35 seconds\).*58\.9/,
  ],
  [
    "a stand-in for never in the plan",
    [
      [9999, 9999],
      [1, 2],
    ],
    /holds 9,999.*clear the cell/,
  ],
  [
    "-1 for never",
    [
      [-1, 4],
      [3, 2],
    ],
    /holds -1/,
  ],
  [
    "blanks that arithmetic turned into 0",
    [
      [0, 4],
      [3, 2],
    ],
    /turned any blanks into 0/,
  ],
  ["a mean that is none", [...ROTA, ["Mean", 2, 1, 6]], /"Mean" was read as a worker/],
  [
    "sums with no heading",
    [
      [4, 2, 1],
      [3, 1, 7],
      [7, 3, 8],
    ],
    /Row 3 is the sum/,
  ],
  [
    "numbers that may be names",
    [
      [_, 1, 2, 4],
      [1, 5, 5, 5],
      [2, 7, 5, 5],
      [3, 5, 9, 5],
    ],
    /"headers"/,
  ],
  [
    "a list of numbers read as a grid",
    [
      [1, 1, 40],
      [1, 2, 20],
      [2, 1, 30],
      [2, 2, 70],
    ],
    /"list"/,
  ],
  [
    "a text file in three cells read as a grid",
    [
      [2, 2, _],
      [1, 1, 4],
      [2, 2, 1],
    ],
    /"list"/,
  ],
  ["a name that comes twice", [...ROTA, ["ana", 1, 1, 1]], /"Ana" appears more than once/],
])("warns of %s", async (name, cells, warning) => {
  expect((await explained(cells)).split("\n").filter((line) => line.startsWith("Check: "))).toEqual([
    expect.stringMatching(warning),
  ]);
});

test("a sound table gets no warning", async () => {
  expect((await invoke("EXPLAIN", [ROTA], { parameterAddresses: ["S!A1:D4"] })).join()).not.toContain(
    "Check",
  );
});

test("changes are told as moves", async () => {
  const solve = (cells) => new SharedEngine().solve({ costs: { cells } });
  const report = await solve(ROTA);
  expect((await report.runnersUp(2)).map(({ price, summary }) => `+${price}: ${summary}`)).toEqual([
    "+1: Ben and Cho swap",
    "+3: Ana and Cho swap",
  ]);
  expect((await report.whatIf({ worker: 2, job: 2 })).moves).toEqual([
    "Cho moves from Early to Night",
    "Ben moves from Night to Early",
  ]);
  expect((await (await solve(named([[1], [2]]))).runnersUp(1))[0]).toMatchObject({
    summary: "Ben takes Early from Ana",
    moves: ["Ben takes Early", "Ana gives up Early and stays free"],
  });
});
