/** What acting on an answer does to the rules: pins, bans and absences. */
import type { Report } from "../../engine/api";
import { keyOf } from "../../sheet/read/cell";
import { splitTerms } from "../../sheet/rules/table/terms";
import type { Cells, Change, Pair, Reading, Table } from "../../sheet/types";
import { ruleOf } from "../rules/offers";
import { Terms } from "../rules/terms";
import { addRules, dropRules, rulesIn, type RuleRow } from "./rule-grid";

export type Hold = "Always" | "Never";

function termsOf(reading: Reading, { worker, job }: Pair): string[] {
  return [reading.termOf("worker", worker), reading.termOf("job", job)];
}

/** Whether a row is a firm pin or ban of this pair and no other. */
function isHold({ kind, cells: [, , of, each, penalty] }: RuleRow, reading: Reading, pair: Pair): boolean {
  const keys = (terms: string[]) => JSON.stringify(terms.map(keyOf).sort());
  const plain = (kind === "Always" || kind === "Never") && each === "" && penalty === "";
  return plain && keys(splitTerms(String(of))) === keys(termsOf(reading, pair));
}

export function holdOn(grid: Cells, reading: Reading, pair: Pair): Hold | undefined {
  return rulesIn(grid).find((row) => isHold(row, reading, pair))?.kind as Hold | undefined;
}

/** Pins or bans the pairs, or with no `hold` sets them free. */
export function withHold(grid: Cells, reading: Reading, pairs: Pair[], hold?: Hold): Cells {
  const freed = dropRules(grid, (row) => pairs.some((pair) => isHold(row, reading, pair)));
  return hold
    ? addRules(
        freed,
        pairs.map((pair) => ruleOf(hold, "", termsOf(reading, pair))),
      )
    : freed;
}

/** Rules that lead to a runner-up: its new pairs pinned, and more only if that would still give another plan. */
export async function withPlan(
  grid: Cells,
  { reading, pairs }: Report,
  { added, removed }: Change,
  solve: (grid: Cells) => Promise<Report>,
): Promise<Cells> {
  const key = ({ worker, job }: Pair) => `${worker} ${job}`;
  const gone = new Set(removed.map(key));
  const stay = pairs.filter((pair) => !gone.has(key(pair)));
  const wanted = new Set([...stay, ...added].map(key));
  const pinned = withHold(grid, reading, added, "Always");
  const banned = withHold(pinned, reading, removed, "Never");
  for (const attempt of [pinned, banned]) {
    const found = (await solve(attempt)).pairs;
    if (found.length === wanted.size && found.every((pair) => wanted.has(key(pair)))) return attempt;
  }
  return withHold(
    banned,
    reading,
    stay.filter(({ pinned }) => !pinned),
    "Always",
  );
}

/** Without days, the worker is away altogether. A pin that the absence would collide with goes. */
export function withAbsence(grid: Cells, reading: Reading, worker: number, days?: number[]): Cells {
  const terms = new Terms(reading);
  const when = days?.map((day) => reading.days!.terms[day]) ?? [];
  const jobs = reading.jobs.flatMap((_, job) =>
    days?.includes(reading.days!.dayOfJob[job]) ? [reading.termOf("job", job)] : [],
  );
  const missed = new Set([...when, ...jobs].map(keyOf));
  const unpinned = dropRules(grid, ({ kind, cells: [, , of, , penalty] }) => {
    const said = terms.split(of);
    const who = said.filter((term) => terms.labelOf(term)?.of === "worker").map(keyOf);
    const times = said.filter((term) => ["Day", "Weekday", "Job"].includes(terms.labelOf(term)?.name ?? ""));
    const within = !days || (times.length > 0 && times.every((term) => missed.has(keyOf(term))));
    return (
      kind === "Always" && penalty === "" && within && String(who) === keyOf(reading.termOf("worker", worker))
    );
  });
  return addRules(unpinned, [ruleOf("Never", "", [reading.termOf("worker", worker), ...when])]);
}

/** The plan in the form that `previous` takes. */
export function keptTable({ pairs, workers, jobs }: Report): Table {
  return [["Worker", "Job"], ...pairs.map(({ worker, job }) => [workers.names[worker], jobs.names[job]])];
}
