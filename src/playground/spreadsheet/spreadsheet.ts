import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import conditionalFormattingEnUS from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import {
  FormulaDataModel,
  IDescriptionService,
  IFunctionService,
  InsertSheetMutation,
  RemoveSheetMutation,
  ScrollToCellCommand,
  SetFormulaCalculationResultMutation,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreEnUS from "@univerjs/preset-sheets-core/locales/en-US";
import type { FUniver, ICellData, Injector, IWorkbookData } from "@univerjs/presets";
import {
  createUniver,
  generateRandomId,
  greenTheme,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
  mergeWorksheetSnapshotWithDefault,
} from "@univerjs/presets";
import type { Area } from "../../sheet/address";
import { parseAddress } from "../../sheet/address";
import { cellOf, contains } from "../../sheet/areas";
import type { Place } from "../../sheet/types";
import type { CellValue, FunctionMetadata } from "./types";
import { Calculation } from "./calculation";
import { Calls } from "./calls";
import { areaOf, cellData, cellValue, fullAddress, mapArea, rangeOf } from "./cells";
import { callsAddIn, CustomFunction, describeFunction } from "./custom-function";
import { keepRulesOutOfCycles } from "./rule-cycles";
import { Undo } from "./undo";
import { keepRulesToVisibleCells } from "./visible-rules";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";

/** A rectangle on a sheet. It may reach beyond the sheet's last row and column, where all is blank. */
export interface SheetArea {
  sheet: FWorksheet;
  area: Area;
}

/** A value to store as it is, or a formula. Undefined leaves the cell alone. */
export type CellEntry = CellValue | { formula: string } | undefined;

export interface Edit {
  sheetId: string;
  /** Univer's name for it, such as "insert-row". */
  mutation: string;
  /** The rows or columns that were inserted or removed. */
  area?: Area;
}

const EDITS = /^sheet\.mutation\.(set-range-values|(insert|remove|move)-(rows?|col|columns|range))$/;

/** Univer, answering as Excel would. */
export class Spreadsheet {
  readonly api: FUniver;
  readonly calls: Calls;
  readonly injector: Injector;
  readonly undo: Undo;
  private calculation!: Calculation;
  private readonly calculatedListeners = new Set<(sheetId: string) => void>();
  private readonly calculatedSheets = new Set<string>();

  constructor(
    container: HTMLElement,
    private readonly functions: FunctionMetadata[],
  ) {
    keepRulesOutOfCycles();
    const { univer, univerAPI } = createUniver({
      locale: LocaleType.EN_US,
      locales: { [LocaleType.EN_US]: mergeLocales(coreEnUS, conditionalFormattingEnUS) },
      theme: greenTheme,
      presets: [
        UniverSheetsCorePreset({ container, ribbonType: "simple" }),
        UniverSheetsConditionalFormattingPreset(),
      ],
    });
    this.api = univerAPI;
    this.injector = univer.__getInjector();
    this.undo = new Undo(this.injector, () => this.workbook.getId());
    this.calls = new Calls(({ sheetId, row, column }, outcome) => {
      const sheet = this.workbook.getSheetBySheetId(sheetId);
      if (!sheet) return;
      const cell = { row, column, rows: 1, columns: 1 };
      if ("cells" in outcome) {
        this.makeRoom({
          sheet,
          area: { ...cell, rows: outcome.cells.length, columns: outcome.cells[0].length },
        });
      }
      this.markDirty({ sheet, area: cell });
    });
  }

  get workbook(): FWorkbook {
    return this.api.getActiveWorkbook()!;
  }

  /** Replaces the workbook. */
  open(data: Partial<IWorkbookData>): void {
    const previous = this.api.getActiveWorkbook();
    this.calls.forget(() => true);
    if (previous) this.api.disposeUnit(previous.getId());
    // A workbook has a locale of its own, for month names, and its default is Chinese.
    this.api.createWorkbook({ ...data, locale: LocaleType.EN_US });
    // Univer starts its formula services with the first workbook.
    if (!previous) this.startFormulas();
    this.recalculateAll();
  }

  /** Resolves once Univer has finished starting. Until then it overrides any selection. */
  drawn(): Promise<void> {
    return this.injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  }

  /** Resolves `B2:D4` on the given or active sheet, or `'Other sheet'!B2`. */
  find(address: string, on: FWorksheet = this.workbook.getActiveSheet()): SheetArea | undefined {
    const area = parseAddress(address);
    const sheet = area?.sheet === undefined ? on : this.sheetNamed(area.sheet);
    return area && sheet && { sheet, area };
  }

  sheetNamed(name: string): FWorksheet | undefined {
    return this.workbook
      .getSheets()
      .find((sheet) => sheet.getSheetName().toLowerCase() === name.toLowerCase());
  }

  /** Adds an empty sheet at the end, without showing it. */
  addSheet(name: string = this.workbook.getWorkbook().generateNewSheetName("Sheet")): FWorksheet {
    const sheet = mergeWorksheetSnapshotWithDefault({ id: generateRandomId(), name });
    const params = { unitId: this.workbook.getId(), index: this.workbook.getNumSheets(), sheet };
    // Univer turns to any new sheet, unless a co-author added it.
    this.api.syncExecuteCommand(InsertSheetMutation.id, params, { fromCollab: true });
    const added = { unitId: params.unitId, subUnitId: sheet.id, subUnitName: name };
    this.undo.record({ id: InsertSheetMutation.id, params }, { id: RemoveSheetMutation.id, params: added });
    return this.workbook.getSheetBySheetId(sheet.id)!;
  }

  address({ sheet, area }: SheetArea): string {
    return fullAddress(sheet.getSheetName(), area);
  }

  values({ sheet, area }: SheetArea): CellValue[][] {
    const spilled = this.formulaModel.getArrayFormulaCellData()[this.workbook.getId()]?.[sheet.getSheetId()];
    const stored = sheet.getSheet().getCellMatrix();
    return mapArea(area, (row, column) =>
      cellValue(spilled?.[row]?.[column] ?? stored.getValue(row, column)),
    );
  }

  /** Undefined if the cell has none, as in the cells that a formula spills into. */
  formula(sheet: FWorksheet, { row, column }: Place): string | undefined {
    const unitId = this.workbook.getId();
    return this.formulaModel.getFormulaStringByCell(row, column, sheet.getSheetId(), unitId) || undefined;
  }

  write(target: SheetArea, entries: CellEntry[][]): void {
    const { sheet, area } = target;
    const cells: Record<number, Record<number, ICellData>> = {};
    entries.forEach((row, r) =>
      row.forEach((entry, c) => {
        if (entry === undefined) return;
        const isFormula = typeof entry === "object" && entry !== null && "formula" in entry;
        const content = isFormula ? { f: entry.formula } : cellData(entry);
        (cells[area.row + r] ??= {})[area.column + c] = { v: null, f: null, si: null, p: null, ...content };
      }),
    );
    this.makeRoom(target);
    sheet.getRange(rangeOf(area)).setValues(cells);
  }

  /** The result, of more than one cell, that covers this place. Its formula is in its first cell. */
  spillAt(sheet: FWorksheet, { row, column }: Place): Area | undefined {
    const spills =
      this.formulaModel.getArrayFormulaRange()[this.workbook.getId()]?.[sheet.getSheetId()] ?? {};
    return Object.values(spills)
      .flatMap((inRow) => Object.values(inRow).map((range) => areaOf(range as never)))
      .find((area) => {
        if (row < area.row || row >= area.row + area.rows) return false;
        if (column < area.column || column >= area.column + area.columns) return false;
        // Univer remembers the size of a result that was blocked.
        const [[first]] = this.values({ sheet, area: { ...area, rows: 1, columns: 1 } });
        return first === null || typeof first !== "object";
      });
  }

  selection(): SheetArea {
    const sheet = this.workbook.getActiveSheet();
    const range = sheet.getActiveRange()?.getRange();
    return { sheet, area: range ? areaOf(range) : { row: 0, column: 0, rows: 1, columns: 1 } };
  }

  activeCell(): SheetArea {
    const sheet = this.workbook.getActiveSheet();
    const cell = sheet.getSelection()?.getCurrentCell();
    return {
      sheet,
      area: { row: cell?.actualRow ?? 0, column: cell?.actualColumn ?? 0, rows: 1, columns: 1 },
    };
  }

  /** Scrolls its first cell into view, as Excel does. */
  select(target: SheetArea): void {
    const { sheet, area } = target;
    this.makeRoom(target);
    if (!sheet.equalTo(this.workbook.getActiveSheet())) sheet.activate();
    sheet.getRange(rangeOf(area)).activate();
    this.api.syncExecuteCommand(ScrollToCellCommand.id, { range: rangeOf(cellOf(area)) });
  }

  /** Calls the add-in again for the formulas in an area. */
  recalculate(target: SheetArea): void {
    this.calls.forget(
      ({ sheetId, row, column }) =>
        sheetId === target.sheet.getSheetId() && contains(target.area, { row, column, rows: 1, columns: 1 }),
    );
    this.markDirty(target);
  }

  recalculateAll(): void {
    for (const sheet of this.workbook.getSheets()) {
      const area = { row: 0, column: 0, rows: sheet.getMaxRows(), columns: sheet.getMaxColumns() };
      this.recalculate({ sheet, area });
    }
  }

  /** Resolves when every edit has been calculated. Custom functions may still be busy. */
  calculated(): Promise<void> {
    return this.calculation.finished();
  }

  /** Resolves when the custom functions have answered too. */
  async settled(): Promise<void> {
    await this.calculated();
    while (this.calls.busy) {
      await this.calculation.next();
      await this.calculated();
    }
  }

  /** Calls back for each sheet in which a calculation wrote results. Returns the undo. */
  onCalculated(listener: (sheetId: string) => void): () => void {
    this.calculatedListeners.add(listener);
    return () => this.calculatedListeners.delete(listener);
  }

  /** Calls back when the selection or the active sheet changes, by the user's doing or a script's. Returns the undo. */
  onSelected(listener: (selection: SheetArea) => void): () => void {
    let last: string | undefined;
    const subscription = this.api.addEvent(this.api.Event.CommandExecuted, ({ id }) => {
      if (id !== SetSelectionsOperation.id && id !== SetWorksheetActiveOperation.id) return;
      // Univer reports one selection several times, and also the ranges picked for a formula.
      if (!this.api.getActiveWorkbook() || this.workbook.isCellEditing()) return;
      const selection = this.selection();
      const address = `${this.address(selection)} ${this.address(this.activeCell())}`;
      if (address !== last) listener(selection);
      last = address;
    });
    return () => subscription.dispose();
  }

  /** Calls back when cells, rows or columns change other than by calculation. Returns the undo. */
  onEdited(listener: (edit: Edit) => void): () => void {
    const subscription = this.api.addEvent(this.api.Event.CommandExecuted, ({ id, params, options }) => {
      const [, mutation] = EDITS.exec(id) ?? [];
      if (!mutation || options?.onlyLocal) return;
      const sheetId = params.subUnitId ?? params.to.subUnitId;
      listener({ sheetId, mutation, area: params.range && areaOf(params.range) });
    });
    return () => subscription.dispose();
  }

  /** Univer's sheets have only as many rows and columns as they are given. */
  makeRoom({ sheet, area }: SheetArea): void {
    const [rows, columns] = [area.row + area.rows, area.column + area.columns];
    if (rows > sheet.getMaxRows()) sheet.setRowCount(rows);
    if (columns > sheet.getMaxColumns()) sheet.setColumnCount(columns);
  }

  private get formulaModel(): FormulaDataModel {
    return this.injector.get(FormulaDataModel);
  }

  private startFormulas(): void {
    const executors = this.functions.map((metadata) => new CustomFunction(metadata, this.calls));
    this.injector.get(IFunctionService).registerExecutors(...executors);
    this.injector.get(IDescriptionService).registerDescriptions(this.functions.map(describeFunction));
    keepRulesToVisibleCells(this.injector, this.api);
    // Entering a formula again calls its functions again, even if the text is the same.
    this.api.addEvent(this.api.Event.SheetEditEnded, ({ worksheet, row, column, isConfirm }) => {
      if (!isConfirm || !callsAddIn(this.formula(worksheet, { row, column }) ?? "")) return;
      this.recalculate({ sheet: worksheet, area: { row, column, rows: 1, columns: 1 } });
    });

    this.api.addEvent(this.api.Event.CommandExecuted, ({ id, params }) => {
      if (id !== SetFormulaCalculationResultMutation.id) return;
      const results = params.unitData?.[this.workbook.getId()] ?? {};
      for (const sheetId of Object.keys(results)) this.calculatedSheets.add(sheetId);
    });
    this.calculation = new Calculation(this.injector, () => {
      this.calls.finishCalculation(({ sheetId, ...place }) => {
        const sheet = this.workbook.getSheetBySheetId(sheetId);
        return sheet !== null && callsAddIn(this.formula(sheet, place) ?? "");
      });
      const sheetIds = [...this.calculatedSheets];
      this.calculatedSheets.clear();
      for (const sheetId of sheetIds) this.calculatedListeners.forEach((listener) => listener(sheetId));
    });
  }

  private markDirty({ sheet, area }: SheetArea): void {
    const unitId = this.workbook.getId();
    this.calculation.request([{ unitId, sheetId: sheet.getSheetId(), range: rangeOf(area) }]);
  }
}
