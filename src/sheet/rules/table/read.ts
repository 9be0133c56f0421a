/** The mode argument, one cell or a table, as mode words and rules. */
import { isSheetError, SheetError } from "../../errors";
import { readCell, textOf } from "../../read/cell";
import { isModeText, MODE_WORDS, ModeReader, type Mode } from "../../read/mode";
import { nearest } from "../../read/nearest";
import { Range } from "../../read/range";
import type { Request } from "../../types";
import { quote } from "../../wording";
import { RULE_KINDS, ruleColumns, ruleRows, type RuleKind, type RuleRow } from "./rows";
import { isEmpty, textIn, type Field, type PlanRule, type Rule } from "./rule";
import { emptySteering, steer } from "./steering";
import { splitTerms } from "./terms";

export interface RulesTable {
  mode: Mode;
  rules: PlanRule[];
  /** Rows that make no sense. The costs can be read all the same, so that the pane can help to mend them. */
  faults: SheetError[];
}

type Part = "value" | "of" | "forEach" | "penalty";

/** The cells that each kind must have, and those that it must leave empty. */
const SHAPES: Record<RuleKind, { needs?: Part[]; refuses?: Part[] }> = {
  "At most": { needs: ["value"] },
  "At least": { needs: ["value"] },
  Exactly: { needs: ["value"] },
  "None or at least": { needs: ["value"] },
  Never: { refuses: ["value"], needs: ["of"] },
  Always: { refuses: ["value"] },
  Apart: { refuses: ["value"] },
  Together: { refuses: ["value"] },
  Even: { refuses: ["value", "penalty"] },
  "Never after": { needs: ["value"] },
  "Days in a row at most": { needs: ["value"] },
  "Days in a row at least": { needs: ["value"] },
  "Days off in a row at least": { needs: ["value"] },
  Ignore: { refuses: ["value", "forEach", "penalty"], needs: ["of"] },
  "Cost of": { refuses: ["forEach", "penalty"], needs: ["value", "of"] },
  "Read as": { refuses: ["forEach", "penalty"], needs: ["value", "of"] },
};
const PART_NAMES = { value: "Value", of: "Of", forEach: "For each", penalty: "Penalty" };

const STANDS_FOR: Record<string, [PlanRule["kind"], number | null, string]> = {
  "one a day": ["At most", 1, "Worker, Day"],
  even: ["Even", null, "Worker"],
};

/** What planners write for a rule, where it is no misspelling. */
const OTHER_WORDS: [RegExp, RuleKind][] = [
  [/^(?:max(?:imum)?|no more than|up to|limit|cap|<=|≤)$/i, "At most"],
  [/^(?:min(?:imum)?|no (?:less|fewer) than|needs?|>=|≥)$/i, "At least"],
  [/^(?:equals?(?: to)?|=)$/i, "Exactly"],
  [/^(?:ban|not|no|off|absent|away)$/i, "Never"],
  [/^(?:pin|force|must)$/i, "Always"],
  [/^(?:fair|evenly|equally|balanced?)$/i, "Even"],
  [/^(?:not together|separate)$/i, "Apart"],
  [/^rest$/i, "Never after"],
  [/in a row|consecutive/i, "Days in a row at most"],
];

export function readRulesTable(request: Request): RulesTable {
  const words = new ModeReader();
  const rules: PlanRule[] = [];
  const faults: SheetError[] = [];
  const steering = emptySteering();
  const add = (rule: Rule): void => {
    checkShape(rule);
    steer(steering, rule, request.costs.cells);
    if (isPlanRule(rule)) rules.push(rule);
  };
  const addWords = (raw: unknown): void => {
    for (const word of words.read(raw)) if (word in STANDS_FOR) add(ruleOfWord(word));
  };

  if (request.rules) {
    const range = new Range(request.rules, "mode");
    const layout = ruleColumns(range.cells);
    for (const row of ruleRows(range.cells, layout)) {
      try {
        const fields = fieldsOf(range, row, layout.columns);
        const filled = fields.filter((field) => !isEmpty(field));
        if (row.kind && filled.every((field) => isModeText(textIn(field))) && !isEvenRow(row, filled)) {
          for (const field of filled) addWords(textIn(field));
        } else add(ruleOfRow(range, row, fields, layout.columns[0]));
      } catch (error) {
        if (!isSheetError(error)) throw error;
        faults.push(error);
      }
    }
  } else addWords(request.mode);
  const typed = request.rules ? undefined : textOf(readCell(request.mode));
  const hasSidedArguments = [
    request.workerMax,
    request.jobMax,
    request.pins,
    request.workerMin,
    request.jobMin,
  ].some(Boolean);
  const isSteered = request.rules !== undefined || rules.length > 0;
  return {
    mode: { ...words.mode(), words: typed, steering: isSteered ? steering : undefined, hasSidedArguments },
    rules,
    faults,
  };
}

