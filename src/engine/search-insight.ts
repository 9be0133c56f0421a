import { TOO_LONG, type Budgeted, type RuledInsight, type RuledSolution } from "../core/rules/outcome";
import { SheetError } from "../sheet/errors";
import { describeBlockers, leftOutNodes, toExplain } from "../sheet/report/blockers";
import { movesTo } from "../sheet/report/changes";
import type { RuledModel } from "../sheet/report/culprits";
import { TIES } from "../sheet/report/explain";
import { moreSearch } from "../sheet/report/outcome";
import { explainLeftOut, type Label } from "../sheet/report/shortages";
import type { Cancel, Proof } from "./api";
import type { Insight } from "./insight";
import { PlainInsight } from "./plain-insight";
import { proofWithPrices } from "./rule-proof";
import type { Scheduler } from "./scheduler";

/** To be sure that no plan ties takes a second search, which only a small table is worth. */
const MOST_PAIRS_FOR_TIES = 500;

/** For rules beyond limits and pins, where each question is a search of its own. */
export class SearchInsight implements Insight {
  constructor(
    private readonly model: RuledModel,
    private readonly solution: RuledSolution,
    private readonly search: RuledInsight,
    private readonly scheduler: Scheduler,
  ) {}

  async proof(label: Label, cancel?: Cancel): Promise<Proof> {
    const { model, solution } = this;
    if (solution.plain) return new PlainInsight(model, solution.plain, this.scheduler).proof();
    const proof = await this.search.proof(cancel);
    if (proof) return proofWithPrices(model, solution, proof, label);
    throw new SheetError(
      "This plan was proved by search: under these rules, no potentials and prices can prove it. It is the best plan all the same.",
      "#N/A",
    );
  }

  async prices(cancel?: Cancel): ReturnType<Insight["prices"]> {
    const prices = await this.search.allPrices(cancel);
    return {
      prices: this.within(prices, "Pricing every pair", "The pane can price one pair at a time."),
      units: 1,
    };
  }

  async whatIf(pair: number, cancel?: Cancel): ReturnType<Insight["whatIf"]> {
    const other = this.within(
      await this.search.whatIf(pair, cancel),
      "Pricing this change",
      "Pin or ban the pair to see its plan.",
    );
    return other && { ...other, moves: movesTo(this.solution, other.plan) };
  }

  async alternatives(count: number, cancel?: Cancel): ReturnType<Insight["alternatives"]> {
    return this.within(
      await this.search.alternatives(count, cancel),
      "Ranking these plans",
      "Ask for fewer.",
    );
  }

  async explain(label: Label, cancel?: Cancel): ReturnType<Insight["explain"]> {
    const leftOut = await this.leftOut(label, cancel);
    return { leftOut, ties: this.solution.bound ? [] : [await this.ties(cancel)] };
  }

  private async ties(cancel?: Cancel): Promise<string> {
    const { tiesSettled, tied, problem } = this.solution;
    if (!tiesSettled) return TIES.open;
    if (tied) return TIES.some;
    if (problem.costs.length > MOST_PAIRS_FOR_TIES) return TIES.maybe;
    const plans = await this.search.alternatives(2, cancel);
    return plans === TOO_LONG ? TIES.maybe : plans[1]?.price === 0 ? TIES.some : TIES.none;
  }

  private async leftOut(label: Label, cancel?: Cancel): Promise<string[]> {
    const { model, solution } = this;
    const { constraints, optional } = model.rulebook.ruled;
    const limitsExplain = solution.plain || (constraints.length === 0 && !optional && !solution.bound);
    const isCapped = model.rulebook.caps.every(Number.isFinite);
    if (limitsExplain && isCapped)
      return this.scheduler.run("Explaining the plan", explainLeftOut(model, solution, label), cancel);
    const nodes = solution.bound ? [] : toExplain(leftOutNodes(model, solution));
    const found = nodes.length > 0 ? await this.search.blockers(nodes, cancel) : [];
    return describeBlockers(
      model,
      solution,
      new Map(nodes.map((node, index) => [node, found[index]])),
      label,
    );
  }

  private within<Answer>(answer: Budgeted<Answer>, work: string, fix: string): Answer {
    if (answer !== TOO_LONG) return answer;
    throw new SheetError(
      `${work} under these rules would outrun the search's budget. ${fix} ${moreSearch(this.model)}`,
      "#N/A",
    );
  }
}
