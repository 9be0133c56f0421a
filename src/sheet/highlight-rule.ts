/**
 * The conditional-format rule that marks a plan's cells. A rule cannot call ASSIGN, so it looks each
 * cell's worker and job up in the spilled plan, and follows the plan with the add-in closed or absent.
 */
import { SHEET_ROWS, cellAddress, type Area } from "./address";
import { boundsOf, sheetPrefix } from "./areas";
import { SheetError } from "./errors";
import { checkDistinct, comparable, fixed, namingOf, unmatched, type Naming } from "./highlight-names";
import type { Cells, Layout, Name, Pair, Place, Side } from "./types";

/** Saved in workbooks: every later release must still know a rule that holds this text as its own. */
const MARK = '"ASSIGN highlight"';
/** Excel goes through the whole plan for each chosen cell that it paints. */
const LONGEST_PLAN = 5_000;
/** Rows to look at even for a short plan, as room for its limits to be raised. */
const LEAST_ROOM = 200;

export interface SolvedTable {
  layout: Layout;
  workers: { names: Name[]; labels: string[] };
  jobs: { names: Name[]; labels: string[] };
  pairs: Pair[];
  allowedJobs(worker: number): number[];
  placeOfPair(pair: Pair): Place | undefined;
  placeOfName(side: Side, index: number): Place | undefined;
}

export interface HighlightRule {
  area: Area;
  /** Written for the area's first cell. */
  formula: string;
}

type PlacedPair = Pair & Place;

export function isHighlightRule(formula: string): boolean {
  return formula.includes(MARK);
}

/** Whether a rule on the costs' sheet follows the plan that spills from this cell. */
export function followsPlan(formula: string, plan: Area, costs: Area): boolean {
  // Excel drops the quotes from a sheet's name that does not need them.
  const prefixes = plan.sheet === costs.sheet ? [""] : [sheetPrefix(plan.sheet!), `${plan.sheet}!`];
  // The first is how this release names the cell, and the second how workbooks may hold it from earlier ones.
  const spellings = (cell: string) => [`IF(${cell}="Worker"`, `ROW(${cell})+MATCH`];
  return prefixes.flatMap((prefix) => spellings(prefix + fixed(plan))).some((text) => formula.includes(text));
}

/** `plan` is the cell of the ASSIGN.SOLVE formula. Throws a SheetError if a rule could mark a wrong cell. */
export function highlightRule(table: SolvedTable, cells: Cells, costs: Area, plan: Area): HighlightRule {
  const height = mostPlanRows(table);
  if (height > LONGEST_PLAN) {
    throw new SheetError(
      "A highlight that follows a plan this long would slow Excel down, so none was added.",
    );
  }
  const pairs = table.workers.names.flatMap((_, worker) =>
    table.allowedJobs(worker).map((job) => ({ worker, job, ...table.placeOfPair({ worker, job })! })),
  );
  if (pairs.length === 0) throw new SheetError("No pair is allowed, so there is nothing to highlight.");

  const area = paintedArea(table.layout, pairs, cells, costs);
  const [worker, job] = (["worker", "job"] as const).map((side) =>
    naming(table, side, pairs, cells, costs, area),
  );
  const prefix = plan.sheet === costs.sheet ? "" : sheetPrefix(plan.sheet!);
  const bottom = Math.min(plan.row + height, SHEET_ROWS) - 1;
  const [workers, jobs, amounts] = [0, 1, 2].map((offset) => {
    const column = plan.column + offset;
    return `${prefix}${fixed({ row: plan.row, column })}:${fixed({ row: bottom, column })}`;
  });

  // Counting is quick, and rules out nearly every cell. But it reads * ? ~ in a name, and minds its spaces,
  // so it is believed only where it finds both names.
  const [isWorker, isJob] = [`${workers},"="&${worker.one}`, `${jobs},"="&${job.one}`];
  // A count may come as an array of one, for which IF would work out both its branches.
  const none = (...criteria: string[]) => `SUM(COUNTIFS(${criteria.join(",")}))=0`;
  const mayBeChosen = `IFERROR(IF(${none(isWorker, isJob)},OR(${none(isWorker)},${none(isJob)}),TRUE),TRUE)`;
  const planRow = `MATCH(1,${sameName(workers, worker.one)}*${sameName(jobs, job.one)}*ISNUMBER(${amounts}),0)`;
  const tests = [
    `ISTEXT(${MARK})`,
    // Whatever stands below the Total row is not part of the plan.
    `${planRow}<MATCH(1,(${workers}="Total")*(${jobs}=""),0)`,
    // Should an edit give two workers or jobs one name, neither is marked.
    ...[worker, job].flatMap(({ one, all }) =>
      all ? [`SUMPRODUCT(IFERROR(--${sameName(all, one)},0))=1`] : [],
    ),
  ];
  const chosen = `IF(${mayBeChosen},IFERROR(AND(${tests.join(",")}),FALSE),FALSE)`;
  // There is no plan while its cell is busy, or shows an error.
  return { area, formula: `=IF(${prefix}${fixed(plan)}="Worker",${chosen},FALSE)` };
}

