/** Dates as names, and times or money as costs: the solver sees only the number behind the format. */
import type { Report } from "../../engine/api";
import type { OnBlock } from "../../excel/read-range";
import { readNumberFormat, readTexts } from "../../excel/read-region";
import type { Region } from "../../excel/region";
import { boundsOf } from "../../sheet/areas";
import type { Place, Side } from "../../sheet/types";
import { summable } from "../cost-format";
import { formatCost } from "../words";
import type { SheetReport } from "./types";

function membersOf(report: Report, side: Side): Report["workers"] {
  return side === "worker" ? report.workers : report.jobs;
}

function numberNames(report: Report, side: Side, costs: Region): (Place & { index: number })[] {
  return membersOf(report, side).names.flatMap((name, index) => {
    const place = typeof name === "number" && report.placeOfName(side, index);
    return place ? [{ index, row: costs.row + place.row, column: costs.column + place.column }] : [];
  });
}

/** "Wed 6 Jan Night", for a job whose name is joined as "2027-01-06 Night". */
function withDays({ jobs, reading: { days } }: Report): string[] {
  const labels = jobs.labels.map((label, job) => {
    const day = days?.labels[days.dayOfJob[job]];
    return day ? label.replace(/^\d{4}-\d\d-\d\d(?= )/, day) : label;
  });
  return new Set(labels).size === labels.length ? labels : jobs.labels;
}

async function sheetLabels(report: Report, side: Side, costs: Region, onBlock: OnBlock): Promise<string[]> {
  const { names, labels } = membersOf(report, side);
  const places = numberNames(report, side, costs);
  if (places.length === 0) return side === "job" ? withDays(report) : labels;
  const area = boundsOf(places);
  const texts = await readTexts({ ...costs, ...area }, onBlock);
  const shown = [...labels];
  for (const { index, row, column } of places) {
    const text = texts[row - area.row][column - area.column].trim();
    if (text !== "" && text !== String(names[index])) shown[index] = text;
  }
  return shown;
}

/** The report as the sheet would spell it. The costs go by the format of the first one in the plan. */
export async function asOnSheet(
  plain: Report,
  costs: Region | undefined,
  signal: AbortSignal,
): Promise<SheetReport> {
  if (!costs) return plain;
  async function formatAt(place?: Place): Promise<string | undefined> {
    const format = place && (await readNumberFormat({ ...costs!, ...boundsOf([place]) }));
    return format === "General" ? undefined : format;
  }
  const labelsOf = (side: Side) => sheetLabels(plain, side, costs, () => signal.throwIfAborted());
  const place = plain.layout !== "choices" && plain.pairs.length > 0 && plain.placeOfPair(plain.pairs[0]);
  const [worker, job, cost] = await Promise.all([
    formatAt(numberNames(plain, "worker", costs)[0]),
    formatAt(numberNames(plain, "job", costs)[0]),
    formatAt(place ? { row: costs.row + place.row, column: costs.column + place.column } : undefined),
  ]);
  const formats = { worker, job, cost: cost && summable(cost) };
  const spell = formats.cost ? (value: number) => formatCost({ formats }, value) : undefined;
  return Object.assign(plain.relabel(await labelsOf("worker"), await labelsOf("job"), spell), { formats });
}
