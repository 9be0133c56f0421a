/** A row of the rules table as a sentence with slots. Filling a slot gives the row that says so. */
import { joinTerms } from "../../sheet/rules/table/terms";
import type { RuleKind } from "../../sheet/rules/table/rows";
import type { LabelTerms, Name, Side } from "../../sheet/types";
import type { Rule } from "../draft/rule-grid";
import type { Option } from "../parts/Choice";
import { NAMES_LABEL, type Terms } from "./terms";

export interface Slot {
  /** For screen readers. */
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

export interface Sentence {
  parts: Part[];
  /** What the rule could say too. Each slot's name is its caption. */
  extras: Slot[];
}

const [KIND, VALUE, OF, EACH, PENALTY] = [0, 1, 2, 3, 4];
const COUNTING = ["At most", "At least", "Exactly", "None or at least"];

export function sentenceOf(kind: RuleKind | undefined, rule: Rule, terms: Terms): Sentence {
  return new Writer(rule, terms).write(kind);
}

export function textOf({ parts }: Sentence): string {
  return parts.map((part) => (typeof part === "string" ? part : part.text)).join(" ");
}

function numberOrText(text: string): Name {
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}

function choice(
  name: string,
  value: string,
  options: () => Option[],
  fill: Slot["fill"],
  text = value,
): Slot {
  return { name, value, options, fill, text };
}

class Writer {
  private readonly extras: Slot[] = [];

  constructor(
    private readonly rule: Rule,
    private readonly terms: Terms,
  ) {}

  write(kind?: RuleKind): Sentence {
    const parts = this.partsOf(kind);
    if (kind && !["Even", "Ignore", "Cost of", "Read as"].includes(kind)) {
      this.extras.push(this.number(PENALTY, "May be broken at a price of"));
      if (this.rule[PENALTY] !== "") parts.push(`or else it costs ${this.rule[PENALTY]}`);
    }
    return { parts, extras: this.extras };
  }

  private partsOf(kind?: RuleKind): Part[] {
    const { verb, job } = this.terms.nouns;
    const anyJob = `any ${job.one}`;
    switch (kind) {
      case "At most":
      case "At least":
      case "Exactly":
      case "None or at least":
        return this.counting(kind);
      case "Never":
        return [...this.forbids(), ...this.groups()];
      case "Always":
        return [...this.who("Somebody"), `must ${verb}`, ...this.what(`some ${job.one}`), ...this.groups()];
      case "Apart":
      case "Together":
        return this.company(kind);
      case "Even": {
        const overJobs = this.terms.named(String(this.rule[EACH]))?.of === "job";
        const unit = overJobs ? this.terms.nouns.worker : job;
        return ["Give", ...this.evenGroups(), "an even share of", ...this.amount(undefined, unit.many)];
      }
      case "Never after":
        return [...this.forbids(), "the day after", ...this.picks(VALUE, "After what", anyJob, () => true)];
      case "Days in a row at most":
      case "Days in a row at least": {
        const bound = kind.replace("Days in a row ", "");
        return [
          ...this.subject("worker"),
          `${verb}s`,
          ...this.tucked(this.what(anyJob), "Count days of"),
          bound,
          this.value("worker"),
          "days in a row",
        ];
      }
      case "Days off in a row at least":
        return [
          ...this.subject("worker"),
          "gets at least",
          this.value("worker"),
          "days off in a row",
          ...this.tucked(this.what(anyJob), "Count days off", "from"),
        ];
      case "Ignore":
        return ["Ignore", this.typed(OF, "Rows or columns")];
      case "Cost of":
        return ["Count", this.typed(OF, "What the cells hold"), "as", this.typed(VALUE, "A cost, or no")];
      case "Read as":
        return ["Read", this.typed(OF, "Row or column"), "as", this.typed(VALUE, "Role")];
      default:
        return [this.rule.filter((cell) => cell !== "").join(" · ")];
    }
  }

