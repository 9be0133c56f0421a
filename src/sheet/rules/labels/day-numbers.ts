/** A number after a weekday is the day of the month (Wed 13, Thu 14), or a shift's (Mon 1, Mon 2). Only the whole row tells. */
import { spell } from "../../read/calendar";
import { keyOf } from "../../read/cell";
import type { JobDay } from "./day-source";

const NUMBER = /^(\d\d?)(?:st|nd|rd|th|\.)?(?:\s+|$)/i;
const MONTH_LENGTHS = [28, 29, 30, 31];

interface Numbered {
  day: JobDay;
  number: number;
}

export function withDayNumbers(jobDays: (JobDay | undefined)[]): (JobDay | undefined)[] {
  const numbered = jobDays.flatMap((day) =>
    day ? [{ day, number: Number(NUMBER.exec(day.rest)?.[1]) }] : [],
  );
  if (numbered.some(({ day }) => day.dates.length > 0 || day.position !== undefined)) return jobDays;
  const facts = asVietnamese(numbered) ?? asDaysOfMonth(numbered);
  if (!facts) return jobDays;
  let next = 0;
  return jobDays.map((day) => {
    if (!day) return undefined;
    const [number = ""] = NUMBER.exec(day.rest) ?? [];
    const name = `${spell(day.name)} ${number}`.trim();
    return { ...day, name, rest: day.rest.slice(number.length), ...facts[next++] };
  });
}

/** Without its accents, Thứ 2 (Monday) starts like Thursday. */
function asVietnamese(numbered: Numbered[]): Partial<JobDay>[] | undefined {
  const weekdays = numbered.map(({ day, number }) =>
    keyOf(day.name) === "thu" && number >= 2 && number <= 7
      ? number - 2
      : day.weekday === 6 && keyOf(day.name) !== "sun"
        ? 6
        : undefined,
  );
  const isWeek = !weekdays.includes(undefined) && new Set(weekdays).size > 2;
  return isWeek ? weekdays.map((weekday) => ({ weekday })) : undefined;
}

function asDaysOfMonth(numbered: Numbered[]): Partial<JobDay>[] | undefined {
  if (!numbered.every(({ number }) => number >= 1 && number <= 31)) return undefined;
  const positions = [0];
  for (let index = 1; index < numbered.length; index++) {
    const step = daysBetween(numbered[index - 1], numbered[index]);
    if (step === undefined) return undefined;
    positions.push(positions[index - 1] + step);
  }
  const isCalendar = new Set(numbered.map(({ day }) => keyOf(day.name))).size > 1 || positions.includes(7);
  return isCalendar ? positions.map((position) => ({ position })) : undefined;
}

/** Undefined if the numbers do not move on as the weekdays do. An initial such as T is taken to be the next day. */
function daysBetween(from: Numbered, to: Numbered): number | undefined {
  const isSameName = keyOf(from.day.name) === keyOf(to.day.name);
  if (to.number === from.number && isSameName) return 0;
  const lengths = to.number > from.number ? [0] : MONTH_LENGTHS.filter((length) => length >= from.number);
  const steps = lengths.map((length) => to.number + length - from.number);
  const [first, second] = [from.day.weekday, to.day.weekday];
  if (first === undefined || second === undefined)
    return spell(to.day.name).length === 1 ? steps.find((step) => step === 1) : undefined;
  return steps.find((step) => step <= 14 && (first + step) % 7 === second);
}
