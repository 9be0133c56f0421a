/** The "Open file" and "Download" buttons, and the lists that correct how a text file was read. */
import type { Binding } from "../xlsx/binding";
import { download } from "./download";
import { FileError } from "./files/limits";
import { ENCODINGS } from "./files/decode";
import { SEPARATORS } from "./files/delimited";
import type { TextOptions } from "./files/read-file";
import { readFile } from "./files/read-file";
import { loadContents } from "./load-contents";
import { element, notify } from "./page";
import type { Spreadsheet } from "./spreadsheet/spreadsheet";

const CHOICES: Record<keyof TextOptions, Record<string, string>> = {
  encoding: ENCODINGS,
  separator: SEPARATORS,
  decimalMark: { ".": "Point: 1,234.5", ",": "Comma: 1.234,5" },
};
const OPTIONS = Object.keys(CHOICES) as (keyof TextOptions)[];

export function offerFiles(
  spreadsheet: Spreadsheet,
  restartAddIn: () => void,
  binding: Binding | null,
): void {
  let current: { file: File; chosen: TextOptions; used?: TextOptions } | undefined;
  let edited = false;
  spreadsheet.onEdited(() => (edited = true));
  window.addEventListener("beforeunload", (event) => edited && event.preventDefault());

  async function open(file: File, chosen: TextOptions): Promise<void> {
    notify(`Opening ${file.name}…`);
    try {
      const opened = await readFile(file, chosen);
      if (edited && !confirm(`Open ${file.name}? Your changes to the sheets here will be lost.`))
        return notify("");
      const frozen = await loadContents(spreadsheet, opened);
      restartAddIn();
      current = { file, chosen, used: opened.text };
      edited = false;
      const warnings = [...opened.warnings, ...(frozen.length > 0 ? [frozenWarning(frozen)] : [])];
      notify([`Opened ${file.name}.`, ...warnings].join(" "), warnings.length > 0 ? "warning" : "info");
    } catch (error) {
      notify(`${file.name} was not opened. ${(error as Error).message}`, "warning");
      if (!(error instanceof FileError)) throw error;
    } finally {
      showOptions(current?.used);
    }
  }

  async function save(): Promise<void> {
    const name = `${current?.file.name.replace(/\.[^.]*$/, "") || "assign-playground"}.xlsx`;
    try {
      await download(spreadsheet, name, binding);
      edited = false;
    } catch (error) {
      notify(`${name} could not be written. ${(error as Error).message}`, "warning");
      throw error;
    }
  }

  element("download").addEventListener("click", () => void save());
  const picker = element<HTMLInputElement>("file");
  element("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    const [file] = picker.files!;
    // Otherwise choosing the same file again would be no change.
    picker.value = "";
    if (file) void open(file, {});
  });
  for (const option of OPTIONS) {
    const list = element<HTMLSelectElement>(option);
    list.append(...Object.entries(CHOICES[option]).map(([value, label]) => new Option(label, value)));
    list.addEventListener(
      "change",
      () => void open(current!.file, { ...current!.chosen, [option]: list.value }),
    );
  }
}

function showOptions(used: TextOptions | undefined): void {
  element("text-options").hidden = !used;
  for (const option of OPTIONS) element<HTMLSelectElement>(option).value = used?.[option] ?? "";
}

function frozenWarning([first, ...others]: string[]): string {
  const which = others.length > 0 ? `formulas in ${first} and ${others.length} more` : `formula in ${first}`;
  return `The playground gets another result for the ${which}, so it shows the saved values there instead.`;
}
