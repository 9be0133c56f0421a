/**
 * How a highlight's rule works out, from the sheet, whose cell it is painting. Each way is tried here against
 * the names that the plan uses, so that a table which none of them fits gets no highlight rather than a wrong one.
 */
import { columnLetters, type Area } from "./address";
import { SheetError } from "./errors";
import { spell } from "./read/calendar";
import { keyOf, plainValue } from "./read/cell";
import type { Cells, Name, Place, Side } from "./types";

/** The workers or the jobs, and the rows (or, `across`, the columns) of the costs in which they stand. */
export interface Lines {
  side: Side;
  across: boolean;
  names: Name[];
  labels: string[];
  /** The column (or row) that holds the names, or a part of them. Undefined if they are only positions. */
  home?: number;
  /** Who stands in each line that has an allowed pair. */
  owners: Map<number, number>;
  /** Each has one line, so a second line with the same name is somebody else. */
  single: boolean;
}

/** A name, as a formula gives it. */
export interface Naming {
  /** For the first cell of the painted area. */
  one: string;
  /** For every line at once, where two lines must not share a name. */
  all?: string;
}

/** One cell of a name, in each line. */
interface Part extends Required<Naming> {
  /** The row that holds it, or the column. */
  index: number;
  texts: string[];
}

const MOST_PARTS = 3;
/** Names stand near the top or the left. */
const INDEXES_TO_TRY = 60;

const DAY = (x: string) => `TEXT(YEAR(${x})*10000+MONTH(${x})*100+DAY(${x}),"0000-00-00")`;
const TIME = (x: string) => `TEXT(HOUR(${x})*100+MINUTE(${x}),"00\\:00")`;
/** What a number in a joined name looks like, and its formula. TEXT's own date codes differ by language. */
const SPELLINGS: [RegExp, (x: string) => string][] = [
  [/^\d{4}-\d\d-\d\d$/, DAY],
  [/^\d\d:\d\d$/, TIME],
];

export function fixed({ row, column }: Place): string {
  return `$${columnLetters(column)}$${row + 1}`;
}

/** What LOWER and TRIM make of a value. */
export function comparable(value: unknown): string {
  return String(plainValue(value) ?? "")
    .replace(/ +/g, " ")
    .replace(/^ | $/g, "")
    .toLowerCase();
}

export function checkDistinct({ side, names, labels }: Pick<Lines, "side" | "names" | "labels">): void {
  const seen = new Set<string>();
  names.forEach((name, index) => {
    const key = keyOf(comparable(name));
    if (seen.has(key)) {
      throw new SheetError(
        `Two ${side}s are called ${labels[index]}, and a highlight could not tell them apart. Rename one of them.`,
      );
    }
    seen.add(key);
  });
}

export function unmatched(side: Side, label: string): SheetError {
  return new SheetError(
    `A highlight could not match ${label} in the table with the plan. ` +
      `Give each ${side} a name in a cell of its own, spelled the same way throughout.`,
  );
}

