/** Every worker's and job's limits, from the arguments and the table's margins. */
import { sideOf } from "../collections";
import type { Mode } from "../read/mode";
import type { Range } from "../read/range";
import type { CostTable, Label } from "../read/table";
import type { Side } from "../types";
import { count } from "../wording";
import { readLimit, readMargin } from "./limits";
import type { Roster } from "./roster";

/** A maximum that nothing gives. It is 1, unless a rule takes its place. */
export const UNSAID = -1;

export interface Bounds {
  /** For each worker, then each job. */
  min: Float64Array;
  max: Float64Array;
  /** The sides whose maximums come from the table's margins. */
  margins: Side[];
  /** The further columns of the limits' tables. */
  labels: Label[];
}

export function readBounds(
  table: CostTable,
  rosters: Record<Side, Roster>,
  ranges: Partial<Record<`${Side}${"Max" | "Min"}`, Range>>,
  mode: Mode,
): Bounds {
  const { workers, jobs } = table.pairs;
  const [min, max] = [new Float64Array(workers + jobs), new Float64Array(workers + jobs).fill(UNSAID)];
  const margins: Side[] = [];
  const labels: Label[] = [];
  for (const roster of [rosters.worker, rosters.job]) {
    const { side, edge } = roster;
    const own = (limits: Float64Array): Float64Array => sideOf(limits, side, workers);
    const extent = side === "worker" ? table.range.height : table.range.width;
    const [most, fewest] = (["Max", "Min"] as const).map((bound) => {
      const range = ranges[`${side}${bound}`];
      const into = own(bound === "Max" ? max : min);
      return isGiven(range) ? readLimit(range, { roster, bound, into, extent }) : undefined;
    });
    if (!most && edge.margin) {
      readMargin(table.range, edge.margin, own(max));
      margins.push(side);
    } else if (!most) fewest?.readOpposite?.(own(max));
    if (!fewest && edge.minMargin) readMargin(table.range, edge.minMargin, own(min));
    else if (!fewest) most?.readOpposite?.(own(min));
    // One table may serve for both.
    for (const label of [...(most?.labels ?? []), ...(fewest?.labels ?? [])])
      if (!labels.some(({ name, of }) => name === label.name && of === side)) labels.push(label);
  }
  if (mode.repeat === undefined) checkMargins(table, margins, max);
  return { min, max, margins, labels };
}

/** An empty range is as good as leaving the argument out. */
export function isGiven(range?: Range): range is Range {
  return range !== undefined && range.usedRows.length > 0;
}

/** Supplies and demands that `once` could never meet suggest a transport table. */
function checkMargins(table: CostTable, margins: Side[], max: Float64Array): void {
  const { workers, jobs } = table.pairs;
  if (!table.worker.margin || !table.job.margin) return;
  for (const side of margins) {
    const partners = side === "worker" ? jobs : workers;
    const index = sideOf(max, side, workers).findIndex((limit) => limit > partners);
    const place = index < 0 ? undefined : table[side].margin?.(index);
    if (!place) continue;
    throw table.range.fault(
      place,
      `more than ${count(partners, side === "worker" ? "job" : "worker")} can give if each pair is used once. ` +
        'Add "repeat" to the mode to send many units along a pair, or "once" to keep to one.',
    );
  }
}
