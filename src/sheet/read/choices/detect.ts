/** Whether a table holds choices, and whether its first row heads them. */
import {
  isAny,
  isChoiceHeading,
  isLooseChoiceHeading,
  isOptionHeading,
  isReserveHeading,
  rankIn,
  standsForCost,
} from "../answers";
import { keyIn, type Cell } from "../cell";
import type { Column } from "../content";
import { isJobLike } from "../grid/family";
import { keysIn, type Survey } from "../survey";
import {
  headsText,
  isCostHeading,
  isIdHeading,
  isJobHeading,
  isMeasure,
  isNameHeading,
  isPersonHeading,
  isStampHeading,
  isTrait,
  limitIn,
  mayHeadJobs,
  mentions,
} from "../vocabulary";
import { numberedColumns, sessionColumns } from "./columns";
import { findAnswerLists } from "./many-answers";

/** Enough rows for somebody else to have chosen what the first did. */
const SEARCHED_ROWS = 200;

/** Whether a sampled row has nothing twice in these columns. */
function differ(columns: Column[], row: number): boolean {
  const keys = columns.map(({ content }) => content.keys[row]).filter(Boolean);
  return new Set(keys).size === keys.length;
}

export function hasRankedHeadings({ open, sample }: Survey): boolean {
  // "First option" over numbers is a job, if someone has one number twice.
  const options = open.filter(
    ({ heading, content }) => isChoiceHeading(heading) && !mentions(heading, "choice") && content.isNumbers,
  );
  if (options.length > 0 && !sample.every((_, row) => differ(options, row))) return false;
  const isNamed = open.some(({ heading }) => isNameHeading(heading));
  // The first worker of a grid without headings may have "1st choice" for a cost.
  return open.some(
    ({ heading, content }) =>
      isChoiceHeading(heading) &&
      (content.answers <= content.words.length || isNamed) &&
      content.numbers.every(Number.isInteger),
  );
}

/** Beside a column of costs, "Mon, late" is one job. */
export function hasAnswerLists({ reading, open, rows }: Survey): boolean {
  const hasCosts = open.slice(1).some(({ heading, content }) => content.isNumbers && isCostHeading(heading));
  return rows.length > 1 && !hasCosts && findAnswerLists(reading, open) !== undefined;
}

/** Whether most cells grade a pair, as "2nd choice" does under a job's name. */
export function areGraded({ open }: Survey): boolean {
  const graded = open.filter(
    ({ heading, content }) => content.answers > content.words.length && !headsText(heading),
  );
  return graded.length > 0 && graded.length >= open.filter(({ content }) => content.isText).length;
}

/** Whether the first row's cells are jobs: others chose them too, or jobs like them ("Project 1", "Project 4"). */
export function firstRowIsChosen({ range, rows, open }: Survey): boolean {
  const rest = open.slice(1).filter(({ content }) => !content.isEmails && !content.isStamps);
  const picks = rest.some(({ content }) => content.isText)
    ? rest.filter(({ content }) => !content.isNumbers)
    : rest;
  const stems = (row: number): string[] =>
    keysIn(picks.map(({ index }) => range.at(row, index))).map((key) => key.replace(/(\D)\d+$/, "$1"));
  const first = new Set(stems(rows[0]));
  return rows.slice(1, SEARCHED_ROWS).some((row) => stems(row).some((stem) => first.has(stem)));
}

/** Whether the first row heads choices: it says so, or counts 1, 2, 3 in any language. */
function hasChoiceHeadings(survey: Survey): boolean {
  const [corner, ...headings] = survey.open.map(({ heading }) => heading);
  if ([corner, ...headings].some(isChoiceHeading)) return true;
  if (firstRowIsChosen(survey)) return false;
  const isTelling = (cell: Cell): boolean =>
    (rankIn(cell) !== undefined && !isJobLike(cell)) ||
    isLooseChoiceHeading(cell) ||
    isReserveHeading(cell) ||
    isOptionHeading(cell);
  const counts = (cell: Cell, index: number): boolean =>
    "name" in cell && String(cell.name).replace(/\D/g, "") === String(index + 1);
  return (
    headings.some(isTelling) ||
    survey.open.some(
      ({ heading, content }) => content.isText && mentions(heading, "choice") && !isJobLike(heading),
    ) ||
    (headings.length > 0 && headings.every(counts)) ||
    numberedColumns(survey.open).length > 0 ||
    hasOneAnswer(survey.open) ||
    (isNameHeading(corner) &&
      headings.length === 1 &&
      (isJobHeading(headings[0]) || mayHeadJobs(headings[0])))
  );
}

/** A form that asks for a name and one job. */
function hasOneAnswer(columns: Column[]): boolean {
  const answers = columns.filter(({ heading, content }) => content.isText && !headsText(heading));
  return (
    answers.length === 1 &&
    mayHeadJobs(answers[0].heading) &&
    columns.some(({ heading }) => isPersonHeading(heading))
  );
}

