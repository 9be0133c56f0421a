/** Finds where a grid's names stand. Where the cells could mean two things, it asks and does not guess. */
import type { Place } from "../../types";
import { MOST_TITLE_ROWS } from "../content";
import type { Range } from "../range";
import type { Reading } from "../reading";
import { isRole } from "../vocabulary";
import { hasNumberedEdges } from "./numbered-edges";
import { findOutline, type Outline } from "./outline";
import { firstColumn, TopRow } from "./top-row";

export interface Frame {
  /** The first row of the table itself; rows above are titles and notes. */
  top: number;
  /** Its first column, or that of the names if labels come before them. */
  left: number;
  jobNames: boolean;
  workerNames: boolean;
}

const BARE: Frame = { top: 0, left: 0, jobNames: false, workerNames: false };

export function findFrame(reading: Reading): Frame {
  const { mode } = reading;
  if (reading.range.usedRows.length === 0 || mode.headers === false) return BARE;
  if (mode.jobNames === undefined && hasNumberedEdges(reading.range))
    return { ...BARE, jobNames: true, workerNames: true };
  if (mode.jobNames === undefined && hasBareEdges(reading.range)) return BARE;

  const outline = findOutline(reading);
  const { range } = outline;
  const rows = topRows(outline);
  const body = rows.find((row) => !row.loneWord && !row.isTitled) ?? rows[0];
  const heading = mode.jobNames === false ? undefined : findHeading(rows, mode.jobNames === true);
  if (heading || mode.jobNames) {
    const first = heading ?? body;
    const left = range.usedColumns(first.row)[0];
    return {
      top: first.row,
      left,
      jobNames: true,
      workerNames: mode.workerNames ?? hasWorkerNames(range, first, left),
    };
  }

  const left = range.usedColumns(body.row)[0];
  const workerNames = mode.workerNames ?? startsWithNames(range, body, left);
  const titles = rows.slice(0, rows.indexOf(body));
  if (!workerNames) return titles.length > 0 && range.width > 1 ? { ...BARE, top: body.row, left } : BARE;
  // Above names, a lone word is a worker who can do nothing, unless its words or its place say otherwise.
  const lastTitle = titles
    .map((row) => row.isTitled || row.hasGapBelow || range.isBlank(row.row, left))
    .lastIndexOf(true);
  return { top: rows[lastTitle + 1].row, left, jobNames: false, workerNames };
}

/** The quick answer for a large plain grid: its first row and column hold numbers, and no text. */
function hasBareEdges({ cells }: Range): boolean {
  return isBare(cells[0]) && isBare(cells.map(firstCell));
}

const firstCell = (row: readonly unknown[]): unknown => row.at(0);

function isBare(line: readonly unknown[]): boolean {
  let numbers = 0;
  for (let index = 0; index < line.length; index++) {
    const cell = line.at(index);
    if (typeof cell === "number") numbers++;
    else if (cell !== null && cell !== "") return false;
  }
  return numbers > 2;
}

/** The used rows down to the first that can only be costs. */
function topRows(outline: Outline): TopRow[] {
  const rows: TopRow[] = [];
  for (const row of outline.range.usedRows.slice(0, MOST_TITLE_ROWS)) {
    const next = new TopRow(outline, row);
    rows.push(next);
    if (!next.isSlight && !next.isHeading) break;
  }
  return rows;
}

function findHeading(rows: TopRow[], isExpected: boolean): TopRow | undefined {
  let heading: TopRow | undefined;
  let costAbove = false;
  for (const [index, row] of rows.entries()) {
    // A number above may be a cost and not a note, unless the heading row is unmistakable.
    const isClear =
      !costAbove ||
      ((row.rest.isText || row.rest.isSeries) &&
        (isExpected || row.isLabelled || rows[index - 1].hasGapBelow));
    if (row.isHeading && isClear && (!heading || row.supersedes(heading))) heading = row;
    else if (!row.isSlight || (heading?.isComplete && heading.rest.filled > 0)) break;
    else costAbove ||= !row.isTitled && (row.rest.numbers > 0 || row.corner.kind === "number");
  }
  return heading;
}

function hasWorkerNames(range: Range, heading: TopRow, left: number): boolean {
  const { side, rest, corner } = heading;
  if (left < heading.left || rest.filled === 0) return false;
  if (heading.hasOpenCorner || side.isText) return true;
  if (side.isSeries || (isRole(corner) && side.couldBeIds)) {
    throw ambiguous(range, { row: heading.row, column: left }, "below it", "worker", "job");
  }
  return false;
}

function startsWithNames(range: Range, first: TopRow, left: number): boolean {
  if (!firstColumn(range, first.row, left).isText) return false;
  const next = first.rest.isSeries ? first.next : undefined;
  if (!next) return true;
  // Costs such as salaries can look like dates, but then every row does.
  if (first.rest.isDates && next.rest.isDates) return true;
  throw ambiguous(range, { row: first.row, column: left }, "beside it", "job", "worker");
}

function ambiguous(range: Range, corner: Place, where: string, side: string, otherSide: string): Error {
  return range.fault(
    corner,
    `and the numbers ${where} could be ${side} names or costs. ` +
      `Add "headers" to the mode if they are names, or "${otherSide} names" if they are costs.`,
  );
}
