import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Delete16Regular } from "@fluentui/react-icons";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import type { Rule } from "../draft/rule-grid";
import { useShared } from "../styles";
import { textOf, type Sentence } from "./sentence";
import { SlotControl } from "./SlotControl";

const useStyles = makeStyles({
  card: { padding: "10px 10px 4px" },
  drafted: { border: `1px dashed ${tokens.colorNeutralStrokeAccessible}` },
  foot: {
    display: "flex",
    alignItems: "flex-start",
    gap: "2px",
    "& > button": { minWidth: "24px", flexShrink: 0 },
  },
  status: { flexGrow: 1, minWidth: 0, padding: "3px 0 6px" },
  extras: { paddingBottom: "6px" },
  extra: { display: "flex", justifyContent: "space-between", alignItems: "center", gap: "8px" },
});

interface Props {
  sentence: Sentence;
  /** The sheet does not hold it like this yet. */
  drafted: boolean;
  status: ReactNode;
  /** More that can be done with the rule. */
  children?: ReactNode;
  onChange?(rule: Rule): void;
  onRemove(): void;
}

export function RuleCard({ sentence, drafted, status, children, onChange, onRemove }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const [open, setOpen] = useState(false);
  const { parts, extras } = sentence;
  const line = useRef<HTMLDivElement>(null);
  const chosen = useRef<string>();
  // A choice made among the extras moves up into the sentence, and the focus must go with it.
  useEffect(() => {
    const value = chosen.current;
    chosen.current = undefined;
    if (value)
      [...line.current!.querySelectorAll("select")].find((select) => select.value === value)?.focus();
  });
  return (
    <div
      role="group"
      aria-label={textOf(sentence)}
      className={mergeClasses(shared.card, shared.tightStack, styles.card, drafted && styles.drafted)}
    >
      <div ref={line} className={shared.sentence}>
        {parts.map((part, index) =>
          typeof part === "string" ? (
            <span key={index}>{part}</span>
          ) : (
            <SlotControl key={part.name} slot={part} onChange={onChange!} />
          ),
        )}
      </div>
      <div className={styles.foot}>
        <div className={mergeClasses(shared.quiet, styles.status)}>{status}</div>
        {extras.length > 0 && (
          <Button size="small" appearance="subtle" aria-expanded={open} onClick={() => setOpen(!open)}>
            {open ? "Less" : "More"}
          </Button>
        )}
        <Button
          size="small"
          appearance="subtle"
          icon={<Delete16Regular />}
          aria-label="Remove"
          title="Remove this rule"
          onClick={onRemove}
        />
      </div>
      {open && (
        <div
          className={mergeClasses(shared.tightStack, styles.extras)}
          onChangeCapture={({ target }) =>
            (chosen.current = target instanceof HTMLSelectElement ? target.value : undefined)
          }
        >
          {extras.map((slot) => (
            <div key={slot.name} className={styles.extra}>
              <span className={shared.quiet} aria-hidden>
                {slot.name}
              </span>
              <SlotControl slot={slot} onChange={onChange!} />
            </div>
          ))}
          {children}
        </div>
      )}
    </div>
  );
}
