import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled, Dismiss12Regular, Warning16Filled } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { Linked } from "./parts/Linked";
import { HAIRLINE } from "./styles";
import type { Action } from "./use-action";

const useStyles = makeStyles({
  footer: { position: "relative", flexShrink: 0, backgroundColor: tokens.colorNeutralBackground2 },
  result: {
    display: "flex",
    alignItems: "flex-start",
    gap: "8px",
    padding: "8px 14px",
    borderTop: HAIRLINE,
    fontSize: tokens.fontSizeBase200,
    lineHeight: "17px",
  },
  sentence: { flexGrow: 1, paddingTop: "3px" },
  icon: { flexShrink: 0, marginTop: "4px", color: tokens.colorBrandForeground1 },
  failed: { color: tokens.colorStatusWarningForeground1 },
});

/** How the last button fared, above the buttons that come next. */
export function Footer({ action, children }: { action: Action; children: ReactNode }): ReactElement {
  const styles = useStyles();
  const { result } = action;
  const Icon = result?.failed ? Warning16Filled : CheckmarkCircle16Filled;
  return (
    <footer className={styles.footer}>
      <div role="status">
        {result && (
          <div className={styles.result}>
            <Icon className={mergeClasses(styles.icon, result.failed && styles.failed)} />
            <span className={styles.sentence}>
              <Linked text={result.text} cells={result.cells} />
            </span>
            <Button
              size="small"
              appearance="subtle"
              icon={<Dismiss12Regular />}
              aria-label="Dismiss"
              onClick={action.dismiss}
            />
          </div>
        )}
      </div>
      {children}
    </footer>
  );
}
