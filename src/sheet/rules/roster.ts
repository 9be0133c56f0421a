import { groupBy } from "../collections";
import { areDates, dateOf } from "../read/calendar";
import { inBrackets, keyOf } from "../read/cell";
import { nearest } from "../read/nearest";
import type { Range } from "../read/range";
import type { CostTable, Edge } from "../read/table";
import type { Name, Place, Side } from "../types";
import { quote, shorten } from "../wording";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** The workers, or the jobs: finds them by name, and names them in sentences. Both only when asked. */
export class Roster {
  readonly edge: Edge;
  readonly size: number;
  private indexesOfKey?: Map<string, number[]>;
  private indexesOfAlias?: Map<string, number[]>;
  private knownLabels?: string[];

  constructor(
    readonly table: CostTable,
    readonly side: Side,
  ) {
    this.edge = table[side];
    this.size = this.edge.names.length;
  }

  private get index(): Map<string, number[]> {
    const { names } = this.edge;
    return (this.indexesOfKey ??= groupBy(names.keys(), (index) => keyOf(names[index])));
  }

  /** Everyone who bears this name, or else has it in brackets: `Clay` refers to `Rank [Clay]`. */
  indexesOf(name: Name): number[] {
    const key = keyOf(name);
    return this.index.get(key) ?? this.aliases.get(key) ?? [];
  }

  private aliasOf(index: number): Name | undefined {
    return this.edge.aliasOf?.(index) ?? inBrackets(this.edge.names[index]);
  }

  private get aliases(): Map<string, number[]> {
    return (this.indexesOfAlias ??= groupBy(
      [...this.edge.names.keys()].filter((index) => this.aliasOf(index) !== undefined),
      (index) => keyOf(this.aliasOf(index) as Name),
    ));
  }

  has(name: Name): boolean {
    return this.indexesOf(name).length > 0;
  }

  /** The name that this one may be a misspelling of. */
  nearest(name: Name): Name | undefined {
    const { names } = this.edge;
    return (
      nearest(name, names) ??
      nearest(
        name,
        names.flatMap((_, index) => this.aliasOf(index) ?? []),
      )
    );
  }

  /** The first bearer of each name that several share. */
  get namesakes(): number[] {
    if (!this.edge.named) return [];
    return [...this.index.values()].filter((bearers) => bearers.length > 1).map(([first]) => first);
  }

  /** Whom a cell of another argument names, if anyone. */
  find(
    range: Range,
    place: Place,
    name = range.nameAt(place.row, place.column, this.side),
  ): number | undefined {
    const bearers = this.indexesOf(name);
    if (bearers.length <= 1) return bearers[0];
    throw range.fault(
      place,
      `but ${bearers.length} ${this.side}s have that name. Give each a name of its own in the costs.`,
    );
  }

  require(range: Range, place: Place, name = range.nameAt(place.row, place.column, this.side)): number {
    const index = this.find(range, place, name);
    if (index !== undefined) return index;
    const near = this.nearest(name);
    const fix = this.edge.named
      ? near === undefined
        ? "Spell it as it is there."
        : `Did you mean ${quote(String(near))}?`
      : `They have no names, so use a number from 1 to ${this.size}.`;
    throw range.fault(place, `but the costs have no such ${this.side}. ${fix}`);
  }

  get labels(): string[] {
    if (this.knownLabels) return this.knownLabels;
    const { names, named, placeOfName } = this.edge;
    // A function never sees a cell's format, so a date can only be offered beside its number.
    const dated = named && this.side === "job" && areDates(names);
    const labels = names.map((name) =>
      typeof name === "string" ? shorten(name) : `${this.side} ${name}${dated ? ` (${inWords(name)})` : ""}`,
    );
    for (const bearers of named ? this.index.values() : []) {
      for (const index of bearers.length > 1 ? bearers : []) {
        const { row, column } = placeOfName(index) as Place;
        labels[index] +=
          ` (${this.side === "worker" ? this.table.range.rowName(row) : this.table.range.columnName(column)})`;
      }
    }
    return (this.knownLabels = labels);
  }
}

function inWords(serial: number): string {
  const date = dateOf(serial);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}
