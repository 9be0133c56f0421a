import { parseAddress, type Area } from "../sheet/address";
import { SheetError } from "../sheet/errors";
import { codeOf } from "./build";

/** An area on a known sheet. The id outlives a change of the sheet's name. */
export interface Region extends Area {
  sheetId: string;
  sheet: string;
}

export type Batch<T> = (context: Excel.RequestContext) => Promise<T>;

/** Runs a batch, waiting if the planner is typing in a cell, which would otherwise make it fail. */
export function inExcel<T>(batch: Batch<T>): Promise<T> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

export function isCellBeingEdited(error: unknown): boolean {
  return codeOf(error) === "InvalidOperationInCellEditMode";
}

/** For a button's batch. It does not wait for the edit, which may change the plan that is being written. */
export async function inExcelNow<T>(batch: Batch<T>, options: Excel.RunOptions = {}): Promise<T> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    if (!isCellBeingEdited(error)) throw error;
    throw new SheetError("Finish editing the cell, then press the button again.");
  }
}

export function rangeOf(context: Excel.RequestContext, region: Region): Excel.Range {
  const { sheetId, row, column, rows, columns } = region;
  return context.workbook.worksheets.getItem(sheetId).getRangeByIndexes(row, column, rows, columns);
}

/** Takes a range's `address`, which always names its sheet. */
export function regionAt(address: string, sheetId: string): Region {
  return { ...parseAddress(address), sheetId } as Region;
}
