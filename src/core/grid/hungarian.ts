/**
 * The Hungarian method with potentials (Kuhn 1955, Munkres 1957), in its shortest-path form: each row in turn
 * grows a tree of tight pairs until it reaches a free column. A column's slack is kept as its distance from
 * the root, so the potentials move once, when the search ends.
 */
import { Heap } from "../heap";
import { NONE, NOT_ALLOWED } from "../problem";
import { EMPTY_GRID, rowsOfColumns, type Grid } from "./grid";
import { lowestBit } from "./row-scan";
import { SHORTLIST_SLOTS, Shortlists } from "./shortlists";

const UNREACHED = NOT_ALLOWED;

export class Hungarian {
  /** V8 drops the compiled code of a class whenever its last instance is collected, which triples the next solve. */
  static readonly keptWarm = new Hungarian(EMPTY_GRID);

  readonly columnOfRow: Int32Array;
  readonly rowOfColumn: Int32Array;
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly shortlists: Shortlists;

  /** Rows that a search had to read again in full: the measure of how hard a table is proving. */
  fullScans = 0;

  /** Holds columns by distance and, as ids past the columns, the rest of each row by its bound. */
  private readonly heap: Heap;
  private readonly distance: Float64Array;
  private readonly cameFrom: Int32Array;
  /** A row's distance less its u: add a cost less its v to get that column's distance. */
  private readonly offset: Float64Array;
  /** Whether a row's shortlist was drawn up during this search. */
  private readonly isFresh: Uint8Array;
  private readonly reached: Int32Array;
  private readonly tree: Int32Array;
  private reachedCount = 0;
  private treeSize = 0;
  /** The distance that the tree has grown to. */
  private front = UNREACHED;
  private nearestFree = NONE;
  private nearestFreeDistance = UNREACHED;
  private firstFree = 0;

  /** Every row must be able to get a column of its own. */
  constructor(private readonly grid: Grid) {
    const { rows, columns } = grid;
    this.columnOfRow = new Int32Array(rows + 1).fill(NONE);
    this.rowOfColumn = new Int32Array(columns).fill(NONE);
    this.u = new Float64Array(rows + 1);
    this.v = new Float64Array(columns);
    this.shortlists = new Shortlists(grid, this.v);
    this.heap = new Heap(columns + rows + 1);
    this.distance = new Float64Array(columns).fill(UNREACHED);
    this.cameFrom = new Int32Array(columns);
    this.offset = new Float64Array(rows + 1);
    this.isFresh = new Uint8Array(rows + 1);
    this.reached = new Int32Array(columns);
    this.tree = new Int32Array(columns);
  }

  /** Starts from pairs that are tight under this u, while every v is 0. */
  adopt(columnOfRow: Int32Array, u: Float64Array): void {
    this.columnOfRow.set(columnOfRow);
    this.u.set(u);
    this.rowOfColumn.set(rowsOfColumns(columnOfRow, this.grid.columns));
  }

  /** Starts again from the present v. The spare row takes the columns with the largest, levelled. */
  restart(): void {
    const { v, rowOfColumn } = this;
    const { rows, columns } = this.grid;
    this.columnOfRow.fill(NONE);
    rowOfColumn.fill(NONE);
    this.firstFree = 0;
    if (columns === rows) return;
    const spare = Array.from(v.keys())
      .sort((a, b) => v[a] - v[b])
      .slice(rows);
    const level = v[spare[0]];
    for (const column of spare) {
      this.shortlists.lower(column, level);
      rowOfColumn[column] = rows;
    }
    this.u[rows] = -level;
  }

  /** Gives a row a column, at the least extra cost. */
  place(root: number): void {
    const { heap, tree, rowOfColumn, columnOfRow } = this;
    const { rows: spareRow, columns } = this.grid;
    this.u[root] = this.lowestOf(root);
    this.front = this.treeSize = 0;
    this.nearestFreeDistance = UNREACHED;
    columnOfRow[spareRow] = NONE;
    this.enter(root, true);

    for (let next = 0; this.nearestFreeDistance > this.front;) {
      if (next < this.treeSize) {
        const column = tree[next++];
        const row = rowOfColumn[column];
        if (row === spareRow) {
          // Its columns all lie at one distance, so the first stands for them all.
          if (columnOfRow[row] !== NONE) continue;
          columnOfRow[row] = column;
        }
        this.enter(row);
      } else if (heap.count === 0 || heap.lowestKey >= this.nearestFreeDistance) {
        break;
      } else {
        this.front = heap.lowestKey;
        const id = heap.pop();
        if (id >= columns) this.reachRest(id - columns);
        // A column that a tight pair has since brought into the tree leaves a stale entry.
        else if (this.distance[id] === this.front) tree[this.treeSize++] = id;
      }
    }
    this.shiftPotentials(root);
    this.augment(root);
    while (this.reachedCount > 0) this.distance[this.reached[--this.reachedCount]] = UNREACHED;
    heap.clear();
  }

