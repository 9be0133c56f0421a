/** A row of the rules table as a sentence with slots. */
import type { RuleKind } from "../../sheet/rules/table/rows";
import type { Rule } from "../draft/rule-grid";
import { EACH, KIND, OF, PENALTY, Slots, VALUE, type Part, type Slot } from "./slots";
import type { Terms } from "./terms";

export interface Sentence {
  parts: Part[];
  extras: Slot[];
}

type Writer = (slots: Slots, kind: string) => Part[];

const COUNTING = ["At most", "At least", "Exactly", "None or at least"];

const anyJob = ({ terms }: Slots) => `any ${terms.nouns.job.one}`;
const inGroups = (slots: Slots) => slots.tucked(slots.groups("for each", "in all"), "Count");

const counting: Writer = (slots, kind) => {
  const { terms, rule } = slots;
  const groups = terms.split(rule[EACH]).map((name) => terms.sideNamed(name));
  const side = (["worker", "job"] as const).find((one) => groups.includes(one));
  const unit = terms.nouns[side === "job" || (!side && !terms.reading?.days) ? "worker" : "job"];
  const limit: Slot = {
    name: "Limit",
    value: kind,
    text: kind.toLowerCase(),
    options: () => COUNTING.map((value) => ({ value, text: value.toLowerCase() })),
    fill: (value) => slots.with(KIND, value),
  };
  const amount = [limit, slots.value(side), ...slots.amount(rule[VALUE] === 1 ? unit.one : unit.many, side)];
  if (!side) return ["The plan has", ...amount, ...slots.groups("for each", "in all")];
  if (side === "worker")
    return [
      ...slots.subject(side),
      `${terms.nouns.verb}s`,
      ...amount,
      ...slots.groups("each", "in all", side),
    ];
  return [
    ...slots.subject(side),
    "has",
    ...amount,
    ...slots.tucked(slots.groups("from each", "in all", side), "Count"),
  ];
};

function forbidding(slots: Slots): Part[] {
  const who = slots.who("Nobody");
  return [
    ...who,
    `${(who[0] as Slot).value === "" ? "may" : "cannot"} ${slots.terms.nouns.verb}`,
    ...slots.what(anyJob(slots)),
  ];
}

const company: Writer = (slots, kind) => {
  const { terms, rule } = slots;
  const { many } = terms.nouns.worker;
  const alike = terms.named(String(rule[EACH]))?.of === "worker";
  const who = slots.who(alike ? many : `all ${many}`, "and");
  const where = slots.tucked(slots.what(anyJob(slots)), "Only in", "in");
  if (alike)
    return [
      "Keep",
      ...who,
      ...slots.groups("with the same", "whoever they are"),
      kind.toLowerCase(),
      ...where,
    ];
  return ["Keep", ...who, kind.toLowerCase(), ...where, ...inGroups(slots)];
};

const run: Writer = (slots, kind) => [
  ...slots.subject("worker"),
  `${slots.terms.nouns.verb}s`,
  ...slots.tucked(slots.what(anyJob(slots)), "Count days of"),
  kind.replace("Days in a row ", ""),
  slots.value("worker"),
  "days in a row",
];

/** The rows that steer the reading. They take no penalty, and can be put into words before the table is read. */
const STEERING = {
  Ignore: (slots) => ["Ignore", slots.typed(OF, "Rows or columns")],
  "Cost of": (slots) => [
    "Count",
    slots.typed(OF, "What the cells hold"),
    "as",
    slots.typed(VALUE, "A cost, or no"),
  ],
  "Read as": (slots) => ["Read", slots.typed(OF, "Row or column"), "as", slots.typed(VALUE, "Role")],
} satisfies Record<string, Writer>;

const WRITERS: Record<RuleKind, Writer> = {
  ...STEERING,
  "At most": counting,
  "At least": counting,
  Exactly: counting,
  "None or at least": counting,
  Never: (slots) => [...forbidding(slots), ...inGroups(slots)],
  Always: (slots) => {
    const { verb, job } = slots.terms.nouns;
    return [...slots.who("Somebody"), `must ${verb}`, ...slots.what(`some ${job.one}`), ...inGroups(slots)];
  },
  Apart: company,
  Together: company,
  Even: (slots) => {
    const { terms, rule } = slots;
    const unit = terms.nouns[terms.named(String(rule[EACH]))?.of === "job" ? "worker" : "job"];
    return [
      "Give",
      ...slots.groups("each", `each ${terms.nouns.worker.one}`),
      "an even share of",
      ...slots.amount(unit.many),
    ];
  },
  "Never after": (slots) => [
    ...forbidding(slots),
    "the day after",
    ...slots.picks({ column: VALUE, name: "After what", none: anyJob(slots) }, () => true),
  ],
  "Days in a row at most": run,
  "Days in a row at least": run,
  "Days off in a row at least": (slots) => [
    ...slots.subject("worker"),
    "gets at least",
    slots.value("worker"),
    "days off in a row",
    ...slots.tucked(slots.what(anyJob(slots)), "Count days off", "from"),
  ],
};

/** A row that is not understood, or whose names cannot be looked up, is given as it stands. */
export function sentenceOf(kind: RuleKind | undefined, rule: Rule, terms: Terms): Sentence {
  if (!kind || !(terms.reading || kind in STEERING))
    return { parts: [rule.filter((cell) => cell !== "").join(" · ")], extras: [] };
  const slots = new Slots(rule, terms);
  const parts = WRITERS[kind](slots, kind);
  if (kind !== "Even" && !(kind in STEERING)) {
    slots.extras.push(slots.typed(PENALTY, "May be broken, at a penalty of", true));
    if (rule[PENALTY] !== "") parts.push(`or a penalty of ${rule[PENALTY]}`);
  }
  return { parts, extras: slots.extras };
}

export function textOf({ parts }: Sentence): string {
  return parts.map((part) => (typeof part === "string" ? part : part.text)).join(" ");
}
