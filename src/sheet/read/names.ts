/** Which of several columns names the workers, and how a name is made of several cells. */
import type { Name } from "../types";
import { spell } from "./calendar";
import { keyOf, textOf, type Cell } from "./cell";
import type { Column } from "./content";
import type { Range } from "./range";
import {
  headsText,
  isIdHeading,
  isNameHeading,
  isNoteHeading,
  isPersonHeading,
  isStampHeading,
  isTrait,
  madeOf,
  mayHeadJobs,
  mentions,
} from "./vocabulary";

/** More than this, and the heading says that it is the workers' names. */
export const SURELY_NAMES = 5;

/** How well a heading suits the workers' names; 0 for not at all. */
export function nameScore({ heading, content }: Column): number {
  if (content.filled === 0 || content.isStamps || isStampHeading(heading)) return 0;
  if (isIdHeading(heading)) return content.isCounting ? 1.2 : 1.5;
  if (!content.isText)
    return content.isCounts && !isTrait(heading) ? (isPersonHeading(heading) ? 2.5 : 0.2) : 0;
  if (content.isEmails) return 1;
  const isOthers = mentions(heading, "bystander");
  if (
    mentions(heading, "name", "firstName", "lastName") &&
    !mentions(heading, "detail", "job", "jobLike", "contact")
  )
    return isOthers ? 3 : 7;
  if (isPersonHeading(heading)) return isOthers ? 5.5 : 6;
  if (isNoteHeading(heading)) return 0.1;
  if (mayHeadJobs(heading) || (isNameHeading(heading) && !headsText(heading))) return 2.2;
  return headsText(heading) ? 0.5 : 2;
}

/** The column that names the workers, or two if first and last names stand apart. */
export function findNames(columns: Column[]): Column[] {
  const score = (column: Column): number => nameScore(column) + (column.content.isUnique ? 3 : 0);
  const candidates = columns.filter((column) => nameScore(column) > 0);
  const parts = findNameParts(candidates);
  return (
    parts ??
    (candidates.length > 0
      ? [candidates.reduce((best, next) => (score(next) > score(best) ? next : best))]
      : [])
  );
}

export function findNameParts(columns: Column[]): Column[] | undefined {
  const own = columns.filter(({ heading, content }) => content.filled > 0 && !mentions(heading, "bystander"));
  const find = (test: (heading: Cell) => boolean): Column | undefined =>
    own.find(({ heading }) => test(heading));
  const [bareFirst, bareLast] = [/^first$/i, /^last$/i].map((word) =>
    find((heading) => word.test(textOf(heading))),
  );
  if (bareFirst && bareLast) return [bareFirst, bareLast];
  const [first, last] = (["firstName", "lastName"] as const).map((part) =>
    find((heading) => mentions(heading, part)),
  );
  if (first && last) return first === last ? undefined : [first, last];
  // "Name" is the other part in Name | Surname, Vorname | Name and Họ | Tên.
  const [part, plain] = [
    first ?? last,
    find((heading) => madeOf(heading, "name") && !/\s/.test(textOf(heading))),
  ];
  if (!part || !plain || Math.abs(part.index - plain.index) > 1) return undefined;
  return first ? [first, plain] : [part, plain].sort((a, b) => a.index - b.index);
}

/** One of the parts may be missing. */
export function nameInRow(range: Range, row: number, columns: number[], whose: string): Name {
  if (columns.length === 1) return range.nameAt(row, columns[0], whose);
  return joinedName(range, row, columns, whose);
}

function joinedName(range: Range, row: number, columns: number[], whose: string): Name {
  const filled = columns.filter((column) => !range.isBlank(row, column));
  if (filled.length <= 1) return range.nameAt(row, filled[0] ?? columns[0], whose);
  return filled.map((column) => spell(range.nameAt(row, column, whose))).join(" ");
}

/** A merged cell's value is in its first cell alone. */
export function fillOnward(values: (Name | undefined)[]): (Name | undefined)[] {
  let last: Name | undefined;
  return values.map((value) => (last = value ?? last));
}

/**
 * Names from several lines of headings, outermost first. Where the lowest repeat, each is joined to as few of the
 * upper ones as tell the most apart.
 */
export function joinHeadings(uppers: (Name | undefined)[][], lowest: Name[]): Name[] {
  const join = (lines: (Name | undefined)[][]): Name[] =>
    lowest.map((name, index) => {
      const above = lines.flatMap((line) => line[index] ?? []);
      return above.length === 0 ? name : [...above, name].map(spell).join(" ");
    });
  const distinct = (names: Name[]): number => new Set(names.map(keyOf)).size;
  if (uppers.length === 0) return lowest;
  let [best, most] = [lowest, distinct(lowest)];
  // Of as many lines, the lower ones are tried first.
  const sets = Array.from({ length: 2 ** uppers.length }, (_, bits) =>
    uppers.filter((_, line) => (bits >> (uppers.length - 1 - line)) & 1),
  );
  for (const lines of sets.slice(1).sort((a, b) => a.length - b.length)) {
    if (most === lowest.length) break;
    const names = join(lines);
    if (distinct(names) > most) [best, most] = [names, distinct(names)];
  }
  return best;
}
