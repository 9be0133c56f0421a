/** What the pane says when it cannot vouch for a plan, or for the result in the sheet. */
import type { Region } from "../../excel/region";
import type { Blocker } from "../../excel/room";
import { cellAddress } from "../../sheet/address";
import { cellOf, localAddress } from "../../sheet/areas";
import type { SheetError } from "../../sheet/errors";
import type { Name } from "../../sheet/types";
import { count, listOf } from "../../sheet/wording";
import { fullAddress } from "./places";
import type { Notice } from "./types";

export const OUT_OF_DATE: Notice = {
  intent: "warning",
  title: "The sheet shows an older result",
  text: "This pane goes by the cells as they are now. The formula has not caught up with them.",
  remedy: "Recalculate",
};

export const MANUAL: Notice = {
  intent: "warning",
  title: "Calculation is set to manual",
  text: "The formula, and anything that it works out for itself, may be behind your latest edits.",
  remedy: "Recalculate",
};

export const UNSEEN: Notice = {
  intent: "info",
  title: "Recalculate to see this plan",
  text: "The formula works out one of its arguments, and the pane can only see that while the formula runs.",
  remedy: "Recalculate",
};

export const UNTRACEABLE: Notice = {
  intent: "info",
  title: "The pane cannot follow this formula",
  text:
    "It can run ASSIGN more than once, on arguments that it works out. " +
    "Give the call that you want to see a cell of its own.",
};

export const NOT_PROVEN: Notice = {
  intent: "warning",
  title: "Not proven best",
  text: "This plan keeps every firm rule, but the search stopped before it could rule out a better one.",
};

export function severalCalls(calls: number): Notice {
  return {
    intent: "info",
    title: `This formula has ${calls} ASSIGN calls`,
    text: "The pane shows the plan of the first.",
  };
}

export function refusal(error: SheetError): Notice {
  const errors = [error, ...(error.others ?? [])];
  const mending = errors.length > 1 ? `${errors.length} things need mending` : "Something needs mending";
  return {
    intent: "error",
    title: error.code === "#N/A" ? "No plan was found" : mending,
    text: errors.map(({ message }) => message),
    cells: errors.flatMap(({ cells }) => cells ?? []),
  };
}

export function large(cells: number): Notice {
  return {
    intent: "info",
    title: "This is a large table",
    text: `Reading its ${count(cells, "cell")} may take a while.`,
    remedy: "Preview it",
  };
}

export function missedNames(costs: Region, wider: Region): Notice {
  const above = wider.row < costs.row;
  return {
    intent: "info",
    title: above ? "The headings are not included" : "The names are not included",
    text: `The range is ${localAddress(costs)}, but the table starts in ${cellAddress(wider)}.`,
    cells: [fullAddress(wider)],
    remedy: "Include them",
    wider: { parameter: "costs", region: wider },
  };
}

export function missedRows(costs: Region, wider: Region, workers: Name[]): Notice {
  return {
    intent: "warning",
    title: "The table goes on below the range",
    text: `The formula reads ${localAddress(costs)}, which leaves out ${listOf(workers)}.`,
    remedy: "Include them",
    wider: { parameter: "costs", region: wider },
  };
}

export function missedRules(table: Region, wider: Region): Notice {
  return {
    intent: "warning",
    title: "Some rules are not in force",
    text: `The formula reads ${localAddress(table)}, but the rules go on in ${cellAddress(cellOf(table, table.rows))}.`,
    cells: [fullAddress(wider)],
    remedy: "Include them",
    wider: { parameter: "mode", region: wider },
  };
}

/** The arguments give a plan, and yet the cell holds an error. */
export function cellError(code: string): Notice {
  return {
    intent: "warning",
    title: `The cell shows ${code}`,
    text: "The pane has solved the same cells itself.",
    remedy: "Recalculate",
  };
}

export function blocked(blockers: Blocker[]): Notice {
  const what = { cell: "", merged: "the merged cells ", table: "the table " };
  const names = blockers.map(({ region, kind }) => what[kind] + localAddress(region));
  return {
    intent: "warning",
    title: "The cell shows #SPILL!",
    text: `The result has no room. Clear or move ${listOf(names) || "the cells below it and to its right"}, or move the formula.`,
    cells: blockers.map(({ region }) => fullAddress(region)),
  };
}
