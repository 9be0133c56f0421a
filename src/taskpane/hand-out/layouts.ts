/** A plan's tables as they go into cells, with the number formats that keep a date from showing as 46023. */
import type { Formats } from "../../excel/write";
import type { Side, Table } from "../../sheet/types";
import { keptTable } from "../draft/moves";
import type { SheetReport } from "../model/types";

export interface Layout {
  table: Table;
  formats: Formats;
}

export const FUNCTION_BY = { worker: "BYWORKER", job: "BYJOB" };

const DAY_FORMAT = "ddd d mmm";

function formatted(table: Table, formatAt: (row: number, column: number) => string | undefined): Layout {
  return { table, formats: table.map((cells, row) => cells.map((_, column) => formatAt(row, column))) };
}

/** For the days that are dates. Others are named by a text, or counted 1, 2, 3. */
function dayFormat({ reading: { days }, formats }: SheetReport): string | undefined {
  const dated = days?.names.some(
    (name, day) => typeof name === "number" && days.labels[day] !== String(name),
  );
  return formats?.job ?? (dated ? DAY_FORMAT : undefined);
}

/** The result of SOLVE. */
export function planLayout(report: SheetReport): Layout {
  const { worker, job, cost } = report.formats ?? {};
  return formatted(report.planTable(), (row, column) => (row > 0 ? [worker, job, cost][column] : undefined));
}

export function keptLayout(report: SheetReport): Layout {
  const { worker, job } = report.formats ?? {};
  return formatted(keptTable(report), (_, column) => [worker, job][column]);
}

/** The result of BYWORKER or BYJOB. */
export function handOutLayout(report: SheetReport, by: Side): Layout {
  const { worker, job } = report.formats ?? {};
  const top = report.reading.days ? dayFormat(report) : job;
  const table = by === "worker" ? report.byWorkerTable() : report.byJobTable();
  return formatted(table, (row, column) => {
    if (row === 0) return typeof table[0][column] === "number" ? top : undefined;
    return by === "job" || column === 0 ? worker : job;
  });
}