/** "Even" by itself is both a rule and a mode word; as a rule it has a row to be named by. */
const isEvenRow = ({ kind }: RuleRow, filled: Field[]): boolean => kind === "Even" && filled.length === 1;

const isPlanRule = (rule: Rule): rule is PlanRule => !["Ignore", "Cost of", "Read as"].includes(rule.kind);

function fieldsOf(range: Range, { row, cells }: RuleRow, columns: number[]): Field[] {
  return cells.map((raw, index) => ({
    cell: readCell(raw),
    fault: (rest) => range.fault({ row, column: columns[index] < 0 ? columns[0] : columns[index] }, rest),
  }));
}

function ruleOfRow(range: Range, { row, kind }: RuleRow, fields: Field[], column: number): Rule {
  const [word, value, of, forEach, penalty] = fields;
  const broken = fields.find(({ cell }) => cell.kind === "fault");
  if (broken) throw broken.fault("so this rule cannot be read. Mend that cell.");
  if (isEmpty(word))
    throw word.fault("but the rest of its row is filled in. Type the rule, such as At most.");
  if (kind === undefined || kind === "mode") throw unknownWord(word, kind === "mode");
  const [address] = range.fault({ row, column }, "").cells;
  return { kind, name: range.rowName(row), row, address, word, value, of, forEach, penalty };
}

function unknownWord(word: Field, isMode: boolean): SheetError {
  const text = textIn(word);
  const unknown = splitTerms(text).find((term) => !isModeText(term)) ?? text;
  const meant =
    OTHER_WORDS.find(([pattern]) => pattern.test(text))?.[1] ??
    (isMode ? undefined : nearest(unknown, [...RULE_KINDS, ...MODE_WORDS]));
  if (isMode)
    return word.fault(
      `which is a mode word, so the rest of its row must be empty.${meant ? ` For a rule, type "${meant}".` : ""}`,
    );
  if (meant) return word.fault(`which is no rule or mode word. Did you mean "${meant}"?`);
  const start = RULE_KINDS.filter((kind) => text.toLowerCase().startsWith(`${kind.toLowerCase()} `)).at(-1);
  return word.fault(
    start
      ? `which is more than a rule's word. Keep ${quote(start)} here, and put the rest under Value, Of and For each.`
      : "which is no rule or mode word. Use At most, At least, Exactly, None or at least, Never, Always, Apart, " +
          "Together, Even, Never after, Days in a row at most, Ignore or Cost of.",
  );
}

function checkShape(rule: Rule): void {
  const { needs = [], refuses = [] } = SHAPES[rule.kind];
  const extra = refuses.find((part) => !isEmpty(rule[part]));
  if (extra) {
    const fix = extra === "value" ? "Names go under Of." : "Clear the cell.";
    throw rule[extra].fault(`but ${rule.kind} takes no ${PART_NAMES[extra]}. ${fix}`);
  }
  const missing = needs.find((part) => isEmpty(rule[part]));
  if (missing) throw rule.word.fault(`which needs something under ${PART_NAMES[missing]}.`);
}

function ruleOfWord(word: string): PlanRule {
  const [kind, value, forEach] = STANDS_FOR[word];
  const field = (raw: unknown): Field => ({
    cell: readCell(raw),
    fault: (rest) => new SheetError(`The mode says "${word}", ${rest}`),
  });
  const empty = field(null);
  return {
    kind,
    name: `"${word}"`,
    word: field(word),
    value: field(value),
    of: empty,
    forEach: field(forEach),
    penalty: empty,
  };
}
