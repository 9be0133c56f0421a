/** Hands the workbook to the browser as an .xlsx file. */
import { listOf } from "../sheet/wording";
import type { Binding } from "../xlsx/binding";
import type { Contents } from "../xlsx/contents";
import { asStored } from "../xlsx/formulas";
import { writeXlsx } from "../xlsx/write";
import { currentContents } from "./current-contents";
import { cellCount, MOST_BYTES, MOST_CELLS } from "./files/limits";
import { notify } from "./page";
import { fullAddress } from "./spreadsheet/cells";
import type { Spreadsheet } from "./spreadsheet/spreadsheet";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** The browser may ask where to save before it reads the file. */
const KEEP_MS = 600_000;

export async function download(
  spreadsheet: Spreadsheet,
  name: string,
  binding: Binding | null,
): Promise<void> {
  await spreadsheet.workbook.endEditingAsync(true);
  // Not `settled`: a long search must not keep anyone from saving.
  await spreadsheet.calculated();
  const contents = currentContents(spreadsheet);
  const file = new Blob([writeXlsx(contents, binding) as Uint8Array<ArrayBuffer>], { type: XLSX });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);

  const losses = lossesIn(spreadsheet, contents);
  if (file.size > MOST_BYTES || cellCount(contents) > MOST_CELLS)
    losses.push("It is too large for the playground to open again.");
  const advice = "In Excel, its ASSIGN formulas need the add-in.";
  notify([`Downloaded ${name}.`, ...losses, advice].join(" "), losses.length > 0 ? "warning" : "info");
}

function lossesIn(spreadsheet: Spreadsheet, { sheets }: Contents): string[] {
  const broken = sheets.flatMap(({ name, formulas = [] }) =>
    formulas.filter(({ text }) => asStored(text) === undefined).map(({ area }) => fullAddress(name, area)),
  );
  const withOtherRules = spreadsheet.workbook
    .getSheets()
    .filter(
      (sheet, index) => sheet.getConditionalFormattingRules().length > sheets[index].formatRules!.length,
    )
    .map((sheet) => sheet.getSheetName());
  return [
    spreadsheet.calls.busy && "A formula was still working, so it is saved without its result.",
    broken.length > 0 && `What stands in ${listOf(broken)} is no formula to Excel, and is saved as text.`,
    withOtherRules.length > 0 &&
      `On ${listOf(withOtherRules)}, conditional formats that do not go by a formula are left out.`,
  ].filter((loss) => loss !== false);
}
