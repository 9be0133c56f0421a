import { Button, Checkbox, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import type { FoundFormula } from "../excel/find";
import { listOf } from "../sheet/wording";
import { applyDraft, changesArguments } from "./draft/apply";
import { sameGrid } from "./draft/rule-grid";
import type { Editor } from "./draft/use-draft";
import { removeHighlight } from "./model/actions";
import { sharersOf, twinsOf } from "./model/formulas";
import { referenceTo } from "./model/places";
import type { Shown } from "./model/types";
import { HAIRLINE, useShared } from "./styles";
import type { Action } from "./use-action";
import { useWork } from "./use-work";
import type { ViewName } from "./Views";

const useStyles = makeStyles({
  band: { padding: "8px 14px", borderTop: HAIRLINE },
  drafted: { backgroundColor: tokens.colorStatusWarningBackground1 },
  twins: { margin: "-6px 0 -4px -8px", "& > label": { fontSize: tokens.fontSizeBase200 } },
});

interface Props {
  shown: Shown;
  editor: Editor;
  busy: boolean;
  action: Action;
  goTo(view: ViewName): void;
}

/** The one or two buttons that lead on from here; the first is the obvious one. */
export function NextSteps({ shown, editor, busy, action, goTo }: Props): ReactElement | null {
  const [styles, shared] = [useStyles(), useShared()];
  const { report, draft, changed, pending } = editor;
  const [together, setTogether] = useState(true);
  const rewrites = changed && changesArguments(shown, draft);
  const retables = !sameGrid(draft.base, draft.rows);
  const found = useWork(useCallback(async () => (rewrites ? twinsOf(shown) : []), [rewrites, shown]));
  const sharing = useWork(useCallback(async () => (retables ? sharersOf(shown) : []), [retables, shown]));
  const twins = (rewrites && found.last) || [];
  const sharers = (retables && sharing.last) || [];
  const cellsOf = (formulas: FoundFormula[]) =>
    listOf(formulas.map(({ cell }) => referenceTo(cell, shown.subject.region)));
  const unlinked = retables && !shown.request!.rules && shown.regions.mode;
  const preview = shown.subject.kind === "preview";

  function apply(): void {
    action.run(async () => {
      const done = await applyDraft(
        shown,
        draft,
        report!,
        together ? (found.value ?? (await twinsOf(shown))) : [],
      );
      editor.discard();
      if (preview) goTo("Plan");
      return done;
    });
  }
  const handOut = { "Hand out": () => goTo("Hand out") };
  const buttons: Record<string, (() => void) | undefined> = changed
    ? { "Apply to sheet": report && !pending ? apply : undefined, Discard: editor.discard }
    : !report
      ? { ...(shown.highlight && { "Remove highlight": () => action.run(() => removeHighlight(shown)) }) }
      : preview
        ? { "Insert formula": apply, ...handOut }
        : { ...handOut, ...(!report.repeat && { "Mark absent": () => goTo("Mark absent") }) };
  if (Object.keys(buttons).length === 0) return null;

  return (
    <div className={mergeClasses(styles.band, shared.tightStack, changed && styles.drafted)}>
      {changed && (
        <p className={shared.quiet}>
          {editor.error
            ? "This draft gives no plan. The reason is at the top."
            : "This is a draft. The sheet has not changed yet."}
          {sharers.length > 0 && ` The same rules table also serves ${cellsOf(sharers)}.`}
          {unlinked &&
            ` The formula will no longer take its mode from ${referenceTo(unlinked, shown.subject.region)}.`}
        </p>
      )}
      {twins.length > 0 && (
        <Checkbox
          className={styles.twins}
          label={`Also update ${cellsOf(twins)}, with the same plan`}
          checked={together}
          onChange={(_, { checked }) => setTogether(checked === true)}
        />
      )}
      <div className={shared.buttons}>
        {Object.entries(buttons).map(([label, onClick], index) => (
          // Keyed by position, so that the focus stays when one step gives way to the next.
          <Button
            key={index}
            appearance={index === 0 && (changed || !editor.nudge) ? "primary" : "secondary"}
            disabledFocusable={busy || action.running || !onClick}
            // The second click of a double one would press the button that has taken this one's place.
            onClick={({ detail }) => detail < 2 && onClick?.()}
          >
            {label}
          </Button>
        ))}
      </div>
    </div>
  );
}
