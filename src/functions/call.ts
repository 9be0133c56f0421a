/** What every function does around its own few lines: gather the arguments, solve, and report errors. */
import type { Cancel, Report } from "../engine/api";
import { SharedEngine } from "../engine/engine";
import { restoreBlanks } from "../excel/recover-blanks";
import { checkResultArrives } from "../excel/result-size";
import { isSheetError, SheetError } from "../sheet/errors";
import type { Model } from "../sheet/model";
import { checkArgumentSize } from "../sheet/size";
import type { RangeInput, Request, Table } from "../sheet/types";

const engine = new SharedEngine();
globalThis.assignEngine = engine;

interface Formula {
  name: string;
  /** By name, in the order of the function's parameters. */
  args: Record<string, unknown>;
  invocation?: CustomFunctions.CancelableInvocation;
  check?: (model: Model) => void;
  answer: (report: Report, cancel: Cancel) => Table | Promise<Table>;
  /** Turns an error into a result. */
  rescue?: (error: SheetError) => Table;
}

/** Excel may hold on to the metadata of a release without `previous`, and then passes the invocation in its place. */
function withInvocation(formula: Formula): Formula {
  const { previous, ...args } = formula.args;
  const isInvocation = !formula.invocation && typeof previous === "object" && !Array.isArray(previous);
  return isInvocation
    ? { ...formula, args, invocation: (previous ?? undefined) as Formula["invocation"] }
    : formula;
}

async function gather({ args, invocation }: Formula, cancel: Cancel): Promise<Request> {
  const inputs = new Map<string, RangeInput>();
  Object.entries(args).forEach(([name, value], index) => {
    const isOmitted = (value === null || value === undefined) && name !== "costs";
    if (isOmitted || name === "count") return;
    // With that metadata the mode is text, and an older Excel's blank mode cell is "0".
    const cells: unknown[][] = Array.isArray(value)
      ? value
      : [[name === "mode" && value === "0" ? 0 : value]];
    checkArgumentSize(name, cells.length, cells[0]?.length ?? 0);
    inputs.set(name, { cells, address: invocation?.parameterAddresses?.[index] || undefined });
  });
  await restoreBlanks(inputs, cancel);
  const { mode, ...ranges } = Object.fromEntries(inputs);
  const isTable = mode !== undefined && mode.cells.flat().length > 1;
  return { ...ranges, ...(isTable ? { rules: mode } : { mode: mode?.cells[0]?.[0] }) } as Request;
}

export async function call(given: Formula): Promise<Table> {
  const formula = withInvocation(given);
  const { name, invocation, check, answer, rescue } = formula;
  const cancel = { aborted: false };
  if (invocation) invocation.onCanceled = () => (cancel.aborted = true);
  try {
    const request = await gather(formula, cancel);
    if (invocation?.address && !cancel.aborted)
      engine.remember({ name, address: invocation.address, request });
    return checkResultArrives(await answer(await engine.solve(request, cancel, check), cancel));
  } catch (thrown) {
    const error = asSheetError(thrown, cancel);
    if (rescue && !cancel.aborted) return rescue(error);
    // Any other kind of error would reach the cell without its message.
    const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
    throw new CustomFunctions.Error(error.code === "#N/A" ? notAvailable : invalidValue, error.shortMessage);
  }
}

function asSheetError(thrown: unknown, cancel: Cancel): SheetError {
  if (isSheetError(thrown)) return thrown;
  if (cancel.aborted)
    return new SheetError("The calculation was cancelled. Recalculate to try again.", "#N/A");
  return new SheetError(`The add-in failed, through no fault of this sheet: ${String(thrown)}`);
}
