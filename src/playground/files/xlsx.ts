import type { CellObject, Range, WorkBook, WorkSheet } from "@e965/xlsx";
import { read, utils } from "@e965/xlsx";
import { unzipSync } from "fflate";
import type { Area } from "../../sheet/address";
import { parseAddress } from "../../sheet/address";
import type { Contents, SheetContents, StoredValue } from "../../xlsx/contents";
import { asTyped } from "../../xlsx/formulas";
import { unpack } from "../../xlsx/parts";
import { readLooks } from "../../xlsx/read-looks";
import { cellCount, checkCellCount, FileError } from "./limits";

/** A small file can unpack to more than a browser tab can hold. */
const MOST_UNPACKED_BYTES = 150_000_000;

export function readXlsx(bytes: Uint8Array): Contents {
  const workbook = parse(bytes);
  const looks = readLooks(unpack(bytes));
  const sheets = workbook.SheetNames.map((name, index) => {
    if (!Object.hasOwn(workbook.Sheets, name))
      throw new FileError(`Its sheet ${name} is damaged. Save it again in Excel.`);
    return {
      ...looks.sheets[index],
      ...readSheet(name, workbook.Sheets[name]),
      hidden: Boolean(workbook.Workbook?.Sheets?.[index].Hidden),
    };
  });
  checkCellCount(cellCount({ sheets }));
  const definedNames = (workbook.Workbook?.Names ?? [])
    .filter(({ Name }) => !Name.startsWith("_xl"))
    .map(({ Name, Ref, Sheet }) => ({ name: Name, formula: asTyped(Ref), sheet: Sheet }));
  return { ...looks, sheets, definedNames, dates1904: workbook.Workbook?.WBProps?.date1904 };
}

function parse(bytes: Uint8Array): WorkBook {
  try {
    let unpacked = 0;
    // The filter lists the parts without unpacking any.
    unzipSync(bytes, { filter: ({ originalSize }) => (unpacked += originalSize) < 0 });
    if (unpacked > MOST_UNPACKED_BYTES) {
      throw new FileError(
        `It unpacks to more than ${MOST_UNPACKED_BYTES / 1e6} MB. Try the table on its own.`,
      );
    }
    return read(bytes, { cellHTML: false, sheetStubs: true, xlfn: true });
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError("It is damaged, or it is not a workbook. Save it again as .xlsx or .csv.");
  }
}

function readSheet(name: string, sheet: WorkSheet): SheetContents {
  const contents: Required<Pick<SheetContents, "name" | "rows" | "formulas" | "merged">> = {
    name,
    rows: [],
    formulas: [],
    merged: (sheet["!merges"] ?? []).map(areaOf),
  };
  for (const address of Object.keys(sheet)) {
    if (address.startsWith("!")) continue;
    const cell: CellObject = sheet[address];
    const value = valueOf(cell);
    if (value === null && !cell.f) continue;
    const { r, c } = utils.decode_cell(address);
    (contents.rows[r] ??= [])[c] = value;
    if (cell.f) contents.formulas.push({ area: parseAddress(cell.F ?? address)!, text: asTyped(cell.f) });
  }
  return contents;
}

function valueOf({ t: type, v: value, w: shown }: CellObject): StoredValue {
  if (type === "e") return { type: "Error", basicValue: shown ?? "#VALUE!" };
  if (type === "z" || value === undefined || Number.isNaN(value)) return null;
  return value instanceof Date ? value.toISOString() : value;
}

function areaOf({ s: start, e: end }: Range): Area {
  return { row: start.r, column: start.c, rows: end.r - start.r + 1, columns: end.c - start.c + 1 };
}
