/** One reading of a costs range: what the planner said about it, and the roles and doubts that it comes to. */
import { parseAddress } from "../address";
import type { SheetError } from "../errors";
import type { LineRole, Name, Place, Role, Side } from "../types";
import { listOf, quote, sentence, shorten } from "../wording";
import { advise, type RuleRow } from "./advice";
import { spell } from "./calendar";
import { BLANK, inBrackets, keyIn, keyOf, textOf, type Cell } from "./cell";
import { Content, sampleOf } from "./content";
import type { Mode, Steering } from "./mode";
import { nearest } from "./nearest";
import { Range, type Line } from "./range";

type Told = Steering["roles"][number];

const NOTHING_SAID: Steering = { roles: [], costs: [], labels: new Set(), mentioned: new Set() };
const LONGEST_HEADING = 20;

export class Reading {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Reading(
    new Range({ cells: [] }, ""),
    { objective: "min" },
    { worker: false, job: false },
  );

  /** Without a key, and without the lines that are ignored by their address. */
  range: Range;
  readonly steering: Steering;
  /** Weak evidence against the reading, as sentences. Strong evidence is an error. */
  readonly doubts: string[] = [];
  /** Every line that holds no costs. */
  private readonly decided: Record<Line, Map<number, LineRole>> = { row: new Map(), column: new Map() };
  private readonly addressed = new Map<Told, [Line, number]>();
  private readonly matched = new Set<Told>();
  private readonly priced: Set<string>;

  constructor(
    whole: Range,
    readonly mode: Mode,
    /** Whether an argument gives that side's maximums. */
    readonly limited: Record<Side, boolean>,
  ) {
    this.steering = mode.steering ?? NOTHING_SAID;
    this.priced = new Set(
      this.steering.costs.flatMap(({ holds }) => (holds === undefined ? [] : keyOf(holds))),
    );
    const hidden: Record<Line, number[]> = { row: [], column: [] };
    for (const told of this.steering.roles) {
      const address = lineAt(whole, told.line);
      if (!address) continue;
      this.addressed.set(told, address);
      if (told.role !== "ignored") continue;
      const [line, index] = address;
      this.matched.add(told);
      hidden[line].push(index);
      this.decided[line].set(index, { line, index, role: "ignored", told: true });
    }
    this.range = whole.without(hidden.row, hidden.column);
  }

  get isSteered(): boolean {
    return this.steering.roles.length + this.steering.labels.size > 0;
  }

  isPriced(cell: Cell): boolean {
    return this.priced.size > 0 && this.priced.has(keyIn(cell));
  }

  /** What a line holds where it crosses these others. */
  content(line: Line, index: number, across: number[]): Content {
    const { range } = this;
    const raws: unknown[] = [];
    for (const other of sampleOf(across))
      raws.push((line === "row" ? range.raw(index, other) : range.raw(other, index)) ?? null);
    return new Content(raws, this.priced);
  }

  private saidOf(line: Line, index: number, headings: (Name | undefined)[]): Told[] {
    if (this.steering.roles.length === 0) return [];
    const keys = headings.flatMap((name) =>
      name === undefined ? [] : [name, spell(name), inBrackets(name) ?? name].map(keyOf),
    );
    return this.steering.roles.filter((told) => {
      const address = this.addressed.get(told);
      return address ? address[0] === line && address[1] === index : keys.includes(keyOf(told.line));
    });
  }

  /** The role that the planner gave a line, by its address or by one of its headings. */
  told(line: Line, index: number, ...headings: (Name | undefined)[]): Role | undefined {
    return this.saidOf(line, index, headings).at(-1)?.role;
  }

  /** The same, and the line takes that role. */
  obey(line: Line, index: number, heading: Cell, ...others: Name[]): Role | undefined {
    const said = this.saidOf(line, index, [nameIn(heading), ...others]);
    for (const told of said) this.matched.add(told);
    const role = said.at(-1)?.role;
    if (role) this.decided[line].set(index, { line, index, heading: nameIn(heading), role, told: true });
    return role;
  }

  /** Whether the planner ignores a job that has no line of its own. */
  ignores(job: Cell): boolean {
    const said = this.saidOf("row", -1, [nameIn(job)]).filter(({ role }) => role === "ignored");
    for (const told of said) this.matched.add(told);
    return said.length > 0;
  }

  isRuleLabel(heading: Cell): boolean {
    return this.steering.labels.size > 0 && this.steering.labels.has(keyIn(heading));
  }

  isMentioned(heading: Cell): boolean {
    return this.steering.mentioned.has(keyIn(heading));
  }

  /** The first decision stands. */
  decide(line: Line, index: number, role: Role, heading: Cell = BLANK): void {
    if (!this.decided[line].has(index))
      this.decided[line].set(index, { line, index, heading: nameIn(heading), role });
  }

  /** Notes that would mislead if they stayed in sight. */
  setAside(rows: number[]): void {
    for (const row of rows) this.decide("row", row, "note");
    this.range = this.range.without(rows, []);
  }

  /** Takes a decision back, unless it was the planner's. */
  revise(line: Line, index: number): void {
    if (!this.decided[line].get(index)?.told) this.decided[line].delete(index);
  }

