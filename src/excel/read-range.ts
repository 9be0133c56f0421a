import type { Area } from "../sheet/address";
import { plainValue } from "../sheet/read/cell";
import { supports } from "./build";

/** Excel on the web caps a response at 5 MB; this leaves 100 bytes for a cell's value and type. */
export const CELLS_PER_READ = 50_000;

/** Told the share done before each block; it throws to give the read up. */
export type OnBlock = (done: number) => void;

export async function readInBlocks<T>(
  sheet: Excel.Worksheet,
  area: Area,
  read: (block: Excel.Range) => Promise<T[][]>,
  onBlock?: OnBlock,
): Promise<T[][]> {
  const blocks: T[][][] = [];
  const height = Math.max(1, Math.floor(CELLS_PER_READ / area.columns));
  for (let done = 0; done < area.rows; done += height) {
    onBlock?.(done / area.rows);
    const rows = Math.min(height, area.rows - done);
    blocks.push(await read(sheet.getRangeByIndexes(area.row + done, area.column, rows, area.columns)));
  }
  return blocks.flat();
}

/** Reads cells the way a newer Excel hands them to a function: null for a blank, an object for an error. */
export function readRange(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  area: Area,
  onBlock?: OnBlock,
): Promise<unknown[][]> {
  async function read(block: Excel.Range): Promise<unknown[][]> {
    block.load(["values", "valueTypes"]);
    await context.sync();
    const { values, valueTypes } = block;
    const cells = values.map((row, r) => row.map((value, c) => asArgument(value, valueTypes[r][c])));

    // `values` shows a data type, such as a city, as #VALUE!, and may give an error in the user's language.
    const odd = valueTypes.flatMap((row, r) => row.flatMap((type, c) => (isOdd(type) ? [[r, c]] : [])));
    if (odd.length === 0 || !hasDataTypes()) return cells;
    // Only their columns, since a cell in this form is many times larger.
    const columns = new Map([...new Set(odd.map(([, c]) => c))].map((c) => [c, block.getColumn(c)]));
    for (const column of columns.values()) column.load("valuesAsJson");
    try {
      await context.sync();
    } catch {
      // Older builds throw on a cell that holds a custom function's error.
      return cells;
    }
    for (const [r, c] of odd) cells[r][c] = plainValue(columns.get(c)?.valuesAsJson[r][0]);
    return cells;
  }
  return readInBlocks(sheet, area, read, onBlock);
}

/** One-time-purchase Excel claims ExcelApi 1.16 without having its data types. */
function hasDataTypes(): boolean {
  return supports("ExcelApi", "1.16") && supports("CustomFunctionsRuntime", "1.4");
}

function isOdd(type: string): boolean {
  return type === "Error" || type === "RichValue";
}

function asArgument(value: unknown, type: string): unknown {
  if (type === "Empty") return null;
  return isOdd(type) ? { type: "Error", basicValue: value } : value;
}
