/** Reads a subject from the workbook and solves it. */
import type { Engine, Report } from "../../engine/api";
import { readFormulaCell, readResult } from "../../excel/formula-cell";
import { readHighlightRules } from "../../excel/highlight";
import { locate, trimToValues } from "../../excel/locate";
import { readCells } from "../../excel/read-region";
import type { Region } from "../../excel/region";
import { spillBlockers, type Blocker } from "../../excel/room";
import { localAddress } from "../../sheet/areas";
import { SheetError, isSheetError } from "../../sheet/errors";
import { findCalls, type FormulaCall, type Parameter } from "../../sheet/formula";
import { followsPlan } from "../../sheet/highlight-rule";
import { checkArgumentSize } from "../../sheet/size";
import type { Cells, RangeInput, Request } from "../../sheet/types";
import { errorOf, givesResult, isQuickToCheck, resultOf, sameRequest, type Asked } from "./compare";
import { asOnSheet } from "./formats";
import * as notices from "./notices";
import { fullAddress } from "./places";
import { findShortRanges } from "./short-range";
import type { Notice, SheetReport, Shown, Subject } from "./types";

/** Excel announces an edit a moment before it recalculates. */
const SETTLE_MS = 400;
/** A stray click on a large sheet must not start a long read. */
const MOST_CELLS_UNASKED = 250_000;
const STILL_RUNNING = ["#BUSY!", "#GETTING_DATA"];

export interface Load {
  engine: Engine;
  signal: AbortSignal;
  onProgress(done: number): void;
  /** The subject as last shown, whose report is kept if nothing has changed. */
  previous?: Shown;
  /** The planner has pressed Recalculate, and has edited nothing since. */
  justRecalculated: boolean;
}

/** A call's arguments as the sheet holds them now. */
interface Arguments {
  inputs: Partial<Record<Parameter, RangeInput>>;
  computed: Parameter[];
}

export async function loadPreview(subject: Subject, load: Load): Promise<Shown> {
  const costs = await trimToValues(subject.region);
  const shown: Shown = {
    subject,
    formula: `=ASSIGN.SOLVE(${localAddress(costs)})`,
    costs,
    regions: { costs },
    sheetIds: [costs.sheetId],
    notices: [],
  };
  try {
    checkArgumentSize("costs", costs.rows, costs.columns);
    const size = costs.rows * costs.columns;
    if (size > MOST_CELLS_UNASKED && !subject.confirmed) return { ...shown, notices: [notices.large(size)] };
    await solve(shown, { costs: await readInput(costs, "costs", load) }, load);
  } catch (error) {
    if (!isSheetError(error)) throw error;
    shown.error = error;
  }
  return completed(shown, load);
}

/** Undefined if the cell no longer holds an ASSIGN formula. */
export async function loadFormula(at: Region, load: Load): Promise<Shown | undefined> {
  const found = await readFormulaCell(at);
  const calls = findCalls(found?.formula);
  if (!found || calls.length === 0) return undefined;
  const [call] = calls;
  const shown: Shown = {
    subject: { kind: "formula", region: found.cell },
    formula: String(found.formula),
    call,
    regions: {},
    sheetIds: [at.sheetId],
    notices: [],
  };
  try {
    const args = await readArguments(shown, call, load);
    const computed = args.computed.some((parameter) => parameter !== "count");
    if (computed && (calls.length > 1 || call.repeated)) return { ...shown, notices: [notices.UNTRACEABLE] };
    const checked = await (computed ? solveLastCall : solveCells)(shown, call, args, load);
    if (found.manual && shown.report && (computed || !checked)) shown.notices.push(notices.MANUAL);
  } catch (error) {
    if (!isSheetError(error)) throw error;
    shown.error = error;
  }
  if (calls.length > 1) shown.notices.push(notices.severalCalls(calls.length));
  return completed(shown, load);
}

async function readArguments(shown: Shown, call: FormulaCall, load: Load): Promise<Arguments> {
  if (!call.args.costs) throw new SheetError("The formula has no costs. Give it the table's range first.");
  const args: Arguments = { inputs: {}, computed: [] };
  for (const parameter of Object.keys(call.args) as Parameter[]) {
    const located = await locate(call.args[parameter]!, shown.subject.region);
    if (located && "region" in located) {
      const region = parameter === "costs" ? await trimToValues(located.region) : located.region;
      if (parameter === "costs") shown.costs = region;
      shown.regions[parameter] = region;
      shown.sheetIds.push(region.sheetId);
      args.inputs[parameter] = await readInput(region, parameter, load);
    } else if (located) args.inputs[parameter] = located;
    else args.computed.push(parameter);
  }
  return args;
}

async function readInput(region: Region, parameter: Parameter, load: Load): Promise<RangeInput> {
  checkArgumentSize(parameter, region.rows, region.columns);
  const cells = await readCells(region, (done) => {
    load.signal.throwIfAborted();
    if (done > 0) load.onProgress(done);
  });
  load.onProgress(1);
  return { cells, address: fullAddress(region) };
}

