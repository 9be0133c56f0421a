/** Cells to a named problem. Every function reads its arguments through here. */
import { copyWithBlanks, NOT_ALLOWED, type Floats, type Problem } from "../core/problem";
import { largestCost, scaleCosts } from "../core/scale";
import { stretch, type Task } from "../core/task";
import { readCosts } from "./read/costs";
import { readMode, signOf, type Mode } from "./read/mode";
import { Range } from "./read/range";
import type { CostTable } from "./read/table";
import { readBounds, UNSAID } from "./rules/bounds";
import { checkRules } from "./rules/check";
import { readPins, type Pins } from "./rules/pins";
import { Roster } from "./rules/roster";
import type { Request, Side } from "./types";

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
  const { min, max, margins } = readBounds(table, rosters, ranges, mode);
  for (let node = 0; node < max.length; node++) if (max[node] === UNSAID) max[node] = 1;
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
