/** The steps of docs/walk-through.md, with a check of each figure that it quotes. */
const { paneOf } = require("../support/pane");

const OPTIONS = { sheet: "", permissions: ["clipboard-read", "clipboard-write"] };
/** So that the whole table is in a picture. More columns let the sheet scroll as far as the rules. */
const COLUMN_WIDTH = 56;

async function copyTableFromHelp({ page, url }) {
  await page.goto(`${url}help/index.html`);
  await page
    .locator("table")
    .first()
    .evaluate((table) => {
      const cells = table.querySelectorAll("th, td");
      getSelection().setBaseAndExtent(cells[0], 0, cells[cells.length - 1], 1);
    });
  await page.keyboard.press("ControlOrMeta+C");
}

/** `sheet` is a playground opened with OPTIONS. `picture` gets a name, and "window", "pane" or a range. */
async function walkThrough(sheet, picture = () => {}) {
  await copyTableFromHelp(sheet);
  await sheet.load("");
  const pane = paneOf(sheet);
  await sheet.addSheet("Sheet1");
  await sheet.page.evaluate((width) => {
    window.playground.spreadsheet.workbook.getActiveSheet().setColumnCount(40).setColumnWidths(1, 23, width);
  }, COLUMN_WIDTH);
  await sheet.click("A1");
  await sheet.page.keyboard.press("ControlOrMeta+V");
  await pane.says("Outcome", "8 of 20 shifts covered");
  await sheet.click("B4");
  await picture("walk-preview", "window");

  await pane.press("Allow one a day");
  await pane.says("Outcome", /All 20 shifts covered 2 people free.* 5 shifts/);
  await pane.press("Add Even shares");
  await pane.says("Outcome", "2 to 3 shifts each");
  await picture("walk-rules", "pane");

  await pane.open("What if");
  await pane.choose("Person", "Hana");
  await pane.choose("Shift", "Mon Early");
  await pane.says("Answer", "from 25 to 26");
  await picture("walk-what-if", "pane");
  await pane.press("Pin");
  await pane.showsTotal(26);

  await pane.press("Apply to sheet");
  await pane.shows("=ASSIGN.BYWORKER(A1:K11,");
  await sheet.settled();
  await picture("walk-applied", "M1:X10");

  await pane.press("Hand out");
  await pane.press("Make printable sheet");
  await pane.shows("ready to print");
  await picture("walk-hand-out", "A1:G12");

  await pane.press("Mark absent");
  await pane.choose("Who is absent", "Dev");
  await pane.tick(/^Wed/);
  await pane.press("Find cover");
  await pane.shows(/Whom to phone Dev no longer has Wed Late\. Fay now has Wed Late\./);
  await picture("walk-absent", "pane");
  await pane.press("Apply to sheet");
  await pane.shows("'Kept plans'!");
}

module.exports = { OPTIONS, walkThrough };
