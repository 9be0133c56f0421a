import { Link, mergeClasses } from "@fluentui/react-components";
import { useCallback, useMemo, type ReactElement } from "react";
import type { Members, Proof, Report } from "../../engine/api";
import type { Pair } from "../../sheet/types";
import { isMaximising } from "../../sheet/read/mode";
import { HeatMap } from "../heat-map/HeatMap";
import { barScale } from "../heat-map/scales";
import { Bar } from "../parts/Bar";
import { LongTable } from "../parts/LongTable";
import { NoticeBar } from "../parts/NoticeBar";
import { Pending } from "../parts/Pending";
import { Section } from "../parts/Section";
import { useShared } from "../styles";
import { useWork } from "../use-work";
import { costWord, formatCost, formatNumber, fullLabel, opened } from "../words";
import { checkProof } from "./check-proof";

interface Props {
  report: Report;
  pick?: Pair;
  onPick(pair: Pair): void;
  onAsk(pair: Pair): void;
}

export function PotentialsView({ report, pick, onPick, onAsk }: Props): ReactElement {
  const shared = useShared();
  const { value: proof, error } = useWork(
    useCallback((signal: AbortSignal) => report.proof(signal), [report]),
  );
  if (error)
    return <NoticeBar notice={{ intent: "info", title: "No potentials for this plan", text: error }} />;
  if (!proof) return <Pending />;
  const word = costWord(report);
  return (
    <>
      <p className={shared.text}>
        A potential is a worker's or job's share of the total {word}, and each cell shows how much{" "}
        {isMaximising(report.objective) ? "less that pair scores" : "more that pair costs"} than its two
        shares{proof.rulePrices.length > 0 && " and its part of the rules' prices"}.
      </p>
      <HeatMap report={report} gapOf={proof.reducedCost} proof={proof} pick={pick} onPick={onPick} />
      <div role="status" aria-label="Picked pair" className={mergeClasses(!pick && shared.spoken)}>
        {pick && <PickedPair report={report} proof={proof} pick={pick} onAsk={onAsk} />}
      </div>
      <ProofLine report={report} proof={proof} />
      <PotentialList
        report={report}
        side="Worker"
        members={report.workers}
        potentials={proof.workerPotentials}
      />
      <PotentialList report={report} side="Job" members={report.jobs} potentials={proof.jobPotentials} />
      {proof.rulePrices.length > 0 && <RulePrices report={report} prices={proof.rulePrices} />}
    </>
  );
}

function signed(report: Report, value: number): string {
  return `${value < 0 ? "−" : "+"} ${formatCost(report, Math.abs(value))}`;
}

function PickedPair({ report, proof, pick, onAsk }: Omit<Props, "onPick"> & { proof: Proof; pick: Pair }) {
  const shared = useShared();
  const { worker, job } = pick;
  const [cost, reduced] = [report.cost(worker, job), proof.reducedCost(worker, job)];
  const [u, v] = [proof.workerPotentials[worker], proof.jobPotentials[job]];
  const share = cost === undefined ? 0 : proof.ruleShare(worker, job);
  return (
    <div className={shared.card}>
      <p className={shared.heading}>
        {opened(report.workers.labels[worker])} and {report.jobs.labels[job]}
      </p>
      {cost === undefined || reduced === undefined ? (
        <p className={shared.text}>This pair is not allowed.</p>
      ) : (
        <p className={shared.text}>
          Its {costWord(report)} of {formatCost(report, cost)} is{" "}
          {reduced === 0
            ? "exactly"
            : `${formatCost(report, Math.abs(reduced))} ${reduced > 0 === isMaximising(report.objective) ? "below" : "above"}`}{" "}
          its shares, {formatCost(report, u)} {signed(report, v)}
          {share !== 0 && ` ${signed(report, share)} for the rules`}.{" "}
          <Link inline onClick={() => onAsk(pick)}>
            What if?
          </Link>
        </p>
      )}
    </div>
  );
}

function ProofLine({ report, proof }: { report: Report; proof: Proof }): ReactElement {
  const { value: check, error } = useWork(
    useCallback((signal: AbortSignal) => checkProof(report, proof, signal), [report, proof]),
  );
  if (!check) return <Pending error={error} />;
  const more = Object.entries({ rules: check.rules, "held pairs": check.held, penalties: report.penalties });
  const sum = [
    ["Workers", check.workers] as const,
    ["jobs", check.jobs] as const,
    ...more.filter(([, part]) => part !== 0),
  ]
    .map(([name, part]) => `${name} ${formatCost(report, part)}`)
    .join(" + ");
  if (!check.holds) {
    const text = `${sum}, against a total of ${formatCost(report, report.total)}. Do not rely on this plan being the best.`;
    return <NoticeBar notice={{ intent: "error", title: "These potentials do not prove the plan", text }} />;
  }
  const anyLoad = (test: (times: number, potential: number) => boolean) =>
    report.workers.load.some((times, worker) => test(times, proof.workerPotentials[worker])) ||
    report.jobs.load.some((times, job) => test(times, proof.jobPotentials[job]));
  const others = report.oneToOne ? "pair" : "unused pair";
  const sentences = [
    isMaximising(report.objective)
      ? `No ${others} scores more than its shares, so no plan of this size scores more.`
      : `No ${others} costs less than its shares, so no plan of this size costs less.`,
    proof.rulePrices.length > 0 && "A rule's price counts only where the rule is at its limit.",
    anyLoad((times) => times > 1) && "A share counts once for each use.",
    anyLoad((times, potential) => times === 0 && potential !== 0) &&
      "The shares of those left out do not count.",
    check.held !== 0 && "Held pairs are pinned, or would be used twice if they could.",
    report.worst !== undefined && `Pairs worse than ${formatCost(report, report.worst)} are ruled out.`,
  ];
  const title = `${sum} =\u00a0${formatCost(report, report.total)}`;
  return <NoticeBar notice={{ intent: "success", title, text: sentences.filter(Boolean).join(" ") }} />;
}

function PotentialList({
  report,
  side,
  members,
  potentials,
}: {
  report: Report;
  side: string;
  members: Members;
  potentials: Float64Array;
}) {
  const shared = useShared();
  const scale = useMemo(() => barScale(potentials), [potentials]);
  const cellsOf = (index: number) => [
    fullLabel(members, index),
    <Bar from={scale(0)} to={scale(potentials[index])} />,
    <>
      {formatCost(report, potentials[index])}
      {members.load[index] !== 1 && (
        <span className={shared.quiet}> × {formatNumber(members.load[index])}</span>
      )}
    </>,
  ];
  return (
    <Section title={`${side} potentials`}>
      <LongTable
        label={`${side} potentials`}
        headings={[side, "Size", "Potential"]}
        widths="minmax(0, 5fr) minmax(0, 3fr) minmax(0, 4fr)"
        count={potentials.length}
        cellsOf={cellsOf}
      />
    </Section>
  );
}

function RulePrices({ report, prices }: { report: Report; prices: Proof["rulePrices"] }): ReactElement {
  const shared = useShared();
  const cellsOf = (index: number) => [
    prices[index].label,
    <>
      {formatCost(report, prices[index].price)}
      {prices[index].amount !== 1 && (
        <span className={shared.quiet}> × {formatNumber(prices[index].amount)}</span>
      )}
    </>,
  ];
  return (
    <Section title="Rule prices">
      <LongTable
        label="Rule prices"
        headings={["Rule", "Price"]}
        widths="minmax(0, 2fr) minmax(0, 1fr)"
        count={prices.length}
        cellsOf={cellsOf}
      />
    </Section>
  );
}
