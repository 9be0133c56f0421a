import type { Name, Place } from "../types";
import { keyOf } from "./cell";

/** Names in order of first appearance. */
export class Roll {
  readonly names: Name[] = [];
  private readonly rows: number[] = [];
  private readonly columns: number[] = [];
  /** By the name as typed too, which spares working out most keys. */
  private readonly indexOfName = new Map<unknown, number>();
  private readonly indexOfKey = new Map<string, number>();

  /** The index of a name that has been seen spelt just so. */
  recall(name: unknown): number | undefined {
    return this.indexOfName.get(name);
  }

  add(name: Name, { row, column }: Place): number {
    const key = keyOf(name);
    let index = this.indexOfKey.get(key);
    if (index === undefined) {
      this.indexOfKey.set(key, (index = this.names.push(name) - 1));
      this.rows.push(row);
      this.columns.push(column);
    }
    this.indexOfName.set(name, index);
    return index;
  }

  /** Without the indexes, which are only needed while reading. */
  get edge(): { names: Name[]; named: boolean; placeOfName(index: number): Place } {
    const { names, rows, columns } = this;
    return { names, named: true, placeOfName: (index) => ({ row: rows[index], column: columns[index] }) };
  }
}
