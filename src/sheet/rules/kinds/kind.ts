/** What each kind of rule turns a row into. */
import type { Problem } from "../../../core/problem";
import type { Constraint, Even } from "../../../core/rules/constraints";
import type { Facets } from "../labels/facets";
import type { Group } from "../labels/groups";
import type { PlanRule } from "../table/rule";

export interface Context {
  /** Before any rule. */
  problem: Problem;
  facets: Facets;
  /** Something legal that looks like a mistake; it follows the rule's name. */
  warn(rest: string): void;
}

/** Names a node. */
export type Naming = (node: number) => string;

export type Bound = "min" | "max";

/** The rule in one group. */
export interface Part {
  group: Group;
  /** The rule's Value there, as the sheet has it. */
  value: number;
  /** Absent for a part that restates a limit and must hold. */
  constraint?: Constraint;
  /** Present if it counts all the pairs of one worker or job. */
  limit?: { node: number; min: number; max: number };
}

export interface CompiledRule {
  rule: PlanRule;
  even?: Even;
  /** The groups in which it takes the place of a default maximum, on these sides. */
  caps?: { groups: Group[]; sides: ("worker" | "job")[] };
  /** "at most 2 Night shifts for each worker" */
  sentence: string;
}

/** A rule that a plan can break: any but Even. */
export interface BindingRule extends CompiledRule {
  parts: Part[];
  /** Whether it asks for pairs, holds them back, or may do either. */
  pushes: Bound | "both";
  /** It names its workers, so that asking for all their pairs is a pin. */
  mayPin?: boolean;
  /** What a penalty is charged for: "each one over". */
  charged: string;
  /** Follows the rule's name: "needs 1 Senior worker for Sat Night". */
  asks(parts: Part[], naming: Naming, bound?: Bound): string;
  /** "Ana and Ben share Late". `size` is in the sheet's units. */
  breach(part: Part, size: number, used: Set<number>, naming: Naming): string;
  /** "Ana on Mon" */
  groupName(part: Part, naming: Naming): string;
}

export const isBinding = (rule: CompiledRule): rule is BindingRule => "parts" in rule;

export type Kind<Result = BindingRule> = (rule: PlanRule, context: Context) => Result;
