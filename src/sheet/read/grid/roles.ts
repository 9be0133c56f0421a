/** Decides, once, what each row and column of a grid is. The surest evidence goes first. */
import { indexes, lowerBound } from "../../../core/problem";
import { isWhen, spell } from "../calendar";
import { nameIn, type Reading } from "../reading";
import { isMargin, isMeasure, isTrait, limitIn } from "../vocabulary";
import { Axis } from "./axis";
import { separateBelow, separateBeside } from "./blocks";
import { familyOf } from "./family";
import type { Frame } from "./frame";
import { questionHeadcounts } from "./headcounts";
import { Headings } from "./headings";
import { takeHeadedLabels, takeRuleLabels, takeStrangers } from "./labels";
import { takeHeadedMargins, takeLooseMargins } from "./margins";
import { takeBeforeNames, takeNames, type NameColumns } from "./name-columns";
import { takeNamedSummaries, takeTotals, takeUnnamedSummary } from "./summaries";
import { takeNotes, takeText, takeUnused } from "./text-lines";
import { takeTransportMargins } from "./transport";

export interface Roles extends NameColumns {
  rows: Axis;
  columns: Axis;
  headings?: Headings;
}

export function findRoles(reading: Reading, frame: Frame): Roles {
  const { range } = reading;
  const firstRow = frame.jobNames ? frame.top + 1 : frame.top;
  const rows = new Axis(reading, "row", range.usedRows.slice(lowerBound(range.usedRows, firstRow)));
  const columns = new Axis(reading, "column", range.usedColumns(frame.top));
  [rows.across, columns.across] = [columns, rows];
  const headings = frame.jobNames
    ? new Headings(reading, frame.top, frame.left, frame.workerNames)
    : undefined;
  columns.placeOfHeading = headings?.placeOf.bind(headings);
  if (headings) reading.decide("row", frame.top, "names");

  obey(columns, headings);
  const { names, areHeadings } = takeNames(columns, frame);
  if (names.length === 1) rows.placeOfHeading = (row) => ({ row, column: names[0] });
  else if (names.length > 1) {
    if (!areHeadings) rows.nameParts = names;
    const order = areHeadings ? [...names].reverse() : names;
    rows.placeOfHeading = (row) => ({
      row,
      column: order.find((column) => !range.isBlank(row, column)) ?? order[0],
    });
  }
  takeRowsAbove(rows, frame);
  obey(rows);

  if (headings || names.length > 0) takeOthers(rows, columns, frame);
  else for (const axis of [columns, rows]) takeUnnamedSummary(axis);
  if (!rows.placeOfHeading) countEmpty(rows, firstRow);
  if (!columns.placeOfHeading) countEmpty(columns, frame.left);
  return { rows, columns, names, areHeadings, headings };
}

function takeOthers(rows: Axis, columns: Axis, { top }: Frame): void {
  const both = (step: (axis: Axis) => void): void => [columns, rows].forEach((axis) => step(axis));
  separateBeside(columns, rows.reading.range.filledColumns(top - 1).length > 1);
  separateBelow(rows);
  both(takeTotals);
  takeBeforeNames(columns);
  both(takeHeadedMargins);
  both(takeRuleLabels);
  both(takeText);
  const isWorded = hasWordsForCosts(columns);
  both((axis) => takeNamedSummaries(axis, isWorded));
  takeNotes(rows);
  both((axis) => takeHeadedLabels(axis, isWorded));
  takeTransportMargins(rows, columns);
  both((axis) => takeLooseMargins(axis, isWorded));
  both(takeUnnamedSummary);
  both((axis) => takeStrangers(axis, isWorded));
  questionHeadcounts(rows);
  takeUnused(columns);
}

/** A job also answers to its upper headings, and to its joined name. */
function obey(axis: Axis, headings?: Headings): void {
  const { reading, lines, kind } = axis;
  if (reading.steering.roles.length === 0) return;
  const uppers = headings?.uppers(lines) ?? [];
  for (const [order, line] of lines.entries()) {
    const heading = axis.heading(line);
    const above = uppers.flatMap(({ values }) => values[order] ?? []);
    const joined = above.map((name) => `${spell(name)} ${spell(nameIn(heading) ?? "")}`);
    const role = reading.obey(kind, line, heading, ...above, ...joined);
    if (role) axis.take(line, role);
  }
  axis.settle();
}

/** Limits and labels may stand above the headings. */
function takeRowsAbove(rows: Axis, { top }: Frame): void {
  const { reading } = rows;
  for (const row of reading.range.usedRows) {
    if (row >= top) break;
    const [heading, content] = [rows.heading(row), rows.content(row)];
    if (reading.obey("row", row, heading) || !content.isNumbers || content.numbers.every(isWhen)) continue;
    // "Max | 3" above a wide table is a note.
    const isWide = content.filled > 1 || content.size === 1;
    const isNamed = reading.isRuleLabel(heading);
    const limit = limitIn(heading);
    if (limit && (isWide || (isMargin(heading) && !rows.across.placeOfHeading)))
      reading.decide("row", row, limit.role, heading);
    else if (isNamed || (isWide && (isTrait(heading) || isMeasure(heading))))
      reading.decide("row", row, "label", heading);
  }
}

function hasWordsForCosts(columns: Axis): boolean {
  const lines = columns.studied.filter((line) => columns.content(line).filled > 0);
  const worded = lines.filter((line) => {
    const { answers, filled, numbers } = columns.content(line);
    return answers > 0 && filled >= 2 * numbers.length;
  });
  if (
    worded.length === 0 ||
    worded.length < lines.filter((line) => columns.content(line).isNumbers).length / 2
  )
    return false;
  const numeric = lines.filter((line) => columns.content(line).isNumbers);
  const isJobLike = (line: number): boolean => familyOf(columns.heading(line)) !== undefined;
  return (
    !numeric.some(isJobLike) &&
    (worded.length > numeric.length ||
      worded.some(isJobLike) ||
      (worded.length > 1 && worded.length === numeric.length))
  );
}

/** Without names, empty lines count, or clearing one would renumber those after it. */
function countEmpty(axis: Axis, first: number): void {
  const { lines, reading, kind } = axis;
  const end = (lines.at(-1) ?? -1) + 1;
  if (end - first === lines.length) return;
  axis.lines = indexes(first, end).filter((line) => (reading.roleOf(kind, line) ?? "costs") === "costs");
}
