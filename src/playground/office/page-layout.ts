import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { parseAddress, SHEET_COLUMNS } from "../../sheet/address";
import type { Batch } from "./batch";
import { clientObject, OfficeError } from "./batch";

/** Univer has no page set-up, so it waits in the sheet's metadata for the workbook to be downloaded. */
function setUp(sheet: FWorksheet, settings: object): void {
  const metadata = sheet.getCustomMetadata();
  sheet.setCustomMetadata({ ...metadata, print: { ...metadata?.print, ...settings } });
}

export function pageLayout(batch: Batch, find: () => FWorksheet): object {
  return clientObject(batch, {
    type: "PageLayout",
    find,
    write: {
      orientation: (sheet, orientation: string) => setUp(sheet, { landscape: orientation === "Landscape" }),
      zoom: (sheet, zoom: { horizontalFitToPages?: number }) =>
        setUp(sheet, { onePageWide: zoom.horizontalFitToPages === 1 }),
    },
    methods: (sheet) => ({
      setPrintTitleRows: (address: string) =>
        batch.change(() => {
          const area = parseAddress(address);
          if (area?.columns !== SHEET_COLUMNS)
            throw new OfficeError("InvalidArgument", "Title rows must be whole rows.");
          setUp(sheet(), { titleRows: area.row + area.rows });
        }),
    }),
  });
}
