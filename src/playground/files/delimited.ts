/** CSV and its kin, which is also what a spreadsheet puts on the clipboard. */
import Papa from "papaparse";
import { widthOf } from "../../sheet/collections";
import type { CellValue } from "../spreadsheet/types";
import { checkCellCount, FileError } from "./limits";
import type { DecimalMark } from "./numbers";
import { isAmbiguous, provenMarks, readField, readNumber } from "./numbers";

/** A comma comes last, because it also turns up in files that use one of the others. */
export const SEPARATORS: Record<string, string> = { "\t": "Tab", ";": "Semicolon", "|": "Bar", ",": "Comma" };

const SAMPLE_ROWS = 200;

export interface Dialect {
  separator?: string;
  decimalMark?: DecimalMark;
}

export interface Delimited extends Dialect {
  rows: CellValue[][];
  /** The first field, such as 1,234, that stayed text because nothing shows what its mark means. */
  ambiguous?: string;
}

export function readDelimited(source: string, given: Dialect = {}): Delimited {
  const lines = source.replace(/\r\n?/g, "\n");
  // Excel's own way to name the separator.
  const [declaration = "", declared] = /^"?sep=(.)"?\n/i.exec(lines) ?? [];
  const text = lines.slice(declaration.length).replace(/\n$/, "");
  const separator = given.separator ?? declared ?? likelySeparator(text);

  const { data: fields, errors } = split(text, separator);
  if (errors.length > 0) {
    const row = (errors[0].row ?? 0) + 1;
    throw new FileError(
      `Row ${row} has a quotation mark that is not closed where its cell ends. Remove or close it.`,
    );
  }
  checkCellCount(fields.length * widthOf(fields));

  const proven = provenMarks(fields);
  const usual = proven.length === 0 && separator === "," ? "." : undefined;
  const decimalMark = given.decimalMark ?? (proven.length === 1 ? proven[0] : usual);
  const rows = fields.map((row) => row.map((field) => readField(field, decimalMark)));
  return {
    rows,
    separator,
    decimalMark,
    ambiguous: decimalMark ? undefined : fields.flat().find(isAmbiguous),
  };
}

function split(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  // Papa Parse takes `1, "Lee, Ana"` for three cells, which would shift the rest of the row.
  const tight = text.replace(/([,;|\t]) +(?="[^"])/g, (all, before) => (before === delimiter ? before : all));
  return Papa.parse<string[]>(tight, { delimiter, newline: "\n", preview });
}

/** Papa Parse's own guess counts fields, and so splits `Ana;1,5;2,5` at the commas. */
function likelySeparator(text: string): string {
  const isNumber = (field: string): boolean =>
    (readNumber(field, ".") ?? readNumber(field, ",")) !== undefined;
  const score = (separator: string): number => {
    const { data } = split(text, separator, SAMPLE_ROWS);
    const divided = data.filter((row) => row.length > 1);
    const rowsOfWidth = new Map<number, number>();
    for (const { length } of divided) rowsOfWidth.set(length, (rowsOfWidth.get(length) ?? 0) + 1);
    return Math.max(0, ...rowsOfWidth.values()) + divided.flat().filter(isNumber).length;
  };
  const separators = Object.keys(SEPARATORS);
  const scores = separators.map(score);
  return separators[scores.indexOf(Math.max(...scores))];
}
