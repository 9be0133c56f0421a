/** Puts labels and limits out of sight, so that the heading row can be found as in a table that has none. */
import { lowerBound } from "../../../core/problem";
import { allBut } from "../../collections";
import { standsForCost } from "../answers";
import { areDates } from "../calendar";
import { BLANK, type Cell } from "../cell";
import { MOST_TITLE_ROWS, sampleOf, type Column } from "../content";
import { findNames, nameScore, SURELY_NAMES } from "../names";
import type { Range } from "../range";
import { nameIn, type Reading } from "../reading";
import {
  isCornerLabel,
  isIdHeading,
  isMargin,
  isMeasure,
  isStampHeading,
  isTrait,
  limitIn,
  mentions,
} from "../vocabulary";

export interface Outline {
  range: Range;
  /** Tells the words that the table has for costs. */
  isGrade(cell: Cell): boolean;
  /** Whether a column that is out of sight has a label such as Name in this row. */
  isLabelledAside(row: number): boolean;
  /** False if no cell at all is a cost. */
  hasCosts: boolean;
}

/** Below the headings, rows of limits and labels are looked for this far. */
const ROWS_ASIDE = 8;

export function findOutline(reading: Reading): Outline {
  const { range } = reading;
  const used = range.usedColumns();
  const [rows, probe] = [sampleOf(range.usedRows), sampleOf(used, 1)];
  // Rows with a cost tell what a column is, whatever titles and headings stand above them.
  const body = rows.filter((row) => {
    if (probe.some((column) => typeof range.raw(row, column) === "number")) return true;
    const { costs, bars, words } = reading.content("row", row, probe);
    // A job may be called Free.
    const isHeadings = row === rows[0] && range.isBlank(row, used[0]) && words.length >= costs + bars;
    return costs + bars > 0 && !isHeadings;
  });
  const columnAt = (index: number): Column => {
    const above = rows.filter((row) => row < body[0] && !range.isBlank(row, index)).at(-1);
    const heading = above === undefined ? BLANK : range.at(above, index);
    return { index, heading, content: reading.content("column", index, body) };
  };
  const texts = startingWithText(range, used, body)
    .map(columnAt)
    .filter(({ content }) => content.isText);
  const textual = new Set(texts.map(({ index }) => index));

  const others = allBut(used, textual);
  const pivot = findPivot(reading, others, texts, columnAt);
  const rest = others.slice(lowerBound(others, pivot + 1));
  const aside =
    rest.length === 0
      ? []
      : [...used.slice(0, lowerBound(used, pivot)), ...[...textual].filter((index) => index > pivot)];
  const isWorded =
    body.length === 1 ||
    body
      .slice(1, 9)
      .some((row) =>
        sampleOf(rest).some(
          (column) => typeof range.raw(row, column) === "string" && standsForCost(range.at(row, column)),
        ),
      );
  return {
    range: range.without(rowsAside(reading, pivot, rest), aside),
    isGrade: (cell) => reading.isPriced(cell) || (isWorded && standsForCost(cell)),
    isLabelledAside: (row) => row <= body[0] && aside.some((index) => isCornerLabel(range.at(row, index))),
    hasCosts: body.length > 0,
  };
}

/** A quick test that spares reading the columns of numbers. */
function startingWithText(range: Range, columns: number[], rows: number[]): number[] {
  const found: number[] = [];
  for (const column of columns) if (startsWithText(range, column, rows)) found.push(column);
  return found;
}

function startsWithText(range: Range, column: number, rows: number[]): boolean {
  let numbers = 0;
  for (const row of rows) {
    const raw = range.raw(row, column);
    const kind = typeof raw === "number" ? "number" : raw === null ? "blank" : range.at(row, column).kind;
    if (kind === "word") return true;
    if (kind === "number" && ++numbers > 3) break;
  }
  return false;
}

/** The column that the heading row is judged from: that of the names, if they come before the costs. */
function findPivot(
  reading: Reading,
  others: number[],
  texts: Column[],
  columnAt: (index: number) => Column,
): number {
  const first = Math.min(others[0] ?? Infinity, texts[0]?.index ?? Infinity);
  if (
    texts.every(({ index }) => index === first) ||
    others.length === 0 ||
    reading.mode.workerNames === false
  )
    return first;
  const comesFirst = ({ heading, content }: Column): boolean =>
    content.filled === 0 ||
    content.isStamps ||
    content.isCounting ||
    (content.numbers.length > 1 && areDates(content.numbers)) ||
    [isIdHeading, isStampHeading, isTrait, isMargin, isCornerLabel].some((test) => test(heading));
  const last = others[others.length - 1];
  const firstCost = others.find((index) => !comesFirst(columnAt(index))) ?? last;
  const toldOf = ({ index, heading }: Column): string | undefined =>
    reading.told("column", index, nameIn(heading));
  const before = texts.filter((text) => text.index < last);
  const candidates = before.filter(
    (text) => !toldOf(text) && (text.index < firstCost || nameScore(text) > SURELY_NAMES),
  );
  return (
    (before.find((text) => toldOf(text) === "names") ?? findNames(candidates).at(-1))?.index ?? others[0]
  );
}

/** Rows near the top that are neither headings nor a worker's. */
function rowsAside(reading: Reading, pivot: number, rest: number[]): number[] {
  const { range } = reading;
  const top = range.usedRows.slice(0, reading.isSteered ? MOST_TITLE_ROWS : ROWS_ASIDE);
  const isHeadings = (row: number): boolean => {
    const [corner, content] = [range.at(row, pivot), reading.content("row", row, rest)];
    return (
      (corner.kind === "blank" || isCornerLabel(corner)) && content.isText && content.filled === content.size
    );
  };
  const aside: number[] = [];
  const isAside = (row: number, order: number): boolean => {
    // Beside first and last names, a row's heading may stand in either.
    const heading = range.at(row, range.isBlank(row, pivot) && pivot > 0 ? pivot - 1 : pivot);
    const told = reading.told("row", row, nameIn(heading));
    const isNamed = reading.isRuleLabel(heading) && !isCornerLabel(heading);
    const isAmount = isNamed || limitIn(heading) !== undefined || isTrait(heading) || isMeasure(heading);
    if (!told && !isAmount && !mentions(heading, "bystander")) return false;
    const content = reading.content("row", row, rest);
    if (told)
      return told !== "names" && told !== "costs" && !isHeadings(row) && !(order === 0 && content.isText);
    if (content.isNumbers)
      return (
        !areDates(content.numbers) &&
        (isMargin(heading) || (isAmount && top.slice(order + 1, order + 5).some(isHeadings)))
      );
    // A supervisor's row under jobs that have their names already.
    const above = top[order - 1];
    if (!content.isText || order === 0 || !(isNamed || !isAmount)) return false;
    const areNames = isHeadings(above) && reading.content("row", above, rest).distinct === content.size;
    return aside.includes(above) || (areNames && (isNamed || isCornerLabel(range.at(above, pivot))));
  };
  for (const [order, row] of top.entries()) if (isAside(row, order)) aside.push(row);
  return aside.length < range.usedRows.length ? aside : [];
}
