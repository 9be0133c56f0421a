/** Where a list's fields are: in columns of their own, or in the lines of a text file. */
import { SHEET_ROWS } from "../../address";
import { figure } from "../../wording";
import { isPlaceholder, standsForCost } from "../answers";
import { keyIn, readCell, textOf } from "../cell";
import type { Column } from "../content";
import type { Range } from "../range";
import type { Survey } from "../survey";
import { isCornerLabel, isCostHeading, isNameHeading } from "../vocabulary";
import { findListColumns, headsCosts, headsJobs, headsWorkers, notAList, theCost } from "./columns";
import { fieldsOf } from "./text-file";

/** A first row's names are looked for this far down. */
const MOST_SEARCHED = 1000;

export interface Source {
  /** Those of the pairs. */
  rows: number[];
  /** The one column of a text file, whose lines are split into fields. */
  textColumn?: number;
  /** Places among a row's fields. Without a cost, every listed pair is allowed. */
  worker: number[];
  job: number;
  day?: number;
  cost?: number;
  /** The numbers of workers and jobs, from a first line `m n`. */
  sizes?: number[];
  isHeaded: boolean;
  further: Column[];
}

export function fieldsIn(range: Range, row: number, textColumn: number | undefined): readonly unknown[] {
  return textColumn === undefined ? range.cells[row] : fieldsOf(range, row, textColumn);
}

export function columnOf({ textColumn }: Pick<Source, "textColumn">, field: number): number {
  return textColumn ?? field;
}

export function findSource(survey: Survey): Source {
  const { range, reading, columns, top } = survey;
  if (columns.length === 1) {
    const [{ index }] = columns;
    const fields = (row: number): unknown[] => fieldsOf(range, row, index);
    const sizes = sizesIn(survey, fields(top), [index, index]);
    const isHeaded = !sizes && (reading.mode.headers ?? hasHeadings(survey.rows, fields));
    const rows = survey.rows.slice(sizes || isHeaded ? 1 : 0);
    return {
      rows,
      textColumn: index,
      worker: [0],
      job: 1,
      cost: 2,
      sizes,
      isHeaded,
      further: [],
    };
  }

  const guess = findListColumns(reading, survey.open);
  if (!guess) throw notAList();
  const places = [guess.worker[0], guess.job, guess.costs[0]].map((column) => column?.index);
  const three = (row: number): unknown[] =>
    places.map((column) => (column === undefined ? null : range.raw(row, column)));
  // An empty third column is costs that are all blank.
  const hasBlankThird = columns.length === 2 && columns[1].index + 2 === range.width;
  const sizes = columns.length === 3 || hasBlankThird ? sizesIn(survey, three(top), places) : undefined;
  const isHeaded = !sizes && (reading.mode.headers ?? hasHeadings(survey.rows, three));
  const open = survey.settle(isHeaded);
  const found =
    columns.length <= 3 && open.length === columns.length && !isHeaded
      ? guess
      : findListColumns(reading, open);
  if (!found) throw notAList();
  const { worker, job, day } = found;
  const cost =
    theCost(reading, top, found.costs)?.index ?? (hasBlankThird && !isHeaded ? range.width - 1 : undefined);
  const headingOf = (index: number): Column["heading"] | undefined =>
    isHeaded ? range.at(top, index) : undefined;
  for (const { index } of [...worker, job, ...(day ? [day] : [])])
    reading.decide("column", index, "names", headingOf(index));
  if (cost !== undefined) reading.decide("column", cost, "costs", headingOf(cost));
  const isFurther = ({ index }: Column): boolean =>
    !["names", "costs", "ignored"].includes(reading.roleOf("column", index) ?? "");
  const names = worker.map(({ index }) => index);
  return {
    rows: survey.records(
      survey.rows.slice(sizes || isHeaded ? 1 : 0),
      names,
      cost === undefined ? [job.index] : [job.index, cost],
    ),
    worker: names,
    job: job.index,
    day: day?.index,
    cost,
    sizes,
    isHeaded,
    further: columns
      .filter(isFurther)
      .map((column) => (isHeaded ? column : { ...column, heading: { kind: "blank" } })),
  };
}

function sizesIn(
  { range, top }: Survey,
  fields: readonly unknown[],
  columns: number[],
): number[] | undefined {
  const [workers, jobs, cost] = [0, 1, 2].map((index) => readCell(fields[index]));
  if (workers.kind !== "number" || jobs.kind !== "number" || cost.kind !== "blank") return undefined;
  const sizes = [workers.value, jobs.value];
  const bad = sizes.findIndex((size) => !Number.isInteger(size) || size < 0 || size >= SHEET_ROWS);
  if (bad < 0) return sizes;
  throw range.fault(
    { row: top, column: columns[bad] },
    `but a first line "m n" counts the workers and jobs. Use whole numbers below the limit of ${figure(SHEET_ROWS)}.`,
  );
}

function hasHeadings(rows: number[], fields: (row: number) => readonly unknown[]): boolean {
  const first = [0, 1, 2].map((index) => readCell(fields(rows[0])[index]));
  const [worker, job, cost] = first;
  if (
    isCostHeading(cost) ||
    (headsJobs(job) && (headsCosts(cost) || (headsWorkers(worker) && cost.kind !== "number")))
  )
    return true;
  if (cost.kind === "number" && !isCornerLabel(worker)) return false;
  const isOverNumbers =
    rows.length > 1 && [0, 1, 2].every((index) => typeof fields(rows[1])[index] === "number");
  if (isOverNumbers && first.every(({ kind }) => kind === "word")) return true;
  // A first pair with a mistyped cost must not pass for headings. Its names tend to come again.
  const keys = rows
    .slice(0, MOST_SEARCHED)
    .map((row) => [0, 1].map((index) => `${index} ${keyIn(readCell(fields(row)[index]))}`));
  const counts = new Map<string, number>();
  for (const key of keys.flat()) counts.set(key, (counts.get(key) ?? 0) + 1);
  const [recurs, ...othersRecur] = keys.map((pair) => pair.some((key) => Number(counts.get(key)) > 1));
  if (recurs) return false;
  if (cost.kind === "blank" && isNameHeading(worker) && othersRecur.includes(true)) return true;
  if (cost.kind !== "word") return isCornerLabel(worker) && isNameHeading(job);
  const areWords =
    first.every((cell) => /^\p{L}{2}/u.test(textOf(cell))) && !isPlaceholder(cost) && !standsForCost(cost);
  return (
    isNameHeading(worker) ||
    headsWorkers(worker) ||
    (areWords && othersRecur.length > 3 && othersRecur.filter(Boolean).length >= 0.8 * othersRecur.length)
  );
}
