/** Puts a what-if into words. */
import type { Report } from "../../engine/api";
import type { Pair, PlannedPair, WhatIf } from "../../sheet/types";
import { isMaximising } from "../../sheet/read/mode";
import { listOf } from "../../sheet/wording";
import { sum } from "../sum";
import { costWord, formatCost, formatPrice, opened } from "../words";

export interface Answer {
  /** The price, or a word in its place. */
  verdict: string;
  detail: string;
  /** How far the pair's cost can move before the plan does. */
  range?: string;
}

function chosenAs({ pairs }: Report, { worker, job }: Pair): PlannedPair | undefined {
  return pairs.find((other) => other.worker === worker && other.job === job);
}

export function questionOf(report: Report, pair: Pair): string {
  const [worker, job] = [report.workers.labels[pair.worker], report.jobs.labels[pair.job]];
  if (chosenAs(report, pair)?.pinned) return opened(`${worker} is pinned to ${job}`);
  return `What if ${worker} ${chosenAs(report, pair) ? "could not" : "had to"} take ${job}?`;
}

export function answerTo(report: Report, pair: Pair, outcome: WhatIf): Answer {
  const chosen = chosenAs(report, pair);
  const word = costWord(report);
  const fair = report.worst === undefined ? "" : formatCost(report, report.worst);

  if (outcome === "not allowed") {
    const causes = fair ? `blank, banned, or worse than ${fair}` : "blank, or banned";
    return { verdict: "Not allowed", detail: `The table rules this pair out: it is ${causes}.` };
  }
  const cost = report.cost(pair.worker, pair.job)!;
  // Under minimax a change of cost can move the worst cost, and with it the pairs that count.
  const proviso = fair ? `, as long as the worst ${word} stays ${fair}` : "";
  const now = `Its ${word} is ${formatCost(report, cost)}.`;
  if (typeof outcome === "string") {
    const plans = `plan with as many pairs${fair && ` and no ${word} worse than ${fair}`}`;
    const range = `${now} No other number there would change the plan${proviso}.`;
    if (chosen?.pinned) return { verdict: "Pinned", detail: "A pin holds this pair in the plan.", range };
    if (report.searched) {
      const losses = [
        "breaks a rule",
        "has fewer pairs",
        report.changes && "changes more of the kept plan",
        "shares less evenly than a rule asks",
        fair && `has a ${word} worse than ${fair}`,
      ];
      const detail = `Any plan ${chosen ? "without" : "with"} this pair ${listOf(losses.filter(Boolean), "or")}. ${chosen ? "Ban" : "Pin"} it to see which.`;
      return { verdict: "More than a price", detail };
    }
    return outcome === "required"
      ? { verdict: "Required", detail: `Every ${plans} needs this one.`, range }
      : { verdict: "Impossible", detail: `No ${plans} can include this one.`, range };
  }

  const { price, total } = outcome;
  const rises = Boolean(chosen) !== isMaximising(report.objective);
  const verdict = formatPrice(report, price);
  // Whether a cost can move that far has a plain answer only without rules.
  if (report.searched) {
    const ends = price === 0 ? "stay" : `go from ${formatCost(report, report.total)} to`;
    return { verdict, detail: `The total would ${ends} ${formatCost(report, total)}.` };
  }
  if (price === 0) {
    const range = `${now} Any ${rises ? "rise" : "drop"} would change the plan${proviso}.`;
    return { verdict, detail: `A tie: the total would stay ${formatCost(report, total)}.`, range };
  }
  const limit = formatCost(report, sum([cost, rises ? price : -price]));
  const slack = `It can ${rises ? "rise" : "fall"} by ${formatCost(report, price)}, to ${limit}`;
  return {
    verdict,
    detail: `The total would go from ${formatCost(report, report.total)} to ${formatCost(report, total)}.`,
    range: `${now} ${slack}, before another plan is as good${proviso}.`,
  };
}
