import type { Batch } from "./batch";
import { clientObject } from "./batch";
import { profile, spreadsheet } from "./host";
import { strict } from "./strict";

/** The names of the workbook, or those that belong to one sheet. */
export function namedItems(batch: Batch, sheetId?: () => string): object {
  const getItemOrNullObject = (name: string): object =>
    clientObject(batch, {
      type: "NamedItem",
      find: () =>
        spreadsheet.workbook.getDefinedNames().find((item) => {
          const inScope = sheetId ? item.getLocalSheetId() === sheetId() : item.isWorkbookScope();
          return inScope && item.getName().toLowerCase() === name.toLowerCase();
        }),
      read: {
        formula: (item) => spelled(item.getFormulaOrRefString().replace(/^=?/, "=")),
      },
    });
  return strict("Excel.NamedItemCollection", { getItemOrNullObject });
}

/** German has a decimal comma, and a point between an array's columns. */
function spelled(formula: string): string {
  if (!profile.localNames || !/^=[{\d]/.test(formula)) return formula;
  return formula.replace(/"[^"]*"|[.,]/g, (part) => ({ ".": ",", ",": "." })[part] ?? part);
}
