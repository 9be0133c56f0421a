/** Drives the built playground in a real browser. */
const http = require("node:http");
const path = require("node:path");
const sirv = require("sirv");
const { launchBrowser } = require("./browser-launch");

const DIST = path.join(__dirname, "../../dist");

class Playground {
  /** Uncaught exceptions, console errors, and requests that fail or leave the site. */
  problems = [];

  constructor(page, url) {
    this.page = page;
    this.url = url;
    page.on("pageerror", (error) => this.problems.push(error.stack));
    page.on("console", (message) => {
      if (message.type() === "error") this.problems.push(`${message.text()} ${message.location().url}`);
    });
  }

  /** The pane's Playwright frame. It stays valid when the add-in restarts. */
  get pane() {
    return this.page.frame("pane");
  }

  async load(sheet) {
    const elsewhere = (url) => url.protocol.startsWith("http") && !url.href.startsWith(this.url);
    await this.page.route(elsewhere, (route) => {
      this.problems.push(`Request for ${route.request().url()}`);
      return route.abort();
    });
    await this.page.goto(`${this.url}#${encodeURIComponent(sheet)}`);
    await this.page.waitForFunction(() => window.playground);
    await this.settled();
  }

  /** Waits until every formula has its result. */
  async settled() {
    // By asking again and again, since Chromium may collect a promise that only its debugger waits for.
    await this.page.evaluate(() => {
      window.unsettled = (window.unsettled ?? 0) + 1;
      void window.playground.spreadsheet.settled().finally(() => window.unsettled--);
    });
    while (await this.page.evaluate(() => window.unsettled > 0))
      await new Promise((resolve) => setTimeout(resolve, 15));
  }

  /** Rows of values: null for a blank, and the code for an error. An address may name its sheet. */
  read(address) {
    return this.page.evaluate((address) => {
      const { spreadsheet } = window.playground;
      const rows = spreadsheet.values(spreadsheet.find(address));
      return rows.map((row) => row.map((value) => value?.basicValue ?? value));
    }, address);
  }

  /** The whole result of the formula in a cell. */
  async spill(address) {
    const covered = await this.page.evaluate((address) => {
      const { spreadsheet } = window.playground;
      const { sheet, area } = spreadsheet.find(address);
      return spreadsheet.address({ sheet, area: spreadsheet.spillAt(sheet, area) ?? area });
    }, address);
    return this.read(covered);
  }

  formula(address) {
    return this.page.evaluate((address) => {
      const { spreadsheet } = window.playground;
      const { sheet, area } = spreadsheet.find(address);
      return spreadsheet.formula(sheet, area);
    }, address);
  }

