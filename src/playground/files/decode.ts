import { analyse } from "chardet";
import { FileError } from "./limits";

/** The encodings on offer, by the names that TextDecoder gives them. */
export const ENCODINGS: Record<string, string> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16, big-endian",
  "windows-1252": "Western European",
  macintosh: "Western European (Mac)",
  "windows-1250": "Central European",
  "iso-8859-2": "Central European (ISO)",
  "windows-1251": "Cyrillic",
  "koi8-r": "Cyrillic (KOI8)",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-1258": "Vietnamese",
  "windows-874": "Thai",
  shift_jis: "Japanese",
  "euc-jp": "Japanese (EUC)",
  gb18030: "Chinese, simplified",
  big5: "Chinese, traditional",
  "euc-kr": "Korean",
};

const SAMPLE_BYTES = 100_000;
const COMMONEST = "windows-1252";

/** A byte-order mark or valid UTF-8 settles it. Otherwise the encoding is a guess from the letters. */
export function detectEncoding(bytes: Uint8Array): { encoding: string; guessed: boolean } {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const encoding = utf16(sample) ?? (decodes(bytes, "utf-8") ? "utf-8" : undefined);
  if (encoding) return { encoding, guessed: false };
  if (isDamagedUtf8(bytes)) return { encoding: "utf-8", guessed: true };
  const likely = analyse(sample).map(({ name }) => standardName(name));
  const fits = (name: string): boolean =>
    name in ENCODINGS && !name.startsWith("utf") && decodes(bytes, name);
  return { encoding: likely.find(fits) ?? COMMONEST, guessed: true };
}

export function decodeText(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0") || /^\s*(%PDF|<\?xml|<!doctype|<html)/i.test(text)) {
    throw new FileError(
      "It is neither a workbook nor a table in plain text. Save it as .xlsx or as CSV UTF-8.",
    );
  }
  return text;
}

function utf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, digits and separators give it away: every other byte of theirs is 0.
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Text in another encoding is seldom valid UTF-8 by chance, so one stray byte need not garble every name. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const letters = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
  const intact = letters.replaceAll("\ufffd", "").length;
  return intact > 2 * (letters.length - intact);
}

function standardName(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return label;
  }
}

function decodes(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
