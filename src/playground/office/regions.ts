/** The parts of a sheet that Excel can pick out. */
import type { FRange, FWorksheet } from "@univerjs/preset-sheets-core";
import type { Area } from "../../sheet/address";
import { boundsOf, cellOf, contains } from "../../sheet/areas";
import type { SheetArea } from "../spreadsheet/spreadsheet";
import { OfficeError } from "./batch";
import { profile, spreadsheet } from "./host";

const MOST_MERGES = 512;

/** The part of a range that Univer's sheet has. */
export function cellsOf({ sheet, area }: SheetArea): FRange {
  const rows = Math.min(area.rows, sheet.getMaxRows() - area.row);
  return sheet.getRange(
    area.row,
    area.column,
    rows,
    Math.min(area.columns, sheet.getMaxColumns() - area.column),
  );
}

/** The smallest rectangle around the cells of an area that hold something. */
export function usedArea({ sheet, area }: SheetArea): SheetArea | undefined {
  const rows = Math.min(area.rows, sheet.getMaxRows() - area.row);
  const columns = Math.min(area.columns, sheet.getMaxColumns() - area.column);
  const corners = spreadsheet.values({ sheet, area: { ...area, rows, columns } }).flatMap((values, row) => {
    const filled = values.flatMap((value, column) => (value === null ? [] : column));
    return [...filled.slice(0, 1), ...filled.slice(-1)].map((column) => ({
      row: area.row + row,
      column: area.column + column,
    }));
  });
  return corners.length > 0 ? { sheet, area: boundsOf(corners) } : undefined;
}

/** On an empty sheet, A1. */
export function usedRange(sheet: FWorksheet): SheetArea {
  const area = { row: 0, column: 0, rows: sheet.getMaxRows(), columns: sheet.getMaxColumns() };
  return usedArea({ sheet, area }) ?? { sheet, area: cellOf(area) };
}

/** Grows from the first cell while anything touches it, if only at a corner. */
export function surroundingRegion({ sheet, area: start }: SheetArea): SheetArea {
  refuseIfProtected();
  const [first, last] = [cellOf(start), cellOf(start)];
  /** Whether a row or column holds anything alongside the region, or at its corners. */
  function touches(axis: "row" | "column", line: number): boolean {
    const from = { row: Math.max(0, first.row - 1), column: Math.max(0, first.column - 1), [axis]: line };
    const to = { row: last.row + 1, column: last.column + 1, [axis]: line };
    return line >= 0 && usedArea({ sheet, area: boundsOf([from, to]) }) !== undefined;
  }
  for (let grown = true; grown;) {
    grown = false;
    for (const axis of ["column", "row"] as const) {
      for (; touches(axis, first[axis] - 1); grown = true) first[axis]--;
      for (; touches(axis, last[axis] + 1); grown = true) last[axis]++;
    }
  }
  return { sheet, area: boundsOf([first, last]) };
}

/** As in Excel, only the merges whose first cell is in the range. */
export function mergedAreas({ sheet, area }: SheetArea): SheetArea[] {
  const merges = sheet
    .getMergedRanges()
    .map((merge) => ({
      row: merge.getRow(),
      column: merge.getColumn(),
      rows: merge.getHeight(),
      columns: merge.getWidth(),
    }))
    .filter((merge) => contains(area, cellOf(merge)));
  if (merges.length > MOST_MERGES)
    throw new OfficeError("GeneralException", "There are too many merged areas.");
  return merges.map((area) => ({ sheet, area }));
}

/** Runs of formulas along a row, joined with a like run just above. */
export function formulaAreas({ sheet, area }: SheetArea): SheetArea[] {
  refuseIfProtected();
  const runs: Area[] = [];
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      const place = { row, column, rows: 1, columns: 1 };
      if (!(cell?.f || cell?.si) || !contains(area, place)) return;
      const last = runs.at(-1);
      if (last?.row === row && last.column + last.columns === column) last.columns++;
      else runs.push(place);
    });
  const above = new Map<string, Area>();
  const blocks = runs.filter((run) => {
    const key = `${run.column} ${run.columns}`;
    const block = above.get(key);
    const joins = block && block.row + block.rows === run.row;
    if (joins) block.rows++;
    else above.set(key, run);
    return !joins;
  });
  return blocks.map((area) => ({ sheet, area }));
}

function refuseIfProtected(): void {
  if (profile.protected) throw new OfficeError("AccessDenied", "The sheet is protected.");
}
