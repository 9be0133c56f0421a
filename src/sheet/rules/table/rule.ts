import type { SheetError } from "../../errors";
import { textOf, type Cell } from "../../read/cell";
import type { RuleKind } from "./rows";
import { splitTerms } from "./terms";

/** One cell of a rule. */
export interface Field {
  cell: Cell;
  /** An error that starts 'P3 holds "Age", '. */
  fault(rest: string): SheetError;
}

/** A row of the rules table, or a mode word that stands for one. */
export interface Rule<Kind extends RuleKind = RuleKind> {
  kind: Kind;
  /** As a message names it: "row 4", or the mode word in quotes. */
  name: string;
  /** In the rules range; absent for a mode word. */
  row?: number;
  /** Of its first cell, with the sheet. */
  address?: string;
  word: Field;
  value: Field;
  of: Field;
  forEach: Field;
  penalty: Field;
}

export type SteeringKind = "Ignore" | "Cost of" | "Read as";
export type PlanRule = Rule<Exclude<RuleKind, SteeringKind>>;

export const isEmpty = ({ cell }: Field): boolean => cell.kind === "blank";

/** The cell as text, also where it holds a number. */
export function textIn({ cell }: Field): string {
  return "name" in cell && typeof cell.name === "number" ? String(cell.name) : textOf(cell);
}

/** Both ways to read a cell, for use before the table's names are known: as one name, and as terms. */
export function possibleTerms(field: Field): string[] {
  return isEmpty(field) ? [] : [...new Set([textIn(field), ...splitTerms(textIn(field))])];
}
