import type { Report } from "../../engine/api";
import type { Region } from "../../excel/region";
import type { FormulaCall } from "../../sheet/formula";
import type { Objective, Pair, Request } from "../../sheet/types";

/** What the pane is about: a formula's cell, or a selected table that it solves as a preview. */
export interface Subject {
  kind: "formula" | "preview";
  region: Region;
}

export interface Notice {
  intent: "info" | "warning" | "error";
  title: string;
  text: string;
  /** Running the formula again may put it right. */
  recalculate?: boolean;
}

/** A subject as it was last read. Without a report, the notices say why. */
export interface Shown {
  subject: Subject;
  /** For a preview, the formula that "Insert formula" would write. */
  formula: string;
  call?: FormulaCall;
  /** Absent if the costs are not plain cells. */
  costs?: Region;
  /** The sheets that hold the subject and its arguments. */
  sheetIds: string[];
  request?: Request;
  report?: Report;
  notices: Notice[];
  /** "other" is a highlight on the same costs that follows some other cell. */
  highlight?: "own" | "other";
}

export interface PaneState {
  shown?: Shown;
  /** The sheet has moved on, and `shown` may be out of date. */
  busy: boolean;
  /** The share read of a large range. */
  reading?: number;
  /** Why the workbook could not be read. */
  failure?: string;
  pick?: Pair;
  /** Counts the edits to the workbook. */
  edits?: number;
  /** Of a preview. */
  objective: Objective;
}
