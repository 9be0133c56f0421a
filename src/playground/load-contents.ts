import type { ICellData, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { BooleanNumber, DateSystem } from "@univerjs/presets";
import { widthOf } from "../sheet/collections";
import type { Contents, SheetContents } from "./files/contents";
import type { CellValue } from "./spreadsheet/types";
import { cellData, mapArea, rangeOf } from "./spreadsheet/cells";
import { callsAddIn } from "./spreadsheet/custom-function";
import type { Spreadsheet } from "./spreadsheet/spreadsheet";

/** Room beside and below a table, for formulas. */
const SPARE = { rows: 1000, columns: 26 };
const WIDTH = { least: 88, most: 220, perCharacter: 8, sampleRows: 100 };
/** Two formula engines may round differently in the last digits. */
const ROUNDING = 1e-12;

const sheetId = (index: number): string => `opened-${index}`;

/**
 * Replaces the workbook. Univer is not Excel, so a formula that it works out differently gives way to
 * the result saved in the file. Returns the addresses of those formulas.
 */
export async function loadContents(spreadsheet: Spreadsheet, contents: Contents): Promise<string[]> {
  spreadsheet.open(workbookData(contents));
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

function differs(value: CellValue, saved: CellValue): boolean {
  // Some programs save no result.
  if (saved === null) return false;
  if (typeof saved === "object") return value === null || typeof value !== "object";
  if (typeof value !== "number" || typeof saved !== "number") return value !== saved;
  return Math.abs(value - saved) > ROUNDING * Math.abs(saved);
}

function workbookData({ sheets, definedNames = [], dates1904 }: Contents): Partial<IWorkbookData> {
  const names = definedNames.map(({ name, formula, sheet }, index) => {
    const id = `name-${index}`;
    const localSheetId = sheet === undefined ? "AllDefaultWorkbook" : sheetId(sheet);
    return [id, { id, name, localSheetId, formulaOrRefString: formula }];
  });
  return {
    sheetOrder: sheets.map((_, index) => sheetId(index)),
    sheets: Object.fromEntries(sheets.map((sheet, index) => [sheetId(index), sheetData(sheet, index)])),
    dateSystem: dates1904 ? DateSystem.Date1904 : DateSystem.Date1900,
    resources: [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(Object.fromEntries(names)) }],
  };
}

function sheetData(contents: SheetContents, index: number): Partial<IWorksheetData> {
  const { name, rows, numberFormats = [], formulas = [], merged = [], hidden } = contents;
  const cells: Record<number, Record<number, ICellData>> = {};
  rows.forEach((row, r) =>
    row.forEach((value = null, c) => {
      const pattern = numberFormats[r]?.[c];
      if (value !== null)
        (cells[r] ??= {})[c] = { ...cellData(value), ...(pattern && { s: { n: { pattern } } }) };
    }),
  );
  for (const { area, text } of formulas) {
    // The saved result would block the spill.
    mapArea(area, (r, c) => ((cells[r] ??= {})[c] = { s: cells[r][c]?.s }));
    cells[area.row][area.column].f = text;
  }
  return {
    id: sheetId(index),
    name,
    hidden: hidden ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    rowCount: rows.length + SPARE.rows,
    columnCount: widthOf(rows) + SPARE.columns,
    cellData: cells,
    mergeData: merged.map(rangeOf),
    columnData: { ...columnWidths(rows).map((w) => ({ w })) },
  };
}

/** Wide enough for the names. Text with nothing to its right may run on, and does not count. */
function columnWidths(rows: SheetContents["rows"]): number[] {
  const widths = new Array<number>(widthOf(rows)).fill(WIDTH.least);
  rows.slice(0, WIDTH.sampleRows).forEach((row) =>
    row.forEach((value, c) => {
      if (typeof value !== "string" || (row[c + 1] ?? null) === null) return;
      widths[c] = Math.min(WIDTH.most, Math.max(widths[c], value.length * WIDTH.perCharacter));
    }),
  );
  return widths;
}
