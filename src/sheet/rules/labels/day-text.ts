/** The date or weekday that a heading is, or starts with. */
import { dateOf, isDate, spell, weekdayOf } from "../../read/calendar";
import { tidy } from "../../read/cell";
import type { Name } from "../../types";

export const WEEKDAYS = "Mon Tue Wed Thu Fri Sat Sun".split(" ");
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const SERIAL_OF_1970 = 25_569;
const MS_A_DAY = 86_400_000;
/** Stands in where a date has no year. */
const COMMON_YEAR = 2001;

export interface DayText {
  /** The part that names the day, as it stands, and what follows it. */
  name: Name;
  rest: string;
  weekday?: number;
  /** The date as year, month and day; two readings of one such as 04/01. Without a year, that is 0. */
  dates: [year: number, month: number, day: number][];
}

const MONTH = `(${MONTHS.join("|")})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\.?`;
const DAY = "(\\d{1,2})(?:st|nd|rd|th)?\\.?";
const YEAR = "(?:,?[ -](20\\d\\d))?";
const END = "(?![\\p{L}\\d:/]|[.-]\\d)";
const monthOf = (text: string): number =>
  MONTHS.findIndex((month) => month.toLowerCase() === text.toLowerCase()) + 1;
const yearOf = (text = "0"): number => Number(text.length === 2 ? `20${text}` : text);

const DATE_FORMS: [string, (parts: string[]) => DayText["dates"]][] = [
  ["(20\\d\\d)[-/.](\\d\\d?)[-/.](\\d\\d?)", ([year, month, day]) => [[+year, +month, +day]]],
  [`${DAY}[ -]?${MONTH}${YEAR}`, ([day, month, year]) => [[yearOf(year), monthOf(month), +day]]],
  [`${MONTH}[ -]?${DAY}${YEAR}`, ([month, day, year]) => [[yearOf(year), monthOf(month), +day]]],
  [
    "(\\d\\d?)/(\\d\\d?)(?:/(20\\d\\d|\\d\\d))?",
    ([a, b, year]) => [
      [yearOf(year), +b, +a],
      [yearOf(year), +a, +b],
    ],
  ],
  // Without its last point, 9.30 is a time.
  ["(\\d\\d?)\\.(\\d\\d?)\\.(20\\d\\d|\\d\\d)?", ([day, month, year]) => [[yearOf(year), +month, +day]]],
];
const DATE_PATTERNS = DATE_FORMS.map(([form, read]) => [new RegExp(`^${form}${END}`, "iu"), read] as const);
const SEPARATORS = /^[\s,;:_|/\p{Pd}]+/u;

export function dayIn(name: Name): DayText | undefined {
  if (typeof name === "number") {
    if (!isDate(name)) return undefined;
    const [, time = ""] = spell(name).split(" ");
    const date = dateOf(name);
    const dates: DayText["dates"] = [[date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]];
    return { name: serialOf(dates[0]), rest: time, dates };
  }
  const text = tidy(name);
  const [weekday, afterWeekday] = takeWeekday(text);
  const [dates, afterDate] = takeDate(afterWeekday.replace(SEPARATORS, ""));
  if (weekday === undefined && dates.length === 0) return undefined;
  const rest = dates.length > 0 ? afterDate : afterWeekday;
  return {
    name: text.slice(0, text.length - rest.length),
    rest: rest.replace(SEPARATORS, ""),
    weekday,
    dates,
  };
}

function takeWeekday(text: string): [weekday: number | undefined, rest: string] {
  // Some weekdays are two words.
  for (const words of [/^[\p{L}\p{M}\d]+[ -][\p{L}\p{M}\d]+\.?/u, /^[\p{L}\p{M}\d]+\.?/u]) {
    const [start = ""] = words.exec(text) ?? [];
    const weekday = weekdayOf(start);
    if (weekday !== undefined) return [weekday, text.slice(start.length)];
  }
  return [undefined, text];
}

function takeDate(text: string): [dates: DayText["dates"], rest: string] {
  for (const [pattern, read] of DATE_PATTERNS) {
    const [found, ...parts] = pattern.exec(text) ?? [];
    const dates = found ? read(parts) : [];
    if (dates.some(isOnCalendar)) return [dates, text.slice((found as string).length)];
  }
  return [[], text];
}

export function isOnCalendar([, month, day]: DayText["dates"][number]): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

export function serialOf([year, month, day]: DayText["dates"][number]): number {
  return Date.UTC(year || COMMON_YEAR, month - 1, day) / MS_A_DAY + SERIAL_OF_1970;
}

export function weekdayOfSerial(serial: number): number {
  return (dateOf(serial).getUTCDay() + 6) % 7;
}

/** A date as a sentence gives it, and in other ways that a rule may name it. */
export function waysToSay(serial: number): string[] {
  const date = dateOf(serial);
  const short = `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
  return [`${WEEKDAYS[weekdayOfSerial(serial)]} ${short}`, short, `${short} ${date.getUTCFullYear()}`];
}
