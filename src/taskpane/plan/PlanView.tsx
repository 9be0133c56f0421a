import { Input } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons";
import { useCallback, useMemo, useState, type ReactElement, type ReactNode } from "react";
import type { Report } from "../../engine/api";
import type { Change, Pair } from "../../sheet/types";
import { capitalised } from "../../sheet/wording";
import type { SheetReport } from "../model/types";
import { nounsOf } from "../nouns";
import { Fold } from "../parts/Fold";
import { Sentences } from "../parts/Linked";
import { NoticeBar } from "../parts/NoticeBar";
import { Pending } from "../parts/Pending";
import { Section } from "../parts/Section";
import { useShared } from "../styles";
import { useWork } from "../use-work";
import { Changes } from "./Changes";
import { isRanked } from "./outcome";
import { Pairs } from "./Pairs";
import { isRota } from "./rota";
import { RotaTable } from "./RotaTable";
import { RuleChecks } from "./RuleChecks";
import { RunnersUp } from "./RunnersUp";
import { searchFor } from "./search";
import { Loads, Ranks } from "./Tallies";

/** A plan with more workers or pairs than fit in sight gets a search box. */
const MOST_UNSEARCHED = 15;

interface Props {
  report: SheetReport;
  onAsk(pair: Pair): void;
  onUse(change: Change): void;
  /** The buttons that go under the plan. */
  children: ReactNode;
}

export function PlanView({ report, onAsk, onUse, children }: Props): ReactElement {
  const shared = useShared();
  const { value: told, error } = useWork(
    useCallback((signal: AbortSignal) => report.explain(signal), [report]),
  );
  const nouns = nounsOf(report.reading);
  const [worker, job] = [capitalised(nouns.worker.one), capitalised(nouns.job.one)];
  return (
    <>
      {told?.warnings.map((text, index) => (
        <NoticeBar key={index} notice={{ intent: "warning", title: "Check this", text }} />
      ))}
      {report.changes && <Changes changes={report.changes} />}
      <Listing report={report} onAsk={onAsk} />
      {children}
      {!told && <Pending error={error} />}
      {told && told.leftOut.length > 0 && (
        <Section title="Who is left out, and why">
          <Sentences texts={told.leftOut} className={shared.text} />
        </Section>
      )}
      {report.rules.length > 0 && <RuleChecks report={report} />}
      {isRanked(report) && <Ranks report={report} />}
      <Loads
        members={report.workers}
        title={`Each ${nouns.worker.one}'s load`}
        headings={[worker, "Share", "Taken"]}
      />
      <Loads
        members={report.jobs}
        title={`Each ${nouns.job.one}'s fill`}
        headings={[job, "Share", "Filled"]}
      />
      {told && (
        <>
          <Section title="Runner-up plans">
            <Sentences texts={told.ties} className={shared.quiet} />
            <RunnersUp report={report} onUse={onUse} />
          </Section>
          <Section title="What was read and found">
            <Sentences texts={[...told.reading, ...told.outcome]} className={shared.quiet} />
          </Section>
        </>
      )}
    </>
  );
}

function Listing({ report, onAsk }: { report: Report; onAsk(pair: Pair): void }): ReactElement {
  const shared = useShared();
  const [typed, setTyped] = useState("");
  const rota = isRota(report);
  const long = Math.max(report.workers.names.length, rota ? 0 : report.pairs.length) > MOST_UNSEARCHED;
  const search = useMemo(() => searchFor(report, long ? typed : ""), [report, long, typed]);
  const { worker, job } = nounsOf(report.reading);
  const pairs = <Pairs report={report} search={search} onAsk={onAsk} />;
  return (
    <div className={shared.tightStack}>
      {long && (
        <Input
          type="search"
          aria-label="Search the plan"
          placeholder={`Search ${worker.many} and ${job.many}`}
          contentBefore={<Search16Regular />}
          value={typed}
          onChange={(_, { value }) => setTyped(value)}
        />
      )}
      {rota && <RotaTable report={report} search={search} onAsk={onAsk} />}
      {rota ? <Fold title="As a list">{pairs}</Fold> : pairs}
    </div>
  );
}