/** EXACT takes names literally. */
function sameName(range: string, name: string): string {
  return `EXACT(LOWER(TRIM(${range})),LOWER(TRIM(${name})))`;
}

/** Twice the pairs that there are now, everyone left out, and the rows around them. */
function mostPlanRows({ workers, jobs, pairs }: SolvedTable): number {
  const others = workers.names.length + jobs.names.length + 3;
  return others + Math.min(workers.names.length * jobs.names.length, Math.max(2 * pairs.length, LEAST_ROOM));
}

function paintedArea(layout: Layout, pairs: PlacedPair[], cells: Cells, costs: Area): Area {
  if (layout === "grid") return costs;
  const { row, column, columns } = boundsOf(pairs);
  // A list's first line may be `m n`, which must not pass for a pair.
  if (layout === "list") return { ...costs, row: costs.row + row, rows: costs.rows - row };
  // A form's other columns may name a job too. An empty one after the choices may come to hold more.
  const isEmpty = (index: number) => cells.slice(row).every((line) => comparable(line[index]) === "");
  let end = column + columns;
  while (end < costs.columns && isEmpty(end)) end++;
  return { ...costs, column: costs.column + column, columns: end - column };
}

function naming(
  table: SolvedTable,
  side: Side,
  pairs: PlacedPair[],
  cells: Cells,
  costs: Area,
  area: Area,
): Naming {
  const { names, labels } = side === "worker" ? table.workers : table.jobs;
  checkDistinct({ side, names, labels });
  if (table.layout === "choices" && side === "job") {
    checkChoices(table, pairs, cells, { ...area, column: area.column - costs.column });
    return { one: cellAddress(area) };
  }
  const across = table.layout === "grid" && side === "job";
  const owners = new Map<number, number>();
  for (const pair of pairs) {
    const line = across ? pair.column : pair.row;
    if ((owners.get(line) ?? pair[side]) !== pair[side]) throw unmatched(side, labels[pair[side]]);
    owners.set(line, pair[side]);
  }
  const home = table.placeOfName(side, pairs[0][side])?.[across ? "row" : "column"];
  const single = table.layout !== "list";
  return namingOf({ side, across, names, labels, home, owners, single }, cells, costs, area);
}

/** Each choice must be spelled as its job, and no column among the choices may name jobs for another reason. */
function checkChoices(
  { jobs }: SolvedTable,
  pairs: PlacedPair[],
  cells: Cells,
  { column, columns }: Area,
): void {
  const spellings = jobs.names.map(comparable);
  const stray = pairs.find((pair) => comparable(cells[pair.row][pair.column]) !== spellings[pair.job]);
  if (stray) throw unmatched("job", jobs.labels[stray.job]);
  const [known, choices] = [new Set(spellings), new Set(pairs.map((pair) => pair.column))];
  for (let index = column; index < column + columns; index++) {
    if (choices.has(index) || !pairs.some(({ row }) => known.has(comparable(cells[row][index])))) continue;
    throw new SheetError(
      "A column between the choices names jobs too, and a highlight would mark it. Move it to one side of them.",
    );
  }
}
