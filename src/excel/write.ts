/** Writes on the planner's own sheets: into free cells, or over just what the pane last read there. */
import { cellOf, contains, localAddress } from "../sheet/areas";
import { SheetError } from "../sheet/errors";
import { spelledAsTyped } from "../sheet/formula";
import type { Cells } from "../sheet/types";
import { changeWorkbook, checkUnprotected } from "./change";
import {
  cellsOf,
  enterFormula,
  fill,
  resultRegion,
  widen,
  type Formats,
  type Result,
  type Values,
} from "./fill";
import { findResult } from "./formula-cell";
import { readRange } from "./read-range";
import { rangeOf, type Region } from "./region";
import { blockersIn, mergedIn, takenIn, touchesSpill } from "./room";
import { select } from "./selection";

export type { Formats } from "./fill";

export interface Block {
  region: Region;
  values: Values;
  /** The cells as they were read, with blanks for any left out. Without it, the region must be free. */
  was?: Cells;
  formats?: Formats;
  /** Makes the first row bold, and the columns wide enough. */
  heading?: boolean;
}

export interface FormulaWrite {
  cell: Region;
  text: string;
  /** The formula that it replaces. Without it, the cell and the room for its result must be free. */
  was?: string;
  result?: Result;
}

export interface Writing {
  blocks?: Block[];
  formulas?: FormulaWrite[];
  select?: Region;
}

interface Checked {
  /** Less the formats that would fall on somebody's cells. */
  result?: Result;
  /** That of the formula which is replaced. */
  format?: string;
}

/** Checks everything first, and writes all or nothing. */
export function write({ blocks = [], formulas = [], select: selected }: Writing): Promise<void> {
  return changeWorkbook(async (context) => {
    await checkUnprotected(context, [
      ...blocks.map(({ region }) => region),
      ...formulas.map(({ cell }) => cell),
    ]);
    for (const block of blocks) await checkBlock(context, block);
    const checked: Checked[] = [];
    for (const formula of formulas) checked.push(await checkFormula(context, formula));

    // Widths go first, since they sync: the formulas should see the new cells and their own new text at once.
    for (const { region, values, formats, heading } of blocks) {
      if (heading) await widen(context, region, values, formats);
    }
    for (const { cell, result } of formulas) {
      if (result?.values) await widen(context, resultRegion(cell, result), result.values, result.formats);
    }
    for (const block of blocks) await putBlock(context, block);
    for (const [index, { cell, text }] of formulas.entries())
      await enterFormula(context, cell, text, checked[index].result, checked[index].format);
    if (selected) {
      const formula = formulas.find(
        ({ cell }) => cell.sheetId === selected.sheetId && contains(selected, cell),
      );
      select(context, selected, formula?.result?.columns);
    }
    await context.sync();
  });
}

function refuse(region: Region, why: string): never {
  throw new SheetError(`${localAddress(region)} on “${region.sheet}” ${why}, so nothing was written.`);
}

async function checkFree(context: Excel.RequestContext, region: Region): Promise<void> {
  const [taken] = await takenIn(context, region);
  if (taken) refuse(taken, "is in use");
}

async function checkBlock(context: Excel.RequestContext, { region, values, was }: Block): Promise<void> {
  if (!was) return checkFree(context, region);
  const now = await readRange(context, context.workbook.worksheets.getItem(region.sheetId), region);
  const merges = await mergedIn(context, region);
  const range = rangeOf(context, region);
  range.load("formulas");
  await context.sync();
  for (const [r, c] of cellsOf(region, (r, c) => [r, c]).flat()) {
    const cell = cellOf(region, r, c);
    const before = was[r]?.[c] ?? null;
    if (JSON.stringify(now[r][c]) !== JSON.stringify(before)) {
      refuse(cell, before === null ? "is in use" : "has changed since the pane read it");
    }
    const onlyLooksEmpty = before === "" && range.formulas[r][c] !== "";
    if (onlyLooksEmpty && values[r]?.[c] !== undefined) refuse(cell, "holds a formula");
    // A merge shows only its first cell.
    const merge = merges.find((merge) => contains(merge, cell) && !contains(cellOf(merge), cell));
    if (merge && (values[r]?.[c] ?? "") !== "") refuse(merge, "is merged");
  }
  if (await touchesSpill(context, region)) refuse(region, "holds a formula's result");
}

async function checkFormula(
  context: Excel.RequestContext,
  { cell, was, result }: FormulaWrite,
): Promise<Checked> {
  const region = resultRegion(cell, result);
  if (was === undefined) return checkFree(context, region).then(() => ({ result }));
  const range = rangeOf(context, cell);
  range.load(["formulas", "numberFormat"]);
  await context.sync();
  const [[format]] = range.numberFormat;
  // Excel may hand back either spelling of the same function.
  if (spelledAsTyped(range.formulas[0][0]) !== spelledAsTyped(was))
    refuse(cell, "has changed since the pane read it");
  if (!result?.formats) return { result, format };
  const spill = await findResult(context, cell);
  const blocked = (await blockersIn(context, region)).some((blocker) => !contains(spill, blocker.region));
  return { result: blocked ? { ...result, formats: undefined } : result, format };
}

async function putBlock(
  context: Excel.RequestContext,
  { region, values, was, formats, heading }: Block,
): Promise<void> {
  // An empty cell may still have a format, which would show a limit of 2 as a date.
  const fresh = (r: number, c: number) =>
    typeof values[r]?.[c] === "number" && (was?.[r]?.[c] ?? null) === null;
  const own = cellsOf(region, (r, c) => formats?.[r]?.[c] ?? (fresh(r, c) ? "General" : undefined));
  await fill(context, region, { values, formats: own });
  if (heading) rangeOf(context, { ...region, rows: 1 }).format.font.bold = true;
}
