import { alternatives } from "../core/insight/alternatives";
import { dualsOf, sheetPotentials, type Duals } from "../core/insight/duals";
import { allPrices } from "../core/insight/prices";
import { isTied } from "../core/insight/tied";
import { WhatIfs } from "../core/insight/what-if";
import { jobOfPair, workerOfPair } from "../core/problem";
import type { Solution } from "../core/solve";
import type { Model } from "../sheet/model";
import { TIES } from "../sheet/report/explain";
import { explainLeftOut, type Label } from "../sheet/report/shortages";
import { allowedPair } from "../sheet/rules/labels/groups";
import type { Cancel, Proof } from "./api";
import type { Insight } from "./insight";
import type { Scheduler } from "./scheduler";

/** For limits and pins alone, where the core's potentials answer everything. */
export class PlainInsight implements Insight {
  private whatIfs?: WhatIfs;
  private knownDuals?: Duals;

  constructor(
    private readonly model: Model,
    private readonly solution: Solution,
    private readonly scheduler: Scheduler,
  ) {}

  /** Kept, since for floats they take a pass over the costs. */
  private get duals(): Duals {
    return (this.knownDuals ??= dualsOf(this.solution));
  }

  async proof(): Promise<Proof> {
    const potentials = sheetPotentials(this.solution);
    const { reducedCost, units } = this.duals;
    const { problem } = this.solution;
    return {
      workerPotentials: potentials.subarray(0, problem.workers),
      jobPotentials: potentials.subarray(problem.workers),
      reducedCost: (worker, job) => {
        const pair = allowedPair(problem, worker, job);
        return pair === undefined ? undefined : reducedCost(pair, worker, job) / units + 0;
      },
      rulePrices: [],
      ruleShare: () => 0,
    };
  }

  async prices(cancel?: Cancel): ReturnType<Insight["prices"]> {
    const prices = await this.scheduler.run("Pricing every pair", allPrices(this.solution), cancel);
    return { prices, units: this.duals.units };
  }

  async whatIf(pair: number, cancel?: Cancel): ReturnType<Insight["whatIf"]> {
    const { problem } = this.solution;
    this.whatIfs ??= await this.scheduler.run("Pricing the change", WhatIfs.of(this.solution), cancel);
    const change = this.whatIfs.change(workerOfPair(problem, pair), jobOfPair(problem, pair));
    return change && { moves: change.moves, price: change.price / this.duals.units + 0 };
  }

  async alternatives(count: number, cancel?: Cancel): ReturnType<Insight["alternatives"]> {
    const plans = await this.scheduler.run("Ranking plans", alternatives(this.solution, count), cancel);
    return plans.map(({ plan, extra }) => ({ plan, price: extra / this.duals.units }));
  }

  async explain(label: Label, cancel?: Cancel): ReturnType<Insight["explain"]> {
    const { model, solution, scheduler } = this;
    const leftOut = await scheduler.run(
      "Explaining the plan",
      explainLeftOut(model, solution, label),
      cancel,
    );
    const tied = await scheduler.run("Looking for ties", isTied(solution), cancel);
    return { leftOut, ties: [tied ? TIES.some : TIES.none] };
  }
}
