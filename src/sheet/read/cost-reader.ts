import { NOT_ALLOWED } from "../../core/problem";
import type { SheetError } from "../errors";
import type { Place } from "../types";
import { count, figure, listOf, quote } from "../wording";
import type { RuleRow } from "./advice";
import { gradeOf, isPlaceholder, MAYBE, NO, rankIn, YES } from "./answers";
import { keyIn, keyOf, readCell, textOf, type Cell } from "./cell";
import { isMaximising } from "./mode";
import { nearest } from "./nearest";
import { Reading } from "./reading";
import { MOST_REMEMBERED, textNotes } from "./text-cells";
import type { DecimalMark } from "./text-number";

const LEVELS = ["low", "medium", "high"];
const MOST_FAULTS = 50;
const MOST_BARRED = 4;
const LONGEST_WORD = 24;
const LONGEST_MESSAGE = 253;
const TYPE_A_NUMBER = "Type a number, or clear the cell if the pair is not allowed.";

/** Another fix for a word, where the layout may have been misjudged. */
export interface Hint {
  fix: string;
  /** It takes the place of the usual advice. */
  isOnly?: boolean;
}

/** A cell, and what it means in this table. */
interface Meaning {
  cell: Cell;
  /** From a rule. */
  price?: number;
  /** A place in GRADES or NO; for "2nd choice", minus the rank. */
  grade?: number;
}

/**
 * Reads cost cells into `costs`. What a cell means can depend on the others (`1,234`, a tick, an x),
 * so nothing is final until `finish`. Unless `readsAll`, the caller may store plain numbers and blanks itself.
 */
export class CostReader {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new CostReader(Reading.keptWarm, new Float64Array(0), () => ({
    row: 0,
    column: 0,
  }));

  /** A rule prices a number or a blank. */
  readonly readsAll: boolean;
  private readonly prices: Map<string, number>;
  private readonly remembered = new Map<unknown, Meaning>();
  private readonly marks = new Set<DecimalMark>();
  private readonly undecided = { slots: [] as number[], withComma: [] as number[] };
  private readonly firstSlot: {
    cross?: number;
    n?: number;
    s?: number;
    m?: number;
    letter?: number;
    english?: number;
  } = {};
  private readonly counts = { text: 0, times: 0, graded: 0, priced: 0, markers: 0 };
  /** Each grade's first slot, and every graded slot's grade plus one. */
  private readonly slotOfGrade = new Map<number, number>();
  private grades?: Int8Array;
  private readonly pricedGrades = new Map<number, number>();
  private readonly faults: number[] = [];

  constructor(
    private readonly reading: Reading,
    readonly costs: Float64Array,
    private readonly placeOf: (slot: number) => Place,
    private readonly hint: (place: Place) => Hint | undefined = () => undefined,
    /** For a line of a text file, which holds more than its cost. */
    private readonly cellOf = (slot: number): Cell =>
      reading.range.at(placeOf(slot).row, placeOf(slot).column),
  ) {
    this.prices = pricesOf(reading);
    this.readsAll = pricesPlainCells(reading);
  }

