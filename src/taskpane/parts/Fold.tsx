import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { useShared } from "../styles";

const useStyles = makeStyles({
  summary: { padding: "4px 0", cursor: "pointer", color: tokens.colorNeutralForeground2 },
  body: { paddingTop: "6px" },
});

/** What most planners can do without. It is drawn only while it is open. */
export function Fold({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className={mergeClasses(shared.quiet, shared.focusRing, styles.summary)}>{title}</summary>
      {open && <div className={mergeClasses(shared.tightStack, styles.body)}>{children}</div>}
    </details>
  );
}
