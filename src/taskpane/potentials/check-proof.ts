/** Checks the proof from the costs and the potentials alone, taking nothing else on the solver's word. */
import type { Members, Proof, Report } from "../../engine/api";
import { isMaximising } from "../../sheet/read/mode";
import { sum } from "../sum";

/** Allows for the rounding in a sum of floats, relative to the size of its terms. */
const ROUNDING = 1e-11;
const PAIRS_PER_SLICE = 200_000;

export interface ProofCheck {
  /** Each side's sum of potential × load. */
  workers: number;
  jobs: number;
  /** What the pairs held by a pin or by `once` cost beyond their potentials. */
  held: number;
  /** The sum of price × amount. */
  rules: number;
  holds: boolean;
}

type Potentials = Omit<Proof, "reducedCost">;

export async function checkProof(
  report: Report,
  proof: Potentials,
  signal: AbortSignal,
): Promise<ProofCheck> {
  const { workerPotentials: u, jobPotentials: v, rulePrices, ruleShare } = proof;
  const sign = isMaximising(report.objective) ? -1 : 1;
  // A potential carries the rounding of the larger ones that it was worked out from.
  const noise =
    ROUNDING * Math.max(largest(u), largest(v), largest(Float64Array.from(rulePrices, ({ price }) => price)));
  const beyond = (worker: number, job: number) => {
    const cost = report.cost(worker, job)!;
    const gap = cost - u[worker] - v[job] - ruleShare(worker, job);
    return Math.abs(gap) <= noise + ROUNDING * Math.abs(cost) ? 0 : gap;
  };

  const pinned = { workers: new Float64Array(u.length), jobs: new Float64Array(v.length) };
  const chosen = new Set<number>();
  const held: number[] = [];
  const uncapped = report.repeat || report.oneToOne;
  let holds = rulePrices.every((rule) => isFairPrice(rule, sign, noise));
  for (const pair of report.pairs) {
    const gap = beyond(pair.worker, pair.job);
    const pins = Number(pair.pinned);
    pinned.workers[pair.worker] += pins;
    pinned.jobs[pair.job] += pins;
    chosen.add(pair.worker * v.length + pair.job);
    held.push(gap * pair.units);
    // It must not pay to use the pair less, or more, wherever that is possible.
    if (pair.units > pins && sign * gap > 0) holds = false;
    if (uncapped && sign * gap < 0) holds = false;
  }

  let sincePause = 0;
  for (let worker = 0; worker < u.length && holds; worker++) {
    const jobs = report.allowedJobs(worker);
    holds = jobs.every((job) => sign * beyond(worker, job) >= 0 || chosen.has(worker * v.length + job));
    sincePause += jobs.length;
    if (sincePause < PAIRS_PER_SLICE) continue;
    sincePause = 0;
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  }

  const weighted = (potentials: Float64Array, { load }: Members) =>
    sum(potentials.map((p, i) => p * load[i]));
  const rules = sum(rulePrices.map(({ price, amount }) => price * amount));
  const sums = {
    workers: weighted(u, report.workers),
    jobs: weighted(v, report.jobs),
    held: sum(held),
    rules,
  };
  const units = sum(report.workers.load);
  const miss = Math.abs(sums.workers + sums.jobs + sums.held + rules + report.penalties - report.total);
  holds &&=
    miss <= 4 * noise * units + ROUNDING * Math.abs(report.total) &&
    noBetterStandIn(report.workers, u, pinned.workers, sign, noise) &&
    noBetterStandIn(report.jobs, v, pinned.jobs, sign, noise);
  return { ...sums, holds };
}

/** A rule has a price only where it holds the plan back: at most its penalty, and just that where it is broken. */
function isFairPrice(
  { price, amount, min, max, penalty }: Proof["rulePrices"][number],
  sign: number,
  noise: number,
): boolean {
  const beyond = sign * price > 0 ? min - amount : amount - max;
  const spare = penalty - Math.abs(price);
  return beyond >= 0 && spare >= -noise && (beyond === 0 || spare <= noise);
}

/** Nobody with room to spare is cheaper than somebody who could give a pair up. */
function noBetterStandIn(
  { load, min, max }: Members,
  potentials: Float64Array,
  pinned: Float64Array,
  sign: number,
  noise: number,
): boolean {
  let [dearestInUse, cheapestSpare] = [-Infinity, Infinity];
  potentials.forEach((potential, index) => {
    if (load[index] > Math.max(min[index], pinned[index]))
      dearestInUse = Math.max(dearestInUse, sign * potential);
    if (load[index] < max[index]) cheapestSpare = Math.min(cheapestSpare, sign * potential);
  });
  return dearestInUse <= cheapestSpare + noise;
}

function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}
