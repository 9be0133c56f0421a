/** Each rule in a sentence, checked against the plan, with its breaches. */
import { jobOfPair, NONE, workerOfPair } from "../../core/problem";
import { breachSize } from "../../core/rules/check";
import { groupBy } from "../collections";
import type { Model } from "../model";
import { isBinding, type CompiledRule, type Part } from "../rules/kinds/kind";
import { isEmpty, possibleTerms, textIn } from "../rules/table/rule";
import type { RuleCheck } from "../types";
import { capitalised, listOf, sentence, withCapital } from "../wording";
import type { Label } from "./shortages";
import type { Solved } from "./solved";

const ABOUT_DAYS = /^(?:day|date|weekday)$/i;

export function checkEachRule(
  { rulebook }: Model,
  { plan, loads, breaches }: Solved,
  label: Label,
): RuleCheck[] {
  if (!rulebook) return [];
  const used = new Set(plan.pairs);
  const priceOf = new Map(
    breaches.map(({ constraint, price }) => [rulebook.sources[constraint].part, price]),
  );
  const sizeOf = ({ constraint, limit }: Part): number => {
    if (constraint) return breachSize(constraint, used) / (constraint.units ?? 1);
    return limit ? Math.max(0, limit.min - loads[limit.node], loads[limit.node] - limit.max) : 0;
  };
  return rulebook.rules.map((rule) => {
    const broken = isBinding(rule)
      ? rule.parts.flatMap((part) => {
          const size = sizeOf(part);
          if (size === 0) return [];
          const text = part.constraint ? rule.breach(part, size, used, label) : rule.groupName(part, label);
          return [{ text: withCapital(text), price: priceOf.get(part) ?? 0 }];
        })
      : [];
    return { row: rule.rule.row, sentence: restate(rule), holds: broken.length === 0, breaches: broken };
  });
}

function restate(compiled: CompiledRule): string {
  const { penalty } = compiled.rule;
  const price =
    isBinding(compiled) && !isEmpty(penalty)
      ? `, or a penalty of ${textIn(penalty)} for ${compiled.charged}`
      : "";
  // Apart and Together may start with a name, which keeps its case.
  const text = ["Apart", "Together"].includes(compiled.rule.kind)
    ? compiled.sentence.replace(/^workers?\b/, capitalised)
    : capitalised(compiled.sentence);
  return `${text}${price}.`;
}

export function describeRules(
  model: Model,
  solved: Solved,
  label: Label,
  spell: (cost: number) => string,
): string[] {
  const names = model.rulebook?.rules.map(({ rule }) => rule.name) ?? [];
  const checks = checkEachRule(model, solved, label);
  return [
    ...checks.map((check, index) => `${capitalised(names[index])}: ${check.sentence}`),
    ...checks.flatMap(({ breaches }, index) =>
      breaches.map(({ text, price }) => `Penalty of ${spell(price)} under ${names[index]}: ${text}.`),
    ),
  ];
}

export function findRuleWarnings(model: Model, solved: Solved, label: Label): string[] {
  return [
    ...(model.rulebook?.warnings ?? []),
    ...daylessJobs(model, label),
    ...paidForPairs(model, solved),
    ...paidForKeeping(model, solved),
    ...doubleShifts(model, solved, label),
  ];
}

/** Someone who prices a job's maximum seldom expects it to be passed just because more people are free. */
function paidForPairs({ mode, rulebook }: Model, { breaches, loads }: Solved): string[] {
  if (mode.optional || !rulebook) return [];
  const over = breaches
    .map(({ constraint }) => rulebook.sources[constraint])
    .find(({ part: { limit } }) => limit && loads[limit.node] > limit.max);
  if (!over) return [];
  return [
    `As many pairs as possible come before the penalties of ${over.rule.rule.name}. To leave pairs out where that is cheaper, add "optional" to the mode.`,
  ];
}

function paidForKeeping({ rulebook }: Model, { breaches }: Solved): string[] {
  if (!rulebook?.ruled.previous.length || breaches.length === 0) return [];
  const { name } = rulebook.sources[breaches[0].constraint].rule.rule;
  return [
    `Keeping the previous plan comes before penalties of any size, so more changes might mend ${name}. To insist on it, clear its Penalty.`,
  ];
}

function hasDayRule({ rulebook }: Model): boolean {
  return (rulebook?.rules ?? []).some(({ rule }) =>
    possibleTerms(rule.forEach).some((term) => ABOUT_DAYS.test(term)),
  );
}

function daylessJobs(model: Model, label: Label): string[] {
  const dayOfJob = (hasDayRule(model) && model.facets().days?.dayOfJob) || [];
  const jobs = dayOfJob.flatMap((day, job) => (day === NONE ? [model.problem.workers + job] : []));
  if (jobs.length === 0) return [];
  return [
    sentence(
      `${listOf(jobs, "and", label)} ${jobs.length === 1 ? "has" : "have"} no day, so rules for each Day do not apply there, and do not lift a worker's default of one job`,
    ),
  ];
}

function doubleShifts(model: Model, { problem, plan, loads }: Solved, label: Label): string[] {
  const days =
    loads.subarray(0, problem.workers).some((load) => load > 1) &&
    !problem.repeat &&
    !hasDayRule(model) &&
    model.facets().days;
  if (!days) return [];
  const dayOf = (pair: number): number => days.dayOfJob[jobOfPair(problem, pair)];
  const doubles = [...groupBy(plan.pairs, (pair) => `${workerOfPair(problem, pair)} ${dayOf(pair)}`).values()]
    .filter((pairs) => pairs.length > 1 && dayOf(pairs[0]) !== NONE)
    .map(([pair]) => `${label(workerOfPair(problem, pair))} on ${days.days[dayOf(pair)].label}`);
  if (doubles.length === 0) return [];
  return [
    `Someone has two or more shifts in a day: ${listOf(doubles)}. To prevent that, add "one a day" to the mode.`,
  ];
}
