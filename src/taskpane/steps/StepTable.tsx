import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useContext, type CSSProperties, type ReactElement } from "react";
import type { Step } from "../../core/textbook";
import { useShared } from "../styles";
import { PaletteContext } from "../theme";
import { activeEdges, hasEdge, type Story } from "./story";

const useStyles = makeStyles({
  frame: { overflowX: "auto", position: "relative" },
  table: {
    minWidth: "100%",
    borderSpacing: "2px",
    fontSize: tokens.fontSizeBase200,
    fontVariantNumeric: "tabular-nums",
    whiteSpace: "nowrap",
    textAlign: "center",
  },
  name: { maxWidth: "56px", fontSize: "11px", fontWeight: 400, color: tokens.colorNeutralForeground3 },
  worker: { position: "sticky", left: 0, textAlign: "left", backgroundColor: tokens.colorNeutralBackground1 },
  cell: { minWidth: "16px", padding: "2px 3px", borderRadius: "3px", forcedColorAdjust: "none" },
});

/** The numbers as they stand after a step. */
export function StepTable({ story, step }: { story: Story; step: Step }): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const palette = useContext(PaletteContext);
  const marked = [...activeEdges(step), ...("nearest" in step ? [step.nearest] : [])];
  const width = `${85 / story.jobs.length}%`;
  const name = mergeClasses(styles.name, shared.oneLine);

  function cell(worker: number, job: number, value?: number): ReactElement {
    const paired = step.jobOfWorker[worker] === job;
    const zero = value === 0 && step.kind !== "start";
    const style: CSSProperties = {
      color: zero ? palette.ink : palette.faintInk,
      fontWeight: zero ? 700 : 400,
    };
    if ("tree" in step && step.tree.workers.includes(worker)) style.backgroundColor = palette.changeWash;
    if (paired) Object.assign(style, { color: palette.onAccent, backgroundColor: palette.accent });
    else if (hasEdge(marked, worker, job)) style.boxShadow = `inset 0 0 0 1.5px ${palette.change}`;
    return (
      <td key={job} className={styles.cell} style={style}>
        {value === undefined ? <span className={shared.spoken}>not allowed</span> : story.format(value)}
        {paired && <span className={shared.spoken}>, paired</span>}
      </td>
    );
  }

  const label = step.kind === "start" ? "The table" : "The table after the potentials";
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={mergeClasses(styles.frame, shared.focusRing)}
    >
      <table className={styles.table}>
        <thead>
          <tr>
            <td />
            {story.jobs.map((job, index) => (
              <th key={index} scope="col" className={name} style={{ width }} title={job}>
                {job}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {step.reduced.map((row, worker) => (
            <tr key={worker}>
              <th scope="row" className={mergeClasses(name, styles.worker)} title={story.workers[worker]}>
                {story.workers[worker]}
              </th>
              {row.map((value, job) => cell(worker, job, value))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
