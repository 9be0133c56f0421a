import type { Report } from "../../engine/api";
import { tableAround } from "../../excel/find";
import type { Region } from "../../excel/region";
import type { Selection } from "../../excel/selection";
import { SHEET_COLUMNS } from "../../sheet/address";
import { cellOf, contains } from "../../sheet/areas";
import { findCalls } from "../../sheet/formula";
import type { Pair } from "../../sheet/types";
import { formulaUsing } from "./formulas";
import type { Shown, Subject } from "./types";

function within(outer: Region | undefined, inner: Region, margin = 0): boolean {
  return outer?.sheetId === inner.sheetId && contains(outer, inner, margin);
}

export function sameSubject(a?: Subject, b?: Subject): boolean {
  if (!a || !b) return a === b;
  return a.kind === b.kind && within(a.region, b.region) && within(b.region, a.region);
}

/** The pane holds on to a subject while the planner works on its cells, so that edits can be watched. */
export function chooseSubject(selection: Selection, held?: Subject, shown?: Shown): Subject | undefined {
  const { region, source, formula, blank } = selection;
  const read = sameSubject(held, shown?.subject) ? shown : undefined;
  if (findCalls(formula).length > 0) return { kind: "formula", region: source };
  if (held?.kind === "formula" && Object.values(read?.regions ?? {}).some((used) => within(used, region)))
    return held;
  // Whole rows are selected to insert or delete some, far more often than to solve them.
  const tableLike =
    !blank && region.rows > 1 && region.columns > 1 && !(held && region.columns === SHEET_COLUMNS);
  if (tableLike) return { kind: "preview", region };
  // Enter, after an edit in the last row, steps just outside the table.
  if (held?.kind === "preview") return within(held.region, region, 1) ? held : undefined;
  return [held?.region.sheetId, ...(shown?.sheetIds ?? [])].includes(region.sheetId) ? held : undefined;
}

/** One cell stands for the table around it, or for a formula that uses that table. `copied` is whose plan its sheet holds. */
export async function findSubject(
  selection: Selection,
  held?: Subject,
  shown?: Shown,
  copied?: Subject,
): Promise<Subject | undefined> {
  const subject = chooseSubject(selection, held, shown);
  if (subject && !subject.around) return subject;
  if (copied) return copied;
  const { region, blank } = selection;
  if (region.rows * region.columns > 1) return subject;
  const table = !blank
    ? await tableAround(region)
    : await (subject ? tableAround(subject.region) : tableHolding(region));
  if (!table || table.rows < 2 || table.columns < 2) return subject;
  const preview: Subject = { kind: "preview", region: table, around: true };
  if (sameSubject(preview, subject)) return subject;
  const user = await formulaUsing(table);
  return user ? { kind: "formula", region: user } : preview;
}

/** Excel's region around a blank cell takes it in even if it only touches a table, or lies between two. */
async function tableHolding(blank: Region): Promise<Region | undefined> {
  const table = await tableAround(blank);
  for (const corner of [cellOf(table), cellOf(table, table.rows - 1, table.columns - 1)]) {
    if (!within(await tableAround(corner), blank)) return undefined;
  }
  return table;
}

/** The pair whose cost cell is selected. */
export function selectedPair({ costs, report }: Shown, selected: Region): Pair | undefined {
  if (!costs || !within(costs, selected) || selected.rows * selected.columns > 1) return undefined;
  return report?.pairAt({ row: selected.row - costs.row, column: selected.column - costs.column });
}

/** A pick is a position, so it lasts only while the same worker and job stand there. */
export function carryPick(pick?: Pair, before?: Report, after?: Report): Pair | undefined {
  if (!pick || !before || !after) return undefined;
  const sameWorker = before.workers.names[pick.worker] === after.workers.names[pick.worker];
  return sameWorker && before.jobs.names[pick.job] === after.jobs.names[pick.job] ? pick : undefined;
}