  /** Whatever else stands above the table's first row is a title or a note. */
  skipAbove(top: number): void {
    for (const row of this.range.usedRows) {
      if (row >= top) break;
      this.decide("row", row, "note");
    }
  }

  roleOf(line: Line, index: number): Role | undefined {
    return this.decided[line].get(index)?.role;
  }

  linesWith(line: Line, ...roles: Role[]): LineRole[] {
    return [...this.decided[line].values()]
      .filter(({ role }) => roles.includes(role))
      .sort((a, b) => a.index - b.index);
  }

  /** With these as the lines that hold costs. */
  roles(costs: Omit<LineRole, "role">[]): LineRole[] {
    const plain = costs.filter(({ line, index }) => !this.decided[line].has(index));
    return [
      ...this.decided.row.values(),
      ...this.decided.column.values(),
      ...plain.map((one): LineRole => ({ ...one, role: "costs" })),
    ].sort((a, b) => b.line.localeCompare(a.line) || a.index - b.index);
  }

  /** Throws for a line that the planner named and the range lacks. */
  checkTold(headings: () => Name[]): void {
    const lost = this.steering.roles.find((told) => !this.matched.has(told));
    if (!lost) return;
    const decided = [...this.decided.row.values(), ...this.decided.column.values()];
    const near = nearest(lost.line, [...decided.flatMap(({ heading }) => heading ?? []), ...headings()]);
    throw lost.fault(
      "but the costs have no such row or column. " +
        (near === undefined
          ? 'Give its heading, or its place, as in "column C" or "row 9".'
          : `Did you mean ${quote(String(near))}?`),
    );
  }

  /** "the Total row", or "row 9" if it has no heading. */
  describe({ line, index, heading }: Omit<LineRole, "role">): string {
    if (typeof heading !== "string") return this.range.lineName(line, index);
    return `the ${shorten(heading.replace(/ ?:\s*$/, ""))} ${line}`;
  }

  /** Clauses on the lines that hold no costs and no names. `top` is the table's first row. */
  notes(top: number): string[] {
    const both = (...roles: Role[]): LineRole[] => [
      ...this.linesWith("row", ...roles),
      ...this.linesWith("column", ...roles),
    ];
    const isTitle = ({ line, index, role }: LineRole): boolean =>
      role === "note" && line === "row" && index < top;
    const clause = (
      lines: LineRole[],
      one: string,
      many: string,
      name = (line: LineRole) => this.describe(line),
    ): string[] =>
      lines.length === 0 ? [] : [`${listOf(lines, "and", name)} ${lines.length > 1 ? many : one}`];
    return [
      ...clause(
        both("note").filter(isTitle),
        "above the table was skipped",
        "above the table were skipped",
        ({ index }) => this.range.rowName(index),
      ),
      ...clause(
        both("summary", "note", "ignored").filter((line) => !isTitle(line)),
        "was skipped",
        "were skipped",
      ),
      ...clause(both("label"), "is a label, not costs", "are labels, not costs"),
      ...clause(both("max"), "holds limits, not costs", "hold limits, not costs"),
      ...clause(both("min"), "holds minimums", "hold minimums"),
    ];
  }

  /** How a rule refers to a line. */
  reference(line: Line, index: number, heading: Cell): string {
    const text = textOf(heading);
    return heading.kind === "word" && text.length <= LONGEST_HEADING && !/[",\n]/.test(text)
      ? text
      : this.range.lineName(line, index);
  }

  advise(...rows: RuleRow[]): string {
    return advise(this.mode, ...rows);
  }

  /** Asks what a line is: more likely `role`, and else costs. */
  question(place: Place, line: Line, heading: Cell, why: string, role: "label" | "max" | "min"): SheetError {
    const reference = this.reference(line, place[line], heading);

    return this.range.fault(
      place,
      `${why}. If so, ${this.advise(["Read as", role, reference])}; if not, put "costs" for "${role}".`,
    );
  }

  /** For a heading such as Max hours, which the planner may take to be in force. */
  doubtUnused(line: Line, index: number, heading: Cell): void {
    if (!this.isRuleLabel(heading) && !this.isMentioned(heading))
      this.doubt(
        `${this.describe({ line, index, heading: nameIn(heading) })} limits nothing until a rule names it`,
      );
  }

  doubt(text: string): void {
    this.doubts.push(sentence(text[0].toUpperCase() + text.slice(1)));
  }
}

export function nameIn(cell: Cell): Name | undefined {
  return "name" in cell ? cell.name : undefined;
}

/** The line that "column C", "column 3" or "row 9" means, if the range has it. */
function lineAt({ area, height, width }: Range, said: Name): [Line, number] | undefined {
  const [, word, digits, letters] = /^(row|column) +(?:(\d+)|([a-z]{1,3}))$/.exec(keyOf(said)) ?? [];
  if (!word || (word === "row" && letters)) return undefined;
  const line = word as Line;
  const index =
    (digits ? Number(digits) - 1 : (parseAddress(`${letters}1`)?.column ?? -1)) - (area?.[line] ?? 0);
  return index >= 0 && index < (line === "row" ? height : width) ? [line, index] : undefined;
}
