/** Numbers and times that are kept as text, in US and European spellings. */

export type DecimalMark = "." | ",";

export interface TextNumber {
  value: number;
  /** The decimal mark that this spelling shows the sheet to use, if it does. */
  mark?: DecimalMark;
  /** For the likes of `1,234`: the value if the decimal mark is a comma. `value` then takes it to be a point. */
  withComma?: number;
  isTime?: boolean;
}

const LONGEST_NUMBER = 60;
const MONEY = String.raw`\p{Sc}|USD|EUR|GBP|CHF|kr\.?`;
const MONEY_BEFORE = String.raw`(?:[ACRS]|US|NZ|HK)\p{Sc}|${MONEY}`;
const CURRENCY = new RegExp(`^(?:${MONEY_BEFORE}) ?| ?(?:${MONEY}|zł|Kč)$`, "u");
const STARTS_AS_A_WORD = new RegExp(String.raw`^(?!${MONEY_BEFORE})\p{L}`, "u");
const TIME = /^(?:(\d+):(?=\d\d:))?(\d+):([0-5]\d)(?:([.,])(\d+))?$/;

export function parseTextNumber(text: string): TextNumber | undefined {
  if (text.length > LONGEST_NUMBER || !/\d/.test(text)) return undefined;
  if (STARTS_AS_A_WORD.test(text)) return undefined;
  // The commonest spellings, of which a pasted list may hold millions.
  if (/^\d+$/.test(text)) return { value: Number(text) };
  if (/^\d+\.\d\d?$/.test(text)) return { value: Number(text), mark: "." };
  let rest = text.replace(/\s+/g, " ").replace(/[−–]/g, "-");
  const take = (pattern: RegExp): boolean => {
    const before = rest;
    rest = rest.replace(pattern, "").trim();
    return rest !== before;
  };

  // A currency sign may stand outside or inside the sign: -$5, $-5, $(5), ($5).
  const outside = take(CURRENCY);
  const negative = /^\(.*\)$/.test(rest) ? take(/^\(|\)$/g) : take(/^-/);
  if (!negative) take(/^\+/);
  const money = outside || take(CURRENCY);
  const percent = !money && take(/%$/);

  const found = (money || percent ? undefined : parseTime(rest)) ?? parseDigits(rest, percent ? -2 : 0);
  if (!found || !Number.isFinite(found.value)) return undefined;
  if (!negative) return found;
  return { ...found, value: 0 - found.value, withComma: found.withComma && -found.withComma };
}

function parseTime(text: string): TextNumber | undefined {
  const [, hours = 0, minutes, seconds, mark, fraction = 0] = TIME.exec(text) ?? [];
  if (!seconds) return undefined;
  const whole = 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds);
  return { value: Number(`${whole}.${fraction}`), mark: mark as DecimalMark | undefined, isTime: true };
}

function parseDigits(text: string, shift: number): TextNumber | undefined {
  const [, digits, exponent = 0] = /^([\d.,'’ ]+)(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (!digits) return undefined;
  const [withPoint, withComma] = ([".", ","] as const).map((mark) => {
    const plain = withoutGroups(digits, mark);
    // Through text, so that 4.35% is the double nearest to 0.0435.
    return plain === undefined ? undefined : Number(`${plain}e${Number(exponent) + shift}`);
  });
  if (withPoint === undefined) return withComma === undefined ? undefined : { value: withComma, mark: "," };
  if (withComma === undefined) return { value: withPoint, mark: "." };
  return withPoint === withComma ? { value: withPoint } : { value: withPoint, withComma };
}

/** The digits as JavaScript spells them, if they make sense with this decimal mark. */
function withoutGroups(digits: string, mark: DecimalMark): string | undefined {
  const [whole, fraction = "", ...more] = digits.split(mark);
  if (more.length > 0 || !/^\d*$/.test(fraction) || whole + fraction === "") return undefined;
  // Groups are of three, or in India of two and then three.
  const grouped = /^[1-9](?:\d{0,2}(\D)(?:\d{3}\1)*|\d?(?:,\d\d)+,)\d{3}$/.test(whole);
  return grouped || /^\d*$/.test(whole) ? `0${whole.replace(/\D/g, "")}.${fraction}0` : undefined;
}
