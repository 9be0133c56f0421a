/** Looks text up in every language at once: a sheet may mix them, and a function cannot ask which is meant. */
import { ENGLISH } from "./english";
import { FRENCH } from "./french";
import { GERMAN } from "./german";
import { INDONESIAN } from "./indonesian";
import type { Language, Term } from "./language";
import { PORTUGUESE } from "./portuguese";
import { SPANISH } from "./spanish";
import { VIETNAMESE } from "./vietnamese";

const LANGUAGES = [ENGLISH, VIETNAMESE, GERMAN, SPANISH, FRENCH, PORTUGUESE, INDONESIAN];
/** Shorter words without their accents are too often names: Tong, Cau, Ho. And "Thu 7" is no Saturday. */
const SHORTEST_UNACCENTED = 5;
const LONGEST_PHRASE = 4;
const LONGEST_TEXT = 300;
const MOST_REMEMBERED = 4096;

/** A word or known phrase of a heading. */
export interface Word {
  text: string;
  /** Empty if it is not known. */
  terms: readonly Term[];
  /** Known only through its singular. */
  isPlural: boolean;
}

/** Lower-case words, also of `max_shifts` and `maxShifts`. */
function split(text: string): string[] {
  const spaced = text
    .slice(0, LONGEST_TEXT)
    .normalize("NFC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+|#/gu) ?? [];
}

export const phraseOf = (text: string): string => split(text).join(" ");

function spellingsIn(list: string, separator = ", "): string[] {
  return list.split(separator).flatMap((entry) => {
    if (/^[a-z ]+$/.test(entry)) return [entry];
    const phrase = phraseOf(entry);
    const plain = phrase.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("đ", "d");
    return plain.length < SHORTEST_UNACCENTED || /\d/.test(plain) ? [phrase] : [phrase, plain];
  });
}

/** Made on first use, since a grid of numbers needs none of it. */
export function lazily<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function kindsByPhrase<Kind extends string>(
  part: (language: Language) => Record<Kind, string>,
): Map<string, Kind[]> {
  const kinds = new Map<string, Kind[]>();
  for (const language of LANGUAGES) {
    for (const [kind, list] of Object.entries<string>(part(language)))
      for (const phrase of spellingsIn(list)) kinds.set(phrase, [...(kinds.get(phrase) ?? []), kind as Kind]);
  }
  return kinds;
}

function placesByPhrase(part: "ordinals" | "weekdays"): Map<string, number> {
  return new Map(
    LANGUAGES.flatMap((language) =>
      language[part]
        .split(", ")
        .flatMap((forms, place) => spellingsIn(forms, "|").map((form) => [form, place] as const)),
    ),
  );
}

const terms = lazily(() => kindsByPhrase((language) => language.terms));
export const answers = lazily(() => kindsByPhrase((language) => language.answers));
/** Both count from 0. */
export const ordinals = lazily(() => placesByPhrase("ordinals"));
export const weekdays = lazily(() => placesByPhrase("weekdays"));

export function phrasesFor(...wanted: Term[]): string[] {
  return [...terms()].flatMap(([phrase, kinds]) =>
    kinds.some((kind) => wanted.includes(kind)) ? [phrase] : [],
  );
}

/** Remembers a function's answers, since one heading is asked many questions and one answer fills many cells. */
export function remembering<Value>(work: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    const remembered = known.get(text);
    if (remembered !== undefined || known.has(text)) return remembered as Value;
    if (known.size === MOST_REMEMBERED) known.clear();
    const value = work(text);
    known.set(text, value);
    return value;
  };
}

/** The longest known phrase wins. */
export const wordsOf = remembering((whole): Word[] => {
  const [parts, known] = [split(whole), terms()];
  const words: Word[] = [];
  for (let from = 0, length = 0; from < parts.length; from += length) {
    const phrase = (): string => parts.slice(from, from + length).join(" ");
    length = Math.min(LONGEST_PHRASE, parts.length - from);
    while (length > 1 && !known.has(phrase())) length--;
    const text = phrase();
    const own = known.get(text);
    const singular = text.endsWith("s") ? known.get(text.slice(0, -1)) : undefined;
    words.push({ text, terms: [...(own ?? []), ...(singular ?? [])], isPlural: singular !== undefined });
  }
  return words;
});
