/**
 * Older builds of Excel hand a blank cell to a function as 0, which would make a forbidden pair the cheapest,
 * and nothing tells which build this is. So until it has sent a blank, a range with a 0 is read again.
 */
import type { Cancel } from "../engine/api";
import { parseAddress } from "../sheet/address";
import { SheetError } from "../sheet/errors";
import { plainValue, sameNumber } from "../sheet/read/cell";
import type { Cells, RangeInput } from "../sheet/types";
import { codeOf } from "./build";
import { patiently } from "./patience";
import { readRange } from "./read-range";
import { inExcel } from "./region";

const GUARD = 'pass IF(range="","",range) in place of the range.';

/** A build that has sent one blank as null sends them all so. */
let sendsNulls = false;

/** Puts the blanks back into a call's arguments, which are keyed by name. */
export async function restoreBlanks(inputs: Map<string, RangeInput>, cancel: Cancel): Promise<void> {
  sendsNulls ||= [...inputs.values()].some(showsNulls);
  for (const [name, input] of inputs) {
    if (!sendsNulls && mayHideBlanks(input)) inputs.set(name, await recoverBlanks(input, name, cancel));
  }
}

/** A lone null proves nothing, as an omitted argument is null on every build. */
function showsNulls({ cells, address }: RangeInput): boolean {
  return Boolean(address) && cells.length * cells[0]?.length > 1 && cells.some((row) => row.includes(null));
}

function isZero(cell: unknown): boolean {
  return plainValue(cell) === 0;
}

function mayHideBlanks({ cells, address }: RangeInput): boolean {
  // A computed argument has no address, and its zeros are zeros.
  if (!address) return false;
  return cells.some((row) => row.includes(0) || (typeof row.at(0) === "object" && row.some(isZero)));
}

async function recoverBlanks(
  { cells, address = "" }: RangeInput,
  argument: string,
  cancel: Cancel,
): Promise<RangeInput> {
  const fail = (why: string, fix = "Recalculate"): SheetError =>
    new SheetError(`This Excel may send blank cells as 0, and ${argument} ${why}. ${fix}, or ${GUARD}`);
  const elsewhere = () => fail("is in another workbook, where it cannot be checked", "Copy it into this one");
  // No sheet's name has a bracket, and a workbook's name stands in them.
  if (/\[.*\].*!/s.test(address)) throw elsewhere();
  const area = parseAddress(address);
  if (!area?.sheet || area.rows !== cells.length || area.columns !== cells[0].length) {
    throw fail("does not match its address, so it could not be checked");
  }
  const { sheet } = area;
  let reread: Cells;
  try {
    reread = await patiently(
      (step) =>
        inExcel((context) => readRange(context, context.workbook.worksheets.getItem(sheet), area, step)),
      cancel,
    );
  } catch (error) {
    if (cancel.aborted) throw error;
    throw codeOf(error) === "ItemNotFound" ? elsewhere() : fail("could not be read again to check");
  }

  const recovered = cells.map((row, r) =>
    row.map((cell, c) => {
      const now = reread[r]?.at(c);
      if (!agrees(cell, now)) throw fail("changed while it was being checked");
      return now === null ? null : cell;
    }),
  );
  return { cells: recovered, address };
}

function agrees(sent: unknown, now: unknown): boolean {
  const value = plainValue(sent);
  if (now === null) return value === 0 || value === "" || value === null;
  if (typeof value === "number" && typeof now === "number") return sameNumber(value, now);
  // A range's values do not say what an error or an entity is, only that it is there.
  return value === now || (now !== undefined && typeof sent === "object" && typeof value !== "number");
}
