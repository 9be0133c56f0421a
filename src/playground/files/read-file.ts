import type { Contents } from "../../xlsx/contents";
import { FileError, MOST_BYTES } from "./limits";
import { decodeText, detectEncoding } from "./decode";
import type { Dialect } from "./delimited";
import { readDelimited } from "./delimited";
import { readXlsx } from "./xlsx";

export interface TextOptions extends Dialect {
  encoding?: string;
}

export interface OpenedFile extends Contents {
  /** How a text file was read. A workbook has none. */
  text?: TextOptions;
  warnings: string[];
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Goes by the content, since a file's extension is often wrong. Options that are not given are detected. */
export async function readFile(file: File, options: TextOptions = {}): Promise<OpenedFile> {
  if (file.size > MOST_BYTES) {
    throw new FileError(
      `It is larger than the playground's limit of ${MOST_BYTES / 1e6} MB. Try the table on its own.`,
    );
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const startsWith = (signature: number[]): boolean =>
    signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(COMPOUND_FILE)) {
    throw new FileError(
      "It has a password, or is in the old .xls format. Save a copy as .xlsx with no password.",
    );
  }
  const opened = startsWith(ZIP) ? { ...readXlsx(bytes), warnings: [] } : readText(file.name, bytes, options);
  if (
    opened.sheets.every(
      (sheet) => !sheet.formulas?.length && sheet.rows.flat().every((cell) => cell === null),
    )
  ) {
    throw new FileError("It is empty.");
  }
  return opened;
}

function readText(fileName: string, bytes: Uint8Array, options: TextOptions): OpenedFile {
  const { encoding, guessed } = options.encoding
    ? { encoding: options.encoding, guessed: false }
    : detectEncoding(bytes);
  const { rows, ambiguous, ...dialect } = readDelimited(decodeText(bytes, encoding), options);
  const warnings = [];
  if (guessed) warnings.push("The file does not say its encoding. If names look wrong, choose another.");
  if (ambiguous)
    warnings.push(`${ambiguous} can be read in two ways, so it stayed text. Choose the decimal mark.`);
  return { sheets: [{ name: sheetName(fileName), rows }], text: { encoding, ...dialect }, warnings };
}

/** Excel allows 31 characters, and not all of them. */
function sheetName(fileName: string): string {
  const stem = fileName.replace(/\.[^.]*$/, "").replace(/[:\\/?*[\]']/g, " ");
  return stem.slice(0, 31).trim() || "Sheet1";
}
