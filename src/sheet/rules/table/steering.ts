/** What the rules say about how the costs are read. */
import { keyOf, readCell } from "../../read/cell";
import type { Steering } from "../../read/mode";
import type { Cells, Name, Role } from "../../types";
import { wordOf } from "./rows";
import { isEmpty, possibleTerms, textIn, type Field, type Rule } from "./rule";
import { splitTerms } from "./terms";

const ROLE_OF_WORD = new Map<string, Role>([
  ["label", "label"],
  ...["costs", "cost", "worker", "job"].map((word) => [word, "costs"] as const),
  ["max", "max"],
  ["min", "min"],
  ["names", "names"],
]);
/** Day is often a shift beside Night, so a line of that name is judged after a first reading. */
const OWN_LABELS = ["worker", "job", "cost", "day"];

export function emptySteering(): Steering {
  return { roles: [], costs: [], labels: new Set(), mentioned: new Set() };
}

export function steer(steering: Steering, rule: Rule, costs: Cells): void {
  const { kind, value, of } = rule;
  if (kind === "Cost of") {
    const cost = costIn(value);
    for (const name of namesIn(of, costs)) {
      const holds = keyOf(name) === "blank" ? undefined : name;
      steering.costs.push({ holds, cost, fault: of.fault });
    }
  } else if (kind === "Ignore" || kind === "Read as") {
    const role = kind === "Ignore" ? "ignored" : ROLE_OF_WORD.get(wordOf(textIn(value)));
    if (!role) throw value.fault("but a row or column can be read as label, costs, max, min or names.");
    for (const line of namesIn(of, costs)) steering.roles.push({ line, role, fault: of.fault });
  } else noteLabels(steering, rule);
}

/** Commas split the cell, unless it is a number such as 12,5 or the costs hold that very text. */
function namesIn(field: Field, costs: Cells): Name[] {
  if (field.cell.kind === "number") return [field.cell.name];
  const text = textIn(field);
  const terms = splitTerms(text);
  const isWhole = (raw: unknown): boolean =>
    typeof raw === "string" && raw.includes(",") && keyOf(raw) === keyOf(text);
  return terms.length > 1 && costs.some((row) => row.some(isWhole)) ? [text] : terms;
}

function costIn(field: Field): number | undefined {
  const { cell } = field;
  if (cell.kind === "no") return undefined;
  if (cell.kind === "number" && cell.withComma === undefined) return cell.value;
  throw field.fault('but Cost of needs a number here, or "no" for cells that are not allowed.');
}

function noteLabels({ labels, mentioned }: Steering, { kind, value, of, forEach, penalty }: Rule): void {
  const picking = kind === "Never after" ? [value, of] : [of];
  const numbers = [value, penalty].filter((field) => !picking.includes(field) && !isEmpty(field));
  const terms = picking.flatMap(possibleTerms);
  const names = [...possibleTerms(forEach), ...numbers.map(textIn)];
  for (const name of names)
    if (readCell(name).kind !== "number" && !OWN_LABELS.includes(keyOf(name))) labels.add(keyOf(name));
  for (const term of terms) mentioned.add(keyOf(term));
}
