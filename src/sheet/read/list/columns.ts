/** Which of a list's columns are the worker, the job and the cost. */
import { SheetError } from "../../errors";
import { isDate, weekdayOf } from "../calendar";
import { BLANK, keyIn, textOf, type Cell } from "../cell";
import type { Column } from "../content";
import { findNameParts, nameScore } from "../names";
import { nameIn, type Reading } from "../reading";
import {
  headsText,
  isCostHeading,
  isIdHeading,
  isJobHeading,
  isNoteHeading,
  isPersonHeading,
  isStampHeading,
  isTrait,
  limitIn,
  madeOf,
  mayHeadCosts,
  mayHeadJobs,
  mentions,
} from "../vocabulary";

export interface ListColumns {
  /** Two for a first and a last name. */
  worker: Column[];
  job: Column;
  /** Where a job is a shift on a day. */
  day?: Column;
  /** Each column that could be the cost. With none, the list only says which pairs are allowed. */
  costs: Column[];
}

export const headsWorkers = (heading: Cell): boolean => isPersonHeading(heading) && !madeOf(heading, "id");
export const headsJobs = (heading: Cell): boolean =>
  mayHeadJobs(heading) && !isPersonHeading(heading) && !limitIn(heading);
export const headsCosts = (heading: Cell): boolean => isCostHeading(heading) || mayHeadCosts(heading);

/** How many different values the columns have between them. */
export function distinctIn(...columns: Column[]): number {
  return new Set(
    columns[0].content.keys.map((_, row) => columns.map(({ content }) => content.keys[row]).join("\n")),
  ).size;
}

/** Undefined if no two columns can be the worker and the job. */
export function findListColumns(reading: Reading, all: Column[]): ListColumns | undefined {
  const toldOf = ({ index, heading }: Column): string | undefined =>
    reading.told("column", index, nameIn(heading));
  const columns = all.filter(
    (column) =>
      toldOf(column) ||
      !((column.content.isStamps && all.length > 3) || isStampHeading(column.heading)) ||
      headsJobs(column.heading) ||
      headsCosts(column.heading),
  );
  if (columns.length < 2) return undefined;
  const hasNotes = columns.length === 3 && isNoteHeading(columns[2].heading) && !columns[2].content.isNumbers;
  if (columns.length <= 3 && !columns.some(toldOf) && !hasNotes) {
    const plain = inThreeColumns(columns, reading.mode.hasSidedArguments);
    if (plain) return plain;
  }
  const nameable = columns.filter((column) => toldOf(column) !== "costs" && canName(column));
  const told = nameable.filter((column) => toldOf(column) === "names");
  const worker = told.length > 0 ? told.slice(0, 1) : findWorker(nameable);
  const others = nameable.filter((column) => !worker.includes(column));
  const job = told[1] ?? findJob(worker, others);
  if (worker.length === 0 || !job) return undefined;
  const day = findDay(worker, job, others);
  const rest = columns.filter((column) => !worker.includes(column) && column !== job && column !== day);
  const saidCosts = rest.filter((column) => toldOf(column) === "costs");
  return {
    worker,
    job,
    day,
    costs: saidCosts.length > 0 ? saidCosts : findCosts(reading, rest, Math.min(worker[0].index, job.index)),
  };
}

/** Worker, job and cost in that order, unless the headings or the text say otherwise. */
function inThreeColumns(columns: Column[], hasSidedArguments = false): ListColumns | undefined {
  const [first, second, third] = columns;
  const isCost = ({ heading, content }: Column): boolean =>
    !content.isText &&
    (headsCosts(heading) ||
      (third.content.isText && content.isNumbers && !headsJobs(heading) && !headsWorkers(heading)));
  const staysLast =
    !third ||
    headsCosts(third.heading) ||
    (!third.content.isText && !headsJobs(third.heading) && !headsWorkers(third.heading));
  const isUnheadedText =
    third?.content.isText &&
    !headsJobs(third.heading) &&
    !headsWorkers(third.heading) &&
    !(first.content.isText && isCost(second)) &&
    !isCost(first);
  const cost =
    staysLast || isUnheadedText
      ? third
      : ([first, second].find(isCost) ?? (third.content.isText ? undefined : third));
  if ((third && !cost) || findNameParts(columns)) return undefined;
  const [worker, job] = columns.filter((column) => column !== cost);
  // Released formulas give limits and pins for such a list with its first column as the workers.
  const keepsOrder = hasSidedArguments && cost === third;
  const isTurned = !keepsOrder && headsJobs(worker.heading) && headsWorkers(job.heading);
  return { worker: [isTurned ? job : worker], job: isTurned ? worker : job, costs: cost ? [cost] : [] };
}

