import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useContext, type ReactElement, type SVGProps } from "react";
import type { Step } from "../../core/textbook";
import { useShared } from "../styles";
import { PaletteContext, type Palette } from "../theme";
import { activeEdges, hasEdge, type Story } from "./story";

const ROW = 34;

const useStyles = makeStyles({
  graph: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 3fr) minmax(0, 4fr) minmax(0, 3fr)",
    columnGap: "12px",
  },
  lines: { width: "100%", overflow: "visible", forcedColorAdjust: "none" },
  member: { height: `${ROW}px`, display: "flex", flexDirection: "column", justifyContent: "center" },
  name: { fontSize: tokens.fontSizeBase200, lineHeight: "15px", fontWeight: tokens.fontWeightSemibold },
  potential: { fontSize: "11px", lineHeight: "14px", color: tokens.colorNeutralForeground3 },
  workers: { textAlign: "right" },
  legend: { display: "flex", flexWrap: "wrap", gap: "2px 12px", "& svg": { forcedColorAdjust: "none" } },
});

function lineStyles(palette: Palette): Record<string, SVGProps<SVGLineElement>> {
  return {
    Zero: { stroke: palette.faintInk, strokeWidth: 1, opacity: 0.55 },
    Paired: { stroke: palette.accent, strokeWidth: 3.5 },
    "Tree or path": { stroke: palette.change, strokeWidth: 2.2, strokeDasharray: "6 4" },
    Δ: { stroke: palette.change, strokeWidth: 2.2, strokeDasharray: "0.1 5" },
  };
}

function kindOfLine(step: Step, worker: number, job: number): string | undefined {
  if (step.jobOfWorker[worker] === job) return "Paired";
  if (hasEdge(activeEdges(step), worker, job)) return "Tree or path";
  if ("nearest" in step && hasEdge([step.nearest], worker, job)) return "Δ";
  return step.kind !== "start" && step.reduced[worker][job] === 0 ? "Zero" : undefined;
}

interface Props {
  story: Story;
  step: Step;
  before?: Step;
}

/** Workers on the left, jobs on the right, each with its potential, and a line for each zero. */
export function Graph({ story, step, before = step }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const palette = useContext(PaletteContext);
  const looks = lineStyles(palette);
  const y = (index: number) => (index + 0.5) * ROW;
  const lines = story.workers.flatMap((_, worker) =>
    story.jobs.map((_, job) => ({ worker, job, kind: kindOfLine(step, worker, job) })),
  );

  const members = (side: "worker" | "job") => (
    <ul
      aria-label={`${side} potentials`}
      className={mergeClasses(shared.bareList, side === "worker" && styles.workers)}
    >
      {story[`${side}s`].map((name, index) => {
        const [was, now] = [before, step].map((state) => story.format(state[`${side}Potentials`][index]));
        return (
          <li key={index} className={styles.member} title={name}>
            <span className={mergeClasses(styles.name, shared.oneLine)}>{name}</span>{" "}
            <span
              className={mergeClasses(styles.potential, shared.oneLine)}
              style={was === now ? undefined : { color: palette.change, fontWeight: 600 }}
            >
              {was === now ? now : `${was} → ${now}`}
            </span>
          </li>
        );
      })}
    </ul>
  );

  const dots = (side: "workers" | "jobs") =>
    story[side].map((_, index) => {
      const paired = side === "workers" ? step.jobOfWorker[index] >= 0 : step.jobOfWorker.includes(index);
      const centre = { cx: side === "workers" ? "0%" : "100%", cy: y(index) };
      return (
        <g key={index} strokeWidth={1.5}>
          {"tree" in step && step.tree[side].includes(index) && (
            <circle {...centre} r={8.5} fill={palette.changeWash} stroke={palette.change} />
          )}
          <circle
            {...centre}
            r={4.5}
            fill={paired ? palette.accent : palette.paper}
            stroke={paired ? palette.accent : palette.faintInk}
          />
        </g>
      );
    });

  return (
    <div className={shared.tightStack}>
      <div className={styles.graph}>
        {members("worker")}
        <svg className={styles.lines} height={story.workers.length * ROW} strokeLinecap="round" aria-hidden>
          {Object.entries(looks).flatMap(([kind, look]) =>
            lines
              .filter((line) => line.kind === kind)
              .map(({ worker, job }) => (
                <line key={`${worker} ${job}`} x1="0%" y1={y(worker)} x2="100%" y2={y(job)} {...look} />
              )),
          )}
          {dots("workers")}
          {dots("jobs")}
        </svg>
        {members("job")}
      </div>
      <div className={mergeClasses(shared.quiet, styles.legend)} aria-hidden>
        {Object.entries(looks).map(([kind, look]) => (
          <span key={kind}>
            <svg width={20} height={8} strokeLinecap="round">
              <line x1={2} y1={4} x2={18} y2={4} {...look} />
            </svg>{" "}
            {kind}
          </span>
        ))}
      </div>
    </div>
  );
}
