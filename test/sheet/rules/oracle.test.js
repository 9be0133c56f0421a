// From cells to result, against a search of every plan.
const fc = require("fast-check");
const { ASSIGN, errorOf } = require("../../support/formulas");
const { rankPlans } = require("../../support/rota-oracle");
const { argumentsOf, pairsIn, ruledRotas } = require("../../support/rotas");

const MIRROR = { min: "max", max: "min", minimax: "maximin", maximin: "minimax" };

function negated({ rota, rules, options }) {
  const costs = rota.costs.map((row) => row.map((cost) => (cost === null ? null : 0 - cost)));
  return { rota: { ...rota, costs }, rules, options: { ...options, objective: MIRROR[options.objective] } };
}

const rowOf = (result, name) => result.find(([first]) => first === name)?.[2];

test("any mixture of rules gives the best plan by the tie rule, or says that the rules collide; also negated", () =>
  fc.assert(
    fc.asyncProperty(ruledRotas, async (given) => {
      for (const one of [given, negated(given)]) {
        const [best] = rankPlans(one.rota, one.rules, one.options);
        if (!best) {
          const { code, message } = await errorOf(ASSIGN.SOLVE(...argumentsOf(one)));
          expect({ code, message }).toEqual({ code: "#N/A", message: expect.stringMatching(/row \d/i) });
          expect(message).not.toMatch(/budget|undefined|NaN|Infinity/);
          continue;
        }
        const result = await ASSIGN.SOLVE(...argumentsOf(one));
        const { pairs, total, penalties } = best;
        expect({
          pairs: pairsIn(result),
          total: result.at(-1)[2],
          penalties: rowOf(result, "(penalties)") ?? 0,
        }).toEqual({ pairs, total, penalties });
      }
    }),
  ));

/** The plans that do as well as the best in every aim before the total. */
function rivalsOf({ rota, rules, options }) {
  const plans = rankPlans(rota, rules, options);
  return plans.filter(({ aims }) => aims.every((aim, index) => aim === plans[0].aims[index]));
}

test("what-ifs, alternatives and explanations respect the rules", () =>
  fc.assert(
    fc.asyncProperty(ruledRotas, async (given) => {
      const rivals = rivalsOf(given);
      fc.pre(rivals.length > 0);
      const [costs, ...rest] = argumentsOf(given);
      const ranked = (await ASSIGN.ALTERNATIVES(costs, 3, ...rest)).slice(1);
      expect(ranked.map(([plan, worker, job, , total]) => [plan, worker, job, total])).toEqual(
        rivals
          .slice(0, 3)
          .flatMap(({ pairs, total }, index) => pairs.map((pair) => [index + 1, ...pair, total])),
      );

      const [[, ...jobs], ...rows] = await ASSIGN.WHATIF(costs, ...rest);
      for (const [worker, ...prices] of rows) {
        prices.forEach((price, column) => {
          const has = ({ pairs }) => pairs.some(([who, job]) => who === worker && job === jobs[column]);
          const other = rivals.find((plan) => has(plan) !== has(rivals[0]));
          if (other) expect(price).toBe(Math.abs(other.total - rivals[0].total));
          else expect(has(rivals[0]) ? ["required"] : ["", "impossible"]).toContain(price);
        });
      }

      const text = (await ASSIGN.EXPLAIN(costs, ...rest)).flat().join("\n");
      expect(text).not.toMatch(/undefined|NaN|Infinity|failed| {2}|[,:]\./);
      expect(text.match(/^Row \d+: /gm)).toHaveLength(given.rules.length);
      if (text.includes("only best plan")) expect(rivals[1]?.total).not.toBe(rivals[0].total);
      if (text.includes("Other plans tie")) expect(rivals[1].total).toBe(rivals[0].total);
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) },
  ));
