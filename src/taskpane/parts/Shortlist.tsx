import { Link, mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { figure } from "../../sheet/wording";
import { useShared } from "../styles";

const AT_FIRST = 12;
const AT_A_TIME = 100;

/** A list that shows its first items, and more on request. */
export function Shortlist({ label, items }: { label: string; items: ReactNode[] }): ReactElement {
  const shared = useShared();
  const [most, setMost] = useState(AT_FIRST);
  return (
    <>
      <ul aria-label={label} className={mergeClasses(shared.bareList, shared.tightStack)}>
        {items.slice(0, most).map((item, index) => (
          <li key={index}>{item}</li>
        ))}
      </ul>
      {items.length > most && (
        <Link onClick={() => setMost(most + AT_A_TIME)}>Show more ({figure(items.length - most)} left)</Link>
      )}
    </>
  );
}
