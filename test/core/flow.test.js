// The flow solver's shortcuts, each against a way that does without it.
const fc = require("fast-check");
const guessing = require("../../src/core/flow/guess-ties");
const { MaxFlow } = require("../../src/core/flow/max-flow");
const { minimiseCost } = require("../../src/core/flow/min-cost");
const { Network } = require("../../src/core/flow/network");
const { settleTies } = require("../../src/core/flow/ties");
const { planOfPairs, selectPairs } = require("../../src/core/problem");
const { largestCost } = require("../../src/core/scale");
const { solve } = require("../../src/core/solve");
const { finish } = require("../../src/core/task");
const { FAMILIES, listOf, randomFrom, table, upTo } = require("../support/families");
const { ASSIGN } = require("../support/formulas");
const { solveWithHighs } = require("../support/highs");
const { argumentsOf, few, whole } = require("../support/problems");
const { faultsOfProof } = require("../support/proof");

function gridProblem(workers, jobs, costs, rules) {
  const [min, max] = [0, 1].map((limit) => new Float64Array(workers + jobs).fill(limit));
  const scale = { sign: 1, whole: true, units: 1, places: 0, mayHaveBlanks: true };
  return { workers, jobs, costs, scale, min, max, forced: [], repeat: false, minimax: false, ...rules };
}

/** The same as a list, and the grid's pair for each of the list's. */
function asList(grid) {
  const cells = selectPairs(grid);
  const firstOfWorker = new Int32Array(grid.workers + 1);
  for (const cell of cells) firstOfWorker[Math.floor(cell / grid.jobs) + 1]++;
  for (let worker = 0; worker < grid.workers; worker++) firstOfWorker[worker + 1] += firstOfWorker[worker];
  const list = { firstOfWorker, jobOfPair: cells.map((cell) => cell % grid.jobs) };
  return [{ ...grid, list, costs: Float64Array.from(cells, (cell) => grid.costs[cell]) }, cells];
}

test("a guess at the ties, from any node, leaves the plan as it is", () =>
  fc.assert(
    fc.property(whole(2, 60), whole(2, 60), whole(1, 3), fc.boolean(), fc.nat(), (...given) => {
      const [workers, jobs, most, repeat, seed] = given;
      const random = randomFrom(seed);
      const cost = () => (random() < 3 / jobs ? Number(random() < 0.1) : Infinity);
      const max = Float64Array.from({ length: workers + jobs }, () => upTo(most, random));
      const costs = Float64Array.from({ length: workers * jobs }, cost);
      const problem = gridProblem(workers, jobs, costs, { max, repeat });
      const network = new Network(problem, selectPairs(problem), planOfPairs([]), true);
      finish(minimiseCost(network));
      const flow = MaxFlow.on(network);
      flow.graph.takeTight();
      finish(guessing.guessTies(flow, 0, upTo(network.nodes, random) - 1));
      finish(settleTies(network));
      expect(network.plan()).toEqual(finish(solve(problem)).plan);
    }),
  ));

test("a long list of equal costs, whose ties are guessed, has the plan that the grid solver gives", () => {
  const [size, random] = [4000, randomFrom(1)];
  const costs = new Float32Array(size * size).fill(Infinity);
  for (let draw = 0; draw < 6 * size; draw++) costs[(draw % size) * size + upTo(size, random) - 1] = 1;
  const grid = gridProblem(size, size, costs);
  const [list, cells] = asList(grid);
  const guessTies = jest.spyOn(guessing, "guessTies");
  const pairs = finish(solve(list)).plan.pairs.map((pair) => cells[pair]);
  expect(guessTies).toHaveBeenCalled();
  expect(pairs).toEqual(finish(solve(grid)).plan.pairs);
});

test("where everyone wants the same jobs, so that costs are scaled, the total is that of HiGHS", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom("wage x hours, noisy", "i x j", "distances, 2 decimals"),
      fc.constantFrom("min", "max", "min, repeat"),
      whole(60, 90),
      fc.nat(),
      async (family, mode, workers, seed) => {
        const random = randomFrom(seed);
        const costs = FAMILIES[family](workers, 40, random);
        const [workerMax, jobMax] = [
          listOf(workers, () => upTo(3, random)),
          listOf(40, () => upTo(7, random)),
        ];
        const problem = { costs, mode, workerMax, jobMax, jobMin: jobMax.map((most) => most >> 2) };
        const [[total]] = await ASSIGN.TOTAL(...argumentsOf(problem));
        expect(total).toBeCloseTo((await solveWithHighs(problem)).total, 4);
        expect(await faultsOfProof(problem, "grid")).toEqual([]);
      },
    ),
    few(0.02),
  ));

test("with the largest costs that count as whole, a list has the plan that the grid solver gives", () =>
  fc.assert(
    fc.property(whole(2, 80), whole(2, 80), fc.nat(), (workers, jobs, seed) => {
      const random = randomFrom(seed);
      const top = largestCost({ workers, jobs });
      const cost = (i, j) => Math.round(top * ((2 * i * j) / (workers * jobs) - 1)) + upTo(3, random);
      const cells = table(workers, jobs, (i, j) => (random() < 0.3 ? Infinity : cost(i, j)));
      const grid = gridProblem(workers, jobs, Float64Array.from(cells.flat()));
      const [list, pairs] = asList(grid);
      const { plan, potentials } = finish(solve(list));
      expect(potentials.every((potential) => Math.abs(potential) < 2 ** 51)).toBe(true);
      expect(plan.pairs.map((pair) => pairs[pair])).toEqual(finish(solve(grid)).plan.pairs);
    }),
    few(0.3),
  ));
