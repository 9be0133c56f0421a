import { changeWorkbook } from "./change";
import { readRange } from "./read-range";
import { inExcel, rangeOf, regionAt, type Region } from "./region";

export interface FormulaCell {
  /** With the sheet's name as it is now. */
  cell: Region;
  formula: unknown;
  /** The workbook recalculates only on request, so any result may be older than its arguments. */
  manual: boolean;
}

/** Undefined if the cell's sheet is gone. */
export function readFormulaCell({ sheetId, row, column }: Region): Promise<FormulaCell | undefined> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(sheetId);
    await context.sync();
    if (sheet.isNullObject) return undefined;
    const range = sheet.getRangeByIndexes(row, column, 1, 1);
    const { application } = context.workbook;
    range.load(["address", "formulas"]);
    application.load("calculationMode");
    await context.sync();
    return {
      cell: regionAt(range.address, sheetId),
      formula: range.formulas[0][0],
      manual: application.calculationMode === "Manual",
    };
  });
}

/** The cells that a formula fills: its spill, or its own cell. */
export async function findResult(context: Excel.RequestContext, cell: Region): Promise<Region> {
  const spill = rangeOf(context, cell).getSpillingToRangeOrNullObject();
  spill.load("address");
  await context.sync();
  return spill.isNullObject ? cell : regionAt(spill.address, cell.sheetId);
}

export function readResult(cell: Region): Promise<unknown[][]> {
  return inExcel(async (context) =>
    readRange(context, context.workbook.worksheets.getItem(cell.sheetId), await findResult(context, cell)),
  );
}

export function recalculate(cell: Region): Promise<void> {
  return changeWorkbook(async (context) => {
    const range = rangeOf(context, cell);
    range.setDirty();
    range.calculate();
    await context.sync();
  });
}
