/** The quick way through a large grid's marks and numbers kept as text, where each means the same in any table. */
import { NOT_ALLOWED } from "../../core/problem";
import { count } from "../wording";
import { readCell, type Cell } from "./cell";
import type { DecimalMark } from "./text-number";

/** Enough for the markers and the commonest spellings of a large table. */
export const MOST_REMEMBERED = 50_000;
/** Fewer characters than this hold no more digits than a double does. */
const LONGEST_NUMBER = 16;
const [SPACE, DOLLAR, COMMA, MINUS, POINT, ZERO, POUND, EURO] = [..." $,-.0£€"].map((one) =>
  one.charCodeAt(0),
);

const isMoney = (code: number): boolean => code === DOLLAR || code === EURO || code === POUND;

/** Clauses on the cells that were not plain numbers. */
export function textNotes({ text, times, markers }: TextCells["counts"], marks: Set<DecimalMark>): string[] {
  const hasCommas = marks.has(",") && marks.size === 1;
  return [
    text > 0 && `${count(text, "number")} read from text${hasCommas ? ", with a decimal comma" : ""}`,
    times > 0 && `${count(times, "time")} read from text as seconds (1:30 is 90)`,
    markers > 0 && `${count(markers, "cell")} marked as not allowed`,
  ].filter((note) => note !== false);
}

export class TextCells {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new TextCells();

  readonly counts = { text: 0, times: 0, markers: 0 };
  /** The decimal marks that have been seen. */
  private readonly shows = { ".": false, ",": false };
  private readonly remembered = new Map<unknown, Cell>();
  private lastMarker = "x";

  get notes(): string[] {
    return textNotes(this.counts, new Set(([".", ","] as const).filter((mark) => this.shows[mark])));
  }

  /** Stores a row's costs from `job` on. False if a cell is no cost, or its meaning depends on others. */
  copy(cells: readonly unknown[], columns: Int32Array, job: number, costs: Float64Array): boolean {
    for (; job < columns.length; job++) {
      const cell = cells[columns[job]];
      let cost = NOT_ALLOWED;
      if (typeof cell === "number") {
        // NaN unless it is finite.
        cost = cell + (cell - cell);
      } else if (typeof cell !== "string") {
        if (cell !== null) cost = this.costOf(cell);
      } else if (cell.length === this.lastMarker.length && cell === this.lastMarker) {
        this.counts.markers++;
      } else if (cell.length > 0) {
        cost = this.plainNumber(cell);
        if (cost !== cost) cost = this.costOf(cell);
      }
      if (cost !== cost) return false;
      costs[job] = cost;
    }
    return true;
  }

  /** The likes of 12, -3.5, $12.50 and 12,50 €, as `parseTextNumber` reads them; else NaN. */
  private plainNumber(text: string): number {
    let start = 0;
    let end = text.length;
    if (end >= LONGEST_NUMBER) return NaN;
    const isNegative = text.charCodeAt(0) === MINUS;
    if (isNegative) start++;
    if (start < end && isMoney(text.charCodeAt(start))) start++;
    else if (end > 1 && isMoney(text.charCodeAt(end - 1))) end -= text.charCodeAt(end - 2) === SPACE ? 2 : 1;

    let digits = 0;
    let markAt = end;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
      else if (markAt === end && (code === POINT || code === COMMA)) markAt = at;
      else return NaN;
    }
    const places = end - markAt - 1;
    // Three places could be a thousand.
    if (markAt <= start || places === 0 || places > 2) return NaN;
    if (places > 0) {
      if (text.charCodeAt(markAt) === POINT) this.shows["."] = true;
      else this.shows[","] = true;
      digits /= places === 1 ? 10 : 100;
    }
    this.counts.text++;
    return isNegative ? 0 - digits : digits;
  }

  private costOf(raw: unknown): number {
    const { counts, remembered } = this;
    const cell = remembered.get(raw) ?? readCell(raw);
    if (typeof raw !== "object" && remembered.size < MOST_REMEMBERED) remembered.set(raw, cell);
    if (cell.kind === "blank") return NOT_ALLOWED;
    if (cell.kind === "no") {
      if (typeof raw === "string") this.lastMarker = raw;
      counts.markers++;
      return NOT_ALLOWED;
    }
    if (cell.kind !== "number" || cell.withComma !== undefined) return NaN;
    if (typeof cell.name === "string") counts[cell.isTime ? "times" : "text"]++;
    if (cell.mark) this.shows[cell.mark] = true;
    return cell.value;
  }
}
