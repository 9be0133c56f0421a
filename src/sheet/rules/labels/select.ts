/** What a rule's terms pick, and what it adds up. */
import { indexes } from "../../../core/problem";
import { groupBy } from "../../collections";
import { spell } from "../../read/calendar";
import { nearest } from "../../read/nearest";
import type { Name, Side } from "../../types";
import { listOf, quote, shorten } from "../../wording";
import { isEmpty, textIn, type Field } from "../table/rule";
import { splitQualified, splitTerms } from "../table/terms";
import { dayIn } from "./day-text";
import type { Facet } from "./facet";
import type { Facets } from "./facets";

/** Some of one label's values. */
export interface Pick {
  facet: Facet;
  classes: number[];
  /** As they were typed. */
  terms: string[];
}

export interface Selection {
  /** One for each label; all must hold. */
  picks: Pick[];
  /** The label that is added up, or whose values are counted. */
  measure?: Facet;
}

/** "only" is for rules that count nothing, and "first" for those in which a value wins over a label's name. */
export type Picking = "only" | "first" | "or measuring";

export function select(field: Field, facets: Facets, picking: Picking, by: Facet[] = []): Selection {
  if (isEmpty(field)) return { picks: [] };
  const isKnown = (term: string): boolean => picksOf(term, facets).length + labelsOf(term, facets).length > 0;
  const terms = isKnown(textIn(field)) ? [textIn(field)] : splitTerms(textIn(field));
  const fault = (term: string, rest: string): Error =>
    field.fault(terms.length > 1 ? `and ${quote(term)} ${rest}` : `which ${rest}`);

  let measure: Facet | undefined;
  const readings: Pick[][] = [];
  for (const term of terms) {
    const [picks, labels] = [picksOf(term, facets), labelsOf(term, facets)];
    if (picks.length === 0 && labels.length === 0) throw fault(term, unknown(term, facets));
    if (picks.length > 0 && (labels.length === 0 || picking !== "or measuring")) {
      const doubt = doubtAbout(picks);
      if (doubt) throw fault(term, doubt);
      readings.push(picks);
    } else if (picks.length > 0) {
      throw fault(
        term,
        `is a label and a value. Write ${qualified(picks)[0]} for the value, or "${shorten(term)}:" to count the label.`,
      );
    } else if (labels[0].ticked && !term.endsWith(":")) {
      // Nobody who writes Driver means to count its yes and its no.
      readings.push([{ facet: labels[0], classes: labels[0].ticked, terms: [term] }]);
    } else if (picking === "only") {
      throw fault(
        term,
        "is a label, but this rule counts nothing. Use a name, or one of the label's values.",
      );
    } else if (measure) {
      throw fault(
        term,
        `is a second label beside ${measure.name}. A rule adds up one thing, so give each its own row.`,
      );
    } else {
      // In "At most | Hours | Hours | Worker" the jobs' Hours are added up.
      measure =
        labels.find((label) => !by.some((facet) => facet.isNames && facet.of === label.of)) ?? labels[0];
    }
  }
  return { picks: merge(readings), measure };
}

function labelsOf(term: string, facets: Facets): Facet[] {
  const labels = facets.named(term);
  return labels.length > 0 ? labels : facets.named(term.replace(/:$/, ""));
}

/** One for each label that has this value. */
function picksOf(term: string, facets: Facets): Pick[] {
  const among = (candidates: Facet[], value: string): Pick[] =>
    candidates
      .map((facet) => ({ facet, classes: facet.classesNamed(value), terms: [value] }))
      .filter(({ classes }) => classes.length > 0);
  const plain = among(facets.all, term);
  const [label, value] = splitQualified(term) ?? [];
  if (plain.length > 0 || !label || !value) return withoutAbsent(plain);
  const picks = among(facets.named(label), value);
  return picks.length > 0 ? picks : among(facets.named(label), `${label} ${value}`);
}

/** A weekday that the table lacks is no rival to a worker called Sam, or a job called Mar. */
function withoutAbsent(picks: Pick[]): Pick[] {
  const present = picks.filter(({ classes }) => classes[0] >= 0);
  const literal = present.filter(
    ({ facet, classes, terms }) => facet.name !== "Weekday" || isEnglish(facet.values[classes[0]], terms[0]),
  );
  const sameAsLiteral = present.filter((pick) =>
    literal.some((other) => other === pick || pick.facet.of === other.facet.of),
  );
  return sameAsLiteral.length > 0 ? sameAsLiteral : picks;
}

const isEnglish = (weekday: Name, term: string): boolean =>
  term.toLowerCase().startsWith(String(weekday).toLowerCase());

export function membersOf({ facet, classes }: Pick): number[] {
  const { classOf } = facet;
  const wanted = new Set(classes);
  return indexes(0, facet.size).filter((member) => wanted.has(classOf[member]));
}

