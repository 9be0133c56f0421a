import { Button, makeStyles } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons";
import { useMemo, type ReactElement } from "react";
import type { RuleKind } from "../../sheet/rules/table/rows";
import type { Cells } from "../../sheet/types";
import { addRules, swapWords, wordsIn } from "../draft/rule-grid";
import { Fold } from "../parts/Fold";
import { Section } from "../parts/Section";
import { HAIRLINE, useShared } from "../styles";
import { describeWord } from "./mode-words";
import { offersFor, type Offer } from "./offers";
import { sentenceOf, textOf } from "./sentence";
import type { Terms } from "./terms";

const WORDS = { optional: "Empty places", repeat: "Amounts", thorough: "Longer search" };

const useStyles = makeStyles({
  offer: {
    display: "grid",
    gridTemplateColumns: "1fr auto",
    alignItems: "center",
    gap: "8px",
    paddingBottom: "6px",
    borderBottom: HAIRLINE,
    "& > button": { whiteSpace: "nowrap" },
  },
});

interface Props {
  terms: Terms;
  grid: Cells;
  onChange(grid: Cells): void;
}

export function OfferList({ terms, grid, onChange }: Props): ReactElement {
  const [styles, shared] = [useStyles(), useShared()];
  const offers = useMemo(() => offersFor(terms, grid), [terms, grid]);
  const item = (title: string, text: string, added: () => Cells) => (
    <div key={title} className={styles.offer}>
      <div>
        <p className={shared.text}>{title}</p>
        <p className={shared.quiet}>{text}</p>
      </div>
      <Button
        size="small"
        icon={<Add16Regular />}
        aria-label={`Add ${title}`}
        onClick={() => onChange(added())}
      >
        Add
      </Button>
    </div>
  );
  const offered = ({ title, rule }: Offer) =>
    item(title, textOf(sentenceOf(rule[0] as RuleKind, rule, terms)), () => addRules(grid, [rule]));
  const suggested = offers.filter((offer) => offer.suggested);
  return (
    <>
      {suggested.length > 0 && <Section title="Suggested for this table">{suggested.map(offered)}</Section>}
      <Fold title="Add another rule">
        {offers.filter((offer) => !offer.suggested).map(offered)}
        {Object.entries(WORDS)
          .filter(([word]) => !wordsIn(grid).includes(word))
          .map(([word, title]) =>
            item(title, describeWord(word, terms.nouns), () =>
              swapWords(grid, word === "repeat" ? ["once"] : [], word),
            ),
          )}
      </Fold>
    </>
  );
}
