import { parseAddress } from "../sheet/address";
import type { Shift } from "../sheet/areas";
import { inExcel } from "./region";

export interface Edit {
  sheetId: string;
  /** Cells may have moved, so that an address no longer means what it did. */
  moved: boolean;
  /** How they moved, if by whole rows or columns. */
  shift?: Shift;
}

export interface WorkbookListener {
  selected(): void;
  edited(edit: Edit): void;
  calculated(): void;
}

/** The pane cannot follow the workbook without these. The others only make it more exact. */
const NEEDED = ["onSelectionChanged", "onChanged"];
const registered = new Set<string>();

/**
 * For an open pane only: Excel takes `onCalculated` for a write, which may clear the undo history, and which
 * a read-only workbook may refuse. Call it again after a failure, and it adds just the missing events.
 */
export async function watchWorkbook(listener: WorkbookListener): Promise<void> {
  const selected = async () => listener.selected();
  const moved = async ({ worksheetId }: { worksheetId: string }) =>
    listener.edited({ sheetId: worksheetId, moved: true });
  const handlers = {
    onSelectionChanged: selected,
    onActivated: selected,
    onChanged: async (event: Excel.WorksheetChangedEventArgs) => listener.edited(toEdit(event)),
    onRowSorted: moved,
    onColumnSorted: moved,
    onDeleted: moved,
    onCalculated: async () => listener.calculated(),
  };
  const failures: unknown[] = [];
  for (const event of Object.keys(handlers) as (keyof typeof handlers)[]) {
    if (registered.has(event)) continue;
    try {
      // A batch each, since a failure drops the rest of its batch.
      await inExcel(async (context) => {
        context.workbook.worksheets[event].add(handlers[event] as () => Promise<void>);
        await context.sync();
      });
      registered.add(event);
    } catch (error) {
      if (NEEDED.includes(event)) failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}

function toEdit(event: Excel.WorksheetChangedEventArgs): Edit {
  const { worksheetId, changeType } = event;
  const edit = { sheetId: worksheetId, moved: changeType !== "RangeEdited" };
  const [, what, how] = /^(Row|Column)(Inserted|Deleted)$/.exec(changeType) ?? [];
  const area = what && parseAddress(event.address);
  if (!area) return edit;
  const axis = what === "Row" ? "row" : "column";
  const size = axis === "row" ? area.rows : area.columns;
  return { ...edit, shift: { axis, at: area[axis], count: how === "Inserted" ? size : -size } };
}
