/** What a rule adds up in each group, in whole units. */
import { NONE } from "../../../core/problem";
import type { Amount } from "../../../core/rules/constraints";
import { scaleCosts } from "../../../core/scale";
import { groupBy } from "../../collections";
import { figure, shorten } from "../../wording";
import type { Facet } from "../labels/facet";
import type { Group } from "../labels/groups";
import { numberOf, type Scope } from "./scope";

/** Leaves room to add up every pair of a table exactly. */
const LARGEST_WEIGHT = 1e9;

/** A month's work of 184 hours is less than this. */
const MOST_DAYS = 8;

export class Amounts {
  /** Whether a number label is added up. */
  readonly weighted: boolean;
  /** Whole units in one. */
  readonly units: number = 1;
  private readonly wholeOf = new Map<number, number>();

  /** `values` are the rule's own numbers, which must be whole in the same units. */
  constructor(
    private readonly scope: Scope,
    values: number[] = [],
  ) {
    const { measure } = scope.selection;
    this.weighted = measure?.isNumeric ?? false;
    if (!measure || !this.weighted) return;
    const weights = new Set(
      scope.groups.flatMap(({ pairs }) => pairs.map((pair) => this.weightOf(measure, pair))),
    );
    if (weights.delete(undefined))
      scope.context.warn(`adds up ${shorten(measure.name)}, which is blank for some pairs. Those count as 0`);
    checkNotTimes(scope, measure, [...weights] as number[], values);
    const numbers = [...new Set([...weights, ...values])] as number[];
    const scaled = Float64Array.from(numbers);
    const { whole, units } = scaleCosts(scaled, LARGEST_WEIGHT, 1);
    if (!whole) throw tooFine(scope.rule.of);
    const common = scaled.reduce(commonFactor, units);
    this.units = units / common;
    numbers.forEach((number, index) => this.wholeOf.set(number, scaled[index] / common));
  }

  /** Whether it simply counts pairs. */
  get isCount(): boolean {
    return this.scope.selection.measure === undefined;
  }

  whole(value: number): number {
    return this.wholeOf.get(value) ?? value;
  }

  of({ pairs }: Group): Amount {
    const { measure } = this.scope.selection;
    if (!measure) return { pairs };
    if (this.weighted)
      return { pairs, weights: pairs.map((pair) => this.whole(this.weightOf(measure, pair) ?? 0)) };
    const sets = groupBy(pairs, (pair) => measure.classOf[this.memberOf(measure, pair)]);
    sets.delete(NONE);
    return { sets: [...sets.values()] };
  }

  /** "2 Night shifts", "40 Hours", or with no number of its own "as many workers as Crew". */
  said(value: number | string, selection = this.scope.selection): string {
    const { scope } = this;
    const { measure } = scope.selection;
    const many = value !== 1;
    const plural = (noun: string): string =>
      many && !/[^s]s$/.test(noun) ? noun.replace(/(?<=s|x|ch)$/, "e") + "s" : noun;
    const name = measure && shorten(measure.isNames ? measure.name.toLowerCase() : measure.name);
    const kinds = selection.picks.length > 0 ? ` of ${scope.picked(`${scope.noun}s`, selection)}` : "";
    const what = !name
      ? scope.picked(plural(scope.noun), selection)
      : `${this.weighted ? name : `${many ? "different " : ""}${plural(name)}`}${kinds}`;
    if (typeof value === "number") return `${figure(value)} ${what}`;
    return this.weighted ? `${shorten(value)} in ${what}` : `as many ${what} as ${shorten(value)}`;
  }

  private memberOf({ of }: Facet, pair: number): number {
    return of === "pair" ? pair : of === "job" ? this.scope.jobOf(pair) : this.scope.workerOf(pair);
  }

  private weightOf(measure: Facet, pair: number): number | undefined {
    return numberOf(measure, this.memberOf(measure, pair), this.scope.rule.of, this.scope.context);
  }
}

/** Excel keeps a typed 7:30 as 0.3125 of a day, which a Value of 40 would never hold back. */
function checkNotTimes({ rule }: Scope, { name }: Facet, weights: number[], values: number[]): void {
  const isTime = (weight: number): boolean =>
    weight < 1 && Math.abs(weight * 288 - Math.round(weight * 288)) < 1e-9;
  const areTimes = weights.every(isTime) && weights.some((weight) => !Number.isInteger(weight * 4));
  const value = values.find((one) => one >= MOST_DAYS);
  if (!areTimes || value === undefined || !/hour|hrs|duration|length|time/i.test(name)) return;
  throw rule.value.fault(
    `but ${shorten(name)} holds times, which count in days, so this would be ${figure(value)} days. Enter it as a time too (${Math.floor(value)}:00), or give ${shorten(name)} as plain numbers.`,
  );
}

export function tooFine(field: Scope["rule"]["of"]): Error {
  return field.fault(
    "whose numbers are too fine, or too far apart, to add up exactly. Round them, and the rule's Value, to a few digits.",
  );
}

function commonFactor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : commonFactor(b, a % b);
}
