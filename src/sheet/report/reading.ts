/** How the table was read: in sentences, and as data for the pane. */
import { countAllowed } from "../../core/problem";
import { sideOf } from "../collections";
import type { Model } from "../model";
import { UNSAID } from "../rules/bounds";
import type { Facet } from "../rules/labels/facet";
import { termFor } from "../rules/labels/select";
import type { LabelTerms, Reading, Side } from "../types";
import { count, figure } from "../wording";

export function describeReading(model: Model): string[] {
  const { given: problem, table, pins } = model;
  const { workers, jobs, costs } = problem;
  const allowed = countAllowed(costs) + pins.banned.length;
  const pairs = problem.list
    ? `${count(allowed, "pair")} allowed`
    : `${count(workers * jobs - allowed, "pair")} not allowed`;
  const rules = [
    describeLimits(model, "worker"),
    describeLimits(model, "job"),
    pins.forced.length > 0 && `${count(pins.forced.length, "pair")} forced by pins`,
    pins.banned.length > 0 && `${count(pins.banned.length, "pair")} banned by pins`,
    problem.repeat && "a pair may be used many times",
  ].filter((rule) => rule !== false);
  const read = [`${count(workers, "worker")}, ${count(jobs, "job")}, ${pairs}`, ...table.notes].join("; ");
  return [`${read}.`, ...(rules.length > 0 ? [`Rules: ${rules.join("; ")}.`] : [])];
}

function describeLimits({ given: problem, table, margins }: Model, side: "worker" | "job"): string | false {
  const span = (limits: Float64Array): string => {
    const own = sideOf(limits, side, problem.workers);
    const ends = [own.reduce((a, b) => Math.min(a, b), own[0]), own.reduce((a, b) => Math.max(a, b), own[0])];
    return ends[0] === ends[1] ? figure(ends[0]) : `between ${ends.map(figure).join(" and ")}`;
  };
  if (table[side].names.length === 0) return false;
  const [fewest, most] = [span(problem.min), span(problem.max)];
  const overruled = table[side].margin && !margins.includes(side) ? ` (from ${side}Max, not the margin)` : "";
  if (fewest === "0" && most === "1" && !overruled) return false;
  const unit = problem.repeat ? "units" : side === "worker" ? "jobs" : "places";
  return `the most ${unit} per ${side} is ${most}${overruled}${fewest === "0" ? "" : `, and the fewest is ${fewest}`}`;
}

export function readingOf(model: Model): Reading {
  const { table, said, given } = model;
  const facets = model.facets();
  const { days, day } = facets;
  const termsOf = (facet: Facet): LabelTerms => {
    let terms: string[] | undefined;
    return {
      name: facet.name,
      of: facet.of,
      numeric: facet.isNumeric,
      get terms() {
        return (terms ??= facet.values.map((value) => termFor(facet, value, facets)));
      },
    };
  };
  const isLimited = (side: Side): boolean =>
    sideOf(said, side, given.workers).some((most) => most !== UNSAID);
  return {
    layout: table.layout,
    roles: table.roles(),
    nouns: { worker: table.worker.heading, job: table.job.heading },
    workers: table.worker.names,
    jobs: table.job.names,
    labels: facets.all.filter(({ name }) => name !== "").map(termsOf),
    termOf: (side, index) => termFor(facets[side], table[side].names[index], facets),
    days: days && {
      ...days,
      names: days.days.map(({ name }) => name),
      labels: days.days.map(({ label }) => label),
      terms: days.days.map(({ ownName }) => termFor(day as Facet, ownName, facets)),
    },
    limited: { worker: isLimited("worker"), job: isLimited("job") },
  };
}
