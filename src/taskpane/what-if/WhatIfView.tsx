import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import type { Report } from "../../engine/api";
import type { Pair, Side } from "../../sheet/types";
import { capitalised } from "../../sheet/wording";
import { holdOn, withHold, type Hold } from "../draft/moves";
import type { Editor } from "../draft/use-draft";
import { HeatMap } from "../heat-map/HeatMap";
import { nounsOf } from "../nouns";
import { Choice, optionsOf } from "../parts/Choice";
import { Moves } from "../parts/Moves";
import { NoticeBar } from "../parts/NoticeBar";
import { Pending } from "../parts/Pending";
import { Section } from "../parts/Section";
import { useShared } from "../styles";
import { useWork } from "../use-work";
import { answerTo, questionOf } from "./answer";
import { allPrices, isQuickToPrice, onePrice } from "./prices";

const useStyles = makeStyles({
  // These keep the page from jumping while the next answer is on its way.
  card: { minHeight: "146px", marginTop: "-6px", justifyContent: "space-between" },
  follows: { minHeight: "140px" },
  outcome: { display: "flex", flexWrap: "wrap", alignItems: "center", columnGap: "10px", margin: 0 },
  verdict: { ...typographyStyles.title3, color: tokens.colorBrandForeground2 },
  detail: { flex: "1 1 170px" },
});

interface Props {
  report: Report;
  editor: Editor;
  pick?: Pair;
  onPick(pair: Pair): void;
}

export function WhatIfView(props: Props): ReactElement {
  if (!props.report.repeat) return <Explorer {...props} />;
  const text =
    "With repeat, a pair carries an amount and is not simply in or out. " +
    "Potentials shows the least that one unit on another pair would add.";
  return <NoticeBar notice={{ intent: "info", title: "What if needs pairs that are used once", text }} />;
}

function Explorer({ report, editor, pick, onPick }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const [askedFor, setAskedFor] = useState<Report>();
  const wanted = isQuickToPrice(report) || askedFor === report;
  const prices = useWork(
    useCallback(
      async (signal: AbortSignal) => (wanted ? allPrices(report, signal) : undefined),
      [report, wanted],
    ),
  );
  const { value: outcome, error } = useWork(
    useCallback(async (signal: AbortSignal) => pick && report.whatIf(pick, signal), [report, pick]),
  );
  const gapOf = useMemo(() => prices.value ?? onePrice(pick, outcome), [prices.value, pick, outcome]);
  const change = typeof outcome === "object" ? outcome : undefined;
  const answer = pick && outcome && answerTo(report, pick, outcome);
  const nouns = nounsOf(report.reading);
  const chooser = (side: Side) => (
    <Choice
      label={capitalised(nouns[side].one)}
      value={String(pick?.[side] ?? "")}
      text={pick ? undefined : `this ${nouns[side].one}`}
      options={optionsOf(report[`${side}s`].labels)}
      onChange={(value) => onPick({ worker: 0, job: 0, ...pick, [side]: Number(value) })}
    />
  );
  return (
    <>
      <div className={shared.sentence}>
        Ask about {chooser("worker")} and {chooser("job")}
      </div>
      <div className={mergeClasses(shared.card, shared.tightStack, styles.card)}>
        <div role="status" aria-label="Answer" className={shared.tightStack}>
          <h2 className={shared.heading}>{pick ? questionOf(report, pick) : "Pick a pair"}</h2>
          {!pick && (
            <p className={shared.text}>
              Choose one here, or select its cell in the sheet, to see the exact price of pinning or banning
              it and who would have to move.
            </p>
          )}
          {answer && (
            <p className={styles.outcome}>
              <span className={styles.verdict}>{answer.verdict}</span>{" "}
              <span className={styles.detail}>{answer.detail}</span>
            </p>
          )}
          {change && <p className={shared.text}>{change.summary}.</p>}
          {pick && !answer && <Pending error={error} />}
        </div>
        {pick && <Holds report={report} editor={editor} pair={pick} />}
      </div>
      <div className={shared.tightStack}>
        <HeatMap report={report} gapOf={gapOf} pick={pick} onPick={onPick} change={change} />
        {prices.value && (
          <p className={shared.quiet}>A number is how much worse the total gets if that pair is pinned.</p>
        )}
        {wanted && !prices.value && <Pending error={prices.error} />}
        {!wanted && (
          <Button size="small" onClick={() => setAskedFor(report)}>
            Price every pair
          </Button>
        )}
      </div>
      <div
        role="status"
        aria-label="What follows"
        className={mergeClasses(shared.tightStack, styles.follows)}
      >
        {change && (
          <Section title="Who would move">
            <Moves moves={change.moves} />
          </Section>
        )}
        {answer?.range && <p className={shared.text}>{answer.range}</p>}
      </div>
    </>
  );
}

/** Pin and Ban, or the way back from either. They need not wait for the answer. */
function Holds({
  report,
  editor: { draft, edit },
  pair,
}: Pick<Props, "report" | "editor"> & { pair: Pair }): ReactElement {
  const shared = useShared();
  const held = holdOn(draft.rows, report.reading, pair);
  const fixed =
    report.cost(pair.worker, pair.job) === undefined ||
    report.pairs.some(({ worker, job, pinned }) => pinned && worker === pair.worker && job === pair.job);
  const buttons: [string, Hold?][] = held
    ? [[held === "Always" ? "Unpin" : "Lift the ban"]]
    : fixed
      ? []
      : [
          ["Pin", "Always"],
          ["Ban", "Never"],
        ];
  return (
    <div className={shared.buttons}>
      {buttons.map(([label, hold], index) => (
        <Button
          key={held === "Never" ? 1 : index}
          onClick={({ detail }) =>
            detail < 2 && edit({ rows: withHold(draft.rows, report.reading, [pair], hold) })
          }
        >
          {label}
        </Button>
      ))}
    </div>
  );
}
