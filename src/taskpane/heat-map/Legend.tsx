import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { useContext, type ReactElement } from "react";
import { useShared } from "../styles";
import { PaletteContext } from "../theme";
import { MARKS } from "./draw";

const useStyles = makeStyles({
  legend: { display: "flex", flexWrap: "wrap", gap: "4px 12px" },
  item: { display: "flex", alignItems: "center", gap: "4px", "& > svg": { forcedColorAdjust: "none" } },
});

export function Legend({ prices, withChange }: { prices: boolean; withChange: boolean }): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const { accent, onAccent, heat, heatOpacity, ink, line, change, paper } = useContext(PaletteContext);
  const item = (label: string, mark: string, stroke: string, fill: string, opacity = 1, radius = 3) => (
    <li className={styles.item}>
      <svg width={16} height={16} aria-hidden strokeLinecap="round" strokeLinejoin="round">
        <rect width={16} height={16} rx={radius} fill={fill} opacity={opacity} />
        <path d={`M8 8${mark}`} fill="none" stroke={stroke} strokeWidth={1.5} />
      </svg>
      {label}
    </li>
  );
  return (
    <ul className={mergeClasses(shared.bareList, shared.quiet, styles.legend)} aria-label="Legend">
      {item("Chosen", MARKS.chosen, onAccent, accent)}
      {item(prices ? "No worse" : "Tight (0)", MARKS.tight, ink, heat, heatOpacity)}
      {item("Not allowed", MARKS.notAllowed, line, "none")}
      {prices && item("Impossible", MARKS.impossible, ink, heat, heatOpacity / 10)}
      {withChange && item("Would join", MARKS.added, paper, change, 1, 8)}
      {withChange && item("Would go", MARKS.removed, paper, change, 1, 8)}
    </ul>
  );
}
