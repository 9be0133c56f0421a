/** A workbook's contents, as Univer takes them. */
import type { ICellData, IStyleData, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { BooleanNumber, DateSystem } from "@univerjs/presets";
import { widthOf } from "../sheet/collections";
import type { Contents, Line, SheetContents, Style } from "../xlsx/contents";
import { cellData, mapArea, rangeOf } from "./spreadsheet/cells";
import { toUniverStyle } from "./styles";

/** Room beside and below a table, for formulas. */
const SPARE = { rows: 1000, columns: 40 };
const WIDTH = { least: 88, most: 220, perCharacter: 8, sampleRows: 100 };

export const sheetId = (index: number): string => `sheet-${index}`;

const flag = (on: boolean | undefined): BooleanNumber => (on ? BooleanNumber.TRUE : BooleanNumber.FALSE);

export function workbookData({ sheets, definedNames = [], dates1904 }: Contents): Partial<IWorkbookData> {
  const styleIds = new Map<Style, string>();
  const styles: Record<string, IStyleData> = {};
  const idOf = (style: Style): string => {
    if (!styleIds.has(style)) {
      styleIds.set(style, `style-${styleIds.size}`);
      styles[styleIds.get(style)!] = toUniverStyle(style);
    }
    return styleIds.get(style)!;
  };
  const names = definedNames.map(({ name, formula, sheet }, index) => {
    const id = `name-${index}`;
    const localSheetId = sheet === undefined ? "AllDefaultWorkbook" : sheetId(sheet);
    return [id, { id, name, localSheetId, formulaOrRefString: formula }];
  });
  const data = sheets.map((sheet, index) => ({ id: sheetId(index), ...sheetData(sheet, idOf) }));
  const rules = data.map((sheet, index) => [sheet.id, formatRules(sheets[index], sheet)]);
  return {
    sheetOrder: data.map(({ id }) => id),
    sheets: Object.fromEntries(data.map((sheet) => [sheet.id, sheet])),
    styles,
    dateSystem: dates1904 ? DateSystem.Date1904 : DateSystem.Date1900,
    resources: [
      { name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(Object.fromEntries(names)) },
      { name: "SHEET_CONDITIONAL_FORMATTING_PLUGIN", data: JSON.stringify(Object.fromEntries(rules)) },
    ],
  };
}

function sheetData(contents: SheetContents, idOf: (style: Style) => string): Partial<IWorksheetData> {
  const { name, rows, styles = [], formulas = [], merged = [], rowLines = [], frozen, print } = contents;
  const [rowCount, columnCount] = [rows.length + SPARE.rows, widthOf(rows) + SPARE.columns];
  const cells: Record<number, Record<number, ICellData>> = {};
  rows.forEach((row, r) =>
    row.forEach((value = null, c) => {
      if (value !== null) (cells[r] ??= {})[c] = cellData(value);
    }),
  );
  for (const { area, text } of formulas) {
    // The saved result would block the spill.
    mapArea(area, (r, c) => ((cells[r] ??= {})[c] = {}));
    cells[area.row][area.column].f = text;
  }
  styles.slice(0, rowCount).forEach((row, r) =>
    row.slice(0, columnCount).forEach((style, c) => {
      if (style) ((cells[r] ??= {})[c] ??= {}).s = idOf(style);
    }),
  );
  const columnLines = contents.columnLines?.length ? contents.columnLines : fittedColumns(rows);
  return {
    name,
    hidden: flag(contents.hidden),
    rowCount,
    columnCount,
    cellData: cells,
    mergeData: merged.map(rangeOf),
    rowData: {
      ...rowLines
        .slice(0, rowCount)
        .map(({ size, hidden }) => ({ h: size, ia: flag(!size), hd: flag(hidden) })),
    },
    columnData: {
      ...columnLines.slice(0, columnCount).map(({ size, hidden }) => ({ w: size, hd: flag(hidden) })),
    },
    ...(frozen && {
      freeze: {
        ySplit: frozen.row,
        xSplit: frozen.column,
        startRow: frozen.row || -1,
        startColumn: frozen.column || -1,
      },
    }),
    ...(print && { custom: { print } }),
  };
}

function formatRules({ formatRules = [] }: SheetContents, sheet: Partial<IWorksheetData>): object[] {
  return formatRules.map(({ areas, formula, style }, index) => ({
    cfId: `${sheet.id}-rule-${index}`,
    // Univer works a rule out for every cell that it covers, which may be whole columns.
    ranges: areas.map(rangeOf).map((range) => ({
      ...range,
      endRow: Math.max(range.startRow, Math.min(range.endRow, sheet.rowCount! - 1)),
      endColumn: Math.max(range.startColumn, Math.min(range.endColumn, sheet.columnCount! - 1)),
    })),
    stopIfTrue: false,
    rule: { type: "highlightCell", subType: "formula", value: formula, style: toUniverStyle(style) },
  }));
}

/** Wide enough for the names. Text with nothing to its right may run on, and does not count. */
function fittedColumns(rows: SheetContents["rows"]): Line[] {
  const widths = new Array<number>(widthOf(rows)).fill(WIDTH.least);
  rows.slice(0, WIDTH.sampleRows).forEach((row) =>
    row.forEach((value, c) => {
      if (typeof value !== "string" || (row[c + 1] ?? null) === null) return;
      widths[c] = Math.min(WIDTH.most, Math.max(widths[c], value.length * WIDTH.perCharacter));
    }),
  );
  return widths.map((size) => ({ size }));
}
