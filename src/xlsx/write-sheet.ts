import { cellAddress } from "../sheet/address";
import { localAddress } from "../sheet/areas";
import type { FormatRule, SavedFormula, SheetContents, StoredValue } from "./contents";
import { PIXELS_PER } from "./contents";
import { asStored, isScalar, namesSheet } from "./formulas";
import { escapeText, escapeXml, list, MAIN, MICROSOFT, tag } from "./parts";
import type { StyleSheet } from "./write-styles";
import { ruleFormatXml } from "./write-styles";

/** A file holds any later error, such as #SPILL!, as #VALUE!. */
const ERRORS = new Set(["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"]);
const LATER_RULES = "{78C0D931-6437-407d-A8EE-F0AAD7539E65}";
/** In digits. A column that is only hidden must still be given a width. */
const DEFAULT_WIDTH = 11;

export function sheetXml(sheet: SheetContents, styles: StyleSheet, shown: boolean): string {
  const { columnLines = [], merged = [], print } = sheet;
  const columns = columnLines.flatMap(({ size, hidden }, i) => {
    const width = size === undefined ? DEFAULT_WIDTH : size / PIXELS_PER.digit;
    return tag("col", { min: i + 1, max: i + 1, width, hidden, customWidth: 1 });
  });
  const rules = rulesXml(sheet.formatRules ?? [], styles);
  const orientation = print?.landscape ? "landscape" : "portrait";
  // The order of these is fixed.
  return tag(
    "worksheet",
    { xmlns: MAIN },
    print?.onePageWide && '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    viewXml(sheet, shown),
    tag("sheetFormatPr", { defaultColWidth: DEFAULT_WIDTH, defaultRowHeight: 15 }),
    list("cols", columns, {}),
    tag("sheetData", {}, rowsXml(sheet, styles)),
    list(
      "mergeCells",
      merged.map((area) => tag("mergeCell", { ref: localAddress(area) })),
    ),
    rules.plain,
    print && tag("pageSetup", { fitToHeight: print.onePageWide && 0, orientation }),
    rules.extended,
  );
}

function viewXml({ frozen, selected = { row: 0, column: 0 } }: SheetContents, shown: boolean): string {
  const activePane = frozen && `${frozen.row ? "bottom" : "top"}${frozen.column ? "Right" : "Left"}`;
  const pane =
    frozen &&
    tag("pane", {
      xSplit: frozen.column,
      ySplit: frozen.row,
      topLeftCell: cellAddress(frozen),
      activePane,
      state: "frozen",
    });
  const cell = cellAddress(selected);
  const selection = tag("selection", { pane: activePane, activeCell: cell, sqref: cell });
  return tag("sheetViews", {}, tag("sheetView", { tabSelected: shown, workbookViewId: 0 }, pane, selection));
}

function rowsXml(
  { rows, styles = [], formulas = [], rowLines = [] }: SheetContents,
  styleSheet: StyleSheet,
): string {
  /** The formula that fills each cell. */
  const filledBy: SavedFormula[][] = [];
  for (const formula of formulas) {
    const { row, column, rows, columns } = formula.area;
    for (let r = row; r < row + rows; r++) {
      for (let c = column; c < column + columns; c++) (filledBy[r] ??= [])[c] = formula;
    }
  }
  const written: string[] = [];
  for (const row of indexesIn(rows, styles, filledBy, rowLines)) {
    const cells = indexesIn(rows[row], styles[row], filledBy[row]).map((column) => {
      const [style, formula] = [styles[row]?.[column], filledBy[row]?.[column]];
      const start = `<c r="${cellAddress({ row, column })}"${style ? ` s="${styleSheet.ofCell(style)}"` : ""}`;
      const value = rows[row]?.[column] ?? null;
      if (!formula) return start + constantXml(value);
      const isFirst = formula.area.row === row && formula.area.column === column;
      return start + (isFirst ? formulaXml(formula, value) : valueXml(value));
    });
    const { size, hidden } = rowLines[row] ?? {};
    const height = size && { ht: size / PIXELS_PER.point, customHeight: 1 };
    written.push(tag("row", { r: row + 1, ...height, hidden }, cells.join("")));
  }
  return written.join("\n");
}

/** The places at which any of these arrays has an entry, in order. */
function indexesIn(...arrays: (unknown[] | undefined)[]): number[] {
  const found: number[] = [];
  for (const array of arrays) array?.forEach((_, index) => (found[index] = index));
  return found.flat();
}

function constantXml(value: StoredValue): string {
  if (typeof value !== "string") return valueXml(value);
  return ` t="inlineStr"><is><t xml:space="preserve">${escapeText(value)}</t></is></c>`;
}

/** `cm` marks an array formula as one that spills. Excel shows it like any other formula. */
function formulaXml({ area, text }: SavedFormula, value: StoredValue): string {
  const stored = asStored(text);
  if (stored === undefined) return constantXml(text);
  if (isScalar(text)) return valueXml(value, tag("f", {}, escapeXml(stored)));
  return ` cm="1"${valueXml(value, tag("f", { t: "array", ref: localAddress(area) }, escapeXml(stored)))}`;
}

/** The rest of a cell's element, from its type on. */
function valueXml(value: StoredValue, formula = ""): string {
  if (value === null) return `>${formula}</c>`;
  if (typeof value === "number") return `>${formula}<v>${value}</v></c>`;
  if (typeof value === "boolean") return ` t="b">${formula}<v>${Number(value)}</v></c>`;
  if (typeof value === "string")
    return ` t="str">${formula}<v xml:space="preserve">${escapeText(value)}</v></c>`;
  return ` t="e">${formula}<v>${ERRORS.has(value.basicValue) ? value.basicValue : "#VALUE!"}</v></c>`;
}

/** A rule that reads another sheet came with Excel 2010, and has a form of its own. */
function rulesXml(rules: FormatRule[], styles: StyleSheet): { plain: string; extended: string } {
  const [plain, later]: string[][] = [[], []];
  rules.forEach(({ areas, formula, style }, index) => {
    const stored = asStored(formula);
    if (stored === undefined) return;
    const sqref = areas.map(localAddress).join(" ");
    const rule = { type: "expression", priority: index + 1 };
    if (namesSheet(formula)) {
      const id = `{00000000-0000-4000-8000-${String(rule.priority).padStart(12, "0")}}`;
      const content = tag("xm:f", {}, escapeXml(stored)) + tag("x14:dxf", {}, ruleFormatXml(style));
      const attributes = { "xmlns:xm": `${MICROSOFT}/excel/2006/main` };
      later.push(
        tag(
          "x14:conditionalFormatting",
          attributes,
          tag("x14:cfRule", { ...rule, id }, content),
          tag("xm:sqref", {}, sqref),
        ),
      );
    } else {
      const content = tag("formula", {}, escapeXml(stored));
      plain.push(
        tag(
          "conditionalFormatting",
          { sqref },
          tag("cfRule", { ...rule, dxfId: styles.ofRule(style) }, content),
        ),
      );
    }
  });
  const extension = { uri: LATER_RULES, "xmlns:x14": `${MICROSOFT}/spreadsheetml/2009/9/main` };
  const all = list("x14:conditionalFormattings", later, {});
  return { plain: plain.join(""), extended: all && tag("extLst", {}, tag("ext", extension, all)) };
}
