/** Costs, totals and prices in the number format of the table's cells. */
import { format, getFormatInfo, isValidFormat } from "numfmt";

/** The format that suits a sum of such cells; undefined where plain numbers serve as well, or better. */
export function summable(pattern: string): string | undefined {
  if (!isValidFormat(pattern)) return undefined;
  const { type } = getFormatInfo(pattern);
  if (["general", "text", "date", "datetime", "error"].includes(type)) return undefined;
  if (type !== "time") return pattern;
  // A clock starts again after 24 hours or 60 minutes, and a total must not.
  const clock = pattern.replace(/^\[\$[^\]]*\]|(\\? )?(AM\/PM|A\/P)|;@$/gi, "");
  return clock.replace(/^(h+|m+|s+)/i, "[$1]");
}

/** Undefined where the format would hide the number, as "0" does 0.3, and an accountant's dash does 0. */
export function inFormat(pattern: string, value: number): string | undefined {
  // Excel has no negative times, and money's brackets would not read as a sign in a sum.
  const text = format(pattern, Math.abs(value), { throws: false }).trim();
  if (!(value === 0 ? /0/ : /[1-9]/).test(text)) return undefined;
  return value < 0 ? `−${text}` : text;
}
