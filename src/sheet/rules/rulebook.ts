/** A table's rules, as a problem for the core with what the search must add, and the way back to their rows. */
import { type Problem } from "../../core/problem";
import type { Constraint, RuledProblem } from "../../core/rules/constraints";
import { setsOf } from "../../core/rules/size";
import type { Task } from "../../core/task";
import { isSheetError, SheetError, throwAll } from "../errors";
import type { Mode } from "../read/mode";
import { capitalised } from "../wording";
import { fold, type Folded, type Source } from "./fold";
import { findIdleRules } from "./idle";
import { apart, together } from "./kinds/company";
import { counting } from "./kinds/count";
import { even } from "./kinds/even";
import { isBinding, type CompiledRule, type Kind } from "./kinds/kind";
import { neverAfter } from "./kinds/never-after";
import { noneOrAtLeast } from "./kinds/none-or-at-least";
import { runs } from "./kinds/runs";
import type { Facets } from "./labels/facets";
import { allowedPair } from "./labels/groups";
import type { Previous } from "./previous";
import { alwaysHolds, amountWithout, bansOf, without } from "./reach";
import { checkTermCount } from "./size";
import type { PlanRule } from "./table/rule";

const KINDS: Record<PlanRule["kind"], Kind<CompiledRule>> = {
  "At most": counting("max"),
  "At least": counting("min"),
  Exactly: counting("both"),
  Never: counting("max", 0),
  Always: counting("min", 1),
  "None or at least": noneOrAtLeast,
  Apart: apart,
  Together: together,
  Even: even,
  "Never after": neverAfter,
  "Days in a row at most": runs("longest run"),
  "Days in a row at least": runs("shortest run"),
  "Days off in a row at least": runs("shortest break"),
};

export interface Rulebook extends Folded {
  rules: CompiledRule[];
  ruled: RuledProblem;
  /** By constraint, and by even. */
  sources: Source[];
  evenRules: CompiledRule[];
  /** Whether there is more to it than limits and pins. */
  needsSearch: boolean;
  /** By job: how many places count as unfilled if nobody takes them. */
  places: Float64Array;
  warnings: string[];
}

interface Given {
  problem: Problem;
  /** The maximums of the arguments and margins, and UNSAID for the rest. */
  said: Float64Array;
  facets: Facets;
  mode: Mode;
  previous?: Previous;
}

export function* readRulebook(planRules: PlanRule[], given: Given): Task<Rulebook> {
  const { said, mode, previous } = given;
  const warnings: string[] = [];
  const rules = yield* compile(planRules, given, warnings);
  const all = rules.filter(isBinding).flatMap((rule) => rule.parts.map((part) => ({ rule, part })));
  const [folded, rest] = fold(given.problem, said, rules, all);
  const { problem, bannedBy } = folded;
  if (problem.repeat) checkRepeat(rest[0]?.rule ?? rules.find((rule) => !isBinding(rule)), given);

  const isBanned = (pair: number): boolean => bannedBy.has(pair);
  const left = rest.map((source) => {
    const constraint = source.part.constraint as Constraint;
    const open = bannedBy.size > 0 ? without(constraint, isBanned) : constraint;
    return { source, constraint: { ...open, rule: rules.indexOf(source.rule) } };
  });
  const idle = new Set(
    left.filter(({ constraint }) => alwaysHolds(constraint, problem)).map(({ source }) => source.part),
  );
  const live = left.filter(({ source }) => !idle.has(source.part));
  const evenRules = rules.filter((rule) => rule.even);
  const ruled: RuledProblem = {
    problem,
    constraints: live.map(({ constraint }) => constraint),
    evens: evenRules.flatMap(({ even }) =>
      even ? [{ ...even, groups: even.groups.map((amount) => amountWithout(amount, isBanned)) }] : [],
    ),
    previous: (previous?.pairs ?? [])
      .flatMap(({ worker, job }) => allowedPair(problem, worker, job) ?? [])
      .sort((a, b) => a - b),
    optional: mode.optional ?? false,
    thorough: mode.thorough ?? false,
  };
  const needsSearch = ruled.optional || live.length + evenRules.length + ruled.previous.length > 0;
  warnings.push(...findIdleRules(rules, idle, folded));
  const sources = live.map(({ source }) => source);
  return {
    ...folded,
    rules,
    ruled,
    sources,
    evenRules,
    needsSearch,
    places: placesOf(folded, all),
    warnings,
  };
}

function* compile(
  planRules: PlanRule[],
  { problem, facets }: Given,
  warnings: string[],
): Task<CompiledRule[]> {
  const rules: CompiledRule[] = [];
  const faults: SheetError[] = [];
  let terms = 0;
  for (const rule of planRules) {
    const warn = (rest: string): void => void warnings.push(`${capitalised(rule.name)} ${rest}.`);
    try {
      rules.push(KINDS[rule.kind](rule, { problem, facets, warn }));
    } catch (error) {
      if (!isSheetError(error)) throw error;
      faults.push(error);
      continue;
    }
    const last = rules[rules.length - 1];
    // Before the next rule takes any more memory.
    for (const { constraint } of isBinding(last) ? last.parts : [])
      if (constraint && !bansOf(constraint)) for (const set of setsOf(constraint)) terms += set.length;
    checkTermCount(terms);
    yield rules.length / planRules.length;
  }
  throwAll(faults);
  return rules;
}

function checkRepeat(rule: CompiledRule | undefined, { mode, previous }: Given): void {
  const what = rule?.rule.name ?? (mode.optional ? '"optional"' : previous && "previous");
  if (!what) return;
  throw new SheetError(
    `With "repeat", rules can only restate limits, pins or the reading, and ${what} does more. Remove one of the two.`,
  );
}

/** A job that nothing caps outright has the places that its rules ask for, or else one. */
function placesOf({ problem, caps }: Folded, sources: Source[]): Float64Array {
  const softMost = new Float64Array(caps.length).fill(Infinity);
  const wanted = problem.min.map((least) => Math.max(least, 1));
  for (const { limit } of sources.map(({ part }) => part)) {
    if (!limit) continue;
    softMost[limit.node] = Math.min(softMost[limit.node], limit.max);
    wanted[limit.node] = Math.max(wanted[limit.node], limit.min);
  }
  const places = caps.map(
    (most, node) => [most, softMost[node], wanted[node]].find(Number.isFinite) as number,
  );
  return places.subarray(problem.workers);
}
