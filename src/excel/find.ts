/** Finds what the planner has not selected: the table around a cell, and the workbook's ASSIGN formulas. */
import { cellOf } from "../sheet/areas";
import { CELLS_PER_READ } from "./read-range";
import { inExcel, rangeOf, regionAt, type Region } from "./region";

export interface FoundFormula {
  cell: Region;
  formula: string;
}

/** A sheet with more separate blocks of formulas is passed over. */
const MOST_BLOCKS = 2_000;
const CALLS_ASSIGN = /^=.*ASSIGN[._]/is;

/** The Excel table that holds a cell, or else the cells that reach it with no empty row or column between. */
export function tableAround(cell: Region): Promise<Region> {
  return inExcel(async (context) => {
    const [table] = await tablesIn(context, cell);
    if (table) return table;
    const around = rangeOf(context, cell).getSurroundingRegion();
    around.load("address");
    try {
      await context.sync();
    } catch {
      // A protected sheet may refuse. The planner can still select the table.
      return cell;
    }
    return regionAt(around.address, cell.sheetId);
  });
}

/** The Excel tables that overlap a region. */
export async function tablesIn(context: Excel.RequestContext, region: Region): Promise<Region[]> {
  const tables = rangeOf(context, region).getTables(false);
  tables.load("items/name");
  await context.sync();
  const ranges = tables.items.map((table) => table.getRange().load("address"));
  await context.sync();
  return ranges.map(({ address }) => regionAt(address, region.sheetId));
}

export async function regionsOf(
  context: Excel.RequestContext,
  { areas }: Excel.RangeAreas,
  sheetId: string,
): Promise<Region[]> {
  areas.load("items/address");
  await context.sync();
  return areas.items.map(({ address }) => regionAt(address, sheetId));
}

/** Sheet by sheet, in reading order. It may miss one that stands amid a great many other formulas. */
export function findAssignFormulas(): Promise<FoundFormula[]> {
  return inExcel(async (context) => {
    const sheets = context.workbook.worksheets;
    sheets.load("items/id");
    await context.sync();
    const found: FoundFormula[] = [];
    for (const sheet of sheets.items) found.push(...(await formulasOn(context, sheet)));
    return found;
  });
}

async function formulasOn(context: Excel.RequestContext, sheet: Excel.Worksheet): Promise<FoundFormula[]> {
  const size = ({ rows, columns }: Region) => rows * columns;
  // The large blocks are costs that formulas work out.
  let room = CELLS_PER_READ;
  const blocks = (await formulaBlocks(context, sheet))
    .sort((a, b) => size(a) - size(b))
    .filter((block) => (room -= size(block)) >= 0);
  const ranges = blocks.map((block) => rangeOf(context, block).load("formulas"));
  await context.sync();
  const found = ranges.flatMap(({ formulas }, index) =>
    formulas.flatMap((row, r) =>
      row.flatMap((formula, c) =>
        CALLS_ASSIGN.test(formula) ? [{ cell: cellOf(blocks[index], r, c), formula }] : [],
      ),
    ),
  );
  return found.sort((a, b) => a.cell.row - b.cell.row || a.cell.column - b.cell.column);
}

async function formulaBlocks(context: Excel.RequestContext, sheet: Excel.Worksheet): Promise<Region[]> {
  const used = sheet.getUsedRange(true);
  used.load("address");
  await context.sync();
  const formulas = used.getSpecialCellsOrNullObject("Formulas");
  formulas.load("areaCount");
  try {
    await context.sync();
  } catch {
    // A protected sheet may refuse to pick them out.
    return [regionAt(used.address, sheet.id)];
  }
  return formulas.isNullObject || formulas.areaCount > MOST_BLOCKS
    ? []
    : regionsOf(context, formulas, sheet.id);
}
