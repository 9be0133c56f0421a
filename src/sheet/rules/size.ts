import type { Refusal } from "../../core/rules/outcome";
import { MOST_TERMS } from "../../core/rules/size";
import { SheetError } from "../errors";
import { figure } from "../wording";

const MOST_GROUPS = 1_000_000;
const FIX =
  "Split the table into parts that share no rule, such as weeks or wards, or clear the pairs that will never be used.";

export function checkGroupCount(groups: number): void {
  if (groups > MOST_GROUPS)
    throw new SheetError(
      `A rule has ${figure(groups)} groups, and the limit is ${figure(MOST_GROUPS)}. ${FIX}`,
    );
}

export function checkTermCount(terms: number): void {
  if (terms > MOST_TERMS) throw tooLargeForRules({ why: "size", size: terms, most: MOST_TERMS, of: "terms" });
}

export function tooLargeForRules({ size, most, of }: Extract<Refusal, { why: "size" }>): SheetError {
  const has =
    of === "pairs"
      ? `The table has ${figure(size)} allowed pairs, and rules beyond limits and pins can take`
      : `The rules refer to pairs ${figure(size)} times or more, and the limit is`;
  return new SheetError(`${has} ${figure(most)}. ${FIX}`);
}
