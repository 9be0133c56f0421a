/** A name and then first, second and third choice, as a form exports them. */
import { NOT_ALLOWED } from "../../../core/problem";
import type { Task } from "../../../core/task";
import type { Place } from "../../types";
import { count, listOf, quote } from "../../wording";
import { gradeOf, isAny, NO, standsForCost } from "../answers";
import { spell } from "../calendar";
import { BLANK, inBrackets, readCell, textOf, type Cell } from "../cell";
import type { Column } from "../content";
import type { Range } from "../range";
import { nameIn, type Reading } from "../reading";
import { toPairs } from "../sparse-pairs";
import type { Survey } from "../survey";
import { marginsOf, valueIn, type CostTable, type Label } from "../table";
import { withEveryJob } from "../unlisted";
import { isNoteHeading, isTitle, isTotal, limitIn, mayBeSpecial, mentions } from "../vocabulary";
import { findChoiceColumns, type ChoiceColumns } from "./columns";
import { firstRowIsChosen, isHeaded } from "./detect";
import { partsOf, type AnswerLists } from "./many-answers";
import { addUnchosen, Picks } from "./picks";

const ROWS_A_STEP = 1024;

/** `offered` is the jobMax argument. */
export function* readChoices(survey: Survey, offered?: Range): Task<CostTable> {
  const { range, reading } = survey;
  const headed = reading.mode.headers ?? isHeaded(survey);
  const open = survey.settle(headed);
  const found = findChoiceColumns(survey, open);
  const { ranks, lists } = found;
  const names = found.names.map(({ index }) => index);
  const chosen = ranks.flat();
  const { top, body } = findRows(survey, headed, names, chosen);
  const labels = takeColumns(survey, headed, found);

  const hasLetters = chosen.some(({ content }) =>
    content.keys.some((key) => /^[a-ln-wyz]$/.test(key) || (/^\P{ASCII}$/u.test(key) && /\p{L}/u.test(key))),
  );
  const picks = new Picks(reading, body.length * chosen.length, hasLetters);
  const columns = chosen.map(({ index }) => index);
  const rankOf = ranks.flatMap((same, order) => same.map(() => order + 1));
  for (let from = 0; from < body.length; from += ROWS_A_STEP) {
    const rows = body.slice(from, from + ROWS_A_STEP);
    if (lists) for (const row of rows) addLists(survey, picks, lists, picks.addWorker(row, names), row);
    else picks.addRows(rows, names, columns, rankOf);
    yield from / body.length;
  }

  const { size, workers, workerOf, columnOf } = picks;
  const blank = picks.prices.get("") ?? NOT_ALLOWED;
  const anyJob = [
    ...picks.open,
    ...(blank === NOT_ALLOWED
      ? []
      : body.map((_, worker) => ({ worker, cost: blank, column: names[0] ?? columns[0] }))),
  ];
  const chosenJobs = picks.jobs.names.length;
  if (anyJob.length > 0 && offered) addUnchosen(picks.jobs, offered);
  const jobs = picks.jobs.names.length;
  const { edge } = picks.jobs;
  const placeOf = (entry: number): Place => {
    const any = entry < size ? undefined : anyJob[Math.floor((entry - size) / jobs)];
    return any
      ? { row: body[any.worker], column: any.column }
      : { row: body[workerOf[entry]], column: columnOf[entry] };
  };
  const repeats: number[] = [];
  const entries = {
    workers: workers.length,
    jobs,
    workerOf,
    jobOf: picks.jobOf.subarray(0, size),
    costs: picks.costs,
  };
  const { pairs, entryOfPair } = toPairs(
    withEveryJob(entries, anyJob),
    (entry) => entry < size && repeats.push(entry),
  );

  if (repeats.length > 0)
    reading.doubt(
      `a choice is repeated in ${listOf(repeats, "and", (entry) => range.cellName(placeOf(entry)), 3)}; only its best rank counts`,
    );
  if (reading.mode.headers === undefined && !headed && !lists && body.length > 3 && !firstRowIsChosen(survey))
    reading.doubt(
      `nobody else chose what ${quote(String(workers[0]))} did. If that row is headings, add "headers" to the mode`,
    );
  if (lists && lists.isRanking === undefined)
    reading.doubt(
      'the jobs in each cell count alike. If their order is a ranking, add "choices" to the mode',
    );
  reading.skipAbove(top);
  const isTicks = lists !== undefined && !lists.isRanking;
  const columnList = (some: number[]): string => listOf(some, "and", (column) => range.columnName(column));
  const labelOf = ({ index, heading }: Column): Label => ({
    name: textOf(heading),
    of: "worker",
    values: body.map((row) => valueIn(range.at(row, index))),
  });
  return {
    range,
    layout: isTicks ? "list" : "choices",
    worker: {
      names: workers,
      named: names.length > 0,
      heading: textOf(found.names[0]?.heading ?? BLANK) || undefined,
      lines: body,
      placeOfName: (index) => (names.length > 0 ? { row: body[index], column: names[0] } : undefined),
      aliasOf: names.length > 1 ? (index) => nameIn(range.at(body[index], names[0])) : undefined,
      ...marginsOf(
        reading,
        reading.linesWith("column", "max", "min"),
        (column, index) => ({ row: body[index], column }),
        (column) => ({ row: top, column }),
      ),
    },
    job: { ...edge, placeOfName: (index) => (index < chosenJobs ? edge.placeOfName(index) : undefined) },
    pairs,
    placeOfPair: (pair) => placeOf(entryOfPair[pair]),
    labels: () => labels.map(labelOf),
    roles: () => reading.roles([]),
    notes: [
      isTicks
        ? `the jobs in ${columnList(columns)} are allowed, each at cost 0`
        : `${lists ? `a ranking in ${columnList(columns)}` : `${count(ranks.length, "ranked choice")} each`}, and the rank is the cost`,
      names.length > 0 ? `names in ${columnList(names)}` : "workers numbered from 1",
      ...(headed ? [`headings in ${range.rowName(top)}`] : []),
      ...reading.notes(top),
      ...(picks.open.length > 0
        ? [`${count(picks.open.length, "answer")} such as "Any" taken as every other job`]
        : []),
    ],
    warnings: reading.doubts,
  };
}

