/** The mode's words, as the pane puts them to a planner. */
import type { Cells, Objective } from "../../sheet/types";
import { swapWords, wordsIn } from "../draft/rule-grid";
import type { Nouns } from "../nouns";

const AIM = /^(min|max)(imum|imi[sz]e|imax|imin)?$/;

export const LAYOUT_WORDS: Record<string, string> = {
  headers: "a table with names and headings",
  "worker names": "a table with names but no headings",
  "job names": "a table with headings but no names",
  "no headers": "a table with neither",
  list: "a list of pairs",
  choices: "first, second and further choices",
};

export function isAim(word: string): boolean {
  return AIM.test(word);
}

export function aimOf(grid: Cells): Objective {
  const word = wordsIn(grid).find(isAim) ?? "min";
  return (/^(minimax|maximin)$/.test(word) ? word : word.slice(0, 3)) as Objective;
}

/** The lowest total needs no word, unless one stood there before. */
export function withAim(grid: Cells, base: Cells, aim: Objective): Cells {
  const word = aim === aimOf(base) ? wordsIn(base).find(isAim) : aim;
  return swapWords(grid, wordsIn(grid).filter(isAim), word);
}

export function describeWord(word: string, { worker, job, verb }: Nouns): string {
  const meanings = new Map([
    ["one a day", `Each ${worker.one} ${verb}s at most 1 ${job.one} each day`],
    ["even", `Give each ${worker.one} an even share of ${job.many}`],
    ["optional", "Leave places empty where that gives a better total"],
    ["thorough", "Search ten times as long for the best plan"],
    ["repeat", "A pair may be used many times, as in transport"],
    ["once", "A pair is used at most once"],
  ]);
  return meanings.get(word) ?? (word in LAYOUT_WORDS ? `Read the range as ${LAYOUT_WORDS[word]}` : word);
}
