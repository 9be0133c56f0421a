import { Batch, clientObject, OfficeError } from "./batch";
import { exceedsPayload, host, isSetSupported, needs, profile, spreadsheet } from "./host";
import { namedItems } from "./names";
import { range, selectedAreas } from "./range";
import { strict } from "./strict";
import { worksheets } from "./worksheet";

interface RunOptions {
  delayForCellEdit?: boolean;
  mergeUndoGroup?: boolean;
}
type Work = (context: Context) => unknown;
type Context = ReturnType<typeof requestContext>;

const EDIT_POLL_MS = 50;

function requestContext(options: RunOptions): { workbook: object; sync(): Promise<void> } {
  if (options.mergeUndoGroup) needs("1.20", "mergeUndoGroup");
  let undoStep = {};
  const batch = new Batch({
    ready: () => spreadsheet.calculated(),
    exceedsPayload,
    change(step, kind) {
      if (profile.readOnly || (profile.protected && kind === "content")) {
        throw new OfficeError("AccessDenied", "You cannot perform the requested operation.");
      }
      if (isSetSupported("ExcelApi", "1.20")) return spreadsheet.undo.asPartOf(undoStep, step);
      step();
      spreadsheet.undo.clear();
    },
  });
  const workbook = clientObject(batch, {
    type: "Workbook",
    find: () => spreadsheet.workbook,
    read: { readOnly: () => Boolean(profile.readOnly) },
    links: {
      worksheets: () => worksheets(batch),
      names: () => namedItems(batch),
      protection: (find) =>
        clientObject(batch, {
          type: "WorkbookProtection",
          find,
          read: { protected: () => Boolean(profile.protected) },
        }),
      tables,
      application,
    },
    methods: () => ({
      getSelectedRanges: () => selectedAreas(batch),
      getActiveCell: () => range(batch, () => spreadsheet.activeCell()),
    }),
  });

  function application(): object {
    const read = { calculationMode: () => "Automatic" };
    return clientObject(batch, { type: "Application", find: () => spreadsheet, read });
  }

  /** The playground's sheets have no tables. */
  function tables(): object {
    const getItemOrNullObject = (): object =>
      clientObject(batch, {
        type: "Table",
        find: () => undefined,
        read: { showHeaders: Boolean, showTotals: Boolean },
      });
    return strict("Excel.TableCollection", { getItemOrNullObject });
  }

  async function sync(): Promise<void> {
    while (!batch.empty && spreadsheet.workbook.isCellEditing()) {
      if (!options.delayForCellEdit)
        throw new OfficeError("InvalidOperationInCellEditMode", "A cell is being edited.");
      await new Promise((resolve) => setTimeout(resolve, EDIT_POLL_MS));
    }
    if (!options.mergeUndoGroup) undoStep = {};
    await batch.sync();
  }

  return strict("Excel.RequestContext", { workbook, sync });
}

async function run(...args: [Work] | [RunOptions, Work]): Promise<unknown> {
  const [options, work] = args.length === 1 ? [{}, args[0]] : args;
  host.batches++;
  const context = requestContext(options);
  const result = await work(context);
  await context.sync();
  return result;
}

export const excel = strict("Excel", { run });
