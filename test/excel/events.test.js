const EVENTS = [
  "onSelectionChanged",
  "onActivated",
  "onChanged",
  "onRowSorted",
  "onColumnSorted",
  "onDeleted",
  "onCalculated",
];

/** An Excel in which a refused registration drops the rest of its batch. */
function refusing(refused) {
  jest.resetModules();
  const added = [];
  global.Excel = {
    run(_, batch) {
      const queued = [];
      const worksheets = Object.fromEntries(EVENTS.map((name) => [name, { add: () => queued.push(name) }]));
      async function sync() {
        for (const name of queued.splice(0)) {
          if (refused.has(name)) throw new Error(`No ${name}.`);
          added.push(name);
        }
      }
      return batch({ workbook: { worksheets }, sync });
    },
  };
  return { added, watch: () => require("../../src/excel/events").watchWorkbook({}) };
}

test.each(["onActivated", "onRowSorted", "onCalculated"])("the pane does without %s", async (event) => {
  const { added, watch } = refusing(new Set([event]));
  await watch();
  expect(added).toEqual(EVENTS.filter((name) => name !== event));
});

test("it reports the loss of onChanged, and a second try adds only that", async () => {
  const refused = new Set(["onChanged"]);
  const { added, watch } = refusing(refused);
  await expect(watch()).rejects.toThrow("No onChanged.");
  refused.clear();
  await watch();
  expect(added).toEqual([...EVENTS.filter((name) => name !== "onChanged"), "onChanged"]);
});
