import { Button, makeStyles, mergeClasses } from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { HAIRLINE, useShared } from "../styles";

const useStyles = makeStyles({
  page: {
    padding: "6px 14px 20px",
    borderTop: HAIRLINE,
    gap: "12px",
    ":focus-visible": { outlineOffset: "-4px" },
  },
  top: { display: "flex", alignItems: "center", gap: "4px", marginLeft: "-6px" },
});

/** A task of a few steps, which takes the place of the views until it is done. */
export function Page({
  title,
  onBack,
  children,
}: {
  title: string;
  onBack(): void;
  children: ReactNode;
}): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  return (
    <section
      id="view"
      aria-label={title}
      tabIndex={-1}
      className={mergeClasses(shared.stack, shared.focusRing, styles.page)}
      onKeyDown={({ key }) => key === "Escape" && onBack()}
    >
      <div className={styles.top}>
        <Button appearance="subtle" icon={<ArrowLeft20Regular />} aria-label="Back" onClick={onBack} />
        <h2 className={shared.heading}>{title}</h2>
      </div>
      {children}
    </section>
  );
}
