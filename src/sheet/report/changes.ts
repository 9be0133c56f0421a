/** How another plan differs from the best, as moves that a planner can follow. */
import { jobOfPair, workerOfPair, type Plan } from "../../core/problem";
import { totalOf } from "../../core/scale";
import type { Move } from "../../core/insight/what-if";
import { groupBy } from "../collections";
import type { Change, Pair } from "../types";
import { listOf, withCapital } from "../wording";
import type { Label } from "./shortages";
import type { Solved } from "./solved";

/** One worker's part in a change. */
interface Step {
  worker: number;
  from?: number;
  to?: number;
}

/** The moves from the best plan to another, each followed by the one that it makes necessary. */
export function movesTo({ problem, plan }: Solved, other: Plan): Move[] {
  const only = (a: Plan, b: Plan): number[] => {
    const shared = new Set(b.pairs);
    return a.pairs.filter((pair) => !shared.has(pair));
  };
  const [removed, added] = [only(plan, other), only(other, plan)];
  const group = (pairs: number[], end: typeof jobOfPair): Map<number, number[]> =>
    groupBy(pairs, (pair) => end(problem, pair));
  const [leavingJob, takenBy] = [group(removed, jobOfPair), group(added, workerOfPair)];
  const movers = group(removed, workerOfPair);
  const left = new Set([...removed, ...added]);

  // A chain starts with someone who comes in, if anyone does.
  const starts = [...added.filter((pair) => !movers.has(workerOfPair(problem, pair))), ...removed, ...added];
  const gains = new Set(added);
  const moves: Move[] = [];
  for (const start of starts) {
    for (let pair: number | undefined = start; pair !== undefined && left.delete(pair);) {
      const isAdded: boolean = gains.has(pair);
      moves.push({ pair, added: isAdded });
      const next: number[] | undefined = isAdded
        ? leavingJob.get(jobOfPair(problem, pair))
        : takenBy.get(workerOfPair(problem, pair));
      pair = next?.find((other) => left.has(other));
    }
  }
  return moves;
}

/** `total` is needed only where penalties are part of it. */
export function describeChange(
  solution: Solved,
  moves: Move[],
  price: number,
  label: Label,
  total?: number,
): Change {
  const { problem, plan } = solution;
  const pairsThat = (added: boolean): number[] =>
    moves.filter((move) => move.added === added).map((move) => move.pair);
  const toPair = (pair: number): Pair => ({
    worker: workerOfPair(problem, pair),
    job: jobOfPair(problem, pair),
  });
  const [removed, added] = [pairsThat(false), pairsThat(true)];
  const gone = new Set(removed);
  const pairs = [...plan.pairs.filter((pair) => !gone.has(pair)), ...added];

  const steps: Step[] = [];
  const halfDone = new Map<number, Step>();
  for (const move of moves) {
    const { worker, job } = toPair(move.pair);
    const part = move.added ? "to" : "from";
    let step = halfDone.get(worker);
    if (!step || step[part] !== undefined) steps.push((step = { worker }));
    step[part] = problem.workers + job;
    halfDone.set(worker, step);
  }

  const loads = solution.loads.slice();
  for (const { worker, from, to } of steps) {
    loads[worker] += Number(to !== undefined) - Number(from !== undefined);
    if (from !== undefined) loads[from]--;
    if (to !== undefined) loads[to]++;
  }
  const emptied = [
    ...new Set(
      steps.flatMap(({ from }) => (from !== undefined && loads[from] < solution.loads[from] ? [from] : [])),
    ),
  ];
  const lines = [
    ...steps.map((step) => describeStep(step, loads, label)),
    ...emptied.map((job) => `${label(job)} ${loads[job] === 0 ? "is left unfilled" : "has one fewer"}`),
  ];
  return {
    price,
    total: total ?? totalOf(problem, { pairs, units: pairs.map(() => 1) }),
    removed: removed.map(toPair),
    added: added.map(toPair),
    moves: lines.map(withCapital),
    summary: withCapital(summarise(steps, loads, label)),
  };
}

function describeStep({ worker, from, to }: Step, loads: Float64Array, label: Label): string {
  if (to === undefined)
    return `${label(worker)} gives up ${label(from as number)}${loads[worker] === 0 ? " and stays free" : ""}`;
  return from === undefined
    ? `${label(worker)} takes ${label(to)}`
    : `${label(worker)} moves from ${label(from)} to ${label(to)}`;
}

function summarise(steps: Step[], loads: Float64Array, label: Label): string {
  if (steps.length === 1) return describeStep(steps[0], loads, label);
  const who = listOf(
    [...new Set(steps.map((step) => step.worker))].sort((a, b) => a - b),
    "and",
    label,
    4,
  );
  if (steps.length === 2) {
    const [a, b] = steps[0].from === undefined ? steps : [steps[1], steps[0]];
    if (a.from === undefined && b.to === undefined && a.to === b.from)
      return `${label(a.worker)} takes ${label(a.to as number)} from ${label(b.worker)}`;
    if (a.to === b.from && b.to === a.from) return `${who} swap`;
  }
  return `${who} change jobs`;
}
