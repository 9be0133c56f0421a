/** The rows, limits and pins behind a collision, in a planner's words. */
import { firstPair, indexes, jobOfPair, NOT_ALLOWED, workerOfPair } from "../../core/problem";
import type { Collision } from "../../core/rules/outcome";
import { groupBy } from "../collections";
import type { Model } from "../model";
import type { Source } from "../rules/fold";
import type { Bound } from "../rules/kinds/kind";
import { allowedPair } from "../rules/labels/groups";
import type { Rulebook } from "../rules/rulebook";
import type { PlanRule } from "../rules/table/rule";
import type { Side } from "../types";
import { count, listOf } from "../wording";
import type { Label } from "./shortages";

export type RuledModel = Model & { rulebook: Rulebook };
export const hasRules = (model: Model): model is RuledModel => model.rulebook !== undefined;
export type Culprits = Omit<Collision, "smallest"> & { banned?: number[] };

/** One row's part in a collision, or one argument's. */
export interface Clause {
  text: string;
  /** It asks for pairs, and does not only hold them back. */
  asks: boolean;
  rule?: PlanRule;
  /** The side whose default maximum of 1 this is. */
  byDefault?: "worker" | "job";
}

type Traced = Source & { bound?: Bound };

function rulesIn({ rulebook }: RuledModel, { constraints, limits, forced, banned = [] }: Culprits): Traced[] {
  return [
    ...constraints.map((index) => rulebook.sources[index]),
    ...limits.flatMap(({ node, bound }) => {
      const source = rulebook.limitedBy[bound].get(node);
      return source ? [{ ...source, bound }] : [];
    }),
    ...forced.flatMap((pair) => rulebook.forcedBy.get(pair) ?? []),
    ...banned.flatMap((pair) => rulebook.bannedBy.get(pair) ?? []),
  ].sort((a, b) => rulebook.rules.indexOf(a.rule) - rulebook.rules.indexOf(b.rule));
}

/** Those that ask come first. */
export function clausesOf(model: RuledModel, culprits: Culprits, label: Label): Clause[] {
  const { rulebook, problem } = model;
  const rows = [
    ...groupBy(
      rulesIn(model, culprits),
      ({ rule, bound }) => `${rulebook.rules.indexOf(rule)} ${bound}`,
    ).values(),
  ].map((same): Clause => {
    const [{ rule, bound }] = same;
    const parts = [...new Set(same.map(({ part }) => part))];
    return {
      text: `${rule.rule.name} ${rule.asks(parts, label, bound)}`,
      asks: (bound ?? rule.pushes) !== "max",
      rule: rule.rule,
    };
  });
  const pins = culprits.forced
    .filter((pair) => !rulebook.forcedBy.has(pair))
    .map(
      (pair) =>
        `${label(workerOfPair(problem, pair))} to ${label(problem.workers + jobOfPair(problem, pair))}`,
    );
  const pinned =
    pins.length > 0
      ? [
          {
            text: `${pins.length > 1 ? "pins force" : "a pin forces"} ${listOf(pins, "and", String, 3)}`,
            asks: true,
          },
        ]
      : [];
  const all = [...rows, ...pinned, ...limitClauses(model, culprits, label)];
  return [...all.filter(({ asks }) => asks), ...all.filter(({ asks }) => !asks)];
}

/** The limits that come from arguments, margins and defaults. */
function limitClauses({ rulebook, problem }: RuledModel, { limits }: Culprits, label: Label): Clause[] {
  const own = limits.filter(
    ({ node, bound }) =>
      !rulebook.limitedBy[bound].has(node) && (bound === "min" || rulebook.caps[node] < Infinity),
  );
  const kinds = groupBy(own, ({ node, bound }) =>
    [node < problem.workers, bound, bound === "max" && rulebook.keepsDefault(node)].join(),
  );
  return [...kinds.values()].map((same) => {
    const [{ node, bound }] = same;
    const side = node < problem.workers ? "worker" : "job";
    const sum = same.reduce((total, one) => total + problem[bound][one.node], 0);
    const isEach = same.every((one) => problem[bound][one.node] === problem[bound][node]);
    const noun = side === "worker" ? "job" : bound === "min" ? "worker" : "place";
    const amount =
      count(isEach ? problem[bound][node] : sum, noun) +
      (same.length === 1 ? "" : isEach ? " each" : " in all");
    const verbs =
      bound === "min"
        ? ["needs", "need"]
        : side === "worker"
          ? ["may take only", "may take only"]
          : ["has only", "have only"];
    return {
      text: `${listOf(same, "and", (one) => label(one.node), 4)} ${verbs[Number(same.length > 1)]} ${amount}`,
      asks: bound === "min",
      byDefault: bound === "max" && rulebook.keepsDefault(node) ? side : undefined,
    };
  });
}

