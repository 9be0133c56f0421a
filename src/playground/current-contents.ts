/** The workbook as it stands in Univer, as contents to save. */
import type { IFormulaHighlightCell } from "@univerjs/preset-sheets-conditional-formatting";
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { IStyleData } from "@univerjs/presets";
import { BooleanNumber, DateSystem } from "@univerjs/presets";
import type { Contents, FormatRule, Line, SheetContents, Style } from "../xlsx/contents";
import { areaOf, BUSY, cellValue } from "./spreadsheet/cells";
import type { Spreadsheet } from "./spreadsheet/spreadsheet";
import { fromUniverStyle } from "./styles";

export function currentContents(spreadsheet: Spreadsheet): Contents {
  const { workbook } = spreadsheet;
  const sheets = workbook.getSheets();
  const indexOf = (id: string | undefined): number | undefined => {
    const index = sheets.findIndex((sheet) => sheet.getSheetId() === id);
    return index < 0 ? undefined : index;
  };
  const active = indexOf(workbook.getActiveSheet().getSheetId());
  return {
    sheets: sheets.map((sheet, index) => ({
      name: sheet.getSheetName(),
      hidden: sheet.isSheetHidden(),
      selected: index === active ? spreadsheet.activeCell().area : undefined,
      ...cellsOf(spreadsheet, sheet),
      ...layoutOf(sheet),
      formatRules: formulaRules(sheet),
    })),
    active,
    definedNames: workbook.getDefinedNames().map((name) => ({
      name: name.getName(),
      formula: name.getFormulaOrRefString().replace(/^=?/, "="),
      sheet: indexOf(name.getLocalSheetId()),
    })),
    dates1904: workbook.getWorkbook().getDateSystem() === DateSystem.Date1904,
  };
}

function cellsOf(
  spreadsheet: Spreadsheet,
  sheet: FWorksheet,
): Required<Pick<SheetContents, "rows" | "styles" | "formulas">> {
  const { rows, styles, formulas }: ReturnType<typeof cellsOf> = { rows: [], styles: [], formulas: [] };
  const model = sheet.getSheet();
  const known = new Map<string | IStyleData, Style>();
  model.getCellMatrix().forValue((row, column, cell) => {
    if (!cell) return;
    if (cell.s) {
      if (!known.has(cell.s)) known.set(cell.s, fromUniverStyle(model.getCellStyle(row, column) ?? {}));
      (styles[row] ??= [])[column] = known.get(cell.s);
    }
    const place = { row, column, rows: 1, columns: 1 };
    const text = (cell.f || cell.si) && spreadsheet.formula(sheet, place);
    const value = cellValue(cell);
    if (text) formulas.push({ area: spreadsheet.spillAt(sheet, place) ?? place, text });
    else if (value !== null) (rows[row] ??= [])[column] = value;
  });
  for (const { area } of formulas) {
    spreadsheet.values({ sheet, area }).forEach((values, r) =>
      values.forEach((value, c) => {
        const isBusy = typeof value === "object" && value?.basicValue === BUSY;
        (rows[area.row + r] ??= [])[area.column + c] = isBusy ? null : value;
      }),
    );
  }
  return { rows, styles, formulas };
}

function layoutOf(sheet: FWorksheet): Partial<SheetContents> {
  const { rowData, columnData, mergeData, freeze } = sheet.getSheet().getSnapshot();
  const lines = <T extends { hd?: BooleanNumber }>(
    data: Record<number, T>,
    sizeOf: (line: T) => number | undefined,
  ): Line[] => {
    const found: Line[] = [];
    for (const [index, line] of Object.entries(data)) {
      const [size, hidden] = [line && sizeOf(line), Boolean(line?.hd)];
      if (size || hidden) found[Number(index)] = { size, hidden };
    }
    return found;
  };
  return {
    merged: mergeData.map(areaOf),
    // Excel fits a row to its text by itself.
    rowLines: lines(rowData, ({ h, ia }) => (ia === BooleanNumber.TRUE ? undefined : h)),
    columnLines: lines(columnData, ({ w }) => w),
    frozen: freeze.xSplit || freeze.ySplit ? { row: freeze.ySplit, column: freeze.xSplit } : undefined,
    print: sheet.getCustomMetadata()?.print,
  };
}

function formulaRules(sheet: FWorksheet): FormatRule[] {
  return sheet.getConditionalFormattingRules().flatMap(({ ranges, rule }) => {
    const { subType, value, style } = rule as IFormulaHighlightCell;
    return subType === "formula"
      ? { areas: ranges.map(areaOf), formula: value, style: fromUniverStyle(style) }
      : [];
  });
}
