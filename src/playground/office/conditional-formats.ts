import type {
  IConditionFormattingRule,
  IFormulaHighlightCell,
} from "@univerjs/preset-sheets-conditional-formatting";
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { IStyleBase } from "@univerjs/presets";
import type { SheetArea } from "../spreadsheet/spreadsheet";
import type { Batch, Shape } from "./batch";
import { clientObject, OfficeError } from "./batch";
import { cellsOf } from "./regions";

interface Format {
  sheet: FWorksheet;
  id: string;
}

export function conditionalFormats(batch: Batch, target: () => SheetArea): object {
  return clientObject(batch, {
    type: "ConditionalFormatCollection",
    find: target,
    items: {
      list: (cells) =>
        cellsOf(cells)
          .getConditionalFormattingRules()
          .map(({ cfId }) => ({ sheet: cells.sheet, id: cfId })),
      wrap: (format) => conditionalFormat(batch, () => format),
    },
    methods: () => ({ add: (type: string) => conditionalFormat(batch, () => add(target(), type), true) }),
  });
}

function add(target: SheetArea, type: string): Format {
  if (type !== "Custom") throw new TypeError(`The stand-in has no conditional format of type ${type}.`);
  const rule = cellsOf(target).createConditionalFormattingRule().whenFormulaSatisfied("=FALSE").build();
  target.sheet.addConditionalFormattingRule(rule);
  return { sheet: target.sheet, id: rule.cfId };
}

function stored({ sheet, id }: Format): IConditionFormattingRule<IFormulaHighlightCell> {
  const rule = sheet.getConditionalFormattingRules().find(({ cfId }) => cfId === id);
  if (!rule) throw new OfficeError("ItemNotFound", "The conditional format has been deleted.");
  return rule as IConditionFormattingRule<IFormulaHighlightCell>;
}

const isCustom = (format: Format): boolean => stored(format).rule.subType === "formula";

function change(format: Format, changes: Partial<IFormulaHighlightCell>): void {
  const old = stored(format);
  format.sheet.setConditionalFormattingRule(format.id, { ...old, rule: { ...old.rule, ...changes } });
}

function restyle(format: Format, style: IStyleBase): void {
  change(format, { style: { ...stored(format).rule.style, ...style } });
}

function conditionalFormat(batch: Batch, find: () => Format, adds = false): object {
  const part =
    (type: string, shape: Partial<Shape<Format>>) =>
    (format: () => Format | undefined): object =>
      clientObject(batch, { type, find: format, ...shape });

  const rule = part("ConditionalFormatRule", {
    read: { formula: (format) => stored(format).rule.value },
    write: { formula: (format, value: string) => change(format, { value }) },
  });
  const fill = part("ConditionalRangeFill", {
    write: { color: (format, rgb: string) => restyle(format, { bg: { rgb } }) },
  });
  const font = part("ConditionalRangeFont", {
    write: {
      color: (format, rgb: string) => restyle(format, { cl: { rgb } }),
      bold: (format, bold: boolean) => restyle(format, { bl: bold ? 1 : 0 }),
    },
  });
  const custom = part("CustomConditionalFormat", {
    links: { rule, format: part("ConditionalRangeFormat", { links: { fill, font } }) },
  });

  return part("ConditionalFormat", {
    adds,
    read: { type: (format) => (isCustom(format) ? "Custom" : "CellValue") },
    links: {
      custom: (format) =>
        custom(() => {
          if (isCustom(format())) return format();
          throw new OfficeError("InvalidOperation", "The conditional format is of another type.");
        }),
    },
    methods: (format) => ({
      delete: () => batch.change(() => format().sheet.deleteConditionalFormattingRule(format().id)),
    }),
  })(find);
}
