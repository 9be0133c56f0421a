/** The one place that decides what a cell holds. */
import type { Name } from "../types";
import { quote } from "../wording";
import { parseTextNumber, type TextNumber } from "./text-number";

export type Cell =
  | { kind: "blank" }
  | ({ kind: "number"; name: Name } & TextNumber)
  /** "no" marks a pair that is not allowed. "typo" is text that is very nearly a number. */
  | { kind: "yes" | "no" | "word" | "typo"; name: string }
  /** An error, a picture or the like: neither a cost nor a name. */
  | { kind: "fault"; what: string };

export type Kind = Cell["kind"];

export const BLANK: Cell = { kind: "blank" };
const NO = /^(?:[\p{Pd}−]+|x|n\/a|n\.a\.|na|no|none|nt|m|inf|infinity|∞|false|[×✕✖✗✘❌☐]\uFE0F?)$/iu;
const YES = /^(?:yes|true|[✓✔✅☑√🗸]\uFE0F?)$/iu;
const TYPO = /^-?\d[\d.,]*(?:[oOlI?`][\doO.,]*|[.,]{2}\d*)$/;
/** ASCII with no space around it, which most text is. */
const PLAIN = /^[!-~](?:[ -~]*[!-~])?$/;
const INVISIBLE = /[\u200B\u200E\u200F\u2060\uFEFF]/g;

/** Text without the spaces around it, and without the invisible marks that pasting brings along. */
export function tidy(text: string): string {
  return PLAIN.test(text) ? text : text.replace(INVISIBLE, "").trim();
}

/** What a rich value stands for; anything else as it is. */
export function plainValue(raw: unknown): unknown {
  if (typeof raw !== "object" || raw === null) return raw;
  const { type, basicValue, text } = raw as Record<string, unknown>;
  if (type === "Empty") return null;
  if (type === "Entity" || type === "LinkedEntity") return typeof text === "string" ? text : raw;
  const isPlain = type === "Double" || type === "FormattedNumber" || type === "String" || type === "Boolean";
  return isPlain && basicValue !== undefined && typeof basicValue !== "object" ? basicValue : raw;
}

/** Excel may hand one number over with 17 digits by one route, and 15 by another. */
export function sameNumber(a: number, b: number): boolean {
  return Math.abs(a - b) <= Math.abs(a) * 1e-14;
}

export function readCell(raw: unknown): Cell {
  const value = plainValue(raw);
  if (value === null || value === undefined) return BLANK;
  if (typeof value === "boolean")
    return value ? { kind: "yes", name: "TRUE" } : { kind: "no", name: "FALSE" };
  if (typeof value === "string") return readText(value);
  if (typeof value === "number" && Number.isFinite(value)) return { kind: "number", name: value, value };
  const { type, basicValue, code } = Object(value) as Record<string, unknown>;
  const error = [basicValue, code].find((text) => typeof text === "string" && /^#.{1,20}$/.test(text));
  const what =
    type === "Error" ? `the error ${error ?? "value"}` : "something that is neither text nor a number";
  return { kind: "fault", what };
}

function readText(name: string): Cell {
  const text = tidy(name);
  if (text === "") return BLANK;
  if (NO.test(text)) return { kind: "no", name };
  if (YES.test(text)) return { kind: "yes", name };
  const number = parseTextNumber(text);
  if (number) return { kind: "number", name, ...number };
  return { kind: text.length < 20 && TYPO.test(text) ? "typo" : "word", name };
}

/** The cell's text, or "" if it holds none. */
export function textOf(cell: Cell): string {
  return "name" in cell && typeof cell.name === "string" ? tidy(cell.name) : "";
}

/** Completes "B3 holds ...". */
export function describe(cell: Cell): string {
  if (cell.kind === "blank") return "nothing";
  if (cell.kind === "fault") return cell.what;
  return typeof cell.name === "string" ? quote(cell.name) : String(cell.name);
}

/** Equal for names that differ only in case, surrounding spaces or Unicode form. */
export function keyOf(name: Name): string {
  if (typeof name === "number") return String(name);
  if (PLAIN.test(name)) return name.toLowerCase();
  return tidy(name).normalize("NFKC").toUpperCase().toLowerCase().normalize("NFKC");
}

/** The key of whatever the cell holds; "" for a blank or an error. */
export function keyIn(cell: Cell): string {
  return "name" in cell ? keyOf(cell.name) : "";
}

/** `Clay`, for a form's heading `Rank [Clay]`. */
export function inBrackets(name: Name): string | undefined {
  return typeof name === "string" && name.includes("[") ? /\[([^[\]]+)\]\s*$/.exec(name)?.[1] : undefined;
}
