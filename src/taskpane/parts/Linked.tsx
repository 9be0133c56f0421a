import { Link } from "@fluentui/react-components";
import { createContext, useContext, type ReactElement } from "react";
import type { Area } from "../../sheet/address";
import type { Fix } from "../draft/advice";
import { splitAtAddresses } from "../model/places";

/** What lets a message be acted on. */
export interface Messages {
  /** The cells that a message may be about. */
  areas: Area[];
  isName(text: string): boolean;
  select(address: string): void;
  /** Absent where there are no rules to change. */
  onFix?(fix: Fix): void;
}

export const MessagesContext = createContext<Messages>({ areas: [], isName: () => false, select: () => {} });

/** A message in which each address selects its cell. */
export function Linked({ text, cells = [] }: { text: string; cells?: string[] }): ReactElement {
  const { areas, isName, select } = useContext(MessagesContext);
  return (
    <>
      {splitAtAddresses(text, cells, areas, isName).map(({ text, address }, index) =>
        address ? (
          <Link
            key={index}
            inline
            title="Select it in the sheet"
            style={{ fontSize: "inherit" }}
            onClick={() => select(address)}
          >
            {text}
          </Link>
        ) : (
          text
        ),
      )}
    </>
  );
}

export function Sentences({ texts, className }: { texts: string[]; className: string }): ReactElement {
  return (
    <>
      {texts.map((text, index) => (
        <p key={index} className={className}>
          <Linked text={text} />
        </p>
      ))}
    </>
  );
}
