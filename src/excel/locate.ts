/** Turns what a formula refers to into cells on a sheet. */
import { SHEET_COLUMNS, SHEET_ROWS } from "../sheet/address";
import { areaInTable, lastCell } from "../sheet/areas";
import { parseDefinition, type Argument, type TableReference } from "../sheet/formula";
import type { Cells } from "../sheet/types";
import { findResult } from "./formula-cell";
import { inExcel, regionAt, type Region } from "./region";

/** Undefined for an argument that only Excel can work out. */
export type Located = { region: Region } | { cells: Cells } | undefined;

/** Names may stand for other names, and Excel lets them go round in a circle. */
const LONGEST_NAME_CHAIN = 8;

/** `home` is the formula's cell, which gives the meaning of a reference without a sheet. */
export function locate(argument: Argument, home: Region): Promise<Located> {
  return inExcel((context) => follow(context, argument, home.sheetId, LONGEST_NAME_CHAIN));
}

async function follow(
  context: Excel.RequestContext,
  argument: Argument,
  homeId: string,
  namesLeft: number,
): Promise<Located> {
  if (argument.kind === "computed" || namesLeft === 0) return undefined;
  if (argument.kind === "constant") return { cells: argument.cells };
  if (argument.kind === "table") return locateInTable(context, argument);

  const named = argument.kind === "name" ? argument.sheet : argument.area.sheet;
  const sheet = context.workbook.worksheets.getItemOrNullObject(named ?? homeId);
  sheet.load(["id", "name"]);
  await context.sync();
  if (sheet.isNullObject) return undefined;

  if (argument.kind === "name") {
    const definition = await readDefinition(context, sheet, argument.name);
    // Desktop Excel spells a name's constants in the user's language, where {1,5;2,5} holds two numbers.
    if (definition.kind === "constant") return undefined;
    return follow(context, definition, sheet.id, namesLeft - 1);
  }
  const region = { ...argument.area, sheet: sheet.name, sheetId: sheet.id };
  return { region: argument.kind === "spill" ? await findResult(context, region) : region };
}

/** A sheet's own name hides the workbook's, and a name that neither defines is a table's. */
async function readDefinition(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  name: string,
): Promise<Argument> {
  const own = sheet.names.getItemOrNullObject(name);
  const shared = context.workbook.names.getItemOrNullObject(name);
  own.load("formula");
  shared.load("formula");
  await context.sync();
  if (!own.isNullObject) return parseDefinition(own.formula);
  if (!shared.isNullObject) return parseDefinition(shared.formula);
  return { kind: "table", table: name, columns: [], sections: [] };
}

async function locateInTable(context: Excel.RequestContext, reference: TableReference): Promise<Located> {
  const table = context.workbook.tables.getItemOrNullObject(reference.table);
  table.load(["showHeaders", "showTotals"]);
  await context.sync();
  if (table.isNullObject) return undefined;
  const { worksheet, columns } = table;
  const range = table.getRange();
  worksheet.load("id");
  columns.load("items/name");
  range.load("address");
  await context.sync();
  const whole = regionAt(range.address, worksheet.id);
  const area = areaInTable(reference, {
    area: whole,
    columnNames: columns.items.map((column) => column.name),
    hasHeaders: table.showHeaders,
    hasTotals: table.showTotals,
  });
  return area && { region: { ...whole, ...area } };
}

/** Ends whole columns (A:C) or rows at the sheet's last value, so that a million blanks are not read. */
export async function trimToValues(region: Region): Promise<Region> {
  const [tall, wide] = [region.rows === SHEET_ROWS, region.columns === SHEET_COLUMNS];
  if (!tall && !wide) return region;
  return inExcel(async (context) => {
    const used = context.workbook.worksheets.getItem(region.sheetId).getUsedRange(true);
    used.load("address");
    await context.sync();
    const last = lastCell(regionAt(used.address, region.sheetId));
    return {
      ...region,
      rows: tall ? last.row + 1 : region.rows,
      columns: wide ? last.column + 1 : region.columns,
    };
  });
}
