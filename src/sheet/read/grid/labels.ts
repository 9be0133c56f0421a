/** Rows and columns that could pass for costs, but tell something about the workers or the jobs. */
import { keyIn } from "../cell";
import {
  headsText,
  isCornerLabel,
  isIdHeading,
  isMeasure,
  isNameHeading,
  isNoteHeading,
  isPersonHeading,
  isStampHeading,
  isTrait,
  limitIn,
  madeOf,
  mentions,
} from "../vocabulary";
import type { Axis } from "./axis";
import { contrast, familyOf, findFamily, isJobLike, type Family } from "./family";

/** A line that a rule names, unless several share its heading. */
export function takeRuleLabels(axis: Axis): void {
  const { reading } = axis;
  if (reading.steering.labels.size === 0) return;
  const named = axis.lines.filter((line) => reading.isRuleLabel(axis.heading(line)));
  for (const line of named)
    if (named.filter((other) => keyIn(axis.heading(other)) === keyIn(axis.heading(line))).length === 1)
      axis.take(line, "label");
  axis.settle();
}

/** Lines whose headings leave no doubt, given what they hold. */
export function takeHeadedLabels(axis: Axis, isWorded: boolean): void {
  const { kind, open } = axis;
  const ids = kind === "column" ? open.filter((line) => isIdHeading(axis.heading(line))) : [];
  // Not every job called "Room number".
  const areIds =
    ids.length === 1 || (2 * ids.length <= open.length && ids.every((line, order) => line === open[order]));
  const found = open.filter((line) => {
    const heading = axis.heading(line);
    if (heading.kind !== "word") return false;
    if (isTrait(heading) || (areIds && ids.includes(line))) return true;
    if (kind === "row") return isWorded && isMeasure(heading) && axis.content(line).isNumbers;
    return isStampHeading(heading) || (!familyOf(heading) && isOtherColumn(axis, line, isWorded));
  });
  // Name | Hours has one job, where nothing else was set aside.
  if (
    found.length === axis.lines.length &&
    axis.has("label") === undefined &&
    found.every((line) => !isStampHeading(axis.heading(line)))
  )
    return;
  const plain = open.filter(
    (line) =>
      !found.includes(line) &&
      axis.content(line).filled > 0 &&
      !isMeasure(axis.heading(line)) &&
      !limitIn(axis.heading(line)),
  );
  for (const line of found) {
    const isBetween = axis.content(line).isNumbers && line > plain[0] && line < plain[plain.length - 1];
    // Grade and Level are jobs too, anywhere but next to the names.
    const mayBeJob =
      kind === "column" &&
      !isWorded &&
      line > plain[0] &&
      axis.content(line).isNumbers &&
      madeOf(axis.heading(line), "ordinary");
    if (mayBeJob && !contrast(axis, line, plain) && !findFamily(axis)) {
      axis.doubt(line, "ignored");
      continue;
    }
    if (isBetween && kind === "row" && !isWorded) axis.ask(line, "which may be no worker", "label");
    axis.take(line, isNoteHeading(axis.heading(line)) ? "note" : "label");
    if (isBetween && kind === "column" && !isWorded && !contrast(axis, line, plain))
      axis.doubt(line, "costs", "was read as a label");
  }
  axis.settle();
}

/** Phone and Notes may be jobs, but not at a cost of 5,550,123, nor with text for costs. */
function isOtherColumn(axis: Axis, line: number, isWorded: boolean): boolean {
  const [heading, content] = [axis.heading(line), axis.content(line)];
  const isDetail = isNoteHeading(heading) || mentions(heading, "contact");
  if (content.filled === 0) {
    const isLeading = axis.open.every((other) => other > line || axis.content(other).filled === 0);
    const isForms = isLeading && axis.with("label").length > 0 && (isDetail || isCornerLabel(heading));
    return (isForms || (line === axis.last && isNoteHeading(heading))) && axis.isEmpty(line);
  }
  if (content.words.length > 0)
    return (
      isNoteHeading(heading) || (isMeasure(heading) && content.words.every((cell) => /^\d/.test(keyIn(cell))))
    );
  // Taking notes is a job, so ticks under Notes are costs unless every job is a day or a shift.
  const isOdd =
    !/^notes?$/.test(keyIn(heading)) ||
    axis.open.every((other) => other === line || (other < line && isJobLike(axis.heading(other))));
  if (content.numbers.length === 0 && isNoteHeading(heading) && isOdd) return true;
  if (content.numbers.length === 0)
    return !isWorded && content.costs > 0 && (headsText(heading) || isMeasure(heading));
  if (isWorded)
    return content.numbers.length === content.filled && (headsText(heading) || isMeasure(heading));
  const isLarge = content.numbers.every((value) => value > 20_000);
  if (!isLarge || !(content.isStamps || mentions(heading, "contact", "day"))) return false;
  const small = axis.open.filter(
    (other) => axis.content(other).numbers.every((value) => value < 2000) && axis.content(other).costs > 0,
  );
  return 2 * small.length >= axis.open.length;
}

