/** What a heading's words say about its row or column. The words themselves are in words/. */
import { readCell, textOf, type Cell } from "./cell";
import type { Term } from "./words/language";
import { lazily, phrasesFor, remembering, wordsOf, type Word } from "./words/lexicon";

type Test = (cell: Cell) => boolean;

const isOf = (terms: Term[]) => (word: Word) => word.terms.some((term) => terms.includes(term));
const isNumeral = (word: Word): boolean => /^\d+$/.test(word.text);

/** Text made only of such words. */
export function madeOf(cell: Cell, ...terms: Term[]): boolean {
  const words = wordsOf(textOf(cell));
  return words.length > 0 && words.every(isOf(terms));
}

export function mentions(cell: Cell, ...terms: Term[]): boolean {
  return wordsOf(textOf(cell)).some(isOf(terms));
}

export const isKnown: Test = (cell) => wordsOf(textOf(cell)).every((word) => word.terms.length > 0);

/** Without a unit or remark in brackets. */
function mainWords(cell: Cell): Word[] {
  const text = textOf(cell);
  return wordsOf(text.includes("(") ? text.replace(/(\S) ?\([^()]*\)/, "$1") : text);
}

/** Text that has a word of the first kinds, and otherwise only such as may go with it. */
function about(main: Term[], beside: Term[] = []): Test {
  const [isMain, fits] = [isOf(main), isOf([...main, ...beside, "filler"])];
  return (cell) => {
    const words = mainWords(cell);
    return words.some(isMain) && words.every(fits);
  };
}

function matching(pattern: RegExp): Test {
  return (cell) => cell.kind === "word" && pattern.test(textOf(cell));
}

const NAMES: Term[] = ["name", "firstName", "lastName"];
const PEOPLE: Term[] = ["person", "role", "workerLike"];

