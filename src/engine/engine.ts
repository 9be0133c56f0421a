import { totalOf } from "../core/scale";
import { solve } from "../core/solve";
import { labelOfNode, readModel, readTableOnly, type Model } from "../sheet/model";
import { collisionError, plainCollision, searchError, unmetError } from "../sheet/report/collisions";
import { hasRules, type RuledModel } from "../sheet/report/culprits";
import { readingOf } from "../sheet/report/reading";
import type { Reading, Request } from "../sheet/types";
import type { Activity, Call, Cancel, Engine, Report } from "./api";
import { CallLog } from "./call-log";
import { PlainInsight } from "./plain-insight";
import { SolvedReport } from "./report";
import { cancelled, Scheduler } from "./scheduler";
import { SearchInsight } from "./search-insight";
import { RuleSolver } from "./search/rule-solver";
import { SolveCache } from "./solve-cache";

export class SharedEngine implements Engine {
  private readonly scheduler = new Scheduler();
  private readonly ruleSolver: RuleSolver;
  private calls = new CallLog();
  private readonly cache = new SolveCache((problem, cancel) =>
    this.scheduler.run("Finding the best plan", solve(problem), cancel),
  );

  /** `work` is the search's budget, if not the ordinary one. */
  constructor(work?: number) {
    this.ruleSolver = new RuleSolver(this.scheduler, work);
  }

  /** `check` may refuse the problem before any time goes into solving it. */
  async solve(request: Request, cancel?: Cancel, check?: (model: Model) => void): Promise<Report> {
    const model = await this.scheduler.run("Reading the table", readModel(request), cancel);
    check?.(model);
    const label = (node: number): string => labelOfNode(model, node);
    const ruled = hasRules(model) ? model : undefined;
    const collision = ruled && plainCollision(ruled);
    if (collision) throw collisionError(ruled, collision, label);
    const outcome = ruled?.rulebook.needsSearch
      ? await this.ruleSolver.solve(ruled.rulebook.ruled, cancel)
      : await this.cache.get(model.problem, cancel);
    if (cancel?.aborted) throw cancelled();

    if ("unmet" in outcome) throw unmetError(model, outcome.unmet, label);
    if ("potentials" in outcome) {
      const solved = {
        ...outcome,
        total: totalOf(outcome.problem, outcome.plan),
        penalties: 0,
        breaches: [],
      };
      return new SolvedReport(
        model,
        solved,
        new PlainInsight(model, outcome, this.scheduler),
        this.scheduler,
      );
    }
    const searched = ruled as RuledModel;
    if (!("plan" in outcome)) throw searchError(searched, outcome, label);
    const insight = new SearchInsight(
      searched,
      outcome,
      this.ruleSolver.insight(searched.rulebook.ruled, outcome),
      this.scheduler,
    );
    return new SolvedReport(model, outcome, insight, this.scheduler);
  }

  async read(request: Request, cancel?: Cancel): Promise<Reading> {
    return readingOf(await this.scheduler.run("Reading the table", readTableOnly(request), cancel));
  }

  watchActivity(listener: (activities: Activity[]) => void): () => void {
    return this.scheduler.watch(listener);
  }

  lastCall(address: string): Call | undefined {
    return this.calls.get(address);
  }

  remember(call: Call): void {
    this.calls.add(call);
  }

  forgetCalls(): void {
    this.calls = new CallLog();
  }
}