/** A line at either end that is unlike the others, in its heading or its numbers. */
export function takeStrangers(axis: Axis, isWorded: boolean): void {
  if (!axis.placeOfHeading || axis.lines.length < 2) return;
  const family = findFamily(axis);
  const amounts = axis.open.filter((line) => isMeasure(axis.heading(line)));
  const measures = 2 * amounts.length <= axis.lines.length ? amounts : [];
  for (const line of new Set([
    ...(family?.strangers ?? []),
    axis.lines[0],
    axis.last,
    ...measures,
    ...(isWorded && axis.kind === "column" ? axis.open : []),
  ])) {
    const heading = axis.heading(line);
    if (
      !axis.isOpen(line) ||
      heading.kind !== "word" ||
      familyOf(heading) ||
      mentions(heading, "dummy") ||
      axis.content(line).filled === 0
    )
      continue;
    // Desk and On call stand beside Early and Late as often as not.
    const among =
      family?.strangers.includes(line) && (family.name !== "shift" || measures.includes(line))
        ? family
        : undefined;
    const others = among?.members ?? axis.open.filter((other) => other !== line && !measures.includes(other));
    if (others.length > 0)
      judgeStranger(axis, line, { others, among, isAmount: measures.includes(line), isWorded });
  }
  axis.settle();
}

interface Setting {
  others: number[];
  /** The family that the others have, and the line has not. */
  among?: Family;
  /** Its heading is a word such as Fee. */
  isAmount: boolean;
  isWorded: boolean;
}

function judgeStranger(axis: Axis, line: number, setting: Setting): void {
  const { others, among, isAmount, isWorded } = setting;
  const content = axis.content(line);
  const [isColumn, isFirst, isLast] = [
    axis.kind === "column",
    line < others[0],
    line > others[others.length - 1],
  ];
  if (isWorded && content.numbers.length === content.filled)
    return judgeNumbersAmongWords(axis, line, others);
  const apart = isColumn || among || isAmount ? contrast(axis, line, others) : undefined;
  // Price is a surname, and Load a job.
  const isClearAmount = isAmount && !madeOf(axis.heading(line), "ordinary");
  const isFlag =
    isColumn &&
    isFirst &&
    content.isAnswers &&
    content.filled > 1 &&
    others.every((other) => axis.content(other).isNumbers);
  if (
    isFlag ||
    (isColumn && among?.name === "[]") ||
    (isAmount && (isFirst || isLast) && (apart || (among && isClearAmount)))
  )
    return axis.take(line, "label");
  if (isColumn ? standsBesideFamily(axis, line, setting) : isClearAmount && isLast) {
    axis.take(line, "label");
    return axis.doubt(line, "costs", "was read as a label");
  }
  const isRowNumbers =
    isColumn &&
    isFirst &&
    content.isCounting &&
    content.numbers.length > 5 &&
    !others.some((other) => axis.content(other).isCounting);
  // One job may be far dearer than the others. Labels come with a heading such as Name.
  if (
    (apart === "far" && (among || isNameHeading(axis.corner) || isPersonHeading(axis.corner))) ||
    (apart && (among || isClearAmount)) ||
    isRowNumbers
  )
    axis.ask(line, `which may be no ${axis.side}, since its numbers are unlike the costs`, "label");
  else if (
    (isClearAmount && isFirst) ||
    (isColumn && among?.name === "when" && isYesOrNo(axis, line, setting))
  )
    axis.ask(line, `which may be no ${axis.side}`, "label");
  else if ((isAmount && (isClearAmount || isFirst || isLast)) || apart || (among && others.length > 2))
    axis.doubt(line, "ignored");
}

/** Beside days, such a column more likely says who is senior or can drive. */
function isYesOrNo(axis: Axis, line: number, { others, isWorded }: Setting): boolean {
  const isBinary = (one: number): boolean =>
    axis.content(one).numbers.every((value) => value === 0 || value === 1);
  return (
    axis.content(line).filled > 1 &&
    (isWorded || (axis.content(line).isNumbers && isBinary(line) && !others.every(isBinary)))
  );
}

function judgeNumbersAmongWords(axis: Axis, line: number, others: number[]): void {
  const { isCounts, numbers } = axis.content(line);
  const mayBeLimits = isCounts && numbers.every((value) => value <= others.length);
  // A worker may have typed numbers where the others typed words, but a whole job is not answered so.
  if (axis.kind === "row")
    return axis.ask(
      line,
      `and its numbers among words may be ${mayBeLimits ? "limits" : "a label"}`,
      mayBeLimits ? "max" : "label",
    );
  axis.take(line, "label");
  if (mayBeLimits) axis.doubt(line, "max", "was read as a label");
}

/** Before a run of days, or cut off from any run of like jobs by a label. */
function standsBesideFamily(axis: Axis, line: number, { others, among }: Setting): boolean {
  if (!among) return false;
  const [start, end] = [others[0], others[others.length - 1]];
  const areDays = among.name === "when" && (others.length > 2 || axis.heading(start).kind === "number");
  const isBetween = (other: number): boolean =>
    (other > end && other < line) || (other > line && other < start);
  return (
    (areDays && line < start) ||
    keyIn(axis.heading(line)).endsWith("?") ||
    axis.with("label", "max", "min").some(isBetween)
  );
}
