/** Lines that are worked out from the others. */
import { gradeOf, NO } from "../answers";
import { keyIn } from "../cell";
import { sampleOf } from "../content";
import { isAverage, isKnown, isTotal, limitIn, mentions, statisticsIn, type Statistic } from "../vocabulary";
import type { Axis } from "./axis";
import { familyOf } from "./family";

type Figure = "sum" | "mean" | "count" | "least" | "most";

/** Evidence in bits: with the first a line is surely worked out, and with less than the second it may be chance. */
const [SURE, TELLING] = [11, 9];

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const WORK: Record<Figure, (values: number[]) => number> = {
  sum,
  mean: (values) => sum(values) / values.length,
  count: (values) => values.length,
  least: (values) => values.reduce((a, b) => Math.min(a, b), Infinity),
  most: (values) => values.reduce((a, b) => Math.max(a, b), -Infinity),
};
const FIGURES: Record<Statistic, Figure[]> = {
  sum: ["sum", "count"],
  mean: ["mean"],
  count: ["count", "sum"],
  extreme: ["least", "most"],
};

/** An allowed pair without a number counts 1. */
function valueAt(axis: Axis, line: number, other: number): number | undefined {
  const raw = axis.raw(line, other);
  if (typeof raw === "number") return raw;
  if (raw === null) return undefined;
  const cell = axis.at(line, other);
  return cell.kind === "number" ? cell.value : (gradeOf(cell) ?? NO) < NO ? 1 : undefined;
}

/** How unlikely it is, in bits, that the line equals this figure of the others by chance; −1 if it does not. */
export function evidence(axis: Axis, line: number, others: number[], figure: Figure): number {
  let bits = -1;
  for (const at of axis.across.sample) {
    const own = valueAt(axis, line, at);
    const values: number[] = [];
    for (const other of others) {
      const value = other === line ? undefined : valueAt(axis, other, at);
      if (value !== undefined) values.push(value);
    }
    if (values.length === 0 && !own) continue;
    // A mean may have been rounded.
    const slack =
      figure === "mean" && !Number.isInteger(own)
        ? Math.min(0.051, Math.abs(own ?? 0) / 50)
        : 1e-12 * Math.abs(own ?? 0);
    if (own === undefined || !(Math.abs(WORK[figure](values) - own) <= slack)) return -1;
    const spread = figure === "sum" ? Math.abs(own) : WORK.most(values) - WORK.least(values);
    const isTrivial = spread <= 4 * slack || values.filter(Boolean).length < 2;
    bits = Math.max(bits, 0) + (isTrivial ? 0 : Math.log2(1 + spread) + (Number.isInteger(own) ? 0 : 2));
  }
  return bits;
}

/** The lines whose headings suggest no figure or limit. */
export function plainLines(axis: Axis): number[] {
  const special = new Set(
    axis.studied.filter((line) => statisticsIn(axis.heading(line)).length > 0 || limitIn(axis.heading(line))),
  );
  return axis.lines.filter((line) => !special.has(line));
}

export function takeTotals(axis: Axis): void {
  for (const line of axis.open) {
    const heading = axis.heading(line);
    if (isTotal(heading) && mayBeNamedTotal(axis, line))
      axis.ask(line, "which may be a total, though it is no sum of the others", "label");
    if (
      (isTotal(heading) || isAverage(heading) || countsTheAvailable(axis, line)) &&
      !axis.reading.isRuleLabel(heading)
    )
      axis.take(line, "summary");
  }
  axis.settle();
}

/** "Total care" is a job, if its numbers are like the costs. */
function mayBeNamedTotal(axis: Axis, line: number): boolean {
  const { isNumbers, numbers } = axis.content(line);
  if (
    !isNumbers ||
    new Set(numbers).size < 2 ||
    !/^total \p{L}+$/u.test(keyIn(axis.heading(line))) ||
    isKnown(axis.heading(line))
  )
    return false;
  const others = axis.sample.filter((other) => !isTotal(axis.heading(other)));
  const highest = Math.max(...others.flatMap((other) => axis.content(other).numbers));
  const lines = axis.lines.filter((other) => !isTotal(axis.heading(other)));
  return (
    numbers.every((value) => value <= highest) &&
    FIGURES.count.every((figure) => evidence(axis, line, lines, figure) < 0)
  );
}

