/** A row under an unknown heading that may say how many each job needs, and could pass for a worker. */
import { keyIn } from "../cell";
import { mentions } from "../vocabulary";
import type { Axis } from "./axis";
import { familyOf } from "./family";

const FEWEST_JOBS = 6;
const FEWEST_OTHERS = 3;
/** A row without a gap is telling, if the others' gaps give it less than this chance. */
const RARE = 1e-3;

export function questionHeadcounts(rows: Axis): void {
  const { lines, across, reading } = rows;
  if (!rows.placeOfHeading || !across.placeOfHeading || reading.limited.job) return;
  if (lines.length <= FEWEST_OTHERS || across.lines.length < FEWEST_JOBS || rows.has("max") !== undefined)
    return;
  for (const line of [rows.last, lines[0]]) {
    const heading = rows.heading(line);
    const { isCounts, numbers, size } = rows.content(line);
    if (!isCounts || numbers.length < size || numbers.some((value) => value >= lines.length)) continue;
    if (!rows.isOpen(line) || familyOf(heading) || mentions(heading, "dummy") || reading.isMentioned(heading))
      continue;
    const others = rows.sample.filter((other) => other !== line);
    const isPatterned = goesByShift(rows, line) && !others.some((other) => goesByShift(rows, other));
    const isGapless = (): boolean => chanceOfNoGap(rows, others) < RARE;
    if (lacksLabel(rows, line, others) && (isPatterned || isGapless()))
      rows.ask(line, "which may head limits", "max");
    else if (isPatterned && isGapless()) rows.doubt(line, "max");
  }
}

/** The same number for the same shift on every day. */
function goesByShift(rows: Axis, line: number): boolean {
  const { across } = rows;
  const { keys } = rows.content(line);
  const shifts = across.sample.map((column) => keyIn(across.heading(column)));
  const firsts = shifts.map((shift) => shifts.indexOf(shift));
  const repeats = firsts.filter((first, order) => first < order).length;
  return repeats >= FEWEST_JOBS && firsts.every((first, order) => keys[first] === keys[order]);
}

function chanceOfNoGap(rows: Axis, others: number[]): number {
  const contents = others.map((other) => rows.content(other));
  const share = contents.reduce((sum, { costs, size }) => sum + costs / size, 0) / others.length;
  return contents.some(({ costs, size }) => costs === size) ? 1 : share ** contents[0].size;
}

/** Every worker has a grade or a contract, and this row has none. */
function lacksLabel(rows: Axis, line: number, others: number[]): boolean {
  const isBlank = (row: number, column: number): boolean => rows.at(row, column).kind === "blank";
  return rows.across
    .with("label", "max", "min")
    .some((column) => isBlank(line, column) && !others.some((other) => isBlank(other, column)));
}
