import { makeStyles, mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { swapWords, wordsIn } from "./draft/rule-grid";
import type { Editor } from "./draft/use-draft";
import { widenRange } from "./model/actions";
import type { Follower } from "./model/follower";
import { NOT_PROVEN, refusal } from "./model/notices";
import type { Notice, Shown } from "./model/types";
import { NoticeBar } from "./parts/NoticeBar";
import { useShared } from "./styles";
import type { Action } from "./use-action";

const useStyles = makeStyles({ notices: { padding: "0 14px 10px", ":empty": { display: "none" } } });

interface Props {
  shown: Shown;
  editor?: Editor;
  follower: Follower;
  action: Action;
}

/** What stands between the planner and a plan that she can rely on, whichever view is open. */
export function Notices({ shown, editor, follower, action }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const { error, report } = editor ?? shown;
  const notices = [...(error ? [refusal(error)] : []), ...shown.notices];
  if (editor && report && !report.proven) {
    notices.push({
      ...NOT_PROVEN,
      remedy: wordsIn(editor.draft.rows).includes("thorough") ? undefined : "Search longer",
    });
  }
  const remedies: Record<NonNullable<Notice["remedy"]>, (notice: Notice) => void> = {
    Recalculate: () => action.run(() => follower.recalculate(shown.subject.region)),
    "Preview it": follower.confirm,
    "Include them": ({ wider }) => action.run(() => widenRange(shown, wider!.parameter, wider!.region)),
    "Search longer": () => editor!.edit({ rows: swapWords(editor!.draft.rows, [], "thorough") }),
  };
  return (
    <div className={mergeClasses(styles.notices, shared.tightStack)}>
      {notices.map((notice) => (
        <NoticeBar
          key={notice.title}
          notice={notice}
          button={notice.remedy && { label: notice.remedy, onClick: () => remedies[notice.remedy!](notice) }}
        />
      ))}
    </div>
  );
}
