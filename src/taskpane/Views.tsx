import { mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Change, Pair, Side } from "../sheet/types";
import { AbsencePage } from "./absence/AbsencePage";
import { withAbsence, withPlan } from "./draft/moves";
import { addRules } from "./draft/rule-grid";
import type { Editor } from "./draft/use-draft";
import { HandOutPage } from "./hand-out/HandOutPage";
import { keptLayout } from "./hand-out/layouts";
import { insertHandOut, makePrintSheet } from "./model/actions";
import type { Done, Shown } from "./model/types";
import { NoticeBar } from "./parts/NoticeBar";
import { Page } from "./parts/Page";
import { PlanButtons } from "./plan/PlanButtons";
import { PlanView } from "./plan/PlanView";
import { PotentialsView } from "./potentials/PotentialsView";
import { ReadingFold } from "./reading/ReadingFold";
import { RulesView } from "./rules/RulesView";
import { StepsView } from "./steps/StepsView";
import { useShared } from "./styles";
import { Tabs } from "./Tabs";
import type { Action } from "./use-action";
import { WhatIfView } from "./what-if/WhatIfView";

const TABS = ["Plan", "Rules", "What if", "Potentials", "Steps"] as const;
const PAGES = ["Hand out", "Mark absent"] as const;
type PageName = (typeof PAGES)[number];
export type ViewName = (typeof TABS)[number] | PageName;

/** A page is about the sheet's own plan, so it gives way to a draft or an error. */
export function isPage(view: ViewName, { report, changed }: Editor): view is PageName {
  return PAGES.includes(view as PageName) && report !== undefined && !changed;
}

interface Props {
  view: ViewName;
  onView(view: ViewName): void;
  /** For a button that is about to go: the focus moves to the view. */
  goTo(view: ViewName): void;
  shown: Shown;
  editor: Editor;
  busy: boolean;
  action: Action;
  pick?: Pair;
  onPick(pair: Pair): void;
}

/** Only the open view is mounted, so only its work is done. */
export function Views({
  view,
  onView,
  goTo,
  shown,
  editor,
  busy,
  action,
  pick,
  onPick,
}: Props): ReactElement {
  const shared = useShared();
  const { report, draft, pending, nudge } = editor;
  const disabled = busy || action.running;

  if (report && isPage(view, editor)) {
    const finish = (act: (by: Side) => Promise<Done>) => (by: Side) =>
      action.run(() => act(by).then((done) => (goTo("Plan"), done)));
    const markAbsent = (worker: number, days?: number[]) => {
      editor.edit({
        rows: withAbsence(draft.rows, report.reading, worker, days),
        kept: report.changes?.length === 0 ? undefined : keptLayout(report),
      });
      goTo("Plan");
    };
    return (
      <Page title={view} onBack={() => goTo("Plan")}>
        {view === "Hand out" ? (
          <HandOutPage
            report={report}
            disabled={disabled}
            onPrint={finish((by) => makePrintSheet(report, by))}
            onFormula={finish((by) => insertHandOut(shown, report, by))}
          />
        ) : (
          <AbsencePage report={report} onAbsent={markAbsent} />
        )}
      </Page>
    );
  }

  function askWhatIf(pair: Pair): void {
    onPick(pair);
    goTo("What if");
  }
  function takePlan(change: Change): void {
    action.run(async () => {
      editor.edit({ rows: await withPlan(draft.rows, report!, change, editor.solve) });
      goTo("Plan");
    });
  }

  // The textbook method knows no limits, so that for most plans Steps would only say so.
  const names = TABS.slice(0, !report ? 2 : report.oneToOne && !report.searched ? 5 : 4);
  const open = names.find((name) => name === view) ?? "Plan";
  return (
    <Tabs names={names} open={open} onOpen={onView}>
      {open === "Rules" && <RulesView shown={shown} editor={editor} />}
      {open === "Plan" && shown.costs && (
        <ReadingFold costs={shown.costs} cells={shown.request!.costs.cells} editor={editor} />
      )}
      {open === "Plan" && nudge && (
        <NoticeBar
          notice={{ intent: "info", ...nudge }}
          button={{
            label: nudge.button,
            primary: true,
            onClick: () => (editor.edit({ rows: addRules(draft.rows, [nudge.rule]) }), goTo("Rules")),
          }}
        />
      )}
      {open !== "Rules" && report && (
        <div aria-busy={pending} className={mergeClasses(shared.stack, pending && shared.outdated)}>
          {open === "Plan" && (
            <PlanView report={report} onAsk={askWhatIf} onUse={takePlan}>
              <PlanButtons
                shown={shown}
                editor={editor}
                report={report}
                disabled={disabled}
                action={action}
              />
            </PlanView>
          )}
          {open === "What if" && <WhatIfView report={report} editor={editor} pick={pick} onPick={onPick} />}
          {open === "Potentials" && (
            <PotentialsView report={report} pick={pick} onPick={onPick} onAsk={askWhatIf} />
          )}
          {open === "Steps" && <StepsView report={report} />}
        </div>
      )}
    </Tabs>
  );
}
