import { FluentProvider, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useEffect, useMemo, useState, useSyncExternalStore, type ReactElement } from "react";
import { selectAddress } from "../excel/selection";
import { cellOf } from "../sheet/areas";
import type { Pair } from "../sheet/types";
import { useDraft } from "./draft/use-draft";
import { Footer } from "./Footer";
import { Header } from "./Header";
import { insertExample } from "./model/actions";
import type { Follower } from "./model/follower";
import { fullAddress } from "./model/places";
import { carryPick } from "./model/subject";
import type { SheetReport } from "./model/types";
import { NextSteps } from "./NextSteps";
import { Notices } from "./Notices";
import { MessagesContext, type Messages } from "./parts/Linked";
import { NoticeBar } from "./parts/NoticeBar";
import { Progress } from "./Progress";
import { Start } from "./Start";
import { useShared } from "./styles";
import { PaletteContext, useLook } from "./theme";
import { useAction } from "./use-action";
import { isPage, Views, type ViewName } from "./Views";

const useStyles = makeStyles({
  page: { height: "100%", display: "flex", flexDirection: "column", overflowWrap: "anywhere" },
  main: { flexGrow: 1, minHeight: 0, overflowY: "auto", position: "relative", scrollPadding: "44px 0" },
  failure: { padding: "14px" },
  thinBars: {
    "& *": { scrollbarWidth: "thin", scrollbarColor: `${tokens.colorNeutralStroke1} transparent` },
  },
});

export function App({ follower }: { follower: Follower }): ReactElement {
  const state = useSyncExternalStore(follower.subscribe, follower.getState);
  const { shown, busy, failure, edits } = state;
  const { theme, palette } = useLook();
  const [styles, shared] = [useStyles(), useShared()];
  const editor = useDraft(follower.engine, shown, state.shifts);
  const action = useAction(follower.act, `${edits} ${shown && fullAddress(shown.subject.region)}`);

  // "The rules are in M1:Q9" must not stand over a draft that is not.
  const [drafting, { dismiss }] = [editor?.changed && editor.draft, action];
  useEffect(() => (drafting ? dismiss() : undefined), [drafting, dismiss]);

  const [{ view, focused }, setView] = useState<{ view: ViewName; focused?: object }>({ view: "Plan" });
  const goTo = (next: ViewName) => setView({ view: next, focused: {} });
  // Another table starts with how it was read, and with any doubts about that.
  const previewed = shown?.subject.kind === "preview" && fullAddress(cellOf(shown.subject.region));
  useEffect(() => {
    if (previewed) setView({ view: "Plan" });
  }, [previewed]);
  useEffect(() => {
    if (!focused) return;
    document.getElementById("view")?.focus({ preventScroll: true });
    document.querySelector("main")?.scrollTo(0, 0);
  }, [focused]);

  // A draft may read the table otherwise, so a pick is kept with the plan that it was made in.
  const [picked, setPicked] = useState<{ pair: Pair; report?: SheetReport }>();
  useEffect(
    () => setPicked(state.pick && { pair: state.pick, report: follower.getState().shown?.report }),
    [follower, state.pick],
  );
  const pick = carryPick(picked?.pair, picked?.report, editor?.report);

  const reading = editor?.reading;
  const messages: Messages = {
    areas: Object.values(shown?.regions ?? {}),
    isName: useMemo(() => {
      const names = new Set([...(reading?.workers ?? []), ...(reading?.jobs ?? [])]);
      return (text) => names.has(text);
    }, [reading]),
    select: (address) => action.run(() => selectAddress(address, shown!.subject.region)),
    onFix:
      editor &&
      (({ apply, toEdit }) => {
        editor.edit({ rows: apply(editor.draft.rows) });
        goTo(toEdit ? "Rules" : view);
      }),
  };

  return (
    <FluentProvider theme={theme} className={mergeClasses(styles.page, styles.thinBars)}>
      <PaletteContext.Provider value={palette}>
        <MessagesContext.Provider value={messages}>
          <main
            className={mergeClasses(styles.main, busy && shown && shared.outdated)}
            aria-busy={busy || editor?.pending === true}
          >
            {!shown && <h1 className={shared.spoken}>Assign</h1>}
            {failure && (
              <div className={styles.failure}>
                <NoticeBar
                  notice={{ intent: "error", title: "The workbook could not be read", text: failure }}
                  button={{ label: "Try again", onClick: follower.start }}
                />
              </div>
            )}
            {!shown && !busy && !failure && <Start onExample={() => action.run(insertExample)} />}
            {shown && <Header shown={shown} editor={editor} />}
            {shown && <Notices shown={shown} editor={editor} follower={follower} action={action} />}
            {shown && editor && (
              <Views
                {...{ view, goTo, shown, editor, busy, action, pick }}
                onView={(next) => setView({ view: next })}
                onPick={(pair) => setPicked({ pair, report: editor.report })}
              />
            )}
          </main>
          <Footer action={action}>
            <Progress engine={follower.engine} busy={busy} reading={state.reading} />
            {shown && editor && !isPage(view, editor) && (
              <NextSteps {...{ shown, editor, busy, action }} goTo={goTo} />
            )}
          </Footer>
        </MessagesContext.Provider>
      </PaletteContext.Provider>
    </FluentProvider>
  );
}