/** `area` is the part of `costs` that the rule paints. */
export function namingOf(lines: Lines, cells: Cells, costs: Area, area: Area): Naming {
  const { side, names, labels, owners } = lines;
  if (lines.home === undefined) return byPosition(lines, costs, area);
  const wanted = [...owners].map(([line, owner]) => ({ line, name: comparable(names[owner]) }));
  const candidates = partsOf(lines, cells, costs, area);
  const nameIn = (parts: Part[], line: number) => comparable(parts.map(({ texts }) => texts[line]).join(" "));

  function complete(parts: Part[], room: number): Part[] | undefined {
    if (room === 0) {
      // Another column may hold the same numbers today, by chance.
      const isOwn = parts.some(({ index }) => index === lines.home);
      return isOwn && wanted.every(({ line, name }) => nameIn(parts, line) === name) ? parts : undefined;
    }
    for (const part of candidates) {
      const longer = [...parts, part];
      if (parts.some(({ index }) => index === part.index)) continue;
      if (!wanted.every(({ line, name }) => name.startsWith(nameIn(longer, line)))) continue;
      const found = complete(longer, room - 1);
      if (found) return found;
    }
    return undefined;
  }
  let parts: Part[] | undefined;
  for (let count = 1; !parts && count <= MOST_PARTS; count++) parts = complete([], count);
  if (!parts) {
    // The likeliest line of names shows who is spelled otherwise.
    const missed = candidates.map((part) => wanted.filter(({ line, name }) => nameIn([part], line) !== name));
    const [{ line }] = missed.reduce((fewest, next) => (next.length < fewest.length ? next : fewest), wanted);
    throw unmatched(side, labels[owners.get(line)!]);
  }

  const joined = (which: keyof Naming) => parts.map((part) => part[which]).join('&" "&');
  if (!lines.single) return { one: joined("one") };
  const lineOf = new Map(wanted.map(({ line, name }) => [name, line]));
  parts[0].texts.forEach((_, line) => {
    const own = lineOf.get(nameIn(parts, line)) ?? line;
    if (own === line) return;
    throw new SheetError(
      `${labels[owners.get(own)!]} stands in the range twice, and a highlight would mark both. Leave one out of the range.`,
    );
  });
  return { one: joined("one"), all: joined("all") };
}

function byPosition({ side, across, names, labels, owners }: Lines, costs: Area, area: Area): Naming {
  const [[firstLine, firstOwner]] = owners;
  const offset = Number(names[firstOwner]) - firstLine;
  for (const [line, owner] of owners)
    if (names[owner] !== line + offset) throw unmatched(side, labels[owner]);
  const position = across ? "COLUMN" : "ROW";
  const here = `${columnLetters(area.column)}${area.row + 1}`;
  return { one: `(${position}(${here})-${position}(${fixed(costs)})${offset < 0 ? "" : "+"}${offset})` };
}

/** Every way in which a row or column could give a part of the names, the plainest first. */
function partsOf({ across, owners }: Lines, cells: Cells, costs: Area, area: Area): Part[] {
  const [count, length] = across ? [cells.length, cells[0].length] : [cells[0].length, cells.length];
  const own = Array.from({ length: Math.min(count, INDEXES_TO_TRY) }, (_, index) => {
    const placeOf = (line: number): Place =>
      across
        ? { row: costs.row + index, column: costs.column + line }
        : { row: costs.row + line, column: costs.column + index };
    const { row, column } = placeOf(0);
    return {
      index,
      one: across ? `${columnLetters(area.column)}$${row + 1}` : `$${columnLetters(column)}${area.row + 1}`,
      all: `${fixed(placeOf(0))}:${fixed(placeOf(length - 1))}`,
      values: Array.from(
        { length },
        (_, line) => plainValue(across ? cells[index][line] : cells[line][index]) ?? "",
      ),
    };
  }).filter(({ values }) => values.some((value) => value !== ""));

  // An upper heading reaches over the empty cells after it.
  const position = across ? "COLUMN" : "ROW";
  const reaching = own.map(({ index, one, all, values }) => {
    const reach = (from: string) => `LOOKUP(${position}(${from}),${position}(${all})/(${all}<>""),${all})`;
    let last: unknown = "";
    return {
      index,
      one: reach(one),
      all: reach(all),
      values: values.map((value) => (last = value === "" ? last : value)),
    };
  });

  return [...own, ...reaching].flatMap(({ index, one, all, values }) => {
    const plain = { index, one, all, texts: values.map(String) };
    const texts = values.map((value) => (typeof value === "number" ? spell(value) : ""));
    const [, spelled] =
      SPELLINGS.find(([shape]) => [...owners.keys()].every((line) => shape.test(texts[line]))) ?? [];
    return spelled ? [plain, { index, one: spelled(one), all: spelled(all), texts }] : [plain];
  });
}
