import { useMemo, type ReactElement, type ReactNode } from "react";
import type { Members, Report } from "../../engine/api";
import { groupBy } from "../../sheet/collections";
import { capitalised, ordinal } from "../../sheet/wording";
import { Bar } from "../parts/Bar";
import { LongTable } from "../parts/LongTable";
import { Section } from "../parts/Section";
import { useShared } from "../styles";
import { sum } from "../sum";
import { formatNumber, fullLabel } from "../words";

const WIDTHS = "minmax(0, 5fr) minmax(0, 3fr) minmax(0, 4fr)";

interface LoadsProps {
  members: Members;
  title: string;
  headings: string[];
}

/** Nothing for a side without limits, where the pairs already say it all. */
export function Loads({ members, title, headings }: LoadsProps): ReactElement | null {
  const shared = useShared();
  const { load, min, max } = members;
  const limited = useMemo(() => max.some((most, index) => most !== 1 || min[index] > 0), [min, max]);
  const busiest = useMemo(() => load.reduce((a, b) => Math.max(a, b), 1), [load]);
  if (!limited) return null;
  const cellsOf = (index: number) => [
    fullLabel(members, index),
    <Bar to={load[index] / (max[index] === Infinity ? busiest : max[index] || 1)} />,
    <>
      {formatNumber(load[index])}
      {max[index] < Infinity && ` of ${formatNumber(max[index])}`}
      {min[index] > 0 && <p className={shared.quiet}>at least {formatNumber(min[index])}</p>}
    </>,
  ];
  return (
    <Section title={title}>
      <LongTable label={title} headings={headings} widths={WIDTHS} count={load.length} cellsOf={cellsOf} />
    </Section>
  );
}

export function Ranks({ report }: { report: Report }): ReactElement {
  const ranks = useMemo(() => {
    const groups = groupBy(report.pairs, ({ cost, units }) => cost / units);
    return [...groups]
      .map(([rank, pairs]) => ({ rank, got: sum(pairs.map(({ units }) => units)) }))
      .sort((a, b) => a.rank - b.rank);
  }, [report]);
  const all = sum(ranks.map(({ got }) => got));
  function cellsOf(index: number): ReactNode[] {
    const { rank, got } = ranks[index];
    // A Cost of rule may price a job that was not chosen.
    const chosen = Number.isInteger(rank) && rank > 0 && rank <= report.jobs.names.length;
    return [
      chosen ? `${capitalised(ordinal(rank))} choice` : `At a cost of ${formatNumber(rank)}`,
      <Bar to={got / all} />,
      formatNumber(got),
    ];
  }
  const title = "Choices granted";
  return (
    <Section title={title}>
      <LongTable
        label={title}
        headings={["Rank", "Share", "Count"]}
        widths={WIDTHS}
        count={ranks.length}
        cellsOf={cellsOf}
      />
    </Section>
  );
}
