/** The columns that name a grid's workers, and those before them. */
import { isWhen } from "../calendar";
import type { Column } from "../content";
import { findNames, nameScore, SURELY_NAMES } from "../names";
import { isTrait, limitIn } from "../vocabulary";
import type { Axis } from "./axis";
import { familyOf } from "./family";
import type { Frame } from "./frame";

export interface NameColumns {
  names: number[];
  /** They are headings such as day and shift, and not the parts of a person's name. */
  areHeadings: boolean;
}

const MOST_HEADING_COLUMNS = 3;

export function takeNames(columns: Axis, { left, workerNames, jobNames }: Frame): NameColumns {
  const told = columns.with("names");
  if (told.length > 0 || columns.reading.mode.workerNames === false || (!workerNames && !jobNames))
    return { names: told, areHeadings: false };
  const { open } = columns;
  const columnAt = (index: number): Column => ({
    index,
    heading: columns.heading(index),
    content: columns.content(index),
  });
  const end = workerNames
    ? (open.find((index) => index > left && !columns.content(index).isText) ?? Infinity)
    : -1;
  const candidates = open
    .filter(
      (index) => index < end || (columns.content(index).isText && nameScore(columnAt(index)) > SURELY_NAMES),
    )
    .map(columnAt);
  const pivot = candidates.filter(({ index }) => workerNames && index === left);
  // Where every cell is a word, the costs are among the text.
  const found =
    candidates.length === pivot.length
      ? pivot
      : findNames(
          candidates.filter(
            (column) => end < Infinity || column.index <= left || nameScore(column) > SURELY_NAMES,
          ),
        );
  const names = found.length > 0 ? found : pivot;

  // Day | Shift down the side: neither names a row alone.
  const side = candidates.filter(
    ({ index, content }) =>
      index < end &&
      content.filled > 0 &&
      !content.isStamps &&
      (content.isText || content.numbers.every(isWhen)),
  );
  const areHeadings =
    end < Infinity &&
    names.length === 1 &&
    side.length > 1 &&
    side.length <= MOST_HEADING_COLUMNS &&
    nameScore(names[0]) < SURELY_NAMES &&
    side.every(({ content }) => content.distinct < content.size && !content.isUnique);
  if (!areHeadings && names.length > 0) checkNotByDay(columns, names[0], side);
  const indexes = (areHeadings ? side : names).map(({ index }) => index);
  for (const index of indexes) columns.take(index, "names");
  columns.settle();
  return { names: indexes, areHeadings };
}

/** With a row for each worker and day, every row would be another worker. */
function checkNotByDay({ reading, placeOfHeading }: Axis, names: Column, side: Column[]): void {
  const isDays = ({ content }: Column): boolean =>
    content.repeats && content.keys.every((key) => key === "" || isWhen(Number(key) || key));
  const days =
    names.content.repeats &&
    side.find((column) => column !== names && isDays(column) && !reading.isRuleLabel(column.heading));
  if (!days || !placeOfHeading) return;
  throw reading.range.fault(
    placeOfHeading(days.index),
    "and each worker has a row for each day. Give each worker one row, with the days above the shifts; or make a list of worker, day, shift and cost.",
  );
}

/** What comes before the names is no job, unless the names come last. */
export function takeBeforeNames(columns: Axis): void {
  const first = columns.has("names") ?? -1;
  if (!(columns.lines[0] < first)) return;
  const mayBeJob = (line: number): boolean => {
    const [heading, content] = [columns.heading(line), columns.content(line)];
    return !content.isText && content.filled > 0 && !isTrait(heading) && !limitIn(heading);
  };
  const after = columns.sample.filter((line) => line > first);
  const families = new Set(after.map((line) => familyOf(columns.heading(line))).filter(Boolean));
  if (families.size === 0 && !after.some(mayBeJob)) return;
  for (const line of columns.open.filter((one) => one < first)) {
    const heading = columns.heading(line);
    if (!families.has(familyOf(heading)) || !mayBeJob(line))
      columns.take(line, (columns.content(line).isCounts && limitIn(heading)?.role) || "label");
  }
  columns.settle();
}
