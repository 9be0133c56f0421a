import { indexes, NONE } from "../../../core/problem";
import { isDate, spell } from "../../read/calendar";
import { keyOf, readCell } from "../../read/cell";
import type { Label } from "../../read/table";
import type { Name } from "../../types";
import { dayIn, isOn } from "./day-text";

const WITH_UNIT = /^\d+(?:[.,]\d+)? ?(?:h|hrs?|hours?|mins?|minutes?|kg|km)\b/i;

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

  /** Mostly numbers, so that a mistyped cell or "8 h" gives an error and does not turn a sum into a count. */
  get isNumeric(): boolean {
    if (this.options.isText || this.isNames) return false;
    const isAmount = (value?: Name): boolean =>
      WITH_UNIT.test(String(value)) ||
      (/hour|hrs|minute|duration|length/i.test(this.name) && /^\d+:\d\d/.test(String(value)));
    const isNumber = (value?: Name): boolean =>
      typeof value === "number" || readCell(value).kind === "typo" || isAmount(value);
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
    const exact = keys.get(keyOf(name)) ?? (cell.kind === "number" ? keys.get(keyOf(cell.value)) : undefined);
    return exact ?? this.classesOn(name);
  }

  /** The classes that say yes, if the label holds only yes, no and blanks; or only an x and blanks. */
  get ticked(): number[] | undefined {
    const kinds = this.isNames
      ? []
      : this.values.map((value) => ({ y: "yes", n: "no" })[keyOf(value)] ?? readCell(value).kind);
    if (kinds.length === 0 || kinds.some((kind) => kind !== "yes" && kind !== "no")) return undefined;
    if (kinds.length === 1 && keyOf(this.values[0]) === "x") return [0];
    // M and X may as well be a sex and a size.
    if (!kinds.includes("yes") && this.values.some((value) => !/^(?:no?|false)$/.test(keyOf(value))))
      return undefined;
    return indexes(0, kinds.length).filter((index) => kinds[index] === "yes");
  }

  /** A date may be named in any way that leaves no doubt. */
  private classesOn(name: Name): number[] {
    const day = (this.options.isText || this.isNames) && dayIn(name);
    if (!day || day.rest !== "") return [];
    const on = indexes(0, this.values.length).filter((index) => {
      const value = this.values[index];
      return isDate(value) && isOn(value, day);
    });
    return on.length === 1 ? on : [];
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
      const names = [value, spell(value), spell(value).replace(/^0(?=\d:)/, "")];
      for (const key of new Set(names.map(keyOf)))
        classesOfKey.set(key, [...(classesOfKey.get(key) ?? []), index]);
    });
    return classesOfKey;
  }
}
