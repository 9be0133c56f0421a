/** What a plan achieves, aim by aim, and how far that is proved. */
import type { Bound } from "../../core/rules/outcome";
import { unscale } from "../../core/scale";
import type { Model } from "../model";
import { isMaximising } from "../read/mode";
import { count, figure, listOf, ordinal } from "../wording";
import { worstOf, type Solved } from "./solved";

type Spell = (cost: number) => string;

export function describeOutcome(model: Model, solved: Solved, spell: Spell): string[] {
  const lines = solved.bound
    ? describeUnproved(model, solved, solved.bound, spell)
    : describeProved(model, solved, spell);
  return model.table.layout === "choices" && solved.plan.pairs.length > 0
    ? [...lines, describeRanks(solved)]
    : lines;
}

function wordsOf({ mode }: Model): [noun: string, best: string, worst: string] {
  return isMaximising(mode.objective) ? ["score", "highest", "lowest"] : ["cost", "lowest", "highest"];
}

function totalText({ total, penalties }: Solved, spell: Spell): string {
  return `${spell(total)}${penalties === 0 ? "" : `, with ${spell(Math.abs(penalties))} in penalties`}`;
}

function describeProved(model: Model, solved: Solved, spell: Spell): string[] {
  const { problem, plan } = solved;
  const { mode, rulebook } = model;
  const size = plan.units.reduce((sum, units) => sum + units, 0);
  const total = totalText(solved, spell);
  if (size === 0)
    return [`No pair ${mode.optional ? "is worth making" : "can be made"}, so the total is ${total}.`];
  const [noun, best, worst] = wordsOf(model);
  const made = `The plan has ${count(size, problem.repeat ? "unit" : "pair")}${mode.optional ? "" : ", the most possible"}`;
  const extreme = worstOf(solved);
  const aims = [
    ...(rulebook?.ruled.previous.length ? ["it keeps as much of the previous plan as can be"] : []),
    ...(rulebook?.evenRules.length ? ["it is as even as can be"] : []),
    ...(extreme === undefined ? [] : [`its ${worst} ${noun} is ${spell(extreme)}, the ${best} that can be`]),
  ];
  if (aims.length === 0) return [`${made}, at the ${best} total ${noun}: ${total}.`];
  return [
    `${made}, ${aims.length === 1 ? "and " : ""}${listOf(aims)}. Within that it has the ${best} total: ${total}.`,
  ];
}

function describeUnproved(model: Model, solved: Solved, bound: Bound, spell: Spell): string[] {
  const has = `The plan has ${count(solved.plan.pairs.length, "pair")} and a total of ${totalText(solved, spell)}.`;
  return [
    `${has} It keeps every rule that has no penalty, but is not proven best: the search ran out of its budget.`,
    `${describeBound(model, bound, spell)} ${moreSearch(model)}`,
  ];
}

function describeBound(model: Model, { aim, even = 0, reached, best }: Bound, spell: Spell): string {
  const [noun, , worst] = wordsOf(model);
  if (aim === "even") {
    const row = model.rulebook?.evenRules[even].rule.name;
    const measure = Number.isFinite(best)
      ? `: by its measure this plan has ${figure(reached)}, and the bound is ${figure(best)}`
      : "";
    return `Another plan may be more even under ${row}${measure}.`;
  }
  if (!Number.isFinite(best)) return "The search found no bound on how good a plan could be.";
  return {
    pairs: `The bound is ${count(best, "pair")}: no plan has more.`,
    previous: `It keeps ${count(reached, "pair")} of the previous plan, and the bound is ${figure(best)}: no plan keeps more.`,
    worst: `Its ${worst} ${noun} is ${spell(reached)}, and the bound is ${spell(best)}: no plan does better.`,
    total: `The bound is ${spell(best)}: no plan has a better total.`,
  }[aim];
}

export function moreSearch({ mode }: Model): string {
  return mode.thorough
    ? "Fewer rules, a shorter period or some pins would make it easier."
    : 'Add "thorough" to the mode to search ten times as long.';
}

function describeRanks({ problem, plan }: Solved): string {
  const counts = new Map<number, number>();
  plan.pairs.forEach((pair, index) => {
    const rank = unscale(problem.scale, problem.costs[pair]);
    counts.set(rank, (counts.get(rank) ?? 0) + plan.units[index]);
  });
  const ranks = [...counts]
    .sort(([a], [b]) => a - b)
    .map(
      ([rank, many]) =>
        `${figure(many)} got ${Number.isInteger(rank) && rank > 0 ? `their ${ordinal(rank)} choice` : `a job that costs ${figure(rank)}`}`,
    );
  return `${listOf(ranks, "and", String, ranks.length)}.`;
}
