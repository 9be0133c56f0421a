import { useMemo, type ReactElement } from "react";
import type { Members, Report } from "../../engine/api";
import { capitalised, ordinal } from "../../sheet/wording";
import { Bar } from "../parts/Bar";
import { LongTable } from "../parts/LongTable";
import { Section } from "../parts/Section";
import { useShared } from "../styles";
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
  const counts = useMemo(() => {
    const byRank: number[] = [];
    for (const { cost, units } of report.pairs)
      byRank[cost / units - 1] = (byRank[cost / units - 1] ?? 0) + units;
    return Array.from(byRank, (got) => got ?? 0);
  }, [report]);
  const all = counts.reduce((sum, got) => sum + got, 0);
  const cellsOf = (index: number) => [
    `${capitalised(ordinal(index + 1))} choice`,
    <Bar to={counts[index] / all} />,
    formatNumber(counts[index]),
  ];
  const title = "Choices granted";
  return (
    <Section title={title}>
      <LongTable
        label={title}
        headings={["Rank", "Share", "Count"]}
        widths={WIDTHS}
        count={counts.length}
        cellsOf={cellsOf}
      />
    </Section>
  );
}
