/** Notices a range that stops short: of its table's headings or names, of rows added since, or of a rule. */
import type { Engine, Report } from "../../engine/api";
import { tableAround } from "../../excel/find";
import { readCells } from "../../excel/read-region";
import type { Region } from "../../excel/region";
import { SHEET_ROWS } from "../../sheet/address";
import { boundsOf, lastCell } from "../../sheet/areas";
import { isSheetError } from "../../sheet/errors";
import type { Reading } from "../../sheet/types";
import { rulesIn } from "../draft/rule-grid";
import * as notices from "./notices";
import { fullAddress } from "./places";
import type { Notice, Shown } from "./types";

const MOST_CELLS = 50_000;
const MOST_HEADING_LINES = 3;
const ROWS_UNDER_RULES = 20;

function hasNames({ roles }: Reading, line: "row" | "column"): boolean {
  return roles.some((one) => one.line === line && one.role === "names");
}

/** Early, Late, Early, Late lack the days above them. */
function hasHeadings(reading: Reading): boolean {
  return hasNames(reading, "row") && new Set(reading.jobs).size === reading.jobs.length;
}

export async function findShortRanges(shown: Shown, engine: Engine, signal: AbortSignal): Promise<Notice[]> {
  const { costs, request, report, call } = shown;
  if (!request) return [];
  const read = (region: Region) => readCells(region, () => signal.throwIfAborted());
  async function readingOf(wider: Region): Promise<Reading | undefined> {
    try {
      return await engine.read(
        { ...request, costs: { cells: await read(wider), address: fullAddress(wider) } },
        signal,
      );
    } catch (error) {
      if (isSheetError(error)) return undefined;
      throw error;
    }
  }

  const found = [await missedRules(shown, read)];
  if (costs && costs.rows * costs.columns <= MOST_CELLS) {
    const table = await tableAround(costs);
    found.push(await missedNames(costs, table, report, readingOf));
    // A name or a table reference is the planner's to widen, and a selection is what she chose.
    if (report && call?.args.costs?.kind === "area")
      found.push(await missedRows(costs, table, report, readingOf));
  }
  return found.filter((notice) => notice !== undefined);
}

type ReadingOf = (wider: Region) => Promise<Reading | undefined>;

async function missedNames(
  costs: Region,
  table: Region,
  report: Report | undefined,
  readingOf: ReadingOf,
): Promise<Notice | undefined> {
  const up = !report || !hasHeadings(report.reading);
  const left = !report || !hasNames(report.reading, "column");
  const start = (axis: "row" | "column", wanted: boolean) =>
    wanted && costs[axis] - table[axis] <= MOST_HEADING_LINES
      ? Math.min(table[axis], costs[axis])
      : costs[axis];
  const first = { row: start("row", up), column: start("column", left) };
  if (first.row === costs.row && first.column === costs.column) return undefined;
  const wider = { ...costs, ...boundsOf([first, lastCell(costs)]) };
  const better = await readingOf(wider);
  const gains = better && ((up && hasHeadings(better)) || (left && hasNames(better, "column")));
  return gains ? notices.missedNames(costs, wider) : undefined;
}

async function missedRows(
  costs: Region,
  table: Region,
  { reading }: Report,
  readingOf: ReadingOf,
): Promise<Notice | undefined> {
  const wider = { ...costs, rows: table.row + table.rows - costs.row };
  if (wider.rows <= costs.rows || wider.rows * wider.columns > MOST_CELLS || !hasNames(reading, "column"))
    return undefined;
  const added = (await readingOf(wider))?.workers.slice(reading.workers.length) ?? [];
  return added.length > 0 ? notices.missedRows(costs, wider, added) : undefined;
}

async function missedRules(
  { regions: { mode: table }, request, call }: Shown,
  read: (region: Region) => Promise<unknown[][]>,
): Promise<Notice | undefined> {
  if (!table || !request!.rules || call?.args.mode?.kind !== "area") return undefined;
  const under = { ...table, row: table.row + table.rows, rows: ROWS_UNDER_RULES };
  if (under.row + under.rows > SHEET_ROWS) return undefined;
  const rules = rulesIn([...request!.rules.cells, ...(await read(under))]);
  let { rows } = table;
  while (rules.some(({ row, kind }) => row === rows && kind)) rows++;
  return rows > table.rows ? notices.missedRules(table, { ...table, rows }) : undefined;
}
