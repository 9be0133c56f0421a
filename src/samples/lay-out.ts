import type { Area } from "../sheet/address";
import { parseAddress } from "../sheet/address";
import type { Place } from "../sheet/types";
import type { SheetContents, StoredValue, Style } from "../xlsx/contents";
import type { Sample, SampleFormula, SampleTable } from "./sample";

const HEADING = { bold: true, fill: "E7F3EC" };

export const LOOKS = {
  title: { bold: true, size: 15 },
  hint: { color: "595959" },
  caption: { bold: true, color: "0C5F32" },
  heading: HEADING,
  numberHeading: { ...HEADING, horizontal: "right" },
  upperHeading: { ...HEADING, horizontal: "center" },
  spare: { fill: "FFF9E5" },
} satisfies Record<string, Style>;

/** In pixels. */
const TITLE_HEIGHT = 32;
const WIDTH = { perLetter: 7, padding: 10 };

/** The columns of text at the left of a result, where that is more than one. */
const NAME_COLUMNS: Record<string, number> = { SOLVE: 2, BYWORKER: Infinity };

type Put = (place: Place, style: Style | undefined, value?: StoredValue) => void;

/** A sample as a sheet, with no results yet. */
export function layOut(sample: Sample): SheetContents {
  const rows: SheetContents["rows"] = [];
  const styles: Style[][] = [];
  const put: Put = ({ row, column }, style, value = null) => {
    if (style) (styles[row] ??= [])[column] = style;
    if (value !== null) (rows[row] ??= [])[column] = value;
  };
  put({ row: 0, column: 0 }, LOOKS.title, sample.name);
  put({ row: 1, column: 0 }, LOOKS.hint, sample.hint);
  for (const { at, caption } of [...sample.tables, ...sample.formulas]) {
    const { row, column } = parseAddress(at)!;
    put({ row: row - 1, column }, LOOKS.caption, caption);
  }
  for (const table of sample.tables) putTable(table, put);
  for (const formula of sample.formulas) putHeadings(formula, put);

  const formulas = sample.formulas.map(({ at, name, args }) => ({
    area: parseAddress(at)!,
    text: `=ASSIGN.${name}(${args.join(",")})`,
  }));
  return {
    name: sample.name,
    rows,
    styles,
    formulas,
    merged: sample.tables.flatMap(mergedHeadings),
    rowLines: [{ size: TITLE_HEIGHT }],
    columnLines: sample.widths.map((letters) => ({
      size: Math.round(letters * WIDTH.perLetter) + WIDTH.padding,
    })),
    selected: formulas[0].area,
  };
}

function putTable({ at, rows, headingRows = 1 }: SampleTable, put: Put): void {
  const { row, column } = parseAddress(at)!;
  rows.forEach((values, r) =>
    values.forEach((value, c) => {
      const place = { row: row + r, column: column + c };
      if (values.every((other) => other === null)) put(place, LOOKS.spare);
      if (r < headingRows - 1) return put(place, LOOKS.upperHeading, value);
      if (value === null) return;
      const heading = rows.some((other) => typeof other[c] === "number") ? "numberHeading" : "heading";
      put(place, r < headingRows ? LOOKS[heading] : undefined, value);
    }),
  );
}

function mergedHeadings({ at, rows, headingRows = 1 }: SampleTable): Area[] {
  const { row, column } = parseAddress(at)!;
  return rows.slice(0, headingRows - 1).flatMap((values, r) => {
    const starts = [...values.keys()].filter((c) => values[c] !== null);
    return starts.map((c, i) => ({
      row: row + r,
      column: column + c,
      rows: 1,
      columns: (starts[i + 1] ?? values.length) - c,
    }));
  });
}

function putHeadings({ at, name, columns }: SampleFormula, put: Put): void {
  const { row, column } = parseAddress(at)!;
  const names = NAME_COLUMNS[name] ?? 1;
  for (let c = 0; c < columns; c++)
    put({ row, column: column + c }, c < names ? LOOKS.heading : LOOKS.numberHeading);
}