export function isHeaded(survey: Survey): boolean {
  const first = survey.open.map(({ heading }) => heading);
  if (hasChoiceHeadings(survey) || first[0].kind === "blank") return true;
  const isOverOthers = ({ heading, content }: Column): boolean =>
    heading.kind === "word" && (content.isStamps || content.isEmails) && !/[@\d]/.test(keyIn(heading));
  return (
    survey.open.some(isOverOthers) ||
    ((isNameHeading(first[0]) || first.some(isPersonHeading)) && !firstRowIsChosen(survey))
  );
}

/** Numbers that tell about the worker or the form, and are no costs. */
function isAside({ heading, content }: Column, order: number): boolean {
  return (
    order === 0 ||
    content.isStamps ||
    [isStampHeading, isIdHeading, isTrait, isMeasure, headsText, limitIn].some((test) => test(heading))
  );
}

export function areChoices(survey: Survey): boolean {
  const { open, rows } = survey;
  if (rows.length === 1 || isCostHeading(open[0].heading)) return false;
  checkNotNumberedOptions(survey);
  if (open.slice(1).every(({ content }) => content.words.length === 0 && content.others === 0)) return false;

  if (sessionColumns(open).length > 1 && !areGrades(survey, open.slice(1))) return true;

  const isText = ({ content }: Column): boolean => content.isText && !content.isEmails && !content.isStamps;
  const others = open.filter((column, order) => !isAside(column, order) || (order > 0 && isText(column)));
  const keys = others.flatMap(({ content }) => content.words.map(keyIn));
  if (keys.length === 0 || holdsCosts(survey, others, keys) || areGrades(survey, others)) return false;
  if (hasChoiceHeadings(survey)) return true;
  const isCost = ({ heading, content }: Column): boolean =>
    content.isText && (heading.kind === "number" || heading.kind === "yes");
  if (others.some(isCost) || open[0].heading.kind === "blank") return false;
  // If the others share their words and the first row has none of them, it names jobs and they are grades.
  return firstRowIsChosen(survey) || (!isHeaded(survey) && new Set(keys).size === keys.length);
}

/** Whether numbers, ticks or grades speak against choices. A job may be called Free, and a number may be a label. */
function holdsCosts(survey: Survey, columns: Column[], words: string[]): boolean {
  const isClear = hasChoiceHeadings(survey) || firstRowIsChosen(survey);
  const numeric = columns.filter(({ content }) => content.numbers.length > 0 && !content.isText).length;
  const distinct = new Set(words).size;
  const areShared =
    columns.reduce((sum, { content }) => sum + new Set(content.words.map(keyIn)).size, 0) > distinct;
  if (numeric > 0 && (3 * numeric > columns.length || !isClear || !areShared)) return true;
  const cells = columns
    .filter(({ heading }) => !headsText(heading))
    .flatMap((column) => survey.cells(column));
  const grades = new Set(
    cells.filter((cell) => standsForCost(cell) || survey.reading.isPriced(cell)).map(keyIn),
  );
  return cells.some(({ kind }) => kind === "yes") || 2 * grades.size > distinct + Number(isClear);
}

/** Nobody chooses one job twice, and no form heads its choices with days. */
function areGrades(survey: Survey, columns: Column[]): boolean {
  const { sample } = survey;
  const free = numberedColumns(survey.open)[0] ?? columns.filter(({ heading }) => !headsText(heading));
  if (
    free.some(
      ({ heading }) =>
        rankIn(heading) !== undefined || isOptionHeading(heading) || isLooseChoiceHeading(heading),
    )
  )
    return false;
  const open = new Set(
    free.flatMap(({ content }) => content.words.filter((cell) => !isAny(cell)).map(keyIn)),
  );
  const repeating = sample.filter((_, row) => {
    const keys = free.map(({ content }) => content.keys[row]).filter((key) => open.has(key));
    return new Set(keys).size < keys.length;
  });
  return (
    repeating.length > Math.max(sample.length / 4, sample.length > 3 ? 1 : 0) ||
    (free.every(({ heading }) => isJobLike(heading)) && isHeaded(survey))
  );
}

/** Option 1 and Option 2 over small numbers may be numbered choices, or two jobs. */
function checkNotNumberedOptions({ open, range, top, sample, reading }: Survey): void {
  const options = open.filter(({ heading }) => isOptionHeading(heading));
  const isRest = (column: Column, order: number): boolean =>
    options.includes(column) || column.content.isText || isAside(column, order);
  if (
    options.length < 2 ||
    sample.length < 3 ||
    reading.mode.headers !== undefined ||
    !open.every(isRest) ||
    !options.every(({ content }) => content.isCounts)
  )
    return;
  const values = options.flatMap(({ content }) => content.numbers);
  if (
    !sample.every((_, row) => differ(options, row)) ||
    Math.max(...values) - Math.min(...values) >= 1.5 * new Set(values).size
  )
    return;
  throw range.fault(
    { row: top, column: options[0].index },
    'which could head choices among numbered jobs, or be a job. Add "choices" to the mode for choices, or "headers" for a grid.',
  );
}
