/** Paints the part of the heat map that is in sight, so that its cost does not grow with the table. */
import { indexes } from "../../core/problem";
import type { Change, Pair, Side } from "../../sheet/types";
import type { Palette } from "../theme";
import { formatBriefly, formatCost } from "../words";
import type { MapLayout, Scroll } from "./layout";
import type { Gap } from "./scales";
import type { SheetReport } from "../model/types";

type Pen = CanvasRenderingContext2D;

export interface Scene {
  workerLabels: string[];
  jobLabels: string[];
  report: SheetReport;
  gapOf: Gap;
  isChosen(pair: Pair): boolean;
  heat(gap: number): number;
  bars?: Record<Side, Bars>;
  layout: MapLayout;
  palette: Palette;
  fontFamily: string;
  pick?: Pair;
  change?: Change;
}

export interface Bars {
  potentials: Float64Array;
  scale(potential: number): number;
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function font(family: string, size = 11, bold = false): string {
  return `${bold ? 600 : 400} ${size}px ${family}`;
}

export function drawHeatMap(pen: Pen, scene: Scene, scroll: Scroll): void {
  const { layout, palette, pick } = scene;
  const { left, top, cellWidth, cellHeight } = layout;
  const width = layout.width - left - layout.right;
  const height = layout.height - top - layout.bottom;
  const workers = inSight(scroll.y, height, cellHeight, scene.workerLabels.length);
  const jobs = inSight(scroll.x, width, cellWidth, scene.jobLabels.length);
  const boxOf = ({ worker, job }: Pair): Box => ({
    x: left + job * cellWidth - scroll.x + 1,
    y: top + worker * cellHeight - scroll.y + 1,
    width: cellWidth - 2,
    height: cellHeight - 2,
  });
  const clipped = (box: Box, paint: () => void) => {
    pen.save();
    pen.beginPath();
    pen.rect(box.x, box.y, box.width, box.height);
    pen.clip();
    paint();
    pen.restore();
  };

  pen.textBaseline = "middle";
  pen.lineCap = pen.lineJoin = "round";
  clipped({ x: left - 1, y: top - 2, width: width + 4, height: height + 3 }, () => {
    for (const worker of workers) {
      for (const job of jobs) drawCell(pen, scene, { worker, job }, boxOf({ worker, job }));
    }
    if (pick) drawPick(pen, palette, boxOf(pick));
    for (const mark of ["added", "removed"] as const) {
      const pairs = scene.change?.[mark].filter(({ worker }) => workers.includes(worker)) ?? [];
      for (const pair of pairs) drawBadge(pen, palette, boxOf(pair), MARKS[mark]);
    }
  });
  clipped({ x: 0, y: top, width: layout.width, height }, () => {
    for (const worker of workers) drawWorker(pen, scene, worker, boxOf({ worker, job: 0 }));
  });
  clipped({ x: left, y: 0, width, height: layout.height }, () => {
    for (const job of jobs) drawJob(pen, scene, job, boxOf({ worker: 0, job }));
  });
}

function inSight(scrolled: number, room: number, size: number, count: number): number[] {
  const first = Math.max(0, Math.floor(scrolled / size));
  const end = Math.min(count, Math.ceil((scrolled + room) / size));
  return indexes(first, end);
}

function outline(pen: Pen, { x, y, width, height }: Box, radius: number): void {
  pen.beginPath();
  // Older Office webviews lack roundRect.
  if (pen.roundRect) pen.roundRect(x, y, width, height, radius);
  else pen.rect(x, y, width, height);
}

function fill(pen: Pen, box: Box, colour: string, opacity = 1, radius = 3): void {
  outline(pen, box, radius);
  pen.fillStyle = colour;
  pen.globalAlpha = opacity;
  pen.fill();
  pen.globalAlpha = 1;
}

function stroke(pen: Pen, colour: string, width: number, path?: string, x = 0, y = 0): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  if (path) pen.stroke(new Path2D(`M${x} ${y}${path}`));
  else pen.stroke();
}

/** The marks of the legend, as SVG paths from a cell's centre. */
export const MARKS = {
  chosen: "m-4.5 0l3 3.2 6-6.6",
  tight: "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  notAllowed: "m-4 4l8-8",
  impossible: "m-3 3l6-6m-6 0l6 6",
  added: "m-2.5 0h5m-2.5-2.5v5",
  removed: "m-2.5 0h5",
};

function drawCell(pen: Pen, scene: Scene, pair: Pair, box: Box): void {
  const { palette } = scene;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  if (scene.report.cost(pair.worker, pair.job) === undefined)
    return stroke(pen, palette.line, 1.2, MARKS.notAllowed, x, y);
  if (scene.isChosen(pair)) {
    fill(pen, box, palette.accent);
    return stroke(pen, palette.onAccent, 2, MARKS.chosen, x, y);
  }
  const gap = scene.gapOf(pair.worker, pair.job);
  fill(pen, box, palette.heat, palette.heatOpacity * (0.1 + 0.9 * scene.heat(gap ?? Infinity)));
  if (gap === undefined) return;
  if (gap === Infinity) return stroke(pen, palette.faintInk, 1.2, MARKS.impossible, x, y);
  if (gap === 0) return stroke(pen, palette.ink, 1.5, MARKS.tight, x, y);
  pen.font = font(scene.fontFamily, box.width < 28 ? 9 : 11);
  drawNumber(pen, scene, gap, palette.ink, x, y + 0.5, box.width - 2);
}

