/** The rules as the cells of a rules table. A draft is edited in this form, so that the preview is what Apply writes. */
import { widthOf } from "../../sheet/collections";
import { describe, readCell } from "../../sheet/read/cell";
import { modeWords } from "../../sheet/read/mode";
import { RULE_HEADINGS, ruleColumns, ruleRows, type RuleRow as RawRow } from "../../sheet/rules/table/rows";
import type { Cells, Name, Request } from "../../sheet/types";

/** Rule, Value, Of, For each and Penalty, with "" for a blank. Blanks at the end may be left out. */
export type Rule = readonly Name[];
export type RuleRow = Omit<RawRow, "cells"> & { cells: Rule };

export function isBlank(cell: unknown): boolean {
  return (cell ?? "") === "";
}

export function sameCell(a: unknown, b: unknown): boolean {
  return JSON.stringify(a ?? "") === JSON.stringify(b ?? "");
}

export function sameRule(a: readonly unknown[] = [], b: readonly unknown[] = []): boolean {
  return (a.length > b.length ? a : b).every((_, column) => sameCell(a[column], b[column]));
}

export function sameGrid(a: Cells, b: Cells): boolean {
  return (a.length > b.length ? a : b).every((_, row) => sameRule(a[row], b[row]));
}

export function gridOf({ rules, mode }: Request): Cells {
  return rules?.cells ?? (isBlank(mode) ? [RULE_HEADINGS] : [RULE_HEADINGS, [mode]]);
}

function asName(raw: unknown): Name {
  const cell = readCell(raw);
  return cell.kind === "blank" ? "" : "name" in cell ? cell.name : describe(cell);
}

export function rulesIn(grid: Cells): RuleRow[] {
  return ruleRows(grid).map((rule) => ({ ...rule, cells: rule.cells.map(asName) }));
}

/** Only the cells that differ change, so the planner's notes and order of columns stay. No rule clears the row. */
export function setRule(grid: Cells, row: number, rule: Rule = []): Cells {
  const { firstRow, columns } = ruleColumns(grid);
  const rows = [...grid];
  function put(at: number, column: number, value: Name): void {
    const cells = rows[at] ?? [];
    rows[at] = Array.from({ length: Math.max(cells.length, column + 1) }, (_, index) =>
      index === column ? (value === "" ? null : value) : (cells[index] ?? null),
    );
  }
  columns.forEach((known, field) => {
    const value = rule[field] ?? "";
    if (value === asName(grid[row]?.[known])) return;
    // A column that the table lacks goes last if it can be headed, and else in its usual place.
    const column = known >= 0 ? known : firstRow > 0 ? widthOf(rows) : columns[0] + field;
    if (known < 0 && firstRow > 0) put(firstRow - 1, column, RULE_HEADINGS[field]);
    put(row, column, value);
  });
  return rows;
}

/** Each goes under the last rule, or else in the first gap, so that the table grows only when it is full. */
export function addRules(grid: Cells, rules: readonly Rule[]): Cells {
  return rules.reduce<Cells>((now, rule) => {
    // A cell that shows "" holds a formula, such as a rule that is switched off.
    const empty = now.map((cells) => cells.every((cell) => cell === null));
    const end = empty.lastIndexOf(false) + 1;
    const gap = empty.indexOf(true, Math.max(empty.indexOf(false), ruleColumns(now).firstRow));
    return setRule(now, end < now.length || gap < 0 ? end : gap, rule);
  }, grid);
}

export function dropRules(grid: Cells, test: (rule: RuleRow) => boolean): Cells {
  return rulesIn(grid)
    .filter(test)
    .reduce((now, { row }) => setRule(now, row), grid);
}

export function wordsOf({ kind, cells }: RuleRow): string[] {
  return kind === "mode" ? modeWords(String(cells[0])) : [];
}

export function wordsIn(grid: Cells): string[] {
  return rulesIn(grid).flatMap(wordsOf);
}

/** Takes some mode words out, wherever they stand, and puts another in the place of the first. */
export function swapWords(grid: Cells, out: readonly string[], word?: string): Cells {
  const rows = rulesIn(grid).filter(({ kind }) => kind === "mode");
  if (rows.length === 0) return word ? addRules(grid, [[word]]) : grid;
  const home = rows.find((rule) => wordsOf(rule).some((one) => out.includes(one))) ?? rows[0];
  return rows.reduce((now, rule) => {
    const held = wordsOf(rule);
    const words = held.filter((one) => !out.includes(one));
    const place = held.findIndex((one) => out.includes(one));
    if (word && rule === home) words.splice(place < 0 ? words.length : place, 0, word);
    return String(words) === String(held)
      ? now
      : setRule(now, rule.row, [words.join(", "), ...rule.cells.slice(1)]);
  }, grid);
}

/** The mode's text, if words are all that the grid holds, so that no table is needed. */
export function asWords(grid: Cells): string | undefined {
  return rulesIn(grid).every(({ kind }) => kind === "mode") ? wordsIn(grid).join(", ") : undefined;
}

/** Carries a draft's edits over to rules that the sheet has changed since. Where both changed a row, the sheet wins. */
export function rebase(base: Cells, draft: Cells, sheet: Cells): Cells {
  const [before, after] = [base, draft].map(
    (grid) => new Map(rulesIn(grid).map(({ row, cells }) => [row, cells])),
  );
  const unmatched = rulesIn(sheet);
  let grid = sheet;
  for (const [row, cells] of before) {
    const index = unmatched.findIndex((rule) => sameRule(rule.cells, cells));
    if (index >= 0) grid = setRule(grid, unmatched.splice(index, 1)[0].row, after.get(row));
  }
  const added = [...after].filter(
    ([row, cells]) => !before.has(row) && !unmatched.some((rule) => sameRule(rule.cells, cells)),
  );
  return addRules(
    grid,
    added.map(([, cells]) => cells),
  );
}