const endsAsId = matching(/(?:^id|\S[ _](?:id|no\.?|nr\.?|number|#)|^(?:no\.|n[°º]|#|s\/n))$/i);
/** Heads staff numbers. "Code" alone may be a job. */
export const isIdHeading: Test = (cell) =>
  endsAsId(cell) || (cell.kind === "word" && isIdPhrase(cell) && !/^code$/i.test(textOf(cell)));
const isIdPhrase: Test = (cell) => mentions(cell, "id") && madeOf(cell, "id", ...PEOPLE);

export const isRole: Test = (cell) => madeOf(cell, "role", "source");
export const isPersonHeading = about([...NAMES, ...PEOPLE], ["id", "source"]);
/** In the singular: "Shifts" is more likely a count. */
export const isJobHeading: Test = (cell) =>
  madeOf(cell, "job", "day", "id", "name") &&
  (mentions(cell, "job", "day") || /^(?:id|name)$/i.test(textOf(cell))) &&
  !wordsOf(textOf(cell)).some((word) => word.isPlural);
export const mayHeadJobs = about(["job", "jobLike", "day"], ["id", "name", "detail", "cost"]);
export const isCostHeading: Test = (cell) =>
  mentions(cell, "cost") &&
  madeOf(cell, "cost", "filler", "unit") &&
  !isJobHeading(cell) &&
  !mentions(cell, "job", "day", "person");
export const mayHeadCosts = about(["cost", "costLike"], ["unit", "measure"]);

/** Any word that may head names. */
export const isNameHeading: Test = (cell) =>
  madeOf(cell, ...NAMES, "id", "person", "role", "source", "job", "day") ||
  /^(?:first|last)$/i.test(textOf(cell));

/** A corner that can only be a label: "Name", "Badge ID", "Nurse \ Day". */
export function isCornerLabel(cell: Cell): boolean {
  if (cell.kind !== "word") return false;
  const text = textOf(cell);
  const isLabel = (word: Word): boolean =>
    isOf([...NAMES, "id", "person"])(word) || /^(?:job|task|date)s?$/.test(word.text);
  const words = wordsOf(text);
  return (
    (words.length > 0 && words.every(isLabel)) ||
    endsAsId(cell) ||
    text.includes("\\") ||
    (isNameHeading(cell) && /\/| name$/i.test(text))
  );
}

/** A backslash between words that we do not know: a label such as "Pilot\Flight", or a login such as "CORP\ana". */
export function mayBeLogin(cell: Cell): boolean {
  return /\S\\\S/.test(textOf(cell)) && !isNameHeading(cell);
}

/** Text that is no one's name. */
export const isTitle = matching(
  /\b(?:rota|roster|schedule|plan|table|matrix|costs?|scores?|times|choices|preferences|availability|week|pins|notes?|printed|updated|draft)\b|:$|(?:\S+\s+){4}/i,
);
/** A sentence or a footnote. A name may be as long, but its words have capitals. */
export const isRemark: Test = (cell) =>
  /^[*†(]|[=:]|\p{Ll} \p{Ll}{3,} \p{Ll}|\p{Ll}{3}[.!]$/u.test(textOf(cell)) ||
  (isTitle(cell) && textOf(cell).split(" ").length < 5);
export const isKeyHeading = about(["key"]);

/** Age, Hourly rate: never a worker or a job. */
export const isTrait = about(["trait"], ["measure", "detail", "contact", "person", "id"]);
/** Fee, Minutes: an amount, though a job could be called so. */
export const isMeasure = about(["measure"], ["trait", "job", "person"]);
export const isMeasureHeading = (text: string): boolean =>
  [isTrait, isMeasure].some((test) => test(readCell(text)));
export const isStampHeading: Test = (cell) => mentions(cell, "stamp");
export const isNoteHeading: Test = (cell) => mentions(cell, "note");
/** Whether text under this heading is surely a label. */
export const headsText: Test = (cell) =>
  mentions(cell, "trait", "detail", "note", "stamp", "contact", "bystander", "id", ...NAMES, ...PEOPLE) ||
  /\?$/.test(textOf(cell));

/**
 * What a heading says about limits. A "label" bounds something else, as "Max hours" does. `sure` says where the
 * heading is enough: anywhere, at either end, at the far end, or nowhere, because it may be a job or a name.
 */
export interface LimitHeading {
  role: "max" | "min" | "label";
  sure: "anywhere" | "end" | "last" | "unless a job" | "unless a name";
}

const isBound = isOf(["max", "min"]);
const isCounted = isOf([
  "unit",
  "limit",
  "places",
  "supply",
  "stock",
  "job",
  "jobLike",
  "detail",
  "filler",
  ...PEOPLE,
]);
const isOtherAmount = (word: Word): boolean =>
  isOf(["span", "shift", "measure", "trait"])(word) && !isCounted(word);

/** For the questions that every name in a sample is asked, again at each edit. */
function ofWords<Answer>(ask: (cell: Cell) => Answer): (cell: Cell) => Answer | undefined {
  const answerTo = remembering((name) => ask({ kind: "word", name }));
  return (cell) => (cell.kind === "word" ? answerTo(cell.name) : undefined);
}

export const limitIn = ofWords((cell): Readonly<LimitHeading> | undefined => {
  const text = textOf(cell);
  const main = mainWords(cell);
  // "Shifts (min)" is a limit, and "Backstroke (min)" is not.
  const words = main.every(isOf(["unit", "places"])) ? wordsOf(text) : main;
  if (words.length > 6 || !words.some((word) => word.terms.length > 0)) return undefined;
  return words.some(isBound) ? boundIn(text, words) : amountIn(words);
});

function boundIn(text: string, words: Word[]): LimitHeading | undefined {
  const at = words.findIndex(isBound);
  const role = words[at].terms.includes("max") ? "max" : "min";
  const rest = words.filter((_, index) => index !== at);
  if (rest.length === 0)
    return {
      role,
      sure: /^(?:max|min|maxi|maks|mind|m[aá]xim[oa])$/i.test(text) ? "unless a name" : "anywhere",
    };
  if (rest.some(isNumeral) || /^\w+-|@/.test(text)) return undefined;
  const areKnown = rest.every((word) => word.terms.length > 0);
  if (!areKnown && at > 0) return undefined;
  const isDaily = rest
    .slice(1)
    .some((word, index) => isOf(["day"])(word) && !word.isPlural && isOf(["filler"])(rest[index]));
  if (isDaily || rest.some(isOtherAmount) || rest.some(isBound)) return { role: "label", sure: "anywhere" };
  // "Max campers" is a limit, and "Max Weber" is not.
  return { role, sure: areKnown || /^\p{Lu}\P{Lu}+$|_.*s$/u.test(text) ? "anywhere" : "unless a name" };
}

function amountIn(words: Word[]): LimitHeading | undefined {
  // The noun comes last ("Plant capacity"), or before a word that joins it to the rest ("Capacidad de planta").
  const isHead = (index: number): boolean =>
    index === words.length - 1 ||
    isOf(["filler"])(words[index + 1]) ||
    words.slice(index + 1).every(isCounted);
  const has = (term: Term): boolean =>
    words.some((word, index) => word.terms.includes(term) && isHead(index));
  const areKnown = words.every(isCounted);
  if (words.length > 3 && !areKnown) return undefined;
  if (has("limit")) return { role: "max", sure: "anywhere" };
  if (has("places") && areKnown) return { role: "max", sure: "end" };
  if (has("supply") && (areKnown || words.some(isOf(["source", "measure"]))))
    return { role: "max", sure: "last" };
  const isCount =
    areKnown && words.some((word) => isOf(["unit", ...PEOPLE])(word) && (word.isPlural || words.length > 1));
  if (
    isCount &&
    /^(?:#|no|num|number|nr|nb|anzahl|số|jumlah|número|nombre)$/.test(words[0].text) &&
    words.length > 1
  )
    return { role: "max", sure: "end" };
  return has("stock") ||
    has("supply") ||
    has("places") ||
    (isCount && words.length === 1) ||
    (words[0].isPlural && isOf(["unit"])(words[0]) && !words.some(isNumeral) && !words.some(isOtherAmount))
    ? { role: "max", sure: "unless a job" }
    : undefined;
}

/** Heads limits, if it stands in the right place. */
export const isMargin: Test = (cell) => ["anywhere", "end", "last"].includes(limitIn(cell)?.sure ?? "");

export const isLimitHeading: Test = (cell) =>
  limitIn(cell) !== undefined ||
  madeOf(cell, "unit", "max", "min", "places") ||
  /^(?:fewest|place|seat)$/i.test(textOf(cell));

const isPlainTotal = matching(
  /^(?:(?:grand |sub[- ]?|row |column )?totals?(?: (?:(?:per|by|of|for) .+|\P{L}.*))?|.+ (?:sub)?total|[Σ∑]) ?:?$/iu,
);
/** "Total staff" is a total, and "Total Care" may be a firm. */
const isTotalOf = matching(/^(?:Total|total|Tổng|Jumlah|Summe) \p{Ll}/u);
const isTotalPhrase = about(["total"], ["cost", "measure", "unit", "sum", "count"]);

const isTotalWord = ofWords(
  (cell) => (isPlainTotal(cell) || isTotalOf(cell) || isTotalPhrase(cell)) && !isMargin(cell),
);
export const isTotal: Test = (cell) => isTotalWord(cell) ?? false;

export const isAverage = about(["average"], ["cost", "measure", "costLike", "job", "person"]);

export type Statistic = "sum" | "mean" | "count" | "extreme";

/** What a line may sum up, if its heading is not just a name. */
export function statisticsIn(cell: Cell): Statistic[] {
  const all: Statistic[] = ["sum", "mean", "count", "extreme"];
  return mentions(cell, ...all) ? all.filter((one) => about([one], ["cost", "measure", "unit"])(cell)) : [];
}

const SPECIAL = lazily(() => {
  const phrases = phrasesFor("total", "average", "sum", "limit", "places", "max", "min");
  return new RegExp(`(?:^|[ _])(?:${phrases.join("|")}|[Σ∑])s?(?![a-z])`, "i");
});

/** False for an ordinary name, in the middle of a line that is too long to study every name of. */
export function mayBeSpecial(raw: unknown): boolean {
  return typeof raw === "string" ? SPECIAL().test(raw) : typeof raw !== "number";
}
