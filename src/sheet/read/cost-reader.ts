import { countAllowed, NOT_ALLOWED } from "../../core/problem";
import type { SheetError } from "../errors";
import type { Place } from "../types";
import { count } from "../wording";
import { readCell, textOf, type Cell } from "./cell";
import type { Range } from "./range";
import type { DecimalMark } from "./text-number";

/** Enough for the markers and the commonest spellings of a large table. */
const MOST_REMEMBERED = 50_000;

/**
 * Reads cost cells into `costs`. What a cell means can depend on the others (`1,234`, a tick, an x),
 * so nothing is final until `finish`. The caller may store plain numbers and blanks itself.
 */
export class CostReader {
  private readonly remembered = new Map<unknown, Cell>();
  private readonly marks = new Set<DecimalMark>();
  private readonly undecided = { slots: [] as number[], withComma: [] as number[] };
  private readonly firstSlot: { yes?: number; cross?: number } = {};
  private readonly counts = { text: 0, times: 0, yes: 0, markers: 0, crosses: 0 };

  constructor(
    private readonly range: Range,
    readonly costs: Float64Array,
    private readonly placeOf: (slot: number) => Place,
    /** What else to try, if a cell holds a word. */
    private readonly hint: (place: Place) => string = () => "",
  ) {}

  read(slot: number, raw: unknown): void {
    const { costs, counts, firstSlot, remembered } = this;
    let cell = remembered.get(raw);
    if (!cell) {
      cell = readCell(raw);
      if (typeof raw === "string" && remembered.size < MOST_REMEMBERED) remembered.set(raw, cell);
    }
    costs[slot] = NOT_ALLOWED;
    if (cell.kind === "number") {
      costs[slot] = cell.value;
      if (typeof cell.name === "string") counts[cell.isTime ? "times" : "text"]++;
      if (cell.mark) this.marks.add(cell.mark);
      if (cell.withComma === undefined) return;
      this.undecided.slots.push(slot);
      this.undecided.withComma.push(cell.withComma);
    } else if (cell.kind === "yes") {
      costs[slot] = 0;
      firstSlot.yes ??= slot;
      counts.yes++;
    } else if (cell.kind === "no") {
      counts.markers++;
      if (!/^[x×✕✖]/i.test(textOf(cell))) return;
      counts.crosses++;
      firstSlot.cross ??= slot;
    } else if (cell.kind === "fault") {
      throw this.fault(slot, "which is not a cost. Mend it, or clear the cell if the pair is not allowed.");
    } else if (cell.kind !== "blank") {
      const hint = this.hint(this.placeOf(slot));
      throw this.fault(
        slot,
        `which is not a cost. Type a number, or clear the cell if the pair is not allowed.${hint}`,
      );
    }
  }

  /** Settles what depended on other cells, and returns clauses on what was not a plain number. */
  finish(slots: number): string[] {
    const { counts, firstSlot } = this;
    const allowed = (): number => countAllowed(this.costs.subarray(0, slots));
    if (firstSlot.yes !== undefined && allowed() > counts.yes) {
      throw this.fault(
        firstSlot.yes,
        "but other cells hold numbers. Give this pair a cost too, or mark every allowed pair with yes.",
      );
    }
    if (firstSlot.cross !== undefined && counts.crosses === counts.markers && allowed() === 0) {
      throw this.fault(
        firstSlot.cross,
        'and with only x and blanks it could mean "can" or "cannot". Put yes, or a cost, on the pairs that are allowed.',
      );
    }
    this.settleSeparators();
    return [
      firstSlot.yes !== undefined && "each yes or tick is an allowed pair at cost 0",
      counts.text > 0 &&
        `${count(counts.text, "number")} read from text${this.marks.has(",") && this.marks.size === 1 ? ", with a decimal comma" : ""}`,
      counts.times > 0 && `${count(counts.times, "time")} read from text as seconds (1:30 is 90)`,
      counts.markers > 0 && `${count(counts.markers, "cell")} marked as not allowed`,
    ].filter((note) => note !== false);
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

  private fault(slot: number, rest: string): SheetError {
    return this.range.fault(this.placeOf(slot), rest);
  }
}
