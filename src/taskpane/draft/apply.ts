/** Puts a draft into the sheet: the cells of the rules that differ, the kept plan, and the formula's arguments. */
import { changeTogether, changeWorkbook, checkUnprotected } from "../../excel/change";
import type { FoundFormula } from "../../excel/find";
import { addSheet } from "../../excel/new-sheet";
import type { Region } from "../../excel/region";
import { findRoom, isFree } from "../../excel/room";
import { write, type Block, type FormulaWrite } from "../../excel/write";
import { SHEET_ROWS } from "../../sheet/address";
import { localAddress } from "../../sheet/areas";
import { widthOf } from "../../sheet/collections";
import { SheetError } from "../../sheet/errors";
import { rewriteCall } from "../../sheet/formula";
import { RULE_HEADINGS } from "../../sheet/rules/table/rows";
import type { Cells } from "../../sheet/types";
import { listOf } from "../../sheet/wording";
import { handOutLayout, planLayout, type Layout } from "../hand-out/layouts";
import { placeFormula } from "../model/actions";
import { resized } from "../model/formulas";
import { fullAddress, referenceTo } from "../model/places";
import type { Done, SheetReport, Shown } from "../model/types";
import { isRota } from "../plan/rota";
import { asWords, isBlank, rulesIn, sameCell, sameGrid } from "./rule-grid";
import type { Draft } from "./use-draft";

/** Empty rows that a new table's range takes in, for rules that are typed later. */
const SPARE_ROWS = 6;
const WIDEST_OTHER_RESULT = 5;

/** An argument's cells, or its text; and what is to be written first. */
interface Placed {
  argument?: Region | string;
  block?: Block;
  /** The argument is the same table with more cells. */
  grown?: boolean;
}

/** `twins` are the other formulas that get the same new arguments. */
export function applyDraft(...what: Parameters<typeof writeDraft>): Promise<Done> {
  return changeTogether(() => writeDraft(...what));
}

async function writeDraft(
  shown: Shown,
  draft: Draft,
  report: SheetReport,
  twins: FoundFormula[],
): Promise<Done> {
  const { subject, formula } = shown;
  const preview = subject.kind === "preview";
  const rota = isRota(report) && !report.oneToOne;
  const home = preview ? shown.costs! : subject.region;
  const rules = sameGrid(draft.base, draft.rows)
    ? {}
    : await placeRules(shown, draft, {
        ...home,
        columns: preview ? home.columns : resultWidth(shown, report),
      });
  // Before a sheet is added for the kept plan, which a refusal would leave behind.
  const touched = [home, ...twins.map(({ cell }) => cell), rules.block?.region ?? home];
  await changeWorkbook((context) => checkUnprotected(context, touched));
  if (rules.grown)
    for (const one of [{ formula }, ...twins]) resized(one.formula, "mode", rules.block!.region);
  const kept = draft.kept === undefined ? {} : await placeKept(shown, draft.kept, rules.block);
  const blocks = [rules.block, kept.block].filter((block) => block !== undefined);

  function rewritten(text: string, cell: Region, name?: string): string {
    const spell = ({ argument }: Placed) =>
      typeof argument === "object" ? referenceTo(argument, cell) : argument;
    return rewriteCall(
      text,
      {
        mode: rules.grown ? resized(text, "mode", rules.block!.region) : spell(rules),
        previous: spell(kept),
      },
      name,
    );
  }
  let formulas: FormulaWrite[] = [];
  if (preview) {
    const text = rewritten(formula, home, rota ? "BYWORKER" : "SOLVE");
    formulas = [
      await placeFormula(
        rules.block?.region ?? home,
        text,
        rota ? handOutLayout(report, "worker") : planLayout(report),
      ),
    ];
  } else if (rules.argument !== undefined || kept.argument !== undefined) {
    formulas = [{ cell: home, formula }, ...twins].map(({ cell, formula: was }) => ({
      cell,
      was,
      text: rewritten(was, cell),
    }));
  }
  await write({ blocks, formulas, select: preview ? formulas[0].cell : undefined });

  const at = (region: Region) => referenceTo(region, home);
  const cells = listOf(formulas.map(({ cell }) => at(cell)));
  const sentences = [
    preview && `The formula is in ${cells}.`,
    rules.block && `The rules are in ${at(rules.block.region)}.`,
    typeof kept.argument === "object" && `The kept plan is on the sheet “${kept.argument.sheet}”.`,
    !preview && formulas.length > 0 && `The formula is updated in ${cells}.`,
    rules.block &&
      report.changes?.length &&
      "A printed hand-out still shows the old plan, so hand it out again.",
  ];
  const named = [...formulas.map(({ cell }) => cell), ...blocks.map(({ region }) => region)];
  return { text: sentences.filter(Boolean).join(" "), cells: named.map(fullAddress) };
}

