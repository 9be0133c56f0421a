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
  /** Where it is numbered, as Day 3 is. */
  position?: number;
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
const COUNTED_DAY = /^day ?(\d{1,3})(?![\d:.\p{L}]|-\d)/iu;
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
  const [counted, number] = COUNTED_DAY.exec(text) ?? [];
  if (counted)
    return {
      name: counted,
      rest: text.slice(counted.length).replace(SEPARATORS, ""),
      dates: [],
      position: Number(number),
    };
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

/** "Thu 7" is a Thursday here, and not the Vietnamese Saturday without its accent. */
export function weekdayNamed(text: string): number | undefined {
  return /^thu[ -]\d/i.test(text) ? undefined : weekdayOf(text);
}

function takeWeekday(text: string): [weekday: number | undefined, rest: string] {
  // Some weekdays are two words.
  for (const words of [/^[\p{L}\p{M}\d]+[ -][\p{L}\p{M}\d]+\.?/u, /^[\p{L}\p{M}\d]+\.?/u]) {
    const [start = ""] = words.exec(text) ?? [];
    const weekday = weekdayNamed(start);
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

/** Whether a date serial is the day that a text names, which may lack the year. */
export function isOn(serial: number, { dates }: DayText): boolean {
  const year = dateOf(serial).getUTCFullYear();
  return dates
    .filter(isOnCalendar)
    .some(([own, month, day]) => serialOf([own || year, month, day]) === serial);
}

/** "Mon 4 Jan" */
export function dateLabel(serial: number): string {
  const date = dateOf(serial);
  return `${WEEKDAYS[weekdayOfSerial(serial)]} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}
