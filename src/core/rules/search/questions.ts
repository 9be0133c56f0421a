/** What the search can be asked, as plain data that can cross to another thread. */
import type { RuledProblem } from "../constraints";
import { oneMore } from "../demands";
import { unlessRefused } from "../model/model";
import { TOO_LONG, type Budgeted, type Collision } from "../outcome";
import { Budget, THOROUGH_TIMES } from "./budget";
import { findCollision } from "./collision";
import type { Optimiser } from "./optimiser";
import { findProof } from "./proof";
import { Rivals } from "./rivals";
import { search } from "./search";

/** An explanation is not worth as long a wait as a plan. */
const SHARE_FOR_BLOCKERS = 0.5;

interface Context {
  ruled: RuledProblem;
  optimiser: Optimiser;
  budget: Budget;
}

/** The core may have solved a problem whose numbers the search refuses. */
function askRivals<Result>(
  { ruled, optimiser, budget }: Context,
  pairs: number[],
  ask: (rivals: Rivals) => Result,
): Budgeted<Result> {
  const rivals = unlessRefused(
    () => new Rivals(ruled, pairs, optimiser, budget),
    () => undefined,
  );
  if (!rivals) return TOO_LONG;
  const result = ask(rivals);
  rivals.dispose();
  return result;
}

function findBlockers(
  { ruled, optimiser, budget }: Context,
  loads: Float64Array,
  nodes: number[],
): (Collision | undefined)[] {
  const forAll = budget.share(SHARE_FOR_BLOCKERS);
  return nodes.map((node, done) => {
    // Twice a fair share, since most need far less.
    const share = forAll.share(2 / (nodes.length - done + 1));
    const floor = oneMore(ruled.problem, loads, node);
    return unlessRefused(
      () => findCollision(ruled, optimiser, share, floor),
      () => undefined,
    );
  });
}

const ANSWERERS = {
  plan: ({ ruled, optimiser, budget }: Context) =>
    unlessRefused(
      () => search(ruled, optimiser, budget),
      (refusal) => ({ refusal }),
    ),
  proof: ({ ruled, optimiser, budget }: Context, pairs: number[]) =>
    findProof(ruled, pairs, optimiser, budget),
  whatIf: (context: Context, pairs: number[], pair: number) =>
    askRivals(context, pairs, (rivals) => rivals.whatIf(pair)),
  allPrices: (context: Context, pairs: number[]) => askRivals(context, pairs, (rivals) => rivals.allPrices()),
  alternatives: (context: Context, pairs: number[], count: number) =>
    askRivals(context, pairs, (rivals) => rivals.alternatives(count)),
  blockers: findBlockers,
};

type Answerers = typeof ANSWERERS;
export type Topic = keyof Answerers;
export type Answer<Of extends Topic> = ReturnType<Answerers[Of]>;
export type Details<Of extends Topic> =
  Parameters<Answerers[Of]> extends [Context, ...infer Rest] ? Rest : never;

export interface Question<Of extends Topic = Topic> {
  topic: Of;
  ruled: RuledProblem;
  details: Details<Of>;
  /** The budget, before `thorough`. */
  work: number;
}

/** `progress` hears what share of the budget is spent. */
export function answer<Of extends Topic>(
  { topic, ruled, details, work }: Question<Of>,
  optimiser: Optimiser,
  progress: (done: number) => void = () => {},
): Answer<Of> {
  const most = ruled.thorough ? THOROUGH_TIMES * work : work;
  const budget: Budget = new Budget(most, () => progress(Math.min(1, budget.spent / most)));
  const answerer = ANSWERERS[topic] as (context: Context, ...details: unknown[]) => Answer<Of>;
  return answerer({ ruled, optimiser, budget }, ...details);
}
