/** Rules that bind nothing are legal, but seldom meant. */
import { indexes } from "../../core/problem";
import { capitalised } from "../wording";
import { liftedBy, type Folded } from "./fold";
import { isBinding, type CompiledRule, type Part } from "./kinds/kind";
import { bansOf } from "./reach";

const DEFAULTS = {
  worker: "Each worker takes only 1 job, unless an At most or Even row for each Worker allows more.",
  job: "Each job has only 1 place, unless an At most or Exactly row for each Job allows more.",
};

/** `idle` has the parts whose constraints always hold. */
export function findIdleRules(rules: CompiledRule[], idle: Set<Part>, folded: Folded): string[] {
  const isIdlePart = (part: Part): boolean => {
    const { constraint, limit } = part;
    if (constraint) return idle.has(part) || bansOf(constraint)?.length === 0;
    return (
      limit?.min === 0 && (limit.max === Infinity || (limit.max >= 1 && folded.keepsDefault(limit.node)))
    );
  };
  // Taking the place of a default maximum is something, even with a Value that nobody can reach.
  const isIdle = (rule: CompiledRule): boolean =>
    (isBinding(rule) ? rule.parts.every(isIdlePart) : !rule.even) &&
    liftedBy(rule, folded.problem).length === 0;
  return rules.flatMap((rule) => {
    const reason = isIdle(rule) ? reasonFor(rule, folded) : lowerLimit(rule, folded);
    return reason ? `${capitalised(rule.rule.name)} binds nothing: ${reason}` : [];
  });
}

/** A planner may expect "12 for Football" to be an exception to "8 for each job". */
function lowerLimit(rule: CompiledRule, { caps, limitedBy }: Folded): string | undefined {
  if (!isBinding(rule) || rule.rule.kind !== "At most" || rule.parts.length === 0) return undefined;
  if (!rule.parts.every(({ limit }) => limit && limit.max > caps[limit.node])) return undefined;
  const other =
    limitedBy.max.get(rule.parts[0].limit?.node ?? -1)?.rule.rule.name ?? "the table or an argument";
  return `${other} sets a lower limit, and all limits hold together. Raise that one.`;
}

function reasonFor({ rule, caps }: CompiledRule, { problem, keepsDefault }: Folded): string {
  if (rule.penalty.cell.kind === "number" && rule.penalty.cell.value === 0) return "its penalty is 0.";
  const reason = "no plan could break it. Check its Of and its Value.";
  if (rule.kind !== "At most") return reason;
  const nodes = { worker: indexes(0, problem.workers), job: indexes(problem.workers, problem.max.length) };
  const side = (caps?.sides.length ? caps.sides : (["worker"] as const)).find((one) =>
    nodes[one].every(keepsDefault),
  );
  return side ? `${reason} ${DEFAULTS[side]}` : reason;
}
