/** What the buttons do, but for applying a draft. */
import type { Report } from "../../engine/api";
import { replaceHighlight } from "../../excel/highlight";
import { addPrintSheet, addSheet } from "../../excel/new-sheet";
import type { Region } from "../../excel/region";
import { findRoom } from "../../excel/room";
import { selectRegion } from "../../excel/selection";
import { write, type FormulaWrite } from "../../excel/write";
import { cellAddress } from "../../sheet/address";
import { cellOf } from "../../sheet/areas";
import { SheetError } from "../../sheet/errors";
import { rewriteCall, type Parameter } from "../../sheet/formula";
import { highlightRule } from "../../sheet/highlight-rule";
import type { Side } from "../../sheet/types";
import { listOf } from "../../sheet/wording";
import { FUNCTION_BY, handOutLayout, planLayout, type Layout } from "../hand-out/layouts";
import { printLayout } from "../hand-out/print";
import { resized, twinsOf } from "./formulas";
import { fullAddress, referenceTo } from "./places";
import type { Done, SheetReport, Shown } from "./types";

const EXAMPLE = [
  ["Minutes", "Bakery", "Florist", "Library", "Station"],
  ["Ana", 12, 20, "", 31],
  ["Ben", 14, 35, 22, ""],
  ["Cho", "", 18, 25, 27],
  ["Dev", 16, 19, 30, 38],
];

export async function insertExample(): Promise<Done> {
  const formula = { row: 0, column: 6, text: "=ASSIGN.SOLVE(A1:E5)" };
  const { sheet } = await addSheet({ name: "Assign example", table: EXAMPLE, formula });
  return {
    text: `The sheet “${sheet}” sends four couriers to four stops. Change a number and watch the plan.`,
  };
}

/** Finds room for a new formula's result to the right of a region. */
export async function placeFormula(
  beside: Region,
  text: string,
  { table, formats }: Layout,
): Promise<FormulaWrite> {
  const [rows, columns] = [table.length, table[0].length];
  const cell = cellOf(await findRoom(beside, rows, columns));
  return { cell, text, result: { rows, columns, formats, values: table } };
}

export async function insertHandOut(
  { subject, formula, call }: Shown,
  report: SheetReport,
  by: Side,
): Promise<Done> {
  if (call && !call.bare) {
    throw new SheetError(
      "A live hand-out repeats a plain ASSIGN formula, and this one is inside another function.",
    );
  }
  const placed = await placeFormula(
    subject.region,
    rewriteCall(formula, {}, FUNCTION_BY[by]),
    handOutLayout(report, by),
  );
  await write({ formulas: [placed], select: placed.cell });
  return {
    text: `The hand-out is in ${cellAddress(placed.cell)}, and follows the plan.`,
    cells: [fullAddress(placed.cell)],
  };
}

export async function makePrintSheet(report: SheetReport, by: Side): Promise<Done> {
  const { sheet, sheetId } = await addPrintSheet(printLayout(report, by));
  return {
    text: `The sheet “${sheet}” is ready to print. It will not change with the plan.`,
    copiedTo: sheetId,
  };
}

export async function writeValues(report: SheetReport): Promise<Done> {
  const { sheet, sheetId } = await addSheet({ name: "Plan", ...planLayout(report) });
  return {
    text: `The plan is on the new sheet “${sheet}”, as values that will not change.`,
    copiedTo: sheetId,
  };
}

export async function widenRange(shown: Shown, parameter: Parameter, wider: Region): Promise<Done | void> {
  const { subject, formula } = shown;
  if (subject.kind === "preview") return selectRegion(wider);
  const formulas = [{ cell: subject.region, formula }, ...(await twinsOf(shown))].map(
    ({ cell, formula: was }) => ({
      cell,
      was,
      text: rewriteCall(was, { [parameter]: resized(was, parameter, wider) }),
    }),
  );
  await write({ formulas });
  const cells = formulas.map(({ cell }) => cell);
  const at = (region: Region) => referenceTo(region, subject.region);
  return {
    text: `The range is now ${at(wider)}, in ${listOf(cells.map(at))}.`,
    cells: [wider, ...cells].map(fullAddress),
  };
}

export async function addHighlight({ call, costs, request, subject }: Shown, report: Report): Promise<Done> {
  if (call?.name !== "SOLVE" || !call.bare) {
    throw new SheetError("A highlight follows the result of a plain ASSIGN.SOLVE formula. Select one first.");
  }
  if (!costs)
    throw new SheetError("This formula's costs are not a range of cells, so there are none to highlight.");
  const { area, formula } = highlightRule(report, request!.costs.cells, costs, subject.region);
  await replaceHighlight(costs, { region: { ...costs, ...area }, formula });
  return { text: "The chosen cells are highlighted, and will follow the plan." };
}

export async function removeHighlight({ costs }: Shown): Promise<Done> {
  await replaceHighlight(costs!);
  return { text: "The highlight is removed." };
}