/** A node's pairs before any rule banned one. */
export function pairsOfNode({ given }: RuledModel, node: number): number[] {
  if (node >= given.workers)
    return indexes(0, given.workers).flatMap(
      (worker) => allowedPair(given, worker, node - given.workers) ?? [],
    );
  return indexes(firstPair(given, node), firstPair(given, node + 1)).filter(
    (pair) => given.costs[pair] !== NOT_ALLOWED,
  );
}

/** The pairs that could give a job, or a worker, what is asked. */
export interface Demand {
  pairs: number[];
  /** "pair" if it asks for one worker in one job. */
  of: Side | "pair";
}

export function demandsIn(model: RuledModel, culprits: Culprits): Demand[] {
  const { problem, rulebook } = model;
  const { limits } = culprits;
  // Whoever writes Always has named the pairs herself, unless some have been ruled out.
  const isPlain = ({ rule, part: { group } }: Source): boolean =>
    rule.rule.kind === "Always" &&
    group.pairs.length > 0 &&
    !group.pairs.some((pair) => rulebook.bannedBy.has(pair));
  const groups = rulesIn(model, { ...culprits, limits: [] })
    .filter((source) => source.rule.pushes !== "max" && !isPlain(source))
    .flatMap(({ part }) => (part.constraint && "amount" in part.constraint ? [part.group] : []));
  // A minimum above its own maximum fails whoever is free.
  const nodes = limits.filter(({ node, bound }) => bound === "min" && problem.min[node] <= problem.max[node]);
  return [
    ...groups.map(({ pairs, workers, jobs }): Demand => ({
      pairs,
      of: workers.length !== 1 ? "job" : jobs.length > 1 ? "worker" : "pair",
    })),
    ...nodes.map(({ node }): Demand => ({
      pairs: pairsOfNode(model, node),
      of: node < problem.workers ? "worker" : "job",
    })),
  ];
}

/** "only Ana is free", and then the rows that rule out the others. */
export function describeSupply(model: RuledModel, demands: Demand[], label: Label): Clause[] {
  const { problem, rulebook } = model;
  const sides = new Set(demands.map(({ of }) => (of === "worker" ? of : "job")));
  if (sides.size !== 1) return [];
  const ofWorker = sides.has("worker");
  const partnersOf = (pairs: number[]): number[] => {
    const partners = pairs.map((pair) =>
      ofWorker ? problem.workers + jobOfPair(problem, pair) : workerOfPair(problem, pair),
    );
    return [...new Set(partners)].sort((a, b) => a - b);
  };
  const byBan = groupBy(
    demands.flatMap(({ pairs }) => pairs),
    (pair) => rulebook.bannedBy.get(pair)?.rule.rule,
  );
  const free = partnersOf(byBan.get(undefined) ?? []);
  const bans = [...byBan].flatMap(([rule, pairs]) =>
    rule
      ? [{ text: `${rule.name} rules out ${listOf(partnersOf(pairs), "and", label, 3)}`, asks: false, rule }]
      : [],
  );
  const isBlank = byBan.size === 0 && demands.every(({ of }) => of === "pair");
  const text = isBlank
    ? "the costs or the pins do not allow that pair"
    : describeFree(model, free, ofWorker, label);
  return [{ text, asks: false }, ...bans];
}

function describeFree({ problem }: RuledModel, free: number[], ofWorker: boolean, label: Label): string {
  const [noun, state] = ofWorker ? ["job", "open to them"] : ["worker", "free"];
  if (free.length === 0) return `${ofWorker ? "no job" : "nobody"} is ${state}`;
  if (free.length > 1 && free.length === problem[ofWorker ? "jobs" : "workers"])
    return `there are only ${count(free.length, noun)}`;
  const names = free.length > 4 ? count(free.length, noun) : listOf(free, "and", label);
  return `only ${names} ${free.length === 1 ? "is" : "are"} ${state}`;
}

/** Clauses have "and"s of their own, so a comma comes before the last too. */
export function chain(clauses: Clause[]): string {
  const texts = clauses.map(({ text }) => text);
  return texts.length > 1 ? `${texts.slice(0, -1).join(", ")}, and ${texts.at(-1)}` : texts.join("");
}
