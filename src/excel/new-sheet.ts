/** Sheets that a button adds. */
import { cellOf } from "../sheet/areas";
import { SheetError } from "../sheet/errors";
import type { Place, Table } from "../sheet/types";
import { changeWorkbook } from "./change";
import { enterFormula, fill, readWidths, resultRegion, widen, type Formats, type Result } from "./fill";
import { rangeOf, type Region } from "./region";
import { select } from "./selection";

export interface NewSheet {
  /** Gets a number if it is taken. */
  name: string;
  /** Starts at A1, with a heading row. */
  table?: Table;
  formats?: Formats;
  formula?: Place & { text: string; result?: Result };
  /** False leaves the planner on her own sheet. */
  activate?: boolean;
}

export interface PrintSheet {
  name: string;
  title: string;
  /** A line under the title. */
  note?: string;
  /** With a heading row. */
  table: Table;
  formats?: Formats;
}

const LONGEST_NAME = 31;
const BORDERS = [
  "EdgeTop",
  "EdgeBottom",
  "EdgeLeft",
  "EdgeRight",
  "InsideHorizontal",
  "InsideVertical",
] as const;
const PRINT = { titleSize: 16, headingFill: "#E7E6E6", rule: "#8C8C8C" };
/** In points. A4 leaves `page` between Excel's usual margins, and `turnedPage` on its side. */
const WIDTH = { most: 170, page: 490, turnedPage: 735 };
/** A table of many columns, such as a month, is set tight, so that it is shrunk less to fit the page. */
const SETTING = { roomy: { least: 54, padding: 8 }, tight: { least: 30, padding: 3 }, mostRoomy: 12 };

/** Returns where the table is, or else the formula's cell. */
export function addSheet({ name, table, formats, formula, activate = true }: NewSheet): Promise<Region> {
  return changeWorkbook(async (context) => {
    const a1 = await addEmptySheet(context, name);
    const filled = table && (await putTable(context, a1, table, formats));
    const cell = cellOf(a1, formula?.row, formula?.column);
    if (formula) {
      const { text, result } = formula;
      const spill = resultRegion(cell, result);
      if (result?.values) await widen(context, spill, result.values, result.formats);
      if (result) rangeOf(context, { ...spill, rows: 1 }).format.font.bold = true;
      await enterFormula(context, cell, text, result);
    }
    if (activate) select(context, cell);
    await context.sync();
    return filled ?? cell;
  });
}

/** A hand-out that prints one page wide, with its headings on every page. Returns where the table is. */
export function addPrintSheet({ name, title, note, table, formats }: PrintSheet): Promise<Region> {
  return changeWorkbook(async (context) => {
    const a1 = await addEmptySheet(context, name);
    const lines = note ? [[title], [note]] : [[title]];
    const region = await putTable(context, cellOf(a1, lines.length + 1), table, formats);
    const { least, padding } = region.columns > SETTING.mostRoomy ? SETTING.tight : SETTING.roomy;
    // With few columns there is room for a cell of several names on one line.
    const most = Math.max(WIDTH.most, WIDTH.turnedPage / region.columns);
    let width = 0;
    for (const column of await readWidths(context, region)) {
      const fitted = Math.min(most, Math.max(least, column.columnWidth + padding));
      column.columnWidth = fitted;
      width += fitted;
    }
    await fill(context, { ...a1, rows: lines.length }, { values: lines });
    const { font } = rangeOf(context, a1).format;
    font.bold = true;
    font.size = PRINT.titleSize;
    rule(context, region);

    const { pageLayout } = context.workbook.worksheets.getItem(a1.sheetId);
    pageLayout.orientation = width > WIDTH.page ? "Landscape" : "Portrait";
    // 0 is as many pages down as it takes.
    pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
    pageLayout.setPrintTitleRows(`$1:$${region.row + 1}`);
    select(context, a1);
    await context.sync();
    return region;
  });
}

/** Returns its first cell. */
async function addEmptySheet(context: Excel.RequestContext, wanted: string): Promise<Region> {
  const { worksheets, protection } = context.workbook;
  worksheets.load("items/name");
  protection.load("protected");
  await context.sync();
  if (protection.protected) {
    throw new SheetError(
      "This workbook is protected against new sheets. Turn off Review > Protect Workbook, then press the button again.",
    );
  }
  const name = freeName(
    wanted,
    worksheets.items.map((sheet) => sheet.name),
  );
  const sheet = worksheets.add(name);
  sheet.load("id");
  await context.sync();
  return { sheetId: sheet.id, sheet: name, row: 0, column: 0, rows: 1, columns: 1 };
}

/** The name may come from the planner's headings, and Excel refuses some characters and "History". */
export function freeName(wanted: string, taken: string[]): string {
  const used = new Set([...taken, "History"].map((name) => name.toUpperCase()));
  const allowed = wanted.replace(/[\s:\\/?*[\]]+/g, " ");
  const trim = (text: string) => text.replace(/^[ ']+|[ ']+$/g, "");
  for (let number = 1; ; number++) {
    const suffix = number > 1 ? ` ${number}` : "";
    const name = (trim(trim(allowed).slice(0, LONGEST_NAME - suffix.length)) || "Plan") + suffix;
    if (!used.has(name.toUpperCase())) return name;
  }
}

async function putTable(
  context: Excel.RequestContext,
  at: Region,
  table: Table,
  formats?: Formats,
): Promise<Region> {
  const region = { ...at, rows: table.length, columns: table[0].length };
  await fill(context, region, { values: table, formats });
  rangeOf(context, { ...region, rows: 1 }).format.font.bold = true;
  rangeOf(context, region).format.autofitColumns();
  return region;
}

function rule(context: Excel.RequestContext, region: Region): void {
  rangeOf(context, { ...region, rows: 1 }).format.fill.color = PRINT.headingFill;
  const { format } = rangeOf(context, region);
  for (const side of BORDERS) {
    const border = format.borders.getItem(side);
    border.style = "Continuous";
    border.color = PRINT.rule;
  }
  // Dates and staff numbers would otherwise stand to the right of their columns.
  format.horizontalAlignment = "Left";
  format.verticalAlignment = "Top";
  format.wrapText = true;
  format.autofitRows();
}
