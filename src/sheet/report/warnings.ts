/** What is legal but looks like a mistake. Nothing here changes a plan. */
import { indexes, NOT_ALLOWED } from "../../core/problem";
import { unscale } from "../../core/scale";
import type { Solution } from "../../core/solve";
import type { Task } from "../../core/task";
import type { Model } from "../model";
import { weekdayOf } from "../read/calendar";
import { areRanks } from "../read/grid/family";
import { isMaximising } from "../read/mode";
import { nearest } from "../read/nearest";
import { advise } from "../read/advice";
import { figure, listOf, quote, sentence } from "../wording";

interface Facts extends Model {
  chosen: number[];
  /** A pair's cost as the sheet has it; NaN, which fails every test, if it is not allowed. */
  cost(pair: number): number;
  /** The first pair whose cost passes, or −1. */
  find(test: (cost: number) => boolean): number;
  where(pair: number): string;
}

type Check = (facts: Facts) => string | false;

const SECONDS_A_DAY = 86_400;

/** Excel turns a typed 1:02.35 into 0.00072 of a day, but leaves 58.9 alone. */
const mixedTimes: Check = ({ cost, find, where }) => {
  const small = find((value) => value > 0 && value < 0.05);
  const large = find((value) => value >= 1);
  if (small < 0 || large < 0 || find((value) => value >= 0.05 && value < 1) >= 0) return false;
  const seconds = cost(small) * SECONDS_A_DAY;
  return (
    seconds > cost(large) / 30 &&
    seconds < cost(large) * 30 &&
    `${where(small)} looks like a time stored as a fraction of a day (${Number(seconds.toFixed(2))} seconds), while ` +
      `${where(large)} holds ${figure(cost(large))}, like plain seconds. Write all the times one way`
  );
};

const standIn: Check = ({ chosen, cost, find, where }) => {
  const isRound = (size: number): boolean =>
    size >= 999 && /^(?:9+|10{3,}|(?:1|9\.9*)e\+\d+)$/.test(String(size));
  const pair = chosen.find((one) => isRound(Math.abs(cost(one))));
  if (pair === undefined) return false;
  const size = Math.abs(cost(pair));
  const standsOut =
    find((value) => Math.abs(value) > size / 10 && Math.abs(value) !== size) < 0 &&
    find((value) => Math.abs(value) < size) >= 0;
  return (
    standsOut &&
    `The plan uses ${where(pair)}, which holds ${figure(cost(pair))}. If that means "not allowed", clear the cell`
  );
};

const minusOne: Check = ({ chosen, cost, find, where }) => {
  const pair = chosen.find((one) => cost(one) === -1);
  if (pair === undefined || find((value) => value < 0 && value !== -1) >= 0) return false;
  return `The plan uses ${where(pair)}, which holds -1, the only negative value. If that means "not allowed", clear the cell`;
};

/** Whether the table holds 0s and 1s and no other number. */
const isBinary = ({ find, table }: Facts): boolean =>
  table.layout !== "choices" &&
  find((value) => value !== 0 && value !== 1 && !Number.isNaN(value)) < 0 &&
  [0, 1].every((digit) => {
    const pair = find((value) => value === digit);
    const place = pair < 0 ? undefined : table.placeOfPair(pair);
    return place !== undefined && table.range.at(place.row, place.column).kind === "number";
  });

const zerosAndOnes: Check = (facts) => {
  const { mode, chosen, cost } = facts;
  if (mode.steering?.costs.length || !isBinary(facts)) return false;
  const used = chosen.filter((pair) => cost(pair) === 0).length;
  return (
    `The table holds only 0s and 1s, and a 0 is an allowed pair too${isMaximising(mode.objective) ? "" : ", and the cheaper one"}` +
    `${used > 0 ? `: the plan uses ${figure(used)} of them` : ""}. If 0 means "cannot", ${advise(mode, ["Cost of", "no", 0])}`
  );
};

