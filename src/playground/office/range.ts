import type { FRange } from "@univerjs/preset-sheets-core";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../sheet/address";
import { boundsOf } from "../../sheet/areas";
import type { CellValue } from "../spreadsheet/types";
import type { SheetArea } from "../spreadsheet/spreadsheet";
import type { Batch } from "./batch";
import { clientObject, OfficeError } from "./batch";
import { cellsOf, conditionalFormats } from "./conditional-formats";
import { spreadsheet } from "./host";
import { typedEntry } from "./typed-entry";

type Plain = string | number | boolean;

const MOST_CELLS_READ = 5_000_000;

export function checked(target: SheetArea | undefined): SheetArea {
  const { row = -1, column = -1, rows = 0, columns = 0 } = target?.area ?? {};
  const inSheet = row >= 0 && column >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
  if (target && inSheet && rows > 0 && columns > 0) return target;
  throw new OfficeError("InvalidArgument", "There is no such range.");
}

export function range(batch: Batch, find: () => SheetArea | undefined): object {
  return clientObject(batch, {
    type: "Range",
    find,
    read: {
      address: (target) => spreadsheet.address(target),
      values: (target) => readCells(target, plain),
      valueTypes: (target) => readCells(target, valueType),
      formulas: (target) =>
        readCells(target, (value, row, column) => formulaOrValue(target, value, row, column)),
      text: (target) => readFormatted(target, (cell) => cell.getDisplayValue(), ""),
      numberFormat: (target) =>
        readFormatted(target, (cell) => cell.getNumberFormat() || "General", "General"),
      hasSpill,
    },
    write: { values: writeCells, formulas: writeCells, numberFormat: writeFormats },
    links: {
      format: (target) => rangeFormat(batch, target),
      conditionalFormats: (target) => conditionalFormats(batch, target),
    },
    methods: (target) => ({
      select: () => batch.queue(() => spreadsheet.select(target())),
      // `calculate` runs a formula here whether it is dirty or not.
      setDirty: () => batch.queue(target),
      calculate: () => batch.queue(() => spreadsheet.recalculate(target())),
      getSpillParentOrNullObject: () =>
        range(batch, () => {
          const spill = spillOver(target());
          return spill && { sheet: spill.sheet, area: { ...spill.area, rows: 1, columns: 1 } };
        }),
      getSpillingToRangeOrNullObject: () =>
        range(batch, () => {
          const spill = spillOver(target());
          const { row, column } = target().area;
          return spill?.area.row === row && spill.area.column === column ? spill : undefined;
        }),
    }),
  });
}

/** The selection. Of several areas, only the active one is looked into. */
export function selectedAreas(batch: Batch): object {
  return clientObject(batch, {
    type: "RangeAreas",
    find: () => spreadsheet.selection(),
    read: {
      address: (selection) => spreadsheet.address(selection),
      areaCount: ({ sheet }) => sheet.getSelection()?.getActiveRangeList().length || 1,
    },
    methods: (selection) => ({
      getUsedRangeAreasOrNullObject: () =>
        clientObject(batch, { type: "RangeAreas", find: () => usedArea(selection()) }),
    }),
  });
}

/** The smallest rectangle around the cells of an area that hold something. */
export function usedArea({ sheet, area }: SheetArea): SheetArea | undefined {
  const corners = spreadsheet.values({ sheet, area }).flatMap((values, row) => {
    const columns = values.flatMap((value, column) => (value === null ? [] : column));
    return [...columns.slice(0, 1), ...columns.slice(-1)].map((column) => ({
      row: area.row + row,
      column: area.column + column,
    }));
  });
  return corners.length > 0 ? { sheet, area: boundsOf(corners) } : undefined;
}

function rangeFormat(batch: Batch, target: () => SheetArea): object {
  const write = {
    bold: (cells: SheetArea, bold: boolean) => cellsOf(cells).setFontWeight(bold ? "bold" : "normal"),
  };
  return clientObject(batch, {
    type: "RangeFormat",
    find: target,
    links: { font: (cells) => clientObject(batch, { type: "RangeFont", find: cells, write }) },
    methods: (cells) => ({
      autofitColumns: () =>
        batch.queue(() => cells().sheet.autoResizeColumns(cells().area.column, cells().area.columns)),
    }),
  });
}

function spillOver({ sheet, area }: SheetArea): SheetArea | undefined {
  const spill = area.rows * area.columns === 1 ? spreadsheet.spillAt(sheet, area) : undefined;
  return spill && { sheet, area: spill };
}

/** Null if only some of the cells are in a spill. */
function hasSpill(target: SheetArea): boolean | null {
  const spilled = readCells(target, (_, row, column) => spreadsheet.spillAt(target.sheet, { row, column }));
  const answers = new Set(spilled?.flat().map(Boolean));
  return answers.size === 1 ? answers.has(true) : null;
}

/** Excel answers null for a range that is too large to read. */
function readCells<T>(
  target: SheetArea,
  read: (value: CellValue, row: number, column: number) => T,
): T[][] | null {
  const { row, column, rows, columns } = target.area;
  if (rows === SHEET_ROWS || columns === SHEET_COLUMNS || rows * columns > MOST_CELLS_READ) return null;
  return spreadsheet
    .values(target)
    .map((values, r) => values.map((value, c) => read(value, row + r, column + c)));
}

function readFormatted(
  target: SheetArea,
  read: (cell: FRange) => string,
  outside: string,
): string[][] | null {
  const { sheet } = target;
  return readCells(target, (_, row, column) =>
    row < sheet.getMaxRows() && column < sheet.getMaxColumns() ? read(sheet.getRange(row, column)) : outside,
  );
}

function plain(value: CellValue): Plain {
  return typeof value === "object" ? (value?.basicValue ?? "") : value;
}

function valueType(value: CellValue): string {
  if (typeof value === "object") return value ? "Error" : "Empty";
  return typeof value === "number" ? "Double" : typeof value === "string" ? "String" : "Boolean";
}

/** A cell that a formula spills into has neither. */
function formulaOrValue({ sheet }: SheetArea, value: CellValue, row: number, column: number): Plain {
  const place = { row, column };
  return spreadsheet.formula(sheet, place) ?? (spreadsheet.spillAt(sheet, place) ? "" : plain(value));
}

function checkShape({ area: { rows, columns } }: SheetArea, cells: unknown[][]): void {
  if (cells.length !== rows || cells.some((row) => row.length !== columns)) {
    throw new OfficeError(
      "InvalidArgument",
      `The values do not fill a range of ${rows} by ${columns} cells.`,
    );
  }
}

function writeFormats(target: SheetArea, formats: string[][]): void {
  checkShape(target, formats);
  cellsOf(target).setNumberFormats(formats);
}

function writeCells(target: SheetArea, cells: (Plain | null)[][]): void {
  checkShape(target, cells);
  spreadsheet.write(
    target,
    cells.map((row) => row.map(typedEntry)),
  );
}