function doubtAbout(picks: Pick[]): string | undefined {
  const [{ facet, classes }] = picks;
  if (picks.length === 1) {
    const isShared = facet.isNames && classes.length > 1;
    return isShared
      ? `names ${classes.length} ${facet.of}s. Give each a name of its own in the costs.`
      : undefined;
  }
  const sets = groupBy(picks, (pick) => {
    const members = membersOf(pick);
    return members.length === pick.facet.size ? "all" : `${pick.facet.of} ${members.join()}`;
  });
  if (sets.size === 1) return undefined;
  const ways = [...sets.values()].flatMap((same) => qualified(same)[0] ?? []);
  return `could mean different things. Write ${listOf(ways, "or", String, 3)}.`;
}

function qualified(picks: Pick[]): string[] {
  return picks
    .filter(({ facet }) => facet.name)
    .map(({ facet, terms }) => `"${facet.name}: ${shorten(terms[0])}"`);
}

/** A term that several labels share goes with the one that most terms have, so that they are alternatives. */
function merge(readings: Pick[][]): Pick[] {
  const all = groupBy(readings.flat(), ({ facet }) => facet);
  const share = ({ facet }: Pick): number => (all.get(facet) as Pick[]).length;
  const chosen = readings.map((picks) =>
    picks.reduce((best, pick) => (share(pick) > share(best) ? pick : best)),
  );
  return [...groupBy(chosen, ({ facet }) => facet)].map(([facet, picks]) => ({
    facet,
    classes: picks.flatMap(({ classes }) => classes),
    terms: picks.flatMap(({ terms }) => terms),
  }));
}

function unknown(term: string, facets: Facets): string {
  if (dayIn(term)?.dates.length && facets.day)
    return `is not one of the table's days, or could be two. Write a day like ${quote(spell(facets.day.values[0]))}.`;
  const [label = "", value = term] = splitQualified(term) ?? [];
  const within = facets.named(label);
  const texts = (of: Facet[]): Name[] => of.flatMap((facet) => facet.values);
  const meant =
    within.length > 0
      ? nearest(value, texts(within))
      : nearest(term, [...texts(facets.all), ...facets.names]);
  const what =
    within.length > 0
      ? `is no value of ${within[0].name}`
      : "is no name, label or label's value in the costs";
  return `${what}. ${meant === undefined ? "Spell it as it is there." : `Did you mean ${quote(String(meant))}?`}`;
}

/** One value, spelled so that it picks just that. */
export function termFor(facet: Facet, value: Name, facets: Facets): string {
  const term = spell(value);
  const isClear = facets.named(term).length === 0 && !doubtAbout(picksOf(term, facets));
  return isClear || !facet.name ? term : `${facet.name}: ${term}`;
}

/** The workers, or the jobs, that every pick lets through. */
export function letThrough({ picks }: Selection, side: Side, size: number): number[] {
  const [first, ...others] = picks.filter(({ facet }) => facet.of === side).map(membersOf);
  const sets = others.map((members) => new Set(members));
  return first ? first.filter((member) => sets.every((set) => set.has(member))) : indexes(0, size);
}

/** The labels under For each. */
export function labelsIn(field: Field, facets: Facets): Facet[] {
  const text = textIn(field);
  const terms = facets.named(text).length > 0 ? [text] : splitTerms(text);
  return [...new Set(terms.map((term) => oneLabel(field, term, facets)))];
}

function oneLabel(field: Field, term: string, facets: Facets): Facet {
  const found = facets.named(term);
  if (found.length > 1) throw field.fault(`but two labels are called ${quote(term)}. Rename one of them.`);
  if (found.length === 0) throw noSuchLabel(field, term, facets);
  // With the days down the side, "Worker, Day" would be one label twice, and hold nobody back.
  const isTwice = found[0] === facets.worker && /^day$/i.test(term) && /\bworker\b/i.test(textIn(field));
  if (isTwice) throw field.fault(noDays(facets));
  return found[0];
}

export function noDays({ worker }: Facets): string {
  return worker.values.slice(0, 7).every((name) => dayIn(name))
    ? 'but the days run down the side, where the workers belong. Turn the table round, or pass TRANSPOSE(IF(range="","",range)).'
    : "but the table has no days. Put dates or weekdays in a row above the jobs, or start each job's name with one.";
}

export function noSuchLabel(field: Field, term: string, facets: Facets, orElse = ""): Error {
  if (!facets.days && /^(?:day|shift|weekday|week)$/i.test(term)) return field.fault(noDays(facets));
  if (/^(?:weekday|week)$/i.test(term))
    return field.fault("but the table's days are neither dates nor weekdays.");
  const meant = /^(?:person|people|staff|name)$/i.test(term) ? "Worker" : nearest(term, facets.names);
  const fix = meant
    ? `Did you mean ${quote(meant)}?`
    : `The labels are ${listOf(facets.names, "and", shorten, 8)}.`;
  return field.fault(
    `but ${orElse && `this must be ${orElse}a label, and `}the table has no label ${quote(term)}. ${fix}`,
  );
}
