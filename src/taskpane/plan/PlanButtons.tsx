import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { applyDraft } from "../draft/apply";
import type { Editor } from "../draft/use-draft";
import { keptLayout } from "../hand-out/layouts";
import { addHighlight, removeHighlight, writeValues } from "../model/actions";
import { twinsOf } from "../model/formulas";
import type { Done, SheetReport, Shown } from "../model/types";
import { useShared } from "../styles";
import type { Action } from "../use-action";

interface Props {
  shown: Shown;
  editor: Editor;
  report: SheetReport;
  disabled: boolean;
  action: Action;
}

/** The less usual things to do with a plan. A draft has none, since they would pass it off as the sheet's. */
export function PlanButtons({ shown, editor, report, disabled, action }: Props): ReactElement | null {
  const shared = useShared();
  const { subject, call, highlight } = shown;
  if (editor.changed) return null;
  const formula = subject.kind === "formula";
  const keep = async () =>
    applyDraft(shown, { ...editor.draft, kept: keptLayout(report) }, report, await twinsOf(shown));
  const buttons: Record<string, false | (() => Promise<Done>)> = {
    "Keep this plan": formula && !report.repeat && report.changes?.length !== 0 && keep,
    ...(highlight === "own" || (highlight && call?.name !== "SOLVE")
      ? { "Remove highlight": () => removeHighlight(shown) }
      : { "Highlight cells": call?.name === "SOLVE" && (() => addHighlight(shown, report)) }),
    "Write as values": () => writeValues(report),
  };
  return (
    <div className={shared.buttons}>
      {Object.entries(buttons).map(
        ([label, act], index) =>
          act && (
            // Keyed by position, so that the focus stays when Highlight becomes Remove.
            <Button
              key={index}
              size="small"
              style={{ flexBasis: "auto" }}
              disabledFocusable={disabled}
              onClick={() => action.run(act)}
            >
              {label}
            </Button>
          ),
      )}
    </div>
  );
}
