/** What a row or column holds. Lines are judged by this first, and by their headings second. */
import { gradeOf, NO, rankIn, standsForCost } from "./answers";
import { areDates, isDate } from "./calendar";
import { keyIn, readCell, textOf, type Cell } from "./cell";

const [FIRST, LAST] = [48, 16];
/** Titles, notes and upper headings are looked for this far down. */
export const MOST_TITLE_ROWS = 50;
const STAMP = /^\d{1,4}[./-]\d\d?[./-]\d{1,4},?[ T]+\d\d?[:.]\d\d/;

/** Enough of a long line to judge it by: its start and its end. */
export function sampleOf<Item>(items: Item[], from = 0): Item[] {
  if (items.length - from <= FIRST + LAST) return items.slice(from);
  return [...items.slice(from, from + FIRST), ...items.slice(-LAST)];
}

const isLetter = (cell: Cell): boolean => cell.kind === "word" && cell.name.length === 1;

const NOTHING_PRICED = new Set<string>();

export class Content {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Content([]);

  readonly numbers: number[] = [];
  /** Text that is no kind of cost. */
  readonly words: Cell[] = [];
  /** Yes, maybe, 1st choice. */
  answers = 0;
  /** Marks of a pair that is not allowed. */
  bars = 0;
  /** Whatever else stands where a cost would: a placeholder, a typo, an error, a word that a rule prices. */
  others = 0;
  private readonly letters: Cell[] = [];
  private knownKeys?: string[];

  /** `priced` has the keys of the words that rules give a cost. */
  constructor(
    private readonly raws: unknown[],
    priced: ReadonlySet<string> = NOTHING_PRICED,
  ) {
    for (const raw of raws) {
      if (typeof raw === "number") this.numbers.push(raw);
      else if (raw !== null) this.add(readCell(raw), priced);
    }
    // Beside Z, Y and N are jobs too.
    if (!this.words.some(isLetter)) return;
    for (const cell of this.letters) {
      this.words.push(cell);
      if (gradeOf(cell) === NO) this.bars--;
      else this.answers--;
    }
  }

  private add(cell: Cell, priced: ReadonlySet<string>): void {
    if (cell.kind === "blank") return;
    const isPriced = priced.size > 0 && priced.has(keyIn(cell));
    if (cell.kind === "number") this.numbers.push(cell.value);
    else if (isPriced) this.others++;
    else if (cell.kind === "word" && !standsForCost(cell)) this.words.push(cell);
    else if (gradeOf(cell) === NO) this.bars++;
    else if ((gradeOf(cell) ?? rankIn(cell)) !== undefined) this.answers++;
    else this.others++;
    if (isLetter(cell) && standsForCost(cell) && !isPriced && gradeOf(cell) !== undefined)
      this.letters.push(cell);
  }

  /** With the blanks. */
  get size(): number {
    return this.raws.length;
  }

  get costs(): number {
    return this.numbers.length + this.answers + this.others;
  }

  get filled(): number {
    return this.costs + this.bars + this.words.length;
  }

  get isText(): boolean {
    return this.words.length > this.costs;
  }

  get isNumbers(): boolean {
    return this.numbers.length > 0 && this.numbers.length + this.bars === this.filled;
  }

  get isAnswers(): boolean {
    return this.answers > 0 && this.answers + this.bars === this.filled;
  }

  /** Whole numbers, 0 or more, and nothing else. */
  get isCounts(): boolean {
    const { numbers } = this;
    return (
      numbers.length > 0 &&
      numbers.length === this.filled &&
      numbers.every((one) => Number.isInteger(one) && one >= 0)
    );
  }

  /** One for each cell, with "" for a blank. */
  get keys(): string[] {
    return (this.knownKeys ??= this.raws.map((raw) => keyIn(readCell(raw))));
  }

  get distinct(): number {
    return new Set(this.keys.filter(Boolean)).size;
  }

  /** Filled with values that nearly all differ, as names do. */
  get isUnique(): boolean {
    return this.distinct > 0.8 * this.filled && this.filled > 0.5 * this.size;
  }

  /** Too often for a few namesakes. */
  get repeats(): boolean {
    return this.filled > 0 && this.distinct <= 0.8 * this.filled;
  }

  get isStamps(): boolean {
    const { numbers, words } = this;
    if (this.isText) return words.every((cell) => STAMP.test(textOf(cell)));
    if (numbers.length === 0 || !numbers.every(isDate) || numbers.every(Number.isInteger)) return false;
    // Money has two decimals at most, and comes in no order.
    const isInOrder =
      areDates(numbers) && numbers.every((one, index) => index === 0 || one >= numbers[index - 1]);
    return isInOrder || numbers.some((one) => Number(one.toFixed(2)) !== one);
  }

  get isEmails(): boolean {
    return (
      this.isText && 2 * this.words.filter((cell) => /\S@\S/.test(textOf(cell))).length > this.words.length
    );
  }

  /** Each one more than the last. */
  get isCounting(): boolean {
    const { numbers } = this;
    return (
      this.isCounts &&
      numbers.length > 1 &&
      numbers.slice(0, FIRST).every((one, index) => one === numbers[0] + index)
    );
  }
}

/** A column under its heading, which may be blank. */
export interface Column {
  index: number;
  heading: Cell;
  content: Content;
}
