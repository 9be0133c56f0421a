const { watchVisibility, whenPaneOpens } = require("../../src/excel/host");

/** Starts the page. `state` is "waiting" until the pane opens, and then whether it had run unseen. */
async function start(visibilityMode, innerWidth) {
  const page = { state: "waiting", raise: (name) => window.dispatchEvent(new Event(name)) };
  global.window = Object.assign(new EventTarget(), { innerWidth });
  global.document = { visibilityState: "visible" };
  global.Office = {
    onReady: async () => ({ addin: visibilityMode && { visibilityMode } }),
    addin: { onVisibilityModeChanged: async (listener) => (page.announce = listener) },
  };
  void whenPaneOpens().then((unseen) => (page.state = unseen));
  await settle();
  return page;
}
const settle = () => new Promise(setImmediate);

test.each([
  ["Taskpane", 0],
  ["Unknown", 320],
  [null, 320],
])("the pane starts at once if Office says %s and its width is %d", async (mode, width) => {
  expect((await start(mode, width)).state).toBe(false);
});

test.each([
  ["Office announces it", "Hidden", 320, (page) => page.announce({ visibilityMode: "Taskpane" })],
  ["it is used", "Hidden", 320, (page) => page.raise("pointermove")],
  ["it gets a size", "Unknown", 0, (page) => ((window.innerWidth = 320), page.raise("resize"))],
])("a pane that a formula started unseen waits until %s", async (_, mode, width, open) => {
  const page = await start(mode, width);
  page.raise("resize");
  page.announce({ visibilityMode: "Hidden" });
  await settle();
  expect(page.state).toBe("waiting");
  open(page);
  await settle();
  expect(page.state).toBe(true);
});

test("the pane starts though Office cannot tell of its closing", async () => {
  global.Office = { addin: { onVisibilityModeChanged: () => Promise.reject(new Error("No.")) } };
  await expect(watchVisibility(() => {})).resolves.toBeUndefined();
});
