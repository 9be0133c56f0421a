import type { FRange } from "@univerjs/preset-sheets-core";
import type { SheetArea } from "../spreadsheet/spreadsheet";
import type { Batch, Shape } from "./batch";
import { clientObject } from "./batch";
import { spreadsheet } from "./host";
import { cellsOf } from "./regions";
import { strict } from "./strict";

const POINTS_PER_PIXEL = 0.75;
/** In pixels, on both sides of a cell's text together. */
const PADDING = 12;

const { BorderStyleTypes, BorderType } = spreadsheet.api.Enum;
const SIDES = {
  EdgeTop: BorderType.TOP,
  EdgeBottom: BorderType.BOTTOM,
  EdgeLeft: BorderType.LEFT,
  EdgeRight: BorderType.RIGHT,
  InsideHorizontal: BorderType.HORIZONTAL,
  InsideVertical: BorderType.VERTICAL,
};

/** Takes one of Excel's words for a setting, and gives Univer's. */
function choice<T>(choices: Record<string, T>, word: string): T {
  return strict("This setting", choices)[word];
}

export function rangeFormat(batch: Batch, target: () => SheetArea): object {
  const part = (type: string, write: Shape<FRange>["write"]) =>
    clientObject(batch, { type, find: () => cellsOf(target()), write });
  const border = (side: string) =>
    part("RangeBorder", {
      style: (cells, style: string) =>
        cells.setBorder(choice(SIDES, side), choice({ Continuous: BorderStyleTypes.THIN }, style)),
      color: (cells, color: string) => cells.setBorder(choice(SIDES, side), BorderStyleTypes.THIN, color),
    });
  return clientObject(batch, {
    type: "RangeFormat",
    find: target,
    read: {
      columnWidth: (cells) =>
        isHidden(cells) ? 0 : cells.sheet.getColumnWidth(cells.area.column) * POINTS_PER_PIXEL,
    },
    write: {
      columnWidth(cells, points: number) {
        spreadsheet.makeRoom(cells);
        cells.sheet.setColumnWidths(
          cells.area.column,
          cells.area.columns,
          Math.round(points / POINTS_PER_PIXEL),
        );
      },
      wrapText: (cells, wrap: boolean) => cellsOf(cells).setWrap(wrap),
      horizontalAlignment: (cells, word: string) =>
        cellsOf(cells).setHorizontalAlignment(choice({ Left: "left" } as const, word)),
      verticalAlignment: (cells, word: string) =>
        cellsOf(cells).setVerticalAlignment(choice({ Top: "top" } as const, word)),
    },
    links: {
      font: () =>
        part("RangeFont", {
          bold: (cells, bold: boolean) => cells.setFontWeight(bold ? "bold" : "normal"),
          size: (cells, size: number) => cells.setFontSize(size),
        }),
      fill: () => part("RangeFill", { color: (cells, color: string) => cells.setBackground(color) }),
      borders: () => strict("Excel.RangeBorderCollection", { getItem: border }),
    },
    methods: (cells) => ({
      autofitColumns: () => batch.change(() => autofitColumns(cells())),
      autofitRows: () =>
        batch.change(() => cells().sheet.autoResizeRows(cells().area.row, cells().area.rows)),
    }),
  });
}

export function isHidden({ sheet, area }: SheetArea): boolean {
  return !sheet.getSheet().getColVisible(area.column);
}

/** Univer's own measures whole columns, and only on the sheet that is shown. */
function autofitColumns(target: SheetArea): void {
  const { sheet, area } = target;
  const pen = new OffscreenCanvas(1, 1).getContext("2d")!;
  // The widest that the add-in writes.
  pen.font = "bold 11pt Arial";
  const texts = cellsOf(target).getDisplayValues();
  texts[0].forEach((_, c) => {
    const width = texts.reduce((most, row) => Math.max(most, pen.measureText(row[c]).width), 0);
    if (width > 0) sheet.setColumnWidth(area.column + c, Math.ceil(width) + PADDING);
  });
}
