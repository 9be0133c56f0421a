/** The words that people answer with: grades in place of costs, and ranks. */
import { weekdayOf } from "./calendar";
import { textOf, type Cell } from "./cell";
import { GRADES } from "./words/language";
import { answers, lazily, ordinals, phraseOf, phrasesFor, remembering } from "./words/lexicon";

export const [YES, MAYBE] = [GRADES.indexOf("yes"), GRADES.indexOf("maybe")];
export const NO = GRADES.length;

function gradeOfPhrase(phrase: string): number | undefined {
  const [answer] = answers().get(phrase) ?? [];
  if (answer === "no" || answer === "none" || phrase === "no") return NO;
  return phrase === "yes"
    ? YES
    : answer === undefined || answer === "any"
      ? undefined
      : GRADES.indexOf(answer);
}

const gradeOfText = remembering((text): number | undefined => {
  if (/^\([✓✔✅☑√]\uFE0F?\)$/u.test(text)) return MAYBE;
  const phrase = phraseOf(text);
  const grade = gradeOfPhrase(phrase);
  if (grade !== undefined) return grade === YES && /^\(.*\)$|\?$/.test(text) ? MAYBE : grade;
  // In "Yes, if need be" and "Available but not preferred", the second part tells.
  const words = phrase.split(" ");
  for (let length = 1; length < Math.min(words.length, 3); length++) {
    const [start, rest] = [words.slice(0, length), words.slice(length + Number(words[length] === "but"))].map(
      (part) => gradeOfPhrase(part.join(" ")),
    );
    if (rest !== undefined && (start === NO ? rest === NO : start === YES && rest !== NO)) return rest;
  }
  return undefined;
});

/** A place in GRADES, or NO. */
export function gradeOf(cell: Cell): number | undefined {
  if (cell.kind === "word") return gradeOfText(textOf(cell));
  return cell.kind === "yes" ? YES : cell.kind === "no" ? NO : undefined;
}

/** "Any", "No preference". */
export function isAny(cell: Cell): boolean {
  return cell.kind === "word" && answers().get(phraseOf(textOf(cell)))?.[0] === "any";
}

/** "Nothing", "No second choice". */
export function isNone(cell: Cell): boolean {
  return cell.kind === "word" && answers().get(phraseOf(textOf(cell)))?.[0] === "none";
}

const PATTERNS = lazily(() => {
  const words = [...ordinals().keys()].sort((a, b) => b.length - a.length).join("|");
  const ordinal = `${words}|\\d\\d? ?(?:st|nd|rd|th|er|re|ère|e|ème|eme|ra|da|ro|do|[ºªao])`;
  const [choice, option] = [phrasesFor("choice").join("|"), phrasesFor("option").join("|")];
  const number = `(?:# |no |nr |n |số |ke |thứ )?(\\d\\d?|${words})`;
  return {
    ranked: new RegExp(
      `(?:^| )(?:(${ordinal}) ?(?:\\S+ )?(?:${choice}|${option})|(?:${choice}) ?${number}|(\\d\\d?) (?:${choice})$)(?: |$)`,
    ),
    bare: new RegExp(`^(${words}|\\d\\d?(?:st|nd|rd|th|er|ère|ème|[ºª]))$`),
    option: new RegExp(`^(?:${option}) ?${number}$`),
  };
});

function rankBy(pattern: keyof ReturnType<typeof PATTERNS>): (text: string) => number | undefined {
  return remembering((text) => {
    const found = PATTERNS()[pattern].exec(phraseOf(text))?.slice(1).find(Boolean);
    return found === undefined ? undefined : (ordinals().get(found) ?? parseInt(found) - 1) + 1;
  });
}

const [rankedChoice, bareOrdinal, rankedOption] = [rankBy("ranked"), rankBy("bare"), rankBy("option")];

/** "1st choice", "Preference 2", "Erstwunsch". Not "Choice A", nor "Why is it your first choice?". */
export function isChoiceHeading(cell: Cell): boolean {
  const text = textOf(cell);
  return cell.kind === "word" && rankedChoice(text) !== undefined && !/\b(?:why|reason|comment)/i.test(text);
}

/** 2 for "2nd choice" and for "Second". */
export function rankIn(cell: Cell): number | undefined {
  if (cell.kind !== "word") return undefined;
  return isChoiceHeading(cell) ? rankedChoice(textOf(cell)) : bareOrdinal(textOf(cell));
}

/** "Option 2", which may head choices or be a job. */
export function isOptionHeading(cell: Cell): boolean {
  return rankedOption(textOf(cell)) !== undefined;
}

const matching = (pattern: RegExp) => (cell: Cell) => cell.kind === "word" && pattern.test(textOf(cell));

export const isReserveHeading = matching(
  /^(?:back-?up|reserve|alternat(?:iv)?e)(?: (?:choice|option|preference))?$/i,
);
export const isLooseChoiceHeading = matching(
  /^(?:(?:choice|preference|wish|pick|option|rank)(?: \w)?|top|favou?rite)$/i,
);

/** What people type where a cost is not known yet. It is no cost, and seldom a name. */
export const isPlaceholder = matching(
  /^(?:tb[acd]|\?+|sick|ill|(?:day )?off|away|absent|a\/l|(?:(?:annual|sick|on) )?leave|holiday|vacation|unknown|pending)$/i,
);

/** Words that grade a pair, but do not say which way, and amounts with a unit. */
const isVague = matching(
  /^(?:high|medium|low|on|\p{Sc}?\d[\d.,]* ?(?:k?m|mi(?:les|ns?)?|h(?:rs?|ours)?|s(?:ec)?|days?|ph))$/iu,
);

/** A word that stands where a cost would. A table of them is a grid, not a table of jobs. */
export function standsForCost(cell: Cell): boolean {
  return cell.kind === "word" && isCostWord(textOf(cell));
}

const isCostWord = remembering((name) => {
  const cell: Cell = { kind: "word", name };
  // Monday is "the second" in Vietnamese and Portuguese.
  const isRank = rankIn(cell) !== undefined && weekdayOf(name) === undefined;
  return gradeOf(cell) !== undefined || isRank || isPlaceholder(cell) || isVague(cell);
});
