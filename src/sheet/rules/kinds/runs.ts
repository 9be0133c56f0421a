/** Days in a row at most and at least, and Days off in a row at least. */
import type { Runs } from "../../../core/rules/constraints";
import { count, listOf, shorten } from "../../wording";
import type { Day } from "../labels/days";
import { dayScope, pairsByDay } from "./by-day";
import { boundGroups, checkCount, typedValue } from "./count";
import type { Kind, Part } from "./kind";

/** The table's days with the skipped ones between them, of which more than `length` in a row would change nothing. */
function withDaysOff(days: Day[], length: number): (number | undefined)[] {
  return days.flatMap(({ position }, day) => {
    const skipped = day === 0 ? 0 : position - days[day - 1].position - 1;
    return [...Array<undefined>(Math.min(skipped, Math.max(length, 1))), day];
  });
}

export function runs(kind: Runs["kind"]): Kind {
  return (rule, context) => {
    const [scope, calendar] = dayScope(rule, context);
    const { days } = calendar;
    const [isLongest, isBreak] = [kind === "longest run", kind === "shortest break"];
    const parts = boundGroups(scope).map(({ group, value }): Part => {
      checkCount(scope, value, true);
      const byDay = pairsByDay(scope, calendar, group.pairs);
      const pairs = withDaysOff(days, value).map(
        (day) => (day === undefined ? undefined : byDay.get(day)) ?? [],
      );
      return {
        group,
        value,
        constraint: { kind, days: pairs, length: value, penalty: scope.penaltyIn(group) },
      };
    });

    const isPicked = scope.selection.picks.length > 0;
    const what = (value: number | string): string => {
      const many = typeof value === "number" ? count(value, "day") : `as many days as ${shorten(value)}`;
      const of = isPicked ? ` ${isBreak ? "from" : "with"} ${scope.picked("shifts")}` : "";
      return `${isLongest ? "at most" : "at least"} ${many}${isBreak ? " off" : ""} in a row${of}`;
    };
    return {
      rule,
      parts,
      pushes: isLongest ? "max" : "both",
      sentence: `${what(typedValue(scope))}${scope.forEach}`,
      charged: isLongest ? "each day too many" : "each short run",
      asks: (some, naming) => {
        const same = some.every(({ value }) => value === some[0].value);
        return `gives ${scope.nameOf(some, naming)} ${what(same ? some[0].value : typedValue(scope))}`;
      },
      breach: (part, _, used, naming) => {
        const constraint = part.constraint as Runs;
        const order = withDaysOff(days, part.value);
        const found = wrongRuns(constraint, used).map(([from, to]) => {
          // A break may start on a day that the table skips, so it goes by the day before.
          const start = days[order[isBreak ? from - 1 : from] as number].label;
          return `${count(to - from, "day")}${isBreak ? " off after" : to - from > 1 ? " in a row from" : " alone on"} ${start}`;
        });
        return `${scope.nameOf([part], naming)} has ${listOf(found, "and", String, found.length)}`;
      },
      groupName: scope.groupName,
    };
  };
}

function wrongRuns({ kind, days, length }: Runs, used: Set<number>): [from: number, to: number][] {
  const counts = days.map((pairs) => pairs.some((pair) => used.has(pair)) !== (kind === "shortest break"));
  const found: [number, number][] = [];
  for (let from = counts.indexOf(true); from >= 0;) {
    const to = [...counts, false].indexOf(false, from);
    const isInside = from > 0 && to < days.length;
    if (kind === "longest run" ? to - from > length : isInside && to - from < length) found.push([from, to]);
    from = counts.indexOf(true, to);
  }
  return found;
}