  private counting(kind: RuleKind): Part[] {
    const { terms } = this;
    const groups = terms.split(this.rule[EACH]);
    const side = (["worker", "job"] as const).find((one) =>
      groups.some((name) => terms.sideNamed(name) === one),
    );
    const unit = terms.nouns[side === "job" || (!side && !terms.reading?.days) ? "worker" : "job"];
    const bounds = () => COUNTING.map((value) => ({ value, text: value.toLowerCase() }));
    const bound = choice("Limit", kind, bounds, (value) => this.with(KIND, value), kind.toLowerCase());
    const rest = [
      bound,
      this.value(side),
      ...this.amount(side, this.rule[VALUE] === 1 ? unit.one : unit.many),
    ];
    if (!side) return ["The plan has", ...rest, ...this.groups(undefined, "in all")];
    const verb = side === "worker" ? `${terms.nouns.verb}s` : "has";
    return [
      ...this.subject(side),
      verb,
      ...rest,
      ...this.groups(side, side === "worker" ? "in all" : undefined),
    ];
  }

  private forbids(): Part[] {
    const { verb, job } = this.terms.nouns;
    const who = this.who("Nobody");
    return [
      ...who,
      `${(who[0] as Slot).value === "" ? "may" : "cannot"} ${verb}`,
      ...this.what(`any ${job.one}`),
    ];
  }

  private company(kind: "Apart" | "Together"): Part[] {
    const { many } = this.terms.nouns.worker;
    const grouped = this.rule[EACH] !== "";
    const who = this.picks(OF, "Who", grouped ? many : `all ${many}`, ({ of }) => of === "worker", "and");
    const others = this.terms.split(this.rule[OF]).some((term) => this.terms.labelOf(term)?.of !== "worker");
    const same = () => this.terms.names(({ of, name }) => of === "worker" && name !== NAMES_LABEL.worker);
    const shared = grouped
      ? ["with the same", ...this.list(EACH, "The same what", "(nothing)", () => true, same, "and")]
      : [];
    return ["Keep", ...who, ...shared, kind.toLowerCase(), ...(others ? ["in", ...this.what("any")] : [])];
  }

  private with(column: number, value: Name): Rule {
    return this.rule.map((cell, index) => (index === column ? value : cell));
  }

  private typed(column: number, name: string): Slot {
    const value = String(this.rule[column]);
    return { name, value, text: value, fill: (text) => this.with(column, numberOrText(text)) };
  }

  private number(column: number, name: string): Slot {
    return {
      ...this.typed(column, name),
      numeric: typeof numberOrText(String(this.rule[column] || 0)) === "number",
    };
  }

  /** A number, or the label that gives each group its own. */
  private value(side?: Side): Slot {
    const typed = this.number(VALUE, "Number");
    const labels = this.terms.names(
      ({ numeric, name, of }) => numeric && name !== "Cost" && (of === "pair" || of === (side ?? of)),
    );
    const whose = this.terms.named(typed.value)?.of === "worker" ? "their " : "its ";
    const fill = (name: string) => this.with(VALUE, name || (typed.numeric ? this.rule[VALUE] : 1));
    if (!typed.numeric)
      return choice(
        "Number",
        typed.value,
        () => [{ value: "", text: "a number" }, ...labels],
        fill,
        whose + typed.value,
      );
    if (labels.length > 0) {
      this.extras.push(
        choice(
          "Take the number from",
          "",
          () => [{ value: "", text: "this rule" }, ...labels],
          fill,
          "this rule",
        ),
      );
    }
    // The box is empty for a moment whenever a number is typed over.
    return { ...typed, fill: (text) => (text.trim() === "" ? this.rule : typed.fill(text)) };
  }

  /** A slot for each of a cell's terms that passes the test, or one that says `none`. The other terms stay. */
  private list(
    column: number,
    name: string,
    none: string,
    test: (term: string) => boolean,
    options: () => Option[],
    joiner?: string,
    say: (term: string) => string = String,
  ): Part[] {
    const all = this.terms.split(this.rule[column]);
    const places = all.flatMap((term, place) => (test(term) ? [place] : []));
    const empty = { value: "", text: places.length > 1 ? "(remove)" : none };
    const slot = (place: number, title: string) => {
      const fill = (term: string) =>
        this.with(column, joinTerms([...all.slice(0, place), term, ...all.slice(place + 1)].filter(Boolean)));
      return choice(
        title,
        all[place] ?? "",
        () => [empty, ...options()],
        fill,
        all[place] ? say(all[place]) : none,
      );
    };
    if (places.length === 0) return [slot(all.length, name)];
    const more = slot(all.length, name === "For each" ? "Also" : `${name} else`);
    this.extras.push({ ...more, text: "", options: () => [{ value: "", text: "" }, ...options()] });
    return places.flatMap((place, index) => {
      if (index === 0) return [slot(place, name)];
      const [before, label] = [places[index - 1], place].map((at) => this.terms.labelOf(all[at]));
      const counts = this.terms.named(all[places[index - 1]]);
      return [
        joiner ?? (counts ? "with" : label && label === before ? "or" : "and"),
        slot(place, `${name} ${index + 1}`),
      ];
    });
  }

