/** Apart and Together: who shares a job. */
import { groupBy } from "../../collections";
import { listOf, shorten } from "../../wording";
import type { Kind, Naming, Part } from "./kind";
import { Scope, termsOf } from "./scope";

function scopeOf(...[rule, context]: Parameters<Kind>): Scope {
  const scope = new Scope(rule, context, "only", (by) => [...by, context.facets.job]);
  if (scope.by.includes(context.facets.worker))
    throw rule.forEach.fault(
      `but ${rule.kind} is about several workers. Leave this empty, or name a label that they share, such as Team.`,
    );
  return scope;
}

/** "Ana and Ben", "Senior workers with the same Team", and then where. */
function whoAndWhere(scope: Scope): [who: string, where: string] {
  const { picks } = scope.selection;
  const own = picks.filter(({ facet }) => facet.of === "worker");
  const names = own.find(({ facet }) => facet.isNames);
  const kinds = own.filter((pick) => pick !== names).map((pick) => `${termsOf(pick, "or")} `);
  const shared = scope.by.filter(({ of }) => of === "worker").map(({ name }) => shorten(name));
  const others = picks.filter((pick) => !own.includes(pick));
  return [
    (names ? termsOf(names, "and") : `${kinds.join("")}workers`) +
      (shared.length > 0 ? ` with the same ${listOf(shared)}` : ""),
    others.length > 0 ? `, among ${scope.picked("jobs", { picks: others })}` : "",
  ];
}

const named = (workers: number[], naming: Naming): string => listOf([...new Set(workers)], "and", naming, 4);

function workersAt(scope: Scope, parts: Part[], naming: Naming, way: string): string {
  const jobs = parts.map(({ group }) => scope.context.problem.workers + group.jobs[0]);
  return `keeps ${named(
    parts.flatMap(({ group }) => group.workers),
    naming,
  )} ${way} at ${named(jobs, naming)}`;
}

const jobName = ({ context }: Scope, { group }: Part, naming: Naming): string =>
  naming(context.problem.workers + group.jobs[0]);

const present = (scope: Scope, { group }: Part, used: Set<number>): number[] =>
  group.pairs.filter((pair) => used.has(pair)).map((pair) => scope.workerOf(pair));

export const apart: Kind = (rule, context) => {
  const scope = scopeOf(rule, context);
  const [who, where] = whoAndWhere(scope);
  return {
    rule,
    parts: scope.groups.map((group) => {
      const [amount, penalty] = [{ pairs: group.pairs }, scope.penaltyIn(group)];
      return { group, value: 1, constraint: { kind: "between", amount, least: -Infinity, most: 1, penalty } };
    }),
    pushes: "max",
    sentence: `${who} never share a job${where}`,
    charged: "each one beyond the first",
    asks: (parts, naming) => workersAt(scope, parts, naming, "apart"),
    breach: (part, _, used, naming) =>
      `${named(present(scope, part, used), naming)} share ${jobName(scope, part, naming)}`,
    groupName: scope.groupName,
  };
};

export const together: Kind = (rule, context) => {
  const scope = scopeOf(rule, context);
  const [who, where] = whoAndWhere(scope);
  return {
    rule,
    parts: scope.groups.map((group) => {
      const pairsOf = groupBy(group.pairs, (pair) => scope.workerOf(pair));
      const sets = group.workers.map((worker) => pairsOf.get(worker) ?? []);
      return { group, value: 1, constraint: { kind: "all or none", sets, penalty: scope.penaltyIn(group) } };
    }),
    pushes: "both",
    sentence: `${who} have the same jobs${where}`,
    charged: "each job that has only some of them",
    asks: (parts, naming) => workersAt(scope, parts, naming, "together"),
    breach: (part, _, used, naming) => {
      const there = present(scope, part, used);
      const away = part.group.workers.filter((worker) => !there.includes(worker));
      return `${jobName(scope, part, naming)} has ${named(there, naming)} without ${named(away, naming)}`;
    },
    groupName: scope.groupName,
  };
};
