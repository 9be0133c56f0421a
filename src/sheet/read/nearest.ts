import { distance } from "fastest-levenshtein";
import type { Name } from "../types";
import { keyOf } from "./cell";

const LONGEST_NAME = 200;
const SHORTEST_SLIPPED = 5;

const lettersOf = (name: Name): string =>
  keyOf(name)
    .normalize("NFD")
    .replace(/[\p{M}\s_.-]/gu, "");

/** Two letters that changed places are one slip. */
function slipsBetween(a: string, b: string): number {
  const slips = distance(a, b);
  return slips === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : slips;
}

/** The candidate that `name` may be a misspelling of: a slip or two apart, or for long names a third of the letters. */
export function nearest<Candidate extends Name>(
  name: Name,
  candidates: Iterable<Candidate>,
): Candidate | undefined {
  if (typeof name === "number" || name.length > LONGEST_NAME) return undefined;
  const typed = lettersOf(name);
  let best: Candidate | undefined;
  let least = Math.max(Math.min(typed.length - 2, 1), Math.floor((typed.length + 1) / 3), 0) + 1;
  for (const candidate of candidates) {
    if (typeof candidate === "number" || candidate.length > LONGEST_NAME) continue;
    const letters = lettersOf(candidate);
    if (Math.abs(letters.length - typed.length) >= least) continue;
    const counted = slipsBetween(typed, letters);
    if (counted < least) [best, least] = [candidate, counted];
  }
  return best;
}

/** One letter apart in a long word. Band 5 and Band 6, or Ward A and Ward B, differ on purpose. */
export function isOneSlip(text: string, other: string): boolean {
  const [own, its] = [text, other].map(
    (one) =>
      keyOf(one)
        .match(/\p{L}{4,}/gu)
        ?.join("") ?? "",
  );
  return (
    own.length >= SHORTEST_SLIPPED &&
    slipsBetween(own, its) === 1 &&
    slipsBetween(lettersOf(text), lettersOf(other)) === 1
  );
}
