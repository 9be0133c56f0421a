/** Regions as addresses, in formulas and in messages. */
import type { Region } from "../../excel/region";
import { parseAddress, type Area } from "../../sheet/address";
import { contains, localAddress, sheetPrefix } from "../../sheet/areas";

/** A quotation, which is a cell's content and never an address; a row; or an address, with or without its sheet. */
const QUOTE_OR_ADDRESS =
  /"[^"]*"|\b[Rr]ow ([1-9]\d*)\b|(?:\B'(?:[^']|''){1,31}'!|[\p{L}\d_.]+!)?\b[A-Z]{1,3}[1-9]\d{0,6}(?::[A-Z]{1,3}[1-9]\d{0,6})?\b/gu;

export function fullAddress(area: Area): string {
  return sheetPrefix(area.sheet!) + localAddress(area);
}

/** As a formula in `home` would refer to it. */
export function referenceTo(target: Region, home: Region): string {
  return target.sheetId === home.sheetId ? localAddress(target) : fullAddress(target);
}

/**
 * Splits a message at the addresses that lie in one of `areas`, the first of which to hold it gives the sheet.
 * A project may be called P1, so a name counts as an address only where the message has said that it is one.
 */
export function splitAtAddresses(
  text: string,
  said: string[],
  areas: Area[],
  isName: (text: string) => boolean,
): { text: string; address?: string }[] {
  const sure = said.flatMap((address) => parseAddress(address) ?? []);
  const pieces = [];
  let from = 0;
  for (const { 0: found, 1: row, index } of text.matchAll(QUOTE_OR_ADDRESS)) {
    // A colliding rule is named by its row.
    const area = row
      ? sure.find((one) => one.row === Number(row) - 1)
      : found.startsWith('"')
        ? undefined
        : parseAddress(found);
    if (!area) continue;
    const holder = [...sure, ...(isName(found) ? [] : areas)].find(
      (one) => contains(one, area) && (area.sheet ?? one.sheet) === one.sheet,
    );
    if (!holder) continue;
    pieces.push(
      { text: text.slice(from, index) },
      { text: found, address: fullAddress({ ...area, sheet: holder.sheet }) },
    );
    from = index + found.length;
  }
  return [...pieces, { text: text.slice(from) }];
}
