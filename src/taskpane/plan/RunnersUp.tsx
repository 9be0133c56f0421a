import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import type { Report } from "../../engine/api";
import type { Change } from "../../sheet/types";
import { Moves } from "../parts/Moves";
import { Pending } from "../parts/Pending";
import { useShared } from "../styles";
import { useWork } from "../use-work";
import { formatCost, formatPrice } from "../words";

const RUNNERS_UP = 3;
/** Beyond this many pairs, or under rules, the search is long, and waits to be asked for. */
const MOST_PAIRS_UNASKED = 200;

const useStyles = makeStyles({
  header: { "& > button": { minHeight: "34px", padding: "4px 0", alignItems: "center" } },
  price: {
    flexShrink: 0,
    minWidth: "22px",
    marginRight: "8px",
    padding: "1px 6px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontWeight: tokens.fontWeightSemibold,
    textAlign: "center",
  },
  panel: { margin: "0 0 8px 16px", "& > button": { marginTop: "6px" } },
});

interface Props {
  report: Report;
  onUse(change: Change): void;
}

export function RunnersUp({ report, onUse }: Props): ReactElement {
  const shared = useShared();
  const [askedFor, setAskedFor] = useState<Report>();
  if (report.repeat) return <p className={shared.quiet}>Runner-ups are not ranked when pairs can repeat.</p>;
  const quick = report.pairs.length <= MOST_PAIRS_UNASKED && !report.searched;
  if (quick || askedFor === report) return <Ranking report={report} onUse={onUse} />;
  return <Button onClick={() => setAskedFor(report)}>Find the runner-ups</Button>;
}

function Ranking({ report, onUse }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const { value: changes, error } = useWork(
    useCallback((signal: AbortSignal) => report.runnersUp(RUNNERS_UP, signal), [report]),
  );
  if (!changes) return <Pending error={error} />;
  if (changes.length === 0) return <p className={shared.text}>There is no other plan with as many pairs.</p>;
  return (
    <Accordion collapsible multiple>
      {changes.map(({ price, summary, moves, total }, index) => (
        <AccordionItem key={index} value={index}>
          <AccordionHeader className={styles.header} expandIconPosition="end">
            <span className={styles.price}>{formatPrice(report, price)}</span> {summary}
          </AccordionHeader>
          <AccordionPanel className={styles.panel}>
            <Moves moves={moves} />
            <p className={shared.quiet}>The total would be {formatCost(report, total)}.</p>
            <Button size="small" onClick={() => onUse(changes[index])}>
              Use this plan
            </Button>
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
