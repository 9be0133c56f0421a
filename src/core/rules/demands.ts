/** A problem taken apart into the things that it demands, to find a few that cannot all hold. */
import { indexes, type Problem } from "../problem";
import type { Task } from "../task";
import type { Constraint, RuledProblem } from "./constraints";
import { degreesOf } from "./flow/padded";
import type { Collision } from "./outcome";

/** `index` is of a constraint, of a node for a limit, and of a pair for a pin. */
export interface Demand {
  kind: "constraint" | "min" | "max" | "pin";
  index: number;
  /** Shared by the demands that a planner sees as one rule. */
  rule: string;
}

/**
 * Whether these can all hold: undefined if it is not known, and if they cannot, some of them that cannot either.
 */
export type Trial = (demands: Demand[]) => Task<true | Demand[] | undefined>;

export function demandsOf({ problem, constraints }: Pick<RuledProblem, "problem" | "constraints">): Demand[] {
  const degrees = degreesOf(problem);
  const limits = (kind: "min" | "max", binds: (node: number) => boolean): Demand[] =>
    indexes(0, degrees.length)
      .filter(binds)
      .map((index) => ({ kind, index, rule: `${kind} ${index < problem.workers}` }));
  return [
    ...limits("max", (node) => problem.max[node] < degrees[node]),
    ...limits("min", (node) => problem.min[node] > 0),
    ...problem.forced.map((index): Demand => ({ kind: "pin", index, rule: "pins" })),
    ...constraints.flatMap(({ penalty, rule, kind }, index): Demand[] =>
      penalty === undefined ? [{ kind: "constraint", index, rule: `rule ${rule ?? kind}` }] : [],
    ),
  ];
}

const indexesOf = (demands: Demand[], wanted: Demand["kind"]): number[] =>
  demands
    .filter(({ kind }) => kind === wanted)
    .map(({ index }) => index)
    .sort((a, b) => a - b);

/** The problem with only these demands, and with minimums of at least `floor`. */
export function demanding(
  { problem, constraints }: Pick<RuledProblem, "problem" | "constraints">,
  demands: Demand[],
  floor?: Float64Array,
): { problem: Problem; constraints: Constraint[]; indexes: number[] } {
  const min = floor?.slice() ?? new Float64Array(problem.min.length);
  const max = min.map((least, node) =>
    Math.max(least, node < problem.workers ? problem.jobs : problem.workers),
  );
  for (const node of indexesOf(demands, "min")) min[node] = Math.max(min[node], problem.min[node]);
  for (const node of indexesOf(demands, "max")) max[node] = problem.max[node];
  const kept = indexesOf(demands, "constraint");
  return {
    problem: { ...problem, min, max, forced: indexesOf(demands, "pin") },
    constraints: kept.map((index) => constraints[index]),
    indexes: kept,
  };
}

/** Minimums that give a node one pair more, and leave every other node of its side as many as it has. */
export function oneMore({ workers }: Problem, loads: Float64Array, node: number): Float64Array {
  return loads.map((load, other) => (other < workers === node < workers ? load + Number(other === node) : 0));
}

interface Colliding {
  demands: Demand[];
  /** Each was shown to be needed. */
  isMinimal: boolean;
}

const countRules = (demands: Demand[]): number => new Set(demands.map(({ rule }) => rule)).size;

/** Drops all that it can: whole rules first, and then ever smaller stretches of what is left. */
function* shrink(colliding: Demand[], trial: Trial): Task<Colliding> {
  let [demands, isMinimal] = [colliding, true];
  function* drop(isDropped: (demand: Demand) => boolean): Task<boolean> {
    const rest = demands.filter((demand) => !isDropped(demand));
    const answer = rest.length < demands.length ? yield* trial(rest) : true;
    if (Array.isArray(answer)) demands = answer;
    return answer !== undefined;
  }
  for (const name of new Set(colliding.map(({ rule }) => rule))) yield* drop(({ rule }) => rule === name);
  for (let length = demands.length; length > 1;) {
    length = Math.ceil(Math.min(length, demands.length) / (length > 16 ? 4 : length));
    const before = demands;
    for (let end = before.length; end > 0; end -= length) {
      const stretch = new Set(before.slice(Math.max(0, end - length), end));
      if (!(yield* drop((demand) => stretch.has(demand)))) isMinimal &&= length > 1;
    }
  }
  if (demands.length === 1) isMinimal = yield* drop(() => true);
  return { demands, isMinimal };
}

/**
 * A collision in which every demand is needed, among some that are known to collide. Any smaller one lacks a part of
 * it, so each part is then left out of `all` in turn, for as long as `mayLookFurther`.
 */
export function* smallestCollision(
  all: Demand[],
  colliding: Demand[],
  trial: Trial,
  mayLookFurther: () => boolean,
): Task<Collision> {
  let best = yield* shrink(colliding, trial);
  const tried = new Set<string | Demand>();
  while (best.isMinimal && best.demands.length > 1 && mayLookFurther()) {
    const part = [...best.demands.map(({ rule }) => rule), ...best.demands].find((one) => !tried.has(one));
    if (!part) break;
    tried.add(part);
    const answer = yield* trial(all.filter((demand) => demand !== part && demand.rule !== part));
    if (!Array.isArray(answer)) continue;
    const other = yield* shrink(answer, trial);
    const gain =
      countRules(best.demands) - countRules(other.demands) || best.demands.length - other.demands.length;
    if (other.isMinimal && gain > 0) best = other;
  }
  const { demands, isMinimal } = best;
  return {
    constraints: indexesOf(demands, "constraint"),
    limits: (["min", "max"] as const).flatMap((bound) =>
      indexesOf(demands, bound).map((node) => ({ node, bound })),
    ),
    forced: indexesOf(demands, "pin"),
    smallest: isMinimal,
  };
}
