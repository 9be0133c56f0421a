import { groupBy } from "../collections";
import { keyOf } from "../read/cell";
import type { Range } from "../read/range";
import type { CostTable, Edge } from "../read/table";
import { areDates } from "../read/vocabulary";
import type { Name, Place, Side } from "../types";
import { shorten } from "../wording";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const SERIAL_OF_1970 = 25_569;

/** The workers, or the jobs: finds them by name, and names them in sentences. Both only when asked. */
export class Roster {
  readonly edge: Edge;
  readonly size: number;
  private indexesOfKey?: Map<string, number[]>;
  private knownLabels?: string[];

  constructor(
    private readonly table: CostTable,
    readonly side: Side,
  ) {
    this.edge = table[side];
    this.size = this.edge.names.length;
  }

  private get index(): Map<string, number[]> {
    const { names } = this.edge;
    return (this.indexesOfKey ??= groupBy(names.keys(), (index) => keyOf(names[index])));
  }

  has(name: Name): boolean {
    return this.index.has(keyOf(name));
  }

  /** The first bearer of each name that several share. */
  get namesakes(): number[] {
    if (!this.edge.named) return [];
    return [...this.index.values()].filter((bearers) => bearers.length > 1).map(([first]) => first);
  }

  /** Whom a cell of another argument names, if anyone. */
  find(range: Range, place: Place): number | undefined {
    const bearers = this.index.get(keyOf(range.nameAt(place.row, place.column, this.side))) ?? [];
    if (bearers.length <= 1) return bearers[0];
    throw range.fault(
      place,
      `but ${bearers.length} ${this.side}s have that name. Give each a name of its own in the costs.`,
    );
  }

  require(range: Range, place: Place): number {
    const index = this.find(range, place);
    if (index !== undefined) return index;
    const fix = this.edge.named
      ? "Spell it as it is there."
      : `They have no names, so use a number from 1 to ${this.size}.`;
    throw range.fault(place, `but the costs have no such ${this.side}. ${fix}`);
  }

  get labels(): string[] {
    if (this.knownLabels) return this.knownLabels;
    const { names, named, placeOfName } = this.edge;
    // A function never sees a cell's format, so a date can only be offered beside its number.
    const dated = named && this.side === "job" && areDates(names);
    const labels = names.map((name) =>
      typeof name === "string" ? shorten(name) : `${this.side} ${name}${dated ? ` (${dateOf(name)})` : ""}`,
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

function dateOf(serial: number): string {
  const date = new Date((serial - SERIAL_OF_1970) * 86_400_000);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}
