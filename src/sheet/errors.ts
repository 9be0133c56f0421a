/** Excel for Mac cuts an error's message near this length. */
const LONGEST_MESSAGE = 254;

/** A fault that the planner can mend. Only these two of Excel's errors can carry a message. */
export class SheetError extends Error {
  /** The addresses, with their sheets, of the cells that the message names. */
  cells: string[] = [];
  /** Further bad cells, for the pane and ASSIGN.EXPLAIN to list. */
  others: SheetError[] = [];
  /** What a cell shows of a message that is too long for it, in place of its beginning. */
  brief?: string;

  constructor(
    message: string,
    readonly code: "#VALUE!" | "#N/A" = "#VALUE!",
  ) {
    super(message);
    this.name = "SheetError";
  }

  /** The message as a cell can carry it. The pane and ASSIGN.EXPLAIN show all of it. */
  get shortMessage(): string {
    const message = this.message.length <= LONGEST_MESSAGE ? this.message : (this.brief ?? this.message);
    return message.length <= LONGEST_MESSAGE ? message : `${message.slice(0, LONGEST_MESSAGE - 1)}…`;
  }
}

/** Throws the first, if there is one, with the rest as its `others`. */
export function throwAll([first, ...others]: SheetError[]): void {
  if (first) throw Object.assign(first, { others: [...first.others, ...others] });
}

/** Goes by name, because the functions bundle and the pane bundle each have a copy of the class. */
export function isSheetError(error: unknown): error is SheetError {
  return error instanceof Error && error.name === "SheetError";
}
