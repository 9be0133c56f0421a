import { isHighlightRule } from "../sheet/highlight-rule";
import { changeWorkbook, checkUnprotected } from "./change";
import { inExcel, rangeOf, type Region } from "./region";

const FILL = "#C6EFCE";
const INK = "#0B4A26";

/** The add-in's own conditional formats that touch a region. */
async function findOwn(context: Excel.RequestContext, region: Region): Promise<Excel.ConditionalFormat[]> {
  const formats = rangeOf(context, region).conditionalFormats;
  formats.load("items/type");
  await context.sync();
  const custom = formats.items.filter((format) => format.type === "Custom");
  for (const format of custom) format.custom.rule.load("formula");
  await context.sync();
  return custom.filter((format) => isHighlightRule(format.custom.rule.formula));
}

export function readHighlightRules(costs: Region): Promise<string[]> {
  return inExcel(async (context) => (await findOwn(context, costs)).map(({ custom }) => custom.rule.formula));
}

/** Removes the add-in's highlights from a cost table, and sets a new one if given. */
export function replaceHighlight(costs: Region, next?: { region: Region; formula: string }): Promise<void> {
  return changeWorkbook(async (context) => {
    await checkUnprotected(context, [costs]);
    // Last first, since Excel may number the rules anew after each deletion.
    for (const format of (await findOwn(context, costs)).reverse()) format.delete();
    if (next) {
      const { custom } = rangeOf(context, next.region).conditionalFormats.add("Custom");
      custom.rule.formula = next.formula;
      custom.format.fill.color = FILL;
      custom.format.font.color = INK;
      custom.format.font.bold = true;
    }
    await context.sync();
  });
}
