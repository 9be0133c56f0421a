/** The workbook's other ASSIGN formulas. */
import { findAssignFormulas, type FoundFormula } from "../../excel/find";
import { locate } from "../../excel/locate";
import type { Region } from "../../excel/region";
import { columnLetters, type Area } from "../../sheet/address";
import { lastCell, overlaps } from "../../sheet/areas";
import { SheetError } from "../../sheet/errors";
import { argumentTexts, findCalls, type Argument, type Parameter } from "../../sheet/formula";
import { fullAddress } from "./places";
import type { Shown } from "./types";

/** Each name or table costs a read to find. */
const MOST_TRIED = 30;

/** The cell of a formula that takes an argument from this table. */
export async function formulaUsing(table: Region): Promise<Region | undefined> {
  const formulas = await findAssignFormulas();
  formulas.sort(
    (a, b) => Number(b.cell.sheetId === table.sheetId) - Number(a.cell.sheetId === table.sheetId),
  );
  for (const { cell, formula } of formulas.slice(0, MOST_TRIED)) {
    if (await reads({ cell, formula }, table)) return cell;
  }
  return undefined;
}

async function regionOf(argument: Argument, cell: Region): Promise<Area | undefined> {
  if (argument.kind === "area") return { sheet: cell.sheet, ...argument.area };
  const located = await locate(argument, cell);
  return located && "region" in located ? located.region : undefined;
}

async function reads({ cell, formula }: FoundFormula, table: Region): Promise<boolean> {
  for (const argument of findCalls(formula).flatMap(({ args }) => Object.values(args))) {
    const region = await regionOf(argument, cell);
    if (region && region.sheet === table.sheet && overlaps(region, table)) return true;
  }
  return false;
}

/** Equal for two formulas whose arguments mean the same. A name may mean other cells on each sheet. */
async function argumentsKey({ cell, formula }: FoundFormula): Promise<string | undefined> {
  const [call, second] = findCalls(formula);
  if (!call || second || call.repeated) return undefined;
  const texts = argumentTexts(formula, call);
  const keys = [];
  for (const [parameter, argument] of Object.entries(call.args) as [Parameter, Argument][]) {
    if (parameter === "count") continue;
    const region = argument.kind === "constant" ? undefined : await regionOf(argument, cell);
    // What stands before the call may be a LET that gives the text its meaning.
    const typed = [cell.sheetId, formula.slice(0, call.span[0]), texts.get(parameter)];
    keys.push([parameter, region ? fullAddress(region) : argument.kind === "constant" ? argument : typed]);
  }
  return JSON.stringify(keys);
}

async function othersWhere(
  { subject }: Shown,
  test: (other: FoundFormula) => Promise<boolean>,
): Promise<FoundFormula[]> {
  const found = [];
  for (const other of await findAssignFormulas()) {
    if (fullAddress(other.cell) !== fullAddress(subject.region) && (await test(other))) found.push(other);
  }
  return found;
}

/** The other formulas that show the same plan, such as a hand-out, and would be left behind by new arguments. */
export async function twinsOf(shown: Shown): Promise<FoundFormula[]> {
  const key = shown.call && (await argumentsKey({ cell: shown.subject.region, formula: shown.formula }));
  return key ? othersWhere(shown, async (other) => (await argumentsKey(other)) === key) : [];
}

/** The other formulas that read the same rules table. */
export async function sharersOf(shown: Shown): Promise<FoundFormula[]> {
  const table = shown.request?.rules && shown.regions.mode;
  return table ? othersWhere(shown, (other) => reads(other, table)) : [];
}

/** An argument's text for a larger range, with its dollars and any guard around it. */
export function resized(formula: string, parameter: Parameter, region: Region): string {
  const text = argumentTexts(formula, findCalls(formula)[0]).get(parameter)!;
  const end = lastCell(region);
  const corners = /(\$?)[a-z]{1,3}(\$?)\d+:(\$?)[a-z]{1,3}(\$?)\d+/gi;
  const wider = text.replace(
    corners,
    (_, a, b, c, d) =>
      `${a}${columnLetters(region.column)}${b}${region.row + 1}:${c}${columnLetters(end.column)}${d}${end.row + 1}`,
  );
  if (wider !== text) return wider;
  throw new SheetError(
    `The formula reads ${text.trim()}, which the pane cannot make larger. Add rows to it in the sheet, then press the button again.`,
  );
}
