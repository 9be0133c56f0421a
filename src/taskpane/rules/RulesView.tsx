import { Button, mergeClasses } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from "react";
import type { Cells, RuleCheck } from "../../sheet/types";
import {
  addRules,
  rulesIn,
  sameRule,
  setRule,
  swapWords,
  wordsIn,
  wordsOf,
  type RuleRow,
} from "../draft/rule-grid";
import type { Editor } from "../draft/use-draft";
import type { Shown } from "../model/types";
import { Checked } from "../plan/RuleChecks";
import { useShared } from "../styles";
import { describeWord, isAim } from "./mode-words";
import { OfferList } from "./OfferList";
import { oneForEach } from "./offers";
import { RuleCard } from "./RuleCard";
import { sentenceOf } from "./sentence";
import { Terms } from "./terms";

const RULES_AT_A_TIME = 20;
const OTHER_ARGUMENTS = ["workerMax", "jobMax", "workerMin", "jobMin", "pins"] as const;

/** The rules as sentences to edit, and those that could be added. */
export function RulesView({ shown, editor }: { shown: Shown; editor: Editor }): ReactElement {
  const shared = useShared();
  const { draft, reading, report, pending } = editor;
  const { rows: grid, base } = draft;
  const terms = useMemo(() => new Terms(reading), [reading]);
  const [most, setMost] = useState(RULES_AT_A_TIME);
  const list = useRef<HTMLDivElement>(null);
  const [focus, setFocus] = useState<{ row?: number }>();
  // The button that was pressed is gone, so the focus goes to the new rule, or else to the list.
  useEffect(() => {
    const card = list.current!.querySelector(`[data-row="${focus?.row}"]`);
    const target =
      card?.querySelector<HTMLElement>("input") ?? card?.querySelector<HTMLElement>("select, button");
    if (focus) (target ?? list.current!).focus();
    if (target instanceof HTMLInputElement) target.select();
  }, [focus]);

  const change = (rows: Cells) => editor.edit({ rows });
  function replace(rows: Cells): void {
    change(rows);
    setFocus({ row: rulesIn(rows).find(({ row }) => !sameRule(rows[row], grid[row]))?.row });
  }

  function statusOf(notes: unknown[], check?: RuleCheck): ReactNode {
    const known = pending ? undefined : check;
    const text = [known && (known.holds ? "Holds" : "Broken"), ...notes].filter(Boolean).join(" · ");
    return known ? (
      <Checked report={report!} check={known}>
        {text}
      </Checked>
    ) : (
      text
    );
  }

  const fixed = (text: string, drafted: boolean, onRemove: () => void, check?: RuleCheck) => (
    <RuleCard
      key={text}
      sentence={{ parts: [text], extras: [] }}
      drafted={drafted}
      status={statusOf([drafted && "draft"], check)}
      onRemove={onRemove}
    />
  );

  function cardsOf(rule: RuleRow): ReactNode[] {
    const { row, kind, cells } = rule;
    if (kind === "mode") {
      const words = wordsOf(rule).filter((word) => !isAim(word));
      // These two words stand for rules, and are checked in the order in which they come.
      const checks = report?.rules.filter((check) => (check.row ?? row) === row) ?? [];
      const checked = words.filter((word) => ["one a day", "even"].includes(word));
      return words.map((word) =>
        fixed(
          describeWord(word, terms.nouns),
          !wordsIn(base).includes(word),
          () => replace(swapWords(grid, [word])),
          checks[checked.indexOf(word)],
        ),
      );
    }
    // A collision names its rules by row, also where there is no table yet.
    const { rules: table } = shown.request!;
    const place = (table || editor.error) && `Row ${((table && shown.regions.mode?.row) ?? 0) + row + 1}`;
    const drafted = !sameRule(grid[row], base[row]);
    const each = oneForEach(rule, terms);
    return [
      <div key={row} data-row={row}>
        <RuleCard
          sentence={sentenceOf(kind, cells, terms)}
          drafted={drafted}
          status={statusOf(
            [!kind && "Not a known rule", place, drafted && "draft"],
            report?.rules.find((check) => check.row === row),
          )}
          onChange={(next) => change(setRule(grid, row, next))}
          onRemove={() => replace(setRule(grid, row))}
        >
          {each && (
            <Button
              size="small"
              onClick={() => replace(addRules(setRule(grid, row, each.rules[0]), each.rules.slice(1)))}
            >
              A number for each {each.noun}
            </Button>
          )}
        </RuleCard>
      </div>,
    ];
  }

  const rules = rulesIn(grid);
  // A long list is cut short, but no drafted rule is ever out of sight.
  const inSight = rules.filter(({ row }, index) => index < most || !sameRule(grid[row], base[row]));
  const cards = inSight.flatMap(cardsOf);
  if (draft.kept === undefined ? shown.request!.previous : draft.kept) {
    const drop = () => {
      editor.edit({ kept: shown.request!.previous ? null : undefined });
      setFocus({});
    };
    cards.push(fixed("Change as little as possible of the kept plan", draft.kept !== undefined, drop));
  }
  return (
    <>
      <div ref={list} tabIndex={-1} className={mergeClasses(shared.tightStack, shared.focusRing)}>
        {cards.length > 0 ? cards : <p className={shared.text}>There are no rules yet.</p>}
        {inSight.length < rules.length && (
          <Button onClick={() => setMost(most + RULES_AT_A_TIME)}>
            Show more ({rules.length - inSight.length} left)
          </Button>
        )}
        {OTHER_ARGUMENTS.some((name) => shown.request![name]) && (
          <p className={shared.quiet}>The formula has limits or pins of its own, which hold as well.</p>
        )}
      </div>
      <OfferList terms={terms} grid={grid} onChange={replace} />
    </>
  );
}
