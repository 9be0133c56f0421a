import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { useContext, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { KeyboardEvent, MouseEvent, ReactElement } from "react";
import type { Proof, Report } from "../../engine/api";
import type { Change, Pair } from "../../sheet/types";
import { useShared } from "../styles";
import { PaletteContext } from "../theme";
import { shortLabels } from "../words";
import { drawHeatMap, font } from "./draw";
import { KEYS_HELP, pickAfterKey } from "./keys";
import { layOut, pairAtPoint, scrollToShow, type Extent, type Scroll } from "./layout";
import { Legend } from "./Legend";
import { barScale, heatScale, type Gap } from "./scales";

const useStyles = makeStyles({
  frame: { overflow: "auto", borderRadius: "2px" },
  canvas: {
    position: "sticky",
    top: 0,
    left: 0,
    display: "block",
    cursor: "pointer",
    forcedColorAdjust: "none",
  },
});

interface Props {
  report: Report;
  gapOf: Gap;
  /** With this, the gaps are reduced costs, and the potentials stand along the edges. Without it they are prices. */
  proof?: Proof;
  pick?: Pair;
  onPick(pair: Pair): void;
  /** Marks the pairs that would join and go. */
  change?: Change;
}

function extentOf(labels: string[], fontFamily: string): Extent {
  const pen = document.createElement("canvas").getContext("2d")!;
  pen.font = font(fontFamily);
  const sample = [...labels.slice(0, 200), ...labels.slice(-1)];
  return {
    count: labels.length,
    nameWidth: Math.max(...sample.map((label) => pen.measureText(label).width)),
  };
}

/** How far each pair is from being chosen. One canvas stays in sight over a scrolling area. */
export function HeatMap({ report, gapOf, proof, pick, onPick, change }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const palette = useContext(PaletteContext);
  const help = useId();
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [{ room, fontFamily }, setSpace] = useState({ room: 0, fontFamily: "sans-serif" });
  const [scroll, setScroll] = useState<Scroll>({ x: 0, y: 0 });

  useLayoutEffect(() => {
    const element = frame.current!;
    const measure = () =>
      setSpace({ room: element.clientWidth, fontFamily: getComputedStyle(element).fontFamily });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  const data = useMemo(() => {
    const key = ({ worker, job }: Pair) => worker * report.jobs.names.length + job;
    const chosen = new Set(report.pairs.map(key));
    const barsOf = (potentials: Float64Array) => ({ potentials, scale: barScale(potentials) });
    return {
      report,
      gapOf,
      workerLabels: shortLabels(report.workers, "worker"),
      jobLabels: shortLabels(report.jobs, "job"),
      isChosen: (pair: Pair) => chosen.has(key(pair)),
      bars: proof && { worker: barsOf(proof.workerPotentials), job: barsOf(proof.jobPotentials) },
      heat: heatScale(report, gapOf),
    };
  }, [report, gapOf, proof]);
  const layout = useMemo(
    () =>
      layOut(
        room,
        extentOf(data.workerLabels, fontFamily),
        extentOf(data.jobLabels, fontFamily),
        Boolean(data.bars),
      ),
    [data, room, fontFamily],
  );

  useLayoutEffect(() => {
    const element = frame.current!;
    if (!pick || layout.width === 0) return;
    const { x, y } = scrollToShow(layout, { x: element.scrollLeft, y: element.scrollTop }, pick);
    element.scrollTo(x, y);
  }, [pick, layout]);

  useLayoutEffect(() => {
    const element = canvas.current!;
    const sharpness = window.devicePixelRatio;
    element.width = Math.round(layout.width * sharpness);
    element.height = Math.round(layout.height * sharpness);
    const pen = element.getContext("2d")!;
    pen.scale(sharpness, sharpness);
    if (layout.width > 0) drawHeatMap(pen, { ...data, layout, palette, fontFamily, pick, change }, scroll);
  }, [data, layout, palette, fontFamily, pick, change, scroll]);

  function onKeyDown(event: KeyboardEvent): void {
    const next = pickAfterKey(report, pick, event.key, event.ctrlKey || event.metaKey);
    if (!next) return;
    event.preventDefault();
    onPick(next);
  }

  function onClick({ nativeEvent: { offsetX, offsetY } }: MouseEvent): void {
    const pair = pairAtPoint(layout, scroll, offsetX, offsetY);
    if (pair && pair.worker < report.workers.names.length && pair.job < report.jobs.names.length)
      onPick(pair);
  }

  const scrolls = layout.fullWidth > layout.width || layout.fullHeight > layout.height;
  return (
    <div className={shared.tightStack}>
      <div
        ref={frame}
        role="application"
        aria-label="Heat map of workers and jobs"
        aria-describedby={help}
        tabIndex={0}
        className={mergeClasses(styles.frame, shared.focusRing)}
        onKeyDown={onKeyDown}
        onScroll={({ currentTarget }) =>
          setScroll({ x: currentTarget.scrollLeft, y: currentTarget.scrollTop })
        }
      >
        <div style={{ height: layout.height }}>
          <div style={{ width: layout.fullWidth, height: layout.fullHeight }}>
            <canvas
              ref={canvas}
              aria-hidden
              className={styles.canvas}
              style={{ width: layout.width, height: layout.height }}
              onClick={onClick}
            />
          </div>
        </div>
      </div>
      <Legend prices={!proof} withChange={change !== undefined} />
      <p id={help} className={scrolls ? shared.quiet : shared.spoken}>
        {KEYS_HELP}
      </p>
    </div>
  );
}
