/** The table's own names and labels, as choices for a rule. */
import { keyOf } from "../../sheet/read/cell";
import { splitQualified, splitTerms } from "../../sheet/rules/table/terms";
import type { LabelTerms, Name, Reading, Side } from "../../sheet/types";
import { nounsOf, type Nouns } from "../nouns";
import type { Option } from "../parts/Choice";

export const NAMES_LABEL = { worker: "Worker", job: "Job" };

export class Terms {
  readonly nouns: Nouns;
  readonly labels: LabelTerms[];
  private readonly labelOfKey = new Map<string, LabelTerms>();

  /** Without a reading there are no choices, and the nouns are the usual ones. */
  constructor(readonly reading?: Reading) {
    this.nouns = nounsOf(reading);
    this.labels = reading?.labels ?? [];
    for (const label of this.labels.filter(({ numeric }) => !numeric)) {
      for (const term of label.terms) this.labelOfKey.set(keyOf(term), label);
    }
  }

  /** The terms of an Of or For each cell. */
  split(cell: Name): string[] {
    return this.labelOfKey.has(keyOf(cell)) ? [String(cell)] : splitTerms(String(cell));
  }

  /** The label that has this value. */
  labelOf(term: string): LabelTerms | undefined {
    const [qualifier] = splitQualified(term) ?? [];
    return this.labelOfKey.get(keyOf(term)) ?? (qualifier ? this.named(qualifier) : undefined);
  }

  named(name: string): LabelTerms | undefined {
    const side = this.sideNamed(name);
    return this.labels.find((label) => keyOf(label.name) === keyOf(side ? NAMES_LABEL[side] : name));
  }

  /** "Worker", and the heading of the workers' names, stand for the workers themselves. */
  sideNamed(name: string): Side | undefined {
    return (["worker", "job"] as const).find((side) => {
      const heading = this.reading?.nouns[side];
      // "Shift" may head the jobs and yet be a label of its own.
      const own = heading && !this.labels.some((label) => keyOf(label.name) === keyOf(heading));
      return keyOf(name) === side || (own && keyOf(name) === keyOf(heading));
    });
  }

  /** A label's name in a sentence: "person" for Worker, "day" for Day. */
  say(name: string): string {
    const side = this.sideNamed(name);
    if (side) return this.nouns[side].one;
    if (keyOf(name) === "shift") return "kind of shift";
    return /^(day|week|weekday)$/i.test(name) ? name.toLowerCase() : name;
  }

  /** The values that pick pairs, under their labels. */
  values(wanted: (label: LabelTerms) => boolean, text: (term: string) => string = String): Option[] {
    const seen = new Set<string>();
    return this.labels
      .filter((label) => !label.numeric && wanted(label))
      .flatMap((label) =>
        label.terms.map((value) => ({ value, text: text(value), group: this.say(label.name) })),
      )
      .filter(({ value }) => !seen.has(value) && seen.add(value));
  }

  names(wanted: (label: LabelTerms) => boolean, text: (name: string) => string = String): Option[] {
    return this.labels.filter(wanted).map(({ name }) => ({ value: name, text: text(name) }));
  }
}
