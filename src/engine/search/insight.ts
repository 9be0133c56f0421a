/** Questions about a plan under rules. The core answers where it can, so that the search is loaded only if need be. */
import { NOT_ALLOWED } from "../../core/problem";
import { breachSize, isValid } from "../../core/rules/check";
import type { RuledProblem } from "../../core/rules/constraints";
import { CoreRivals, plainBlocker, plainProof } from "../../core/rules/flow/core-insight";
import {
  TOO_LONG,
  type Budgeted,
  type Collision,
  type RuledInsight,
  type RuledSolution,
  type RuleProof,
  type ScoredPlan,
  type Stop,
} from "../../core/rules/outcome";
import { Scorer } from "../../core/rules/score";
import type { Answer, Details, Topic } from "../../core/rules/search/questions";
import { sizeRefusal } from "../../core/rules/size";
import type { Task } from "../../core/task";
import { searchFailure } from "./threads";

export type Ask = <Of extends Topic>(topic: Of, details: Details<Of>, stop?: Stop) => Promise<Answer<Of>>;
type Run = <Result>(topic: Topic, task: Task<Result>, stop?: Stop) => Promise<Result>;
type Rival = ScoredPlan & { price: number };

export class Insight implements RuledInsight {
  private readonly pairs: number[];
  private coreRivals?: CoreRivals;

  constructor(
    private readonly ruled: RuledProblem,
    private readonly solution: RuledSolution,
    private readonly ask: Ask,
    private readonly run: Run,
  ) {
    this.pairs = solution.plan.pairs;
  }

  async proof(stop?: Stop): Promise<RuleProof | undefined> {
    const { ruled, solution } = this;
    if (solution.bound) return undefined;
    const plain = await this.run("proof", plainProof(ruled, solution), stop);
    if (plain || !ruled.constraints.some(({ kind }) => kind === "between")) return plain;
    const proof = await this.search("proof", [this.pairs], stop);
    return proof === TOO_LONG ? undefined : proof;
  }

  async whatIf(pair: number, stop?: Stop): Promise<Budgeted<Rival | undefined>> {
    if (this.solution.problem.costs[pair] === NOT_ALLOWED) return undefined;
    const core = await this.core("whatIf", stop);
    let pairs: Budgeted<number[] | undefined> = core && (await this.run("whatIf", core.whatIf(pair), stop));
    if (!core || (pairs && !this.breaksNothing(pairs)))
      pairs = await this.search("whatIf", [this.pairs, pair], stop);
    return Array.isArray(pairs) ? this.rivals([pairs])[0] : pairs;
  }

  async allPrices(stop?: Stop): Promise<Budgeted<Float64Array>> {
    const core = this.ruled.constraints.length === 0 && (await this.core("allPrices", stop));
    return core
      ? this.run("allPrices", core.allPrices(), stop)
      : this.search("allPrices", [this.pairs], stop);
  }

  async alternatives(count: number, stop?: Stop): Promise<Budgeted<Rival[]>> {
    if (this.solution.bound) return TOO_LONG;
    if (count === 1) return this.rivals([this.pairs]);
    if (!this.solution.tiesSettled) return TOO_LONG;
    const core = await this.core("alternatives", stop);
    let plans = core && (await this.run("alternatives", core.alternatives(count), stop));
    if (!plans || (plans !== TOO_LONG && !plans.every((pairs) => this.breaksNothing(pairs))))
      plans = await this.search("alternatives", [this.pairs, count], stop);
    return plans === TOO_LONG ? plans : this.rivals(plans);
  }

  async blockers(nodes: number[], stop?: Stop): Promise<(Collision | undefined)[]> {
    const { problem, constraints } = this.ruled;
    const { loads } = this.solution;
    const plain: (Collision | undefined)[] = [];
    for (const node of nodes)
      plain.push(await this.run("blockers", plainBlocker(problem, loads, node, nodes.length), stop));
    const open = nodes.filter((_, place) => !plain[place]);
    const hasFirmRule = constraints.some(({ penalty }) => penalty === undefined);
    if (open.length === 0 || !hasFirmRule || sizeRefusal(this.ruled)) return plain;
    const searched = await this.ask("blockers", [loads, open], stop);
    return nodes.map((node, place) => plain[place] ?? searched[open.indexOf(node)]);
  }

  private async core(topic: Topic, stop?: Stop): Promise<CoreRivals | undefined> {
    if (this.solution.searched) return undefined;
    return (this.coreRivals ??= await this.run(topic, CoreRivals.of(this.ruled), stop));
  }

  private async search<Of extends Topic>(
    topic: Of,
    details: Details<Of>,
    stop?: Stop,
  ): Promise<Budgeted<Answer<Of>>> {
    return this.solution.bound || sizeRefusal(this.ruled) ? TOO_LONG : this.ask(topic, details, stop);
  }

  private breaksNothing(pairs: number[]): boolean {
    const used = new Set(pairs);
    return this.ruled.constraints.every((constraint) => breachSize(constraint, used) === 0);
  }

  private rivals(plans: number[][]): Rival[] {
    if (!plans.every((pairs) => isValid(this.ruled, pairs))) throw searchFailure("its plan broke a rule");
    const scorer = new Scorer(this.ruled);
    const best = scorer.exact(this.pairs);
    return plans.map((pairs) => ({
      ...scorer.score(pairs),
      price: scorer.price(scorer.exact(pairs) - best),
    }));
  }
}