  /** Sets a value, or rows of them, from a cell on. Null clears; "=" starts a formula, and "'" text. */
  async set(address, values, { wait = true } = {}) {
    const rows = Array.isArray(values) ? values : [[values]];
    // As JSON, because Playwright is slow to pass a large array.
    await this.page.evaluate(
      ([address, json]) => {
        const { spreadsheet } = window.playground;
        const entry = (value) => {
          if (typeof value !== "string") return value;
          return value.startsWith("=") ? { formula: value } : value.replace(/^'/, "");
        };
        const rows = JSON.parse(json).map((row) => row.map(entry));
        const { sheet, area } = spreadsheet.find(address);
        spreadsheet.write({ sheet, area: { ...area, rows: rows.length, columns: rows[0].length } }, rows);
      },
      [address, JSON.stringify(rows)],
    );
    if (wait) await this.settled();
  }

  select(address) {
    return this.page.evaluate((address) => {
      const { spreadsheet } = window.playground;
      spreadsheet.select(spreadsheet.find(address));
    }, address);
  }

  /** Clicks a cell that is in view, as a person would. */
  async click(address) {
    await this.select(address);
    const { x, y } = await this.page.evaluate(() => {
      const { sheet, area } = window.playground.spreadsheet.activeCell();
      const cell = sheet.getRange(area.row, area.column).getCellRect();
      const canvas = document.querySelector('canvas[id^="univer-sheet-main-canvas"]').getBoundingClientRect();
      return { x: canvas.x + cell.x + cell.width / 2, y: canvas.y + cell.y + cell.height / 2 };
    });
    await this.page.mouse.click(x, y);
  }

  /** Types into a cell with the keyboard and presses Enter. */
  async type(address, text, tries = 3) {
    await this.click(address);
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
    try {
      const isDone = () => !window.playground.spreadsheet.workbook.isCellEditing();
      await this.page.waitForFunction(isDone, null, { timeout: 10_000 });
    } catch (error) {
      if (tries === 1) throw error;
      // On a busy machine Univer's editor may stay open after Enter.
      for (let press = 0; press < 2; press++) await this.page.keyboard.press("Escape");
      return this.type(address, text, tries - 1);
    }
    await this.settled();
  }

  /** Presses Delete on a cell. */
  async clear(address) {
    await this.click(address);
    await this.page.keyboard.press("Delete");
    await this.page.waitForFunction(() => {
      const { spreadsheet } = window.playground;
      return spreadsheet.values(spreadsheet.activeCell())[0][0] === null;
    });
    await this.settled();
  }

  /** Adds an empty sheet and shows it. */
  async addSheet(name) {
    await this.page.evaluate((name) => void window.playground.spreadsheet.addSheet(name).activate(), name);
    await this.settled();
  }

  /** Takes a name from src/playground/profiles.ts. The add-in restarts, and every formula runs again. */
  async play(profile) {
    await this.#restarting(() => this.page.getByLabel("Kind of Excel").selectOption(profile));
    await this.settled();
  }

  sendBlanksAsZero(on = true) {
    return this.play(on ? "older" : "desktop");
  }

  /** "light", "dark" or "contrast". The add-in restarts. */
  setTheme(theme) {
    return this.#restarting(() => this.page.getByLabel("Theme").selectOption(theme));
  }

  /** As when a workbook is reopened: the results stand, and no function has run. */
  restartAddIn() {
    return this.#restarting(() => this.page.getByRole("button", { name: "Restart add-in" }).click());
  }

  async #restarting(action) {
    await this.pane.evaluate(() => (window.replaced = true));
    await action();
    await this.pane.waitForFunction(() => !window.replaced && document.readyState === "complete");
  }

  /** The message of the selected cell's error. */
  errorMessage() {
    return this.page.locator("#cell-message").textContent();
  }

  /** Opens a file, given by its path or as `{ name, buffer }`, and returns what the playground says. */
  async openFile(file) {
    const notice = this.page.locator("#notice-text");
    await notice.evaluate((text) => text.replaceChildren());
    await this.page.setInputFiles(
      "#file",
      file.buffer ? { mimeType: "application/octet-stream", ...file } : file,
    );
    await notice.getByText(/^Opened| not opened/).waitFor();
    await this.settled();
    return notice.textContent();
  }

  screenshot(file, { paneOnly = false } = {}) {
    return (paneOnly ? this.page.locator("#pane") : this.page).screenshot({ path: file });
  }
}

/** Serves a folder on loopback, under a path that ends in "/". */
async function serve(folder, base) {
  const files = sirv(folder, { dev: true });
  const server = http.createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}

/**
 * Starts a server and a browser. `open` gives a fresh playground. It takes Playwright's page options, and the
 * `sheet` to open on: "" for the first.
 */
async function startBrowser({ folder = DIST, base = "/" } = {}) {
  const browser = await launchBrowser();
  const server = await serve(folder, base);
  const url = `http://127.0.0.1:${server.address().port}${base}`;
  return {
    async open({ sheet = "Rota", ...options } = {}) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
      const playground = new Playground(page, url);
      await playground.load(sheet);
      return playground;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** For a test file: returns `open`. Pages close after each test, which fails if one of them had a problem. */
function usePlayground(site) {
  let browser;
  const opened = [];
  beforeAll(async () => (browser = await startBrowser(site)));
  afterAll(() => browser?.close());
  afterEach(async () => {
    const problems = opened.flatMap((playground) => playground.problems);
    for (const { page } of opened.splice(0)) await page.close();
    expect([...new Set(problems)]).toEqual([]);
  });
  return async (options) => {
    opened.push(await browser.open(options));
    return opened.at(-1);
  };
}

module.exports = { startBrowser, usePlayground };
