/** What stands below or beside the table: a key, notes, or a second table. */
import { standsForCost } from "../answers";
import { keyIn, textOf } from "../cell";
import { sampleOf } from "../content";
import { LONGEST_KEY } from "../key";
import {
  isAverage,
  isCornerLabel,
  isKeyHeading,
  isMargin,
  isTitle,
  isTotal,
  mayHeadJobs,
} from "../vocabulary";
import type { Axis } from "./axis";

const MOST_GAPS = 200;

const MOST_COMPARED = 32;

/** Only 0 and 1, as in the cells that Solver changes. */
function isPlan(axis: Axis, lines: number[]): boolean {
  return lines.every((line) => axis.content(line).numbers.every((value) => value === 0 || value === 1));
}

function skipFrom(axis: Axis, start: number): void {
  for (const line of axis.lines.slice(start)) axis.take(line, "note");
  axis.settle();
}

function secondTable(axis: Axis, start: number): Error {
  const { reading, across, kind } = axis;
  const line = axis.lines[start];
  const filled = [...across.with("names"), ...across.lines].find(
    (other) => axis.at(line, other).kind !== "blank",
  );
  const hasLimits =
    [axis, across].some((one) => one.studied.some((each) => isMargin(one.heading(each)))) ||
    axis.content(line).words.some(isMargin);
  const extent = isPlan(
    axis,
    axis.sample.filter((one) => one < line),
  )
    ? ""
    : `, up to ${reading.range.lineName(kind, axis.lines[start - 1])}`;
  return reading.range.fault(
    axis.place(line, filled ?? across.lines[0]),
    `where a second table seems to start. Select only the costs${extent}` +
      (hasLimits
        ? ", and give limits from outside them as workerMax and jobMax."
        : ". If it is one table, close the gap and keep one set of headings."),
  );
}

export function separateBelow(rows: Axis): void {
  const { lines, reading } = rows;
  const studied = new Set(rows.studied);
  for (let start = 1, gaps = 0; start < lines.length && gaps < MOST_GAPS; start++) {
    const row = lines[start];
    const hasGap = row - lines[start - 1] > 1 && reading.range.isEmptyRow(row - 1);
    if ((!hasGap && !studied.has(row)) || !rows.isOpen(row)) continue;
    if (hasGap) gaps++;
    if (lines.length - start <= LONGEST_KEY && isKey(rows, start, hasGap)) return skipFrom(rows, start);
    const isApart = hasGap || repeatsHeadings(rows, row);
    const table =
      isApart || (rows.placeOfHeading && keyIn(rows.heading(row)) === keyIn(rows.heading(lines[0])))
        ? tableAt(rows, start)
        : undefined;
    if (table === "plan") return skipFrom(rows, start);
    if (table && isApart) throw secondTable(rows, start);
  }
}

function repeatsHeadings(rows: Axis, row: number): boolean {
  const { across } = rows;
  const isLabelled =
    rows.placeOfHeading !== undefined &&
    (rows.heading(row).kind === "blank" || isCornerLabel(rows.heading(row)));
  if (!across.placeOfHeading || !(isLabelled || rows.content(row).isText)) return false;
  const jobs = across.sample.filter((column) => across.heading(column).kind !== "blank");
  return (
    2 * jobs.filter((column) => keyIn(rows.at(row, column)) === keyIn(across.heading(column))).length >
    jobs.length
  );
}

/** The table that starts here, if one does: under headings of its own, or with the same workers again. */
function tableAt(rows: Axis, start: number): "plan" | "other" | undefined {
  const { lines } = rows;
  const isHeadings = (line: number): boolean => {
    const [heading, { isText, filled, words }] = [rows.heading(line), rows.content(line)];
    const isLabelled = heading.kind === "blank" || isCornerLabel(heading) || mayHeadJobs(heading);
    return repeatsHeadings(rows, line) || (isText && ((filled > 1 && isLabelled) || words.some(isMargin)));
  };
  const isFirstAgain = keyIn(rows.heading(lines[start])) === keyIn(rows.heading(lines[0]));
  const title = Number(rows.content(lines[start]).costs === 0 && !isHeadings(lines[start]) && !isFirstAgain);
  const headings = lines.slice(start, start + title + 1).findIndex(isHeadings);
  const from = start + (headings < 0 ? title : headings + 1);
  const first = lines
    .slice(0, Math.min(start, MOST_COMPARED))
    .filter(
      (line) =>
        ![isTotal, isAverage, isMargin].some((test) => test(rows.heading(line))) &&
        rows.heading(line).kind !== "blank",
    );
  const names = new Set(first.map((line) => keyIn(rows.heading(line))));
  const again = lines.slice(from, from + first.length).filter((line) => names.has(keyIn(rows.heading(line))));
  const isAgain =
    again.length > Number(headings < 0) && again.length >= 0.6 * first.length && names.size === first.length;
  if (!isAgain)
    return headings >= 0 && lines.slice(from, from + 3).some((line) => rows.content(line).costs > 0)
      ? "other"
      : undefined;
  // Some planners give a worker two jobs by copying the rows.
  const isCopy = (line: number, order: number): boolean =>
    String(rows.content(line).keys) === String(rows.content(first[order]).keys);
  if (headings < 0 && again.every(isCopy)) return undefined;
  const hasLimits =
    rows.reading.mode.repeat || sampleOf(lines, from).some((line) => isMargin(rows.heading(line)));
  return isPlan(rows, again) && !isPlan(rows, first) && !hasLimits ? "plan" : "other";
}

