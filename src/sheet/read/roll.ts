import type { Name, Place } from "../types";
import { keyOf } from "./cell";

const { imul } = Math;
/** What is kept of each name: the hash of its key, and where it first stands. */
const HASH = 0;
const ROW = 1;
const COLUMN = 2;
const FIELDS = 3;

/** FNV-1a, blind to the bit that tells capitals apart, so that most names hash as their keys do. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = imul(hash ^ (text.charCodeAt(at) | 0x20), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * Names in order of first appearance. They are found in an open hash table, since Maps by name and by key would
 * take more memory than all of a long list's pairs.
 */
export class Roll {
  /** See `Hungarian.keptWarm`. */
  static readonly keptWarm = new Roll();

  readonly names: Name[] = [];
  private fields = new Int32Array(8 * FIELDS);
  /** Indexes plus one, by the hash of their keys. At least half are 0. */
  private slots = new Int32Array(16);
  /** The spellings that `slots` cannot find: numbers, later spellings, and names that hash unlike their keys. */
  private readonly others = new Map<unknown, number>();

  /** The index of a name that has been seen spelt just so. */
  recall(name: unknown): number | undefined {
    const { slots, fields, names } = this;
    if (typeof name === "string") {
      const hash = hashOf(name);
      for (let slot = hash, index; (index = slots[slot & (slots.length - 1)] - 1) >= 0; slot = (slot + 1) | 0)
        if (fields[FIELDS * index + HASH] === hash && names[index] === name) return index;
    }
    return this.others.size > 0 ? this.others.get(name) : undefined;
  }

  add(name: Name, place: Place): number {
    const key = keyOf(name);
    const hash = hashOf(key);
    const index = this.find(key, hash) ?? this.append(name, hash, place);
    if (this.recall(name) === undefined) this.others.set(name, index);
    return index;
  }

  get edge(): { names: Name[]; named: boolean; placeOfName(index: number): Place } {
    const { names, fields } = this;
    const placeOfName = (index: number): Place => ({
      row: fields[FIELDS * index + ROW],
      column: fields[FIELDS * index + COLUMN],
    });
    return { names, named: true, placeOfName };
  }

  private find(key: string, hash: number): number | undefined {
    const { slots, fields, names } = this;
    for (let slot = hash, index; (index = slots[slot & (slots.length - 1)] - 1) >= 0; slot = (slot + 1) | 0)
      if (fields[FIELDS * index + HASH] === hash && keyOf(names[index]) === key) return index;
    return undefined;
  }

  private append(name: Name, hash: number, { row, column }: Place): number {
    const index = this.names.push(name) - 1;
    if (FIELDS * index === this.fields.length) {
      const { fields } = this;
      (this.fields = new Int32Array(2 * fields.length)).set(fields);
      this.slots = new Int32Array(2 * this.slots.length);
      for (let earlier = 0; earlier < index; earlier++) this.enter(earlier);
    }
    this.fields[FIELDS * index + HASH] = hash;
    this.fields[FIELDS * index + ROW] = row;
    this.fields[FIELDS * index + COLUMN] = column;
    this.enter(index);
    return index;
  }

  private enter(index: number): void {
    const { slots } = this;
    let slot = this.fields[FIELDS * index + HASH] & (slots.length - 1);
    while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = index + 1;
  }
}
