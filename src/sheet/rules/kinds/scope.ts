/** What all kinds of rule share: whom a row is about, its numbers in each group, and the words for both. */
import { jobOfPair, workerOfPair } from "../../../core/problem";
import { spell } from "../../read/calendar";
import { keyOf } from "../../read/cell";
import type { Name } from "../../types";
import { figure, listOf, quote, shorten } from "../../wording";
import type { Facet } from "../labels/facet";
import { groupsOf, type Group } from "../labels/groups";
import { labelsIn, noSuchLabel, select, type Picking, type Selection } from "../labels/select";
import { findSlip } from "../labels/slips";
import { isEmpty, textIn, type Field, type PlanRule } from "../table/rule";
import type { Context, Naming, Part } from "./kind";

export const MOST_NAMED = 4;

export class Scope {
  readonly by: Facet[];
  readonly selection: Selection;
  readonly groups: Group[];
  /** Absent where the rule must hold. */
  readonly penaltyIn: (group: Group) => number | undefined;

  /** `widen` adds the labels that the kind implies to those under For each. */
  constructor(
    readonly rule: PlanRule,
    readonly context: Context,
    picking: Picking,
    widen: (by: Facet[]) => Facet[] = (by) => by,
  ) {
    const { problem, facets } = context;
    this.by = [...new Set(widen(labelsIn(rule.forEach, facets)))];
    this.selection = select(rule.of, facets, picking, this.by);
    for (const slip of this.selection.picks.map(findSlip)) if (slip) context.warn(slip);
    this.groups = groupsOf(problem, this.selection, this.by);
    const penaltyIn = this.numbers(rule.penalty);
    this.penaltyIn = (group) => {
      const penalty = penaltyIn(group);
      if (penalty === undefined || penalty >= 0) return penalty;
      throw rule.penalty.fault(
        "but a penalty cannot be negative. It always makes the total worse, also under max.",
      );
    };
  }

  /** A cell's number in each group: typed, or a label's. Undefined where it is blank. */
  numbers(field: Field): (group: Group) => number | undefined {
    const { cell } = field;
    if (isEmpty(field)) return () => undefined;
    if (cell.kind === "number") {
      if (cell.withComma !== undefined)
        throw field.fault("which can be read two ways. Enter it as a number.");
      // To the 15 digits that Excel shows, so that a computed 2.0000000000000004 is 2.
      return () => Number(cell.value.toPrecision(15));
    }
    const { facets } = this.context;
    const labels = facets.named(textIn(field));
    if (cell.kind === "typo") throw field.fault("which is not a number. Type it again.");
    if (labels.length === 0) throw noSuchLabel(field, textIn(field), facets, "a number or ");
    const label = labels.find(({ of }) => this.by.some((facet) => facet.of === of)) ?? labels[0];
    return (group) => {
      const members = label.of === "pair" ? group.pairs : group[`${label.of}s`];
      const values = new Set(members.map((member) => numberOf(label, member, field, this.context)));
      values.delete(undefined);
      if (values.size <= 1) return [...values][0];
      const [one, another] = [...values].map((value) => figure(value as number));
      throw field.fault(
        `but that label is both ${one} and ${another} in one group. Give it one value in each, or add ${label.of === "job" ? "Job" : "Worker"} under For each.`,
      );
    };
  }

  /** Who is meant, and when: "Ana and Ben on Sat". "" if the rule has one group. */
  nameOf(parts: Pick<Part, "group">[], naming: Naming): string {
    const [who, what] = [["worker"], ["job", "pair"]].map((sides) => {
      const own = this.by.filter(({ of }) => sides.includes(of));
      const names = parts.map(({ group }) =>
        own.map((facet) => this.valueName(facet, group, naming)).join(" "),
      );
      return listOf([...new Set(names)], "and", String, MOST_NAMED);
    });
    return who && what ? `${who} ${this.context.facets.days ? "on" : "at"} ${what}` : who || what;
  }

