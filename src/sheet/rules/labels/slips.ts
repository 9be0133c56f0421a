/** A misspelt grade or class leaves someone out of a rule, and nothing else would show it. */
import { isOneSlip } from "../../read/nearest";
import { quote } from "../../wording";
import type { Pick } from "./select";

const MOST_COMPARED = 300;

/** Completes "Row 3 ...", for a value that one worker or job has, and that is nearly one of those picked. */
export function findSlip({ facet, classes }: Pick): string | undefined {
  if (facet.isNames || facet.values.length > MOST_COMPARED) return undefined;
  const { values, classOf } = facet;
  for (const [index, value] of values.entries()) {
    if (classes.includes(index) || typeof value !== "string") continue;
    const meant = classes
      .map((one) => values[one])
      .find((one) => typeof one === "string" && isOneSlip(value, one));
    if (meant !== undefined && classOf.indexOf(index) === classOf.lastIndexOf(index))
      return `passes over the one ${facet.name || "label"} that is spelt ${quote(value)}. If that means ${quote(String(meant))}, mend it`;
  }
  return undefined;
}
