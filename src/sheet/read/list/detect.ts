/** Whether a table is a list, where the planner has not said. */
import { standsForCost } from "../answers";
import { textOf, type Cell, type Kind } from "../cell";
import type { Column } from "../content";
import { familyOf, isJobLike } from "../grid/family";
import { findNameParts } from "../names";
import { areListHeadings, keysIn, type Survey } from "../survey";
import {
  headsText,
  isCornerLabel,
  isCostHeading,
  isIdHeading,
  isJobHeading,
  isMeasure,
  isNameHeading,
  isPersonHeading,
  isTrait,
  limitIn,
} from "../vocabulary";
import { distinctIn, findListColumns, headsCosts, headsJobs, headsWorkers } from "./columns";

export function tally(cells: Cell[], ...kinds: Kind[]): number {
  return cells.filter((cell) => kinds.includes(cell.kind)).length;
}

const isText = (cells: Cell[]): boolean => tally(cells, "word") > tally(cells, "number", "typo", "yes");
const repeats = (cells: Cell[]): boolean => new Set(keysIn(cells)).size < keysIn(cells).length;

export function isList(survey: Survey): boolean {
  const { open } = survey;
  if (areListHeadings(open.map(({ heading }) => heading)) || isPlainList(survey, open)) return true;
  const isRecord =
    open.some(({ heading, content }) => heading.kind === "number" && content.isNumbers) &&
    !open.some(({ heading }) => isNameHeading(heading));
  if (!isRecord) return isWiderList(survey, open);
  // Different whole numbers before two columns of text are the workers of a table of choices.
  const columns = survey.unheaded(open);
  const [{ content }] = columns;
  return (
    !(columns.length === 3 && content.isCounts && content.distinct === content.filled) &&
    isWiderList(survey, columns)
  );
}

/** Text in the first two of three columns. */
function isPlainList(survey: Survey, columns: Column[]): boolean {
  const first = columns.map(({ heading }) => heading);
  if (columns.length > 3 || first[0].kind === "blank" || first[1].kind === "number") return false;
  const [workers, jobs, costs = []] = columns.map((column) => survey.cells(column));
  if (!isText(workers) || isLabelledGrid(columns)) return false;
  const allWorkers = [first[0], ...workers];
  const isHeaded = (first[2]?.kind === "word" && !standsForCost(first[2])) || isNameHeading(first[0]);
  const allText = tally(jobs, "word", "no") === jobs.length;
  const areGrades =
    2 * jobs.filter((cell) => standsForCost(cell) || survey.reading.isPriced(cell)).length >=
    tally(jobs, "word");
  const areAllGrades = areGrades && tally(costs, "number") === 0 && costs.length > 0;
  const namesJobs = isText(jobs)
    ? !(isHeaded && areGrades) && !areAllGrades
    : allText && !isHeaded && survey.rows.length > 1 && repeats(allWorkers);
  if (!namesJobs || 2 * tally(jobs, "word", "no") <= jobs.length || tally(jobs, "number") > jobs.length / 10)
    return false;

  // Pairs with no costs: read as choices, each row would be another worker, and every pair allowed.
  if (columns.length === 2)
    return !isHeaded && (repeats(allWorkers) || survey.range.width === columns[1].index + 2);
  const all = [first[2], ...costs];
  return (
    tally(all, "number", "typo", "yes") > 0 ||
    tally(all, "word") === 0 ||
    (!columns[2].content.isText && columns[2].content.answers > 0)
  );
}

/** Name | Team | Early, or a first and a last name before the only job. */
function isLabelledGrid(columns: Column[]): boolean {
  const [worker, label, job] = columns;
  if (!job || headsCosts(job.heading)) return false;
  if (
    findNameParts(columns) ||
    worker.content.isStamps ||
    (label.content.isEmails && !label.content.repeats && isPersonHeading(worker.heading))
  )
    return true;
  const isJob = isJobLike(job.heading) && (job.heading.kind === "word" || isCornerLabel(worker.heading));
  return (
    isJob &&
    [worker, label].some(({ content }) => content.isUnique) &&
    (headsText(label.heading) || headsText(worker.heading))
  );
}