  read(slot: number, raw: unknown): void {
    const { costs, counts } = this;
    let meaning = this.remembered.get(raw);
    if (!meaning) {
      meaning = this.meaningOf(readCell(raw));
      if (typeof raw === "string" && this.remembered.size < MOST_REMEMBERED)
        this.remembered.set(raw, meaning);
    }
    const { cell, price, grade } = meaning;
    costs[slot] = price ?? NOT_ALLOWED;
    if (price !== undefined) {
      if (price === NOT_ALLOWED) counts.markers++;
      else counts.priced++;
      if (grade !== undefined && price !== NOT_ALLOWED) this.pricedGrades.set(grade, price);
    } else if (cell.kind === "number") {
      costs[slot] = cell.value;
      if (typeof cell.name === "string") counts[cell.isTime ? "times" : "text"]++;
      if (cell.mark) this.marks.add(cell.mark);
      if (cell.withComma === undefined) return;
      this.undecided.slots.push(slot);
      this.undecided.withComma.push(cell.withComma);
    } else if (grade === NO) {
      counts.markers++;
      const text = textOf(cell);
      if (/^[x×✕✖]/i.test(text)) this.firstSlot.cross ??= slot;
      else if (text === "N" || text === "n") this.firstSlot.n ??= slot;
      else if (text === "M" || text === "m") this.firstSlot.m ??= slot;
    } else if (grade !== undefined) {
      costs[slot] = 0;
      counts.graded++;
      (this.grades ??= new Int8Array(costs.length))[slot] = grade < 0 ? grade : grade + 1;
      if (grade === YES && "name" in cell && String(cell.name).length < 4) this.noteYes(slot, textOf(cell));
      if (this.slotOfGrade.has(grade)) return;
      this.slotOfGrade.set(grade, slot);
    } else if (cell.kind !== "blank" && this.faults.push(slot) === MOST_FAULTS) {
      throw this.unreadable(slot);
    }
  }

  /** Single letters mean other things beside an English yes. */
  private noteYes(slot: number, text: string): void {
    const { firstSlot } = this;
    if (text === "Y" || text === "y") firstSlot.letter ??= slot;
    if (text === "S" || text === "s") firstSlot.s ??= slot;
    else if (text[0] === "Y" || text[0] === "y") firstSlot.english ??= slot;
  }

  private meaningOf(cell: Cell): Meaning {
    const key = cell.kind === "number" ? String(cell.value) : keyIn(cell);
    const price =
      cell.kind === "fault" || this.prices.size === 0
        ? undefined
        : (this.prices.get(key) ?? this.prices.get(keyIn(cell)));
    if (cell.kind === "number") return { cell, price };
    // As a name or a job, S is only a letter.
    if (keyIn(cell) === "s") return { cell, price, grade: YES };
    const rank = rankIn(cell);
    return { cell, price, grade: gradeOf(cell) ?? (rank ? -rank : undefined) };
  }

  /** Settles what depended on other cells, and returns clauses on what was not a plain number. */
  finish(slots: number): string[] {
    const { counts, firstSlot, reading } = this;
    if (this.faults.length > 0) throw this.unreadable(slots);
    const hasPlainYes = [...this.slotOfGrade.keys(), ...this.pricedGrades.keys()].some(
      (grade) => grade < MAYBE,
    );
    if (firstSlot.cross !== undefined && !hasPlainYes && counts.priced + this.countNumbers(slots) === 0) {
      const cross = textOf(this.cellOf(firstSlot.cross));
      throw this.fault(
        firstSlot.cross,
        `and with no cost or yes in the table it could mean "can" or "cannot". Put yes on the pairs that are allowed, or for "can" ${reading.advise(["Cost of", isMaximising(reading.mode.objective) ? 2 : 0, cross])}.`,
      );
    }
    if (firstSlot.m !== undefined && firstSlot.letter !== undefined)
      throw this.fault(
        firstSlot.m,
        'which beside Y could mean "maybe" or "not allowed". Write maybe or no in such cells.',
      );
    if (firstSlot.s !== undefined && (firstSlot.english !== undefined || firstSlot.n === undefined))
      throw this.fault(
        firstSlot.s,
        `which means yes only in a table of S and N. Write yes there, or ${reading.advise(["Cost of", "no", "S"])}.`,
      );
    this.settleSeparators();
    return [
      counts.graded > 0 && this.settleGrades(slots),
      counts.priced > 0 && `${count(counts.priced, "cell")} given a cost by the rules`,
      ...textNotes(counts, this.marks),
    ].filter((note) => note !== false);
  }

  private countNumbers(slots: number): number {
    let allowed = 0;
    for (let slot = 0; slot < slots; slot++) if (this.costs[slot] !== NOT_ALLOWED) allowed++;
    return allowed - this.counts.graded - this.counts.priced;
  }

