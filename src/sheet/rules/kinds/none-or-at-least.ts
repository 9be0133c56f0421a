import { amountOf } from "../../../core/rules/check";
import type { NoneOrAtLeast } from "../../../core/rules/constraints";
import { figure } from "../../wording";
import { Amounts } from "./amounts";
import { amountsIn, boundGroups, checkCount, typedValue } from "./count";
import type { Kind, Part } from "./kind";
import { Scope } from "./scope";

export const noneOrAtLeast: Kind = (rule, context) => {
  const scope = new Scope(rule, context, "or measuring");
  const bound = boundGroups(scope);
  checkNotMinimum(scope, bound);
  const amounts = new Amounts(
    scope,
    bound.map(({ value }) => value),
  );
  const parts = bound.map(({ group, value }): Part => {
    if (!amounts.weighted) checkCount(scope, value, false);
    const [amount, least] = [amounts.of(group), Math.ceil(amounts.whole(value))];
    return {
      group,
      value,
      constraint: { kind: "none or at least", amount, least, penalty: scope.penaltyIn(group) },
    };
  });
  return {
    rule,
    parts,
    pushes: "both",
    sentence: `none, or at least ${amounts.said(typedValue(scope))}${scope.forEach && `,${scope.forEach}`}`,
    charged: "each group that is too small",
    asks: (some, naming) => `needs none or at least ${amountsIn(scope, amounts, some, naming)}`,
    breach: (part, _, used, naming) => {
      const has = amountOf((part.constraint as NoneOrAtLeast).amount, used) / amounts.units;
      return `${scope.nameOf([part], naming) || "the plan"} has ${amounts.said(has, scope.withinGroup)}, and not ${figure(part.value)}`;
    },
    groupName: scope.groupName,
  };
};

/** A column headed Min is a limit as well as a label, and would leave no group the choice of none. */
function checkNotMinimum(
  { rule, context: { problem } }: Scope,
  bound: Pick<Part, "group" | "value">[],
): void {
  const isMinimum = ({ group: { workers, jobs }, value }: (typeof bound)[number]): boolean =>
    (jobs.length === 1 && problem.min[problem.workers + jobs[0]] === value) ||
    (workers.length === 1 && problem.min[workers[0]] === value);
  if (rule.value.cell.kind === "number" || !bound.some(({ value }) => value > 0) || !bound.every(isMinimum))
    return;
  throw rule.value.fault(
    'which is also read as a minimum that always holds, so none would never do. Rename that heading, to "To run" for example, here and there.',
  );
}