/** Each worker ranks 1, 2, 3, and has 0 for the rest. */
const unranked: Check = (facts) => {
  const {
    table,
    mode,
    problem: { workers, jobs },
    chosen,
    cost,
    where,
  } = facts;
  const pair = chosen.find((one) => cost(one) === 0);
  if (table.layout !== "grid" || pair === undefined || mode.steering?.costs.length || workers < 2)
    return false;
  const ranksOf = (worker: number): number[] =>
    indexes(0, jobs)
      .map((job) => cost(worker * jobs + job))
      .filter(Boolean);
  const sample = indexes(0, Math.min(workers, 50));
  return (
    sample.every((worker) => areRanks(ranksOf(worker))) &&
    sample.some((worker) => ranksOf(worker).length > 1) &&
    `The rows look like ranks, and the plan uses a 0 in ${where(pair)}. If 0 means "not ranked", ${advise(mode, ["Cost of", "no", 0])}`
  );
};

const lostBlanks: Check = (facts) => {
  const { table, mode, problem, chosen, cost, find, where } = facts;
  const zeros = chosen.filter((pair) => cost(pair) === 0);
  if (
    table.layout !== "grid" ||
    problem.costs.includes(NOT_ALLOWED) ||
    zeros.length === 0 ||
    find((value) => value !== 0) < 0 ||
    table.range.at(table.placeOfPair(zeros[0]).row, table.placeOfPair(zeros[0]).column).kind !== "number" ||
    zerosAndOnes(facts) ||
    unranked(facts)
  )
    return false;
  if (!table.range.area) {
    return (
      `The plan uses a 0 in ${where(zeros[0])}, and these costs have no blanks. If they come from arithmetic on a range, it has turned any blanks ` +
      'into 0; IF(range="","",range*2) keeps them'
    );
  }
  return (
    zeros.length > 1 &&
    2 * zeros.length >= chosen.length &&
    `The plan uses ${zeros.length} pairs that hold 0, such as ${where(zeros[0])}. If 0 means "not allowed", clear those cells, or ${advise(mode, ["Cost of", "no", 0])}`
  );
};

const namesakes: Check = ({ worker, job, table }) => {
  const shared = [worker, job].flatMap((roster) =>
    roster.namesakes.map((index) => quote(String(roster.edge.names[index]))),
  );
  const roster = worker.namesakes.length > 0 ? worker : job;
  const places =
    table.range.area && shared.length > 0
      ? roster
          .indexesOf(roster.edge.names[roster.namesakes[0]])
          .flatMap((index) => roster.edge.placeOfName(index) ?? [])
      : [];
  const where =
    places.length > 1 ? `, as in ${listOf(places, "and", (place) => table.range.cellName(place), 3)}` : "";
  const mayBeList = table.layout === "grid" && job.size === 2 && worker.namesakes.length > 0;
  return (
    shared.length > 0 &&
    `${listOf(shared)} ${shared.length === 1 ? "appears" : "appear"} more than once${where}, and each counts as another worker or job` +
      (mayBeList ? '. If this is a list of worker, job and cost, add "list" to the mode' : "")
  );
};

const MOST_COMPARED = 300;

/** Judged on the words that differ: Mon Late is no slip for Mon Early, nor Sunday for Monday, nor Room 2 for Room 1. */
function mayBeSlip(name: string, other: string): boolean {
  const stemOf = (text: string): string => text.replace(/\d+| [A-Z]+$/g, "");
  if (stemOf(name) === stemOf(other)) return false;
  const words = [name, other].map((text) => text.split(" "));
  const [own, its] = words.map((some, side) =>
    some.filter((word) => !words[1 - side].includes(word)).join(" "),
  );
  return own === "" || its === "" || (weekdayOf(own) === undefined && nearest(own, [its]) !== undefined);
}

