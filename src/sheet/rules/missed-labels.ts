/** A row or column that a rule names under Of may be a label (Effort), or one worker or job (Zoe). Only a first reading tells. */
import { keyOf } from "../read/cell";
import type { CostTable } from "../read/table";
import type { Side } from "../types";
import { capitalised, quote, shorten } from "../wording";
import { findDays } from "./labels/days";
import { judgeLine } from "./line-evidence";
import type { Roster } from "./roster";
import { possibleTerms, type PlanRule } from "./table/rule";
import { splitQualified } from "./table/terms";

const MEASURING = ["At most", "At least", "Exactly", "None or at least", "Even"];
const OWN_LABELS = ["worker", "job", "cost", "day", "shift", "weekday", "week"];

/** The keys of the names that should have been labels. Throws where one could be either. */
export function findMissedLabels(
  rules: PlanRule[],
  table: CostTable,
  { worker, job }: Record<Side, Roster>,
): string[] {
  if (table.layout !== "grid" || rules.length === 0) return [];
  if (rules.some(needsDays) && worker.has("Day") && !findDays(job.edge.names, table.labels(), table.layout))
    return ["day"];

  const rosters = [worker, job].filter(({ edge, size }) => edge.named && size > 1);
  const isName = (term: string): boolean => rosters.some((roster) => roster.has(term));
  const termsOf = (some: PlanRule[]): string[] =>
    some.flatMap(({ of, value }) => [of, value].flatMap(possibleTerms));
  const qualifying = termsOf(rules)
    .flatMap((term) => (isName(term) ? [] : (splitQualified(term)?.[0] ?? [])))
    .filter((name) => isName(name) && !OWN_LABELS.includes(keyOf(name)));
  const settled = new Set(
    [
      ...termsOf(rules.filter(({ kind }) => !MEASURING.includes(kind))),
      ...table.roles().flatMap(({ told, heading }) => (told && heading !== undefined ? [heading] : [])),
    ].map(keyOf),
  );
  const labels = new Set([...OWN_LABELS, ...table.labels().map(({ name }) => keyOf(name))]);

  const measures = rules
    .filter(({ kind }) => MEASURING.includes(kind))
    .flatMap((rule) => {
      const terms = possibleTerms(rule.of);
      // A rule adds up one thing at most.
      if (terms.some((term) => labels.has(keyOf(term)))) return [];
      return rosters.flatMap((roster) => {
        const named = terms.filter((term) => roster.indexesOf(term).length === 1);
        return named.filter((term) => {
          const verdict =
            !settled.has(keyOf(term)) &&
            judgeLine({ table, roster, term, rule, isAlone: named.length === 1 });
          if (verdict === "either") throw eitherError(rule, term, roster.side);
          return verdict === "label";
        });
      });
    });
  return [...qualifying, ...measures].map(keyOf);
}

const needsDays = ({ kind, forEach }: PlanRule): boolean =>
  /^(?:Days|Never after)/.test(kind) || possibleTerms(forEach).some((term) => keyOf(term) === "day");

function eitherError({ of }: PlanRule, term: string, side: Side): Error {
  const name = shorten(term);
  return of.fault(
    `and ${quote(term)} could be a ${side}, or a label. Write "${capitalised(side)}: ${name}" for the ${side}, or add the row Read as | label | ${name}.`,
  );
}
