import { Badge, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { localAddress } from "../sheet/areas";
import { spelledAsTyped } from "../sheet/formula";
import type { Objective } from "../sheet/types";
import type { Editor } from "./draft/use-draft";
import type { SheetReport, Shown } from "./model/types";
import { Choice } from "./parts/Choice";
import { isComplete, isRanked, outcomeOf } from "./plan/outcome";
import { aimOf, withAim } from "./rules/mode-words";
import { useShared } from "./styles";
import { formatCost } from "./words";

const useStyles = makeStyles({
  header: { padding: "10px 14px 8px" },
  top: { display: "flex", alignItems: "center", gap: "8px" },
  source: { flexGrow: 1, minWidth: 0, fontWeight: tokens.fontWeightRegular },
  badge: { flexShrink: 0 },
  formula: { fontFamily: tokens.fontFamilyMonospace, fontSize: "11px" },
  headline: {
    margin: 0,
    fontSize: tokens.fontSizeBase500,
    lineHeight: "26px",
    fontWeight: tokens.fontWeightSemibold,
    letterSpacing: "-0.01em",
    color: tokens.colorBrandForeground1,
  },
  plain: { color: tokens.colorNeutralForeground1 },
  // Even when empty, so that the tabs stay put while a rule is edited.
  details: { minHeight: "17px" },
  total: { fontSize: tokens.fontSizeBase200, columnGap: "8px" },
  figure: { fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold },
});

export function HelpLink(): ReactElement {
  return (
    <Link href="help/index.html" target="_blank" rel="noreferrer" style={{ flexShrink: 0 }}>
      Help
    </Link>
  );
}

export function Header({ shown, editor }: { shown: Shown; editor?: Editor }): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const { subject } = shown;
  const [report, drafted] = [editor?.report, editor?.changed];
  const preview = subject.kind === "preview";
  const address = localAddress(preview ? shown.costs! : subject.region);
  const formula = spelledAsTyped(shown.formula);
  const outcome = report && outcomeOf(report);
  return (
    <div className={mergeClasses(styles.header, shared.tightStack)}>
      <div className={styles.top}>
        <h1 className={mergeClasses(shared.quiet, styles.top, styles.source)}>
          <Badge
            appearance={drafted ? "filled" : "tint"}
            color={drafted ? "warning" : "brand"}
            shape="rounded"
            className={styles.badge}
            title={subject.region.sheet}
          >
            {drafted ? "Draft" : preview ? "Preview" : address}
          </Badge>{" "}
          {preview || drafted ? (
            <span className={shared.oneLine}>
              {preview ? `of ${address}` : `for ${address}`}, not in the sheet yet
            </span>
          ) : (
            <span className={mergeClasses(styles.formula, shared.oneLine)} title={formula}>
              {formula}
            </span>
          )}
        </h1>
        <HelpLink />
      </div>
      {editor && report && outcome && (
        <div role="status" aria-label="Outcome" className={mergeClasses(editor.pending && shared.outdated)}>
          <p className={mergeClasses(styles.headline, (drafted || !isComplete(report)) && styles.plain)}>
            {outcome.headline}
          </p>{" "}
          <p className={mergeClasses(shared.quiet, styles.details)}>{outcome.details.join(" · ")}</p>
        </div>
      )}
      {editor && report && (
        <div className={mergeClasses(shared.sentence, styles.total)}>
          <Choice
            label="Aim"
            value={aimOf(editor.draft.rows)}
            options={Object.entries(aimsOf(report)).map(([value, text]) => ({ value, text }))}
            onChange={(aim) =>
              editor.edit({ rows: withAim(editor.draft.rows, editor.draft.base, aim as Objective) })
            }
          />
          <span role="status" aria-label="Total" className={mergeClasses(editor.pending && shared.outdated)}>
            {report.worst !== undefined && `${formatCost(report, report.worst)}, total `}
            <span className={styles.figure}>{formatCost(report, report.total)}</span>{" "}
            {report.penalties !== 0 && `with ${formatCost(report, Math.abs(report.penalties))} in penalties`}
          </span>
        </div>
      )}
    </div>
  );
}

function aimsOf(report: SheetReport): Record<Objective, string> {
  const word = isRanked(report) ? "rank" : "cost";
  return {
    min: `Lowest total ${word}`,
    max: "Highest total score",
    minimax: `Worst ${word} as low as possible`,
    maximin: "Worst score as high as possible",
  };
}
