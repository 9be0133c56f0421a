/** `npm run pictures`: takes every picture in docs/images, from the built playground. */
const path = require("node:path");
const { startBrowser } = require("../support/browser");
const { paneOf } = require("../support/pane");
const { OPTIONS, walkThrough } = require("./walk");

// The pane's helpers are written for jest.
global.expect = require("expect").expect;

const FOLDER = path.join(__dirname, "../../docs/images");
const VIEWPORT = { width: 1280, height: 640 };
/** Univer draws and scrolls in its own time, and does not say when it has done. */
const DRAWING_MS = 700;
const GAP = 12;
/** The cell that shows each view at its best. */
const VIEWS = {
  Plan: "'Cafe week'!M6",
  Rules: "'Ward rules'!A17",
  "What if": "Rota!B11",
  Potentials: "Rota!H5",
};

async function boxOf(sheet, what) {
  if (what === "window") return undefined;
  if (what === "pane") return sheet.page.locator("#pane").boundingBox();
  return sheet.page.evaluate((address) => {
    const { sheet, area } = window.playground.spreadsheet.find(address);
    sheet.scrollToCell(0, area.column);
    const canvas = document.querySelector('canvas[id^="univer-sheet-main-canvas"]').getBoundingClientRect();
    const cell = (row, column) => sheet.getRange(row, column).getCellRect();
    const [origin, first, last] = [
      cell(0, 0),
      cell(0, area.column),
      cell(area.rows - 1, area.column + area.columns - 1),
    ];
    return { x: canvas.x, y: canvas.y, width: origin.x + last.right - first.x, height: last.bottom };
  }, what);
}

async function capture(sheet, what, file) {
  const pane = paneOf(sheet);
  await pane.idle();
  await pane.frame.getByText("Working it out").first().waitFor({ state: "detached" });
  await pane.frame.evaluate(() => document.activeElement.blur());
  await sheet.page.mouse.move(0, 0);
  const clip = await boxOf(sheet, what);
  await sheet.page.waitForTimeout(DRAWING_MS);
  return sheet.page.screenshot({ clip, path: file && path.join(FOLDER, `${file}.png`) });
}

/** The pane's views, side by side. */
async function views(sheet) {
  const pane = paneOf(sheet);
  const images = [];
  for (const [view, cell] of Object.entries(VIEWS)) {
    await sheet.select(cell);
    await sheet.page.waitForTimeout(DRAWING_MS);
    await pane.open(view);
    images.push(`<img src="data:image/png;base64,${(await capture(sheet, "pane")).toString("base64")}">`);
  }
  await sheet.page.setViewportSize({ ...VIEWPORT, width: 2 * VIEWPORT.width });
  await sheet.page.goto("about:blank");
  await sheet.page.setContent(`<body style="display: inline-flex; gap: ${GAP}px">${images.join("")}`);
  await sheet.page.locator("body").screenshot({ path: path.join(FOLDER, "pane.png") });
}

async function main() {
  const browser = await startBrowser();
  try {
    const first = await browser.open({ sheet: "", viewport: VIEWPORT });
    await paneOf(first).says("Outcome", "covered");
    await capture(first, "window", "playground");
    await views(first);

    const sheet = await browser.open({ ...OPTIONS, viewport: VIEWPORT });
    await walkThrough(sheet, (name, what) => capture(sheet, what, name));
  } finally {
    await browser.close();
  }
}

main();
