/** Rows and columns that could pass for costs, but tell something about the workers or the jobs. */
import { keyIn } from "../cell";
import {
  headsText,
  isCornerLabel,
  isIdHeading,
  isMeasure,
  isNoteHeading,
  isStampHeading,
  isTrait,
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
  for (const line of found) axis.take(line, isNoteHeading(axis.heading(line)) ? "note" : "label");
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

function judgeStranger(axis: Axis, line: number, { others, among, isAmount, isWorded }: Setting): void {
  const content = axis.content(line);
  const [isColumn, isFirst] = [axis.kind === "column", line < others[0]];
  if (isWorded && content.numbers.length === content.filled) {
    const mayBeLimits = content.isCounts && content.numbers.every((value) => value <= others.length);
    if (!isColumn)
      return axis.ask(
        line,
        `and its numbers among words may be ${mayBeLimits ? "limits" : "a label"}`,
        mayBeLimits ? "max" : "label",
      );
    axis.take(line, "label");
    return mayBeLimits ? axis.doubt(line, "max", "was read as a label") : undefined;
  }
  const isFlag =
    isColumn &&
    isFirst &&
    content.isAnswers &&
    content.filled > 1 &&
    others.every((other) => axis.content(other).isNumbers);
  const apart = isColumn || among || isAmount ? contrast(axis, line, others) : undefined;
  const areDays =
    among?.name === "when" && isFirst && (others.length > 2 || axis.heading(others[0]).kind === "number");
  if (
    isFlag ||
    (isAmount && (among || apart || (!isColumn && !isFirst))) ||
    (isColumn && among?.name === "[]")
  )
    return axis.take(line, "label");
  const end = others[others.length - 1];
  const isCutOff =
    among &&
    axis
      .with("label", "max", "min")
      .some((other) => (other > end && other < line) || (other > line && other < others[0]));
  if (isColumn && (areDays || isCutOff)) {
    axis.take(line, "label");
    return axis.doubt(line, "costs", "was read as a label");
  }
  const isRowNumbers =
    isColumn &&
    isFirst &&
    content.isCounting &&
    content.numbers.length > 5 &&
    !others.some((other) => axis.content(other).isCounting);
  if (apart === "far" || (apart && among) || isRowNumbers)
    axis.ask(line, `which may be no ${axis.side}, since its numbers are unlike the costs`, "label");
  else if (isAmount && isFirst) axis.ask(line, `which may be no ${axis.side}`, "label");
  else if (isAmount || apart || (among && others.length > 2)) axis.doubt(line, "ignored");
}
