/** A message's advice about the mode or the rules, as buttons, so that nobody has to type it into a formula. */
import { parseDefinition } from "../../sheet/formula";
import { isModeText, modeWords } from "../../sheet/read/mode";
import type { RuleKind } from "../../sheet/rules/table/rows";
import type { Cells } from "../../sheet/types";
import { sentenceOf, textOf } from "../rules/sentence";
import { Terms } from "../rules/terms";
import { addRules, rulesIn, swapWords, type Rule } from "./rule-grid";

export interface Fix {
  label: string;
  apply(grid: Cells): Cells;
  /** The numbers in it are only a start. */
  toEdit?: boolean;
}

const RULES = /(?:use|add) (\{.*\}) (?:as the mode|to the rules)(; if not, put "costs" for "\w+")?/;
const WORDS = /\badd "[^"]+" to the mode.*/i;

function rulesFix(rules: Rule[]): Fix {
  const [first] = rules;
  return {
    label:
      rules.length > 1
        ? `Add ${rules.length} rules`
        : textOf(sentenceOf(first[0] as RuleKind, first, new Terms())),
    apply: (grid) => addRules(grid, rules),
    toEdit: rules.some(([kind, value]) => kind === "Cost of" && typeof value === "number"),
  };
}

function wordsFix(words: string): Fix {
  return {
    label: `Add “${words}”`,
    apply: (grid) => modeWords(words).reduce((now, word) => swapWords(now, [], word), grid),
  };
}

/** Returns the message too, less what the buttons now say. */
export function readAdvice(message: string): { text: string; fixes: Fix[] } {
  const quoted = WORDS.exec(message)?.[0].match(/"[^"]*"/g) ?? [];
  const fixes = quoted
    .map((words) => words.slice(1, -1))
    .filter(isModeText)
    .map(wordsFix);

  const [advice, constant, otherwise] = RULES.exec(message) ?? [];
  const parsed = constant ? parseDefinition(`=${constant}`) : undefined;
  const rows = parsed?.kind === "constant" ? rulesIn(parsed.cells) : [];
  const rules = rows.filter(({ kind }) => kind && kind !== "mode").map(({ cells }) => cells);
  if (rules.length === 0) return { text: message, fixes };
  fixes.push(rulesFix(rules));
  if (otherwise) fixes.push(rulesFix([[rules[0][0], "costs", ...rules[0].slice(2)]]));
  const plain = otherwise ? "press the first button; if not, the second" : "press the button";
  const text = message
    .replace(advice!, plain)
    .replace(`With your own numbers, ${plain}`, "Press the button, and then put in your own numbers");
  return { text, fixes };
}
