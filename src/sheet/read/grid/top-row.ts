import { lowerBound } from "../../../core/problem";
import { allBut } from "../../collections";
import { isPlaceholder } from "../answers";
import { isWhen } from "../calendar";
import { keyIn, textOf, type Cell } from "../cell";
import { sampleOf } from "../content";
import { Line } from "./line";
import type { Range } from "../range";
import { isCornerLabel, isNameHeading, isTitle, mayBeLogin } from "../vocabulary";
import type { Outline } from "./outline";

/** A row near the top of a grid, which may be a title, the job names or the first costs. */
export class TopRow {
  /** The first column that is used below it. */
  readonly left: number;
  readonly corner: Cell;
  readonly rest: Line;
  /** It has something over every other column that is used below it. */
  readonly isComplete: boolean;
  private readonly filled: number[];
  private readonly range: Range;
  private readonly cells: Cell[];
  private below?: Line;

  constructor(
    private readonly outline: Outline,
    readonly row: number,
  ) {
    const range = (this.range = outline.range);
    const columns = range.usedColumns(row + 1);
    this.filled = range.filledColumns(row);
    this.left = columns[0] ?? this.filled[0];
    this.corner = range.at(row, this.left);
    const beside = allBut(this.filled, new Set([this.left]));
    this.cells = sampleOf(beside).map((column) => range.at(row, column));
    this.rest = new Line(this.cells, outline.isGrade);
    this.isComplete = hasAll(beside, columns.slice(1));
  }

  /** The first column, below this row. */
  get side(): Line {
    return (this.below ??= firstColumn(this.range, this.row + 1, this.left));
  }

  /** The corner can only be a label, unless it is the first of several logins. */
  private get hasLabel(): boolean {
    if (this.rest.isSeries && this.outline.isLabelledAside(this.row)) return true;
    return isCornerLabel(this.corner) && !(mayBeLogin(this.corner) && this.side.words.some(mayBeLogin));
  }

  get hasOpenCorner(): boolean {
    return this.corner.kind === "blank" || this.hasLabel;
  }

  /** The corner is open, or says what the names below it are: "Nurse" over Ana and Ben, but not over "Doctor". */
  get isLabelled(): boolean {
    return (
      this.hasOpenCorner ||
      (isNameHeading(this.corner) && this.side.isText && !this.side.words.some(isNameHeading))
    );
  }

  /** A single piece of text, which is all that a title has. */
  get loneWord(): Cell | undefined {
    const cell = this.range.at(this.row, this.filled[0]);
    return this.filled.length === 1 &&
      cell.kind === "word" &&
      /\p{L}{2}/u.test(textOf(cell)) &&
      !isPlaceholder(cell)
      ? cell
      : undefined;
  }

  get hasGapBelow(): boolean {
    return this.range.isEmptyRow(this.row + 1);
  }

  /** By its words, a title or a note such as "Week | 12". */
  get isTitled(): boolean {
    return !this.isComplete && this.rest.numbers <= 1 && isTitle(this.range.at(this.row, this.filled[0]));
  }

  /** By its shape, it could be a title or a note. */
  get isSlight(): boolean {
    return (
      this.rest.filled === 0 ||
      this.loneWord !== undefined ||
      (!this.isComplete && this.rest.numbers <= 1 && this.corner.kind === "word")
    );
  }

  get isHeading(): boolean {
    const { corner, rest } = this;
    const words = rest.words.length;
    if (
      this.loneWord &&
      !this.isComplete &&
      (this.isTitled || this.hasGapBelow || this.filled[0] < this.left)
    )
      return false;
    if (rest.filled === 0)
      return (
        this.isComplete && this.loneWord !== undefined && this.side.filled > 0 && this.side.words.length === 0
      );
    if (rest.isText) return corner.kind !== "number" || this.side.isText;
    // "Early | M": with no names down the side, the corner is a job's name too.
    const mayAllBeJobs =
      corner.kind === "word" && rest.numbers === 0 && rest.markers <= words + 1 && this.isComplete;
    if (mayAllBeJobs && this.side.words.length === 0 && this.side.numbers > 0) return true;
    if (rest.isDates && rest.filled > 1 && this.next?.rest.isText) return true;
    if (!this.isLabelled || this.isTitled) return false;
    return (
      words > rest.numbers + rest.markers ||
      this.hasLabel ||
      this.side.isText ||
      this.side.words.length > this.side.numbers
    );
  }

  get next(): TopRow | undefined {
    const { usedRows } = this.range;
    const row = usedRows[lowerBound(usedRows, this.row + 1)];
    return row === undefined ? undefined : new TopRow(this.outline, row);
  }

  private get repeats(): boolean {
    return new Set(this.cells.map(keyIn)).size < this.cells.length;
  }

  /** Whether this heading row, and not the one above it, names the jobs. */
  supersedes(upper: TopRow): boolean {
    // Among words that are not known, any row looks like headings.
    if (!this.outline.hasCosts && upper.rest.filled > 1 && !this.hasOpenCorner) return false;
    if (!upper.isComplete || upper.rest.filled === 0) return this.rest.filled > 0 || upper.rest.filled === 0;
    // Under a full heading row, a row of numbers is costs that lack a name.
    const isNames = this.rest.isText || (this.rest.isDates && !upper.rest.isDates);
    if (!isNames && mayBeLogin(this.corner) && isNameHeading(upper.corner)) return false;
    // Headings that repeat, or dates, lead one to expect another row of them.
    const isAwaited = upper.repeats || (upper.rest.isDates && upper.corner.kind === "blank");
    const isFullText = this.rest.isText && this.rest.markers === 0 && this.isComplete;
    if (
      isAwaited &&
      (isFullText ||
        (this.corner.kind === "blank" && this.rest.numbers > 0 && this.rest.values.every(isWhen)))
    )
      return true;
    // Sessions 1, 2 under each day, or days of the month under weekdays.
    const isCounting =
      this.rest.values.length === this.rest.filled &&
      this.rest.values.every(
        (value, order, all) => order === 0 || value === all[order - 1] + 1 || value === 1,
      );
    if (
      this.corner.kind === "blank" &&
      this.isComplete &&
      isCounting &&
      this.rest.filled > 2 &&
      upper.cells.every((cell) => "name" in cell && isWhen(cell.name))
    )
      return true;
    // A task called Code is no label, and ticks are no names.
    const isCosts = this.rest.markers === this.rest.filled || /^code$/i.test(textOf(this.corner));
    return (this.hasLabel && !isCosts) || (this.isLabelled && isNames);
  }
}

/** Both ascend. */
function hasAll(columns: number[], wanted: number[]): boolean {
  let found = 0;
  for (const column of columns) if (found < wanted.length && column === wanted[found]) found++;
  return found === wanted.length;
}

export function firstColumn(range: Range, fromRow: number, column: number): Line {
  const { usedRows } = range;
  return new Line(sampleOf(usedRows, lowerBound(usedRows, fromRow)).map((row) => range.at(row, column)));
}
