/**
 * An add-in's function inside Univer's formula engine. Univer's own `registerFunction` will not do:
 * it sends blanks as 0, gives no addresses, and reads a returned "1/2" as a date.
 */
import type {
  BaseReferenceObject,
  BaseValueObject,
  ErrorType,
  IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorValueObject,
  FunctionType,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import type { CellValue, FunctionMetadata, Outcome } from "./types";
import type { Calls } from "./calls";
import { areaOf, BUSY, cellValue, fullAddress, mapArea } from "./cells";

export const NAMESPACE = "ASSIGN";

/** Beyond this, building the argument would hang the page before the add-in could refuse it. */
const MOST_CELLS = 6_000_000;

type Operand = BaseValueObject | BaseReferenceObject;

export class CustomFunction extends BaseFunction {
  override needsReferenceObject = true;
  override needsSheetsInfo = true;

  constructor(
    private readonly metadata: FunctionMetadata,
    private readonly calls: Calls,
  ) {
    super(`${NAMESPACE}.${metadata.name}`);
    this.minParams = metadata.parameters.filter((parameter) => !parameter.optional).length;
    this.maxParams = metadata.parameters.length;
    // Otherwise Univer narrows a range that IF or IFERROR passes on to one cell.
    this.lazyIfReferenceArrayArgumentIndexes = metadata.parameters.map((_, index) => index);
  }

  override calculate(...operands: BaseValueObject[]): BaseValueObject {
    try {
      return toOperand(this.ask(operands) ?? { error: BUSY });
    } catch (error) {
      // An exception that escaped would stop every later calculation.
      console.error(error);
      return toOperand({ error: "#VALUE!" });
    }
  }

  private ask(operands: Operand[]): Outcome | undefined {
    const { metadata, row, column } = this;
    const references = metadata.parameters.map((_, i) =>
      isReference(operands[i]) ? operands[i] : undefined,
    );
    const { sheetNameMap } = this.getSheetsInfo();
    const parameterAddresses: string[] = [];
    for (const reference of references) {
      if (!reference) {
        parameterAddresses.push("");
        continue;
      }
      const area = areaOf(reference.getRangePosition());
      if (reference.getForcedSheetName() && !reference.getForcedSheetId()) return { error: "#REF!" };
      if (reference.isMultiArea() || area.rows * area.columns > MOST_CELLS) return { error: "#CALC!" };
      parameterAddresses.push(fullAddress(sheetNameMap![reference.getSheetId()], area));
    }

    const matrices = operands.map(toCells);
    const sheetId = this.subUnitId!;
    if (matrices.some((cells) => cells?.some((values) => values.some(isBusy)))) return undefined;
    const args = metadata.parameters.map(({ dimensionality }, i) =>
      dimensionality === "matrix" ? (matrices[i] ?? null) : (matrices[i]?.[0][0] ?? null),
    );
    const address = fullAddress(sheetNameMap![sheetId], { row, column, rows: 1, columns: 1 });
    return this.calls.ask({ sheetId, row, column }, { metadata, args, address, parameterAddresses });
  }
}

export function callsAddIn(formula: string): boolean {
  return formula.toUpperCase().includes(`${NAMESPACE}.`);
}

/** What autocomplete shows. */
export function describeFunction({ name, description = "", parameters }: FunctionMetadata): IFunctionInfo {
  return {
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: parameter.name,
      require: parameter.optional ? 0 : 1,
      repeat: 0,
    })),
  };
}

function isReference(operand: Operand | undefined): operand is BaseReferenceObject {
  return operand?.isReferenceObject() ?? false;
}

function isBusy(value: CellValue): boolean {
  return typeof value === "object" && value?.basicValue === BUSY;
}

/** Undefined for an omitted argument. */
function toCells(operand: Operand): CellValue[][] | undefined {
  if (isReference(operand)) {
    const area = areaOf(operand.getRangePosition());
    return mapArea(area, (row, column) => cellValue(operand.getCellData(row, column)));
  }
  if (operand.isNull()) return undefined;
  if (!operand.isArray()) return [[toValue(operand)]];
  const array = operand as ArrayValueObject;
  const area = { row: 0, column: 0, rows: array.getRowCount(), columns: array.getColumnCount() };
  // A computed array has no blanks in Excel: they have become 0.
  return mapArea(area, (row, column) => toValue(array.get(row, column) ?? undefined) ?? 0);
}

function toValue(operand: BaseValueObject | undefined): CellValue {
  if (!operand || operand.isNull()) return null;
  const value = operand.getValue();
  return operand.isError() || value === BUSY ? { type: "Error", basicValue: String(value) } : value;
}

function toOperand(outcome: Outcome): BaseValueObject {
  if ("error" in outcome) return ErrorValueObject.create(outcome.error as ErrorType);
  const values = outcome.cells.map((row) =>
    row.map((value): BaseValueObject => {
      if (typeof value === "string") return StringValueObject.create(value);
      return typeof value === "number" ? NumberValueObject.create(value) : BooleanValueObject.create(value);
    }),
  );
  const [rowCount, columnCount] = [values.length, values[0].length];
  if (rowCount === 1 && columnCount === 1) return values[0][0];
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return ArrayValueObject.create({ calculateValueList: values, rowCount, columnCount, ...nowhere });
}
