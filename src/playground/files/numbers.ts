import type { CellValue } from "../spreadsheet/types";

export type DecimalMark = "." | ",";

const SPELLINGS: Record<DecimalMark, RegExp> = {
  ".": /^[+-]?(?:(?:[1-9]\d{0,2}(?:[,' \u00a0\u202f]\d{3})+|[1-9]\d*|0)(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ",": /^[+-]?(?:(?:[1-9]\d{0,2}(?:[.' \u00a0\u202f]\d{3})+|[1-9]\d*|0)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
};

/** Undefined unless the text is a plain number. Codes such as 007, or of 16 digits, would not survive. */
export function readNumber(text: string, mark: DecimalMark): number | undefined {
  const trimmed = text.trim();
  if (!SPELLINGS[mark].test(trimmed) || /^\d{16,}$/.test(trimmed)) return undefined;
  const number = Number(trimmed.replace(/[^\de+-]/gi, (sign) => (sign === mark ? "." : "")));
  return Number.isFinite(number) ? number : undefined;
}

/** The marks that the fields prove: 12,5 and €1.200,50 a comma, and 1,234 nothing. */
export function provenMarks(rows: string[][]): DecimalMark[] {
  const proven = new Set<DecimalMark>();
  for (const row of rows) {
    for (const field of row) {
      if (!/[.,]/.test(field)) continue;
      const digits = field.replace(/[\p{Sc}%()]/gu, "");
      const [point, comma] = [readNumber(digits, "."), readNumber(digits, ",")];
      if ((point === undefined) !== (comma === undefined)) proven.add(point === undefined ? "," : ".");
    }
  }
  return [...proven];
}

/** Without a mark, only a number that can be read in just one way is converted. The rest stays text. */
export function readField(text: string, mark: DecimalMark | undefined): CellValue {
  const field = text.trim();
  if (field === "") return null;
  if (/^(true|false)$/i.test(field)) return field.toLowerCase() === "true";
  if (mark) return readNumber(field, mark) ?? field;
  return isAmbiguous(field) ? field : (readNumber(field, ".") ?? readNumber(field, ",") ?? field);
}

export function isAmbiguous(field: string): boolean {
  return /[.,]/.test(field) && readNumber(field, ".") !== undefined && readNumber(field, ",") !== undefined;
}
