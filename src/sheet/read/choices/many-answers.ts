/** A form puts a whole ranking, or every ticked box, into one cell. */
import { rankIn } from "../answers";
import { isWhen } from "../calendar";
import { keyOf, readCell, textOf } from "../cell";
import type { Column } from "../content";
import { familyOf } from "../grid/family";
import type { Reading } from "../reading";
import { headsText, isIdHeading, isMeasure, isNoteHeading, limitIn, mentions } from "../vocabulary";

export interface AnswerLists {
  columns: Column[];
  /** The form has a row of boxes for each day. */
  areDays: boolean;
  separator: RegExp;
  /** Undefined where nothing shows whether the order means anything. */
  isRanking?: boolean;
}

/** "And" joins the words of many a job's name, so it parts only days. */
const BETWEEN_DAYS = /,| and | & /;
const SEPARATORS = [/;/, /\n/, /[>|]/, BETWEEN_DAYS, /,/, /\s(?=\d\d?[.)]\s)/];
const PLACE = /^(\d\d?)[.):]\s*(?=\p{L})/u;

/** "2. Golf; 1. Art" is Art and then Golf. */
export function partsOf(text: string, separator: RegExp): string[] {
  const parts = text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
  if (!parts.every((part) => PLACE.test(part))) return parts;
  return parts.sort((a, b) => parseInt(a) - parseInt(b)).map((part) => part.replace(PLACE, ""));
}

const isNumbered = ({ content }: Column): boolean =>
  content.keys.every((key) => key === "" || /^1[.):]\s*\p{L}/u.test(key));

/** Undefined if no column holds such lists, or if other columns hold costs. */
export function findAnswerLists(reading: Reading, all: Column[]): AnswerLists | undefined {
  const candidates = all
    .slice(1)
    .filter(
      ({ heading, content }) =>
        content.filled > content.numbers.length &&
        !content.isStamps &&
        !isNoteHeading(heading) &&
        rankIn(heading) === undefined,
    );
  for (const separator of SEPARATORS) {
    const listsIn = ({ content }: Column): string[][] =>
      content.keys.filter(Boolean).map((key) => partsOf(key, separator).map(keyOf));
    const isSaid = ({ heading }: Column): boolean => mentions(heading, "ranking", "ticking");
    const withSeparator = candidates.filter(
      ({ content }) =>
        content.keys.some((key) => separator.test(key)) &&
        (separator !== BETWEEN_DAYS || content.keys.every((key) => partsOf(key, separator).every(isWhen))),
    );
    const found = withSeparator.filter((column) =>
      areLists(listsIn(column), separator.source === ";" || isSaid(column) || isNumbered(column)),
    );
    const family = familyOf((found[0] ?? withSeparator[0] ?? all[0]).heading);
    const days =
      family === "when" || family === "[]"
        ? all.filter(({ heading, content }) => familyOf(heading) === family && content.numbers.length === 0)
        : [];
    const areDays = days.length > 1 && withSeparator.length > 0 && areLists(days.flatMap(listsIn), false);
    const columns = areDays ? days : found.some(isSaid) ? found.filter(isSaid) : found;
    if (columns.length === 0) continue;

    const isOther = ({ heading, content }: Column): boolean =>
      content.filled === 0 ||
      content.isStamps ||
      [headsText, isIdHeading, isMeasure, limitIn].some((test) => test(heading)) ||
      (content.isText &&
        (content.isUnique || columns.some(isSaid)) &&
        !columns.some(({ content: own }) =>
          content.keys.some((key) => key !== "" && own.keys.includes(key)),
        ));
    if (!all.slice(1).every((column) => columns.includes(column) || isOther(column))) return undefined;
    const [{ heading }] = columns;
    const lists = listsIn(columns[0]);
    const isTicks = areDays || mentions(heading, "ticking");
    const isRanking =
      mentions(heading, "ranking") ||
      isNumbered(columns[0]) ||
      !haveOneOrder(lists) ||
      reading.mode.layout === "choices";
    return {
      columns,
      areDays,
      separator,
      isRanking: isTicks && !/rank|order/i.test(textOf(heading)) ? false : isRanking || undefined,
    };
  }
  return undefined;
}

/** "Mon, 9am" and "Tue, 9am" are two jobs: in lists the same parts come in different places, or different numbers. */
function areLists(lists: string[][], isLikely: boolean): boolean {
  const long = lists.filter((parts) => parts.length > 1);
  // "3,1" alone is a number with a decimal comma.
  if (
    long.length === 0 ||
    (long.every((parts) => parts.length === 2 && parts.every((part) => readCell(part).kind === "number")) &&
      !isLikely)
  )
    return false;
  const places = new Map<string, Set<string>>();
  for (const parts of lists)
    for (const [place, part] of parts.entries())
      places.set(part, (places.get(part) ?? new Set()).add(`${place} of ${parts.length}`));
  const moving = [...places.values()].filter((seen) => seen.size > 1).length;
  return moving > 0 ? 3 * moving >= places.size || isLikely : isLikely && 2 * long.length > lists.length;
}

/** Ticked boxes always come in the form's order. */
function haveOneOrder(lists: string[][]): boolean {
  const before = new Set(
    lists.flatMap((parts) =>
      parts
        .slice(0, 20)
        .flatMap((part, place) => parts.slice(place + 1, 20).map((later) => `${part}\n${later}`)),
    ),
  );
  return ![...before].some((pair) => before.has(pair.split("\n").reverse().join("\n")));
}
