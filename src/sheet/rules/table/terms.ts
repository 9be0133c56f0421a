/** Of and For each hold terms split by commas. A term with a comma of its own stands in double quotes. */
import { tidy } from "../../read/cell";

const TERM = /\s*"((?:[^"]|"")*)"\s*(?=,|$)|[^,]+/g;

export function splitTerms(text: string): string[] {
  return [...text.matchAll(TERM)]
    .map(([whole, quoted]) => tidy(quoted?.replaceAll('""', '"') ?? whole))
    .filter((term) => term !== "");
}

export function joinTerms(terms: string[]): string {
  return terms.map((term) => (/,|^\s*"/.test(term) ? `"${term.replaceAll('"', '""')}"` : term)).join(", ");
}

/** The two halves of `Grade: Senior`. */
export function splitQualified(term: string): [label: string, value: string] | undefined {
  const colon = term.indexOf(":");
  return colon > 0 ? [tidy(term.slice(0, colon)), tidy(term.slice(colon + 1))] : undefined;
}
