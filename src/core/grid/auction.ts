/**
 * Rounds of Bertsekas's auction with a shrinking ε. They only choose the potentials that the exact search
 * starts from, and any v is a valid start, so nothing here can change a plan and it may stop at any time.
 */
import { NONE } from "../problem";
import { boundsOf } from "../scale";
import type { Task } from "../task";
import { costsOfRow, type Grid } from "./grid";
import { SHORTLIST_SLOTS, type Shortlists } from "./shortlists";

const FIRST_EPSILON = 1 / 24;
const EPSILON_RATIO = 6;
const SAMPLED_ROWS = 32;
/** A round that takes more is a price war among a few rows, which the next round or the search ends sooner. */
const MOST_BIDS_A_COLUMN = 20;
/** `largestCost` and `lowestV` keep every cost − v below this, and two such numbers still add up exactly. */
const NO_KEY = 2 ** 51;

const { abs } = Math;

/** Lowers `v` toward potentials that fit a best plan. */
export function* auction(grid: Grid, shortlists: Shortlists, v: Float64Array): Task<void> {
  const { rows, columns } = grid;
  const spread = spreadOf(grid);
  // Keeps every potential within what `largestCost` allows for.
  const lowestV = -4 * rows * spread;
  const rowOfColumn = new Int32Array(columns);
  const first = Math.ceil(spread * FIRST_EPSILON);
  const rounds = 1 + Math.ceil(Math.log(first) / Math.log(EPSILON_RATIO));

  for (let round = 0; round < rounds; round++) {
    const epsilon = Math.ceil(first / EPSILON_RATIO ** round);
    let bidsLeft = MOST_BIDS_A_COLUMN * columns;
    rowOfColumn.fill(NONE);
    // The spare row bids once for each column that will be left over.
    for (let bidder = 0; bidder < columns && bidsLeft > 0; bidder++) {
      for (let row = Math.min(bidder, rows); row !== NONE && bidsLeft-- > 0;) {
        const column = bid(shortlists, v, row, epsilon, spread, lowestV);
        if (column === NONE) return;
        const outbid = rowOfColumn[column];
        rowOfColumn[column] = row;
        row = outbid;
      }
      if (bidder % 32 === 0) yield (round + bidder / columns) / rounds;
    }
  }
}

/** The highest cost less the lowest, near enough. */
function spreadOf(grid: Grid): number {
  const ends = Array.from({ length: SAMPLED_ROWS }, (_, index) => {
    const row = Math.floor((index * (grid.rows - 1)) / (SAMPLED_ROWS - 1));
    return boundsOf(costsOfRow(grid, row));
  }).flat();
  return Math.max(1, Math.max(...ends) - Math.min(...ends));
}

/** Lowers the v of the row's best column until it is ε worse than the second best, and returns it. */
function bid(
  shortlists: Shortlists,
  v: Float64Array,
  row: number,
  epsilon: number,
  spread: number,
  lowestV: number,
): number {
  const { columns, costs, length, bound } = shortlists;
  const start = row * SHORTLIST_SLOTS;
  for (;;) {
    let best = NO_KEY;
    let second = NO_KEY;
    for (let slot = start, end = start + length[row]; slot < end; slot++) {
      const key = costs[slot] - v[columns[slot]];
      second = lesser(second, greater(best, key));
      best = lesser(best, key);
    }
    // A column within 2ε of the best will do, which lets a list outlast the coarse rounds. With more, a
    // table of many ties is left to a far longer search.
    if (best <= bound[row] + 2 * epsilon) {
      let slot = start;
      while (costs[slot] - v[columns[slot]] > best) slot++;
      const bestColumn = columns[slot];
      if (second > bound[row]) second = bound[row] > best ? bound[row] : best;
      const lowered = v[bestColumn] - epsilon - (second - best < spread ? second - best : spread);
      if (lowered < lowestV) return NONE;
      shortlists.lower(bestColumn, lowered);
      return bestColumn;
    }
    shortlists.refresh(row);
  }
}

/** Math.min and Math.max for whole numbers, without the branch that the processor would keep guessing wrong. */
function lesser(a: number, b: number): number {
  return (a + b - abs(a - b)) / 2;
}

function greater(a: number, b: number): number {
  return (a + b + abs(a - b)) / 2;
}
