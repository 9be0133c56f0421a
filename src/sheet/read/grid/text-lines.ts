/** Rows and columns of text among the costs, and rows that hold nothing but a remark. */
import { keyIn, textOf } from "../cell";
import { headsText, isCornerLabel, isNoteHeading, isRemark, mayHeadJobs, statisticsIn } from "../vocabulary";
import type { Axis } from "./axis";
import { familyOf } from "./family";

export function takeText(axis: Axis): void {
  const texts = axis.open.filter((line) => axis.content(line).isText);
  if (texts.length === 0) return;
  const others = axis.sample.filter((line) => !axis.content(line).isText);
  const costs = others.filter((line) => axis.content(line).filled > 0);
  const families = new Set([...others.map((line) => familyOf(axis.heading(line))), "shift", "when"]);
  const wordsOf = (line: number): string[] => axis.content(line).words.map(keyIn);
  const linesOfWord = new Map<string, number>();
  for (const line of [...others, ...texts])
    for (const word of new Set(wordsOf(line))) linesOfWord.set(word, (linesOfWord.get(word) ?? 0) + 1);
  // A row of text is a label only under a heading that the workers' names are not like.
  const arePeople = axis.kind === "row" && others.some((line) => headsText(axis.heading(line)));

  for (const line of texts) {
    const [heading, content] = [axis.heading(line), axis.content(line)];
    const family = familyOf(heading);
    const isKnown =
      axis.kind === "column"
        ? headsText(heading)
        : !arePeople && (headsText(heading) || mayHeadJobs(heading));
    const isPeer = family !== undefined && families.has(family);
    // A word that other lines have too is a grade.
    const isShared = wordsOf(line).some((word) => Number(linesOfWord.get(word)) > 1);
    if (statisticsIn(heading).length > 0 && costs.length > 0 && line === axis.last)
      axis.take(line, "summary");
    else if ((isKnown && !isPeer && (costs.length > 0 || !family)) || content.isStamps || content.isEmails)
      axis.take(line, isNoteHeading(heading) ? "note" : "label");
    else if (costs.length > 0 && content.costs === 0 && !isPeer) takeUnknownText(axis, line, costs, isShared);
  }
  axis.settle();
}

/** What is left here is refused as costs, with the choice put to the planner. */
function takeUnknownText(axis: Axis, line: number, costs: number[], isShared: boolean): void {
  const { kind, across, lines, reading } = axis;
  const content = axis.content(line);
  const lastCost = costs[costs.length - 1];
  const [isLeading, isTrailing] = [line < costs[0], line > lastCost];
  const isPlenty = content.words.length > 1 && content.words.length > content.bars;
  const isAmongNumbers = costs.length > 1 && costs.every((other) => axis.content(other).words.length === 0);
  if (axis.placeOfHeading && axis.heading(line).kind === "blank") {
    axis.take(line, kind === "column" && isLeading ? "label" : "note");
  } else if (kind === "column" && isLeading) {
    if (across.placeOfHeading && (isAmongNumbers || !isShared) && (isPlenty || axis.placeOfHeading))
      axis.take(line, "label");
  } else if (axis.placeOfHeading && !isShared) {
    const isProse = content.words.some((cell) => /\S \S+ \S/.test(textOf(cell)));
    const isBelow =
      kind === "row" && isTrailing && reading.range.isEmptyRow(lines[lines.indexOf(lastCost) + 1] - 1);
    // Among answers in words, other words are more likely a worker's answers too.
    const isFull =
      (isLeading || isTrailing) &&
      costs.every((other) => axis.content(other).answers === 0) &&
      content.distinct > 1 &&
      content.words.length === content.size;
    if (kind === "row" ? !isBelow && !isFull : !isPlenty && !isProse) return;
    const role = isBelow && !isFull ? "note" : "label";
    axis.take(line, role);
    axis.doubt(line, "costs", `was read as a ${role}`);
  }
}

/** Whether a line without costs comes after a margin that ends the table. */
function isAfterMargin(axis: Axis, line: number): boolean {
  const margin = axis.has("max") ?? Infinity;
  return (
    line > margin &&
    axis.lines[0] < margin &&
    axis.lines.every((other) => other < margin || axis.isEmpty(other))
  );
}

/** Rows that have no costs, and no worker's name either. */
export function takeNotes(rows: Axis): void {
  const { lines, across } = rows;
  if (!rows.placeOfHeading || lines.length < 2) return;
  for (
    let index = lines.length - 1;
    index > 0 && lines.length - index < 100 && rows.isEmpty(lines[index]);
    index--
  ) {
    if (isRemark(rows.heading(lines[index])) || isAfterMargin(rows, lines[index]))
      rows.take(lines[index], "note");
  }
  // The heading of the names may have a row to itself, under the jobs.
  if (across.placeOfHeading && isCornerLabel(rows.heading(lines[0])) && rows.isEmpty(lines[0]))
    rows.take(lines[0], "note");
  if (across.with("label", "note", "ignored", "summary").length > 0) {
    for (const line of lines) {
      const { row, column } = rows.placeOfHeading(line);
      if (rows.reading.range.isBlank(row, column) && rows.isEmpty(line)) rows.take(line, "note");
    }
  }
  rows.settle();
}

/** A column is left with no heading and no cost where only a note below the table used it. */
export function takeUnused(columns: Axis): void {
  if (!columns.placeOfHeading) return;
  for (const line of columns.open)
    if ((columns.heading(line).kind === "blank" || isAfterMargin(columns, line)) && columns.isEmpty(line))
      columns.take(line, "note");
  columns.settle();
}
