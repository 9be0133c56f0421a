/** Where there is room on a sheet, and what is in the way where there is none. Nothing here writes. */
import { SHEET_COLUMNS, SHEET_ROWS } from "../sheet/address";
import { cellOf, contains, lastCell, overlaps } from "../sheet/areas";
import { SheetError } from "../sheet/errors";
import { supports } from "./build";
import { regionsOf, tablesIn } from "./find";
import { readInBlocks } from "./read-range";
import { inExcel, inExcelNow, rangeOf, type Region } from "./region";

const COLUMNS_TO_SEARCH = 200;
const BLOCKERS_TO_NAME = 5;

export interface Blocker {
  region: Region;
  kind: "cell" | "merged" | "table";
}

/** The first free block to the right of a region, level with its top. */
export function findRoom(beside: Region, rows: number, columns: number): Promise<Region> {
  return inExcelNow(async (context) => {
    const start = beside.column + beside.columns;
    const last = Math.min(start + COLUMNS_TO_SEARCH, SHEET_COLUMNS - columns - 2);
    for (let column = start; column <= last && beside.row + rows <= SHEET_ROWS;) {
      // An empty column on each side keeps the block apart from its neighbours.
      const block = { ...beside, column: column + 1, rows, columns };
      const taken = await takenIn(context, { ...block, column, columns: columns + 2 });
      if (taken.length === 0) taken.push(...(await hiddenColumns(context, block)));
      if (taken.length === 0) return block;
      column = taken.reduce((next, region) => Math.max(next, region.column + region.columns), column);
    }
    throw new SheetError(
      `There are no ${rows} rows by ${columns} columns of empty cells to the right of the table. ` +
        "Make room there, or type the formula somewhere else.",
    );
  });
}

/** Whether a region is clear of values, formulas, spills, merged cells and Excel tables. */
export function isFree(region: Region): Promise<boolean> {
  return inExcelNow(async (context) => (await takenIn(context, region)).length === 0);
}

/** The first few things that keep the formula in a cell from spilling a result of this size. */
export function spillBlockers(cell: Region, rows: number, columns: number): Promise<Blocker[]> {
  const result = {
    ...cell,
    rows: Math.min(rows, SHEET_ROWS - cell.row),
    columns: Math.min(columns, SHEET_COLUMNS - cell.column),
  };
  return inExcel(async (context) =>
    (await blockersIn(context, result))
      .filter(({ kind, region }) => kind !== "cell" || !contains(cell, region))
      .sort((a, b) => a.region.row - b.region.row || a.region.column - b.region.column)
      .slice(0, BLOCKERS_TO_NAME),
  );
}

/** The parts of the sheet that keep a region from being free. */
export async function takenIn(context: Excel.RequestContext, region: Region): Promise<Region[]> {
  const blockers = await blockersIn(context, region);
  if (blockers.length > 0) return blockers.map((blocker) => blocker.region);
  // A spill counts even where it shows nothing.
  return (await touchesSpill(context, region)) ? [region] : [];
}

export async function touchesSpill(context: Excel.RequestContext, region: Region): Promise<boolean> {
  const range = rangeOf(context, region);
  range.load("hasSpill");
  await context.sync();
  return range.hasSpill !== false;
}

export async function blockersIn(context: Excel.RequestContext, region: Region): Promise<Blocker[]> {
  const as = (kind: Blocker["kind"], regions: Region[]) => regions.map((region) => ({ region, kind }));
  const blocks = [
    ...as("table", await tablesIn(context, region)),
    ...as("merged", await mergedIn(context, region)),
  ];
  const cells = await filledCells(context, region);
  const loose = cells.filter((cell) => !blocks.some((block) => contains(block.region, cell)));
  return [...blocks, ...as("cell", loose)];
}

/** A formula that gives "" has the type String. */
async function filledCells(context: Excel.RequestContext, region: Region): Promise<Region[]> {
  const sheet = context.workbook.worksheets.getItem(region.sheetId);
  const types = await readInBlocks(sheet, region, async (block) => {
    block.load("valueTypes");
    await context.sync();
    return block.valueTypes;
  });
  return types.flatMap((row, r) =>
    row.flatMap((type, c) => (type === "Empty" ? [] : [cellOf(region, r, c)])),
  );
}

/** None before ExcelApi 1.13, which cannot tell. */
export async function mergedIn(context: Excel.RequestContext, region: Region): Promise<Region[]> {
  if (!supports("ExcelApi", "1.13")) return [];
  async function startingIn(searched: Region): Promise<Region[]> {
    const merged = rangeOf(context, searched).getMergedAreasOrNullObject();
    await context.sync();
    return merged.isNullObject ? [] : regionsOf(context, merged, region.sheetId);
  }
  // Excel reports a merge only if its first cell is in the range, and fails on a range with over 512.
  const end = lastCell(region);
  const fromA1 = { ...region, row: 0, column: 0, rows: end.row + 1, columns: end.column + 1 };
  const merges = await startingIn(fromA1).catch(() => startingIn(region).catch(() => [region]));
  return merges.filter((merge) => overlaps(merge, region));
}

async function hiddenColumns(context: Excel.RequestContext, region: Region): Promise<Region[]> {
  const tops = Array.from({ length: region.columns }, (_, column) => cellOf(region, 0, column));
  const ranges = tops.map((top) => rangeOf(context, top).load("columnHidden"));
  await context.sync();
  return tops.filter((_, column) => ranges[column].columnHidden);
}
