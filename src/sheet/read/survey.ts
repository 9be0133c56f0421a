/** What lists and choices share: a row for each record under one row of headings, and columns judged by a sample. */
import { isChoiceHeading } from "./answers";
import { BLANK, keyIn, keyOf, textOf, type Cell } from "./cell";
import { MOST_TITLE_ROWS, sampleOf, type Column } from "./content";
import type { Range } from "./range";
import { nameIn, type Reading } from "./reading";
import {
  headsText,
  isAverage,
  isCostHeading,
  isJobHeading,
  isMargin,
  isNameHeading,
  isPersonHeading,
  isRemark,
  isTitle,
  isTotal,
  statisticsIn,
} from "./vocabulary";

/** Footers are looked for this far from the end. */
const LONGEST_FOOTER = 60;

export class Survey {
  readonly range: Range;
  /** The used rows below any titles. */
  readonly rows: number[];
  /** Under the first row, which may be headings. It counts as content only when it is alone. */
  readonly columns: Column[];
  /** The rows that the columns are judged by. */
  readonly sample: number[];

  constructor(readonly reading: Reading) {
    const range = (this.range = reading.range);
    const rows = (this.rows = rowsAfterTitles(range));
    const used = range.usedColumns(rows[0]);
    const isRecord = (row: number): boolean => !isTotal(range.at(row, used[0]));
    const below = sampleOf(rows, 1).filter(isRecord);
    this.sample = below.length > 0 ? below : rows.slice(0, 1);
    this.columns = used.map((index) => ({
      index,
      heading: range.at(rows[0], index),
      content: reading.content("column", index, this.sample),
    }));
  }

  get top(): number {
    return this.rows[0];
  }

  /** Without the columns that the planner has set aside. */
  get open(): Column[] {
    return this.columns.filter(({ index, heading }, order) => {
      // A first cell may as well be the first worker's name.
      const isHeading = order > 0 || isNameHeading(heading) || headsText(heading);
      return ["names", "costs", undefined].includes(
        this.reading.told("column", index, isHeading ? nameIn(heading) : undefined),
      );
    });
  }

  cells({ index }: Column): Cell[] {
    return this.sample.map((row) => this.range.at(row, index));
  }

  /** The same columns, if the first row is a record like any other. */
  unheaded(columns: Column[]): Column[] {
    const rows = [...new Set([this.top, ...this.sample])];
    return columns.map(({ index }) => ({
      index,
      heading: BLANK,
      content: this.reading.content("column", index, rows),
    }));
  }

  /** The columns once it is known whether they have headings, with the planner's word on them taken. */
  settle(isHeaded: boolean): Column[] {
    const { reading } = this;
    if (isHeaded) reading.decide("row", this.top, "names");
    const columns = isHeaded ? this.columns : this.unheaded(this.columns);
    return columns.filter(({ index, heading }) =>
      ["names", "costs", undefined].includes(reading.obey("column", index, heading)),
    );
  }

  /** These rows without the ignored ones, and without a key, notes or summaries at their end. */
  records(rows: number[], names: number[], fields: number[]): number[] {
    const { reading, range } = this;
    const take = (row: number, role: "note" | "summary"): void =>
      reading.decide("row", row, role, range.at(row, names[0]));
    const isEmpty = (row: number): boolean => fields.every((column) => range.isBlank(row, column));
    let end = rows.length;
    for (let index = Math.max(1, end - LONGEST_FOOTER); index < end; index++) {
      const row = rows[index];
      if (!range.isEmptyRow(row - 1)) continue;
      if (range.filledColumns(row).length > 1 && this.startsTable(row, [...names, ...fields])) {
        throw range.fault(
          { row, column: range.filledColumns(row)[0] },
          `where a second table seems to start. Select only up to ${range.rowName(rows[index - 1])}, and give any limits as workerMax or jobMax.`,
        );
      }
    }

    for (; end > 1; end--) {
      const row = rows[end - 1];
      const [name, hasWord] = [
        range.at(row, names[0]),
        fields.some((column) => range.at(row, column).kind === "word"),
      ];
      if (isEmpty(row) && (isRemark(name) || names.every((column) => range.isBlank(row, column))))
        take(row, "note");
      else if (
        !hasWord &&
        (isTotal(name) ||
          isAverage(name) ||
          statisticsIn(name).includes("count") ||
          (statisticsIn(name).length > 0 && range.isBlank(row, fields[0])))
      )
        take(row, "summary");
      else break;
    }
    const kept = end === rows.length ? rows : rows.slice(0, end);
    if (reading.steering.roles.length === 0) return kept;
    return kept.filter((row) => {
      const whole = names.map((column) => textOf(range.at(row, column))).join(" ");
      return (reading.obey("row", row, range.at(row, names[0]), whole) ?? "costs") === "costs";
    });
  }

  private startsTable(row: number, columns: number[]): boolean {
    const cells = columns.map((column) => this.range.at(row, column));
    const isAgain = (cell: Cell, order: number): boolean =>
      cell.kind === "word" && keyIn(cell) === keyIn(this.range.at(this.top, columns[order]));
    return (
      cells.slice(1).some(isMargin) ||
      (this.reading.roleOf("row", this.top) === "names" && cells.every(isAgain))
    );
  }
}

export function keysIn(cells: Cell[]): string[] {
  return cells.flatMap((cell) => ("name" in cell && cell.kind !== "no" ? [keyOf(cell.name)] : []));
}

export function areListHeadings([worker, job, cost, ...more]: Cell[]): boolean {
  return (
    cost !== undefined &&
    more.length === 0 &&
    worker.kind !== "number" &&
    isJobHeading(job) &&
    isCostHeading(cost)
  );
}

function rowsAfterTitles(range: Range): number[] {
  const { usedRows } = range;
  const top = usedRows.slice(0, MOST_TITLE_ROWS);
  const cellsOf = (row: number): Cell[] => range.filledCells(row);
  let first = top.findIndex((row) => {
    const [label, value, ...more] = cellsOf(row);
    const isNote = value?.kind === "number" && isTitle(label) && range.usedColumns(row + 1).length > 2;
    return more.length > 0 || (value !== undefined && !isNote);
  });
  // Notes such as "Form | 7B" look like data, but not above headings. Nor do a survey's question numbers.
  const wide = top.findIndex((row) => range.filledColumns(row).length > 2);
  const areHeadings = (cells: Cell[]): boolean =>
    areListHeadings(cells) ||
    cells.some(isChoiceHeading) ||
    (cells.some(isPersonHeading) && cells.some(isCostHeading) && cells.every(({ kind }) => kind === "word"));
  if (wide > first && areHeadings(cellsOf(top[wide]))) first = wide;
  else if (wide >= 0 && wide + 1 < top.length && !areHeadings(cellsOf(top[wide]))) {
    const next = cellsOf(top[wide + 1]);
    if (next.some(isChoiceHeading) && next.some(isPersonHeading)) first = wide + 1;
  }
  return first > 0 ? usedRows.slice(first) : usedRows;
}
