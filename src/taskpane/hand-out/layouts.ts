/** A plan's tables as they go into cells, with the number formats that keep a date from showing as 46023. */
import type { Formats } from "../../excel/write";
import type { Side, Table } from "../../sheet/types";
import { capitalised, listOf } from "../../sheet/wording";
import { keptTable } from "../draft/moves";
import type { SheetReport } from "../model/types";
import { nounsOf } from "../nouns";
import { formatNumber } from "../words";

export interface Layout {
  table: Table;
  formats: Formats;
}

export const FUNCTION_BY = { worker: "BYWORKER", job: "BYJOB" };

const DAY_FORMAT = "ddd d mmm";
const MOST_GAPS_NAMED = 20;

function formatted(table: Table, formatAt: (row: number, column: number) => string | undefined): Layout {
  return { table, formats: table.map((cells, row) => cells.map((_, column) => formatAt(row, column))) };
}

/** For the days that are dates. Others are named by a text, or counted 1, 2, 3. */
export function dayFormat({ reading: { days }, formats }: SheetReport): string | undefined {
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

/** A hand-out for paper: in the planner's nouns, with a note of what the table alone would not show. */
export function printLayout(
  report: SheetReport,
  by: Side,
): Layout & { name: string; title: string; note?: string } {
  const { reading, workers, jobs, proven } = report;
  const nouns = nounsOf(reading);
  const { table, formats } = handOutLayout(report, by);
  const own = new Map([
    ["Worker", "Name"],
    ["Job", capitalised(nouns.job.one)],
  ]);
  const headings =
    by === "worker"
      ? table[0].map((cell, column) =>
          column === 0 || !reading.days ? (own.get(String(cell)) ?? cell) : cell,
        )
      : table[0];

  const open = jobs.labels.flatMap((label, job) => {
    const places = report.places[job] - jobs.load[job];
    return places > 0 ? [places > 1 ? `${label} (${formatNumber(places)})` : label] : [];
  });
  const free = workers.labels.filter((_, worker) => workers.load[worker] === 0);
  const named = (names: string[]) => listOf(names, "and", String, MOST_GAPS_NAMED);
  const notes = [
    reading.days && open.length > 0 && `Not covered: ${named(open)}.`,
    !reading.days && by === "job" && free.length > 0 && `Without a place: ${named(free)}.`,
    !proven && "This plan keeps the rules, but is not proven best.",
  ];
  const name = `By ${nouns[by].one}`;
  return {
    name,
    title: `${reading.days ? "Rota" : "Plan"} ${name.toLowerCase()}`,
    note: notes.filter(Boolean).join(" ") || undefined,
    // The note stands for the last row, "(not proven best)".
    table: [headings, ...table.slice(1, proven ? undefined : -1)],
    formats: formats.slice(0, proven ? undefined : -1),
  };
}
