import { Tab, TabList, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement, ReactNode } from "react";
import { HAIRLINE, useShared } from "./styles";

const useStyles = makeStyles({
  tabs: {
    position: "sticky",
    top: 0,
    zIndex: 2,
    padding: "0 6px",
    borderBottom: HAIRLINE,
    backgroundColor: tokens.colorNeutralBackground1,
    "& > button": { paddingTop: "8px", paddingBottom: "10px" },
  },
  panel: { padding: "12px 14px 20px", ":focus-visible": { outlineOffset: "-4px" } },
});

interface Props<Name> {
  names: Name[];
  open: Name;
  onOpen(name: Name): void;
  children: ReactNode;
}

export function Tabs<Name extends string>({ names, open, onOpen, children }: Props<Name>): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  function onKeyDown(event: KeyboardEvent): void {
    const now = names.indexOf(open);
    const wanted = { ArrowLeft: now - 1, ArrowRight: now + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const next = (wanted + names.length) % names.length;
    onOpen(names[next]);
    event.currentTarget.querySelectorAll("button")[next].focus();
  }

  return (
    <>
      <TabList
        className={styles.tabs}
        size="small"
        aria-label="Views"
        // Fluent's own arrow keys work through hidden tab stops, which are at odds with screen readers.
        data-tabster={undefined}
        onKeyDown={onKeyDown}
        selectedValue={open}
        onTabSelect={(_, { value }) => onOpen(value as Name)}
      >
        {names.map((name) => (
          <Tab key={name} value={name} aria-controls="view" tabIndex={name === open ? 0 : -1}>
            {name}
          </Tab>
        ))}
      </TabList>
      <div
        id="view"
        role="tabpanel"
        aria-label={open}
        tabIndex={0}
        className={mergeClasses(shared.stack, shared.focusRing, styles.panel)}
      >
        {children}
      </div>
    </>
  );
}