/** Under a poll, Available is how many said yes, and no limit. */
function countsTheAvailable(axis: Axis, line: number): boolean {
  if (
    !mentions(axis.heading(line), "supply") ||
    !mentions(axis.heading(line), "ticking") ||
    axis.across.lines.length < 2
  )
    return false;
  const others = plainLines(axis).filter((other) => !isTotal(axis.heading(other)));
  const isTicks = sampleOf(others).every((other) =>
    axis.content(other).numbers.every((value) => value === 0 || value === 1),
  );
  return isTicks && evidence(axis, line, others, "sum") > 0;
}

/** Whether the other axis ends with the same heading. */
function isEchoed(axis: Axis, line: number): boolean {
  const { across } = axis;
  return [across.last, ...across.with("summary")].some(
    (other) => keyIn(across.heading(other)) === keyIn(axis.heading(line)),
  );
}

/** Sum, Mean and Count are names too, so the numbers must agree with them. */
export function takeNamedSummaries(axis: Axis, isWorded: boolean): void {
  const named = axis.open.filter((line) => statisticsIn(axis.heading(line)).length > 0);
  if (named.length === 0) return;
  const plain = plainLines(axis);
  const highest = Math.max(
    ...axis.sample.filter((line) => !named.includes(line)).flatMap((line) => axis.content(line).numbers),
  );
  for (const [order, line] of named.entries()) {
    const [heading, content] = [axis.heading(line), axis.content(line)];
    const statistics = statisticsIn(heading);
    const run = plain.filter((other) => other < line && other > (named[order - 1] ?? -1));
    const isAtEnd = line > (plain.at(-1) ?? Infinity);
    // At the end, a line is believed on less, and a sum or a count even where it has little to add up.
    const least = (figure: Figure): number => {
      if (!isAtEnd) return figure === "sum" ? 4 : 12;
      return figure === "mean" ? 2 : statistics.some((one) => one === figure || one === "count") ? 0 : 4;
    };
    const agrees = (figure: Figure): boolean =>
      [plain, run].some((others) => evidence(axis, line, others, figure) >= least(figure));
    // The sum of something else, such as the plan that used to stand here.
    const isOtherSum =
      /^sum:?$/.test(keyIn(heading)) &&
      isAtEnd &&
      content.answers === 0 &&
      (isEchoed(axis, line) ||
        (highest > 1 && content.numbers.every((value) => value === 0)) ||
        (plain.length > 1 && Math.min(...content.numbers) > highest + 1));
    if (
      isOtherSum ||
      (content.isNumbers && (isWorded || statistics.flatMap((one) => FIGURES[one]).some(agrees)))
    )
      axis.take(line, "summary");
    else if (isAtEnd) axis.doubt(line, "ignored");
  }
  axis.settle();
}

/** A last line that is the sum or the mean of the others, under a heading that does not say so. */
export function takeUnnamedSummary(axis: Axis): void {
  const { lines, reading, last, across } = axis;
  const isBare = !axis.placeOfHeading;
  if (lines.length < 3 || !axis.isOpen(last) || reading.mode.headers === false) return;
  const heading = axis.heading(last);
  const family = familyOf(heading);
  const isPeer = family !== undefined && family === familyOf(axis.heading(lines[lines.length - 2]));
  const asSum = evidence(axis, last, lines, "sum");
  if (asSum <= 0 && isPeer) return;
  const [figure, bits] = asSum > 0 ? ["sum", asSum] : ["mean", evidence(axis, last, lines, "mean")];
  if (bits <= 0) return;
  // Row 3 of a times table is the sum of rows 1 and 2.
  const isOfMany = axis.sample.filter((line) => axis.content(line).numbers.some(Boolean)).length > 3;
  const isLong = across.lines.length > 2;
  // Means agree by chance more often than sums, and a range without names is all costs unless that is absurd.
  const weight =
    bits - (figure === "mean" ? 3 : 0) - (isBare ? 3 : 0) + (isOfMany && !isLong && !isBare ? 2 : 0);
  const soundsSo = figure === "sum" && (isEchoed(axis, last) || /^(?:tot|s[ou]m)/.test(keyIn(heading)));
  const isSure = heading.kind === "blank" || soundsSo || (weight >= SURE && isOfMany && isLong);
  const isTelling =
    weight >= TELLING && (isBare || figure === "mean" ? isOfMany && isLong : across.lines.length > 1);
  if (!isBare && !isPeer && isSure) axis.take(last, "summary");
  else if (!isPeer && isTelling)
    axis.ask(last, `and its ${axis.kind} may be a summary: it is the ${figure} of the others`, "label");
  else if (figure === "sum" && (isLong || (!isBare && !isPeer && bits > 5)))
    axis.doubt(last, "ignored", "is the sum of the others, but was read as costs");
  axis.settle();
}
