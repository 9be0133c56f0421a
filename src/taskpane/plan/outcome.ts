/** What a plan comes to, in the planner's own nouns. */
import type { Report } from "../../engine/api";
import { count, figure } from "../../sheet/wording";
import { counted, nounsOf } from "../nouns";
import { sum } from "../sum";

export interface Outcome {
  headline: string;
  details: string[];
}

const RANK_SAMPLE = 200;

/** A table of choices, or a grid in which everybody has ranked the jobs 1, 2, 3. */
export function isRanked(report: Report): boolean {
  const { layout, objective, workers, reading } = report;
  if (layout === "choices") return true;
  if (reading.days || !objective.startsWith("min") || workers.names.length < 5) return false;
  return workers.names.slice(0, RANK_SAMPLE).every((_, worker) => {
    const ranks = report.allowedJobs(worker).map((job) => report.cost(worker, job)!);
    return ranks.length > 1 && ranks.sort((a, b) => a - b).every((rank, index) => rank === index + 1);
  });
}

export function openPlaces({ jobs, places }: Report): number {
  return sum(jobs.load.map((load, job) => Math.max(0, places[job] - load)));
}

/** Whether there is no more to wish for: every place is filled or everybody placed, with no rule broken, in a plan that is proven best. */
export function isComplete(report: Report): boolean {
  const placed = !report.workers.load.includes(0);
  const filled = openPlaces(report) === 0;
  const kept = report.rules.every(({ holds }) => holds);
  return report.proven && kept && (isRanked(report) ? placed : filled || (placed && !report.reading.days));
}

export function outcomeOf(report: Report): Outcome {
  const { workers, jobs, reading } = report;
  const nouns = nounsOf(reading);
  const filled = sum(jobs.load);
  const open = openPlaces(report);
  const places = filled + open;
  const free = workers.load.filter((load) => load === 0).length;
  const everybody = workers.load.length;
  const unit = report.repeat
    ? { one: "unit", many: "units" }
    : reading.days || places === jobs.max.length
      ? nouns.job
      : { one: "place", many: "places" };
  const done = report.repeat ? "sent" : reading.days ? "covered" : "filled";
  const breaches = report.rules.reduce((all, rule) => all + rule.breaches.length, 0);
  const broken = breaches > 0 ? [count(breaches, "wish", "wishes") + " broken"] : [];
  const stillOpen = open > 0 ? [`${counted(open, unit)} open`] : [];

  if (isRanked(report)) {
    const firsts = new Set(
      report.pairs.filter(({ cost, units }) => cost === units).map(({ worker }) => worker),
    ).size;
    const placed =
      free > 0 ? `${counted(free, nouns.worker)} without a place` : `Every ${nouns.worker.one} has a place`;
    const share =
      firsts === everybody ? `All ${figure(everybody)}` : `${figure(firsts)} of ${figure(everybody)}`;
    return { headline: `${share} got their first choice`, details: [placed, ...broken] };
  }

  const least = workers.load.reduce((a, b) => Math.min(a, b), Infinity);
  const most = workers.load.reduce((a, b) => Math.max(a, b), 0);
  const loads =
    most > 1 && !report.repeat
      ? [`${least === 0 ? "up to " : least < most ? `${least} to ` : ""}${counted(most, nouns.job)} each`]
      : [];
  const idle = free > 0 ? [`${counted(free, nouns.worker)} free`] : [];
  const details = [...idle, ...loads, ...broken];
  const all = (many: number, noun: typeof unit) => `${many === 1 ? "" : "All "}${counted(many, noun)}`;
  if (filled === 0) return { headline: `No ${nouns.worker.one} can be placed`, details: broken };
  if (open === 0) return { headline: `${all(places, unit)} ${done}`, details };
  if (free === 0 && most === 1 && !reading.days) {
    return { headline: `${all(everybody, nouns.worker)} placed`, details: [...stillOpen, ...broken] };
  }
  return { headline: `${figure(filled)} of ${counted(places, unit)} ${done}`, details };
}
