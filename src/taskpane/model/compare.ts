/** Checks what the pane holds against what the sheet holds. */
import type { Cancel, Report } from "../../engine/api";
import { RANGE_ARGUMENTS } from "../../sheet/model";
import { sameNumber } from "../../sheet/read/cell";
import { explanationTable } from "../../sheet/report/explain";
import type { Cells, RangeInput, Request } from "../../sheet/types";

/** The code of an error cell, such as "#N/A". */
export function errorOf(cell: unknown): string | undefined {
  return (cell as { basicValue?: string } | null)?.basicValue;
}

function sameCells(a: Cells, b: Cells, same: (a: unknown, b: unknown) => boolean): boolean {
  return (
    a.length === b.length &&
    a.every((row, r) => row.length === b[r].length && row.every((cell, c) => same(cell, b[r][c])))
  );
}

function identical(a: unknown, b: unknown): boolean {
  return a === b || (errorOf(a) !== undefined && errorOf(a) === errorOf(b));
}

/** Excel may hand a spilled "" back as a blank. */
function alike(a: unknown, b: unknown): boolean {
  if (typeof a !== "number" || typeof b !== "number") return (a ?? "") === (b ?? "");
  return sameNumber(a, b);
}

export function sameRequest(a: Request, b: Request): boolean {
  const sameInput = (x?: RangeInput, y?: RangeInput) =>
    x && y ? x.address === y.address && sameCells(x.cells, y.cells, identical) : x === y;
  return identical(a.mode, b.mode) && RANGE_ARGUMENTS.every((input) => sameInput(a[input], b[input]));
}

/** The results that come with the plan, at no further work. */
export function isQuickToCheck(name: string): boolean {
  return ["SOLVE", "TOTAL", "GRID", "BYWORKER", "BYJOB"].includes(name);
}

/** A function, and the count if it is ALTERNATIVES. */
export interface Asked {
  name: string;
  count: unknown;
}

/** What the function spills for the report. Rejects as the function would. */
export async function resultOf(report: Report, { name, count }: Asked, cancel: Cancel): Promise<Cells> {
  const tables: Record<string, () => Cells | Promise<Cells>> = {
    SOLVE: () => report.planTable(),
    TOTAL: () => report.totalTable(),
    GRID: () => report.gridTable(),
    BYWORKER: () => report.byWorkerTable(),
    BYJOB: () => report.byJobTable(),
    POTENTIALS: () => report.potentialsTable(cancel),
    EXPLAIN: async () => explanationTable(await report.explain(cancel)),
    WHATIF: () => report.whatIfTable(cancel),
    ALTERNATIVES: () => report.alternativesTable(count, cancel),
  };
  return tables[name]();
}

export async function givesResult(
  report: Report,
  asked: Asked,
  result: Cells,
  cancel: Cancel,
): Promise<boolean> {
  return sameCells(await resultOf(report, asked, cancel), result, alike);
}
