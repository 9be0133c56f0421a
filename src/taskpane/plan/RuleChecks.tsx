import { makeStyles, tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled, Warning16Filled } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import type { Report } from "../../engine/api";
import type { RuleCheck } from "../../sheet/types";
import { Section } from "../parts/Section";
import { Shortlist } from "../parts/Shortlist";
import { useShared } from "../styles";
import { formatCost } from "../words";

const useStyles = makeStyles({
  check: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr)",
    gap: "6px",
    "& > svg": { marginTop: "2px" },
  },
  holds: { color: tokens.colorBrandForeground1 },
  broken: { color: tokens.colorStatusWarningForeground1 },
});

/** Whether the plan keeps a rule, and each breach with its price. */
export function Checked({
  report,
  check,
  children,
}: {
  report: Report;
  check: RuleCheck;
  children: ReactNode;
}): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const { holds, breaches } = check;
  return (
    <div className={styles.check}>
      {holds ? (
        <CheckmarkCircle16Filled className={styles.holds} aria-label="Holds" />
      ) : (
        <Warning16Filled className={styles.broken} aria-label="Broken" />
      )}
      <div>
        {children}
        {breaches.length > 0 && (
          <div className={shared.quiet}>
            <Shortlist
              label="Breaches"
              items={breaches.map(
                ({ text, price }) => `${text} (penalty ${formatCost(report, Math.abs(price))})`,
              )}
            />
          </div>
        )}
      </div>
    </div>
  );
}

export function RuleChecks({ report }: { report: Report }): ReactElement {
  const checks = [...report.rules].sort((a, b) => Number(a.holds) - Number(b.holds));
  const items = checks.map((check) => (
    <Checked report={report} check={check}>
      {check.sentence}
    </Checked>
  ));
  return (
    <Section title="Rules, checked against this plan">
      <Shortlist label="Rules checked" items={items} />
    </Section>
  );
}
