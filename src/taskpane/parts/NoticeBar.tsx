import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import {
  CheckmarkCircle20Filled,
  ErrorCircle20Filled,
  Info20Regular,
  Warning20Filled,
} from "@fluentui/react-icons";
import { useContext, type ReactElement } from "react";
import { readAdvice } from "../draft/advice";
import type { Notice } from "../model/types";
import { useShared } from "../styles";
import { Linked, MessagesContext } from "./Linked";
import { Shortlist } from "./Shortlist";

const ICONS = {
  info: Info20Regular,
  success: CheckmarkCircle20Filled,
  warning: Warning20Filled,
  error: ErrorCircle20Filled,
};

const tint = (backgroundColor: string, color: string) => ({ backgroundColor, "& > svg": { color } });

const useStyles = makeStyles({
  bar: { display: "grid", gridTemplateColumns: "20px minmax(0, 1fr)", gap: "8px", padding: "10px" },
  body: { alignItems: "flex-start", gap: "2px" },
  text: { margin: 0, fontSize: "13px", lineHeight: "18px" },
  button: { marginTop: "6px" },
  fixes: { display: "flex", flexWrap: "wrap", gap: "6px", margin: "6px 0 2px" },
  info: {},
  success: tint(tokens.colorBrandBackground2, tokens.colorBrandForeground1),
  warning: tint(tokens.colorStatusWarningBackground1, tokens.colorStatusWarningForeground1),
  error: tint(tokens.colorStatusDangerBackground1, tokens.colorStatusDangerForeground1),
});

interface Props {
  notice: Pick<Notice, "title" | "text" | "cells"> & { intent: keyof typeof ICONS };
  button?: { label: string; primary?: boolean; onClick(): void };
}

export function NoticeBar({ notice: { intent, title, text, cells }, button }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const Icon = ICONS[intent];
  const urgent = intent === "error" || intent === "warning";
  const texts = [text].flat().map((one) => <Message message={one} cells={cells} />);
  return (
    <div role={urgent ? "alert" : "status"} className={mergeClasses(shared.card, styles.bar, styles[intent])}>
      <Icon />
      <div className={mergeClasses(shared.tightStack, styles.body)}>
        <p className={shared.heading}>{title}</p>
        <div className={mergeClasses(shared.tightStack, styles.text)}>
          {texts.length > 1 ? <Shortlist label={title} items={texts} /> : <div>{texts[0]}</div>}
        </div>
        {button && (
          <Button
            appearance={button.primary ? "primary" : "secondary"}
            className={styles.button}
            onClick={button.onClick}
          >
            {button.label}
          </Button>
        )}
      </div>
    </div>
  );
}

function Message({ message, cells }: { message: string; cells?: string[] }): ReactElement {
  const styles = useStyles();
  const { onFix } = useContext(MessagesContext);
  const { text, fixes } = onFix ? readAdvice(message) : { text: message, fixes: [] };
  return (
    <>
      <Linked text={text} cells={cells} />
      {fixes.length > 0 && (
        <div className={styles.fixes}>
          {fixes.map((fix) => (
            <Button key={fix.label} size="small" onClick={() => onFix!(fix)}>
              {fix.label}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
