/** Styles, between Univer's spelling and a file's. */
import type { IColorStyle, IStyleData, Nullable } from "@univerjs/presets";
import { BorderStyleTypes, ColorKit, HorizontalAlign, VerticalAlign, WrapStrategy } from "@univerjs/presets";
import type { Style } from "../xlsx/contents";
import { EDGES } from "../xlsx/contents";

const HORIZONTAL: Record<string, HorizontalAlign> = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const VERTICAL: Record<string, VerticalAlign> = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};
const LINES: Record<string, BorderStyleTypes> = {
  thin: BorderStyleTypes.THIN,
  hair: BorderStyleTypes.HAIR,
  dotted: BorderStyleTypes.DOTTED,
  dashed: BorderStyleTypes.DASHED,
  dashDot: BorderStyleTypes.DASH_DOT,
  dashDotDot: BorderStyleTypes.DASH_DOT_DOT,
  double: BorderStyleTypes.DOUBLE,
  medium: BorderStyleTypes.MEDIUM,
  mediumDashed: BorderStyleTypes.MEDIUM_DASHED,
  mediumDashDot: BorderStyleTypes.MEDIUM_DASH_DOT,
  mediumDashDotDot: BorderStyleTypes.MEDIUM_DASH_DOT_DOT,
  slantDashDot: BorderStyleTypes.SLANT_DASH_DOT,
  thick: BorderStyleTypes.THICK,
};
const EDGE_KEYS = { left: "l", right: "r", top: "t", bottom: "b" } as const;

export function toUniverStyle(style: Style): IStyleData {
  const { numberFormat, font, size, color, fill, horizontal, vertical, borders } = style;
  const edges = EDGES.flatMap((edge) => {
    const { line, color = "000000" } = borders?.[edge] ?? {};
    return line ? [[EDGE_KEYS[edge], { s: LINES[line], cl: { rgb: `#${color}` } }]] : [];
  });
  return {
    ...(numberFormat && { n: { pattern: numberFormat } }),
    ...(font && { ff: font }),
    ...(size && { fs: size }),
    ...(style.bold && { bl: 1 }),
    ...(style.italic && { it: 1 }),
    ...(style.underline && { ul: { s: 1 } }),
    ...(style.strike && { st: { s: 1 } }),
    ...(color && { cl: { rgb: `#${color}` } }),
    ...(fill && { bg: { rgb: `#${fill}` } }),
    ...(horizontal && { ht: HORIZONTAL[horizontal] }),
    ...(vertical && { vt: VERTICAL[vertical] }),
    ...(style.wrap && { tb: WrapStrategy.WRAP }),
    ...(borders && { bd: Object.fromEntries(edges) }),
  };
}

export function fromUniverStyle(style: IStyleData): Style {
  const edges = EDGES.flatMap((edge) => {
    const border = style.bd?.[EDGE_KEYS[edge]];
    const line = wordFor(LINES, border?.s);
    return line ? [[edge, { line, color: hex(border?.cl) }]] : [];
  });
  return {
    numberFormat: style.n?.pattern,
    font: style.ff || undefined,
    size: style.fs || undefined,
    bold: Boolean(style.bl),
    italic: Boolean(style.it),
    underline: Boolean(style.ul?.s),
    strike: Boolean(style.st?.s),
    color: hex(style.cl),
    fill: hex(style.bg),
    horizontal: wordFor(HORIZONTAL, style.ht),
    vertical: wordFor(VERTICAL, style.vt),
    wrap: style.tb === WrapStrategy.WRAP,
    borders: Object.fromEntries(edges),
  };
}

function wordFor<T>(words: Record<string, T>, value: Nullable<T>): string | undefined {
  return Object.keys(words).find((word) => words[word] === value);
}

/** Univer holds any colour that CSS knows. */
function hex(color: Nullable<IColorStyle>): string | undefined {
  const parsed = color?.rgb ? new ColorKit(color.rgb) : undefined;
  return parsed?.isValid ? parsed.toHexString().slice(1, 7).toUpperCase() : undefined;
}
