/** A last row and column that meet in an empty corner, or in their sum, are a transport table's demand and supply. */
import type { Place } from "../../types";
import { keyIn } from "../cell";
import { sampleOf } from "../content";
import { isTotal, limitIn } from "../vocabulary";
import type { Axis } from "./axis";
import { familyOf } from "./family";
import { evidence } from "./summaries";

const SMALL_SUM = 20;

interface Margin {
  axis: Axis;
  line: number;
  /** The other side's lines, without its margin. */
  across: number[];
}

export function takeTransportMargins(rows: Axis, columns: Axis): void {
  const { reading } = rows;
  const { repeat } = reading.mode;
  if (
    repeat === false ||
    !rows.placeOfHeading ||
    !columns.placeOfHeading ||
    rows.lines.length * columns.lines.length === 0
  )
    return;
  const [row, column] = [rows, columns].map(
    (axis) => axis.has("max") ?? falseTotal(axis) ?? farOrFirst(axis),
  );
  const corner = rows.at(row, column);
  // A barred pair is no empty corner, and nor is the end of a diagonal of routes from a place to itself.
  const jobs = new Set(
    columns.sample.filter((line) => line !== column).map((line) => keyIn(columns.heading(line))),
  );
  const isDiagonal =
    keyIn(rows.heading(row)) === keyIn(columns.heading(column)) &&
    !isTotal(rows.heading(row)) &&
    rows.sample.some((line) => jobs.has(keyIn(rows.heading(line))));
  if (
    isDiagonal ||
    (corner.kind === "no" &&
      /\p{L}/u.test(corner.name) &&
      rows.has("max") === undefined &&
      columns.has("max") === undefined &&
      !limitIn(rows.heading(row)))
  )
    return;
  const margins: Margin[] = [
    { axis: rows, line: row, across: columns.lines },
    { axis: columns, line: column, across: rows.lines },
  ];
  if (corner.kind === "number" && !repeat && !margins.every(isHeaded)) return;
  for (const margin of margins)
    margin.across = margin.across.filter((line) => line !== (margin.axis === rows ? column : row));
  const wanted = margins.filter(({ axis, line }) => reading.roleOf(axis.kind, line) !== "max");
  if (wanted.length === 0 || !wanted.every(isFull) || margins.some(({ across }) => across.length === 0))
    return;
  if (!margins.some(isHeaded) && mayBeCosts(margins)) return;
  const sums = margins.map(sumOf);
  const isCorner = (sum: number): boolean => corner.kind !== "number" || corner.value === sum;
  if (!(repeat ? sums.some(isCorner) : sums.every(isCorner))) return;
  if (margins.some((margin) => !isHeaded(margin) && isInSeries(margin))) return;
  if (corner.kind === "number" && !sums.every(isCorner) && isSumByChance(margins, corner.value)) return;

  if (repeat ? !(reading.limited.worker && reading.limited.job) : margins.every(isHeaded)) {
    for (const { axis, line } of wanted) {
      reading.revise(axis.kind, line);
      axis.take(line, "max");
      axis.settle();
    }
  } else if (
    !repeat &&
    sums[0] === sums[1] &&
    margins.every(({ axis, line, across }) => across.length > 1 && !familyOf(axis.heading(line)))
  ) {
    const [sites, workers] = margins.map(({ across }) => across);
    if (
      !margins.every(isHeaded) &&
      sums[0] <= 1.5 * highestCost(margins) * Math.max(workers.length, sites.length)
    )
      return;
    throw reading.range.fault(
      wanted[0].axis.placeOfHeading?.(wanted[0].line) as Place,
      'and the last row and column have one sum, as demand and supply do. If they are that, add "repeat" to the mode; if they are costs, add "once".',
    );
  }
}

/** The last line, unless only the first is headed as limits. */
function farOrFirst(axis: Axis): number {
  const isLoose = (line: number): boolean => limitIn(axis.heading(line))?.sure.endsWith("name") === false;
  return isLoose(axis.lines[0]) && !isLoose(axis.last) ? axis.lines[0] : axis.last;
}

function isHeaded({ axis, line }: Margin): boolean {
  const sure = limitIn(axis.heading(line))?.sure;
  return axis.has("max") === line || (sure !== undefined && sure !== "unless a name");
}

/** Under headings that say nothing: too few to tell, no counts, or like the costs in a table that has other blanks. */
function mayBeCosts(margins: Margin[]): boolean {
  const [{ axis, across: jobs }, { across: workers }] = margins;
  const own = margins.map((margin) => axis.reading.content(margin.axis.kind, margin.line, margin.across));
  if (jobs.length < 2 || workers.length < 2 || !own.every(({ isCounts }) => isCounts)) return true;
  const body = sampleOf(workers).map((row) => axis.reading.content("row", row, jobs));
  const highest = Math.max(...body.flatMap(({ numbers }) => numbers));
  return (
    body.some(({ numbers, size }) => numbers.length < size) &&
    own.every(({ numbers }) => numbers.every((value) => value <= highest))
  );
}

/** Job 3 after Job 2 is no supply, but a lone letter may be. */
function isInSeries({ axis, line }: Margin): boolean {
  const family = familyOf(axis.heading(line)) ?? "#";
  return (
    family !== "#" && axis.sample.some((other) => other !== line && familyOf(axis.heading(other)) === family)
  );
}

/** Small costs often add up by chance. */
function isSumByChance(margins: Margin[], corner: number): boolean {
  return !margins.every(isHeaded) && corner <= SMALL_SUM && corner <= highestCost(margins);
}

function highestCost([{ axis, across: jobs }, { across: workers }]: Margin[]): number {
  return Math.max(...sampleOf(workers).flatMap((row) => axis.reading.content("row", row, jobs).numbers));
}

function isFull({ axis: { reading, kind }, line, across }: Margin): boolean {
  const content = reading.content(kind, line, across);
  return (reading.roleOf(kind, line) ?? "summary") === "summary" && content.numbers.length === content.size;
}

function sumOf({ axis, line, across }: Margin): number {
  return across.reduce((sum, other) => {
    const cell = axis.at(line, other);
    return sum + (cell.kind === "number" ? cell.value : 0);
  }, 0);
}

/** Under `repeat`, a last line headed Total that is not the sum of the costs. */
function falseTotal(axis: Axis): number | undefined {
  const line = axis.with("summary").at(-1);
  if (line === undefined || !axis.reading.mode.repeat || line < axis.last) return undefined;
  return isTotal(axis.heading(line)) && evidence(axis, line, axis.lines, "sum") < 0 ? line : undefined;
}
