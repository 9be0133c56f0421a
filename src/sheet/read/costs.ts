/** Tells a grid, a list and a table of choices apart. A grid is the fallback, since it refuses stray text. */
import type { Task } from "../../core/task";
import { SheetError } from "../errors";
import type { Side } from "../types";
import { readChoices } from "./choices/choices";
import { areChoices, areGraded, hasAnswerLists, hasRankedHeadings } from "./choices/detect";
import { readGrid } from "./grid/grid";
import { setKeyAside } from "./key";
import { checkNotNumberedList, isList } from "./list/detect";
import { readList } from "./list/list";
import { checkNotUnsplit, isTextFile } from "./list/text-file";
import type { Mode } from "./mode";
import type { Range } from "./range";
import { Reading } from "./reading";
import { Survey } from "./survey";
import type { CostTable } from "./table";

/** No form has more columns than this. */
const WIDEST_FORM = 120;

/** `limited` says whether an argument gives that side's maximums. */
export function* readCosts(
  range: Range,
  mode: Mode,
  limited: Record<Side, boolean>,
  jobMax?: Range,
): Task<CostTable> {
  const reading = new Reading(range, mode, limited);
  setKeyAside(reading);
  const table = yield* readLayout(reading, jobMax);
  reading.checkTold(() => [...table.job.names, ...table.worker.names]);
  if (range.usedRows.length > 0 && table.pairs.workers * table.pairs.jobs === 0) throw nothingToAssign(table);
  return table;
}

function readLayout(reading: Reading, jobMax?: Range): Task<CostTable> {
  const { range, mode } = reading;
  if (range.usedRows.length === 0 || mode.layout === "grid") return readGrid(reading);
  const width = range.usedColumns().length;
  if (width > WIDEST_FORM && !mode.layout) return readGrid(reading);
  if (width === 1 && mode.layout !== "list") {
    if (!mode.layout && isTextFile(range)) return readList(new Survey(reading));
    checkNotUnsplit(range);
  }
  // A first row of numbers heads nothing, and a list is narrow.
  if (!mode.layout && width > 3 && isNumbers(range, 0) && isNumbers(range, -1)) return readGrid(reading);

  const survey = new Survey(reading);
  if (mode.layout === "list") return readList(survey);
  if (mode.layout === "choices") return areGraded(survey) ? readGrid(reading) : readChoices(survey, jobMax);
  const { open } = survey;
  // Over numbers only the headings tell, and `headers` overrules them.
  const hasText = open.slice(1).some(({ content }) => content.isText || content.answers > 0);
  if (open.length < 2 || (!hasText && mode.headers)) return readGrid(reading);
  if (hasRankedHeadings(survey) || (hasText && hasAnswerLists(survey))) return readChoices(survey, jobMax);
  if (isList(survey)) return readList(survey);
  if (!hasText && mode.headers === undefined) checkNotNumberedList(survey);
  return areChoices(survey) ? readChoices(survey, jobMax) : readGrid(reading);
}

function isNumbers({ cells, usedRows }: Range, order: number): boolean {
  const row = cells[usedRows.at(order) as number];
  // With `at`, which leaves the row as V8 stores it: see copy-row.ts.
  for (let column = 0; column < row.length; column++)
    if (typeof row.at(column) === "string" && row.at(column) !== "") return false;
  return true;
}

function nothingToAssign({ pairs, layout, notes }: CostTable): SheetError {
  const shapes = {
    grid: "Select the names and the costs together.",
    list: "A list needs rows of worker, job and cost.",
    choices: "Each row needs a name and then the jobs chosen.",
  };
  const read = notes.filter((note) => note.includes("skipped") || note.includes("label")).join("; ");
  return new SheetError(
    `The costs have no ${pairs.workers === 0 ? "worker" : "job"}${read && read.length < 150 ? `: ${read}` : ""}. ${shapes[layout]}`,
  );
}
