/** At most, At least and Exactly; and Never and Always, which are At most 0 and At least 1. */
import type { Between } from "../../../core/rules/constraints";
import { figure } from "../../wording";
import { amountOf } from "../../../core/rules/check";
import type { Group } from "../labels/groups";
import type { Selection } from "../labels/select";
import { textIn } from "../table/rule";
import { Amounts } from "./amounts";
import type { Bound, CompiledRule, Kind, Naming, Part } from "./kind";
import { MOST_NAMED, Scope, termsOf } from "./scope";

export function counting(pushes: Bound | "both", fixed?: 0 | 1): Kind {
  return (rule, context) => {
    const scope = new Scope(rule, context, fixed === undefined ? "or measuring" : "first");
    const bound = boundGroups(scope, fixed);
    const amounts = new Amounts(
      scope,
      bound.map(({ value }) => value),
    );
    const parts = bound.map(({ group, value }) => partOf(scope, amounts, group, value, pushes));
    const words = { min: "at least", max: "at most", both: "exactly" }[pushes];
    const typed = fixed ?? typedValue(scope);
    return {
      rule,
      parts,
      caps: pushes === "min" || fixed === 0 ? undefined : capsOf(scope, bound),
      pushes,
      mayPin: scope.selection.picks.some(({ facet }) => facet === context.facets.worker),
      sentence:
        (fixed === 1 && asPin(scope)) ||
        `${fixed === 0 ? none(amounts) : `${words} ${amounts.said(typed)}`}${scope.forEach}`,
      charged: `each one ${{ min: "short", max: "over", both: "over or short" }[pushes]}`,
      asks: (some, naming, side = pushes === "max" ? "max" : "min") =>
        side === "min"
          ? `needs ${amountsIn(scope, amounts, some, naming)}${inAll(some)}`
          : some.every(({ value }) => value === 0)
            ? `allows ${none(amounts, scope.withinGroup)}${forGroups(scope, some, naming)}`
            : `allows only ${amountsIn(scope, amounts, some, naming)}${inAll(some)}`,
      breach: (part, size, used, naming) => {
        const { amount, most } = part.constraint as Between;
        const has = amountOf(amount, used);
        const by = part.value === 0 ? "" : `, ${figure(size)} ${has > most ? "over" : "short"}`;
        return `${scope.nameOf([part], naming) || "the plan"} has ${amounts.said(has / amounts.units, scope.withinGroup)}${by}`;
      },
      groupName: scope.groupName,
    };
  };
}

const none = (amounts: Amounts, selection?: Selection): string =>
  amounts.said(0, selection).replace(/^0 (?:different )?/, "no ");

function asPin({ by, selection: { picks } }: Scope): string | false {
  const [who, what] = ["worker", "job"].map((side) =>
    picks.find(({ facet, classes }) => facet.isNames && facet.of === side && classes.length === 1),
  );
  const isPin = who && what && picks.length === 2 && by.length === 0;
  return isPin ? `always ${termsOf(who, "and")} for ${termsOf(what, "and")}` : false;
}

export function typedValue({ rule: { value } }: Scope): number | string {
  return value.cell.kind === "number" ? value.cell.value : textIn(value);
}

/** The groups whose Value is not blank. */
export function boundGroups(scope: Scope, fixed?: number): Pick<Part, "group" | "value">[] {
  const valueIn = fixed === undefined ? scope.numbers(scope.rule.value) : () => fixed;
  return scope.groups.flatMap((group) => {
    const value = valueIn(group);
    return value === undefined ? [] : [{ group, value }];
  });
}

export function capsOf({ by }: Scope, parts: Pick<Part, "group">[]): CompiledRule["caps"] {
  const sides = by.flatMap(({ isNames, of }) => (isNames && of !== "pair" ? [of] : []));
  return { groups: parts.map(({ group }) => group), sides };
}

function forGroups(scope: Scope, parts: Part[], naming: Naming): string {
  const names = scope.nameOf(parts, naming);
  return names && ` for ${parts.length > 1 && !scope.isOneWorker(parts) ? "each of " : ""}${names}`;
}

export function amountsIn(scope: Scope, amounts: Amounts, parts: Part[], naming: Naming): string {
  const same = parts.every(({ value }) => value === parts[0].value);
  return `${amounts.said(same ? parts[0].value : typedValue(scope), scope.withinGroup)}${forGroups(scope, parts, naming)}`;
}

/** Where not all the groups are named, the planner could not add them up. */
function inAll(parts: Part[]): string {
  return parts.length > MOST_NAMED
    ? ` (${figure(parts.reduce((sum, { value }) => sum + value, 0))} in all)`
    : "";
}

function partOf(scope: Scope, amounts: Amounts, group: Group, value: number, pushes: Bound | "both"): Part {
  const penalty = scope.penaltyIn(group);
  const whole = amounts.whole(value);
  if (!amounts.weighted) checkCount(scope, value, penalty !== undefined || pushes === "both");
  const least = pushes === "max" ? -Infinity : Math.ceil(whole);
  const most = pushes === "min" ? Infinity : Math.floor(whole);
  const limit = limitOf(scope, amounts, group, least, most);
  if (limit && penalty === undefined) return { group, value, limit };
  const { units } = amounts;
  const constraint: Between = { kind: "between", amount: amounts.of(group), least, most, penalty, units };
  return { group, value, limit, constraint };
}

export function checkCount({ rule }: Scope, value: number, mustBeWhole: boolean): void {
  const why = value < 0 ? "negative" : mustBeWhole && !Number.isInteger(value) && "a fraction";
  if (!why) return;
  const which = rule.value.cell.kind === "number" ? "" : `which is ${figure(value)} in one group, `;
  throw rule.value.fault(
    `${which}but a count cannot be ${why}. Use a whole number, or name under Of a label to add up, such as Hours.`,
  );
}

/** Where all the pairs of one worker or job count alike, the rule is a limit that our own core can take. */
function limitOf(scope: Scope, amounts: Amounts, group: Group, least: number, most: number): Part["limit"] {
  const { problem, facets } = scope.context;
  const { workers, jobs, partial } = group;
  const ofWorker = workers.length === 1 && jobs.length === problem.jobs;
  const ofJob = jobs.length === 1 && workers.length === problem.workers;
  if (partial || !(ofWorker || ofJob)) return undefined;
  const node = ofWorker && !(ofJob && scope.by.includes(facets.job)) ? workers[0] : problem.workers + jobs[0];
  const amount = amounts.isCount ? undefined : amounts.of(group);
  const [weight = 0, ...others] = amount ? ("weights" in amount && amount.weights) || [] : [1];
  if (weight <= 0 || others.some((other) => other !== weight)) return undefined;
  const [min, max] = [Math.max(0, Math.ceil(least / weight)), Math.floor(most / weight)];
  return min <= max ? { node, min, max } : undefined;
}
