import { SheetError } from "../sheet/errors";
import type { Table } from "../sheet/types";
import { figure } from "../sheet/wording";
import { isOnTheWeb } from "./build";

/** Excel's cap is 5 MiB for the whole request, which leaves room for what goes with the result. */
const MOST_BYTES = 5_000_000;

/** Excel on the web drops a larger result: its cell stays #BUSY!, and holds up the others for a minute. */
export function checkResultArrives(result: Table): Table {
  if (!isOnTheWeb()) return result;
  let bytes = 0;
  if (result.every((row) => (bytes += mostBytes(JSON.stringify(row)) + 1) <= MOST_BYTES)) return result;
  throw new SheetError(
    `This result, of ${figure(result.length)} rows by ${figure(result[0].length)} columns, is over the 5 MB that ` +
      "Excel on the web takes from a formula. Use desktop Excel or a smaller table, or write the plan as values from the pane.",
  );
}

/** In UTF-8, at three bytes for any character beyond ASCII. */
function mostBytes(text: string): number {
  return text.length + 2 * (text.match(/[\u0080-\uffff]/g)?.length ?? 0);
}
