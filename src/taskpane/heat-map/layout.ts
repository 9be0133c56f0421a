/** Where things stand on the heat map: names above and to the left, bars below and to the right. */
import type { Pair } from "../../sheet/types";

const SMALLEST_CELL = 22;
const WIDEST_CELL = 60;
const TALLEST_CELL = 30;
const LONGEST_NAME = 72;
const NAME_GAP = 6;
const TALLEST_MAP = 300;

export interface MapLayout {
  cellWidth: number;
  cellHeight: number;
  /** The edges, which stay in place while the cells scroll. */
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** The job names are too long to lie flat. */
  upright: boolean;
  /** Of the part in sight. */
  width: number;
  height: number;
  fullWidth: number;
  fullHeight: number;
}

export interface Scroll {
  x: number;
  y: number;
}

/** One side of the table: how many, and the width of the longest name. */
export interface Extent {
  count: number;
  nameWidth: number;
}

export function layOut(room: number, workers: Extent, jobs: Extent, withBars = true): MapLayout {
  const left = Math.ceil(Math.min(workers.nameWidth, LONGEST_NAME)) + NAME_GAP;
  const [right, bottom] = withBars ? [42, 40] : [2, 2];
  const fit = Math.floor((room - left - right) / jobs.count);
  const cellWidth = Math.max(SMALLEST_CELL, Math.min(WIDEST_CELL, fit));
  const upright = jobs.nameWidth > cellWidth - 2;
  const top = (upright ? Math.ceil(Math.min(jobs.nameWidth, LONGEST_NAME)) : 14) + NAME_GAP;
  // Not taken from the width: a scroll bar would then shrink the cells until it was not needed, and return.
  const fitDown = Math.floor((TALLEST_MAP - top - bottom) / workers.count);
  const cellHeight = Math.max(SMALLEST_CELL, Math.min(TALLEST_CELL, fitDown));
  const fullWidth = left + jobs.count * cellWidth + right;
  const fullHeight = top + workers.count * cellHeight + bottom;
  const [width, height] = [Math.min(room, fullWidth), Math.min(TALLEST_MAP, fullHeight)];
  return { cellWidth, cellHeight, left, top, right, bottom, upright, width, height, fullWidth, fullHeight };
}

/** The pair under a point of the canvas; none on the edges. */
export function pairAtPoint(layout: MapLayout, scroll: Scroll, x: number, y: number): Pair | undefined {
  const { left, top, right, bottom, width, height, cellWidth, cellHeight } = layout;
  if (x < left || y < top || x >= width - right || y >= height - bottom) return undefined;
  return {
    worker: Math.floor((y - top + scroll.y) / cellHeight),
    job: Math.floor((x - left + scroll.x) / cellWidth),
  };
}

/** Scrolls no further than a step to bring a near pair into sight, and puts a far one in the middle. */
export function scrollToShow(layout: MapLayout, scroll: Scroll, { worker, job }: Pair): Scroll {
  function along(now: number, index: number, size: number, room: number): number {
    const least = Math.min(index * size, Math.max(now, (index + 1) * size - room));
    return Math.abs(least - now) <= size ? least : index * size - (room - size) / 2;
  }
  return {
    x: along(scroll.x, job, layout.cellWidth, layout.width - layout.left - layout.right),
    y: along(scroll.y, worker, layout.cellHeight, layout.height - layout.top - layout.bottom),
  };
}
