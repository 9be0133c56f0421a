import type { Report } from "../../engine/api";
import type { Region } from "../../excel/region";
import type { Shift } from "../../sheet/areas";
import type { SheetError } from "../../sheet/errors";
import type { FormulaCall, Parameter } from "../../sheet/formula";
import type { Pair, Request } from "../../sheet/types";

/** What the pane is about: a formula's cell, or a selected table that it solves as a preview. */
export interface Subject {
  kind: "formula" | "preview";
  region: Region;
  /** The table was found around one cell, so it grows as rows are added. */
  around?: boolean;
  /** The planner wants it previewed, though it is large. */
  confirmed?: boolean;
}

/** A report with the sheet's own spelling of its names and numbers. */
export interface SheetReport extends Report {
  /** Number formats, where they are not General. */
  formats?: { worker?: string; job?: string; cost?: string };
}

/** What a button has done. */
export interface Done {
  text: string;
  /** Full addresses of the cells that the text names. */
  cells?: string[];
  /** The id of a new sheet that holds a copy of the plan. */
  copiedTo?: string;
}

export interface Notice {
  intent: "info" | "warning" | "error";
  title: string;
  /** Several are shown as a list. */
  text: string | string[];
  /** Full addresses, which tell the sheet of those in the text. */
  cells?: string[];
  /** The button that may put it right. */
  remedy?: "Recalculate" | "Preview it" | "Include them" | "Search longer";
  /** What an argument's range should be. */
  wider?: { parameter: Parameter; region: Region };
}

/** A subject as it was last read. Without a report, the error or the notices say why. */
export interface Shown {
  subject: Subject;
  /** For a preview, the plainest formula that gives its plan. */
  formula: string;
  call?: FormulaCall;
  /** Absent if the costs are not plain cells. */
  costs?: Region;
  /** The arguments that are plain cells. */
  regions: Partial<Record<Parameter, Region>>;
  /** The sheets that hold the subject and its arguments. */
  sheetIds: string[];
  request?: Request;
  report?: SheetReport;
  error?: SheetError;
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
  /** The pair whose cell was last selected. */
  pick?: Pair;
  /** Counts the edits to the workbook. */
  edits: number;
  /** The rows and columns that have been inserted or deleted, in order. */
  shifts: (Shift & { sheetId: string })[];
}
