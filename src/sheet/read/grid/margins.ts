/** The rows and columns whose headings say, or suggest, that they hold limits. */
import { weekdayOf } from "../calendar";
import { keyIn, textOf } from "../cell";
import {
  isAverage,
  isMeasure,
  isPersonHeading,
  isTrait,
  limitIn,
  madeOf,
  mayHeadJobs,
  mentions,
  type LimitHeading,
} from "../vocabulary";
import type { Axis } from "./axis";
import { familyOf, findFamily, areRanks, isJobLike } from "./family";
import { evidence, plainLines } from "./summaries";

type Limits = Map<number, LimitHeading>;

function limitOf(axis: Axis, line: number): LimitHeading | undefined {
  const limit = limitIn(axis.heading(line));
  if (!limit || axis.content(line).isText) return undefined;
  // Hours are the units of some transport tables.
  const isUnits =
    limit.role === "label" &&
    axis.reading.mode.repeat &&
    line === axis.last &&
    mentions(axis.heading(line), "max");
  return isUnits ? { ...limit, role: "max" } : limit;
}

/** Those whose headings are enough, where they stand. */
export function takeHeadedMargins(axis: Axis): void {
  const { lines, kind, reading } = axis;
  const limits: Limits = new Map();
  for (const line of axis.open) {
    const limit = limitOf(axis, line);
    if (limit) limits.set(line, limit);
  }
  if (limits.size === 0 || lines.length < 2) return;
  takeExtremes(axis, [...limits.keys()]);
  const isSure = (line: number): boolean => ["anywhere", "end"].includes(limits.get(line)?.sure ?? "");
  const isLabel = (line: number): boolean => {
    const heading = axis.heading(line);
    return (
      !limits.has(line) &&
      (axis.content(line).isText ||
        isTrait(heading) ||
        reading.isRuleLabel(heading) ||
        (kind === "row" && isMeasure(heading)))
    );
  };
  const inner = axis.studied.filter((line) => !isSure(line) && !isLabel(line));
  const last = [...inner].reverse().find((line) => limits.has(line) || !axis.isEmpty(line)) ?? -1;
  for (const [line, limit] of limits) {
    if (!axis.isOpen(line)) continue;
    const heading = axis.heading(line);
    const isLast = line === last && line !== lines[0];
    const stands = {
      anywhere: () => true,
      end: () => kind === "row" || line > last || line < inner[0],
      last: () => isLast || (kind === "row" && line === lines[0] && !limits.has(lines[1])),
      "unless a job": () => false,
      "unless a name": () => isNoName(axis, line, limits, isLast),
    };
    if (!stands[limit.sure]()) continue;
    // Requirements may be a task, and Seats a part to make.
    const isUsual =
      limit.sure === "anywhere" ||
      limit.sure === "unless a name" ||
      (line >= last && !/requirement|slots|positions|posts/.test(keyIn(heading)));
    if (!isUsual && !reading.mode.repeat && looksLikeCosts(axis, line, inner)) {
      axis.doubt(line, "max");
      continue;
    }
    axis.take(line, limit.role);
    if (limit.role === "label") reading.doubtUnused(kind, line, heading);
  }
  axis.settle();
}

/** More than could ever be used, and within the span of the costs. */
function looksLikeCosts(axis: Axis, line: number, lines: number[]): boolean {
  const costs = lines.filter((other) => other !== line).flatMap((other) => axis.content(other).numbers);
  const { numbers } = axis.content(line);
  const [low, high] = [Math.min(...costs), Math.max(...costs)];
  return (
    numbers.some((value) => value >= axis.lines.length && value >= low && value <= high) &&
    numbers.every((value) => value >= low / 2)
  );
}

/** Min and Max may be the least and the most of the costs. */
function takeExtremes(axis: Axis, lines: number[]): void {
  const bare = lines.filter((line) => madeOf(axis.heading(line), "max", "min"));
  if (bare.length === 0 || axis.reading.mode.repeat || axis.across.lines.length < 2) return;
  const plain = plainLines(axis);
  const isMax = (line: number): boolean => mentions(axis.heading(line), "max");
  const bits = bare.map((line) => evidence(axis, line, plain, isMax(line) ? "most" : "least"));
  // A minimum above 1 could not be met where nothing raises the maximum.
  const isRaised =
    axis.reading.limited[axis.across.side] ||
    axis.reading.isSteered ||
    lines.some((line) => limitIn(axis.heading(line))?.role === "max");
  const isNoLimit = (line: number): boolean =>
    axis
      .content(line)
      .numbers.some((value) => !Number.isInteger(value) || value > (isRaised ? plain.length : 1));
  const hasAverage = axis.with("summary").some((line) => isAverage(axis.heading(line)));
  const isTelling = bare.length > 1 || textOf(axis.heading(bare[0])).length > 3 || bits[0] > 9;
  if (bits.every((found) => found > 0) && (hasAverage || (isTelling && bare.some(isNoLimit))))
    for (const line of bare) axis.take(line, "summary");
}

