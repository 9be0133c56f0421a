/** A hand-out for paper: in the planner's nouns, legible at one page wide, and noting what its table cannot show. */
import { format, isDateFormat } from "numfmt";
import type { PrintSheet } from "../../excel/new-sheet";
import type { Side } from "../../sheet/types";
import { capitalised, listOf } from "../../sheet/wording";
import type { SheetReport } from "../model/types";
import { nounsOf } from "../nouns";
import { formatNumber } from "../words";
import { handOutLayout, type Layout } from "./layouts";

const MOST_GAPS_NAMED = 20;
/** A cell of names is several times as wide as one of a shift. */
const MOST_COLUMNS_OF_NAMES = 10;
const WEEK = 7;

export function printLayout(report: SheetReport, by: Side): PrintSheet & Layout {
  const { reading, proven } = report;
  const { table, formats } = handOutLayout(report, by);
  // The note stands for the last row, "(not proven best)".
  const plain = {
    table: table.slice(0, proven ? undefined : -1),
    formats: formats.slice(0, proven ? undefined : -1),
  };
  const name = `By ${nounsOf(reading)[by].one}`;
  return {
    ...(by === "worker" ? byWorker(report, plain) : byJob(report, plain)),
    name,
    title: `${reading.days ? "Rota" : "Plan"} ${name.toLowerCase()}${periodOf(plain)}`,
    note: noteOn(report, by),
  };
}

function byWorker(
  { reading }: SheetReport,
  { table: [top, ...rows], formats: [topFormats, ...formats] }: Layout,
): Layout {
  const job = capitalised(nounsOf(reading).job.one);
  const headings = top.map((cell, column) => (column === 0 ? "Name" : reading.days ? cell : job));
  // The title has the months.
  const long = reading.days && top.length > WEEK + 1;
  return {
    table: [headings, ...rows],
    formats: [topFormats.map((own) => (own && long ? "ddd d" : own)), ...formats],
  };
}

/** Too many days go down the page, and too many jobs become one list. */
function byJob({ reading }: SheetReport, { table, formats }: Layout): Layout {
  if (table[0].length <= MOST_COLUMNS_OF_NAMES) return { table, formats };
  const turned = <Cell>(rows: Cell[][]) => rows[0].map((_, column) => rows.map((row) => row[column]));
  const [columns, columnFormats] = [turned(table), turned(formats)];
  if (reading.days?.shiftOfJob.some(Boolean)) {
    return { table: [["Day", ...columns[0].slice(1)], ...columns.slice(1)], formats: columnFormats };
  }
  const lines = columns.flatMap(([job, ...names], column) =>
    names
      .filter((name, row) => name !== "" || row === 0)
      .map((name) => ({ cells: [job, name], formats: columnFormats[column].slice(0, 2) })),
  );
  return {
    table: [[capitalised(nounsOf(reading).job.one), "Name"], ...lines.map(({ cells }) => cells)],
    formats: [[], ...lines.map((line) => line.formats)],
  };
}

function periodOf({ table: [top], formats: [formats] }: Layout): string {
  const dates = top.filter((_, column) => isDateFormat(formats[column] ?? "General"));
  return dates.length > 1 ? `, ${format("d mmm", dates[0])} to ${format("d mmm yyyy", dates.at(-1))}` : "";
}

function noteOn({ reading, workers, jobs, places, proven }: SheetReport, by: Side): string | undefined {
  const open = jobs.labels.flatMap((label, job) => {
    const [has, needs] = [jobs.load[job], places[job]];
    return has < needs
      ? [needs > 1 ? `${label} (${formatNumber(has)} of ${formatNumber(needs)})` : label]
      : [];
  });
  const free = workers.labels.filter((_, worker) => workers.load[worker] === 0);
  const named = (names: string[]) => listOf(names, "and", String, MOST_GAPS_NAMED);
  // The warning goes first, since the page's edge may cut a long note short.
  const notes = [
    !proven && "This plan keeps the rules, but is not proven best.",
    reading.days && open.length > 0 && `Not fully covered: ${named(open)}.`,
    !reading.days && by === "job" && free.length > 0 && `Without a place: ${named(free)}.`,
  ];
  return notes.filter(Boolean).join(" ") || undefined;
}