/** Centred; rounded if it must be, and left out if even that does not fit. */
function drawNumber(
  pen: Pen,
  { report }: Scene,
  value: number,
  colour: string,
  x: number,
  y: number,
  room: number,
): void {
  const fits = (text: string) => pen.measureText(text).width <= room;
  const full = formatCost(report, value);
  // The number behind a time or a percentage would only mislead, so those lose their leading zeros or are left out.
  const briefs = /[:%]/.test(full)
    ? [full.replace(/^(−?)(0+:)+0?(?=\d+\.)/, "$1")]
    : [formatBriefly(value), formatBriefly(Number(value.toPrecision(2)))];
  const text = [full, ...briefs].find(fits);
  pen.textAlign = "center";
  pen.fillStyle = colour;
  if (text) pen.fillText(text, x, y);
}

function drawBadge(pen: Pen, palette: Palette, box: Box, mark: string): void {
  const inset = box.width < 28 ? 2 : 5;
  const [x, y] = [box.x + box.width - inset, box.y + inset];
  fill(pen, { x: x - 5.5, y: y - 5.5, width: 11, height: 11 }, palette.change, 1, 5.5);
  stroke(pen, palette.paper, 1);
  stroke(pen, palette.paper, 1.5, mark, x, y);
}

function drawPick(pen: Pen, palette: Palette, box: Box): void {
  outline(pen, { x: box.x + 1, y: box.y + 1, width: box.width - 2, height: box.height - 2 }, 2);
  stroke(pen, palette.paper, 2);
  outline(pen, { x: box.x - 0.5, y: box.y - 0.5, width: box.width + 1, height: box.height + 1 }, 4);
  stroke(pen, palette.ink, 2);
}

function drawName(pen: Pen, scene: Scene, name: string, picked: boolean, room: number): void {
  pen.font = font(scene.fontFamily, 11, picked);
  pen.fillStyle = picked ? scene.palette.ink : scene.palette.faintInk;
  // Bold is a little wider than was measured, and is squeezed sooner than cut.
  const fits = (text: string) => pen.measureText(text).width <= room * (picked ? 1.12 : 1);
  const letters = [...name.slice(0, 40)];
  let text = name;
  while (!fits(text) && letters.pop()) text = `${letters.join("").trimEnd()}…`;
  pen.fillText(text, 0, 0, room);
}

function drawWorker(pen: Pen, scene: Scene, worker: number, row: Box): void {
  const { layout, palette, bars } = scene;
  const middle = row.y + row.height / 2;
  pen.save();
  pen.translate(0, middle + 0.5);
  pen.textAlign = "left";
  drawName(pen, scene, scene.workerLabels[worker], worker === scene.pick?.worker, layout.left - 4);
  pen.restore();

  if (!bars) return;
  const potential = bars.worker.potentials[worker];
  const track = { x: layout.width - layout.right + 6, y: middle + 4, width: layout.right - 6, height: 4 };
  const [from, to] = [bars.worker.scale(0), bars.worker.scale(potential)].sort((a, b) => a - b);
  fill(pen, { ...track, y: track.y + 1.5, height: 1 }, palette.line, 1, 0);
  fill(
    pen,
    { ...track, x: track.x + from * track.width, width: (to - from) * track.width },
    palette.accent,
    1,
    2,
  );
  pen.font = font(scene.fontFamily, 10);
  drawNumber(pen, scene, potential, palette.faintInk, track.x + track.width / 2, middle - 3, track.width);
}

function drawJob(pen: Pen, scene: Scene, job: number, column: Box): void {
  const { layout, palette, bars } = scene;
  const middle = column.x + column.width / 2;
  pen.save();
  pen.translate(middle, layout.upright ? layout.top - 4 : layout.top / 2 - 1);
  if (layout.upright) pen.rotate(-Math.PI / 2);
  pen.textAlign = layout.upright ? "left" : "center";
  const room = layout.upright ? layout.top - 4 : layout.cellWidth;
  drawName(pen, scene, scene.jobLabels[job], job === scene.pick?.job, room);
  pen.restore();

  if (!bars) return;
  const potential = bars.job.potentials[job];
  const track = { x: middle - 3, y: layout.height - layout.bottom + 5, width: 6, height: layout.bottom - 19 };
  const [from, to] = [1 - bars.job.scale(0), 1 - bars.job.scale(potential)].sort((a, b) => a - b);
  fill(pen, { ...track, x: middle - 0.5, width: 1 }, palette.line, 1, 0);
  fill(
    pen,
    { ...track, y: track.y + from * track.height, height: (to - from) * track.height },
    palette.accent,
    1,
    2,
  );
  pen.font = font(scene.fontFamily, column.width < 28 ? 9 : 10);
  drawNumber(pen, scene, potential, palette.faintInk, middle, layout.height - 6, column.width);
}
