/** What the rules about one worker's days share. */
import { NONE } from "../../../core/problem";
import { groupBy } from "../../collections";
import type { Days } from "../labels/days";
import { noDays } from "../labels/select";
import type { Kind } from "./kind";
import { Scope } from "./scope";

export function dayScope(...[rule, context]: Parameters<Kind>): [Scope, Days] {
  const { days, worker, job, day } = context.facets;
  if (!days) throw rule.word.fault(noDays(context.facets));
  const scope = new Scope(rule, context, "only", (by) => [worker, ...by]);
  if (scope.by.some((facet) => facet === day || facet === job))
    throw rule.forEach.fault("but this rule follows each worker from day to day. Leave this empty.");
  return [scope, days];
}

export function pairsByDay(scope: Scope, { dayOfJob }: Days, pairs: number[]): Map<number, number[]> {
  const byDay = groupBy(pairs, (pair) => dayOfJob[scope.jobOf(pair)]);
  byDay.delete(NONE);
  return byDay;
}
