import type { Move } from "../core/insight/what-if";
import type { Plan } from "../core/problem";
import type { Label } from "../sheet/report/shortages";
import type { Explanation } from "../sheet/types";
import type { Cancel, Proof } from "./api";

interface Priced {
  /** How much worse than the best, in the sheet's terms. */
  price: number;
  /** Given where penalties may be part of it. */
  total?: number;
}

/** What can be said about a plan beyond the plan itself: by our own core, or by the search. */
export interface Insight {
  proof(label: Label, cancel?: Cancel): Promise<Proof>;
  /** By pair, in `units` of the sheet's 1; infinite where there is no such plan. */
  prices(cancel?: Cancel): Promise<{ prices: Float64Array; units: number }>;
  whatIf(pair: number, cancel?: Cancel): Promise<(Priced & { moves: Move[] }) | undefined>;
  /** The best plan first. */
  alternatives(count: number, cancel?: Cancel): Promise<(Priced & { plan: Plan })[]>;
  explain(label: Label, cancel?: Cancel): Promise<Pick<Explanation, "leftOut" | "ties">>;
}
