/** Why there is no plan under the rules. */
import type { Shortage } from "../../core/flow/shortage";
import { jobOfPair, loadsOf, planOfPairs, workerOfPair } from "../../core/problem";
import type { Refusal, RuledOutcome, RuledSolution } from "../../core/rules/outcome";
import { SheetError } from "../errors";
import type { Model } from "../model";
import { tooFine } from "../rules/kinds/amounts";
import { neverHolds } from "../rules/reach";
import { tooLargeForRules } from "../rules/size";
import { capitalised, listOf, withCapital } from "../wording";
import {
  chain,
  clausesOf,
  demandsIn,
  describeSupply,
  hasRules,
  type Clause,
  type Culprits,
  type RuledModel,
} from "./culprits";
import { moreSearch } from "./outcome";
import { describeUnmet, type Label } from "./shortages";

const NONE: Culprits = { constraints: [], limits: [], forced: [] };

function pinsAt({ problem }: RuledModel, nodes: number[]): number[] {
  const wanted = new Set(nodes);
  return problem.forced.filter(
    (pair) =>
      wanted.has(workerOfPair(problem, pair)) || wanted.has(problem.workers + jobOfPair(problem, pair)),
  );
}

/** What collides on its face, before any search. */
export function plainCollision(model: RuledModel): Culprits | undefined {
  const { problem, rulebook } = model;
  const { min, max, forced } = problem;
  const banned = forced.find((pair) => rulebook.bannedBy.has(pair));
  if (banned !== undefined) return { ...NONE, forced: [banned], banned: [banned] };
  const pinned = loadsOf(problem, planOfPairs(forced));
  const node = max.findIndex((most, one) => min[one] > most || pinned[one] > most);
  if (node >= 0) {
    const limits = [{ node, bound: "max" as const }];
    return min[node] > max[node]
      ? { ...NONE, limits: [{ node, bound: "min" }, ...limits] }
      : { ...NONE, limits, forced: pinsAt(model, [node]) };
  }
  const constraint = rulebook.ruled.constraints.findIndex(neverHolds);
  return constraint < 0 ? undefined : { ...NONE, constraints: [constraint] };
}

/** Minimums that cannot be met. */
export function unmetError(model: Model, unmet: Shortage, label: Label): SheetError {
  if (hasRules(model) && model.rulebook.rules.length > 0)
    return collisionError(model, culpritsOf(model, unmet), label);
  return new SheetError(describeUnmet(model.problem, unmet, label), "#N/A");
}

export function searchError(
  model: RuledModel,
  outcome: Exclude<RuledOutcome, RuledSolution | { unmet: Shortage }>,
  label: Label,
): Error {
  if ("collision" in outcome) return collisionError(model, outcome.collision, label);
  return "refusal" in outcome ? refusalError(model, outcome.refusal) : noPlanYetError(model);
}

function culpritsOf(model: RuledModel, { members, partners, pinned }: Shortage): Culprits {
  const { max } = model.problem;
  // A partner with room for all the members holds nobody back.
  const full = partners.filter((node) => pinned || model.problem.repeat || max[node] < members.length);
  return {
    constraints: [],
    limits: [
      ...members.map((node) => ({ node, bound: "min" as const })),
      ...full.map((node) => ({ node, bound: "max" as const })),
    ],
    forced: pinned ? pinsAt(model, partners).filter((pair) => !pinsAt(model, members).includes(pair)) : [],
  };
}

export function collisionError(model: RuledModel, culprits: Culprits, label: Label): SheetError {
  const named = clausesOf(model, culprits, label);
  const asking = named.filter(({ asks }) => asks);
  const [wanted, rest] =
    asking.length < named.length || asking.length === 1
      ? [asking, named.slice(asking.length)]
      : [asking.slice(0, 1), asking.slice(1)];
  const against = [...describeSupply(model, demandsIn(model, culprits), label), ...rest];
  const clash = [chain(wanted), chain(against) || "no plan can do that"].filter(Boolean).join(", but ");
  const opening = withCapital(clash).replace(/^(?:a pin|pins) force/, capitalised);
  const all = [...wanted, ...against];
  const rules = [...new Set(all.flatMap(({ rule }) => rule ?? []))];
  const error = new SheetError(`${opening}. ${adviceFor(all)}`, "#N/A");
  const who =
    rules.length > 1
      ? `${capitalised(listOf(rules, "and", ({ name }) => name, 6))} collide`
      : "The rules collide";
  error.brief = `${who}; ASSIGN.EXPLAIN says how. ${adviceFor(all)} ${opening}.`;
  error.cells = rules.flatMap(({ address }) => address ?? []);
  return error;
}

function adviceFor(clauses: Clause[]): string {
  const side = clauses.find(({ byDefault }) => byDefault)?.byDefault;
  if (side) return `That is the default: an At most row for each ${capitalised(side)} allows more.`;
  // A shift that is left short can be seen and filled by hand, unlike a broken promise to someone.
  const rows = clauses.filter(({ rule }) => rule?.row !== undefined);
  const soft = rows.find(({ asks, rule }) => asks && rule?.kind !== "Always") ?? rows[0];
  return soft
    ? `Give ${soft.rule?.name} a Penalty, or loosen one of these.`
    : "Loosen one of these, or allow more pairs.";
}

function refusalError({ rulebook }: RuledModel, refusal: Refusal): Error {
  if (refusal.why === "size") return tooLargeForRules(refusal);
  if (refusal.why === "weights") {
    const { constraint, even = 0 } = refusal;
    return tooFine(
      (constraint === undefined ? rulebook.evenRules[even] : rulebook.sources[constraint].rule).rule.of,
    );
  }
  return new SheetError(
    "Under these rules the costs and penalties must be exact, but they are too fine or too far apart. Round them to a few " +
      'digits, and clear any cell that holds a huge number for "never".',
  );
}

function noPlanYetError(model: RuledModel): SheetError {
  return new SheetError(
    `The search ran out of its budget before it found any plan, so there may still be one. ${moreSearch(model)}${model.rulebook.ruled.constraints.length > 0 ? " A Penalty on a tight rule helps too." : ""}`,
    "#N/A",
  );
}