/** Whether the rows from here on say what the costs mean. */
function isKey(rows: Axis, start: number, hasGap: boolean): boolean {
  const { lines, across, reading } = rows;
  const isTitled = isKeyHeading(rows.heading(lines[start])) && rows.content(lines[start]).costs === 0;
  if (!isTitled && !hasGap) return false;
  const rest = lines.slice(start);
  if (rest.some((line) => rows.content(line).numbers.length > 1 || isMargin(rows.heading(line))))
    return false;
  if (isTitled)
    return (
      hasGap ||
      (rest.length > 2 &&
        rows.content(lines[start]).filled === 0 &&
        sampleOf(lines.slice(0, start)).every((line) => rows.content(line).costs > 1))
    );
  if (rest.length < 2) return false;
  const explains = (line: number): boolean => {
    const name = rows.heading(line);
    const isValue =
      name.kind === "number" &&
      rows.heading(lines[0]).kind === "word" &&
      rows.content(line).numbers.length === 0;
    return isValue || standsForCost(name) || textOf(name).includes("=");
  };
  if (rest.every(explains)) return true;

  // Under a full table, rows with one number each in the same column.
  const column = across.lines.find((one) => rows.at(rest[0], one).kind === "number");
  const hasOne = (line: number): boolean =>
    rows.content(line).filled === 1 && rows.at(line, column ?? 0).kind === "number";
  const width = rows.content(lines[0]).numbers.length;
  const isFull =
    width > 1 &&
    start > 1 &&
    lines[start - 1] - lines[0] === start - 1 &&
    sampleOf(lines.slice(0, start)).every((line) => rows.content(line).numbers.length === width);
  if (!rows.placeOfHeading || column !== across.lines[0] || !isFull || !rest.every(hasOne)) return false;
  throw reading.range.fault(
    rows.placeOfHeading(rest[0]),
    `where a key to the table seems to start. Select only the costs, up to ${reading.range.rowName(lines[start - 1])}. If these are workers, close the gap.`,
  );
}

/** After an empty column: the same names again, a key, or whatever has no heading. */
export function separateBeside(columns: Axis, hasUpperHeadings: boolean): void {
  const { lines, reading, across } = columns;
  for (let start = 1; columns.placeOfHeading && start < lines.length; start++) {
    const column = lines[start];
    if (column - lines[start - 1] === 1 || !columns.isOpen(column - 1) || !columns.isOpen(column)) continue;
    const [heading, content] = [columns.heading(column), columns.content(column)];
    const before = sampleOf(lines.slice(0, start)).filter((line) => columns.content(line).costs > 0);
    if (before.length === 0) continue;
    const rest = sampleOf(lines, start + 1);
    const isUnheaded = rest.every((line) => columns.heading(line).kind === "blank");
    const hasText = [column, ...rest].some((line) => columns.content(line).words.length > 0);
    const isKeyed = isKeyHeading(heading) && !/^notes?$/i.test(textOf(heading)) && rest.length <= 1;
    if (hasText && (isKeyed || (isUnheaded && (heading.kind === "blank" || isTitle(heading)))))
      return skipFrom(columns, start);
    const isRepeated =
      before.length > 1 &&
      String([column, ...rest].slice(0, before.length).map((line) => keyIn(columns.heading(line)))) ===
        String(before.map((line) => keyIn(columns.heading(line))));
    if (isRepeated && !hasUpperHeadings && isPlan(columns, [column, ...rest]) && !isPlan(columns, before))
      return skipFrom(columns, start);
    if (!content.isText || !rest.some((line) => columns.content(line).costs > 0)) continue;

    const names = columns.with("names").flatMap((line) => reading.content("column", line, across.lines).keys);
    const isAgain =
      2 * content.keys.filter((key) => key !== "" && names.includes(key)).length > content.filled;
    if (
      isAgain &&
      isPlan(columns, rest) &&
      !isPlan(columns, before) &&
      !rest.some((line) => isMargin(columns.heading(line)))
    )
      return skipFrom(columns, start);
    const namesJobs = content.keys.some((key) => before.some((line) => keyIn(columns.heading(line)) === key));
    if (isAgain || heading.kind === "blank" || (namesJobs && rest.length <= 2))
      throw secondTable(columns, start);
  }
}
