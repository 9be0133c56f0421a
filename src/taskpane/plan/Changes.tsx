import { mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { WorkerChange } from "../../sheet/types";
import { Shortlist } from "../parts/Shortlist";
import { useShared } from "../styles";

/** How the plan differs from the kept one. */
export function Changes({ changes }: { changes: WorkerChange[] }): ReactElement {
  const shared = useShared();
  if (changes.length === 0) return <p className={shared.quiet}>Nothing has changed from the kept plan.</p>;
  return (
    <section className={mergeClasses(shared.card, shared.tightStack)}>
      <h2 className={shared.heading}>Whom to phone</h2>
      <Shortlist label="Whom to phone" items={changes.map(({ sentence }) => sentence)} />
    </section>
  );
}
