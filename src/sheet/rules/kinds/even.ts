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
  return {
    rule,
    even:
      groups.length > 1
        ? { groups: groups.map((group) => amounts.of(group)), weighted: amounts.weighted }
        : undefined,
    caps: capsOf(
      scope,
      groups.map((group) => ({ group })),
    ),
    sentence: `as even a share of ${amounts.said(0).slice("0 ".length)} as can be${scope.forEach}`,
  };
};
