/** Text where a cost should be may mean that the layout was misjudged. A fix is offered only where it would work. */
import type { Place } from "../../types";
import { keyIn } from "../cell";
import type { Hint } from "../cost-reader";
import { isJobLike } from "./family";
import type { Frame } from "./frame";
import type { Roles } from "./roles";

export function hintAt(
  { rows, columns }: Roles,
  { top, left }: Frame,
  { row, column }: Place,
): Hint | undefined {
  const { reading } = rows;
  if (reading.mode.headers === false) return undefined;
  if (!rows.placeOfHeading && column === left && columns.lines.length > 1 && columns.content(column).isText)
    return {
      fix: `If this column holds names, add "${columns.placeOfHeading ? "headers" : "worker names"}" to the mode.`,
    };
  if (!columns.placeOfHeading && row === top && rows.lines.length > 1 && rows.content(row).isText)
    return {
      fix: `If this row holds names, add "${rows.placeOfHeading ? "headers" : "job names"}" to the mode.`,
    };

  for (const [axis, line] of [
    [columns, column],
    [rows, row],
  ] as const) {
    const { numbers, others, filled } = axis.content(line);
    if (
      numbers.length + others > 0 ||
      filled < (axis.placeOfHeading ? 2 : 1) ||
      axis.across.lines.length < 2 ||
      !axis.sample.some((other) => axis.content(other).isNumbers)
    )
      continue;
    const advice = reading.advise(["Ignore", "", reading.reference(axis.kind, line, axis.heading(line))]);
    return {
      fix: `If this ${axis.kind} is no ${axis.side}, ${advice}. If it is one, type numbers in it.`,
      isOnly: true,
    };
  }

  // Nobody chooses one job twice, and no form heads its choices with days.
  const couldChoose = (line: number): boolean => {
    const { words, filled, bars } = rows.content(line);
    return new Set(words.map(keyIn)).size === filled - bars;
  };
  const isJob = (line: number): boolean => isJobLike(columns.heading(line));
  if (!rows.placeOfHeading || !rows.sample.every(couldChoose) || columns.sample.every(isJob))
    return undefined;
  return { fix: `If they are jobs, add "choices${columns.placeOfHeading ? ", headers" : ""}" to the mode.` };
}
