import type { Runs } from "../constraints";
import type { Days } from "./days";
import type { Model } from "./model";
import { minus, type Sum } from "./program";

export function addLongestRun(model: Model, { length, penalty }: Runs, days: Days): Sum[] {
  const { on } = days;
  const isSoft = penalty !== undefined;
  return on.flatMap((today, day) => {
    if (day < length) return [];
    const window = on.slice(day - length, day + 1);
    if (window.some(({ columns }) => columns.length === 0)) return [];
    // A day on is one too many unless its run started lately. That is tighter, where there are starts anyway.
    return days.hasStarts
      ? model.cap(0, isSoft, today, ...days.starts.slice(day - length + 1, day + 1).map(minus))
      : model.cap(length, isSoft, ...window);
  });
}
