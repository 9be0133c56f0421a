import { Amounts } from "./amounts";
import { capsOf } from "./count";
import type { CompiledRule, Kind } from "./kind";
import { Scope } from "./scope";

export const even: Kind<CompiledRule> = (rule, context) => {
  const scope = new Scope(rule, context, "or measuring", (by) =>
    by.length > 0 ? by : [context.facets.worker],
  );
  const amounts = new Amounts(scope);
  const { groups } = scope;
  if (groups.length === 1)
    context.warn("has only one group, so it keeps that one's share as small as it can");
  return {
    rule,
    even:
      groups.length > 0
        ? { groups: groups.map((group) => amounts.of(group)), weighted: amounts.weighted }
        : undefined,
    caps: capsOf(
      scope,
      groups.map((group) => ({ group })),
    ),
    sentence: `as even a share of ${amounts.said(0).slice("0 ".length)} as can be${scope.forEach}`,
  };
};
