/** Rules that only restate limits, pins and bans go into the problem itself, where our own core solves them. */
import { copyWithBlanks, NOT_ALLOWED, type Problem } from "../../core/problem";
import { groupBy } from "../collections";
import { UNSAID } from "./bounds";
import type { BindingRule, Bound, CompiledRule, Part } from "./kinds/kind";
import { bansOf } from "./reach";

/** A rule in one group. */
export interface Source {
  rule: BindingRule;
  part: Part;
}

export interface Folded {
  problem: Problem;
  /** Infinite for a node whose default maximum fell away, and that nothing else caps. */
  caps: Float64Array;
  /** The nodes that keep the default maximum of 1. */
  keepsDefault: (node: number) => boolean;
  /** The rules that set limits, by node; and those that force or ban pairs, by pair. */
  limitedBy: Record<Bound, Map<number, Source>>;
  forcedBy: Map<number, Source>;
  bannedBy: Map<number, Source>;
}

/** Keeps sums of units exact. */
const LARGEST_LIMIT = 1e15;

/** `said` has the maximums of the arguments and margins, and UNSAID for the rest. */
export function fold(
  given: Problem,
  said: Float64Array,
  rules: CompiledRule[],
  sources: Source[],
): [Folded, rest: Source[]] {
  const { workers, jobs } = given;
  const lifted = new Set(rules.flatMap((rule) => liftedBy(rule, given)));
  const caps = said.map((most, node) => (most !== UNSAID ? most : lifted.has(node) ? Infinity : 1));
  const min = given.min.slice();
  const limitedBy = { min: new Map<number, Source>(), max: new Map<number, Source>() };
  const [forcedBy, bannedBy] = [new Map<number, Source>(), new Map<number, Source>()];
  const others: Source[] = [];

  for (const source of sources) {
    const { constraint, limit } = source.part;
    const bans = constraint && bansOf(constraint);
    if (bans) bans.forEach((pair) => bannedBy.set(pair, source));
    else if (constraint || !limit) others.push(source);
    else {
      const { node } = limit;
      if (limit.min > min[node]) limitedBy.min.set(node, source);
      if (limit.max < caps[node]) limitedBy.max.set(node, source);
      min[node] = Math.max(min[node], Math.min(limit.min, LARGEST_LIMIT));
      if (limit.max < caps[node]) caps[node] = Math.min(limit.max, LARGEST_LIMIT);
    }
  }
  const rest = others.filter((source) => {
    const pins = source.rule.mayPin && pinsOf(source.part, given.repeat);
    if (!pins || pins.some((pair) => bannedBy.has(pair))) return true;
    for (const pair of pins) forcedBy.set(pair, source);
    return false;
  });

  const problem: Problem = {
    ...given,
    ...(bannedBy.size > 0 && withBans(given, bannedBy.keys())),
    min,
    // More than can be reached, so that no potential rests on a cap that is not there.
    max: caps.map((most, node) =>
      most < Infinity ? most : Math.max(min[node], node < workers ? jobs : workers) + 1,
    ),
    forced: [...new Set([...given.forced, ...forcedBy.keys()])].sort((a, b) => a - b),
  };
  const keepsDefault = (node: number): boolean => said[node] === UNSAID && !lifted.has(node);
  return [{ problem, caps, keepsDefault, limitedBy, forcedBy, bannedBy }, rest];
}

export function withBans(
  { costs, scale }: Pick<Problem, "costs" | "scale">,
  banned: Iterable<number>,
): Pick<Problem, "costs" | "scale"> {
  const copy = copyWithBlanks(costs);
  for (const pair of banned) copy[pair] = NOT_ALLOWED;
  return { costs: copy, scale: { ...scale, mayHaveBlanks: true } };
}

/** A default maximum falls away under a rule for each worker that binds the worker and leaves out no job; likewise a job's. */
export function liftedBy({ caps }: CompiledRule, problem: Problem): number[] {
  if (!caps) return [];
  return caps.sides.flatMap((side) => {
    const [own, other] = side === "worker" ? (["workers", "jobs"] as const) : (["jobs", "workers"] as const);
    return [...groupBy(caps.groups, (group) => group[own][0])]
      .filter(([, groups]) => {
        if (groups.some(({ narrowed }) => narrowed)) return false;
        // Groups that a label of pairs has split share their jobs.
        const sets = new Set(groups.map((group) => group[other]));
        return [...sets].reduce((sum, { length }) => sum + length, 0) === problem[other];
      })
      .map(([member]) => (side === "worker" ? member : problem.workers + member));
  });
}

/** The pairs of a rule that asks for every pair of its group. */
function pinsOf({ constraint, group }: Part, repeat: boolean): number[] | undefined {
  if (constraint?.kind !== "between" || constraint.penalty !== undefined) return undefined;
  const { amount, least, most } = constraint;
  if (!("pairs" in amount) || amount.weights || (repeat && (least > 1 || most < Infinity))) return undefined;
  const all = group.workers.length * group.jobs.length;
  return least === all && amount.pairs.length === all && most >= all && all > 0 ? amount.pairs : undefined;
}
