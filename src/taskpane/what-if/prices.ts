/** The numbers on the What if map: each is the very price that the answer gives. */
import type { Report } from "../../engine/api";
import type { Pair, WhatIf } from "../../sheet/types";
import type { Gap } from "../heat-map/scales";

const MOST_PAIRS_UNASKED = 40_000;

/** Under rules each price is a search of its own. */
export function isQuickToPrice({ searched, workers, jobs }: Report): boolean {
  return !searched && workers.names.length * jobs.names.length <= MOST_PAIRS_UNASKED;
}

export async function allPrices(report: Report, signal: AbortSignal): Promise<Gap> {
  const table = await report.whatIfTable(signal);
  // The table has names along the edges that have them.
  const [top, left] = [
    table.length - report.workers.names.length,
    table[0].length - report.jobs.names.length,
  ];
  return (worker, job) => {
    const cell = table[top + worker][left + job];
    return typeof cell === "number" ? cell : cell === "impossible" ? Infinity : undefined;
  };
}

export function onePrice(pick?: Pair, outcome?: WhatIf): Gap {
  const price = typeof outcome === "object" ? outcome.price : outcome === "impossible" ? Infinity : undefined;
  return (worker, job) => (worker === pick?.worker && job === pick.job ? price : undefined);
}
