import { distance } from "fastest-levenshtein";
import type { Name } from "../types";
import { keyOf } from "./cell";

const LONGEST_NAME = 200;

const lettersOf = (name: Name): string =>
  keyOf(name)
    .normalize("NFD")
    .replace(/[\p{M}\s_.-]/gu, "");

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
    const slips = distance(typed, letters);
    // Two letters that changed places are one slip.
    const counted = slips === 2 && [...letters].sort().join() === [...typed].sort().join() ? 1 : slips;
    if (counted < least) [best, least] = [candidate, counted];
  }
  return best;
}