  /** Gives each grade a cost, so that the better word wins whichever the objective. */
  private settleGrades(slots: number): string {
    const { slotOfGrade, pricedGrades, reading, costs } = this;
    const maximises = isMaximising(reading.mode.objective);
    const wordOf = (grade: number): string => textOf(this.cellOf(slotOfGrade.get(grade) as number));
    const costOfGrade = costsOfGrades([...slotOfGrade.keys(), ...pricedGrades.keys()], maximises);
    const isBetter = (a: number, b: number): boolean => (maximises ? a > b : a < b);
    const hasNumbers = this.countNumbers(slots) > 0;
    for (const [grade, slot] of slotOfGrade) {
      const cost = costOfGrade.get(grade) as number;
      const advice = (): string => reading.advise(["Cost of", cost, wordOf(grade)]);
      // A rank is a number of the same kind as the others.
      if (hasNumbers && (grade >= 0 || maximises)) {
        const { fix: hint, isOnly } = this.hint(this.placeOf(slot)) ?? {};
        throw this.fault(
          slot,
          "but other cells hold numbers.",
          isOnly ? hint : `Give this pair a cost too, or ${advice()}, with your own number.`,
        );
      }
      const upsets = ([other, price]: [number, number]): boolean =>
        other !== grade &&
        !(isBetter(cost, costOfGrade.get(other) as number) ? isBetter(cost, price) : isBetter(price, cost));
      if ([...pricedGrades].some(upsets))
        throw this.fault(
          slot,
          `and the rules give a cost to other grades but not to this one. To place it, ${advice()}, with your own number.`,
        );
    }
    if (costOfGrade.size === 1 && slotOfGrade.has(YES))
      return "each yes or tick is an allowed pair at cost 0";
    const grades = this.grades as Int8Array;
    for (let slot = 0; slot < slots; slot++)
      if (grades[slot] !== 0)
        costs[slot] = costOfGrade.get(grades[slot] < 0 ? grades[slot] : grades[slot] - 1) as number;
    const shown = [...costOfGrade].filter(([grade]) => slotOfGrade.has(grade));
    return listOf(shown, "and", ([grade, cost]) => `${quote(wordOf(grade))} counts ${figure(cost)}`);
  }

  private settleSeparators(): void {
    const { slots, withComma } = this.undecided;
    if (slots.length > 0 && this.marks.size !== 1) {
      const [small, large] = [this.costs[slots[0]], withComma[0]].sort((a, b) => Math.abs(a) - Math.abs(b));
      throw this.fault(
        slots[0],
        `which could be ${large} or ${small}, and the other cells do not settle it. Enter it as a number, not as text.`,
      );
    }
    if (this.marks.has(",")) slots.forEach((slot, index) => (this.costs[slot] = withComma[index]));
  }

  /** The first cell that is no cost, with the others behind it. `slots` have been read. */
  private unreadable(slots: number): SheetError {
    const plain = (slot: number): SheetError =>
      this.cellOf(slot).kind === "fault"
        ? this.fault(slot, "which is not a cost. Mend it, or clear the cell if the pair is not allowed.")
        : this.fault(slot, "which is not a cost.", TYPE_A_NUMBER);
    const [first, ...others] = this.faults;
    const error = this.cellOf(first).kind === "word" ? this.unknownWords(slots) : plain(first);
    error.others = others.map(plain);
    return error;
  }

