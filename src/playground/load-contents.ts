import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { IUndoRedoService } from "@univerjs/presets";
import type { Contents, SheetContents, StoredValue } from "../xlsx/contents";
import { mapArea, rangeOf } from "./spreadsheet/cells";
import { callsAddIn } from "./spreadsheet/custom-function";
import type { Spreadsheet } from "./spreadsheet/spreadsheet";
import { sheetId, workbookData } from "./workbook-data";

/** Two formula engines may round differently in the last digits. */
const ROUNDING = 1e-12;
const MOST_FITTED_ROWS = 200;

/** Replaces the workbook, and selects what was selected in it. */
export async function showContents(spreadsheet: Spreadsheet, contents: Contents): Promise<void> {
  const { sheets, active = 0 } = contents;
  spreadsheet.open(workbookData(contents));
  await spreadsheet.drawn();
  for (const index of [...sheets.keys(), active]) {
    if (!sheets[index] || sheets[index].hidden) continue;
    const { row = 0, column = 0 } = sheets[index].selected ?? {};
    const sheet = spreadsheet.workbook.getSheetBySheetId(sheetId(index))!;
    const isInside = row < sheet.getMaxRows() && column < sheet.getMaxColumns();
    spreadsheet.select({
      sheet,
      area: { row: isInside ? row : 0, column: isInside ? column : 0, rows: 1, columns: 1 },
    });
    fitRows(sheet, sheets[index]);
  }
  spreadsheet.injector.get(IUndoRedoService).clearUndoRedo(spreadsheet.workbook.getId());
}

/** Univer fits a row to wrapped or large text when that is typed, but not when it is loaded. */
function fitRows(sheet: FWorksheet, { styles = [], rowLines = [] }: SheetContents): void {
  const ranges = styles
    .slice(0, MOST_FITTED_ROWS)
    .flatMap((inRow, row) =>
      !rowLines[row]?.size && inRow.some((style) => style?.wrap || style?.size)
        ? rangeOf({ row, column: 0, rows: 1, columns: inRow.length })
        : [],
    );
  if (ranges.length > 0) sheet.setRangesAutoHeight(ranges);
}

/**
 * Shows a file. Univer is not Excel, so a formula that it works out differently gives way to
 * the result saved in the file. Returns the addresses of those formulas.
 */
export async function loadContents(spreadsheet: Spreadsheet, contents: Contents): Promise<string[]> {
  await showContents(spreadsheet, contents);
  // Its results are Univer's own, and differ only where they should, as TODAY's do.
  if (contents.savedHere) return [];
  await spreadsheet.settled();
  const differing = contents.sheets.flatMap(({ rows, formulas = [] }, index) => {
    const sheet = spreadsheet.workbook.getSheetBySheetId(sheetId(index))!;
    return formulas
      .filter(({ text }) => !callsAddIn(text))
      .map(({ area }) => ({
        sheet,
        area,
        saved: mapArea(area, (row, column) => rows[row]?.[column] ?? null),
      }))
      .filter(({ saved, ...cells }) =>
        spreadsheet.values(cells).some((row, r) => row.some((value, c) => differs(value, saved[r][c]))),
      );
  });
  for (const { saved, ...cells } of differing) spreadsheet.write(cells, saved);
  return differing.map((cells) => spreadsheet.address(cells));
}

function differs(value: StoredValue, saved: StoredValue): boolean {
  // Some programs save no result.
  if (saved === null) return false;
  if (typeof saved === "object") return value === null || typeof value !== "object";
  if (typeof value !== "number" || typeof saved !== "number") return value !== saved;
  return Math.abs(value - saved) > ROUNDING * Math.abs(saved);
}