  /** Terms that are no label's value, mistyped ones too, go with the jobs, so that every term has a slot. */
  private picks(
    column: number,
    name: string,
    none: string,
    wanted: (label: Pick<LabelTerms, "of">) => boolean,
    joiner?: string,
  ): Part[] {
    const test = (term: string) => wanted(this.terms.labelOf(term) ?? { of: "pair" });
    return this.list(column, name, none, test, () => this.terms.values(wanted), joiner);
  }

  private who(none: string): Part[] {
    return this.picks(OF, "Who", none, ({ of }) => of === "worker");
  }

  private what(none: string): Part[] {
    return this.picks(OF, "What", none, ({ of }) => of !== "worker");
  }

  /** "Each person", "Each Senior person" or "Ana". */
  private subject(side: Side): Part[] {
    const { terms } = this;
    const { one } = terms.nouns[side];
    const say = (term: string) =>
      terms.labelOf(term)?.name === NAMES_LABEL[side] ? term : `Each ${term} ${one}`;
    const options = () => terms.values(({ of }) => of === side, say);
    const name = side === "worker" ? "Who" : "Where";
    return this.list(
      OF,
      name,
      `Each ${one}`,
      (term) => terms.labelOf(term)?.of === side,
      options,
      undefined,
      say,
    );
  }

  /** What is counted or added up: "shifts", "Night shifts", "Hours" or "different weeks". */
  private amount(subject: Side | undefined, unit: string): Part[] {
    const { terms } = this;
    const test = (term: string) => !subject || terms.labelOf(term)?.of !== subject;
    const say = (term: string) =>
      terms.named(term)?.numeric === false ? `different ${terms.say(term)}` : term;
    const options = () => [
      ...terms.names(({ numeric }) => numeric).map((option) => ({ ...option, group: "the sum of" })),
      ...terms.values(({ of }) => of !== subject),
      ...terms
        .names(({ numeric, of, name }) => !numeric && of !== subject && !terms.sideNamed(name), say)
        .map((option) => ({ ...option, group: "how many" })),
    ];
    const own = terms.split(this.rule[OF]).filter(test);
    const picksOnly = own.length > 0 && !own.some((term) => terms.named(term));
    return [...this.list(OF, "What", unit, test, options, undefined, say), ...(picksOnly ? [unit] : [])];
  }

  /** "each day", or `none`. */
  private groups(subject?: Side, none?: string): Part[] {
    const { terms } = this;
    const say = (name: string) =>
      `${subject === "worker" ? "" : subject ? "from " : "for "}each ${terms.say(name)}`;
    const options = () =>
      terms.names(
        ({ of, numeric, name }) => !numeric && of !== subject && !(subject && terms.sideNamed(name)),
        say,
      );
    const test = (name: string) => !subject || terms.sideNamed(name) !== subject;
    const parts = this.list(EACH, "For each", none ?? "in all", test, options, "and", say);
    return none ? parts : this.tucked(parts, "Count");
  }

  /** Slots that the sentence reads well without wait among the extras until they are filled. */
  private tucked(parts: Part[], name: string, ...lead: string[]): Part[] {
    const slot = parts[0] as Slot;
    if (slot.value !== "") return [...lead, ...parts];
    this.extras.push({ ...slot, name });
    return [];
  }

  private evenGroups(): Part[] {
    const { terms } = this;
    const say = (name: string) => `each ${terms.say(name)}`;
    const options = () => terms.names(({ numeric, name }) => !numeric && name !== NAMES_LABEL.worker, say);
    return this.list(EACH, "For each", say(NAMES_LABEL.worker), () => true, options, "and", say);
  }
}
