import type { CellValue, FunctionCall, Outcome, Runtime } from "../spreadsheet/types";
import { exceedsPayload, profile } from "./host";
import { strict } from "./strict";

type Implementation = (...args: unknown[]) => unknown;

const ErrorCode = {
  divisionByZero: "#DIV/0!",
  invalidName: "#NAME?",
  invalidNumber: "#NUM!",
  invalidReference: "#REF!",
  invalidValue: "#VALUE!",
  notAvailable: "#N/A",
  nullReference: "#NULL!",
};

/** As in Microsoft's runtime, this is not a subclass of Error. */
class FunctionError {
  readonly type = "Error";
  constructor(
    readonly code: string = ErrorCode.invalidValue,
    readonly message?: string,
  ) {}
}

const implementations = new Map<string, Implementation>();

export const customFunctions = strict("CustomFunctions", {
  associate(id: string, implementation: Implementation): void {
    implementations.set(id.toUpperCase(), implementation);
  },
  Error: FunctionError,
  ErrorCode: strict("CustomFunctions.ErrorCode", ErrorCode),
});

export const runtime: Runtime = (call) => {
  const { id, options = {} } = call.metadata;
  const invocation = {
    functionName: id,
    address: options.requiresAddress ? call.address : undefined,
    parameterAddresses: options.requiresParameterAddresses ? [...call.parameterAddresses] : undefined,
    onCanceled: undefined as (() => void) | undefined,
  };
  return {
    outcome: run(
      profile.blanksAsZero ? withZeros(call) : call,
      strict("CustomFunctions.Invocation", invocation),
    ),
    cancel: () => options.cancelable && invocation.onCanceled?.(),
  };
};

function withZeros(call: FunctionCall): FunctionCall {
  const zeroed = (cells: CellValue[][]): CellValue[][] => cells.map((row) => row.map((cell) => cell ?? 0));
  const args = call.args.map((arg, i) => {
    if (Array.isArray(arg)) return zeroed(arg);
    return call.parameterAddresses[i] ? (arg ?? 0) : arg;
  });
  return { ...call, args };
}

async function run({ metadata, args }: FunctionCall, invocation: object): Promise<Outcome> {
  const implementation = implementations.get(metadata.id.toUpperCase());
  if (!implementation) return { error: ErrorCode.invalidName };
  try {
    const result = await implementation(...JSON.parse(JSON.stringify(args)), invocation);
    // Such a result never arrives.
    if (exceedsPayload(result)) return new Promise(() => {});
    return result instanceof FunctionError ? failure(result) : toOutcome(result);
  } catch (error) {
    return error instanceof FunctionError ? failure(error) : { error: ErrorCode.invalidValue };
  }
}

function failure({ code, message }: FunctionError): Outcome {
  const carriesMessage = code === ErrorCode.invalidValue || code === ErrorCode.notAvailable;
  return { error: code, message: carriesMessage ? message : undefined };
}

function toOutcome(result: unknown): Outcome {
  // The result travels as JSON, which turns NaN and Infinity into null. Excel shows null as 0.
  const rows: unknown[] = JSON.parse(JSON.stringify(Array.isArray(result) ? result : [[result]]));
  const width = Array.isArray(rows[0]) ? rows[0].length : 0;
  const isRow = (row: unknown): row is (string | number | boolean | null)[] =>
    Array.isArray(row) &&
    row.length === width &&
    row.every((cell) => cell === null || typeof cell !== "object");
  if (width === 0 || !rows.every(isRow)) return { error: ErrorCode.invalidValue };
  return { cells: rows.map((row) => row.map((cell) => cell ?? 0)) };
}
