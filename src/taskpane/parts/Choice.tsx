import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronDown12Regular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { groupBy } from "../../sheet/collections";

export interface Option {
  value: string;
  text: string;
  /** The heading that it is listed under. */
  group?: string;
}

/** More options than this are listed only once the planner turns to the choice. */
const MOST_UNASKED = 300;

const useStyles = makeStyles({
  // A select is as wide as its longest option, which would break up a sentence. So it lies unseen over the text.
  box: {
    position: "relative",
    display: "inline-flex",
    alignItems: "center",
    gap: "3px",
    boxSizing: "border-box",
    maxWidth: "100%",
    minWidth: "36px",
    minHeight: "26px",
    padding: "2px 5px 2px 7px",
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderBottomColor: tokens.colorNeutralStrokeAccessible,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground1,
    color: tokens.colorNeutralForeground1,
    fontWeight: tokens.fontWeightSemibold,
    ":focus-within": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
    "& > svg": { flexShrink: 0, marginLeft: "auto" },
  },
  select: {
    position: "absolute",
    inset: 0,
    width: "100%",
    opacity: 0,
    cursor: "pointer",
    font: "inherit",
    fontWeight: tokens.fontWeightRegular,
    color: "inherit",
    backgroundColor: "inherit",
  },
});

interface Props {
  label: string;
  value: string;
  /** A function is called again only while the list is short, or once the planner turns to it. */
  options: Option[] | (() => Option[]);
  /** What to show, if not the chosen option's text. */
  text?: string;
  className?: string;
  onChange(value: string): void;
}

/** A drop-down list that stands in a sentence. */
export function Choice({ label, value, options, text, className, onChange }: Props): ReactElement {
  const styles = useStyles();
  const [asked, setAsked] = useState(false);
  const list = () => (typeof options === "function" ? options() : options);
  const [long] = useState(() => list().length > MOST_UNASKED);
  const all = long && !asked && text !== undefined ? [] : list();
  const chosen = all.find((option) => option.value === value);
  const current = chosen ?? { value, text: text ?? value };
  const listed = !asked && all.length > MOST_UNASKED ? [current] : chosen ? all : [current, ...all];
  const items = (some: Option[]) =>
    some.map((option, index) => (
      <option key={index} value={option.value}>
        {option.text}
      </option>
    ));
  return (
    <span className={mergeClasses(styles.box, className)}>
      <span aria-hidden>{text ?? current.text}</span>
      <ChevronDown12Regular />
      <select
        className={styles.select}
        aria-label={label}
        value={value}
        onFocus={() => setAsked(true)}
        onBlur={() => setAsked(false)}
        onPointerDown={() => setAsked(true)}
        onChange={({ target }) => onChange(target.value)}
      >
        {[...groupBy(listed, ({ group }) => group)].map(([group, some]) =>
          group ? (
            <optgroup key={group} label={group}>
              {items(some)}
            </optgroup>
          ) : (
            items(some)
          ),
        )}
      </select>
    </span>
  );
}

/** For choosing among workers or jobs, by their positions. */
export function optionsOf(labels: string[]): Option[] {
  return labels.map((text, index) => ({ value: String(index), text }));
}
