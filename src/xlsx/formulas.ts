/** A formula as it is typed, and as a file spells it. */
import type { Token } from "@borgar/fx";
import { isFunction, isReference, parse, tokenize, tokenTypes } from "@borgar/fx";
import { FUNCTION_PREFIX } from "./binding";
import { NEWER_FUNCTIONS, WORKSHEET_ONLY_FUNCTIONS } from "./newer-functions";

const NAMESPACE = "ASSIGN.";

/** Quoted text is left alone. */
export function asTyped(stored: string): string {
  const typed = stored.replace(/"[^"]*"|'[^']*'|_xldudf_ASSIGN_|_xl(?:fn|ws|pm)\./gi, (match) => {
    if (!match.startsWith("_")) return match;
    return match.endsWith("_") ? NAMESPACE : "";
  });
  return `=${typed}`;
}

/** Undefined if it is no formula to Excel, which would call the whole file damaged. */
export function asStored(typed: string): string | undefined {
  const tokens = tokenize(typed, { withLocation: true });
  let scopes: Scope[];
  try {
    scopes = scopesIn(parse(tokens));
  } catch {
    return undefined;
  }
  const spelled = tokens.map((token) => spell(token, scopes));
  // The operators in A1# and @A1:A3 are functions in a file.
  tokens.forEach(({ type, value }, at) => {
    if (type !== tokenTypes.OPERATOR || (value !== "#" && value !== "@")) return;
    const [operand, name] = value === "#" ? [at - 1, "ANCHORARRAY"] : [at + 1, "SINGLE"];
    if (isReference(tokens[operand])) spelled[operand] = `_xlfn.${name}(${spelled[operand]})`;
    spelled[at] = "";
  });
  return spelled.join("").replace(/^=/, "");
}

/** Whether it only combines single cells and constants, and so means the same without dynamic arrays. */
export function isScalar(typed: string): boolean {
  return !tokenize(typed).some(
    (token) =>
      isFunction(token) ||
      token.value === "{" ||
      token.type === tokenTypes.REF_NAMED ||
      (token.type !== tokenTypes.STRING && /[:#]/.test(token.value)),
  );
}

export function namesSheet(typed: string): boolean {
  return tokenize(typed).some((token) => isReference(token) && token.value.includes("!"));
}

/** A name that LET or LAMBDA declares, and the part of the formula in which it holds. */
interface Scope {
  name: string;
  from: number;
  to: number;
}

interface Declared {
  name: string;
  loc: number[];
}

function scopesIn(node: unknown): Scope[] {
  if (typeof node !== "object" || node === null) return [];
  const {
    params = [],
    declarations = [],
    loc,
  } = node as { params?: Declared[]; declarations?: { id: Declared }[]; loc: number[] };
  const own = [...params, ...declarations.map(({ id }) => id)].map(({ name, loc: [from] }) => ({
    name: name.toUpperCase(),
    from,
    to: loc[1],
  }));
  return [...own, ...Object.values(node).flatMap(scopesIn)];
}

function spell(token: Token, scopes: Scope[]): string {
  const { value, type, loc } = token;
  if (!isFunction(token) && type !== tokenTypes.REF_NAMED) return value;
  const name = value.toUpperCase();
  if (scopes.some((scope) => scope.name === name && scope.from <= loc![0] && loc![0] < scope.to))
    return `_xlpm.${value}`;
  if (!isFunction(token)) return value;
  if (name.startsWith(NAMESPACE)) return FUNCTION_PREFIX + name.slice(NAMESPACE.length);
  if (WORKSHEET_ONLY_FUNCTIONS.has(name)) return `_xlfn._xlws.${name}`;
  return NEWER_FUNCTIONS.has(name) ? `_xlfn.${name}` : value;
}
