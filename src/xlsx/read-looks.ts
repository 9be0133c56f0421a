/** What SheetJS does not read of a workbook: how its sheets look, and print. */
import { parseAddress, SHEET_COLUMNS } from "../sheet/address";
import type { Contents, FormatRule, Line, SheetContents, Style } from "./contents";
import { PIXELS_PER, WRITER } from "./contents";
import { all, first, isOn, numberOf, parseXml, textOf } from "./elements";
import { asTyped } from "./formulas";
import type { Parts } from "./parts";
import { StyleReader } from "./read-styles";

type SheetLooks = Omit<SheetContents, "name" | "rows" | "formulas" | "merged">;

const CELLS = /<(\w+:)?sheetData>(.*)<\/(\w+:)?sheetData>/s;

export function readLooks(parts: Parts): Pick<Contents, "active" | "savedHere"> & { sheets: SheetLooks[] } {
  const workbook = parseXml(parts["xl/workbook.xml"]);
  const links = all(parseXml(parts["xl/_rels/workbook.xml.rels"]), "Relationship");
  const linked = (attribute: string, ending = "?"): string | undefined => {
    const target =
      textOf(
        links.find((link) => textOf(link, attribute)?.endsWith(ending)),
        "Target",
      ) ?? "";
    return parts[target.startsWith("/") ? target.slice(1) : `xl/${target}`];
  };
  const styles = new StyleReader(linked("Type", "/styles"), linked("Type", "/theme"));
  const titles = all(workbook, "definedName").filter((name) => textOf(name, "name") === "_xlnm.Print_Titles");
  return {
    active: numberOf(first(workbook, "workbookView"), "activeTab"),
    savedHere: textOf(first(workbook, "fileVersion"), "appName") === WRITER,
    sheets: all(workbook, "sheet").map((sheet, index) => {
      const title = titles.find((name) => numberOf(name, "localSheetId") === index)?.textContent;
      const titleRows = Number(/!\$1:\$(\d+)$/.exec(title ?? "")?.[1]) || undefined;
      return sheetLooks(linked("Id", textOf(sheet, "r:id")), styles, titleRows);
    }),
  };
}

function sheetLooks(xml: string | undefined, styles: StyleReader, titleRows?: number): SheetLooks {
  const sheet = parseXml(xml?.replace(CELLS, ""));
  const pane = first(sheet, "pane");
  const selections = all(sheet, "selection");
  const selection = selections.find((one) => textOf(one, "pane") === textOf(pane, "activePane"));
  const landscape = textOf(first(sheet, "pageSetup"), "orientation") === "landscape";
  const onePageWide = isOn(first(sheet, "pageSetUpPr"), "fitToPage");
  return {
    ...cellLooks(CELLS.exec(xml ?? "")?.[2] ?? "", styles.ofCells),
    columnLines: columnLines(sheet),
    formatRules: formatRules(sheet, styles),
    frozen: textOf(pane, "state")?.startsWith("frozen")
      ? { row: numberOf(pane, "ySplit") ?? 0, column: numberOf(pane, "xSplit") ?? 0 }
      : undefined,
    selected: parseAddress(textOf(selection, "activeCell") ?? ""),
    print: landscape || onePageWide || titleRows ? { landscape, onePageWide, titleRows } : undefined,
  };
}

/** By pattern, since a million cells are too many to parse as a document. */
function cellLooks(xml: string, known: (Style | undefined)[]): Pick<SheetLooks, "styles" | "rowLines"> {
  const styles: Style[][] = [];
  const rowLines: Line[] = [];
  for (const [, name, attributes] of xml.matchAll(/<(?:\w+:)?(row|c)( [^>]*)/g)) {
    const address = / r="(\w+)"/.exec(attributes)?.[1];
    if (!address) continue;
    if (name === "row") {
      const hidden = / hidden="(1|true)"/.test(attributes);
      const height =
        / customHeight="(1|true)"/.test(attributes) && Number(/ ht="([\d.]+)"/.exec(attributes)?.[1]);
      if (hidden || height)
        rowLines[Number(address) - 1] = lineOf(height || undefined, PIXELS_PER.point, hidden);
    } else {
      const style = known[Number(/ s="(\d+)"/.exec(attributes)?.[1])];
      const place = style && parseAddress(address);
      if (place) (styles[place.row] ??= [])[place.column] = style;
    }
  }
  return { styles, rowLines };
}

function columnLines(sheet: Element): Line[] {
  const lines: Line[] = [];
  for (const column of all(sheet, "col")) {
    const line = lineOf(numberOf(column, "width"), PIXELS_PER.digit, isOn(column, "hidden"));
    const end = Math.min(numberOf(column, "max") ?? 0, SHEET_COLUMNS);
    for (let c = (numberOf(column, "min") || 1) - 1; c < end; c++) lines[c] = line;
  }
  return lines;
}

function lineOf(size: number | undefined, pixelsPerUnit: number, hidden: boolean): Line {
  return { size: size ? Math.round(size * pixelsPerUnit) : undefined, hidden };
}

function formatRules(sheet: Element, styles: StyleReader): FormatRule[] {
  return all(sheet, "cfRule")
    .filter((rule) => textOf(rule, "type") === "expression")
    .sort((a, b) => numberOf(a, "priority")! - numberOf(b, "priority")!)
    .map((rule) => {
      const group = rule.parentNode as Element;
      const addresses = textOf(group, "sqref") ?? first(group, "sqref")?.textContent ?? "";
      return {
        areas: addresses.split(" ").flatMap((address) => parseAddress(address) ?? []),
        formula: asTyped((first(rule, "formula") ?? first(rule, "f"))?.textContent ?? ""),
        style: styles.ofRules[numberOf(rule, "dxfId") ?? -1] ?? styles.ruleStyle(first(rule, "dxf")),
      };
    });
}
