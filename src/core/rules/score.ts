/** A plan's total with its penalties, in whole units that hold both exactly. */
import { decimalOfCost } from "../decimal";
import { planOfPairs, type Plan } from "../problem";
import { totalOf } from "../scale";
import { breachSize } from "./check";
import type { RuledProblem } from "./constraints";
import type { Breach, ScoredPlan } from "./outcome";
import { lcm, quotient, unitOf, type Unit } from "./whole";

export class Scorer {
  /** How many make 1 on the sheet. */
  readonly units: bigint;
  private readonly costUnit: Unit;
  private readonly penalties = new Map<number, bigint>();

  constructor(private readonly ruled: RuledProblem) {
    const { costs, scale } = ruled.problem;
    this.costUnit = scale.whole
      ? { units: BigInt(scale.units), count: BigInt }
      : unitOf(costs, Math.max(0, scale.places));
    const fractions = ruled.constraints.flatMap(({ penalty, units = 1 }, constraint) => {
      if (penalty === undefined) return [];
      const unit = unitOf([penalty], Math.max(0, decimalOfCost(penalty).places));
      return { constraint, count: unit.count(penalty), units: unit.units * BigInt(units) };
    });
    this.units = fractions.reduce((all, { units }) => lcm(all, units), this.costUnit.units);
    for (const { constraint, count, units } of fractions)
      this.penalties.set(constraint, (count * this.units) / units);
  }

  cost(pair: number): bigint {
    return this.costUnit.count(this.ruled.problem.costs[pair]) * (this.units / this.costUnit.units);
  }

  /** For a breach of size 1. */
  penalty(constraint: number): bigint {
    return this.penalties.get(constraint) ?? 0n;
  }

  /** What the search minimises. */
  exact(pairs: number[]): bigint {
    return pairs.reduce((sum, pair) => sum + this.cost(pair), this.priceOf(this.breaches(pairs)));
  }

  /** A difference of totals, as the sheet would give it. */
  price(exact: bigint): number {
    return quotient(exact, this.units);
  }

  /** A total, in the sheet's sign. */
  total(exact: bigint): number {
    return this.ruled.problem.scale.sign * this.price(exact) + 0;
  }

  score(pairs: number[], plan: Plan = planOfPairs(pairs)): ScoredPlan {
    const breaches = this.breaches(pairs);
    const total = breaches.length === 0 ? totalOf(this.ruled.problem, plan) : this.total(this.exact(pairs));
    return { plan, breaches, penalties: this.total(this.priceOf(breaches)), total };
  }

  private breaches(pairs: number[]): Breach[] {
    const used = new Set(pairs);
    return [...this.penalties].flatMap(([constraint, penalty]) => {
      const size = breachSize(this.ruled.constraints[constraint], used);
      return size === 0 ? [] : { constraint, size, price: this.price(penalty * BigInt(size)) };
    });
  }

  private priceOf(breaches: Breach[]): bigint {
    return breaches.reduce((sum, { constraint, size }) => sum + this.penalty(constraint) * BigInt(size), 0n);
  }
}
