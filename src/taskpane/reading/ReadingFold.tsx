import { makeStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Region } from "../../excel/region";
import type { Cells, Role } from "../../sheet/types";
import { capitalised, shorten } from "../../sheet/wording";
import { swapWords, wordsIn } from "../draft/rule-grid";
import type { Editor } from "../draft/use-draft";
import { nounsOf } from "../nouns";
import { Choice } from "../parts/Choice";
import { Fold } from "../parts/Fold";
import { LAYOUT_WORDS } from "../rules/mode-words";
import { useShared } from "../styles";
import { placeOf, summaryOf, unreadLines, withRole, type Line } from "./roles";

/** Beyond this many, the columns of costs wait in a list, as the rows do. */
const MOST_COLUMNS_LISTED = 8;
const MOST_LISTED = 40;
const TELLABLE: Role[] = ["costs", "names", "label", "max", "min", "ignored"];

const useStyles = makeStyles({
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) 132px", alignItems: "center", gap: "8px" },
});

interface Props {
  costs: Region;
  cells: Cells;
  editor: Editor;
}

/** How the table was read, with a way to say otherwise. */
export function ReadingFold(props: Props): ReactElement {
  const { reading } = props.editor;
  return (
    <Fold title={reading ? `Read as ${summaryOf(reading)}` : "Say how to read the table"}>
      <Roles {...props} />
    </Fold>
  );
}

function Roles({ costs, cells, editor: { reading, draft, edit } }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const [asked, setAsked] = useState<string[]>([]);
  const lines: Line[] = reading?.roles ?? unreadLines(cells);
  const nouns = nounsOf(reading);
  const place = (line: Line) => placeOf(line, costs);
  const title = (line: Line) =>
    capitalised(place(line)) + (typeof line.heading === "string" ? `: ${shorten(line.heading)}` : "");

  function describe({ line }: Line, role?: Role): string {
    const scored = {
      grid: `a ${nouns[line === "row" ? "worker" : "job"].one}`,
      list: line === "row" ? "a pair" : "costs",
      choices: line === "row" ? `a ${nouns.worker.one}` : "a choice",
    };
    const texts = {
      names: line === "row" ? "headings" : "names",
      costs: reading ? scored[reading.layout] : "costs",
      label: "a label",
      max: "maximums",
      min: "minimums",
      summary: "a summary",
      note: "a note",
      ignored: "ignored",
    };
    return role ? texts[role] : "automatic";
  }

  const narrow = cells[0].length <= MOST_COLUMNS_LISTED;
  const notable = lines
    .filter(({ line, role, told }) => told || (role && role !== "costs") || (narrow && line === "column"))
    .slice(0, MOST_LISTED);
  const listed = new Set([...notable, ...lines.filter((line) => asked.includes(place(line)))]);
  const others = lines.filter((line) => !listed.has(line));
  const layouts = Object.keys(LAYOUT_WORDS);
  return (
    <>
      <p className={shared.quiet}>
        Correct anything that is wrong. A label, such as Grade, is not scored, but rules can use it.
      </p>
      {lines
        .filter((line) => listed.has(line))
        .map((line) => (
          <div key={place(line)} className={styles.line}>
            <span>{title(line)}</span>
            <Choice
              label={title(line)}
              value={line.role ?? ""}
              text={describe(line, line.role)}
              options={[...(line.told ? [undefined] : []), ...TELLABLE].map((role) => ({
                value: role ?? "",
                text: describe(line, role),
              }))}
              onChange={(role) => {
                setAsked([...asked, place(line)]);
                edit({ rows: withRole(draft.rows, lines, line, costs, (role || undefined) as Role) });
              }}
            />
          </div>
        ))}
      {others.length > 0 && (
        <Choice
          label="Another row or column"
          value=""
          text="Another row or column"
          options={others.map((line) => ({ value: place(line), text: title(line) }))}
          onChange={(wanted) => setAsked([...asked, wanted])}
        />
      )}
      <Choice
        label="Layout"
        value={wordsIn(draft.rows).find((word) => layouts.includes(word)) ?? ""}
        options={[
          { value: "", text: "Layout: automatic" },
          ...layouts.map((value) => ({ value, text: capitalised(LAYOUT_WORDS[value]) })),
        ]}
        onChange={(word) => edit({ rows: swapWords(draft.rows, layouts, word) })}
      />
    </>
  );
}