  private unknownWords(slots: number): SheetError {
    const { reading, faults } = this;
    const [first] = faults;
    const { fix: hint, isOnly } = this.hint(this.placeOf(first)) ?? {};
    const cells = faults.map((slot) => this.cellOf(slot)).filter((cell) => cell.kind === "word");
    const words = [...new Map(cells.map((cell) => [keyIn(cell), cell])).values()];
    if (isOnly) return this.fault(first, "which is not a cost.", hint);
    const [word] = words.map(textOf);
    const arePriceable = words.every(
      (cell) => textOf(cell).length <= LONGEST_WORD && !/[,\d]/.test(textOf(cell)),
    );
    const areGrades = this.countNumbers(slots) <= 0 && !words.every(isPlaceholder);
    const nor =
      words.length > 1 ? `, nor is ${listOf(words.slice(1), "or", (cell) => quote(textOf(cell)), 4)}` : "";
    if (!areGrades) {
      const barred = words.every(isPlaceholder) ? words.slice(0, MOST_BARRED).map(textOf) : [word];
      const rule =
        arePriceable && `For every such cell, ${reading.advise(["Cost of", "no", barred.join(", ")])}.`;
      return this.fault(first, `which is not a cost${nor}.`, TYPE_A_NUMBER, hint ?? rule);
    }
    // Among many known answers, an odd word is more often an absence, and to bar it rosters nobody wrongly.
    const areBars =
      this.counts.graded > 2 * cells.length && !words.some((cell) => LEVELS.includes(keyIn(cell)));
    const rows = words.map((cell, index): RuleRow => [
      "Cost of",
      areBars || isPlaceholder(cell)
        ? "no"
        : LEVELS.indexOf(keyIn(cell)) + 1 || this.slotOfGrade.size + index + 1,
      textOf(cell),
    ]);
    const meant = cells.length === 1 ? nearest(word, this.knownWords()) : undefined;
    const lead = areBars ? 'For "cannot"' : "With your own numbers";
    const fixes = [
      `${meant ? `Did you mean ${quote(meant)}? ` : ""}${lead}, ${reading.advise(...rows)}.`,
      `Give each a row: ${reading.advise(rows[0])}.`,
      'Give each a "Cost of" row in a rules table.',
    ];
    const start = this.fault(first, `which is not a cost${nor}. `).message;
    const fix =
      fixes.find((one) => start.length + one.length + (hint ? hint.length + 1 : 0) <= LONGEST_MESSAGE) ??
      fixes[2];
    return this.fault(first, `which is not a cost${nor}.`, fix, hint);
  }

  private knownWords(): string[] {
    return [...this.remembered.values()].flatMap(({ cell, grade }) =>
      grade === undefined ? [] : textOf(cell),
    );
  }

  /** With as many of the further sentences as a cell can show. */
  private fault(slot: number, rest: string, ...further: (string | false | undefined)[]): SheetError {
    const error = this.reading.range.fault(this.placeOf(slot), rest);
    for (const [index, more] of further.entries())
      if (more && (index === 0 || error.message.length + more.length < LONGEST_MESSAGE))
        error.message += ` ${more}`;
    return error;
  }
}

/** What the rules say that cells cost, by their keys; "" is a blank. */
export function pricesOf({ steering }: Reading): Map<string, number> {
  return new Map(steering.costs.map(({ holds = "", cost = NOT_ALLOWED }) => [keyOf(holds), cost]));
}

export function pricesPlainCells({ steering }: Reading): boolean {
  return steering.costs.some(({ holds }) => holds === undefined || readCell(holds).kind === "number");
}

/** Ranks cost their number, and words 0, 1, 2 after them, from the best on. A score runs the other way, down to 1. */
function costsOfGrades(used: number[], maximises: boolean): Map<number, number> {
  const grades = [...new Set(used)];
  const ranks = grades.filter((grade) => grade < 0).sort((a, b) => b - a);
  const words = grades.filter((grade) => grade >= 0).sort((a, b) => a - b);
  const start = ranks.length > 0 ? 1 - ranks[ranks.length - 1] : 0;
  const costs = [
    ...ranks.map((grade) => [grade, -grade]),
    ...words.map((grade, index) => [grade, start + index]),
  ];
  const worst = costs[costs.length - 1][1];
  return new Map(
    costs.map(([grade, cost]) => [grade, maximises && costs.length > 1 ? worst + 1 - cost : cost]),
  );
}