/** More columns, or another order: the headings tell, or workers who come again with other jobs. */
function isWiderList(survey: Survey, columns: Column[]): boolean {
  const { reading } = survey;
  if (
    !columns.some(
      ({ heading, content }) =>
        (content.isText && content.repeats) ||
        headsJobs(heading) ||
        (headsWorkers(heading) && content.repeats),
    )
  )
    return false;
  const found = findListColumns(reading, columns);
  if (!found) return false;
  const { worker, job, day, costs } = found;
  const { size } = job.content;
  const workersRepeat = distinctIn(...worker) <= 0.8 * size && worker[0].content.filled > 0.8 * size;
  const arePairs =
    distinctIn(...worker, job, ...(day ? [day] : [])) >= 0.8 * size && job.content.filled > 0.8 * size;
  const isLabel = (heading: Cell): boolean =>
    [headsCosts, isTrait, isMeasure, isIdHeading, headsText, limitIn].some((test) => test(heading)) ||
    reading.isRuleLabel(heading);
  const own = [...worker, job, day, ...costs.slice(0, 1)];
  // These would be a grid's jobs.
  const spare = columns.filter(
    (column) =>
      !own.includes(column) &&
      column.content.costs > 0 &&
      !column.content.isText &&
      !column.content.isStamps &&
      !(column.content.isCounting && column === columns[0]) &&
      !isLabel(column.heading),
  );
  const [isJobHeaded, isWorkerHeaded] = [headsJobs(job.heading), headsWorkers(worker[0].heading)];
  const isCostHeaded =
    costs.length > 0 &&
    headsCosts(costs[0].heading) &&
    (!costs[0].content.isText || costs[0].content.repeats);
  if (!arePairs) return isJobHeaded && isCostHeaded && isWorkerHeaded && spare.length === 0;
  if (isJobHeaded && isCostHeaded && spare.length === 0 && (job.content.isText || isJobHeading(job.heading)))
    return true;
  if (!workersRepeat) return false;
  if (isJobHeaded && (isCostHeaded || isWorkerHeaded)) return !spare.some(({ heading }) => familyOf(heading));
  const isOneCost = costs.length === 1 && spare.length === 0 && !costs[0].content.isText;
  const hasOtherNames = columns.some(
    (column) =>
      !own.includes(column) &&
      column.content.isText &&
      column.content.isUnique &&
      column.index < costs[0]?.index,
  );
  return (
    job.content.isText &&
    (worker[0].content.isText || isWorkerHeaded) &&
    (columns.length === 2 || (isOneCost && !hasOtherNames))
  );
}

/** Three columns whose last two are numbers are a grid, unless they look too much like a list to guess. */
export function checkNotNumberedList(survey: Survey): void {
  const { range, top, open } = survey;
  if (open.length !== 3) return;
  const [worker, job, cost] = open;
  const isHeaded = job.heading.kind === "word" && cost.heading.kind === "word";
  const isJobColumn =
    isJobHeading(job.heading) && !isJobHeading(cost.heading) && !/^day$/i.test(textOf(job.heading));
  const isCostColumn = isCostHeading(cost.heading) && !isCostHeading(job.heading) && !isTrait(cost.heading);
  const hasNames = worker.content.isText;
  const other = isHeaded
    ? hasNames || isJobColumn || isCostColumn
      ? "headers"
      : "job names"
    : hasNames
      ? "worker names"
      : "no headers";
  const ask = (column: Column, why: string): Error =>
    range.fault(
      { row: top, column: column.index },
      `${why}. Add "list" to the mode for a list, or "${other}" for a grid.`,
    );
  const areBothHeaded = headsJobs(job.heading) && !headsCosts(job.heading) && headsCosts(cost.heading);
  if (isHeaded && (isJobColumn || isCostColumn || areBothHeaded))
    throw ask(isJobColumn ? job : cost, "which could head a list of worker, job and cost, or be a job");

  const { size } = job.content;
  const hasGaps = survey.sample.some((row) => range.isEmptyRow(row - 1));
  if (hasGaps || !job.content.isCounts || job.content.filled < size || distinctIn(worker, job) < size) return;
  const areBoth = worker.content.repeats && job.content.repeats;
  const [workers, jobs] = [worker.content.numbers, job.content.numbers];
  const isSorted =
    worker.content.isCounts &&
    workers.every(
      (one, row) =>
        row === 0 || one > workers[row - 1] || (one === workers[row - 1] && jobs[row] > jobs[row - 1]),
    );
  const [m, n] = [worker.heading, job.heading].map((cell) => (cell.kind === "number" ? cell.value : -1));
  const hasSizes =
    cost.heading.kind === "blank" &&
    cost.content.filled === size &&
    worker.content.isCounts &&
    workers.every((one) => one >= 1 && one <= m) &&
    jobs.every((one) => one >= 1 && one <= n);
  const isTelling = hasNames
    ? worker.content.repeats &&
      size + Number(!isHeaded) >= 4 &&
      distinctIn(worker) <= (2 * size) / 3 + Number(!isHeaded) &&
      (areBoth || !isHeaded)
    : hasSizes
      ? size >= (isSorted || (workers.includes(m) && jobs.includes(n)) ? 4 : 8)
      : isSorted &&
        areBoth &&
        size >= (isHeaded && workers[0] <= 1 && jobs[0] <= 1 && jobs[1] === jobs[0] + 1 ? 4 : 7);
  if (isTelling)
    throw ask(
      worker,
      hasSizes
        ? "as if it counted the workers of a list"
        : "and the rows look like a list of worker, job and cost",
    );
}
