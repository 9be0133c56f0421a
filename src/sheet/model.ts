/** Cells to a named problem. Every function reads its arguments through here. */
import { copyWithBlanks, NOT_ALLOWED, type Floats, type Problem } from "../core/problem";
import { largestCost, scaleCosts } from "../core/scale";
import { stretch, type Task } from "../core/task";
import { sideOf } from "./collections";
import { readCosts } from "./read/costs";
import { readMode, signOf, type Mode } from "./read/mode";
import { Range } from "./read/range";
import type { CostTable } from "./read/table";
import { checkRules } from "./rules/check";
import { readLimit, readMargin } from "./rules/limits";
import { readPins, type Pins } from "./rules/pins";
import { Roster } from "./rules/roster";
import type { Request, Side } from "./types";
import { count } from "./wording";

export const RANGE_ARGUMENTS = ["costs", "workerMax", "jobMax", "pins", "workerMin", "jobMin"] as const;
type Ranges = Partial<Record<(typeof RANGE_ARGUMENTS)[number], Range>>;

export interface Model extends Record<Side, Roster> {
  mode: Mode;
  table: CostTable;
  pins: Pins;
  problem: Problem;
  /** The sides whose maximums come from the table's margins. */
  margins: Side[];
}

export function* readModel(request: Request): Task<Model> {
  const mode = readMode(request.mode);
  const ranges: Ranges = {};
  for (const name of RANGE_ARGUMENTS) {
    const input = request[name];
    if (input) ranges[name] = new Range(input, name);
  }
  const table = yield* stretch(0, 0.9, readCosts(ranges.costs as Range, mode));
  const rosters = { worker: new Roster(table, "worker"), job: new Roster(table, "job") };
  const { min, max, margins } = readLimits(table, rosters, ranges);
  if (mode.repeat === undefined) checkMargins(table, margins, max);
  yield 0.9;

  const { pairs } = table;
  const pins = ranges.pins ? readPins(ranges.pins, pairs, rosters) : { forced: [], banned: [] };
  const { costs, scale } = scaledCosts(table, pins.banned, signOf(mode));
  const problem: Problem = {
    // Field by field: a spread gives each problem a shape of its own, which slows every function that takes one.
    workers: pairs.workers,
    jobs: pairs.jobs,
    costs,
    list: pairs.list,
    scale,
    min,
    max,
    forced: pins.forced,
    repeat: mode.repeat ?? false,
    minimax: mode.objective === "minimax" || mode.objective === "maximin",
  };
  const model = { ...rosters, mode, table, pins, problem, margins };
  checkRules(problem, (node) => labelOfNode(model, node));
  return model;
}

function scaledCosts(
  { pairs, scale }: CostTable,
  banned: number[],
  sign: 1 | -1,
): Pick<Problem, "costs" | "scale"> {
  const ban = <Into extends Floats>(costs: Into): Into => {
    for (const pair of banned) costs[pair] = NOT_ALLOWED;
    return costs;
  };
  if (!scale) {
    const costs = ban(pairs.costs as Float64Array);
    return { costs, scale: scaleCosts(costs, largestCost(pairs), sign) };
  }
  if (banned.length === 0) return { costs: pairs.costs, scale };
  return { costs: ban(copyWithBlanks(pairs.costs)), scale: { ...scale, mayHaveBlanks: true } };
}

export function labelOfNode({ worker, job }: Record<Side, { labels: string[] }>, node: number): string {
  return worker.labels[node] ?? job.labels[node - worker.labels.length];
}

function readLimits(
  table: CostTable,
  rosters: Record<Side, Roster>,
  ranges: Ranges,
): Pick<Problem, "min" | "max"> & Pick<Model, "margins"> {
  const { workers, jobs } = table.pairs;
  const [min, max] = [new Float64Array(workers + jobs), new Float64Array(workers + jobs).fill(1)];
  const margins: Side[] = [];
  for (const roster of [rosters.worker, rosters.job]) {
    const { side, edge } = roster;
    const own = (limits: Float64Array): Float64Array => sideOf(limits, side, workers);
    const extent = side === "worker" ? table.range.height : table.range.width;
    const read = (bound: "Max" | "Min", into: Float64Array): boolean => {
      const range = ranges[`${side}${bound}`];
      return range !== undefined && readLimit(range, { roster, bound, into, extent });
    };
    if (!read("Max", own(max)) && edge.margin) {
      readMargin(table.range, edge.margin, own(max));
      margins.push(side);
    }
    read("Min", own(min));
  }
  return { min, max, margins };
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