function canName({ heading, content }: Column): boolean {
  if (content.filled === 0 || isNoteHeading(heading)) return false;
  return (
    content.isText ||
    headsJobs(heading) ||
    headsWorkers(heading) ||
    (content.isCounts && !headsCosts(heading) && !isTrait(heading) && !limitIn(heading))
  );
}

function findWorker(columns: Column[]): Column[] {
  const score = (column: Column): number =>
    headsJobs(column.heading)
      ? 0.1
      : headsWorkers(column.heading)
        ? Math.max(nameScore(column), 3)
        : nameScore(column);
  const best = columns.reduce<Column | undefined>(
    (one, next) => (!one || score(next) > score(one) ? next : one),
    undefined,
  );
  const names = findNameParts(columns) ?? (best ? [best] : []);
  // Namesakes are told apart by their numbers.
  const id = columns.find(
    (column) => isIdHeading(column.heading) && headsWorkers(column.heading) && !names.includes(column),
  );
  return id && names.length > 0 && distinctIn(id) > distinctIn(...names) ? [id] : names;
}

const isDayColumn = ({ heading, content }: Column): boolean =>
  madeOf(heading, "day") ||
  (content.filled > 0 &&
    content.keys.every(
      (key) => key === "" || isDate(Number(key)) || (key.length > 2 && weekdayOf(key) !== undefined),
    ));

/** A worker's rows differ in their job, and not in a label of the worker's. */
function findJob(worker: Column[], columns: Column[]): Column | undefined {
  if (worker.length === 0) return undefined;
  const workers = distinctIn(...worker);
  const score = (column: Column): number => {
    const { heading, content } = column;
    const byHeading = !headsJobs(heading)
      ? headsText(heading)
        ? -2
        : 0
      : mentions(heading, "detail")
        ? 3
        : isJobHeading(heading)
          ? 5
          : 4;
    const varies = distinctIn(...worker, column) > workers;
    return (
      byHeading +
      (varies ? 6 : 0) +
      (content.isText ? 1.5 : 0) -
      (isDayColumn(column) ? 2 : 0) -
      (content.filled < 0.8 * content.size ? 6 : 0)
    );
  };
  return columns.reduce<Column | undefined>(
    (one, next) => (!one || score(next) > score(one) ? next : one),
    undefined,
  );
}

function findDay(worker: Column[], job: Column, columns: Column[]): Column | undefined {
  const day = columns.find(
    (column) => column !== job && isDayColumn(column) && column.content.filled === job.content.filled,
  );
  if (!day) return undefined;
  const isShift =
    /shift|slot|period|session|schicht|turno|créneau|^ca\b|sif/i.test(textOf(job.heading)) ||
    job.content.words.some((cell) => madeOf(cell, "shift"));
  return isShift || distinctIn(...worker, job, day) > distinctIn(...worker, job) ? day : undefined;
}

/** The best-headed of the columns that hold costs and that no rule has for a label. */
function findCosts(reading: Reading, columns: Column[], firstName: number): Column[] {
  const rank = ({ index, heading, content }: Column): number => {
    const isHeaded = headsCosts(heading);
    if (content.isText && !isHeaded) return 0;
    if (mentions(heading, "mainCost") && isHeaded) return keyIn(heading) === "cost" ? 5 : 4;
    if (reading.isRuleLabel(heading) || reading.isMentioned(heading)) return isHeaded ? 1 : 0;
    if (isHeaded) return 3;
    if (content.isCounting && index < firstName) return 0;
    return content.filled === 0 ||
      isTrait(heading) ||
      limitIn(heading) ||
      isIdHeading(heading) ||
      headsText(heading)
      ? 0
      : 2;
  };
  const best = Math.max(1, ...columns.map(rank));
  return columns.filter((column) => rank(column) === best);
}

/** The one column of costs, if there is any. */
export function theCost(reading: Reading, top: number, [cost, rival]: Column[]): Column | undefined {
  if (!rival) return cost;
  const reference = reading.reference(
    "column",
    cost.index,
    keyIn(cost.heading) === keyIn(rival.heading) ? BLANK : cost.heading,
  );
  throw reading.range.fault(
    { row: top, column: rival.index },
    `and both this column and ${reading.range.columnName(cost.index)} could be the list's costs. Say which: ${reading.advise(["Read as", "costs", reference])}.`,
  );
}

export function notAList(): SheetError {
  return new SheetError("A list has three columns: worker, job and cost. Select them all.");
}
