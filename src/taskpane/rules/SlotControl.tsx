import { Input, makeStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Rule } from "../draft/rule-grid";
import { Choice } from "../parts/Choice";
import type { Slot } from "./slots";

const useStyles = makeStyles({
  input: {
    minHeight: "26px",
    maxWidth: "100%",
    "& > input": { textAlign: "center", fontSize: "14px", fontWeight: 600, padding: "0 4px" },
  },
});

export function SlotControl({ slot, onChange }: { slot: Slot; onChange(rule: Rule): void }): ReactElement {
  const styles = useStyles();
  // "1." is on its way to "1.5", and must not be tidied to "1" meanwhile.
  const [typing, setTyping] = useState<string>();
  const { name, value, text, options, numeric, fill } = slot;
  if (options)
    return (
      <Choice
        label={name}
        value={value}
        text={text}
        options={options}
        onChange={(next) => onChange(fill(next))}
      />
    );
  const shown = typing ?? value;
  return (
    <Input
      size="small"
      aria-label={name}
      inputMode={numeric ? "decimal" : undefined}
      className={styles.input}
      style={{ width: `${Math.max(3, shown.length) * 1.2 + (numeric ? 2 : 4)}ch` }}
      aria-invalid={numeric && !Number.isFinite(Number(shown))}
      value={shown}
      onBlur={() => setTyping(undefined)}
      onChange={(_, { value: next }) => {
        setTyping(next);
        // Half a number stays out of the rule, whose sentence would change its shape under the planner's hands.
        if (!numeric || Number.isFinite(Number(next))) onChange(fill(next));
      }}
    />
  );
}
