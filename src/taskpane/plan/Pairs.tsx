import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { Pin12Filled } from "@fluentui/react-icons";
import { useMemo, type ReactElement, type ReactNode } from "react";
import type { Report } from "../../engine/api";
import type { Pair, PlannedPair } from "../../sheet/types";
import { capitalised, count } from "../../sheet/wording";
import { nounsOf } from "../nouns";
import { LongTable } from "../parts/LongTable";
import { costWord, formatCost, formatNumber, fullLabel } from "../words";
import type { Search } from "./search";

type Row = PlannedPair | { free: number } | { open: number };

const useStyles = makeStyles({
  job: { fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  gap: { color: tokens.colorNeutralForeground3, fontStyle: "italic" },
  note: { color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200, whiteSpace: "nowrap" },
});

/** In the order of ASSIGN.SOLVE: the workers, then the jobs with open places. */
function rowsOf({ pairs, workers, jobs, places }: Report): Row[] {
  const rows: Row[] = [];
  let next = 0;
  workers.load.forEach((load, worker) => {
    if (load === 0) rows.push({ free: worker });
    while (pairs[next]?.worker === worker) rows.push(pairs[next++]);
  });
  jobs.load.forEach((load, job) => load < places[job] && rows.push({ open: job }));
  return rows;
}

function isFound(row: Row, search: Search): boolean {
  if ("free" in row) return search.worker(row.free);
  return "open" in row ? search.job(row.open) : search.worker(row.worker) || search.job(row.job);
}

export function Pairs({
  report,
  search,
  onAsk,
}: {
  report: Report;
  search: Search;
  onAsk(pair: Pair): void;
}): ReactElement {
  const styles = useStyles();
  const { workers, jobs } = report;
  const nouns = nounsOf(report.reading);
  const rows = useMemo(() => rowsOf(report).filter((row) => isFound(row, search)), [report, search]);
  const digits = useMemo(() => {
    const sample = report.pairs.slice(0, 1000);
    return Math.max(5, ...sample.map(({ cost }) => formatCost(report, cost).length));
  }, [report]);
  const gap = (text: string) => <span className={styles.gap}>{text}</span>;

  function cellsOf(index: number): ReactNode[] {
    const row = rows[index];
    if ("free" in row) return [fullLabel(workers, row.free), gap("unassigned"), ""];
    if ("open" in row) {
      const places = report.places[row.open] - jobs.load[row.open];
      return [
        gap(report.places[row.open] > 1 ? `${count(places, "place")} open` : "unfilled"),
        fullLabel(jobs, row.open),
        "",
      ];
    }
    const [worker, job] = [fullLabel(workers, row.worker), fullLabel(jobs, row.job)];
    return [
      worker,
      <>
        <Link
          className={styles.job}
          title={`What if ${worker} did not take ${job}?`}
          onClick={() => onAsk(row)}
        >
          {job}
        </Link>
        {report.repeat && <span className={styles.note}> × {formatNumber(row.units)}</span>}
        {row.pinned && (
          <span className={styles.note}>
            {" "}
            <Pin12Filled /> pinned
          </span>
        )}
      </>,
      formatCost(report, row.cost),
    ];
  }

  if (rows.length === 0) return <p role="status">No name in the plan matches.</p>;
  return (
    <LongTable
      label="Pairs"
      headings={[nouns.worker.one, nouns.job.one, costWord(report)].map(capitalised)}
      widths={`minmax(0, 1fr) minmax(0, 1fr) ${digits * 8}px`}
      count={rows.length}
      cellsOf={cellsOf}
    />
  );
}
