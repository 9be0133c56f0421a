import { amountOf } from "../core/rules/check";
import type { Between } from "../core/rules/constraints";
import type { RuledSolution, RuleProof } from "../core/rules/outcome";
import { unscale } from "../core/scale";
import type { RuledModel } from "../sheet/report/culprits";
import type { Label } from "../sheet/report/shortages";
import { allowedPair } from "../sheet/rules/labels/groups";
import { capitalised } from "../sheet/wording";
import type { Proof } from "./api";

/** Prices may be thirds, so a tight pair's terms cancel only to rounding. */
const ROUNDING = 1e-12;

/** The search's proof, with its prices named by row and group and given in the sheet's units. */
export function proofWithPrices(
  { rulebook }: RuledModel,
  { problem, plan }: RuledSolution,
  { potentials, prices }: RuleProof,
  label: Label,
): Proof {
  const used = new Set(plan.pairs);
  const shares = new Map<number, number>();
  const rulePrices = prices
    .filter(({ price }) => price !== 0)
    .map(({ constraint, price }) => {
      const {
        amount,
        least,
        most,
        units = 1,
        penalty = Infinity,
      } = rulebook.ruled.constraints[constraint] as Between;
      if ("pairs" in amount)
        amount.pairs.forEach((pair, index) =>
          shares.set(pair, (shares.get(pair) ?? 0) + price * (amount.weights?.[index] ?? 1)),
        );
      const { rule, part } = rulebook.sources[constraint];
      return {
        label: [capitalised(rule.rule.name), rule.groupName(part, label)].filter(Boolean).join(": "),
        price: price * units,
        amount: amountOf(amount, used) / units,
        min: least / units,
        max: most / units,
        penalty,
      };
    });
  const ruleShare = (worker: number, job: number): number =>
    shares.get(allowedPair(problem, worker, job) ?? -1) ?? 0;
  return {
    workerPotentials: potentials.subarray(0, problem.workers),
    jobPotentials: potentials.subarray(problem.workers),
    rulePrices,
    ruleShare,
    reducedCost: (worker, job) => {
      const pair = allowedPair(problem, worker, job);
      if (pair === undefined) return undefined;
      const terms = [
        unscale(problem.scale, problem.costs[pair]),
        -potentials[worker],
        -potentials[problem.workers + job],
        -ruleShare(worker, job),
      ];
      const gap = terms.reduce((sum, term) => sum + term);
      return Math.abs(gap) <= ROUNDING * Math.max(...terms.map(Math.abs)) ? 0 : problem.scale.sign * gap;
    },
  };
}
