/**
 * Rounds of Bertsekas's auction with a shrinking ε. They only choose the potentials that the exact search
 * starts from, and any v is a valid start, so nothing here can change a plan and it may stop at any time.
 */
import { NONE, NOT_ALLOWED } from "../problem";
import { boundsOf } from "../scale";
import type { Task } from "../task";
import { costsOfRow, type Grid } from "./grid";
import { SHORTLIST_SLOTS, type Shortlists } from "./shortlists";

const FIRST_EPSILON = 1 / 24;
const EPSILON_RATIO = 6;
const SAMPLED_ROWS = 32;
const MOST_BIDS_A_COLUMN = 200;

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
    for (let bidder = 0; bidder < columns; bidder++) {
      for (let row = Math.min(bidder, rows); row !== NONE;) {
        const column = bid(shortlists, v, row, epsilon, spread, lowestV);
        if (column === NONE || bidsLeft-- === 0) return;
        const outbid = rowOfColumn[column];
        rowOfColumn[column] = row;
        row = outbid;
      }
      yield (round + bidder / columns) / rounds;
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
    let bestColumn = NONE;
    let best = NOT_ALLOWED;
    let second = NOT_ALLOWED;
    for (let slot = start, end = start + length[row]; slot < end; slot++) {
      const key = costs[slot] - v[columns[slot]];
      if (key >= second) continue;
      second = key < best ? best : key;
      if (key < best) {
        best = key;
        bestColumn = columns[slot];
      }
    }
    // A column within 2ε of the best will do, which lets a list outlast the coarse rounds.
    if (best <= bound[row] + 2 * epsilon) {
      if (second > bound[row]) second = bound[row] > best ? bound[row] : best;
      const lowered = v[bestColumn] - epsilon - (second - best < spread ? second - best : spread);
      if (lowered < lowestV) return NONE;
      shortlists.lower(bestColumn, lowered);
      return bestColumn;
    }
    shortlists.refresh(row);
  }
}
