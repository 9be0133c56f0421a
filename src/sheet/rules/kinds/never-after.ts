import type { NotBoth } from "../../../core/rules/constraints";
import { listOf } from "../../wording";
import { groupsOf, type Group } from "../labels/groups";
import { select } from "../labels/select";
import { dayScope, pairsByDay } from "./by-day";
import type { Kind, Part } from "./kind";

export const neverAfter: Kind = (rule, context) => {
  const [scope, calendar] = dayScope(rule, context);
  const { problem, facets } = context;
  const { days, dayOfJob } = calendar;
  const before = select(rule.value, facets, "only");
  const keyOf = ({ workers, jobs, pairs }: Group): string =>
    scope.by.map(({ classOf, of }) => classOf[{ worker: workers, job: jobs, pair: pairs }[of][0]]).join();
  const earlier = new Map(groupsOf(problem, before, scope.by).map((group) => [keyOf(group), group]));

  const parts = scope.groups.flatMap((group) => {
    const firsts = pairsByDay(scope, calendar, earlier.get(keyOf(group))?.pairs ?? []);
    const penalty = scope.penaltyIn(group);
    return [...pairsByDay(scope, calendar, group.pairs)].flatMap(([day, then]): Part[] => {
      const first = firsts.get(day - 1);
      if (!first || days[day - 1].position + 1 !== days[day].position) return [];
      return [{ group, value: 1, constraint: { kind: "not both", first, then, penalty } }];
    });
  });
  const what = `no ${scope.picked("shift")} on the day after ${scope.picked("shifts", before)}`;
  const dayOf = ({ constraint }: Part): string =>
    days[dayOfJob[scope.jobOf((constraint as NotBoth).then[0])]].label;
  return {
    rule,
    parts,
    pushes: "max",
    sentence: what,
    charged: "each such day",
    asks: (some, naming) =>
      `allows ${scope.nameOf(some, naming)} ${what} (${listOf([...new Set(some.map(dayOf))], "and", String, 3)})`,
    breach: (part, _, used, naming) => {
      const { first, then } = part.constraint as NotBoth;
      const [one, next] = [first, then].map((pairs) =>
        listOf(
          pairs.filter((pair) => used.has(pair)),
          "and",
          (pair) => naming(problem.workers + scope.jobOf(pair)),
        ),
      );
      return `${naming(part.group.workers[0])} has ${next} after ${one}`;
    },
    groupName: scope.groupName,
  };
};