/** A job that comes once, and is spelt almost as one that comes several times. */
const misspeltChoices: Check = ({ table, job, problem: { list }, where }) => {
  if (table.layout === "grid" || !list || job.size > MOST_COMPARED) return false;
  const { names } = job.edge;
  const choosers = names.map(() => new Set<string>());
  list.jobOfPair.forEach((index, pair) => choosers[index].size < 2 && choosers[index].add(where(pair)));
  for (const [index, name] of names.entries()) {
    if (choosers[index].size > 1 || String(name).length < 5) continue;
    const near = nearest(
      name,
      names.filter((other, order) => choosers[order].size > 1 && mayBeSlip(String(name), String(other))),
    );
    if (near !== undefined)
      return `Only ${[...choosers[index]][0]} has ${quote(String(name))}, which counts as a job of its own. If it means ${quote(String(near))}, mend it`;
  }
  return false;
};

const isBareGrid = ({ table, worker, job, mode }: Facts): boolean =>
  table.layout === "grid" && !worker.edge.named && !job.edge.named && mode.headers !== false;

const numbersAsNames: Check = (facts) => {
  const { worker, job, cost } = facts;
  const rises = (length: number, step: number): boolean =>
    length > 2 &&
    indexes(2, length).every(
      (index) => Number.isInteger(cost(index * step)) && cost(index * step) > cost((index - 1) * step),
    );
  return (
    isBareGrid(facts) &&
    Number.isNaN(cost(0)) &&
    rises(job.size, 1) &&
    rises(worker.size, job.size) &&
    'The first row and column were read as costs. If they are names, add "headers" to the mode'
  );
};

/** Rows of two indexes and a cost, in the workers' order, perhaps under a line `m n`. */
const numbersAsList: Check = (facts) => {
  const { worker, job, cost } = facts;
  if (!isBareGrid(facts) || job.size !== 3 || worker.size < 3) return false;
  const rows = indexes(0, Math.min(worker.size, 100)).map((row) => [cost(3 * row), cost(3 * row + 1)]);
  const hasSizes = Number.isNaN(cost(2)) && rows.every(([i, j]) => i <= rows[0][0] && j <= rows[0][1]);
  const workers = rows.slice(hasSizes ? 1 : 0).map(([i]) => i);
  const inOrder = workers.every((i, index) => index === 0 || i >= workers[index - 1]);
  const areIndexes = rows.flat().every((value) => Number.isInteger(value) && value > 0);
  return (
    areIndexes &&
    inOrder &&
    (hasSizes || (workers.length > 3 && new Set(workers).size < workers.length)) &&
    'All three columns were read as costs. If they are worker, job and cost, add "list" to the mode'
  );
};

const worstChoices: Check = ({ table, mode }) =>
  table.layout === "choices" &&
  isMaximising(mode.objective) &&
  `"${mode.objective}" gives people their last choices, because a first choice costs 1. Use "min"`;

const CHECKS = [
  mixedTimes,
  standIn,
  minusOne,
  zerosAndOnes,
  unranked,
  lostBlanks,
  misspeltChoices,
  numbersAsNames,
  numbersAsList,
  namesakes,
  worstChoices,
];

export function* findWarnings(model: Model, { plan }: Pick<Solution, "plan">): Task<string[]> {
  const { problem, table } = model;
  const { costs, scale } = problem;
  const read = (value: number): number => (value === NOT_ALLOWED ? NaN : unscale(scale, value));
  const facts: Facts = {
    ...model,
    chosen: plan.pairs,
    cost: (pair) => read(costs[pair]),
    find: (test) => costs.findIndex((value) => test(read(value))),
    where: (pair) => table.range.cellName(table.placeOfPair(pair)),
  };
  const warnings: string[] = [];
  for (const [index, check] of CHECKS.entries()) {
    const warning = check(facts);
    if (warning) warnings.push(sentence(warning));
    yield index / CHECKS.length;
  }
  return [...warnings, ...table.warnings];
}
