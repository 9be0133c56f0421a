import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useContext, type ReactElement } from "react";
import { HelpLink } from "./Header";
import { useShared } from "./styles";
import { PaletteContext } from "./theme";

const PICTURE = [
  [4, 2, undefined, 8],
  [3, undefined, 7, 5],
  [6, 5, 9, 1],
];
const CHOSEN = [1, 0, 3];

const useStyles = makeStyles({
  start: { padding: "28px 20px" },
  title: { ...typographyStyles.subtitle1, margin: 0 },
  steps: { margin: 0, paddingLeft: "20px", "& > li + li": { marginTop: "10px" } },
  picture: { forcedColorAdjust: "none", fontWeight: tokens.fontWeightSemibold },
});

export function Start({ onExample }: { onExample(): void }): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const palette = useContext(PaletteContext);
  return (
    <div className={mergeClasses(styles.start, shared.stack)}>
      <svg width={152} height={114} aria-hidden className={styles.picture} textAnchor="middle">
        {PICTURE.flatMap((costs, row) =>
          costs.map((cost, column) => {
            const chosen = CHOSEN[row] === column;
            const [fill, stroke] = chosen ? [palette.accent, palette.accent] : ["none", palette.line];
            return (
              <g key={`${row} ${column}`} transform={`translate(${column * 38 + 1} ${row * 38 + 1})`}>
                <rect width={33} height={33} rx={7} fill={fill} stroke={stroke} />
                <text x={16.5} y={21.5} fill={chosen ? palette.onAccent : palette.faintInk}>
                  {cost}
                </text>
              </g>
            );
          }),
        )}
      </svg>
      <h2 className={styles.title}>Who should do what?</h2>
      <ol className={styles.steps}>
        <li>
          Put people down the side and shifts or jobs along the top, with a number in each cell: 1 for the
          best fit, and blank for “cannot”. A form's export of first and second choices works as it is.
        </li>
        <li>
          <strong>Click any cell of the table</strong> to see the best plan here.
        </li>
        <li>Add rules, such as one shift a day, and hand the plan out.</li>
      </ol>
      <Button appearance="primary" onClick={onExample}>
        Insert an example
      </Button>
      <p className={shared.quiet}>
        The example goes on a new sheet. If you have an ASSIGN formula already, select any cell of its result.
      </p>
      <HelpLink />
    </div>
  );
}
