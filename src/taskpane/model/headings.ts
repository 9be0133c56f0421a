/** Notices a range that stops short of its table's headings or names. */
import type { Engine, Report } from "../../engine/api";
import { tableAround } from "../../excel/find";
import { readCells } from "../../excel/read-region";
import type { Region } from "../../excel/region";
import { boundsOf, lastCell } from "../../sheet/areas";
import { isSheetError } from "../../sheet/errors";
import { fullAddress } from "./places";
import type { Shown } from "./types";

const MOST_CELLS = 50_000;
const MOST_HEADING_LINES = 3;

function lacksHeadings(report: Report): boolean {
  if (report.layout !== "grid") return report.placeOfName("worker", 0)?.row === 0;
  return !report.placeOfName("job", 0) || new Set(report.jobs.names).size < report.jobs.names.length;
}

function lacksNames(report: Report): boolean {
  return report.layout === "grid" && !report.placeOfName("worker", 0);
}

/** The costs with the lines above or beside them, if that gives a plan with names that this one lacks. */
export async function findWider(
  { costs, request, report }: Shown,
  engine: Engine,
  signal: AbortSignal,
): Promise<Region | undefined> {
  if (!costs || !request || costs.rows * costs.columns > MOST_CELLS) return undefined;
  const [up, left] = report ? [lacksHeadings(report), lacksNames(report)] : [true, true];
  if (!(up && costs.row > 0) && !(left && costs.column > 0)) return undefined;
  const table = await tableAround(costs);
  const start = (axis: "row" | "column", wanted: boolean) =>
    wanted && costs[axis] - table[axis] <= MOST_HEADING_LINES
      ? Math.min(table[axis], costs[axis])
      : costs[axis];
  const wider = {
    ...costs,
    ...boundsOf([{ row: start("row", up), column: start("column", left) }, lastCell(costs)]),
  };
  if (wider.row === costs.row && wider.column === costs.column) return undefined;
  try {
    const cells = await readCells(wider, () => signal.throwIfAborted());
    const better = await engine.solve({ ...request, costs: { cells, address: fullAddress(wider) } }, signal);
    return (up && !lacksHeadings(better)) || (left && !lacksNames(better)) ? wider : undefined;
  } catch (error) {
    if (isSheetError(error)) return undefined;
    throw error;
  }
}
