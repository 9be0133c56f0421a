/** The controls that a rule's cells become. Filling one gives the row that says so. */
import { joinTerms } from "../../sheet/rules/table/terms";
import type { LabelTerms, Name, Side } from "../../sheet/types";
import type { Rule } from "../draft/rule-grid";
import type { Option } from "../parts/Choice";
import { NAMES_LABEL, type Terms } from "./terms";

export interface Slot {
  /** For screen readers, and the caption of an extra. */
  name: string;
  value: string;
  /** Without any, the slot is typed in. They are listed only on demand, since there may be thousands. */
  options?(): Option[];
  numeric?: boolean;
  /** What the sentence says here. */
  text: string;
  fill(value: string): Rule;
}

export type Part = string | Slot;

export const [KIND, VALUE, OF, EACH, PENALTY] = [0, 1, 2, 3, 4];

/** Some of the terms in one cell. */
interface TermList {
  column: number;
  name: string;
  /** What the sentence says without any. */
  none: string;
  options(): Option[];
  /** Which terms belong; all, if absent. */
  test?(term: string): boolean;
  say?(term: string): string;
  joiner?: string;
}

function numberOrText(text: string): Name {
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}

export class Slots {
  /** What the rule could say too. */
  readonly extras: Slot[] = [];

  constructor(
    readonly rule: Rule,
    readonly terms: Terms,
  ) {}

  with(column: number, value: Name): Rule {
    return this.rule.map((cell, index) => (index === column ? value : cell));
  }

  typed(column: number, name: string, numeric = false): Slot {
    const value = String(this.rule[column]);
    const fill = (text: string) => this.with(column, numberOrText(text));
    return { name, value, text: value, fill, numeric: numeric && Number.isFinite(Number(value)) };
  }

  /** A number, or the label that gives each group its own. */
  value(side?: Side): Slot {
    const typed = this.typed(VALUE, "Number", true);
    const labels = this.terms.names(
      ({ numeric, name, of }) => numeric && name !== "Cost" && (of === "pair" || of === (side ?? of)),
    );
    const options = () => [{ value: "", text: "a number" }, ...labels];
    const fill = (name: string) => this.with(VALUE, name || (typed.numeric ? this.rule[VALUE] : 1));
    const whose = this.terms.named(typed.value)?.of === "worker" ? "their" : "its";
    if (!typed.numeric) return { ...typed, options, fill, text: `${whose} ${typed.value}` };
    if (labels.length > 0) this.extras.push({ name: "Go by", value: "", text: "a number", options, fill });
    // The box is empty for a moment whenever a number is typed over.
    return { ...typed, fill: (text) => (text.trim() === "" ? this.rule : typed.fill(text)) };
  }

  /** A slot for each term, or one empty slot. The cell's other terms stay as they are. */
  list({ column, name, none, options, test = () => true, say = String, joiner }: TermList): Part[] {
    const all = this.terms.split(this.rule[column]);
    const places = all.flatMap((term, place) => (test(term) ? [place] : []));
    const slot = (place: number, title: string, empty: string): Slot => ({
      name: title,
      value: all[place] ?? "",
      text: all[place] ? say(all[place]) : empty,
      // An empty cell may mean the same as one of the terms.
      options: () => [{ value: "", text: empty }, ...options().filter(({ text }) => text !== empty)],
      fill: (term) =>
        this.with(column, joinTerms([...all.slice(0, place), term, ...all.slice(place + 1)].filter(Boolean))),
    });
    if (places.length === 0) return [slot(all.length, name, none)];
    this.extras.push(slot(all.length, column === EACH ? "Also" : `${name} else`, ""));
    return places.flatMap((place, index) => {
      const own = slot(
        place,
        index > 0 ? `${name} ${index + 1}` : name,
        places.length > 1 ? "(remove)" : none,
      );
      return index === 0 ? [own] : [joiner ?? this.between(all[places[index - 1]], all[place]), own];
    });
  }

  /** Values of one label are alternatives, and a label's name is what is counted. */
  private between(first: string, second: string): string {
    const label = this.terms.labelOf(first);
    return this.terms.named(first) ? "with" : label && label === this.terms.labelOf(second) ? "or" : "and";
  }

  /** Slots that the sentence reads well without wait among the extras until they are filled. */
  tucked(parts: Part[], name: string, ...lead: string[]): Part[] {
    const slot = parts[0] as Slot;
    if (slot.value !== "") return [...lead, ...parts];
    this.extras.push({ ...slot, name });
    return [];
  }

  /** Terms that are no label's value, mistyped ones too, count as a pair's, so that every term has a slot. */
  picks(list: Omit<TermList, "options">, wanted: (of: LabelTerms["of"]) => boolean): Part[] {
    const { terms } = this;
    const options = () => terms.values(({ of }) => wanted(of), list.say);
    return this.list({ ...list, options, test: (term) => wanted(terms.labelOf(term)?.of ?? "pair") });
  }

  who(none: string, joiner?: string): Part[] {
    return this.picks({ column: OF, name: "Who", none, joiner }, (of) => of === "worker");
  }

  what(none: string): Part[] {
    return this.picks({ column: OF, name: "What", none }, (of) => of !== "worker");
  }

  /** "Each person", "Each Senior person" or "Ana". */
  subject(side: Side): Part[] {
    const { terms } = this;
    const { one } = terms.nouns[side];
    const say = (term: string) =>
      terms.labelOf(term)?.name === NAMES_LABEL[side] ? term : `Each ${term} ${one}`;
    return this.picks(
      { column: OF, name: side === "worker" ? "Who" : "Where", none: `Each ${one}`, say },
      (of) => of === side,
    );
  }

  /** What is counted or added up: "shifts", "Night shifts", "Hours" or "different week". */
  amount(unit: string, subject?: Side): Part[] {
    const { terms } = this;
    const test = (term: string) => !subject || terms.labelOf(term)?.of !== subject;
    const say = (term: string) =>
      terms.named(term)?.numeric === false ? `different ${terms.say(term)}` : term;
    const under = (group: string, options: Option[]) => options.map((option) => ({ ...option, group }));
    const options = () => [
      ...under(
        "the sum of",
        terms.names(({ numeric }) => numeric),
      ),
      ...terms.values(({ of }) => of !== subject),
      ...under(
        "how many",
        terms.names(({ numeric, of, name }) => !numeric && of !== subject && !terms.sideNamed(name), say),
      ),
    ];
    const own = terms.split(this.rule[OF]).filter(test);
    const picksOnly = own.length > 0 && !own.some((term) => terms.named(term));
    return [
      ...this.list({ column: OF, name: "What", none: unit, test, options, say }),
      ...(picksOnly ? [unit] : []),
    ];
  }

  /** The labels under For each, but for the sentence's subject: "each day". */
  groups(lead: string, none: string, subject?: Side): Part[] {
    const { terms } = this;
    const say = (name: string) => `${lead} ${terms.say(name)}`;
    const options = () =>
      terms.names(
        ({ of, numeric, name }) => !numeric && of !== subject && !(subject && terms.sideNamed(name)),
        say,
      );
    const test = (name: string) => !subject || terms.sideNamed(name) !== subject;
    return this.list({ column: EACH, name: "For each", none, test, options, say, joiner: "and" });
  }
}
