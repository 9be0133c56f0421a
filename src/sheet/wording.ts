/** Small pieces of English that messages and explanations share. */

const LONGEST_NAME = 30;
const MOST_LISTED = 5;

export function shorten(text: string, longest = LONGEST_NAME): string {
  if (text.length <= longest) return text.replace(/\s+/g, " ").trim();
  const letters = [
    ...text
      .slice(0, 4 * longest)
      .replace(/\s+/g, " ")
      .trim(),
  ];
  // Long names often differ only at the end.
  const ending = [...text.trimEnd().slice(-16)].slice(-8).join("").replace(/\s/g, " ");
  return letters.length <= longest ? letters.join("") : `${letters.slice(0, longest - 9).join("")}…${ending}`;
}

export function quote(text: string): string {
  return `"${shorten(text)}"`;
}

/** Written out here because `toLocaleString` is slow to start, and sentences are English anyway. */
export function figure(value: number): string {
  const text = String(Number(value.toPrecision(15)));
  return text.replace(/^-?\d{4,}(?![\d.]*e)/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

export function count(value: number, one: string, many = `${one}s`): string {
  return `${figure(value)} ${value === 1 ? one : many}`;
}

/** "Ana, Ben and Cho", or with many "Ana, Ben, Cho, Dee and 8 others". */
export function listOf<Item>(
  items: readonly Item[],
  conjunction: "and" | "or" = "and",
  label: (item: Item) => string = String,
  most = MOST_LISTED,
): string {
  const shown = items.slice(0, items.length > most ? most - 1 : most).map((item) => label(item));
  if (shown.length < items.length) shown.push(count(items.length - shown.length, "other"));
  return shown.length > 1
    ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`
    : shown.join("");
}

/** A planner's own names keep their case, so only our words get a capital. */
export function withCapital(text: string): string {
  return text.replace(
    /^(worker|job|row|column) (?=[\dA-Z])/,
    (word) => word[0].toUpperCase() + word.slice(1),
  );
}

/** For text that starts with a word of ours. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function sentence(text: string): string {
  return `${withCapital(text)}.`;
}

export const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");

export function ordinal(rank: number): string {
  const suffix = Math.floor(rank / 10) % 10 === 1 ? "th" : (["th", "st", "nd", "rd"][rank % 10] ?? "th");
  return ORDINALS[rank - 1] ?? `${rank}${suffix}`;
}
