/** The sample sheets as an .xlsx file, with their results saved in it. */
import { layOut, LOOKS } from "../samples/lay-out";
import type { Sample } from "../samples/sample";
import { cellAddress } from "../sheet/address";
import type { SheetContents, Style } from "../xlsx/contents";
import { writeXlsx } from "../xlsx/write";
import type { Evaluate } from "./solve-sample";

export async function exampleWorkbook(samples: Sample[], evaluate: Evaluate): Promise<Uint8Array> {
  const sheets = [startHere(samples)];
  for (const sample of samples) sheets.push(await solvedSheet(sample, evaluate));
  return writeXlsx({ sheets });
}

function startHere(samples: Sample[]): SheetContents {
  const lines: [Style | undefined, ...string[]][] = [
    [LOOKS.title, "Start here"],
    [undefined, "The formulas in this workbook need the Assign add-in."],
    [
      undefined,
      "Without it you can read the saved plans, but a formula shows #NAME? once you change its table.",
    ],
    [undefined],
    [LOOKS.caption, "To try it"],
    [undefined, "1. If Excel shows a yellow bar, choose Enable Editing."],
    [
      undefined,
      "2. On the Home tab, choose Show plan. If it is not there, look for Assign under Add-ins, or ask your administrator.",
    ],
    [undefined, "3. Go to a sheet and change a number. The plan follows."],
    [undefined],
    [LOOKS.caption, "The sheets"],
    ...samples.map(({ name, hint }): [undefined, string, string] => [undefined, name, hint]),
  ];
  return {
    name: "Start here",
    rows: lines.map(([, ...texts]) => texts),
    styles: lines.map(([style]) => [style]),
    columnLines: [{ size: 140 }],
  };
}

async function solvedSheet(sample: Sample, evaluate: Evaluate): Promise<SheetContents> {
  const sheet = layOut(sample);
  for (const [index, formula] of sample.formulas.entries()) {
    const result = await evaluate(formula, sheet.rows);
    const area = Object.assign(sheet.formulas![index].area, {
      rows: result.length,
      columns: result[0].length,
    });
    result.forEach((values, r) =>
      values.forEach((value, c) => {
        const [row, column] = [area.row + r, area.column + c];
        if (sheet.rows[row]?.[column] !== undefined)
          throw new Error(`${sample.name}!${formula.at} spills over ${cellAddress({ row, column })}.`);
        (sheet.rows[row] ??= [])[column] = value;
      }),
    );
  }
  return sheet;
}
