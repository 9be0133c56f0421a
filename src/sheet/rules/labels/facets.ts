/** Every label that a rule can name: the table's own, and those that always exist or follow from the days. */
import { NOT_ALLOWED, type Problem } from "../../../core/problem";
import { unscale } from "../../../core/scale";
import { keyOf } from "../../read/cell";
import type { CostTable, Label } from "../../read/table";
import type { Name, Side } from "../../types";
import type { Roster } from "../roster";
import { weekdayNamed, WEEKDAYS } from "./day-text";
import { findDays, type Day, type Days } from "./days";
import { Facet } from "./facet";

const TEXT_LABELS = ["day", "date", "shift", "weekday", "week"];

export class Facets {
  readonly worker: Facet;
  readonly job: Facet;
  readonly cost: Facet;
  readonly days?: Days;
  readonly day?: Facet;
  /** All but Cost. */
  readonly all: Facet[];
  /** The key of a list's heading over its costs. */
  private readonly costHeading?: string;

  constructor(
    table: CostTable,
    private readonly rosters: Record<Side, Roster>,
    { costs, scale }: Problem,
    limitLabels: Label[],
  ) {
    const labels = [...table.labels(), ...limitLabels];
    [this.worker, this.job] = [rosters.worker, rosters.job].map(namesFacet);
    this.cost = new Facet("Cost", "pair", costs.length, (pair) =>
      costs[pair] === NOT_ALLOWED ? undefined : unscale(scale, costs[pair]),
    );
    const roles = table.layout === "list" ? table.roles() : [];
    const heading = roles.find(({ line, role }) => line === "column" && role === "costs")?.heading;
    this.costHeading = heading === undefined ? undefined : keyOf(heading);
    this.days = table.job.named ? findDays(table.job.names, labels, table.layout) : undefined;
    const [day, ...derived] = this.days ? dayFacets(this.days) : [];
    this.day = day;
    const own = labels
      .filter((label) => !(day && label.of === "job" && keyOf(label.name) === "day"))
      .map(labelFacet);
    const isFree = (facet: Facet): boolean => !own.some(({ name }) => keyOf(name) === keyOf(facet.name));
    const [named, unnamed] = [true, false].map((has) => own.filter(({ name }) => (name !== "") === has));
    this.all = [
      this.worker,
      this.job,
      ...(day ? [day] : []),
      ...named,
      ...derived.filter(isFree),
      ...unnamed,
    ];
  }

  /** A worker's and a job's label may share a name. */
  named(name: string): Facet[] {
    const key = keyOf(name);
    if (key === "") return [];
    const fixed = [this.worker, this.job, this.cost].filter((facet) => keyOf(facet.name) === key);
    if (fixed.length > 0) return fixed;
    const others = this.all.filter((facet) => keyOf(facet.name) === key);
    if (others.length > 0) return others;
    if (key === this.costHeading) return [this.cost];
    return (["worker", "job"] as const)
      .filter((side) => keyOf(this.rosters[side].edge.heading ?? "") === key)
      .map((side) => this[side]);
  }

  get names(): string[] {
    const headings = [this.rosters.worker, this.rosters.job].map(({ edge }) => edge.heading ?? "");
    return [...new Set([...this.all.map(({ name }) => name), "Cost", ...headings])].filter(Boolean);
  }
}

function namesFacet(roster: Roster): Facet {
  const { side, size, edge } = roster;
  return new Facet(side === "worker" ? "Worker" : "Job", side, size, (index) => edge.names[index], {
    membersNamed: (name) => roster.indexesOf(name),
  });
}

function labelFacet({ name, of, values, heading }: Label): Facet {
  const isText = heading !== undefined || TEXT_LABELS.includes(keyOf(name));
  return new Facet(name, of, values.length, (member) => values[member], { isText });
}

/** Day first. */
function dayFacets({ days, dayOfJob, shiftOfJob }: Days): Facet[] {
  const facet = (name: string, valueOf: (day: Day, job: number) => Name | undefined): Facet =>
    new Facet(
      name,
      "job",
      dayOfJob.length,
      (job) => days[dayOfJob[job]] && valueOf(days[dayOfJob[job]], job),
      {
        isText: true,
      },
    );
  const hasWeeks = days[0].weekday !== undefined;
  return [
    facet("Day", (day) => day.ownName),
    ...(shiftOfJob.some(Boolean) ? [facet("Shift", (_, job) => shiftOfJob[job] || undefined)] : []),
    ...(hasWeeks
      ? [new Weekdays(days, dayOfJob), facet("Week", (day) => `Week ${(day.week as number) + 1}`)]
      : []),
  ];
}

/** Named in any language, and by all seven names even where the table lacks that day. */
class Weekdays extends Facet {
  constructor(days: Day[], dayOfJob: number[]) {
    super("Weekday", "job", dayOfJob.length, (job) => WEEKDAYS[days[dayOfJob[job]]?.weekday ?? -1], {
      isText: true,
    });
  }

  override classesNamed(name: Name): number[] {
    const weekday = weekdayNamed(String(name));
    // −2 is no member's class.
    return weekday === undefined ? [] : [super.classesNamed(WEEKDAYS[weekday])[0] ?? -2];
  }
}