function valuesOf(
  { rows, columns }: Region,
  valueAt: (row: number, column: number) => unknown,
): Block["values"] {
  const cellsOf = (_: unknown, row: number) =>
    Array.from({ length: columns }, (_, column) => valueAt(row, column));
  return Array.from({ length: rows }, cellsOf) as Block["values"];
}

/** Of the draft's result, which may be wider than what the cell shows now. */
function resultWidth({ call }: Shown, report: SheetReport): number {
  const grid = () => report.jobs.names.length + 1;
  const widths: Record<string, () => number> = {
    SOLVE: () => report.planTable()[0].length,
    BYWORKER: () => report.byWorkerTable()[0].length,
    BYJOB: () => report.byJobTable()[0].length,
    GRID: grid,
    WHATIF: grid,
  };
  return widths[call!.name]?.() ?? WIDEST_OTHER_RESULT;
}

/** Whether applying the draft gives the formula other arguments, and not just other cells to read. */
export function changesArguments(
  { request, regions: { mode } }: Shown,
  { base, rows, kept }: Draft,
): boolean {
  const fits = request!.rules && mode && rows.length <= mode.rows && widthOf(rows) <= mode.columns;
  return kept !== undefined || (!sameGrid(base, rows) && !fits);
}

/** A table is changed where it is, or not at all. Without one, words go in the formula and rules in a new table. */
async function placeRules(
  { request, regions, call }: Shown,
  { base, rows }: Draft,
  home: Region,
): Promise<Placed> {
  const kind = call?.args.mode?.kind;
  if (kind === "spill" || (kind && kind !== "constant" && !regions.mode)) {
    throw new SheetError(
      "This formula's rules are worked out by another formula, so they can only be changed there.",
    );
  }
  const table = request!.rules && regions.mode;
  if (table) {
    const grown = await grow(table, rows);
    if (!grown) {
      throw new SheetError(
        `The rules in ${localAddress(table)} need more room, but the cells next to them are in use. Insert rows in that table, then press the button again.`,
      );
    }
    const changed = (row: number, column: number) =>
      sameCell(base[row]?.[column], rows[row]?.[column]) ? undefined : (rows[row]?.[column] ?? "");
    return {
      argument: grown === table ? undefined : grown,
      grown: grown !== table,
      block: { region: grown, values: valuesOf(grown, changed), was: base },
    };
  }
  const words = asWords(rows);
  if (words !== undefined) return { argument: words && `"${words}"` };
  const values = [RULE_HEADINGS, ...rulesIn(rows).map(({ cells }) => [...cells])];
  const region = await findRoom(home, values.length + SPARE_ROWS, RULE_HEADINGS.length);
  return { argument: region, block: { region, values, heading: true } };
}

/** The table itself if the rules fit, a larger region if the cells that it lacks are free, or else undefined. */
async function grow(table: Region, grid: Cells): Promise<Region | undefined> {
  const used = Math.max(...grid.map((cells) => cells.map(isBlank).lastIndexOf(false) + 1));
  const [rows, columns] = [Math.max(table.rows, grid.length), Math.max(table.columns, used)];
  if (rows === table.rows && columns === table.columns) return table;
  if (table.row + rows > SHEET_ROWS) return undefined;
  const below = { ...table, row: table.row + table.rows, rows: rows - table.rows, columns };
  const beside = { ...table, column: table.column + table.columns, columns: columns - table.columns };
  for (const part of [below, beside])
    if (part.rows * part.columns > 0 && !(await isFree(part))) return undefined;
  return { ...table, rows, columns };
}

/** An earlier kept plan is never written over: the next one goes beside it. */
async function placeKept(
  { regions: { previous } }: Shown,
  kept: Layout | null,
  rules?: Block,
): Promise<Placed> {
  if (!kept) return { argument: "" };
  // Room on the rules' sheet might be the very cells that they are about to take.
  if (!previous || previous.sheetId === rules?.region.sheetId) {
    return { argument: await addSheet({ name: "Kept plans", ...kept, activate: false }) };
  }
  const region = await findRoom(previous, kept.table.length, kept.table[0].length);
  return { argument: region, block: { region, values: kept.table, formats: kept.formats, heading: true } };
}
