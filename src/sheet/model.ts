/** Cells to a named problem. Every function reads its arguments through here. */
import { NOT_ALLOWED, type Problem } from "../core/problem";
import { largestCost, scaleCosts } from "../core/scale";
import { stretch, type Task } from "../core/task";
import { throwAll } from "./errors";
import { keyOf } from "./read/cell";
import { readCosts } from "./read/costs";
import { signOf, type Mode } from "./read/mode";
import { Range } from "./read/range";
import type { CostTable } from "./read/table";
import { isGiven, readBounds, UNSAID } from "./rules/bounds";
import { checkRules, checkUnits } from "./rules/check";
import { withBans } from "./rules/fold";
import { Facets } from "./rules/labels/facets";
import { findMissedLabels } from "./rules/missed-labels";
import { readPins, type Pins } from "./rules/pins";
import { readPrevious, type Previous } from "./rules/previous";
import { Roster } from "./rules/roster";
import { readRulebook, type Rulebook } from "./rules/rulebook";
import { readRulesTable, type RulesTable } from "./rules/table/read";
import { textIn } from "./rules/table/rule";
import type { Request, Side } from "./types";

export const RANGE_ARGUMENTS = [
  "costs",
  "rules",
  "workerMax",
  "jobMax",
  "pins",
  "workerMin",
  "jobMin",
  "previous",
] as const;
type Ranges = Partial<Record<(typeof RANGE_ARGUMENTS)[number], Range>>;

export interface Model extends Record<Side, Roster> {
  mode: Mode;
  table: CostTable;
  pins: Pins;
  /** With the limits, pins and bans that rules restate; `given` is without them. */
  problem: Problem;
  given: Problem;
  /** The maximums of the arguments and margins, and UNSAID for the rest. */
  said: Float64Array;
  /** By job: how many places count as unfilled if nobody takes them. */
  places: Float64Array;
  /** The sides whose maximums come from the table's margins. */
  margins: Side[];
  /** Worked out when first asked, since most formulas need no labels. */
  facets(): Facets;
  /** Present if there are rules, a previous plan, or "optional". */
  rulebook?: Rulebook;
  previous?: Previous;
}

export function* readModel(request: Request): Task<Model> {
  const said = readRulesTable(request);
  throwAll(said.faults);
  const ranges = rangesOf(request);
  const model = yield* stretch(0, 0.9, readWithoutRules(ranges, said));
  const { given, mode } = model;
  const previous = ranges.previous && readPrevious(ranges.previous, model, model.facets().days);
  if (said.rules.length === 0 && !previous && !mode.optional) {
    checkRules(given, (node) => labelOfNode(model, node));
    checkUnits(given);
    return model;
  }
  const rulebook = yield* stretch(
    0.9,
    1,
    readRulebook(said.rules, { problem: given, said: model.said, facets: model.facets(), mode, previous }),
  );
  checkUnits(rulebook.problem);
  return { ...model, problem: rulebook.problem, places: rulebook.places, rulebook, previous };
}

/** For a planner who is still writing her rules: only those that steer the reading count. */
export function readTableOnly(request: Request): Task<Model> {
  const { costs, workerMax, jobMax } = request;
  return readWithoutRules(rangesOf({ costs, workerMax, jobMax }), readRulesTable(request));
}

function rangesOf(request: Request): Ranges {
  const ranges: Ranges = {};
  for (const name of RANGE_ARGUMENTS) {
    const input = request[name];
    if (input && name !== "rules") ranges[name] = new Range(input, name);
  }
  return ranges;
}

function* readTable(ranges: Ranges, { mode, rules }: RulesTable): Task<Pick<Model, "table" | Side>> {
  const isLimited = (side: Side): boolean =>
    isGiven(ranges[`${side}Max`]) ||
    rules.some(
      ({ kind, forEach }) => ["At most", "Exactly"].includes(kind) && keyOf(textIn(forEach)) === side,
    );
  const limited = { worker: isLimited("worker"), job: isLimited("job") };
  for (;;) {
    const table = yield* readCosts(ranges.costs as Range, mode, limited, ranges.jobMax);
    const rosters = { worker: new Roster(table, "worker"), job: new Roster(table, "job") };
    const { labels } = mode.steering ?? {};
    const missed = labels ? findMissedLabels(rules, table, rosters).filter((key) => !labels.has(key)) : [];
    if (missed.length === 0) return { table, ...rosters };
    for (const key of missed) labels?.add(key);
  }
}

function* readWithoutRules(ranges: Ranges, said: RulesTable): Task<Model> {
  const { mode } = said;
  const { table, ...rosters } = yield* readTable(ranges, said);
  const { min, max, margins, labels } = readBounds(table, rosters, ranges, mode);
  yield 1;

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
    max: withDefaults(max),
    forced: pins.forced,
    repeat: mode.repeat ?? false,
    minimax: mode.objective === "minimax" || mode.objective === "maximin",
  };
  let known: Facets | undefined;
  const facets = (): Facets => (known ??= new Facets(table, rosters, problem, labels));
  const places = problem.max.subarray(pairs.workers);
  return { ...rosters, mode, table, pins, problem, given: problem, said: max, places, margins, facets };
}

function withDefaults(said: Float64Array): Float64Array {
  const max = said.slice();
  for (let node = 0; node < max.length; node++) if (max[node] === UNSAID) max[node] = 1;
  return max;
}

function scaledCosts(
  { pairs, scale }: CostTable,
  banned: number[],
  sign: 1 | -1,
): Pick<Problem, "costs" | "scale"> {
  if (scale)
    return banned.length === 0
      ? { costs: pairs.costs, scale }
      : withBans({ costs: pairs.costs, scale }, banned);
  const costs = pairs.costs as Float64Array;
  for (const pair of banned) costs[pair] = NOT_ALLOWED;
  return { costs, scale: scaleCosts(costs, largestCost(pairs), sign) };
}

export function labelOfNode({ worker, job }: Record<Side, { labels: string[] }>, node: number): string {
  return worker.labels[node] ?? job.labels[node - worker.labels.length];
}
