/** What every button that changes the workbook goes through. */
import { isSheetError, SheetError } from "../sheet/errors";
import { codeOf, supports } from "./build";
import { inExcelNow, type Batch, type Region } from "./region";

/** Set while `changeTogether` runs. One button runs at a time. */
let shared: Excel.RequestContext | undefined;

/** Makes one undo step of all the changes that `work` makes. */
export function changeTogether<T>(work: () => Promise<T>): Promise<T> {
  return changeWorkbook(async (context) => {
    shared = context;
    try {
      return await work();
    } finally {
      shared = undefined;
    }
  });
}

/** Runs a batch as one undo step where Excel can, and puts a refusal in plain words. */
export async function changeWorkbook<T>(batch: Batch<T>): Promise<T> {
  if (shared) return batch(shared);
  try {
    return await asOneStep(batch);
  } catch (error) {
    if (isSheetError(error)) throw error;
    // Asked only now, since desktop Excel lets a read-only workbook be changed, though not saved.
    if (await isReadOnly().catch(() => false)) {
      throw new SheetError("This workbook is read-only. Switch to editing, or save a copy and work in that.");
    }
    if (codeOf(error) !== "AccessDenied") throw error;
    throw new SheetError("Excel did not allow the change. The sheet or the workbook may be protected.");
  }
}

async function asOneStep<T>(batch: Batch<T>): Promise<T> {
  if (!supports("ExcelApi", "1.20")) return inExcelNow(batch);
  try {
    return await inExcelNow(batch, { mergeUndoGroup: true });
  } catch (error) {
    if (codeOf(error) !== "UndoNotSupported") throw error;
    return inExcelNow(batch);
  }
}

function isReadOnly(): Promise<boolean> {
  return inExcelNow(async (context) => {
    const { workbook } = context;
    workbook.load("readOnly");
    await context.sync();
    return workbook.readOnly;
  });
}

/** Asked beforehand, since a protected sheet may take the first half of a batch and refuse the rest. */
export async function checkUnprotected(context: Excel.RequestContext, regions: Region[]): Promise<void> {
  const ids = new Set(regions.map(({ sheetId }) => sheetId));
  const sheets = [...ids].map((id) => context.workbook.worksheets.getItem(id));
  for (const sheet of sheets) sheet.load(["name", "protection/protected"]);
  await context.sync();
  const locked = sheets.find((sheet) => sheet.protection.protected);
  if (!locked) return;
  throw new SheetError(
    `The sheet “${locked.name}” is protected. Choose Review > Unprotect Sheet, then press the button again.`,
  );
}
