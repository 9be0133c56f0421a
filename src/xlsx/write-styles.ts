import type { Style } from "./contents";
import { EDGES } from "./contents";
import { list, MAIN, tag } from "./parts";

/** Lower numbers are Excel's own formats. */
const FIRST_NUMBER_FORMAT = 164;
const DEFAULT_FONT = { font: "Calibri", size: 11 };

/** Different texts, numbered in the order in which they first come. */
class Numbered {
  private readonly numbers = new Map<string, number>();

  constructor(...first: string[]) {
    first.forEach((text) => this.of(text));
  }

  of(text: string): number {
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
    return this.numbers.get(text)!;
  }

  get all(): string[] {
    return [...this.numbers.keys()];
  }
}

/** Gathers the styles that the sheets use, for xl/styles.xml. */
export class StyleSheet {
  private readonly numberFormats = new Numbered();
  private readonly fonts = new Numbered();
  // Excel reserves the first two fills.
  private readonly fills = new Numbered(fillXml("none"), fillXml("gray125"));
  private readonly borders = new Numbered();
  private readonly cellFormats = new Numbered();
  private readonly ruleFormats = new Numbered();
  private readonly known = new Map<Style, number>();

  constructor() {
    this.ofCell({});
  }

  ofCell(style: Style): number {
    if (!this.known.has(style)) this.known.set(style, this.cellFormats.of(this.cellFormat(style)));
    return this.known.get(style)!;
  }

  ofRule(style: Style): number {
    return this.ruleFormats.of(tag("dxf", {}, ruleFormatXml(style)));
  }

  xml(): string {
    const numberFormats = this.numberFormats.all.map((formatCode, i) =>
      tag("numFmt", { numFmtId: FIRST_NUMBER_FORMAT + i, formatCode }),
    );
    return tag(
      "styleSheet",
      { xmlns: MAIN },
      list("numFmts", numberFormats),
      list("fonts", this.fonts.all),
      list("fills", this.fills.all),
      list("borders", this.borders.all),
      list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list("cellXfs", this.cellFormats.all),
      list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      list("dxfs", this.ruleFormats.all),
    );
  }

  private cellFormat(style: Style): string {
    const { numberFormat, fill, horizontal, vertical, wrap, borders } = style;
    const { font = DEFAULT_FONT.font, size = DEFAULT_FONT.size } = style;
    const edges = EDGES.map((edge) =>
      tag(edge, { style: borders?.[edge]?.line }, colorXml("color", borders?.[edge]?.color)),
    );
    const ids = {
      numFmtId: numberFormat ? FIRST_NUMBER_FORMAT + this.numberFormats.of(numberFormat) : 0,
      fontId: this.fonts.of(fontXml({ ...style, font, size })),
      fillId: fill ? this.fills.of(fillXml("solid", colorXml("fgColor", fill))) : 0,
      borderId: this.borders.of(tag("border", {}, ...edges, "<diagonal/>")),
      xfId: 0,
    };
    const applied = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 };
    return tag("xf", { ...ids, ...applied }, tag("alignment", { horizontal, vertical, wrapText: wrap }));
  }
}

/** A rule cannot change the font's name or size, and its fill is a background colour. */
export function ruleFormatXml(style: Style): string {
  const fill = style.fill ? fillXml(undefined, colorXml("bgColor", style.fill)) : "";
  return fontXml({ ...style, font: undefined, size: undefined }) + fill;
}

function fontXml({ bold, italic, strike, underline, size, color, font }: Style): string {
  return tag(
    "font",
    {},
    bold && "<b/>",
    italic && "<i/>",
    strike && "<strike/>",
    underline && "<u/>",
    size !== undefined && tag("sz", { val: size }),
    colorXml("color", color),
    font && tag("name", { val: font }),
  );
}

function fillXml(patternType?: string, color?: string): string {
  return tag("fill", {}, tag("patternFill", { patternType }, color));
}

function colorXml(name: string, color?: string): string | undefined {
  return color && tag(name, { rgb: `FF${color}` });
}
