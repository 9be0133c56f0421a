/**
 * What a language's file holds: lower-case words and phrases, split by commas. A plural in -s is known through its
 * singular, and a word of five letters or more without its accents too. The lists are model-written.
 */
export interface Language {
  /** The words that headings are made of. One word may be of several kinds. */
  terms: Record<Term, string>;
  /** Whole cells that stand for a cost, and the last two in place of a choice. */
  answers: Record<Grade | "no" | "any" | "none", string>;
  /** From first on, with each one's forms split by bars. */
  ordinals: string;
  /** From Monday on, likewise. */
  weekdays: string;
}

/** From the best to the worst. */
export const GRADES = ["best", "good", "yes", "maybe", "poor"] as const;
type Grade = (typeof GRADES)[number];

export type Term =
  // Over workers' names. The first five can be nothing else, a role or source may also be a job, and the last needs other evidence.
  | ("name" | "firstName" | "lastName" | "id" | "person" | "role" | "source" | "workerLike")
  // Over a list's jobs and costs. A "-Like" needs other evidence, and a "mainCost" wins over other costs.
  | ("job" | "jobLike" | "day" | "cost" | "costLike" | "mainCost")
  // A shift's own name, and a stand-in for a worker or job.
  | ("shift" | "dummy")
  // Over limits: a "limit" anywhere, "places" at either end, a "supply" at the far end, and "stock" only with other evidence.
  | ("max" | "min" | "limit" | "places" | "supply" | "stock")
  // What a limit counts, and what it cannot.
  | ("unit" | "span")
  // Over labels: a "trait" is never a job, a "measure" may be, and a "detail" is no job if it holds text.
  | ("trait" | "measure" | "detail" | "note" | "stamp" | "contact" | "bystander")
  // A measure that is as often a name or a job.
  | "ordinary"
  // Over summaries: the first two always, and the others if the numbers agree, since they are names too.
  | ("total" | "average" | "sum" | "mean" | "count" | "extreme" | "key")
  // Over choices: an "option" may be a job, and the last two tell a ranking from ticked boxes.
  | ("choice" | "option" | "ranking" | "ticking")
  | "filler";
