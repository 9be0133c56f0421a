/** Hall sets in a planner's words. */
import { findShortages, type Shortage } from "../../core/flow/shortage";
import { indexes, type Problem } from "../../core/problem";
import type { Solution } from "../../core/solve";
import type { Task } from "../../core/task";
import type { Model } from "../model";
import { count, figure, listOf, sentence } from "../wording";

export type Label = (node: number) => string;

const MOST_GROUPS = 8;

function sum(values: Float64Array, nodes: number[]): number {
  return nodes.reduce((total, node) => total + values[node], 0);
}

function limitsAllow(units: number, pinned: boolean): string {
  return `, and the limits${pinned ? " and pins" : ""} allow ${units === 0 ? "none" : `only ${figure(units)}`}`;
}

/** Why the minimums cannot be met. Lists are shortened until the fix fits in an error's message. */
export function describeUnmet(
  problem: Problem,
  { members, partners, units, pinned }: Shortage,
  label: Label,
): string {
  const isJobs = members[0] >= problem.workers;
  const one = members.length === 1;
  const needed = sum(problem.min, members);
  const need = problem.repeat
    ? count(needed, "unit")
    : isJobs
      ? count(needed, "person", "people")
      : count(needed, "job");
  const limited = pinned || units !== partners.length || problem.repeat;
  const limit = limited && partners.length > 0 ? limitsAllow(units, pinned) : "";

  const withLists = (most: number): string => {
    const [who, whom] = [listOf(members, "and", label, most), listOf(partners, "and", label, most)];
    const reach = isJobs
      ? `${whom ? `only ${whom}` : "nobody"} can do ${one ? "it" : "them"}`
      : `can do ${whom ? `only ${whom}` : "none"}`;
    const clash = `${who} ${one ? "needs" : "need"} ${need}${one ? "" : " between them"}, but ${reach}${limit}`;
    return `${sentence(clash)} Lower ${isJobs ? "jobMin" : "workerMin"}, or allow more.`;
  };
  return [5, 3].map(withLists).find((message) => message.length < 255) ?? withLists(2);
}

/** Why each worker without a job has none, and each open place stays open, judging by all the sheet's pairs. */
export function* explainLeftOut(
  { problem, pins, places, rulebook }: Model,
  { plan, loads }: Pick<Solution, "plan" | "loads">,
  label: Label,
): Task<string[]> {
  const { workers, max } = problem;
  const idle = indexes(0, workers).filter((node) => loads[node] === 0);
  const resting = idle.filter((node) => max[node] === 0);
  const lines =
    resting.length > 0 ? [sentence(`${listOf(resting, "and", label)} may take no job: the limit is 0`)] : [];
  const free = idle.filter((node) => max[node] > 0);
  const open = indexes(workers, max.length).filter((node) => loads[node] < places[node - workers]);

  for (const [short, side, describe] of [
    [free, "worker", describeFree],
    [open, "job", describeOpen],
  ] as const) {
    const { alone, shortages } = yield* findShortages(problem, plan, short, MOST_GROUPS);
    if (alone.length > 0) {
      const who = listOf(alone, side === "job" ? "or" : "and", label);
      lines.push(
        sentence(
          (side === "job" ? `Nobody can do ${who}` : `${who} cannot do any job`) +
            (pins.banned.length > 0 || rulebook?.bannedBy.size ? ", counting the bans" : ""),
        ),
      );
    }
    const explained = new Set(alone);
    for (const shortage of shortages) {
      // Shortages overlap, and each worker is named as left out only once.
      const fresh = shortage.short.filter((node) => side === "job" || !explained.has(node));
      if (fresh.length > 0) lines.push(sentence(describe(problem, { ...shortage, short: fresh }, label)));
      for (const node of fresh) explained.add(node);
    }
    yield 0;
    const rest = short.filter((node) => !explained.has(node));
    if (rest.length > 0)
      lines.push(
        `The same kind of shortage leaves out ${count(rest.length, `more ${side}`)}: ${listOf(rest, "and", label)}.`,
      );
  }
  return lines;
}

function describeFree(
  problem: Problem,
  { members, short, partners, options, pinned }: Shortage,
  label: Label,
): string {
  const { max, workers, jobs, repeat } = problem;
  const places = sum(max, partners);
  const [who, where] = [listOf(short, "and", label), listOf(partners, "or", label)];
  const stay = short.length === 1 ? "stays" : "stay";
  if (places === 0) return `${who} ${stay} free, and can only do ${where}, with no places`;
  if (pinned || repeat || members.some((node) => max[node] !== 1)) {
    return `${who} ${stay} free: others take every place at ${listOf(options, "and", label)}, and no change within the rules does better`;
  }
  if (members.length === workers && partners.length === jobs && workers > 3) {
    return `${who} ${stay} free: there are ${count(workers, "worker")} for ${count(places, places === jobs ? "job" : "place")}`;
  }
  const room =
    places === partners.length
      ? ""
      : `, with ${count(places, "place")}${partners.length > 1 ? " in all" : ""}`;
  return `${who} ${stay} free: ${listOf(members, "and", label)} can only do ${where}${room}`;
}

function describeOpen(
  problem: Problem,
  { members, short, partners, units, pinned }: Shortage,
  label: Label,
): string {
  const { max, workers, jobs, repeat } = problem;
  const places = sum(max, members);
  const who = listOf(partners, "and", label);
  const where = listOf(short, "and", label);
  const isPlain = !pinned && !repeat && units === partners.length;
  if (isPlain && members.length === jobs && partners.length === workers && (jobs > 3 || places > jobs)) {
    const open = `${where} ${short.length === 1 ? "is" : "are"} not ${places === jobs ? "filled" : "full"}`;
    return `${open}: there are ${count(places, places === jobs ? "job" : "place")} for ${count(workers, "worker")}`;
  }
  if (isPlain && places === members.length) {
    return `${where} ${short.length === 1 ? "stays" : "stay"} unfilled: only ${who} can do ${listOf(members, "or", label)}`;
  }
  const one = members.length === 1;
  const unit = repeat ? "unit" : "place";
  const limit = isPlain ? "" : limitsAllow(units, pinned);
  const open = `${count(places - units, unit)} ${places - units === 1 ? "stays" : "stay"} unfilled`;
  const has = `${one ? "has" : "have"} ${repeat ? "room for " : ""}${count(places, unit)}`;
  const all = one ? "it" : listOf(members, "and", label);
  return `${open} at ${where}: ${all} ${has}, but only ${who} can do ${one ? "it" : "them"}${limit}`;
}