function toRequest({ inputs }: Arguments): Request {
  const { costs, mode, workerMax, jobMax, pins, workerMin, jobMin, previous } = inputs;
  const said = mode && mode.cells.flat().length > 1 ? { rules: mode } : { mode: mode?.cells[0][0] };
  return { costs: costs!, ...said, workerMax, jobMax, pins, workerMin, jobMin, previous };
}

/** Gives `shown` its report, and returns that report with the labels that a formula would use. */
async function solve(shown: Shown, request: Request, load: Load): Promise<Report> {
  const { engine, signal, previous } = load;
  // Keeping the same objects spares the views their work, and the planner their place in them.
  const same = previous?.request && sameRequest(previous.request, request);
  shown.request = same ? previous.request : request;
  const plain = await engine.solve(request, signal);
  const report = await asOnSheet(plain, shown.costs, signal);
  shown.report = same && previous.report && looksAlike(previous.report, report) ? previous.report : report;
  return plain;
}

function looksAlike(a: SheetReport, b: SheetReport): boolean {
  const sameLabels = (side: "workers" | "jobs") =>
    a[side].labels.every((label, index) => label === b[side].labels[index]);
  return (
    JSON.stringify(a.formats) === JSON.stringify(b.formats) && sameLabels("workers") && sameLabels("jobs")
  );
}

/** For arguments that the pane has read itself. Returns whether the sheet's result was checked too. */
async function solveCells(shown: Shown, call: FormulaCall, args: Arguments, load: Load): Promise<boolean> {
  const report = await solve(shown, toRequest(args), load);
  if (!call.bare || args.computed.length > 0) return false;
  const asked = { name: call.name, count: args.inputs.count?.cells[0][0] };

  async function check(): Promise<Notice | "agrees" | "unchecked"> {
    const result = await readResult(shown.subject.region);
    const code = errorOf(result[0][0]);
    if (code === "#SPILL!")
      return notices.blocked(await blockersOf(shown.subject.region, report, asked, load));
    if (code ? STILL_RUNNING.includes(code) : !isQuickToCheck(call.name)) return "unchecked";
    if (await givesResult(report, asked, result, load.signal)) return "agrees";
    return code ? notices.cellError(code) : notices.OUT_OF_DATE;
  }
  let verdict = await check();
  if (typeof verdict === "object") verdict = await settle(load.signal).then(check);
  if (typeof verdict === "object") shown.notices.push(verdict);
  return verdict !== "unchecked";
}

/** For computed arguments: takes them from the cell's last call, if that is what the cell still shows. */
async function solveLastCall(shown: Shown, call: FormulaCall, args: Arguments, load: Load): Promise<boolean> {
  const cell = shown.subject.region;

  async function attempt(): Promise<boolean> {
    const result = await finishedResult(cell, load.signal);
    const last = load.engine.lastCall(fullAddress(cell));
    if (last?.name !== call.name) return false;
    const request = toRequest(args);
    for (const parameter of args.computed) {
      if (parameter !== "count") Object.assign(request, { [parameter]: last.request[parameter] });
      if (parameter === "mode") request.rules = last.request.rules;
    }
    // With nothing to compare, only a run that the planner has just asked for is known to be current.
    const comparable = call.bare && !args.computed.includes("count") && errorOf(result[0][0]) !== "#SPILL!";
    if (!comparable && !load.justRecalculated) return false;
    try {
      const report = await solve(shown, request, load);
      const asked = { name: call.name, count: args.inputs.count?.cells[0][0] };
      return !comparable || (await givesResult(report, asked, result, load.signal));
    } catch (error) {
      if (!isSheetError(error) || !comparable || showsError(result, error)) throw error;
      return false;
    }
  }
  if ((await attempt()) || (await settle(load.signal).then(attempt))) return true;
  Object.assign(shown, { request: undefined, report: undefined, notices: [notices.UNSEEN] });
  return false;
}

/** ASSIGN.EXPLAIN spills the message in place of the error. */
function showsError([[first]]: Cells, error: SheetError): boolean {
  return errorOf(first) === error.code || first === error.message;
}

async function finishedResult(cell: Region, signal: AbortSignal): Promise<Cells> {
  for (;;) {
    const result = await readResult(cell);
    if (!STILL_RUNNING.includes(errorOf(result[0][0]) ?? "")) return result;
    await settle(signal);
  }
}

async function settle(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  signal.throwIfAborted();
}

async function blockersOf(cell: Region, report: Report, asked: Asked, load: Load): Promise<Blocker[]> {
  const result = await resultOf(report, asked, load.signal);
  return spillBlockers(cell, result.length, result[0].length);
}

/** Adds what the cells around the costs have to say. */
async function completed(shown: Shown, load: Load): Promise<Shown> {
  shown.notices.push(...(await findShortRanges(shown, load.engine, load.signal)));
  // The plan is worth showing even where the rules cannot be read, as may be on a protected sheet.
  const rules = shown.costs ? await readHighlightRules(shown.costs).catch(() => []) : [];
  if (rules.length === 0) return shown;
  const own = shown.call && rules.some((rule) => followsPlan(rule, shown.subject.region, shown.costs!));
  return { ...shown, highlight: own ? "own" : "other" };
}
