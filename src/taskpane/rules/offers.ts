/** The rules that a table calls for, and those that it could take, each ready to add. */
import { keyOf, readCell } from "../../sheet/read/cell";
import { isMeasure, limitIn } from "../../sheet/read/vocabulary";
import { joinTerms } from "../../sheet/rules/table/terms";
import type { Cells, LabelTerms, Name, Side } from "../../sheet/types";
import { capitalised } from "../../sheet/wording";
import { rulesIn, wordsIn, type Rule, type RuleRow } from "../draft/rule-grid";
import { NAMES_LABEL, type Terms } from "./terms";

export interface Offer {
  title: string;
  rule: Rule;
  /** The table calls for it, and no rule says the like yet. */
  suggested?: boolean;
}

const CAPS = ["At most", "Exactly"];
const LONGEST_RUN = 5;
const MOST_DISTINCT = 0.8;
const MOST_ROWS_AT_ONCE = 40;

export function ruleOf(kind: string, value: Name = "", of: string[] = [], each: string[] = []): Rule {
  return [kind, value, joinTerms(of), joinTerms(each), ""];
}

export function offersFor(terms: Terms, grid: Cells): Offer[] {
  const { reading, nouns } = terms;
  const wordCost = { title: "A word's cost", rule: ruleOf("Cost of", 1, ["Maybe"]) };
  if (!reading) return [wordCost];
  const { workers, jobs, days, limited } = reading;
  const [rows, words] = [rulesIn(grid), wordsIn(grid)];
  const has = (...kinds: string[]) => rows.some(({ kind }) => kinds.includes(kind!));
  /** Whether a rule caps each group of these labels, whatever the other side's pairs are. */
  const caps = (side: Side, ...more: string[]) =>
    rows.some(({ kind, cells: [, , of, each] }) => {
      const groups = terms.split(each).map((name) => terms.named(name)?.name);
      const whole = terms.split(of).every((term) => (terms.labelOf(term)?.of ?? side) === side);
      return (
        CAPS.includes(kind!) && whole && String(groups.sort()) === String([NAMES_LABEL[side], ...more].sort())
      );
    });
  const own = (label: LabelTerms) => !/^(Worker|Job|Cost|Day|Shift|Weekday|Week)$/.test(label.name);
  const labelsOf = (of: Side, numeric: boolean) =>
    terms.labels.filter((one) => own(one) && one.of === of && one.numeric === numeric);
  /** Not one such as an e-mail address, whose values hardly repeat. */
  const grouping = (of: Side) =>
    labelsOf(of, false).find((one) => one.terms.length <= MOST_DISTINCT * reading[`${of}s`].length);
  const first = (side: Side, count = 1) =>
    reading[`${side}s`].slice(0, count).map((_, index) => reading.termOf(side, index));

  const even = has("Even") || words.includes("even");
  const daily = caps("worker", "Day") || words.includes("one a day");
  const loaded = limited.worker || caps("worker");
  const seated = limited.job || caps("job");
  const shifts = terms.named("Shift")?.terms ?? [];
  const [grade, owner] = [grouping("worker"), grouping("job")];
  // Needed and Age are numbers too, but the first does not add up to a load, and the second allows none.
  const margins = reading.roles.flatMap(({ role, heading = "" }) =>
    role === "max" || role === "min" ? keyOf(heading) : [],
  );
  const size = labelsOf("job", true).find(({ name }) => !margins.includes(keyOf(name)));
  const allowance = labelsOf("worker", true).find(
    ({ name }) => isMeasure(readCell(name)) || limitIn(readCell(name))?.role === "label",
  );
  const seats = days ? 2 : Math.max(2, Math.ceil(workers.length / jobs.length));

  const offers: (Offer | false | undefined)[] = [
    days &&
      !daily && {
        title: "One a day",
        rule: ruleOf("At most", 1, [], ["Worker", "Day"]),
        suggested: shifts.length > 1 || !loaded,
      },
    {
      title: days ? `${capitalised(nouns.worker.many)} per ${nouns.job.one}` : "Seats",
      rule: ruleOf("At most", seats, [], ["Job"]),
      suggested: !seated && (Boolean(days) || workers.length > jobs.length),
    },
    {
      title: `${capitalised(nouns.job.many)} per ${nouns.worker.one}`,
      rule: ruleOf("At most", Math.max(2, Math.ceil(jobs.length / workers.length)), [], ["Worker"]),
      suggested: !days && !loaded && !even && reading.layout !== "choices" && jobs.length > workers.length,
    },
    {
      title: "Even shares",
      rule: ruleOf("Even"),
      suggested: !even && reading.layout !== "choices" && (Boolean(days) || jobs.length > workers.length),
    },
    !days && { title: "Even groups", rule: ruleOf("Even", "", [], ["Job"]) },
    days &&
      shifts.length > 1 && {
        title: "Rest",
        rule: ruleOf("Never after", joinTerms(shifts.slice(-1)), shifts.slice(0, 1)),
        suggested: !has("Never after"),
      },
    days && {
      title: "Days in a row",
      rule: ruleOf("Days in a row at most", LONGEST_RUN),
      suggested: !has("Days in a row at most") && days.names.length > LONGEST_RUN,
    },
    days && { title: "Days off together", rule: ruleOf("Days off in a row at least", 2) },
    days && { title: "No single days", rule: ruleOf("Days in a row at least", 2) },
    { title: "Pin", rule: ruleOf("Always", "", [...first("worker"), ...first("job")]) },
    { title: "Ban", rule: ruleOf("Never", "", [...first("worker"), ...first("job")]) },
    grade && { title: `Mix by ${grade.name}`, rule: ruleOf("At least", 1, grade.terms.slice(0, 1), ["Job"]) },
    size && {
      title: `Limit ${size.name}`,
      rule: ruleOf("At most", allowance?.name ?? 40, [size.name], ["Worker"]),
      suggested: allowance && !rows.some(({ cells: [, value] }) => keyOf(value) === keyOf(allowance.name)),
    },
    owner && { title: `Limit per ${owner.name}`, rule: ruleOf("At most", seats, [], [owner.name]) },
    !days && { title: "Smallest group", rule: ruleOf("None or at least", 2, [], ["Job"]) },
    workers.length > 1 && { title: "Keep apart", rule: ruleOf("Apart", "", first("worker", 2)) },
    workers.length > 1 && { title: "Keep together", rule: ruleOf("Together", "", first("worker", 2)) },
    wordCost,
  ];
  const possible = offers.filter((offer): offer is Offer => Boolean(offer));
  // Amounts take only limits, pins and bans.
  return words.includes("repeat")
    ? possible
        .filter(({ rule }) => /^(At most|Always|Never|Cost of)$/.test(String(rule[0])))
        .map((offer) => ({ ...offer, suggested: false }))
    : possible;
}

/** A limit on all workers or jobs, as one row for each, so that each can have its own number. */
export function oneForEach(
  { kind, cells }: RuleRow,
  terms: Terms,
): { noun: string; rules: Rule[] } | undefined {
  const [, value, of, each] = cells;
  const side = terms.sideNamed(String(each));
  const names = side && terms.reading?.[`${side}s`];
  if (
    !names ||
    names.length > MOST_ROWS_AT_ONCE ||
    of !== "" ||
    typeof value !== "number" ||
    !/^(At|Exactly|None)/.test(kind ?? "")
  )
    return undefined;
  const rules = names.map((_, index) => [
    cells[0],
    value,
    joinTerms([terms.reading!.termOf(side, index)]),
    ...cells.slice(3),
  ]);
  return { noun: terms.nouns[side].one, rules };
}
