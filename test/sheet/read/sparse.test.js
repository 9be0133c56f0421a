// The two inner steps of reading a list, against plain Maps and sorting.
const fc = require("fast-check");
const { keyOf } = require("../../../src/sheet/read/cell");
const { Roll } = require("../../../src/sheet/read/roll");
const { toPairs } = require("../../../src/sheet/read/sparse-pairs");
const { whole } = require("../../support/problems");

test("a roll numbers names by their keys, in order of first appearance", () => {
  const unit = fc.constantFrom(..."aAbB@`1 éÉßđĐ\u0301\u200b");
  const name = fc.oneof(fc.string({ unit, minLength: 1, maxLength: 3 }), whole(0, 20), fc.constant("11"));
  fc.assert(
    fc.property(fc.array(name, { maxLength: 300, size: "max" }), (names) => {
      const [roll, keys, seen] = [new Roll(), names.map(keyOf), new Set()];
      const distinct = [...new Set(keys)];
      const recalled = names.map((one, row) => {
        const index = roll.recall(one);
        expect(index !== undefined).toBe(seen.has(one));
        seen.add(one);
        return index ?? roll.add(one, { row, column: 2 });
      });
      expect(recalled).toEqual(keys.map((key) => distinct.indexOf(key)));
      const rows = distinct.map((key) => keys.indexOf(key));
      expect(roll.edge.names).toEqual(rows.map((row) => names[row]));
      expect(rows.map((_, index) => roll.edge.placeOfName(index))).toEqual(
        rows.map((row) => ({ row, column: 2 })),
      );
    }),
    { numRuns: 50 },
  );
});

test("entries become pairs in reading order, and of a repeated pair the first stays", () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(whole(0, 5), whole(0, 6)), { maxLength: 40 }), (entries) => {
      const cells = entries.map(([worker, job]) => 7 * worker + job);
      const repeats = [];
      const { pairs, entryOfPair } = toPairs(
        {
          workers: 6,
          jobs: 7,
          workerOf: Int32Array.from(entries, ([worker]) => worker),
          jobOf: Int32Array.from(entries, ([, job]) => job),
          costs: Float64Array.from(entries.keys()),
        },
        (entry, first) => repeats.push(first === cells.indexOf(cells[entry])),
      );
      const sorted = [...new Set(cells)].sort((a, b) => a - b);
      const firsts = sorted.map((cell) => cells.indexOf(cell));
      expect([[...entryOfPair], [...pairs.costs]]).toEqual([firsts, firsts]);
      expect([...pairs.list.jobOfPair]).toEqual(sorted.map((cell) => cell % 7));
      expect(
        pairs.list.firstOfWorker.every(
          (first, worker) => first === sorted.filter((cell) => cell < 7 * worker).length,
        ),
      ).toBe(true);
      expect(repeats).toEqual(Array(cells.length - sorted.length).fill(true));
    }),
  ));
