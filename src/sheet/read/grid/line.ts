import { isPlaceholder } from "../answers";
import { areDates } from "../calendar";
import type { Cell } from "../cell";
import { isMargin, isTotal } from "../vocabulary";

/** What a grid's top row or first column holds, to judge whether it is names or costs. */
export class Line {
  readonly values: number[] = [];
  readonly words: Cell[] = [];
  /** Text such as M or Off, which may stand for a cost or be a name. */
  markers = 0;
  /** Numbers, and what stands where a number should. */
  numbers = 0;
  /** Headings of totals and margins. */
  extras = 0;
  filled = 0;
  /** Numbers such as "007", which are codes. */
  private padded = 0;

  /** `isGrade` tells the words that this table has for costs. */
  constructor(cells: Cell[], isGrade: (cell: Cell) => boolean = () => false) {
    for (const cell of cells) {
      if (cell.kind === "blank") continue;
      this.filled++;
      if (cell.kind === "number") {
        this.numbers++;
        this.values.push(cell.value);
        if (typeof cell.name === "string" && /^0\d+$/.test(cell.name)) this.padded++;
      } else if (cell.kind === "typo") this.numbers++;
      else if (cell.kind === "yes" || cell.kind === "no" || isPlaceholder(cell) || isGrade(cell))
        this.markers++;
      else if (isTotal(cell) || isMargin(cell)) this.extras++;
      else if (cell.kind === "word") this.words.push(cell);
    }
  }

  /** Names, with no help from the corner. */
  get isText(): boolean {
    const text = this.words.length + this.extras;
    return this.numbers === 0 && text > 0 && text >= this.markers;
  }

  get isDates(): boolean {
    return this.words.length === 0 && areDates(this.values);
  }

  /** Different whole numbers and nothing else, as staff numbers are. */
  get couldBeIds(): boolean {
    const { values } = this;
    const onlyNumbers = values.length > 0 && values.length + this.extras === this.filled;
    return onlyNumbers && values.every(Number.isInteger) && new Set(values).size === values.length;
  }

  /** Numbers that are as likely names as costs. */
  get isSeries(): boolean {
    const { values } = this;
    const rises =
      values.length >= 3 && values.every((value, index) => index === 0 || value > values[index - 1]);
    return this.isDates || ((rises || this.padded > 0) && this.couldBeIds);
  }
}
