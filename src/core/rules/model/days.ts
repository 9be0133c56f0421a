/**
 * A worker's days, with a column for each day on which a run starts. Rows on starts describe runs and breaks
 * as tightly as any can (Rajan and Takriti, "Minimum up/down polytopes of the unit commitment problem", 2005).
 */
import { keyOf, type Model } from "./model";
import { minus, plus, sumOf, valueOf, type Sum } from "./program";

export class Days {
  readonly on: Sum[];
  private knownStarts?: Sum[];

  constructor(
    private readonly model: Model,
    private readonly pairs: number[][],
  ) {
    this.on = pairs.map((day) => model.any(day));
  }

  get hasStarts(): boolean {
    return this.knownStarts !== undefined;
  }

  /** 1 on a day on after a day off, and on the first day if it is on. */
  get starts(): Sum[] {
    const { model, on, pairs } = this;
    return (this.knownStarts ??= on.map((today, day) => {
      const before = on[day - 1] ?? sumOf([]);
      if (today.columns.length === 0 || before.columns.length === 0) return today;
      const start = model.flag((point) => valueOf(today, point) > valueOf(before, point));
      model.atMost(0, today, minus(before), minus(start));
      model.atMost(0, start, minus(today));
      model.atMost(1, start, before);
      // Such as a weekend.
      model.knowAny([...pairs[day - 1], ...pairs[day]], plus([before, start]));
      return start;
    }));
  }

  /** 1 on a day off after a day on. */
  get stops(): Sum[] {
    const { on } = this;
    return this.starts.map((start, day) => plus([start, minus(on[day]), on[day - 1] ?? sumOf([])]));
  }
}

/** Lets the rules about the same days share their columns. */
export function sharedDays(model: Model): (pairs: number[][]) => Days {
  const known = new Map<string, Days>();
  return (pairs) => {
    const key = pairs.map(keyOf).join(";");
    if (!known.has(key)) known.set(key, new Days(model, pairs));
    return known.get(key) as Days;
  };
}
