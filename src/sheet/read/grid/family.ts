/** Jobs' headings tend to be of one kind, and their costs of one size. A line that fits neither is suspect. */
import { isWhen, weekdayOf } from "../calendar";
import { inBrackets, keyIn, readCell, type Cell } from "../cell";
import { madeOf, mentions } from "../vocabulary";
import { remembering } from "../words/lexicon";
import type { Axis } from "./axis";

/** A line that stands out by less than this chance is asked about. */
const RARE = 2e-4;
const MOST_COMPARED = 12;

const familyOfText = remembering((name): string | undefined => {
  const [text, cell] = [name.trim(), readCell(name)];
  if (inBrackets(text) !== undefined) return "[]";
  if (/^\p{L}$/u.test(text)) return "#";
  // T2 is Monday in Vietnamese, but more often the second task.
  if (!/^\p{L}\d+$/u.test(text) && isWhen(text)) return "when";
  if (mentions(cell, "shift") && madeOf(cell, "shift", "job", "day")) return "shift";
  const stem = text.replace(/ (?:\p{Lu}|[IVX]+)$| ?\d+/gu, "#");
  return stem === text ? undefined : stem.toLowerCase();
});

/** "when", "[]", "shift", or the heading with # for its number or letter. */
export function familyOf(heading: Cell): string | undefined {
  if (!("name" in heading)) return undefined;
  return typeof heading.name === "string" ? familyOfText(heading.name) : isWhen(heading.name) ? "when" : "#";
}

/** A day, a time, a shift or a form's `Rank [Clay]`. */
export function isJobLike(heading: Cell): boolean {
  return ["when", "shift", "[]"].includes(familyOf(heading) ?? "");
}

export interface Family {
  name: string;
  members: number[];
  /** The lines of no family before them and after them. */
  strangers: number[];
}

/** Sam, Dom and Sun are weekdays in three languages, but in that order they are people. */
function areInWeekOrder(keys: string[]): boolean {
  const days = keys.map((key) => (/\d/.test(key) ? undefined : weekdayOf(key)));
  return days.every((day, order) => {
    const before = days[order - 1];
    if (day === undefined || before === undefined || keys[order] === keys[order - 1]) return true;
    return day !== before && ((day - before + 7) % 7 <= 3 || day === 0);
  });
}

/** The family of an unbroken run of lines that is at least half of the axis. */
export function findFamily(axis: Axis): Family | undefined {
  const lines = axis.studied;
  const families = lines.map((line) => familyOf(axis.heading(line)));
  const first = families.findIndex(Boolean);
  const last = families.map(Boolean).lastIndexOf(true);
  const members = lines.slice(first, last + 1);
  if (first < 0 || members.length < 2 || 2 * members.length < lines.length) return undefined;
  if (families.slice(first, last + 1).some((family) => family !== families[first])) return undefined;
  if (!areInWeekOrder(members.map((line) => keyIn(axis.heading(line))))) return undefined;
  return {
    name: families[first] as string,
    members,
    strangers: [...lines.slice(0, first), ...lines.slice(last + 1)],
  };
}

/**
 * How far a line's numbers lie from those of the others: "far" by twice the others' whole spread, "apart" if they
 * are still too unlike them for chance.
 */
export function contrast(axis: Axis, line: number, others: number[]): "far" | "apart" | undefined {
  const { isNumbers, numbers } = axis.content(line);
  // One number throughout is a stand-in for "nobody" or "never".
  if (!isNumbers || numbers.every((value) => value === numbers[0])) return undefined;
  if (spoilsRanks(axis, line, others)) return "far";
  const rest = others.slice(0, MOST_COMPARED).flatMap((other) => axis.content(other).numbers);
  const [low, high] = [Math.min(...rest), Math.max(...rest)];
  const gap = Math.max(Math.min(...numbers) - high, low - Math.max(...numbers));
  if (rest.length < 2 || gap <= 0 || numbers.some((value) => /^-?(?:9{3,}|10{3,})$/.test(String(value))))
    return undefined;
  const spread = high - low + (rest.every(Number.isInteger) ? 1 : 0);
  const chanceOfOrder = numbers.reduce(
    (chance, _, index) => (chance * (index + 1)) / (rest.length + index + 1),
    2,
  );
  const chanceOfGap = (spread / (spread + gap)) ** (rest.length - 1);
  if (chanceOfOrder * chanceOfGap > RARE) return undefined;
  return gap >= 2 * spread && others.length > 1 && numbers.length > 2 ? "far" : "apart";
}

export function areRanks(values: number[]): boolean {
  return [...values].sort((a, b) => a - b).every((rank, index) => rank === index + 1);
}

/** Whether the others are ranked 1, 2, 3 every time, and this line has no part in that. */
function spoilsRanks(axis: Axis, line: number, others: number[]): boolean {
  const across = axis.across.sample;
  const rank = (lines: number[]) => (at: number) => areRanks(lines.map((one) => Number(axis.raw(one, at))));
  const isBeyond = axis.content(line).numbers.every((value) => value > others.length);
  const isTelling =
    across.length > 2 &&
    (isBeyond ? others.length > 1 : others.length > 2 && others.length * across.length >= 12);
  return isTelling && across.every(rank(others)) && !across.every(rank([...others, line]));
}
