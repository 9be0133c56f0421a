/** Finds the name and the choices among a form's other columns. */
import { groupBy } from "../../collections";
import { quote } from "../../wording";
import { isChoiceHeading, isOptionHeading, isReserveHeading, rankIn } from "../answers";
import { weekdayOf } from "../calendar";
import { keyIn, textOf } from "../cell";
import type { Column } from "../content";
import { familyOf, isJobLike } from "../grid/family";
import { findNameParts, findNames } from "../names";
import type { Survey } from "../survey";
import {
  headsText,
  isNoteHeading,
  isPersonHeading,
  isStampHeading,
  limitIn,
  mayHeadJobs,
  mentions,
} from "../vocabulary";
import { findAnswerLists, type AnswerLists } from "./many-answers";

export interface ChoiceColumns {
  /** Two if the form asks for first and last name apart; none if it asks for no name. */
  names: Column[];
  /** By rank. A form that branches has several columns for a rank, of which each person fills one. */
  ranks: Column[][];
  lists?: AnswerLists;
}

/** More columns than this make too long a rule for a message. */
const MOST_NAMED = 4;

export function findChoiceColumns(survey: Survey, open: Column[]): ChoiceColumns {
  const { reading } = survey;
  const roleOf = ({ index }: Column): string | undefined => reading.roleOf("column", index);
  const told = open.filter((column) => roleOf(column) === "names");
  const free = open.filter(
    (column) =>
      roleOf(column) === "costs" ||
      (!roleOf(column) && (column === open[0] || !reading.isRuleLabel(column.heading))),
  );
  const ranked = rankedColumns(survey, free);
  const lists = ranked.length > 0 ? undefined : findAnswerLists(reading, [...told, ...free]);
  if (lists && !lists.areDays && lists.columns.length > 1)
    throw twoRankings(survey, lists.columns[0], lists.columns.slice(1));
  const found =
    ranked.length > 0
      ? ranked
      : (lists?.columns ?? unrankedColumns(survey, free, told.length > 0)).map((column) => [column]);
  const ranks = [
    ...found,
    ...free
      .filter((column) => roleOf(column) === "costs" && !found.flat().includes(column))
      .map((column) => [column]),
  ];
  if (!lists) checkNotScores(survey, ranks.flat(), open);

  const first = Math.min(...ranks.flat().map(({ index }) => index));
  const others = open.filter(
    (column) =>
      !ranks.flat().includes(column) &&
      (column.index < first || isPersonHeading(column.heading) || mentions(column.heading, "name")),
  );
  // A class is no name, even where the names are missing.
  const isGroup = ({ heading, content }: Column): boolean =>
    mentions(heading, "detail") && !isPersonHeading(heading) && content.distinct < content.filled;
  const best = findNames(others.filter((column) => !isGroup(column)));
  const fallback = others
    .filter((column) => !isGroup(column))
    .filter(
      ({ heading, content }) =>
        content.filled > 0 &&
        !content.isStamps &&
        !isStampHeading(heading) &&
        !/time|date/i.test(textOf(heading)),
    );
  return { names: told.length > 0 ? told : best.length > 0 ? best : fallback.slice(0, 1), ranks, lists };
}

