import { allBut } from "../../collections";
import type { Place, Role, Side } from "../../types";
import { quote } from "../../wording";
import { BLANK, readCell, textOf, type Cell } from "../cell";
import { sampleOf, type Content } from "../content";
import type { Line } from "../range";
import { Reading } from "../reading";
import { mayBeSpecial } from "../vocabulary";

/** How many lines at each end of a long axis are studied whatever they hold. */
const ENDS = 8;
const SHORT_AXIS = 40;
const MOST_STUDIED = 5000;

/** A grid's rows, or its columns, while their roles are being decided. */
export class Axis {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Axis(Reading.keptWarm, "row", []);

  readonly side: Side;
  across: Axis = this;
  /** Where each line's heading stands, if the lines have headings. */
  placeOfHeading?: (line: number) => Place = undefined;
  /** Where a heading is made of several cells, as a first and a last name are. */
  nameParts: number[] = [];
  private readonly headings = new Map<number, Cell>();
  private readonly contents = new Map<number, Content>();
  private readonly leaving = new Set<number>();
  private picked?: number[] = undefined;

  constructor(
    readonly reading: Reading,
    readonly kind: Line,
    /** The lines that are still taken for costs. */
    public lines: number[],
  ) {
    this.side = kind === "row" ? "worker" : "job";
  }

  get last(): number {
    return this.lines[this.lines.length - 1];
  }

  get sample(): number[] {
    return sampleOf(this.lines);
  }

  place(line: number, other: number): Place {
    return this.kind === "row" ? { row: line, column: other } : { row: other, column: line };
  }

  raw(line: number, other: number): unknown {
    const { range } = this.reading;
    return this.kind === "row" ? range.raw(line, other) : range.raw(other, line);
  }

  at(line: number, other: number): Cell {
    const { range } = this.reading;
    return this.kind === "row" ? range.at(line, other) : range.at(other, line);
  }

  heading(line: number): Cell {
    if (!this.placeOfHeading) return BLANK;
    let cell = this.headings.get(line);
    if (!cell) {
      const { row, column } = this.placeOfHeading(line);
      const parts = this.nameParts.map((other) => textOf(this.at(line, other))).filter(Boolean);
      cell = parts.length > 1 ? readCell(parts.join(" ")) : this.reading.range.at(row, column);
      this.headings.set(line, cell);
    }
    return cell;
  }

  /** The heading of the other side's names. */
  get corner(): Cell {
    const names = this.has("names");
    return names === undefined ? BLANK : this.heading(names);
  }

  /** Where it crosses the other axis's costs. */
  content(line: number): Content {
    let content = this.contents.get(line);
    if (!content)
      this.contents.set(line, (content = this.reading.content(this.kind, line, this.across.lines)));
    return content;
  }

  /** Unlike `content`, this looks at every cell. */
  isEmpty(line: number): boolean {
    return this.across.lines.every((other) => this.at(line, other).kind === "blank");
  }

  /** The lines that may be something other than costs: in a long axis, those at its ends or with a telling heading. */
  get studied(): number[] {
    const { lines, reading } = this;
    if (lines.length <= SHORT_AXIS) return lines;
    const last = lines.length - ENDS;
    this.picked ??= this.pickBetween(ENDS, last);
    const middle = this.picked.filter(
      (line) => line > lines[ENDS - 1] && line < lines[last] && !reading.roleOf(this.kind, line),
    );
    return [...lines.slice(0, ENDS), ...middle, ...lines.slice(last)];
  }

  private pickBetween(from: number, to: number): number[] {
    const { lines, kind, across, reading } = this;
    const picked: number[] = [];
    for (let order = from; order < to && picked.length < MOST_STUDIED; order++) {
      const line = lines[order];
      const place = this.placeOfHeading?.(line);
      if (
        (place && mayBeSpecial(reading.range.raw(place.row, place.column))) ||
        (kind === "column" && this.isWord(line, across.lines[0]) && this.content(line).isText)
      )
        picked.push(line);
    }
    return picked;
  }

  private isWord(line: number, other: number): boolean {
    return typeof this.raw(line, other) !== "number" && this.at(line, other).kind === "word";
  }

  /** The studied lines that nothing has been decided about. */
  get open(): number[] {
    return this.studied.filter((line) => this.isOpen(line));
  }

  isOpen(line: number): boolean {
    return this.reading.roleOf(this.kind, line) === undefined;
  }

  /** The line leaves `lines` at the next `settle`. */
  take(line: number, role: Role): void {
    this.reading.decide(this.kind, line, role, this.heading(line));
    if (this.reading.roleOf(this.kind, line) !== "costs") this.leaving.add(line);
  }

  settle(): void {
    if (this.leaving.size === 0) return;
    this.lines = allBut(this.lines, this.leaving);
    this.leaving.clear();
    this.across.contents.clear();
  }

  with(...roles: Role[]): number[] {
    return this.reading.linesWith(this.kind, ...roles).map(({ index }) => index);
  }

  has(role: Role): number | undefined {
    return this.with(role)[0];
  }

  /** A rule that mentions the line answers the question. */
  ask(line: number, why: string, role: "label" | "max" | "min"): void {
    if (this.reading.isMentioned(this.heading(line))) return this.take(line, "label");
    throw this.reading.question(
      this.placeOfHeading?.(line) ?? this.place(line, this.across.lines[0]),
      this.kind,
      this.heading(line),
      why,
      role,
    );
  }

  /** Says how a line was read, and how to give it the other role. */
  doubt(line: number, role: "costs" | "ignored" | "max" | "min", how = `was read as a ${this.side}`): void {
    const { reading, kind } = this;
    const heading = this.heading(line);
    const reference = reading.reference(kind, line, heading);
    const name = heading.kind === "word" ? quote(textOf(heading)) : reading.range.lineName(kind, line);
    const condition = {
      costs: "holds costs",
      ignored: `is no ${this.side}`,
      max: "holds limits",
      min: "holds limits",
    }[role];
    reading.doubt(
      `${name} ${how}. If it ${condition}, ${reading.advise(role === "ignored" ? ["Ignore", "", reference] : ["Read as", role, reference])}`,
    );
  }
}
