import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Checkmark12Filled, Pin12Filled } from "@fluentui/react-icons";
import { useMemo, useState, type ReactElement } from "react";
import type { Report } from "../../engine/api";
import type { Pair } from "../../sheet/types";
import { capitalised } from "../../sheet/wording";
import { counted, nounsOf } from "../nouns";
import { HAIRLINE, useShared } from "../styles";
import { fullLabel } from "../words";
import { dayHeadings, shiftFinder } from "./rota";
import type { Search } from "./search";

const DAYS_IN_SIGHT = 7;
const ROWS_AT_A_TIME = 50;
const TINTS = [
  [tokens.colorBrandBackground2, tokens.colorBrandForeground2],
  [tokens.colorPaletteBlueBackground2, tokens.colorPaletteBlueForeground2],
  [tokens.colorPaletteLavenderBackground2, tokens.colorPaletteLavenderForeground2],
  [tokens.colorPalettePeachBackground2, tokens.colorPalettePeachForeground2],
];

const useStyles = makeStyles({
  // In a box of its own, a month has its scroll bar and its days in sight.
  frame: { maxHeight: "400px", overflow: "auto", position: "relative" },
  table: {
    minWidth: "100%",
    borderSpacing: 0,
    fontSize: tokens.fontSizeBase200,
    overflowWrap: "normal",
    "& th, & td": {
      minWidth: "28px",
      padding: "3px 1px",
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
      textAlign: "center",
    },
    "& thead": { position: "sticky", top: 0, zIndex: 1, backgroundColor: tokens.colorNeutralBackground1 },
    "& thead th": {
      paddingRight: "3px",
      paddingLeft: "3px",
      borderBottom: HAIRLINE,
      fontWeight: tokens.fontWeightRegular,
      color: tokens.colorNeutralForeground3,
    },
    "& th:first-child": {
      position: "sticky",
      left: 0,
      minWidth: "48px",
      maxWidth: "84px",
      overflowWrap: "break-word",
      paddingRight: "6px",
      textAlign: "left",
      backgroundColor: tokens.colorNeutralBackground1,
    },
  },
  name: { height: "22px", lineHeight: "15px", fontWeight: tokens.fontWeightSemibold },
  shift: {
    display: "block",
    padding: "1px 3px",
    borderRadius: tokens.borderRadiusMedium,
    border: "1.5px solid transparent",
    lineHeight: "17px",
    whiteSpace: "nowrap",
    cursor: "pointer",
    "& > svg": { verticalAlign: "middle" },
    "& + &": { marginTop: "2px" },
  },
  fresh: { border: `1.5px dashed ${tokens.colorNeutralForeground1}` },
  open: { display: "block", whiteSpace: "nowrap", color: tokens.colorStatusDangerForeground1 },
});

interface Props {
  report: Report;
  search: Search;
  onAsk(pair: Pair): void;
}

export function RotaTable({ report, search, onAsk }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const [most, setMost] = useState(ROWS_AT_A_TIME);
  const { workers, jobs, places, reading, changes } = report;
  const { dayOfJob, shiftOfJob } = reading.days!;
  const noun = nounsOf(reading).worker;
  const shiftsOf = useMemo(() => shiftFinder(report), [report]);
  const headings = dayHeadings(report);
  const kinds = [...new Set(shiftOfJob)];
  const hit = new Set(report.pairs.filter(({ job }) => search.job(job)).map(({ worker }) => worker));
  const found = workers.names.flatMap((_, worker) =>
    hit.has(worker) || search.worker(worker) ? [worker] : [],
  );
  const open = jobs.names.flatMap((_, job) => (jobs.load[job] < places[job] ? [job] : []));

  const cellOf = (worker: number, day: number) =>
    shiftsOf(worker, day).map((pair) => {
      const [backgroundColor, color] = TINTS[kinds.indexOf(shiftOfJob[pair.job]) % TINTS.length];
      const fresh = changes?.some((change) => change.worker === worker && change.gained.includes(pair.job));
      // A short cut for the mouse. What if has lists of its own, which spare the keyboard a stop in every cell.
      return (
        <span
          key={pair.job}
          className={mergeClasses(styles.shift, fresh && styles.fresh)}
          style={{ backgroundColor, color }}
          onClick={() => onAsk(pair)}
        >
          {shiftOfJob[pair.job] || <Checkmark12Filled aria-label="works" />}
          {pair.pinned && <Pin12Filled aria-label="pinned" />}
          {fresh && <span className={shared.spoken}> (new)</span>}
        </span>
      );
    });

  return (
    <>
      <div
        role="group"
        aria-label="Rota"
        tabIndex={0}
        className={mergeClasses(styles.frame, shared.focusRing)}
      >
        <table className={styles.table} aria-label="Rota">
          <thead>
            <tr>
              {[capitalised(noun.one), ...headings].map((heading, column) => (
                <th key={column} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {found.slice(0, most).map((worker) => (
              <tr key={worker}>
                <th scope="row" className={styles.name}>
                  {fullLabel(workers, worker)}
                </th>
                {headings.map((_, day) => (
                  <td key={day}>{cellOf(worker, day)}</td>
                ))}
              </tr>
            ))}
          </tbody>
          {open.length > 0 && (
            <tfoot>
              <tr>
                <th scope="row">Open</th>
                {headings.map((_, day) => (
                  <td key={day}>
                    {open
                      .filter((job) => dayOfJob[job] === day)
                      .map((job) => (
                        <span key={job} className={styles.open}>
                          {places[job] - jobs.load[job]} {shiftOfJob[job]}
                        </span>
                      ))}
                  </td>
                ))}
              </tr>
            </tfoot>
          )}
        </table>
      </div>
      {headings.length > DAYS_IN_SIGHT && (
        <p className={shared.quiet}>Scroll sideways for all {headings.length} days.</p>
      )}
      {found.length > most && (
        <Button onClick={() => setMost(most + ROWS_AT_A_TIME)}>
          Show more ({counted(found.length - most, noun)} left)
        </Button>
      )}
    </>
  );
}