/** Under ranked headings, the other columns are a timestamp, an address, a diet: never a choice. */
function rankedColumns(survey: Survey, columns: Column[]): Column[][] {
  const parts = findNameParts(columns) ?? [];
  const headed = columns.filter((column) => rankIn(column.heading) !== undefined && !parts.includes(column));
  const [session, ...sessions] = sessionColumns(columns);
  if (headed.length === 0 && sessions.length > 0) throw twoRankings(survey, session, sessions);
  const groups = numberedColumns(columns);
  if (headed.length === 0 && groups.length > 1)
    throw twoRankings(survey, groups[0][0], groups.slice(1).flat());
  const ranks =
    headed.length > 0
      ? [...groupBy(headed, ({ heading }) => Number(rankIn(heading)))]
          .sort(([a], [b]) => a - b)
          .map(([, same]) => same)
      : (groups[0] ?? []).map((column) => [column]);
  if (ranks.length === 0) return [];
  const areRivals = (one: Column, other: Column): boolean =>
    one.content.keys.some((key, row) => key !== "" && other.content.keys[row] !== "");
  const rivals = ranks.flatMap((same) =>
    same.filter((column, order) => same.slice(0, order).some((earlier) => areRivals(earlier, column))),
  );
  if (rivals.length > 0) {
    const stemOf = ({ heading }: Column): string => keyIn(heading).replace(/\d\w*/g, "");
    const isOthers = (column: Column): boolean =>
      rivals.includes(column) ||
      (stemOf(column) === stemOf(rivals[0]) && stemOf(column) !== stemOf(ranks[0][0]));
    throw twoRankings(survey, ranks[0][0], headed.filter(isOthers));
  }
  // "Top choice" before "2nd choice".
  const lead = columns[columns.indexOf(ranks[0][0]) - 1];
  if (
    rankIn(ranks[0][0].heading) === 2 &&
    lead &&
    (mentions(lead.heading, "choice", "option") || /^(?:top|favou?rite)/i.test(textOf(lead.heading)))
  )
    ranks.unshift([lead]);
  return [...ranks, ...columns.filter(({ heading }) => isReserveHeading(heading)).map((column) => [column])];
}

/** Groups such as Club 1, Club 2, in any language. A group of friends is no ranking of jobs. */
export function numberedColumns(columns: Column[]): Column[][] {
  const numberOf = ({ heading }: Column): number => Number(/\d+/.exec(keyIn(heading))?.[0]);
  const numbered = columns
    .slice(1)
    .filter((column) => numberOf(column) > 0 && familyOf(column.heading) !== "when" && !headsOthers(column));
  const groups = [...groupBy(numbered, ({ heading }) => keyIn(heading).replace(/\d+/, "#")).values()]
    .map((group) => group.sort((a, b) => numberOf(a) - numberOf(b)))
    .filter((group) => group.length > 1 && group.every((column, order) => numberOf(column) === order + 1));
  const options = groups.filter(([{ heading }]) => isOptionHeading(heading));
  return options.length > 0 ? options : groups;
}

/** "Morning choice", "Monday choice": each is a problem of its own. */
export function sessionColumns(columns: Column[]): Column[] {
  const isSession = ({ heading }: Column): boolean =>
    mentions(heading, "shift") ||
    textOf(heading)
      .split(" ")
      .some((word) => word.length > 2 && weekdayOf(word) !== undefined);
  return columns.filter(
    (column) => column.content.isText && mentions(column.heading, "choice") && isSession(column),
  );
}

const headsOthers = ({ heading }: Column): boolean =>
  mentions(heading, "bystander", "contact", "note", "name");

function twoRankings({ range, top, reading }: Survey, first: Column, others: Column[]): Error {
  const ignored = others.map(({ index }) => range.columnName(index)).join(", ");
  const fix =
    others.length <= MOST_NAMED
      ? reading.advise(["Ignore", "", ignored])
      : `select only the columns before ${range.columnName(others[0].index)}`;
  const error = range.fault(
    { row: top, column: others[0].index },
    `which starts another ranking than ${quote(textOf(first.heading))}. Solve each apart: for the first, ${fix}.`,
  );
  error.cells.push(...range.addressesOf({ row: top, column: first.index }));
  return error;
}