  /** The row's lowest cost − v. */
  private lowestOf(row: number): number {
    const { shortlists, v } = this;
    const start = row * SHORTLIST_SLOTS;
    let lowest = NOT_ALLOWED;
    for (let slot = start; slot < start + shortlists.length[row]; slot++) {
      const key = shortlists.costs[slot] - v[shortlists.columns[slot]];
      if (key < lowest) lowest = key;
    }
    if (lowest <= shortlists.bound[row]) return lowest;
    shortlists.refresh(row);
    return this.lowestOf(row);
  }

  private enter(row: number, isRoot = false): void {
    this.offset[row] = this.front - this.u[row];
    this.isFresh[row] = isRoot ? 1 : 0;
    if (!this.reachShortlist(row)) this.reachRest(row);
  }

  /** A new shortlist often puts the rest off again, and is much cheaper than reaching it all. */
  private reachRest(row: number): void {
    if (this.isFresh[row] === 0) {
      this.isFresh[row] = 1;
      if (this.shortlists.length[row] > 0) this.fullScans++;
      this.shortlists.refresh(row);
      if (this.reachShortlist(row)) return;
    }
    this.extend(row);
  }

  /** Reaches the row's listed columns and puts off the rest. False if the rest cannot wait. */
  private reachShortlist(row: number): boolean {
    const { v, distance } = this;
    const { columns, costs, length, bound } = this.shortlists;
    const offset = this.offset[row];
    const start = row * SHORTLIST_SLOTS;
    const limit = this.nearestFreeDistance;
    // A bit for each slot that is worth reaching: with no call or branch in it, this loop compiles to far less.
    let nearer = 0;
    for (let slot = start + length[row] - 1; slot >= start; slot--) {
      const column = columns[slot];
      const length = offset + costs[slot] - v[column];
      nearer = (nearer << 1) | (+(length < distance[column]) & +(length < limit));
    }
    for (; nearer !== 0; nearer &= nearer - 1) {
      const slot = start + lowestBit(nearer);
      const length = offset + costs[slot] - v[columns[slot]];
      if (length < this.nearestFreeDistance) this.reach(columns[slot], row, length);
    }
    const rest = offset + bound[row];
    if (rest <= this.front) return this.nearestFreeDistance <= this.front;
    if (rest < this.nearestFreeDistance) this.heap.offer(this.grid.columns + row, rest);
    return true;
  }

  /** Reaches all the row's columns. */
  private extend(row: number): void {
    const { v, distance, rowOfColumn, front } = this;
    const offset = this.offset[row];
    const costs = this.shortlists.costsOf(row);
    // With many equal costs a free column is usually among them, and then no tree is needed.
    for (let column = this.firstFree; column < costs.length; column++) {
      if (rowOfColumn[column] !== NONE) continue;
      const length = offset + costs[column] - v[column];
      if (length < this.nearestFreeDistance) this.reach(column, row, length);
      if (length === front) return;
    }
    this.fullScans++;
    // Lengths are whole numbers, so those below the nearest free column's are at least one less.
    const marks = this.shortlists.scanUpTo(
      row,
      Math.min(this.nearestFreeDistance - offset - 1, Number.MAX_VALUE),
    );
    for (let word = 0; word < marks.length; word++) {
      for (let set = marks[word]; set !== 0; set &= set - 1) {
        const column = 32 * word + lowestBit(set);
        const length = offset + costs[column] - v[column];
        if (length < distance[column]) this.reach(column, row, length);
      }
    }
  }

  private reach(column: number, row: number, length: number): void {
    if (this.distance[column] === UNREACHED) this.reached[this.reachedCount++] = column;
    this.distance[column] = length;
    this.cameFrom[column] = row;
    if (this.rowOfColumn[column] === NONE) {
      this.nearestFree = column;
      this.nearestFreeDistance = length;
    } else if (length === this.front) this.tree[this.treeSize++] = column;
    else this.heap.offer(column, length);
  }

  private shiftPotentials(root: number): void {
    const { u, v, tree, distance, rowOfColumn, nearestFreeDistance: end } = this;
    const spareRow = this.grid.rows;
    u[root] += end;
    for (let index = 0; index < this.treeSize; index++) {
      const column = tree[index];
      const row = rowOfColumn[column];
      const shift = end - distance[column];
      this.shortlists.lower(column, v[column] - shift);
      u[row] = row === spareRow ? -v[column] : u[row] + shift;
    }
  }

  private augment(root: number): void {
    const { columnOfRow, rowOfColumn } = this;
    for (let column = this.nearestFree, row = NONE; row !== root;) {
      row = this.cameFrom[column];
      const given = columnOfRow[row];
      rowOfColumn[column] = row;
      columnOfRow[row] = column;
      column = given;
    }
    while (this.firstFree < rowOfColumn.length && rowOfColumn[this.firstFree] !== NONE) this.firstFree++;
  }
}