/** The table's first row, and those of its workers. */
function findRows(
  survey: Survey,
  headed: boolean,
  names: number[],
  chosen: Column[],
): { top: number; body: number[] } {
  const { range, reading } = survey;
  let { rows } = survey;
  // With no headings, a lone name right above the others is someone who chose nothing.
  const isName = (cell: Cell): boolean => cell.kind !== "blank" && !isTitle(cell);
  while (
    !headed &&
    !range.hides("row", rows[0] - 1) &&
    isName(range.at(rows[0] - 1, survey.columns[0].index))
  )
    rows = [rows[0] - 1, ...rows];
  const columns = chosen.map(({ index }) => index);
  const all = survey.records(rows.slice(headed ? 1 : 0), names.length > 0 ? names : columns, columns);
  return { top: rows[0], body: names.length > 0 ? withoutTotals(reading, all, names[0], columns) : all };
}

/** A total chooses no job by name. */
function withoutTotals(reading: Reading, rows: number[], names: number, columns: number[]): number[] {
  const { range } = reading;
  const kept: number[] = [];
  for (const row of rows) {
    const name = mayBeSpecial(range.raw(row, names)) ? range.at(row, names) : undefined;
    if (name && isTotal(name) && !hasWord(range, row, columns)) reading.decide("row", row, "summary", name);
    else kept.push(row);
  }
  return kept;
}

function hasWord(range: Range, row: number, columns: number[]): boolean {
  return columns.some((column) => range.at(row, column).kind === "word");
}

/** Gives every column its role, and returns the labels. */
function takeColumns(
  { reading, columns }: Survey,
  headed: boolean,
  { names, ranks }: ChoiceColumns,
): Column[] {
  for (const { index, heading } of names) reading.decide("column", index, "names", heading);
  for (const { index, heading } of ranks.flat()) reading.decide("column", index, "costs", heading);
  const others = columns
    .filter(({ index }) => !["names", "costs", "ignored"].includes(reading.roleOf("column", index) ?? ""))
    .map((column) => (headed ? column : { ...column, heading: BLANK }));
  for (const { index, heading, content } of others) {
    const limit = content.isCounts && !reading.roleOf("column", index) ? limitIn(heading) : undefined;
    // Seats beside the choices are the jobs', in a table of their own.
    const isOwn =
      limit &&
      mentions(heading, "max", "min") &&
      !mentions(heading, "places", "limit", "person", "role") &&
      !/size/i.test(textOf(heading)) &&
      reading.roleOf("column", index - 1) !== undefined &&
      !columns.some(
        (column, order) =>
          order > 0 &&
          column.index <= index &&
          column.index > ranks[0][0].index &&
          column.index - columns[order - 1].index > 1,
      );
    if (limit && (!isOwn || limit.role === "label")) reading.doubtUnused("column", index, heading);
    reading.decide("column", index, isOwn ? limit.role : isNoteHeading(heading) ? "note" : "label", heading);
  }
  return others;
}

function addLists(
  { range }: Survey,
  picks: Picks,
  { columns, separator, isRanking }: AnswerLists,
  worker: number,
  row: number,
): void {
  for (const { index, heading } of columns) {
    if (range.isBlank(row, index)) continue;
    const day =
      columns.length > 1 && "name" in heading ? spell(inBrackets(heading.name) ?? heading.name) : undefined;
    for (const [order, part] of partsOf(String(range.nameAt(row, index, "job")), separator).entries()) {
      const cell = readCell(part);
      if (day && (cell.kind === "no" || standsForCost(cell) || isAny(cell))) {
        if (gradeOf(cell) === NO) continue;
        throw range.fault(
          { row, column: index },
          "where the other cells name shifts. Name them here too, or clear the cell.",
        );
      }
      const job = day ? `${day} ${part}` : /^(?:0|[1-9]\d{0,14})$/.test(part) ? Number(part) : part;
      picks.add(worker, job, isRanking ? order + 1 : 0, row, index);
    }
  }
}
