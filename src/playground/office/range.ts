import type { FRange } from "@univerjs/preset-sheets-core";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../sheet/address";
import type { CellValue } from "../spreadsheet/types";
import type { SheetArea } from "../spreadsheet/spreadsheet";
import type { Batch } from "./batch";
import { clientObject, OfficeError } from "./batch";
import { conditionalFormats } from "./conditional-formats";
import { needs, profile, spreadsheet } from "./host";
import { isHidden, rangeFormat } from "./range-format";
import { cellsOf, formulaAreas, mergedAreas, surroundingRegion, usedArea } from "./regions";
import { strict } from "./strict";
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
      valuesAsJson,
      hasSpill,
      columnHidden: isHidden,
    },
    write: { values: writeCells, formulas: writeCells, numberFormat: writeFormats },
    links: {
      format: (target) => rangeFormat(batch, target),
      conditionalFormats: (target) => conditionalFormats(batch, target),
    },
    methods: (target) => ({
      getColumn: (column: number) =>
        range(batch, () => {
          const { sheet, area } = target();
          return checked({ sheet, area: { ...area, column: area.column + column, columns: 1 } });
        }),
      getSurroundingRegion: () => range(batch, () => surroundingRegion(target())),
      getSpecialCellsOrNullObject: (type: "Formulas") =>
        rangeAreas(batch, () => strict("Excel.SpecialCellType", { Formulas: formulaAreas })[type](target())),
      getMergedAreasOrNullObject() {
        needs("1.13", "Range.getMergedAreasOrNullObject");
        return rangeAreas(batch, () => mergedAreas(target()));
      },
      // The playground's sheets have no tables.
      getTables: () =>
        clientObject(batch, {
          type: "TableScopedCollection",
          find: target,
          items: { list: () => [], wrap: Object },
        }),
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

function rangeAreas(batch: Batch, list: () => SheetArea[]): object {
  const items = { list: (areas: SheetArea[]) => areas, wrap: (area: SheetArea) => range(batch, () => area) };
  return clientObject(batch, {
    type: "RangeAreas",
    find() {
      const areas = list();
      return areas.length > 0 ? areas : undefined;
    },
    read: { areaCount: (areas) => areas.length },
    links: { areas: (find) => clientObject(batch, { type: "RangeCollection", find, items }) },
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

function valuesAsJson(target: SheetArea): object[][] | null {
  needs("1.16", "Range.valuesAsJson");
  const sheetId = target.sheet.getSheetId();
  return readCells(target, (value, row, column) => {
    const isFunctionError = () => spreadsheet.calls.errorMessage({ sheetId, row, column }) !== undefined;
    if (profile.valuesAsJsonThrows === "always" || (profile.valuesAsJsonThrows && isFunctionError())) {
      throw new OfficeError("GeneralException", "There was an internal error while processing the request.");
    }
    return { type: valueType(value), basicType: valueType(value), basicValue: plain(value) };
  });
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

/** Null leaves a cell's format alone. */
function writeFormats(target: SheetArea, formats: (string | null)[][]): void {
  checkShape(target, formats);
  spreadsheet.makeRoom(target);
  const cells = cellsOf(target);
  const old = cells.getNumberFormats();
  cells.setNumberFormats(formats.map((row, r) => row.map((format, c) => format ?? old[r][c])));
}

function writeCells(target: SheetArea, cells: (Plain | null)[][]): void {
  checkShape(target, cells);
  spreadsheet.write(
    target,
    cells.map((row) => row.map(typedEntry)),
  );
}
