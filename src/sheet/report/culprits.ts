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
import { count, figure, listOf } from "../wording";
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
  ];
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

/** What is asked of jobs, and of workers: the pairs that could give it, and how many could if no cell were blank. */
export function demandsIn(model: RuledModel, culprits: Culprits): Demand[] {
  const { problem, rulebook } = model;
  const ofRules = culprits.constraints
    .map((index) => rulebook.sources[index])
    .filter(({ rule, part }) => rule.pushes !== "max" && part.constraint && "amount" in part.constraint);
  return [
    ...ofRules.map(({ part: { group } }) => ({
      pairs: group.pairs,
      ofWorker: group.workers.length === 1 && group.jobs.length > 1,
    })),
    ...culprits.limits
      .filter(({ bound }) => bound === "min")
      .map(({ node }) => ({ pairs: pairsOfNode(model, node), ofWorker: node < problem.workers })),
  ];
}

export interface Demand {
  pairs: number[];
  ofWorker: boolean;
}

/** "only Ana is free", and the rows that rule out the others. */
export function describeSupply({ problem, rulebook }: RuledModel, demands: Demand[], label: Label): Clause[] {
  if (demands.length === 0 || demands.some(({ ofWorker }) => ofWorker !== demands[0].ofWorker)) return [];
  const [{ ofWorker }] = demands;
  const pairs = demands.flatMap((demand) => demand.pairs);
  const partnerOf = (pair: number): number =>
    ofWorker ? problem.workers + jobOfPair(problem, pair) : workerOfPair(problem, pair);
  const partnersOf = (some: number[]): number[] => [...new Set(some.map(partnerOf))].sort((a, b) => a - b);
  const free = partnersOf(pairs.filter((pair) => !rulebook.bannedBy.has(pair)));
  const names =
    free.length > 4 ? `${figure(free.length)} ${ofWorker ? "jobs" : "people"}` : listOf(free, "and", label);
  const supply = ofWorker
    ? `${free.length === 0 ? "no job is" : `only ${names} ${free.length === 1 ? "is" : "are"}`} open to them`
    : `${free.length === 0 ? "nobody is" : `only ${names} ${free.length === 1 ? "is" : "are"}`} free`;
  const bans = groupBy(
    pairs.filter((pair) => rulebook.bannedBy.has(pair)),
    (pair) => (rulebook.bannedBy.get(pair) as Source).rule.rule,
  );
  const isEveryone = free.length > 1 && free.length === (ofWorker ? problem.jobs : problem.workers);
  return [
    {
      text: isEveryone ? `there are only ${count(free.length, ofWorker ? "job" : "worker")}` : supply,
      asks: false,
    },
    ...[...bans].map(([rule, banned]) => ({
      text: `${rule.name} rules out ${listOf(partnersOf(banned), "and", label, 3)}`,
      asks: false,
      rule,
    })),
  ];
}

/** Clauses have "and"s of their own, so a comma comes before the last too. */
export function chain(clauses: Clause[]): string {
  const texts = clauses.map(({ text }) => text);
  return texts.length > 1 ? `${texts.slice(0, -1).join(", ")}, and ${texts.at(-1)}` : texts.join("");
}
