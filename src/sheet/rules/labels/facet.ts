import { indexes, NONE } from "../../../core/problem";
import { isDate, spell } from "../../read/calendar";
import { keyOf, readCell } from "../../read/cell";
import type { Label } from "../../read/table";
import type { Name } from "../../types";
import { waysToSay } from "./day-text";

interface Options {
  /** Its numbers are names, such as dates, and do not add up. */
  isText?: boolean;
  /** Every member is a class of its own, whatever its name: the workers, or the jobs. */
  membersNamed?(name: Name): number[];
}

/** A label as rules see it: its members (workers, jobs or pairs) fall into classes, one for each value. */
export class Facet {
  private sorted?: { values: Name[]; classOf: Int32Array };
  private classesOfKey?: Map<string, number[]>;

  constructor(
    readonly name: string,
    readonly of: Label["of"],
    readonly size: number,
    readonly valueAt: (member: number) => Name | undefined,
    private readonly options: Options = {},
  ) {}

  get isNames(): boolean {
    return this.options.membersNamed !== undefined;
  }

  /** By class, in order of first appearance. */
  get values(): Name[] {
    return (this.sorted ??= this.sort()).values;
  }

  /** By member; NONE where the label is blank. */
  get classOf(): Int32Array {
    return (this.sorted ??= this.sort()).classOf;
  }

  /** Mostly numbers, so that one mistyped cell gives an error and does not turn a sum into a count. */
  get isNumeric(): boolean {
    if (this.options.isText || this.isNames) return false;
    const isNumber = (value?: Name): boolean => typeof value === "number" || readCell(value).kind === "typo";
    const filled = indexes(0, this.size)
      .map(this.valueAt)
      .filter((value) => value !== undefined);
    return 2 * filled.filter(isNumber).length >= filled.length;
  }

  classesNamed(name: Name): number[] {
    const members = this.options.membersNamed?.(name);
    if (members?.length) return members;
    const cell = readCell(name);
    const keys = (this.classesOfKey ??= this.index());
    return keys.get(keyOf(name)) ?? (cell.kind === "number" ? keys.get(keyOf(cell.value)) : undefined) ?? [];
  }

  private sort(): { values: Name[]; classOf: Int32Array } {
    const values: Name[] = [];
    const classOfKey = new Map<string | number, number>();
    const classOf = Int32Array.from({ length: this.size }, (_, member) => {
      const value = this.valueAt(member);
      if (value === undefined) return NONE;
      const key = this.isNames ? member : keyOf(value);
      if (!classOfKey.has(key)) classOfKey.set(key, values.push(value) - 1);
      return classOfKey.get(key) as number;
    });
    return { values, classOf };
  }

  private index(): Map<string, number[]> {
    const classesOfKey = new Map<string, number[]>();
    this.values.forEach((value, index) => {
      const dated = isDate(value) && (this.options.isText || this.isNames) ? waysToSay(value) : [];
      const names = [value, spell(value), spell(value).replace(/^0(?=\d:)/, ""), ...dated];
      for (const key of new Set(names.map(keyOf)))
        classesOfKey.set(key, [...(classesOfKey.get(key) ?? []), index]);
    });
    return classesOfKey;
  }
}
