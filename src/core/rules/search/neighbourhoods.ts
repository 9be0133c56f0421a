/** Improves a plan that is too hard to prove at once, by freeing a part of it at a time and solving that exactly. */
import { indexes, jobOfPair, workerOfPair, type Problem } from "../../problem";
import type { Point } from "../model/program";
import { workOfRegion, type Budget } from "./budget";
import { Minimiser, type Tools } from "./minimiser";
import { randomNumbers } from "./random";

const FIRST_FREE_PAIRS = 250;
const WORK_A_TRY = 400_000;
const GROWTH = 1.15;

/** Ranks the pairs' columns. The lowest are freed. */
type Way = (point: Point) => (column: number) => number;

export class Neighbourhoods {
  private readonly ways: { rank: Way; size: number }[];
  private turn = 0;

  constructor(
    private readonly tools: Tools,
    problem: Problem,
    private readonly whole: Minimiser,
  ) {
    const random = randomNumbers();
    const workerOf = tools.model.pairs.map((pair) => workerOfPair(problem, pair));
    const jobOf = tools.model.pairs.map((pair) => jobOfPair(problem, pair));
    const lots = (count: number): number[] => indexes(0, count).map(random);
    const someWorkers: Way = () => {
      const lot = lots(problem.workers);
      return (column) => lot[workerOf[column]];
    };
    // Neighbouring jobs are the shifts of neighbouring days.
    const aStretchOfJobs: Way = () => {
      const middle = random() * problem.jobs;
      return (column) => Math.abs(jobOf[column] - middle);
    };
    const someOfBoth: Way = (point) => {
      const [ofWorker, ofJob] = [someWorkers(point), aStretchOfJobs(point)];
      return (column) => Math.max(ofWorker(column), (2 * ofJob(column)) / problem.jobs);
    };
    const unlikeTheRelaxation: Way = (point) => {
      const [values, lot] = [whole.relaxed?.values ?? point, lots(problem.workers)];
      return (column) => {
        const distance = Math.abs(values[column] - point[column]);
        return (distance > 1e-6 ? 0 : 1) + lot[workerOf[column]];
      };
    };
    const ways = [someWorkers, unlikeTheRelaxation, aStretchOfJobs, someOfBoth];
    this.ways = ways.map((rank) => ({ rank, size: FIRST_FREE_PAIRS }));
  }

  /** Goes on until this much work has gained nothing. */
  search(budget: Budget, patience: number): void {
    const { whole, ways } = this;
    for (
      let lastGain = budget.spent;
      whole.point && !whole.isProved && !budget.isSpent && budget.spent < lastGain + patience;
    ) {
      const [way, before] = [ways[this.turn++ % ways.length], whole.point];
      const isSolved = this.tryOne(way.rank(before), way.size, budget.part(WORK_A_TRY));
      // One above the bound is often the best, which only branch and cut can show.
      if (whole.point !== before && whole.cutoff === whole.bound) return;
      if (whole.point !== before) lastGain = budget.spent;
      if (!isSolved) way.size /= GROWTH;
      else if (whole.point === before) way.size = Math.min(way.size * GROWTH, this.tools.model.pairs.length);
    }
  }

  private tryOne(rankOf: (column: number) => number, size: number, budget: Budget): boolean {
    const { whole, tools } = this;
    const point = whole.point as Point;
    const ranks = Float64Array.from(tools.model.pairs, (_, column) =>
      whole.region.isFree(column) ? rankOf(column) : Infinity,
    );
    const last = ranks.slice().sort()[Math.floor(size)] ?? Infinity;
    const [lower, upper] = [whole.region.lower.slice(), whole.region.upper.slice()];
    ranks.forEach((rank, column) => {
      if (rank > last) lower[column] = upper[column] = point[column];
    });
    budget.spend(workOfRegion(whole.region));
    const goal = { sum: whole.goal.sum, floor: whole.bound, cutoff: whole.cutoff };
    const part = new Minimiser(tools, whole.region.within({ lower, upper }), goal).relax(budget);
    part.branch(budget, { lean: true });
    whole.offer(part.point);
    return part.isProved;
  }
}
