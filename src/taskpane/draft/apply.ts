/** Puts a draft into the sheet: the cells of the rules that differ, the kept plan, and the formula's arguments. */
import { changeTogether } from "../../excel/change";
import type { FoundFormula } from "../../excel/find";
import { addSheet } from "../../excel/new-sheet";
import type { Region } from "../../excel/region";
import { findRoom, isFree } from "../../excel/room";
import { write, type Block, type FormulaWrite } from "../../excel/write";
import { SHEET_ROWS } from "../../sheet/address";
import { rewriteCall } from "../../sheet/formula";
import { RULE_HEADINGS } from "../../sheet/rules/table/rows";
import type { Cells } from "../../sheet/types";
import { listOf } from "../../sheet/wording";
import { handOutLayout, planLayout, type Layout } from "../hand-out/layouts";
import { placeFormula } from "../model/actions";
import { fullAddress, referenceTo } from "../model/places";
import type { Done, SheetReport, Shown } from "../model/types";
import { isRota } from "../plan/rota";
import { asWords, isBlank, rulesIn, sameCell, sameGrid } from "./rule-grid";
import type { Draft } from "./use-draft";

/** Empty rows that a new table's range takes in, for rules that are typed later. */
const SPARE_ROWS = 6;

/** An argument's cells, or its text; and what is to be written first. */
interface Placed {
  argument?: Region | string;
  block?: Block;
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
  const rules = sameGrid(draft.base, draft.rows) ? {} : await placeRules(shown, draft, home);
  const kept = draft.kept === undefined ? {} : await placeKept(shown, draft.kept, rules.block);
  const blocks = [rules.block, kept.block].filter((block) => block !== undefined);

  function rewritten(text: string, cell: Region, name?: string): string {
    const spell = ({ argument }: Placed) =>
      typeof argument === "object" ? referenceTo(argument, cell) : argument;
    return rewriteCall(text, { mode: spell(rules), previous: spell(kept) }, name);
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

/** In place where the table has room to grow; else in the formula if words will do, or in a new table. */
async function placeRules(
  { request, regions, call }: Shown,
  { base, rows }: Draft,
  home: Region,
): Promise<Placed> {
  const table = request!.rules && call?.args.mode?.kind !== "spill" ? regions.mode : undefined;
  const grown = table && (await grow(table, rows));
  if (grown) {
    const changed = (row: number, column: number) =>
      sameCell(base[row]?.[column], rows[row]?.[column]) ? undefined : (rows[row]?.[column] ?? "");
    return {
      argument: grown === table ? undefined : grown,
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
