/**
 * Lets formulas and the pane share one solve, finished or under way. A hit is found by comparing every number
 * of the problem, not a hash of it, so it cannot be another problem's answer. Names are not kept here.
 */
import type { Costs, Problem } from "../core/problem";
import type { Outcome } from "../core/solve";
import type { Cancel } from "./api";

const MOST_BYTES = 64 * 2 ** 20;
/** Keeps the search short when the tables are tiny. */
const MOST_ENTRIES = 64;
/** A node's limits, load and potential (perhaps a big integer), and a pair's place in the plan. */
const BYTES_A_NODE = 64;
const BYTES_A_PLANNED_PAIR = 16;

interface Entry {
  problem: Problem;
  outcome: Promise<Outcome>;
  /** Those who wait for it; empty once it is solved. */
  waiting: Cancel[];
  bytes: number;
}

function sameNumbers(a: ArrayLike<number> = [], b: ArrayLike<number> = []): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

function sameProblem(a: Problem, b: Problem): boolean {
  const facts = ({ workers, jobs, repeat, minimax, scale }: Problem): number[] =>
    [workers, jobs, repeat, minimax, scale.sign, scale.whole, scale.units, scale.places].map(Number);
  return (
    a.costs.length === b.costs.length &&
    sameCosts(a.costs, b.costs) &&
    sameNumbers(facts(a), facts(b)) &&
    sameNumbers(a.min, b.min) &&
    sameNumbers(a.max, b.max) &&
    sameNumbers(a.forced, b.forced) &&
    sameNumbers(a.list?.firstOfWorker, b.list?.firstOfWorker) &&
    sameNumbers(a.list?.jobOfPair, b.list?.jobOfPair)
  );
}

/** Apart from `sameNumbers` so that this long loop sees only typed arrays of costs. */
function sameCosts(a: Costs, b: Costs): boolean {
  let pair = 0;
  while (pair < a.length && a[pair] === b[pair]) pair++;
  return pair === a.length;
}

function bytesOf({ costs, list, max, minimax }: Problem, outcome: Outcome): number {
  const planned = "plan" in outcome ? outcome.plan.pairs.length : 0;
  const withoutWorst = minimax && "plan" in outcome ? outcome.problem.costs.byteLength : 0;
  const table = costs.byteLength + withoutWorst + (list?.jobOfPair.byteLength ?? 0);
  return table + BYTES_A_NODE * max.length + BYTES_A_PLANNED_PAIR * planned;
}

export class SolveCache {
  /** Least recently used first. */
  private readonly entries = new Set<Entry>();

  constructor(
    private readonly solve: (problem: Problem, cancel: Cancel) => Promise<Outcome>,
    private readonly mostBytes = MOST_BYTES,
  ) {}

  /** The solve stops only when everyone who asked for it has cancelled. */
  get(problem: Problem, cancel: Cancel = { aborted: false }): Promise<Outcome> {
    const known = [...this.entries].find((entry) => sameProblem(entry.problem, problem));
    if (!known) return this.start(problem, cancel);
    if (known.waiting.length > 0) known.waiting.push(cancel);
    this.entries.delete(known);
    this.entries.add(known);
    return known.outcome;
  }

  private start(problem: Problem, cancel: Cancel): Promise<Outcome> {
    const { entries } = this;
    const entry = { problem, waiting: [cancel], bytes: 0 } as Entry;
    entries.add(entry);
    const everyone = {
      get aborted(): boolean {
        const aborted = entry.waiting.every((one) => one.aborted);
        // At once, so that nobody joins a solve that is being dropped.
        if (aborted) entries.delete(entry);
        return aborted;
      },
    };
    entry.outcome = this.solve(problem, everyone).then(
      (outcome) => {
        entry.waiting = [];
        entry.bytes = bytesOf(problem, outcome);
        if (entry.bytes > this.mostBytes) entries.delete(entry);
        this.trim();
        return outcome;
      },
      (error: unknown) => {
        entries.delete(entry);
        throw error;
      },
    );
    return entry.outcome;
  }

  private trim(): void {
    const solved = [...this.entries].filter((entry) => entry.waiting.length === 0);
    let bytes = solved.reduce((sum, entry) => sum + entry.bytes, 0);
    for (const [index, entry] of solved.entries()) {
      if (bytes <= this.mostBytes && solved.length - index <= MOST_ENTRIES) return;
      this.entries.delete(entry);
      bytes -= entry.bytes;
    }
  }
}
