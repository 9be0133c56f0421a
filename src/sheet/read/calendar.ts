/** Dates, times and weekdays. A function never sees a cell's format, so a date is known only by its size. */
import type { Name } from "../types";
import { tidy } from "./cell";
import { phraseOf, weekdays, wordsOf } from "./words/lexicon";

const [FIRST_DATE, LAST_DATE] = [36_526, 73_050];
const LONGEST_ROTA = 400;
const SERIAL_OF_1970 = 25_569;
const MINUTES_A_DAY = 1440;
const WRITTEN =
  /\d:\d\d|\d ?[ap]m\b|\d\d?[./-]\d\d?[./-]\d\d|\b\d\d?\/\d\d?\b|\d[ .-]*(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? \d/i;

/** A date serial from 2000 to 2099. */
export function isDate(value: unknown): value is number {
  return typeof value === "number" && value >= FIRST_DATE && value <= LAST_DATE;
}

/** Dates that lie close together. */
export function areDates(values: readonly unknown[]): boolean {
  const near = (value: unknown): boolean =>
    isDate(value) && Math.abs(value - Number(values[0])) <= LONGEST_ROTA + values.length;
  return values.length > 0 && values.every(near);
}

export function dateOf(serial: number): Date {
  return new Date(Math.round((serial - SERIAL_OF_1970) * MINUTES_A_DAY) * 60_000);
}

const isTime = (value: number): boolean => value > 0 && value < 1;

/** A heading as it stands in a joined name: `2027-01-04`, `09:00`, both, or its own text. */
export function spell(name: Name): string {
  if (typeof name === "string") return tidy(name);
  if (!isTime(name) && !isDate(name)) return String(name);
  const [day, time] = dateOf(name).toISOString().slice(0, 16).split("T");
  return isTime(name) ? time : time === "00:00" ? day : `${day} ${time}`;
}

/** 0 for Monday, if the whole text is a weekday's name or its short form. */
export function weekdayOf(text: string): number | undefined {
  return weekdays().get(phraseOf(text));
}

/** A date or a time, or text that holds one, or a weekday with at most a number or a shift after it: "Thu Lim" is none. */
export function isWhen(name: Name): boolean {
  if (typeof name === "number") return isDate(name) || isTime(name);
  const words = phraseOf(name).split(" ");
  const length = [2, 1].find((count) => weekdays().has(words.slice(0, count).join(" ")));
  const rest = words.slice(length).join(" ");
  const isDay =
    length !== undefined &&
    (!/^\p{L}/u.test(rest) || wordsOf(rest)[0].terms.some((term) => term === "shift" || term === "day"));
  return isDay || WRITTEN.test(name.slice(0, 100));
}