/** Max and Min are people too, and Min is Sunday in Indonesian. */
function isNoName(axis: Axis, line: number, limits: Limits, isLast: boolean): boolean {
  const { reading, across, lines, kind, corner } = axis;
  const [heading, content] = [axis.heading(line), axis.content(line)];
  const { role } = limits.get(line) as LimitHeading;
  const isBare = madeOf(heading, "max", "min");
  const order = lines.indexOf(line);
  const hasRival = [...limits.values()].some(
    (other) => other.role === role && ["anywhere", "end"].includes(other.sure),
  );
  if (weekdayOf(textOf(heading)) === 6 && /^sab/i.test(textOf(axis.heading(lines[order - 1] ?? line))))
    return false;
  if (reading.isRuleLabel(heading) || (kind === "column" && isLast && isBare && role === "max" && !hasRival))
    return true;
  if (hasRival) return false;
  if (!content.isCounts) return false;

  const others = axis.sample.filter((other) => !limits.has(other));
  const all = (test: (other: number) => unknown): boolean => others.length > 0 && others.every(test);
  const isAtEnd = all((other) => other > line) || all((other) => other < line);
  const isTwin = (other: number): boolean => {
    const [own, its] = [content, axis.content(other)].map(({ numbers }) => numbers);
    const fits = (value: number, at: number): boolean =>
      role === "min" ? value <= its[at] : value >= its[at];
    return (
      (isBare ? limits.has(other) : limits.get(other)?.sure === "unless a name") &&
      limits.get(other)?.role !== role &&
      own.length === content.size &&
      own.every(fits)
    );
  };
  const hasTwin = lines.slice(Math.max(0, order - 1), order + 2).some(isTwin);
  const areJobs = kind === "column" && isPersonHeading(corner);
  const hasFamily = others.length > 2 && all((other) => familyOf(axis.heading(other)));
  const isAmongWords =
    all((other) => axis.content(other).numbers.length === 0) &&
    others.some((other) => axis.content(other).answers > 0);
  const lacksCrossing = (at: number): boolean =>
    axis.at(line, at).kind === "blank" && all((other) => axis.at(other, at).kind !== "blank");
  if (((isBare || isAtEnd) && (hasFamily || isAmongWords)) || (areJobs && (isAtEnd || hasTwin))) return true;
  const highest = Math.max(...others.flatMap((other) => axis.content(other).numbers));
  if (
    isBare &&
    isAtEnd &&
    others.length > 2 &&
    content.numbers.length > 1 &&
    Math.min(...content.numbers) > 2 * highest
  )
    return true;
  // Two people called Min and Max would ask for more than the others could give.
  const least = role === "min" ? content : axis.content(lines[order - 1] ?? line);
  if (
    hasTwin &&
    kind === "row" &&
    !reading.limited.worker &&
    across.has("max") === undefined &&
    least.numbers.reduce((sum, value) => sum + value, 0) > others.length &&
    !reading.isSteered
  ) {
    axis.ask(line, "which may head limits", role);
    return false;
  }
  if (
    isAtEnd &&
    (hasTwin || isNoRanking(axis, line, others) || across.with("max", "min", "label").some(lacksCrossing))
  )
    return true;

  const arePeople = kind === "column" && mayHeadJobs(corner);
  if (!isAtEnd || arePeople || role === "label" || content.numbers.some((value) => value > others.length))
    return false;
  const isFullName = (other: number): boolean => textOf(axis.heading(other)).includes(" ");
  const isOdd = isBare
    ? kind === "column" || (others.length > 1 && all(isFullName))
    : !others.some(isFullName) && /s$/.test(textOf(heading));
  if (isOdd) axis.ask(line, "which may head limits", role);
  else if (isBare) axis.doubt(line, role);
  return false;
}

/** Every other row ranks the jobs 1, 2, 3, and this one does not. */
function isNoRanking(axis: Axis, line: number, others: number[]): boolean {
  const isRanking = (one: number): boolean => areRanks(axis.content(one).numbers);
  return (
    others.length > 2 &&
    others.length * axis.across.lines.length >= 8 &&
    others.every(isRanking) &&
    !isRanking(line)
  );
}

/** Stock, Output and Shifts could be jobs, so something else must speak for limits. */
export function takeLooseMargins(axis: Axis, isWorded: boolean): void {
  const { lines, reading, across } = axis;
  for (const line of lines.length > 1 ? [axis.last, lines[0]] : []) {
    const limit = axis.isOpen(line) ? limitOf(axis, line) : undefined;
    if (
      !limit ||
      limit.sure === "unless a name" ||
      axis.has("max") !== undefined ||
      !axis.content(line).isCounts
    )
      continue;
    const meets = across.with("max").some((margin) => axis.at(line, margin).kind === "blank");
    const isAwaited = reading.mode.repeat && !reading.limited[across.side] && line === axis.last;
    const heading = axis.heading(line);
    // Cover may also be the agency's row, which a rule would name.
    const isUnderShifts =
      axis.kind === "row" &&
      !reading.limited.job &&
      !reading.isMentioned(heading) &&
      across.sample.every((job) => isJobLike(across.heading(job)));
    const isCount =
      isUnderShifts || mentions(heading, "unit") || madeOf(heading, "person", "role", "workerLike");
    const isOdd = madeOf(heading, "unit", "filler") && findFamily(axis)?.strangers.includes(line);
    if (isWorded || meets || isAwaited || isOdd) axis.take(line, "max");
    else if (isCount && axis.content(line).numbers.every((value) => value < lines.length))
      axis.ask(line, "which may head limits", "max");
    else if (line === axis.last) axis.doubt(line, "max");
  }
  axis.settle();
}
