import { SSF } from "@e965/xlsx";
import type { Style } from "./contents";
import { EDGES } from "./contents";
import { all, first, isOn, numberOf, parseXml, textOf } from "./elements";

/** A theme's colours, in the order in which styles number them. */
const THEME = [
  "lt1",
  "dk1",
  "lt2",
  "dk2",
  "accent1",
  "accent2",
  "accent3",
  "accent4",
  "accent5",
  "accent6",
  "hlink",
  "folHlink",
];
/** The old palette starts with these, twice. Its other colours are left out. */
const BASIC = ["000000", "FFFFFF", "FF0000", "00FF00", "0000FF", "FFFF00", "FF00FF", "00FFFF"];

export class StyleReader {
  /** By the number that a cell gives. Undefined for a style that says nothing. */
  readonly ofCells: (Style | undefined)[];
  /** By the number that a conditional format gives. */
  readonly ofRules: Style[];
  private readonly theme: (string | undefined)[];

  constructor(stylesXml: string | undefined, themeXml: string | undefined) {
    const scheme = first(parseXml(themeXml), "clrScheme");
    this.theme = THEME.map((name) => first(scheme, name)).map(
      (color) => textOf(first(color, "srgbClr"), "val") ?? textOf(first(color, "sysClr"), "lastClr"),
    );
    const root = parseXml(stylesXml);
    const itemsOf = (list: string, item: string): Element[] => all(first(root, list), item);
    const [fonts, fills, borders] = ["font", "fill", "border"].map((item) => itemsOf(`${item}s`, item));
    const numberFormats = { ...SSF.get_table() };
    for (const format of itemsOf("numFmts", "numFmt"))
      numberFormats[numberOf(format, "numFmtId")!] = textOf(format, "formatCode");
    const usual = this.font(fonts[0]);

    this.ofCells = itemsOf("cellXfs", "xf").map((format) => {
      const pick = (items: Element[], id: string): Element | undefined => items[numberOf(format, id) ?? 0];
      const font = this.font(pick(fonts, "fontId"));
      // The playground has a default font of its own.
      for (const key of ["font", "size", "color"] as const) if (font[key] === usual[key]) delete font[key];
      const pattern = first(pick(fills, "fillId"), "patternFill");
      const numberFormat: string | undefined = numberFormats[numberOf(format, "numFmtId") ?? 0];
      const alignment = first(format, "alignment");
      const style = withoutGaps({
        numberFormat: numberFormat === "General" ? undefined : numberFormat,
        ...font,
        fill: textOf(pattern, "patternType") === "solid" ? this.color(first(pattern, "fgColor")) : undefined,
        horizontal: textOf(alignment, "horizontal")?.replace("general", ""),
        vertical: textOf(alignment, "vertical"),
        wrap: isOn(alignment, "wrapText"),
        borders: this.borders(pick(borders, "borderId")),
      });
      // White text whose fill was lost could not be read.
      if (style.color === "FFFFFF" && !style.fill) delete style.color;
      return Object.keys(style).length > 0 ? style : undefined;
    });
    this.ofRules = itemsOf("dxfs", "dxf").map((format) => this.ruleStyle(format));
  }

  ruleStyle(format: Element | undefined): Style {
    return withoutGaps({ ...this.font(first(format, "font")), fill: this.color(first(format, "bgColor")) });
  }

  private font(font: Element | undefined): Style {
    const has = (name: string): boolean => {
      const element = first(font, name);
      return element !== undefined && !["0", "false", "none"].includes(textOf(element, "val") ?? "");
    };
    return {
      font: textOf(first(font, "name"), "val"),
      size: numberOf(first(font, "sz"), "val"),
      bold: has("b"),
      italic: has("i"),
      underline: has("u"),
      strike: has("strike"),
      color: this.color(first(font, "color")),
    };
  }

  private borders(border: Element | undefined): Style["borders"] {
    const drawn = EDGES.flatMap((name) => {
      const edge = first(border, name);
      const line = textOf(edge, "style");
      return line && line !== "none" ? [[name, { line, color: this.color(first(edge, "color")) }]] : [];
    });
    return drawn.length > 0 ? Object.fromEntries(drawn) : undefined;
  }

  private color(element: Element | undefined): string | undefined {
    const [theme = -1, indexed = Infinity, tint = 0] = ["theme", "indexed", "tint"].map((name) =>
      numberOf(element, name),
    );
    const basic = indexed < 2 * BASIC.length ? BASIC[indexed % BASIC.length] : undefined;
    const color = textOf(element, "rgb")?.slice(-6) ?? this.theme[theme] ?? basic;
    // Excel changes the lightness. Mixing in white or black comes close.
    return color?.replace(/../g, (digits) => {
      const level = parseInt(digits, 16);
      const mixed = Math.round(level + tint * (tint > 0 ? 255 - level : level));
      return mixed.toString(16).toUpperCase().padStart(2, "0");
    });
  }
}

function withoutGaps(style: Style): Style {
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value));
}