  isOneWorker(parts: Part[]): boolean {
    return (
      this.by.includes(this.context.facets.worker) &&
      parts.every(({ group }) => group.workers[0] === parts[0].group.workers[0])
    );
  }

  readonly groupName = (part: Part, naming: Naming): string => this.nameOf([part], naming);

  private valueName(facet: Facet, { workers, jobs, pairs }: Group, naming: Naming): string {
    const { problem, facets } = this.context;
    if (facet === facets.worker) return naming(workers[0]);
    if (facet === facets.job) return naming(problem.workers + jobs[0]);
    if (facet === facets.day && facets.days) return facets.days.days[facets.days.dayOfJob[jobs[0]]].label;
    const value = facet.valueAt({ worker: workers, job: jobs, pair: pairs }[facet.of][0]) as Name;
    return typeof value === "number" ? `${facet.name} ${spell(value)}` : shorten(value);
  }

  /** " for each job and Class", or " a day for each worker" */
  get forEach(): string {
    const names = this.by.map(({ name, isNames }) => (isNames ? name.toLowerCase() : shorten(name)));
    const [first, period = ""] = names.map((name) => name.toLowerCase());
    if (names.length === 2 && first === "worker" && ["day", "week"].includes(period))
      return ` a ${period} for each worker`;
    return names.length > 0 ? ` for each ${listOf(names)}` : "";
  }

  /** Without the picks that a group's name makes plain. */
  get withinGroup(): Selection {
    const isPlain = (facet: Facet): boolean =>
      this.by.some((one) => one === facet || (one.isNames && one.of === facet.of));
    return { picks: this.selection.picks.filter(({ facet }) => !isPlain(facet)) };
  }

  /** What one pair is called here. */
  get noun(): string {
    const { facets } = this.context;
    const isOne = (names: Facet): boolean =>
      this.by.includes(names) ||
      this.selection.picks.some(({ facet, classes }) => facet === names && classes.length === 1);
    if (isOne(facets.job) && !isOne(facets.worker)) return "worker";
    return facets.days ? "shift" : isOne(facets.worker) ? "job" : "pair";
  }

  /** "Night shifts for Ana on Sat or Sun", around a noun. */
  picked(noun: string, { picks }: Selection = this.selection): string {
    const wordBefore = ({ name, of, isNames }: Facet): string => {
      if (isNames && of === "worker") return noun.startsWith("worker") ? "out of" : "for";
      if (!isNames && !["day", "weekday", "week"].includes(keyOf(name))) return "";
      return this.context.facets.days ? "on" : "at";
    };
    const said = (word: string): string[] =>
      picks
        .filter(({ facet }) => wordBefore(facet) === word)
        .map((pick) => `${word} ${termsOf(pick, word === "out of" ? "and" : "or")}`.trim());
    return [...said(""), noun, ...["out of", "for", "on", "at"].flatMap(said)].join(" ");
  }

  workerOf(pair: number): number {
    return workerOfPair(this.context.problem, pair);
  }

  jobOf(pair: number): number {
    return jobOfPair(this.context.problem, pair);
  }
}

export function termsOf({ facet, terms }: Selection["picks"][number], conjunction: "and" | "or"): string {
  const said = (term: string): string =>
    /^[\d.]+$/.test(term) && spell(Number(term)) === term
      ? `${facet.isNames ? facet.name.toLowerCase() : facet.name} ${term}`
      : shorten(/^[\d.]+$/.test(term) ? spell(Number(term)) : term);
  return listOf(terms, conjunction, said, 7);
}

/** A number label's value for one of its members. */
export function numberOf(
  label: Facet,
  member: number,
  field: Field,
  { facets }: Context,
): number | undefined {
  const value = label.valueAt(member);
  if (typeof value !== "string") return value;
  const whose = label.of === "pair" ? "" : ` for ${shorten(spell(facets[label.of].valueAt(member) as Name))}`;
  throw field.fault(
    `but ${shorten(label.name)} is ${quote(value)}${whose}, and this rule needs a number. Type one there.`,
  );
}
