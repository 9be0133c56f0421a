/** The workbook's other ASSIGN formulas. */
import { findAssignFormulas, type FoundFormula } from "../../excel/find";
import { locate } from "../../excel/locate";
import type { Region } from "../../excel/region";
import { overlaps } from "../../sheet/areas";
import { argumentTexts, findCalls, type Argument, type Parameter } from "../../sheet/formula";
import { fullAddress } from "./places";
import type { Shown } from "./types";

/** Each name or table costs a read to find. */
const MOST_TRIED = 30;

/** The cell of a formula that takes an argument from this table. */
export async function formulaUsing(table: Region): Promise<Region | undefined> {
  const formulas = await findAssignFormulas();
  formulas.sort(
    (a, b) => Number(b.cell.sheetId === table.sheetId) - Number(a.cell.sheetId === table.sheetId),
  );
  for (const { cell, formula } of formulas.slice(0, MOST_TRIED)) {
    for (const argument of Object.values(findCalls(formula)[0]?.args ?? {})) {
      const located =
        argument.kind === "area"
          ? { region: { sheet: cell.sheet, ...argument.area } }
          : await locate(argument, cell);
      const region = located && "region" in located ? located.region : undefined;
      if (region && region.sheet === table.sheet && overlaps(region, table)) return cell;
    }
  }
  return undefined;
}

/** Equal for two formulas whose arguments mean the same. */
function argumentsKey({ cell, formula }: FoundFormula): string | undefined {
  const [call, second] = findCalls(formula);
  if (!call || second || call.repeated) return undefined;
  const texts = argumentTexts(formula, call);
  function keyOf(parameter: Parameter, argument: Argument): unknown {
    if ("area" in argument) return argument.kind + fullAddress({ sheet: cell.sheet, ...argument.area });
    return argument.kind === "computed" ? [cell.sheetId, texts.get(parameter)] : argument;
  }
  const given = Object.entries(call.args).filter(([parameter]) => parameter !== "count") as [
    Parameter,
    Argument,
  ][];
  return JSON.stringify(given.map(([parameter, argument]) => [parameter, keyOf(parameter, argument)]));
}

/** The other formulas that show the same plan, such as a hand-out, and would be left behind by new arguments. */
export async function twinsOf({ subject, formula }: Shown): Promise<FoundFormula[]> {
  if (subject.kind !== "formula") return [];
  const key = argumentsKey({ cell: subject.region, formula });
  const others = (await findAssignFormulas()).filter(
    ({ cell }) => fullAddress(cell) !== fullAddress(subject.region),
  );
  return others.filter((other) => key !== undefined && argumentsKey(other) === key);
}
