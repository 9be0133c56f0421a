const { Batch, clientObject } = require("../../../src/playground/office/batch");

function cellIn(batch, cell) {
  return clientObject(batch, {
    type: "Range",
    find: () => cell,
    read: { values: () => cell.values },
    write: { values: (target, values) => (target.values = values) },
  });
}
const newBatch = () =>
  new Batch({ ready: async () => {}, change: (step) => step(), exceedsPayload: () => false });

test("a property can be read only after both load and sync", async () => {
  const batch = newBatch();
  const range = cellIn(batch, { values: [[1]] });
  await batch.sync();
  expect(() => range.values).toThrow("before load()");
  range.load("values");
  expect(() => range.values).toThrow("before load()");
  await batch.sync();
  expect(range.values).toEqual([[1]]);
});

test("a member that the stand-in lacks throws", () => {
  const range = cellIn(newBatch(), {});
  expect(() => range.merge).toThrow("Excel.Range.merge is not part");
  expect(() => range.load("width")).toThrow("cannot load");
});

test("writes wait for sync, and one that fails drops those after it", async () => {
  const batch = newBatch();
  const [first, last] = [{}, {}];
  const missing = cellIn(batch, undefined);
  for (const range of [cellIn(batch, first), missing, cellIn(batch, last)]) range.values = [[2]];
  expect(first).toEqual({});
  await expect(batch.sync()).rejects.toThrow("null object");
  expect([first, missing.isNullObject, last]).toEqual([{ values: [[2]] }, true, {}]);
});
