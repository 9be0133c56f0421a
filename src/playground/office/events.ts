import { columnLetters } from "../../sheet/address";
import type { Edit } from "../spreadsheet/spreadsheet";
import type { Batch } from "./batch";
import { spreadsheet } from "./host";
import { strict } from "./strict";

interface SheetEvent {
  worksheetId: string;
  changeType?: string;
  address?: string;
}
/** Starts listening, and returns the undo. */
type Source = (emit: (event: SheetEvent) => void) => () => void;

const { api } = spreadsheet;

const CHANGE_TYPES: Record<string, string> = {
  "set-range-values": "RangeEdited",
  "move-range": "RangeEdited",
  "insert-row": "RowInserted",
  "remove-rows": "RowDeleted",
  "insert-col": "ColumnInserted",
  "remove-col": "ColumnDeleted",
};

/** Only whole rows and columns get an address here: `3:4` or `C:D`. */
function changeEvent({ sheetId, mutation, area }: Edit): SheetEvent {
  const changeType = CHANGE_TYPES[mutation] ?? "Unknown";
  const event = { worksheetId: sheetId, changeType };
  if (area && changeType.startsWith("Row"))
    return { ...event, address: `${area.row + 1}:${area.row + area.rows}` };
  if (!area || !changeType.startsWith("Column")) return event;
  return { ...event, address: [area.column, area.column + area.columns - 1].map(columnLetters).join(":") };
}

/** The playground cannot sort. */
const never: Source = () => () => {};

const SOURCES: Record<string, Source> = {
  onSelectionChanged: (emit) =>
    spreadsheet.onSelected(({ sheet }) => emit({ worksheetId: sheet.getSheetId() })),
  onCalculated: (emit) => spreadsheet.onCalculated((worksheetId) => emit({ worksheetId })),
  onChanged: (emit) => spreadsheet.onEdited((edit) => emit(changeEvent(edit))),
  onActivated(emit) {
    const subscription = api.addEvent(api.Event.ActiveSheetChanged, ({ activeSheet }) =>
      emit({ worksheetId: activeSheet.getSheetId() }),
    );
    return () => subscription.dispose();
  },
  onDeleted(emit) {
    const subscription = api.addEvent(api.Event.SheetDeleted, ({ sheetId }) =>
      emit({ worksheetId: sheetId }),
    );
    return () => subscription.dispose();
  },
  onRowSorted: never,
  onColumnSorted: never,
};

/** The events of the worksheet collection. */
export function sheetEvents(batch: Batch): Record<string, object> {
  const handlers = ([name, source]: [string, Source]): [string, object] => {
    function add(handler: (event: SheetEvent) => unknown): void {
      function register(): void {
        const stop = source((event) => setTimeout(handler, 0, strict(`${name} event`, event)));
        // The spreadsheet outlives the pane's page.
        window.addEventListener("pagehide", stop);
      }
      // Microsoft's runtime sends this one as a write.
      if (name === "onCalculated") batch.change(register, "listener");
      else batch.queue(register);
    }
    return [name, strict(`Excel ${name}`, { add })];
  };
  return Object.fromEntries(Object.entries(SOURCES).map(handlers));
}
