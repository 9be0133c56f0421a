import { isTied } from "../../core/insight/tied";
import { countAllowed } from "../../core/problem";
import { totalOf, unscale } from "../../core/scale";
import type { Solution } from "../../core/solve";
import { stretch, type Task } from "../../core/task";
import { sideOf } from "../collections";
import type { Model } from "../model";
import { isMaximising } from "../read/mode";
import type { Explanation, Table } from "../types";
import { count, figure, listOf, ordinal } from "../wording";
import { explainLeftOut, type Label } from "./shortages";
import { findWarnings } from "./warnings";

export function* explain(model: Model, solution: Solution, label: Label): Task<Explanation> {
  const reading = describeReading(model);
  const warnings = yield* stretch(0, 0.2, findWarnings(model, solution));
  const leftOut = yield* stretch(0.2, 0.5, explainLeftOut(model, solution, label));
  const tied = yield* stretch(0.5, 1, isTied(solution));
  const ties = tied
    ? "Other plans tie with this one. Earlier workers get the earlier jobs."
    : "No other plan is as good: this is the only best plan.";
  return { reading, warnings, outcome: describeOutcome(model, solution), leftOut, ties: [ties] };
}

export function explanationTable({ reading, warnings, outcome, leftOut, ties }: Explanation): Table {
  return [...reading, ...warnings.map((line) => `Check: ${line}`), ...outcome, ...leftOut, ...ties].map(
    (line) => [line],
  );
}

function describeReading(model: Model): string[] {
  const { problem, table, pins } = model;
  const { workers, jobs, costs } = problem;
  const allowed = countAllowed(costs) + pins.banned.length;
  const pairs = problem.list
    ? `${count(allowed, "pair")} allowed`
    : `${count(workers * jobs - allowed, "pair")} not allowed`;
  const rules = [
    describeLimits(model, "worker"),
    describeLimits(model, "job"),
    pins.forced.length > 0 && `${count(pins.forced.length, "pair")} forced by pins`,
    pins.banned.length > 0 && `${count(pins.banned.length, "pair")} banned by pins`,
    problem.repeat && "a pair may be used many times",
  ].filter((rule) => rule !== false);
  const read = [`${count(workers, "worker")}, ${count(jobs, "job")}, ${pairs}`, ...table.notes].join("; ");
  return [`${read}.`, ...(rules.length > 0 ? [`Rules: ${rules.join("; ")}.`] : [])];
}

function describeLimits({ problem, table, margins }: Model, side: "worker" | "job"): string | false {
  const span = (limits: Float64Array): string => {
    const own = sideOf(limits, side, problem.workers);
    const ends = [own.reduce((a, b) => Math.min(a, b), own[0]), own.reduce((a, b) => Math.max(a, b), own[0])];
    return ends[0] === ends[1] ? figure(ends[0]) : `between ${ends.map(figure).join(" and ")}`;
  };
  if (table[side].names.length === 0) return false;
  const [fewest, most] = [span(problem.min), span(problem.max)];
  const overruled = table[side].margin && !margins.includes(side) ? ` (from ${side}Max, not the margin)` : "";
  if (fewest === "0" && most === "1" && !overruled) return false;
  const unit = problem.repeat ? "units" : side === "worker" ? "jobs" : "places";
  return `the most ${unit} per ${side} is ${most}${overruled}${fewest === "0" ? "" : `, and the fewest is ${fewest}`}`;
}

/** Under minimax and maximin, the plan's worst cost. */
export function worstOf({ problem, plan }: Solution): number | undefined {
  if (!problem.minimax || plan.pairs.length === 0) return undefined;
  return unscale(
    problem.scale,
    plan.pairs.reduce((worst, pair) => Math.max(worst, problem.costs[pair]), -Infinity),
  );
}

function describeOutcome({ mode, table }: Model, solution: Solution): string[] {
  const { problem, plan } = solution;
  const size = plan.units.reduce((sum, units) => sum + units, 0);
  if (size === 0) return ["No pair can be made, so the total is 0."];
  const [noun, best, worst] = isMaximising(mode.objective)
    ? ["score", "highest", "lowest"]
    : ["cost", "lowest", "highest"];
  const made = `The plan has ${count(size, problem.repeat ? "unit" : "pair")}, the most possible,`;
  const total = figure(totalOf(problem, plan));
  const extreme = worstOf(solution);
  const lines = [
    extreme === undefined
      ? `${made} at the ${best} total ${noun}: ${total}.`
      : `${made} and its ${worst} ${noun} is ${figure(extreme)}, the ${best} that can be. Within that it has the ${best} total: ${total}.`,
  ];
  if (table.layout !== "choices") return lines;

  const counts = new Map<number, number>();
  plan.pairs.forEach((pair, index) => {
    const rank = unscale(problem.scale, problem.costs[pair]);
    counts.set(rank, (counts.get(rank) ?? 0) + plan.units[index]);
  });
  const ranks = [...counts]
    .sort(([a], [b]) => a - b)
    .map(([rank, many]) => `${figure(many)} got their ${ordinal(rank)} choice`);
  return [...lines, `${listOf(ranks, "and", String, ranks.length)}.`];
}
