/** Solves under rules: with our own core where that is enough, and otherwise by a search in a Worker. */
import { loadsOf } from "../../core/problem";
import { isValid } from "../../core/rules/check";
import type { RuledProblem } from "../../core/rules/constraints";
import { solveByCore } from "../../core/rules/flow/by-core";
import type { RuledInsight, RuledOutcome, RuledSolution } from "../../core/rules/outcome";
import { Scorer } from "../../core/rules/score";
import { ORDINARY_WORK } from "../../core/rules/search/budget";
import type { Answer, Details, Question, Topic } from "../../core/rules/search/questions";
import { sizeRefusal } from "../../core/rules/size";
import { asSolved } from "../../core/rules/worst";
import type { Cancel } from "../api";
import type { Scheduler } from "../scheduler";
import { SharedCache } from "../shared-cache";
import { Insight, type Ask } from "./insight";
import { bytesOfData, sameData } from "./same-data";
import { searchFailure, Threads } from "./threads";

const LABELS: Record<Topic, string> = {
  plan: "Searching under the rules",
  proof: "Pricing the rules",
  whatIf: "Pricing the change",
  allPrices: "Pricing every pair",
  alternatives: "Ranking plans",
  blockers: "Explaining the plan",
};

const bytesOfBoth = (question: unknown, answer: unknown): number => bytesOfData([question, answer]);

export class RuleSolver {
  private readonly threads = new Threads();
  private readonly outcomes = new SharedCache<RuledProblem, RuledOutcome>(
    (ruled, cancel) => this.solveAnew(ruled, cancel),
    sameData,
    bytesOfBoth,
  );
  private readonly answers = new SharedCache<Question, unknown>(
    (question, cancel) => this.search(question, cancel),
    sameData,
    bytesOfBoth,
  );

  /** `work` is the budget of each search, before `thorough`. */
  constructor(
    private readonly scheduler: Scheduler,
    private readonly work = ORDINARY_WORK,
  ) {}

  solve(ruled: RuledProblem, cancel?: Cancel): Promise<RuledOutcome> {
    return this.outcomes.get(ruled, cancel);
  }

  insight(ruled: RuledProblem, solution: RuledSolution): RuledInsight {
    const ask: Ask = <Of extends Topic>(topic: Of, details: Details<Of>, cancel?: Cancel) => {
      const question: Question<Of> = { topic, details, work: this.work, ruled };
      return this.answers.get(question as unknown as Question, cancel) as Promise<Answer<Of>>;
    };
    return new Insight(ruled, solution, ask, (topic, task, cancel) =>
      this.scheduler.run(LABELS[topic], task, cancel),
    );
  }

  private search<Of extends Topic>(question: Question<Of>, cancel: Cancel): Promise<Answer<Of>> {
    return this.scheduler.track(LABELS[question.topic], (progress) =>
      this.threads.ask(question, progress, cancel),
    );
  }

  private async solveAnew(ruled: RuledProblem, cancel: Cancel): Promise<RuledOutcome> {
    const byCore = await this.scheduler.run("Finding the best plan", solveByCore(ruled), cancel);
    if (byCore) return byCore;
    const refusal = sizeRefusal(ruled);
    if (refusal) return { refusal };
    const found = await this.search({ topic: "plan", ruled, details: [], work: this.work }, cancel);
    if (!("pairs" in found)) return found;

    const { pairs, ...ending } = found;
    if (!isValid(ruled, pairs)) throw searchFailure("its plan broke a rule");
    const scored = new Scorer(ruled).score(pairs);
    const { problem } = ruled;
    return {
      ...scored,
      ...ending,
      problem: asSolved(problem, pairs),
      loads: loadsOf(problem, scored.plan),
      searched: true,
    };
  }
}
