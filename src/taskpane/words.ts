/** Numbers and words as the pane shows them. */
import type { Members, Report } from "../engine/api";
import { isMaximising } from "../sheet/read/mode";
import type { Side } from "../sheet/types";
import { capitalised, shorten } from "../sheet/wording";
import { inFormat } from "./cost-format";
import type { SheetReport } from "./model/types";

const full = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 15 });
const rounded = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 7 });
const twoPlaces = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

/** Decimals in full; a number such as 1/3 to 7 digits or more. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size >= 1e15 || size < 1e-9) return withMinus(Number(value.toPrecision(7)).toExponential());
  const endless = !Number.isInteger(value) && Number(value.toPrecision(13)) !== Number(value.toPrecision(15));
  return withMinus((!endless ? full : size < 1e5 ? rounded : twoPlaces).format(value));
}

/** For a place too small for `formatNumber`. */
export function formatBriefly(value: number): string {
  const size = Math.abs(value);
  return withMinus(
    size >= 1e15 || (size > 0 && size < 1e-3) ? value.toExponential(0) : compact.format(value || 0),
  );
}

function withMinus(text: string): string {
  return text.replace(/^-/, "−");
}

/** What the numbers in the table are called. */
export function costWord(report: Report): string {
  if (isMaximising(report.objective)) return "score";
  return report.layout === "choices" ? "rank" : "cost";
}

/** A cost, or anything in its unit, as the table's cells show theirs. */
export function formatCost({ formats }: Partial<SheetReport>, value: number): string {
  return (formats?.cost && inFormat(formats.cost, value)) || formatNumber(value);
}

/** A price as the change that it makes to the total: "+2", or "−2" for a score. */
export function formatPrice(report: Report, price: number): string {
  const rises = price > 0 !== isMaximising(report.objective);
  return price === 0 ? "±0" : `${rises ? "+" : "−"}${formatCost(report, Math.abs(price))}`;
}

/** Text that starts with "worker 3" gets its capital; a planner's own names keep their case. */
export function opened(text: string): string {
  return /^(worker|job) \d/.test(text) ? capitalised(text) : text;
}

/** For a table row, which has room for more of a name than a sentence has. */
export function fullLabel({ names, labels }: Members, index: number): string {
  const name = names[index];
  return typeof name === "string" ? shorten(name, 120) : labels[index];
}

/** Labels for under a heading that already says which side they are: "3" for "worker 3". */
export function shortLabels({ names, labels }: Members, side: Side): string[] {
  return labels.map((label, index) => (label === `${side} ${names[index]}` ? String(names[index]) : label));
}

export function messageOf(error: unknown): string {
  return (error as Partial<Error> | undefined)?.message ?? String(error);
}
