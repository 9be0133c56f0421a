import { parseAddress } from "../sheet/address";
import { cellOf } from "../sheet/areas";
import { SheetError } from "../sheet/errors";
import { codeOf } from "./build";
import { inExcel, inExcelNow, rangeOf, regionAt, type Region } from "./region";

export interface Selection {
  /** The active cell alone, if several separate areas are selected. */
  region: Region;
  /** The cell whose formula fills the active cell: itself, unless it is part of a spill. */
  source: Region;
  formula: unknown;
  /** None of the selected cells holds anything. */
  blank: boolean;
}

/** Undefined if no cell is selected, but a chart or a shape. */
export async function readSelection(): Promise<Selection | undefined> {
  try {
    return await inExcel(async (context) => {
      const sheet = context.workbook.worksheets.getActiveWorksheet();
      const areas = context.workbook.getSelectedRanges();
      const used = areas.getUsedRangeAreasOrNullObject(true);
      const cell = context.workbook.getActiveCell();
      const parent = cell.getSpillParentOrNullObject();
      sheet.load("id");
      areas.load(["address", "areaCount"]);
      cell.load(["address", "formulas"]);
      parent.load(["address", "formulas"]);
      await context.sync();
      const source = parent.isNullObject ? cell : parent;
      return {
        region: regionAt(areas.areaCount === 1 ? areas.address : cell.address, sheet.id),
        source: regionAt(source.address, sheet.id),
        formula: source.formulas[0][0],
        blank: used.isNullObject,
      };
    });
  } catch (error) {
    if (codeOf(error) === "InvalidSelection") return undefined;
    throw error;
  }
}

/** Goes to a region's sheet and selects it, which scrolls it into view. */
export function selectRegion(region: Region): Promise<void> {
  return inExcelNow((context) => goTo(context, region.sheetId, region));
}

/** An address without a sheet is on that of `home`. */
export async function selectAddress(address: string, home: Region): Promise<void> {
  const area = parseAddress(address);
  if (!area) throw new SheetError(`${address} is not the address of a cell.`);
  return inExcelNow((context) => goTo(context, area.sheet ?? home.sheetId, { ...home, ...area }));
}

async function goTo(context: Excel.RequestContext, sheetKey: string, region: Region): Promise<void> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(sheetKey);
  sheet.load(["id", "name", "visibility"]);
  await context.sync();
  if (sheet.isNullObject) throw new SheetError(`This workbook has no sheet “${region.sheet}”.`);
  if (sheet.visibility !== "Visible") {
    throw new SheetError(`The sheet “${sheet.name}” is hidden. Unhide it to see the cell.`);
  }
  select(context, { ...region, sheetId: sheet.id });
  await context.sync();
}

/** Excel scrolls no further than it must, so a visit to the far end of `columns` first shows them all. */
export function select(context: Excel.RequestContext, region: Region, columns = 1): void {
  context.workbook.worksheets.getItem(region.sheetId).activate();
  if (columns > 1) rangeOf(context, cellOf(region, 0, columns - 1)).select();
  rangeOf(context, region).select();
}