/** Columns of choices draw on the same jobs, and any other column has values of its own. */
function unrankedColumns(survey: Survey, columns: Column[], hasNames: boolean): Column[] {
  const { reading, range, top } = survey;
  const rest = columns
    .slice(hasNames ? 0 : 1)
    .filter(({ heading, content }) => !content.isStamps && !content.isEmails && !isStampHeading(heading));
  const wordsOf = ({ content }: Column): string[] =>
    content.isText ? content.words.map(keyIn) : content.keys.filter(Boolean);
  const isLinked = (column: Column): boolean => {
    const own = new Set(wordsOf(column));
    return rest.some((other) => other !== column && wordsOf(other).some((key) => own.has(key)));
  };
  const linked = rest.filter(isLinked);
  const pool = linked.flatMap(wordsOf);
  const areClose = 2 * new Set(pool).size <= pool.length;
  const hasDigits = (column: Column): boolean => wordsOf(column).some((key) => /\d/.test(key));
  const lacksNames =
    !hasNames &&
    (columns[0].content.isStamps ||
      (linked.length > 1 && (columns[0].content.isEmails || columns[0].content.isCounting)));

  const choices = rest.filter((column) => {
    const { heading, content } = column;
    if (linked.includes(column) || mentions(heading, "choice", "option"))
      return !isNoteHeading(heading) || isChoiceHeading(heading) || linked.includes(column);
    if (
      (headsText(heading) &&
        !/\?$/.test(textOf(heading)) &&
        !(
          mayHeadJobs(heading) &&
          linked.length === 0 &&
          !rest.some((other) => mayHeadJobs(other.heading) && !headsText(other.heading))
        )) ||
      limitIn(heading)
    )
      return false;
    const isBefore = column.index < (linked[0] ?? rest[rest.length - 1]).index;
    if (lacksNames && isBefore && column === rest[0] && content.isText && content.isUnique) return false;
    if (linked.length === 0 || content.filled === 0) return true;
    const isProse =
      2 * content.words.filter((cell) => textOf(cell).split(" ").length > 3).length > content.filled;
    if (
      content.isNumbers !== linked[0].content.isNumbers ||
      isProse ||
      (isBefore &&
        content.filled > 1 &&
        wordsOf(column).every((key) => /\d/.test(key)) &&
        !linked.some(hasDigits))
    )
      return false;
    if (
      content.filled >= (isBefore && content.isUnique ? (areClose ? 3 : 4) : 12) &&
      (content.distinct > 1 || !isBefore) &&
      !reading.roleOf("column", column.index)
    ) {
      if (reading.isMentioned(heading)) return false;
      throw reading.question(
        { row: top, column: column.index },
        "column",
        heading,
        "and this column may be no choice, since no other has its values",
        "label",
      );
    }
    if (content.filled > 2 && isBefore)
      reading.doubt(
        `no other column has the values of ${range.columnName(column.index)}. If it holds no choices, ${reading.advise(["Ignore", "", range.columnName(column.index)])}`,
      );
    return true;
  });
  return choices.length > 0 ? choices : rest.filter((column) => !findNames(columns).includes(column));
}

/** With `choices` in the mode, a grid of numbers would give each score a job of its own. */
function checkNotScores({ range, sample }: Survey, choices: Column[], all: Column[]): void {
  if (
    choices.length === 0 ||
    choices.some(
      ({ heading, content }) => content.isText || rankIn(heading) !== undefined || isOptionHeading(heading),
    )
  )
    return;
  const repeating = sample.filter((row) => {
    const keys = choices.map(({ index }) => keyIn(range.at(row, index))).filter((key) => /\d/.test(key));
    return new Set(keys).size < keys.length;
  });

  const isUnnumbered = ({ heading }: Column): boolean =>
    heading.kind === "word" && !familyOf(heading) && !mentions(heading, "choice", "option");
  const isForm = all.some(({ content }) => content.isStamps) && choices.every(isUnnumbered);
  if (!isForm && !choices.every(({ heading }) => isJobLike(heading)) && 2 * repeating.length <= sample.length)
    return;
  const column = choices[0].index;
  throw range.fault(
    { row: sample.find((row) => !range.isBlank(row, column)) ?? sample[0], column },
    'which looks like a cost, and not a job that was chosen. Remove "choices" from the mode, or head the columns 1st choice, 2nd choice.',
  );
}
