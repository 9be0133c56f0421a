import {
  ConditionalFormattingFormulaService,
  ConditionalFormattingViewModel,
} from "@univerjs/preset-sheets-conditional-formatting";
import { RegisterOtherFormulaService } from "@univerjs/preset-sheets-core";
import type { FUniver, Injector, IRange } from "@univerjs/presets";
import type { Area } from "../../sheet/address";
import { boundsOf, cellOf, contains, lastCell, overlaps } from "../../sheet/areas";
import { areaOf, rangeOf } from "./cells";

/** A rule on no more cells than this is worked out whole. */
const FEW_CELLS = 1_000;
/** Rows and columns beyond the screen, so that a short scroll needs no new work. */
const MARGIN = { rows: 8, columns: 3 };
const SCROLL_QUIET_MS = 100;

/**
 * Excel works out a conditional format only for the cells on the screen. Univer does so for all of them, on
 * every edit, at a cost for each that no rule can bring down. This has it keep to what is in sight.
 */
export function keepRulesToVisibleCells(injector: Injector, api: FUniver): void {
  const formulas = injector.get(ConditionalFormattingFormulaService);
  const [register, forget] = [
    formulas.registerFormulaWithRange.bind(formulas),
    formulas.deleteCache.bind(formulas),
  ];
  /** By rule, for those that are worked out only in part. */
  const windows = new Map<string, { unitId: string; sheetId: string; area: Area }>();

  /** Univer has none until it has drawn the sheet. */
  function inSight(): Area {
    const range = api.getActiveWorkbook()?.getActiveSheet().getVisibleRange();
    return range && range.startRow >= 0 ? areaOf(range) : { row: 0, column: 0, rows: 1, columns: 1 };
  }

  formulas.registerFormulaWithRange = (unitId, sheetId, ruleId, formula, ranges) => {
    const areas = ranges?.map(areaOf) ?? [];
    const cells = areas.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
    if (cells <= FEW_CELLS) return register(unitId, sheetId, ruleId, formula, ranges);
    if (!windows.has(ruleId)) windows.set(ruleId, { unitId, sheetId, area: widened(inSight()) });
    register(unitId, sheetId, ruleId, formula, within(areas, windows.get(ruleId)!.area));
  };

  // Univer forgets a changed rule's formula, but would go on calculating it.
  formulas.deleteCache = (unitId, sheetId, ruleId, formula) => {
    const dropped = forget(unitId, sheetId, ruleId, formula);
    const ids = dropped.map(({ formulaId }) => formulaId);
    if (ids.length > 0) injector.get(RegisterOtherFormulaService).deleteFormula(unitId, sheetId, ids);
    windows.delete(ruleId);
    return dropped;
  };

  let timer: ReturnType<typeof setTimeout>;
  function follow(): void {
    const shown = api.getActiveWorkbook()?.getActiveSheet().getSheetId();
    for (const [ruleId, { unitId, sheetId, area }] of [...windows]) {
      if (sheetId !== shown || contains(area, inSight())) continue;
      formulas.deleteCache(unitId, sheetId, ruleId);
      injector.get(ConditionalFormattingViewModel).markRuleDirty(unitId, sheetId, ruleId);
    }
  }
  function followSoon(): void {
    clearTimeout(timer);
    if (windows.size > 0) timer = setTimeout(follow, SCROLL_QUIET_MS);
  }
  // Scrolling, zooming, hiding rows and turning to another sheet are all commands.
  api.addEvent(api.Event.CommandExecuted, followSoon);
  window.addEventListener("resize", followSoon);
}

function widened(area: Area): Area {
  const end = lastCell(area);
  return boundsOf([
    { row: Math.max(0, area.row - MARGIN.rows), column: Math.max(0, area.column - MARGIN.columns) },
    { row: end.row + MARGIN.rows, column: end.column + MARGIN.columns },
  ]);
}

/** A rule's references are relative to its first cell, so that cell is always among them. */
function within(areas: Area[], sight: Area): IRange[] {
  const first = cellOf(areas.reduce((a, b) => ((a.row - b.row || a.column - b.column) <= 0 ? a : b)));
  const parts = areas
    .filter((area) => overlaps(area, sight))
    .map((area) => {
      const [a, b] = [lastCell(area), lastCell(sight)];
      return boundsOf([
        { row: Math.max(area.row, sight.row), column: Math.max(area.column, sight.column) },
        { row: Math.min(a.row, b.row), column: Math.min(a.column, b.column) },
      ]);
    });
  return (parts.some((part) => contains(part, first)) ? parts : [first, ...parts]).map(rangeOf);
}
