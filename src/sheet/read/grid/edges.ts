/** A grid's workers and jobs, with their labels and margins, from the roles of its lines. */
import { indexes } from "../../../core/problem";
import type { Name, Side } from "../../types";
import { textOf } from "../cell";
import { fillOnward, joinHeadings, nameInRow } from "../names";
import { nameIn } from "../reading";
import { marginsOf, valueIn, type Edge, type Label } from "../table";
import { isCornerLabel, isPersonHeading, isTitle, mayHeadJobs } from "../vocabulary";
import type { Axis } from "./axis";
import type { Roles } from "./roles";

export interface Edges extends Record<Side, Edge> {
  labels(): Label[];
}

/** A line of headings: its own name, and a value for each worker or job. */
type HeadingLine = Pick<Label, "name" | "values">;

/** One side's headings. */
interface Heads {
  uppers: HeadingLine[];
  lowest: Name[];
  /** What the lowest are called. */
  name: string;
}

export function findEdges(roles: Roles): Edges {
  const { rows, columns, areHeadings, headings } = roles;
  const [ofJobs, ofWorkers] = [jobHeads(roles), workerHeads(roles)];
  const [worker, job] = [edgeOf(rows, ofWorkers), edgeOf(columns, ofJobs)];
  if (ofWorkers.name && ofWorkers.name !== ofJobs.name && !areHeadings) worker.heading = ofWorkers.name;
  const labels = (): Label[] => [
    ...(areHeadings ? headingLabels("worker", ofWorkers) : []),
    ...crossingLabels(rows),
    ...(headings ? headingLabels("job", ofJobs) : []),
    ...crossingLabels(columns),
  ];
  return { worker, job, labels };
}

function jobHeads({ columns, names, headings }: Roles): Heads {
  const { reading, lines } = columns;
  if (!headings) return { uppers: [], lowest: indexes(1, lines.length + 1), name: "" };
  const { range } = reading;
  const lowest = headings.namesOf(lines);
  const cornerOf = (row: number, isLowest: boolean): string => {
    const corner = range.at(row, names.at(-1) ?? 0);
    const isOthers =
      isCornerLabel(corner) || isPersonHeading(corner) || (isTitle(corner) && /\s/.test(textOf(corner)));
    const isOwn = isLowest ? mayHeadJobs(corner) && !isOthers : mayHeadJobs(corner) || !isOthers;
    return names.length > 0 && isOwn ? textOf(corner).replace(/ ?:$/, "") : "";
  };
  const top = reading.linesWith("row", "names")[0].index;
  const rows = headings.uppers(lines);
  for (const { row } of rows) reading.decide("row", row, "names");
  const uppers = rows.map(({ row, values }) => ({ name: cornerOf(row, false), values }));
  return { uppers, lowest, name: rows.length > 0 ? cornerOf(top, true) : "" };
}

function workerHeads({ rows, columns, names, areHeadings }: Roles): Heads {
  const { range } = rows.reading;
  if (names.length === 0) return { uppers: [], lowest: indexes(1, rows.lines.length + 1), name: "" };
  const own = areHeadings ? names.slice(-1) : names;
  const uppers = (areHeadings ? names.slice(0, -1) : []).map((column) => ({
    name: textOf(columns.heading(column)),
    values: fillOnward(rows.lines.map((row) => nameIn(range.at(row, column)))),
  }));
  return {
    uppers,
    lowest: rows.lines.map((row) => nameInRow(range, row, own, "worker")),
    name: textOf(columns.heading(own[0])),
  };
}

function edgeOf(axis: Axis, { uppers, lowest }: Heads): Edge {
  const { reading, lines, placeOfHeading, across } = axis;
  return {
    names: joinHeadings(
      uppers.map(({ values }) => values),
      lowest,
    ),
    named: placeOfHeading !== undefined,
    lines,
    placeOfName: (index) => placeOfHeading?.(lines[index]),
    ...marginsOf(
      reading,
      reading.linesWith(across.kind, "max", "min"),
      (margin, index) => axis.place(lines[index], margin),
      (margin) => across.placeOfHeading?.(margin) ?? across.place(margin, lines[0]),
    ),
  };
}

function headingLabels(of: Side, { uppers, lowest, name }: Heads): Label[] {
  return [
    ...uppers.map((line): Label => ({ ...line, of, heading: "upper" })),
    { name, of, values: lowest, heading: "lowest" },
  ];
}

function crossingLabels(axis: Axis): Label[] {
  const { side: of, across, lines, reading } = axis;
  const named = across.with("note").filter((line) => reading.isRuleLabel(across.heading(line)));
  return [...across.with("label", "max", "min"), ...named].map((index) => {
    const values = lines.map((line) => valueIn(axis.at(line, index)));
    const filled = values.filter((value) => value !== undefined);
    // A group's name to the left of its members, in a merged cell.
    const isMerged =
      of === "worker" &&
      index < (across.has("names") ?? 0) &&
      typeof values[0] === "string" &&
      new Set(filled).size === filled.length;
    return {
      name: String(nameIn(across.heading(index)) ?? "").trim(),
      of,
      values: isMerged ? fillOnward(values) : values,
    };
  });
}
