/** Reads and drives the task pane in a playground from browser.js, the way a screen reader would. */
const axe = require("axe-core");

const PATIENCE_MS = 40_000;
const MOST_TABS = 60;

/** Retries an assertion until it holds, because the pane follows the sheet in its own time. */
async function eventually(assertion) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** `hand` is "mouse", or "keyboard" for Tab and other keys alone. */
function paneOf(sheet, hand = "mouse") {
  const frame = sheet.pane;
  const byRole = (role, name) => frame.getByRole(role, { name, exact: typeof name === "string" });
  const textOf = async (locator) => (await locator.allInnerTexts()).join(" ").replace(/\s+/g, " ");
  const text = () => textOf(frame.locator("body"));
  const idle = () => frame.locator('main[aria-busy="false"]').waitFor();

  async function expectText(locate, expected) {
    await eventually(async () => {
      await idle();
      expect(await textOf(locate())).toMatch(expected);
    });
  }

  const { keyboard } = sheet.page;
  const hasFocus = (control) =>
    control.evaluate((element) => element === document.activeElement && document.hasFocus());

  /** Clicks a control, or tabs to it and presses a key. */
  async function use(control, key) {
    await idle();
    if (hand === "mouse") return control.click();
    await eventually(async () => expect(await control.isEnabled()).toBe(true));
    // As F6 does in Excel.
    if (!(await frame.evaluate(() => document.hasFocus()))) await byRole("link", "Help").focus();
    for (let presses = 0; !(await hasFocus(control)); presses++) {
      expect(presses).toBeLessThan(MOST_TABS);
      const ahead = await control.evaluate(
        (element) =>
          document.activeElement.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING,
      );
      await keyboard.press(ahead ? "Tab" : "Shift+Tab");
    }
    await keyboard.press(key);
  }

  const pane = {
    frame,
    byRole,
    text,
    idle,
    press: (label) => use(byRole("button", label), "Enter"),
    selected: () =>
      sheet.page.evaluate(() => window.playground.spreadsheet.workbook.getActiveRange().getA1Notation()),
    unfold: (title) => use(frame.locator("summary", { hasText: title }), "Enter"),
    tick: (label) => use(byRole("checkbox", label), "Space"),

    async open(view) {
      if (hand === "mouse") return byRole("tab", view).click();
      await use(frame.getByRole("tab", { selected: true }), "Home");
      await eventually(async () => {
        if (!(await hasFocus(byRole("tab", view)))) await keyboard.press("ArrowRight");
        expect(await hasFocus(byRole("tab", view))).toBe(true);
      });
    },

    async choose(label, option) {
      const list = byRole("combobox", label);
      if (hand === "mouse") return list.selectOption({ label: option });
      await use(list, option[0]);
      await keyboard.type(option.slice(1));
    },

    async type(label, text) {
      await use(frame.getByLabel(label, { exact: true }), "End");
      await keyboard.press("ControlOrMeta+A");
      await keyboard.type(text);
    },

    shows: (expected) => expectText(() => frame.locator("body"), expected),
    showsTotal: (total) => expectText(() => byRole("status", "Total"), new RegExp(`^${total}( |$)`)),
    /** Waits for what a live region, such as "Answer", announces. */
    says: (region, expected) => expectText(() => byRole("status", region), expected),

    /** The rows in sight of a table, without its headings. */
    rows: (table) =>
      byRole("table", table)
        .locator('[role="rowgroup"] [role="row"]')
        .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent.trim()))),

    async violations() {
      await idle();
      await frame.getByText("Working it out").first().waitFor({ state: "detached" });
      if (!(await frame.evaluate(() => "axe" in window))) await frame.evaluate(axe.source);
      // A colour caught in the middle of a transition would be judged too.
      await frame.evaluate(() =>
        Promise.allSettled(document.getAnimations().map(({ finished }) => finished)),
      );
      const { violations } = await frame.evaluate(() => window.axe.run(document));
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.failureSummary} ${node.html}`),
      );
    },

    /** Axe finds nothing, and nothing sticks out sideways. */
    async isClean() {
      expect(await pane.violations()).toEqual([]);
      expect(await frame.locator("main").evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
    },
  };
  return pane;
}

module.exports = { eventually, paneOf };
