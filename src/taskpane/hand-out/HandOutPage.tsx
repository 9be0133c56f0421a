import { Button, ToggleButton, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { format } from "numfmt";
import { useMemo, useState, type ReactElement } from "react";
import type { Side } from "../../sheet/types";
import type { SheetReport } from "../model/types";
import { nounsOf } from "../nouns";
import { HAIRLINE, useShared } from "../styles";
import { printLayout } from "./print";

const [ROWS_SHOWN, COLUMNS_SHOWN] = [7, 12];

const useStyles = makeStyles({
  frame: { overflowX: "auto" },
  table: {
    minWidth: "100%",
    borderCollapse: "collapse",
    fontSize: "11px",
    lineHeight: "15px",
    whiteSpace: "nowrap",
    "& th, & td": { padding: "2px 4px", border: HAIRLINE, textAlign: "left" },
    "& th": { backgroundColor: tokens.colorNeutralBackground3 },
  },
});

interface Props {
  report: SheetReport;
  disabled: boolean;
  onPrint(by: Side): void;
  onFormula(by: Side): void;
}

export function HandOutPage({ report, disabled, onPrint, onFormula }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const [by, setBy] = useState<Side>(report.layout === "choices" ? "job" : "worker");
  const nouns = nounsOf(report.reading);
  const { table, formats, note } = useMemo(() => printLayout(report, by), [report, by]);
  const [headings, ...rows] = table
    .slice(0, ROWS_SHOWN)
    .map((cells, row) =>
      cells
        .slice(0, COLUMNS_SHOWN)
        .map((cell, column) => format(formats[row][column] ?? "General", cell, { throws: false })),
    );
  const cut = table.length > ROWS_SHOWN || table[0].length > COLUMNS_SHOWN;
  return (
    <>
      <div role="group" aria-label="Arrange" className={shared.buttons}>
        {(["worker", "job"] as const).map((side) => (
          <ToggleButton key={side} checked={by === side} onClick={() => setBy(side)}>
            By {nouns[side].one}
          </ToggleButton>
        ))}
      </div>
      <div className={shared.tightStack}>
        <div
          role="group"
          aria-label="Hand-out"
          tabIndex={0}
          className={mergeClasses(styles.frame, shared.focusRing)}
        >
          <table className={styles.table}>
            <thead>
              <tr>
                {headings.map((heading, column) => (
                  <th key={column}>{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((cells, row) => (
                <tr key={row}>
                  {cells.map((cell, column) => (
                    <td key={column}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <p className={shared.quiet}>
          {[cut && "This is how it begins.", "It shows no scores.", note].filter(Boolean).join(" ")}
        </p>
      </div>
      <div className={shared.tightStack}>
        <Button appearance="primary" disabledFocusable={disabled} onClick={() => onPrint(by)}>
          Make printable sheet
        </Button>
        <p className={shared.quiet}>A new sheet, one page wide, that stays as it is.</p>
      </div>
      <div className={shared.tightStack}>
        <Button disabledFocusable={disabled} onClick={() => onFormula(by)}>
          Insert live formula
        </Button>
        <p className={shared.quiet}>Goes in empty cells to the right, and changes with the plan.</p>
      </div>
    </>
  );
}
