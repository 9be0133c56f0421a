import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Batch } from "./batch";
import { clientObject, OfficeError } from "./batch";
import { sheetEvents } from "./events";
import { profile, spreadsheet } from "./host";
import { namedItems } from "./names";
import { pageLayout } from "./page-layout";
import { checked, range } from "./range";
import { usedRange } from "./regions";

export function worksheets(batch: Batch): object {
  const lookUp = (key: string): FWorksheet | undefined =>
    spreadsheet.sheetNamed(key) ?? spreadsheet.workbook.getSheetBySheetId(key) ?? undefined;
  const demand = (key: string): FWorksheet => {
    const sheet = lookUp(key);
    if (!sheet) throw new OfficeError("ItemNotFound", `There is no sheet ${key}.`);
    return sheet;
  };
  return clientObject(batch, {
    type: "WorksheetCollection",
    find: () => spreadsheet.workbook,
    items: { list: (workbook) => workbook.getSheets(), wrap: (sheet) => worksheet(batch, () => sheet) },
    methods: (workbook) => ({
      ...sheetEvents(batch),
      getItem: (key: string) => worksheet(batch, () => demand(key)),
      getItemOrNullObject: (key: string) => worksheet(batch, () => lookUp(key)),
      getActiveWorksheet: () => worksheet(batch, () => workbook().getActiveSheet()),
      add: (name?: string) => worksheet(batch, () => addSheet(name), true),
    }),
  });
}

function addSheet(name: string | undefined): FWorksheet {
  if (name !== undefined && !/^(?!')(?!.*'$)[^:\\/?*[\]]{1,31}$/.test(name)) {
    throw new OfficeError("InvalidArgument", `${name} is not a valid name for a sheet.`);
  }
  if (name && spreadsheet.sheetNamed(name)) throw new OfficeError("ItemAlreadyExists", `${name} exists.`);
  return spreadsheet.addSheet(name);
}

function worksheet(batch: Batch, find: () => FWorksheet | undefined, adds = false): object {
  return clientObject(batch, {
    type: "Worksheet",
    find,
    adds,
    read: {
      id: (sheet) => sheet.getSheetId(),
      name: (sheet) => sheet.getSheetName(),
      visibility: (sheet) => (sheet.isSheetHidden() ? "Hidden" : "Visible"),
    },
    links: {
      names: (sheet) => namedItems(batch, () => sheet().getSheetId()),
      pageLayout: (sheet) => pageLayout(batch, sheet),
      protection: (find) =>
        clientObject(batch, {
          type: "WorksheetProtection",
          find,
          read: { protected: () => Boolean(profile.protected) },
        }),
    },
    methods: (sheet) => ({
      activate: () => batch.queue(() => sheet().activate()),
      getRangeByIndexes: (row: number, column: number, rows: number, columns: number) =>
        range(batch, () => checked({ sheet: sheet(), area: { row, column, rows, columns } })),
      getUsedRange: () => range(batch, () => usedRange(sheet())),
    }),
  });
}
