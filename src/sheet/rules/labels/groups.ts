/** The groups in which a rule holds: each combination of its labels' values among those whom it lets through. */
import { findPair, firstPair, jobOfPair, NONE, NOT_ALLOWED, type Problem } from "../../../core/problem";
import { groupBy } from "../../collections";
import type { Side } from "../../types";
import { checkGroupCount } from "../size";
import type { Facet } from "./facet";
import { letThrough, type Selection } from "./select";

export interface Group {
  workers: number[];
  jobs: number[];
  /** The allowed ones, ascending. Found when first asked for, since a mere limit needs none. */
  readonly pairs: number[];
  /** Whether a label of pairs leaves some of its workers' and jobs' pairs out. */
  partial: boolean;
  /** Whether such a label leaves pairs out of the rule, and not only out of this group. */
  narrowed: boolean;
}

/** Members with a blank label are in none. */
function split(members: number[], by: Facet[]): number[][] {
  const classes = by.map((facet) => facet.classOf);
  const labelled = members.filter((member) => classes.every((classOf) => classOf[member] !== NONE));
  return [...groupBy(labelled, (member) => classes.map((classOf) => classOf[member]).join()).values()];
}

export function groupsOf(problem: Problem, selection: Selection, by: Facet[]): Group[] {
  const splitSide = (side: Side, size: number): number[][] => {
    const own = by.filter((facet) => facet.of === side);
    const members = letThrough(selection, side, size);
    // With no label of its own a side is one group, even if nobody is in it.
    return own.length === 0 ? [members] : split(members, own);
  };
  const [workerSets, jobSets] = [splitSide("worker", problem.workers), splitSide("job", problem.jobs)];
  checkGroupCount(workerSets.length * jobSets.length);
  const pairPicks = selection.picks.filter(({ facet }) => facet.of === "pair");
  const pairLabels = by.filter((facet) => facet.of === "pair");
  const passes = (pair: number): boolean =>
    pairPicks.every(({ facet, classes }) => classes.includes(facet.classOf[pair]));

  const setOfJob = new Int32Array(problem.jobs).fill(NONE);
  jobSets.forEach((jobs, index) => jobs.forEach((job) => (setOfJob[job] = index)));
  const groups = workerSets.flatMap((workers) => {
    let buckets: number[][] | undefined;
    return jobSets.map((jobs, index) => ({
      workers,
      jobs,
      partial: pairPicks.length + pairLabels.length > 0,
      narrowed: pairPicks.length > 0,
      get pairs(): number[] {
        return (buckets ??= sortPairs(problem, workers, jobSets, setOfJob, passes))[index];
      },
    }));
  });
  if (pairLabels.length === 0) return groups;
  return groups.flatMap((group) => split(group.pairs, pairLabels).map((pairs) => ({ ...group, pairs })));
}

/** These workers' pairs, by the set that holds the job. */
function sortPairs(
  problem: Problem,
  workers: number[],
  jobSets: number[][],
  setOfJob: Int32Array,
  passes: (pair: number) => boolean,
): number[][] {
  const buckets = jobSets.map((): number[] => []);
  for (const worker of workers) {
    for (let pair = firstPair(problem, worker); pair < firstPair(problem, worker + 1); pair++) {
      const set = setOfJob[jobOfPair(problem, pair)];
      if (set !== NONE && problem.costs[pair] !== NOT_ALLOWED && passes(pair)) buckets[set].push(pair);
    }
  }
  return buckets;
}

export function allowedPair(problem: Problem, worker: number, job: number): number | undefined {
  const pair = findPair(problem, worker, job);
  return pair === NONE || problem.costs[pair] === NOT_ALLOWED ? undefined : pair;
}
