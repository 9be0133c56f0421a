import { ISheetClipboardService, PREDEFINED_HOOK_NAME_PASTE } from "@univerjs/preset-sheets-core";
import { widthOf } from "../sheet/collections";
import { FileError } from "./files/limits";
import { readDelimited } from "./files/delimited";
import { notify } from "./page";
import type { Spreadsheet } from "./spreadsheet/spreadsheet";

const { SPECIAL_PASTE_FORMAT, SPECIAL_PASTE_COL_WIDTH } = PREDEFINED_HOOK_NAME_PASTE;
const LOOKS_ONLY: string[] = [SPECIAL_PASTE_FORMAT, SPECIAL_PASTE_COL_WIDTH];

/**
 * Reads cells pasted from another program as a file's are read. Univer would parse each one alone and
 * in US English, so that 1,234 in a column of 12,5 and 7,25 would become a thousand times too large.
 */
export function readPastedText(spreadsheet: Spreadsheet): void {
  const clipboard = spreadsheet.injector.get(ISheetClipboardService);
  const [byKeyboard, byMenu] = [clipboard.legacyPaste.bind(clipboard), clipboard.paste.bind(clipboard)];

  clipboard.legacyPaste = async (html, text, ...rest) => paste(html, text) || byKeyboard(html, text, ...rest);
  clipboard.paste = async (item, kind, ...rest) => {
    if (kind && LOOKS_ONLY.includes(kind)) return byMenu(item, kind, ...rest);
    const read = async (type: string): Promise<string> =>
      item.types.includes(type) ? (await item.getType(type)).text() : "";
    return paste(await read("text/html"), await read("text/plain")) || byMenu(item, kind, ...rest);
  };

  /** False leaves it to Univer: cells copied in the playground, and a single formula. */
  function paste(html = "", text = ""): boolean {
    if (text === "" || html.includes("data-copy-id=") || /^=[^\t\r\n]*\s*$/.test(text)) return false;
    try {
      const { rows, ambiguous } = readDelimited(text, { separator: "\t" });
      const columns = Math.max(1, widthOf(rows));
      const { sheet, area } = spreadsheet.selection();
      const target = { sheet, area: { ...area, rows: Math.max(1, rows.length), columns } };
      const cells = Array.from({ length: target.area.rows }, (_, r) =>
        Array.from({ length: columns }, (_, c) => rows[r]?.[c] ?? null),
      );
      spreadsheet.write(target, cells);
      spreadsheet.select(target);
      if (ambiguous)
        notify(
          `${ambiguous} can be read in two ways, so it stayed text. Open the workbook itself for its exact numbers.`,
          "warning",
        );
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      notify(`The table was not pasted. ${error.message}`, "warning");
    }
    return true;
  }
}
