/** The headings and other words that the reader knows. */
import { ORDINALS } from "../wording";
import { textOf, type Cell } from "./cell";

type Test = (cell: Cell) => boolean;

function wordsOf(cell: Cell): string[] {
  return (
    textOf(cell)
      .toLowerCase()
      .match(/[\p{L}\p{N}#]+/gu) ?? []
  );
}

/** Text made only of these words, or of their plurals too. */
function wordsIn(list: string, plurals = true): Test {
  const known = new Set(list.split(" "));
  const isKnown = (word: string): boolean =>
    known.has(word) || (plurals && known.has(word.replace(/s$/, "")));
  return (cell) => {
    const words = wordsOf(cell);
    return words.length > 0 && words.every(isKnown);
  };
}

function matching(pattern: RegExp): Test {
  return (cell) => cell.kind === "word" && pattern.test(textOf(cell));
}

const LABELS =
  "name worker staff id employee emp person people student member who no nr num number # code date";
/** These head a column of workers, but could also be one job's name. */
const ROLES =
  "nurse driver doctor teacher swimmer athlete agent volunteer pupil child candidate player operator resource " +
  "machine team crew truck vehicle plant source supplier warehouse from week";
const JOBS =
  "job task shift project role duty slot position event stroke room club course route destination to date";
const COSTS =
  "cost score price pay rate time hour hr rank rating value weight distance km mile profit minute seconds";

const isLabel = wordsIn(`${LABELS} job task`);
/** Heads staff numbers. */
export const isIdHeading = matching(/(?:^id|\S (?:id|no\.?|nr\.?|number|#))$/i);
export const isRole = wordsIn(`${ROLES} member`);
/** In the singular: "Shifts" is more likely a count. */
export const isJobHeading = wordsIn(`${JOBS} day id no number name`, false);
const isCostPhrase = wordsIn(`${COSTS} total unit per`);
export const isCostHeading: Test = (cell) => isCostPhrase(cell) && !/^(?:total|unit)s?$/i.test(textOf(cell));
/** Any word that may head names. */
export const isNameHeading = wordsIn(`${LABELS} ${JOBS} ${ROLES} day full first last your`);
export const isLimitHeading = wordsIn(
  "min minimum max maximum at least most fewest needed required limit place seat job shift",
);

/** A corner that can only be a label: "Name", "Badge ID", "Nurse \ Day". */
export function isCornerLabel(cell: Cell): boolean {
  if (cell.kind !== "word") return false;
  const text = textOf(cell);
  return (
    isLabel(cell) ||
    isIdHeading(cell) ||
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

const MARGIN = "capacity|required|needed";
const isClearMargin = matching(
  new RegExp(`^(?:(?:total )?(?:${MARGIN})|\\S+ (?:needed|required))(?: \\(.*\\))? ?:?$`, "i"),
);
const isLastMargin = matching(
  /^(?:(?:total |no\.? of )?(?:supply|demand|available|(?:places|seats)(?: available)?)|max(?:imum)?\.? (?:shifts|jobs|tasks|duties|load))(?: \(.*\))? ?:?$/i,
);
const isMax = matching(/^max\.?:?$/i);

/** "Supply" could be a job, and "Max" a worker, so those head a margin only at the end. */
export function isMargin(cell: Cell, line: "row" | "column", isLast = true): boolean {
  return isClearMargin(cell) || (isLast && (isLastMargin(cell) || (line === "column" && isMax(cell))));
}

const isPlainTotal = matching(
  /^(?:(?:grand |sub[- ]?|row |column )?totals?(?: (?:(?:per|by|of|for) .+|(?:cost|hour|score|time|shift|job|point)s?|\P{L}.*))?|.+ (?:sub)?total|sum|[Σ∑]) ?:?$/iu,
);
/** "Total staff" is a total, and "Total Care" may be a firm. */
const isTotalOf = matching(/^(?:Total|total) \p{Ll}/u);

export function isTotal(cell: Cell): boolean {
  return (isPlainTotal(cell) || isTotalOf(cell)) && !isMargin(cell, "row");
}

const ORDINAL = `\\b(${ORDINALS.join("|")}|\\d\\d?(?:st|nd|rd|th))\\b`;
const CHOICE = "(?:choice|pref(?:erence)?|wish)";
const RANKED_CHOICE = new RegExp(
  `${ORDINAL}[ -](?:\\w+ )?(?:${CHOICE}|pick)\\b|\\b${CHOICE}[ _]?(?:#|no\\.? ?)?(\\d\\d?)\\b`,
  "i",
);
const BARE_ORDINAL = new RegExp(`^${ORDINAL}$`, "i");

function rankBy(pattern: RegExp, cell: Cell): number | undefined {
  const [, ordinal, digits = ordinal] = pattern.exec(textOf(cell)) ?? [];
  return digits === undefined ? undefined : ORDINALS.indexOf(digits.toLowerCase()) + 1 || parseInt(digits);
}

/** "1st choice", "Preference 2". Not "Choice A", nor "Why is it your first choice?". */
export function isChoiceHeading(cell: Cell): boolean {
  return rankBy(RANKED_CHOICE, cell) !== undefined && !/\b(?:why|reason|comment)/i.test(textOf(cell));
}

/** 2 for "2nd choice" and for "Second". */
export function rankIn(cell: Cell): number | undefined {
  return isChoiceHeading(cell) ? rankBy(RANKED_CHOICE, cell) : rankBy(BARE_ORDINAL, cell);
}

export const isReserveHeading = matching(
  /^(?:back-?up|reserve|alternat(?:iv)?e)(?: (?:choice|option|preference))?$/i,
);
export const isLooseChoiceHeading = matching(
  /^(?:(?:choice|preference|wish|pick|option|rank)(?: \w)?|top|favou?rite)$/i,
);

/** What people type where a cost is not known yet. It is no cost, and seldom a name. */
export const isPlaceholder = matching(/^(?:tb[acd]|\?+|sick|ill|off|away|leave|holiday|unknown|pending)$/i);

const isGradeWord = wordsIn(
  "y n maybe ok can cannot high medium low good fair bad poor on available unavailable free busy",
);
const isQuantity = matching(
  /^\p{Sc}?\d[\d.,]* ?(?:st|nd|rd|th|k?m|mi(?:les|ns?)?|h(?:rs?|ours)?|s(?:ec)?|days?|ph)$/iu,
);

/** Words that grade a pair. A table of them is a grid without numbers, not a table of jobs. */
export const isGrade: Test = (cell) => isGradeWord(cell) || isQuantity(cell) || isPlaceholder(cell);

const [FIRST_DATE, LAST_DATE] = [36_526, 73_050];
const LONGEST_ROTA = 400;

/** Date serials from 2000 to 2099 that lie close together. */
export function areDates(values: readonly unknown[]): boolean {
  const [first] = values;
  const near = (value: unknown): boolean =>
    typeof value === "number" &&
    value >= FIRST_DATE &&
    value <= LAST_DATE &&
    Math.abs(value - Number(first)) <= LONGEST_ROTA + values.length;
  return values.length > 0 && values.every(near);
}
