import type { Task } from "../../core/task";
import type { SheetError } from "../errors";
import type { Model } from "../model";
import type { Explanation, Table } from "../types";
import { describeOutcome } from "./outcome";
import { describeReading } from "./reading";
import { describeReplan } from "./replan";
import { describeRules, findRuleWarnings } from "./rules";
import type { Label } from "./shortages";
import type { Solved } from "./solved";
import { findWarnings } from "./warnings";

export const TIES = {
  some: "Other plans tie with this one. Earlier workers get the earlier jobs.",
  none: "No other plan is as good: this is the only best plan.",
  maybe: "If other plans tie with this one, earlier workers get the earlier jobs.",
  open: "This plan is best, but the search ran out of its budget while settling ties, so a later release may choose another as good.",
};

/** All but who is left out and whether plans tie, which depend on how the plan was found. */
export function* explain(
  model: Model,
  solved: Solved,
  label: Label,
  spell: (cost: number) => string,
): Task<Omit<Explanation, "leftOut" | "ties">> {
  return {
    reading: describeReading(model),
    rules: describeRules(model, solved, label, spell),
    warnings: [...(yield* findWarnings(model, solved)), ...findRuleWarnings(model, solved, label)],
    outcome: describeOutcome(model, solved, spell),
    changes: describeReplan(model, solved, label),
  };
}

export function explanationTable({
  reading,
  rules,
  warnings,
  outcome,
  leftOut,
  changes,
  ties,
}: Explanation): Table {
  const checks = warnings.map((line) => `Check: ${line}`);
  return [...reading, ...rules, ...checks, ...outcome, ...leftOut, ...changes, ...ties].map((line) => [line]);
}

export function errorTable(error: SheetError): Table {
  return [error, ...error.others].map(({ message }) => [message]);
}
