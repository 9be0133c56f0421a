/** Finds the ASSIGN calls in a formula's text, says where each argument's cells are, and rewrites them. */
import { parse, parseA1Ref, parseStructRef, tokenize } from "@borgar/fx";
import type { AstExpression, CallExpression, ReferenceIdentifier } from "@borgar/fx";
import { parseAddress, type Area } from "./address";
import type { Cells, Request } from "./types";

export interface TableReference {
  kind: "table";
  table: string;
  /** None for all of them, one, or the first and the last. */
  columns: string[];
  /** Any of "all", "headers", "data" and "totals"; none means the data. */
  sections: string[];
}

export type Argument =
  | { kind: "constant"; cells: Cells }
  | { kind: "area" | "spill"; area: Area; absolute: boolean }
  | { kind: "name"; name: string; sheet?: string }
  | TableReference
  /** Only Excel can work out its value. */
  | { kind: "computed" };

/** A rules table is given as the mode. */
export type Parameter = Exclude<keyof Request, "rules"> | "count";

export interface FormulaCall {
  /** "SOLVE", "TOTAL", ... */
  name: string;
  /** Omitted arguments are absent. */
  args: Partial<Record<Parameter, Argument>>;
  /** The cell shows this call's result, untouched by any function around it. */
  bare: boolean;
  /** It stands in a LAMBDA, so one recalculation may run it many times. */
  repeated: boolean;
  /** Where it starts and ends in the formula. */
  span: number[];
}

/** What LET and LAMBDA have named, in upper case. */
type Scope = ReadonlyMap<string, Argument>;

/** Excel stores ASSIGN.SOLVE as _xldudf_ASSIGN_SOLVE, and sometimes hands that spelling back. */
const FUNCTION_NAME =
  /^(?:_xldudf_)?ASSIGN[._](SOLVE|TOTAL|GRID|BYWORKER|BYJOB|POTENTIALS|WHATIF|ALTERNATIVES|EXPLAIN)$/i;
const AFTER_COSTS: Parameter[] = ["mode", "workerMax", "jobMax", "pins", "workerMin", "jobMin", "previous"];
const COMPUTED: Argument = { kind: "computed" };

export function spelledAsTyped(formula: unknown): string {
  return String(formula).replace(/_xldudf_ASSIGN_/gi, "ASSIGN.");
}

/** In the order written. A value, or a formula that does not parse, has none. */
export function findCalls(formula: unknown): FormulaCall[] {
  const root = parseFormula(formula);
  return root ? callsIn(root, new Map(), { bare: true, repeated: false }) : [];
}

/** The arguments of a call as they are typed; "" for one that is left out. */
export function argumentTexts(formula: string, { name, span }: FormulaCall): Map<Parameter, string> {
  const call = formula.slice(span[0], span[1]);
  const texts = [""];
  let depth = 0;
  for (const { type, value } of tokenize(call.slice(call.indexOf("(") + 1, -1))) {
    if (type === "operator") depth += Number("({".includes(value)) - Number(")}".includes(value));
    if (value === "," && depth === 0) texts.push("");
    else texts[texts.length - 1] += value;
  }
  return new Map(parametersOf(name).map((parameter, index) => [parameter, texts[index] ?? ""]));
}

/** Gives the first call other arguments, where "" leaves one out, or another name. The rest stays as typed. */
export function rewriteCall(
  formula: string,
  changes: Partial<Record<Parameter, string>>,
  name?: string,
): string {
  const [call] = findCalls(formula);
  const typed = argumentTexts(formula, call);
  const texts = parametersOf(name ?? call.name).map(
    (parameter) => changes[parameter] ?? typed.get(parameter) ?? "",
  );
  while (texts.at(-1)?.trim() === "") texts.pop();
  const [from, to] = call.span;
  return `${formula.slice(0, from)}ASSIGN.${name ?? call.name}(${texts.join(",")})${formula.slice(to)}`;
}

function parametersOf(name: string): Parameter[] {
  return name === "ALTERNATIVES" ? ["costs", "count", ...AFTER_COSTS] : ["costs", ...AFTER_COSTS];
}

/** Reads what a defined name stands for. */
export function parseDefinition(formula: unknown): Argument {
  const root = parseFormula(formula);
  const argument = root ? toArgument(root, new Map()) : COMPUTED;
  // A relative reference in a name means other cells wherever the name is used.
  return "absolute" in argument && !argument.absolute ? COMPUTED : argument;
}

function parseFormula(formula: unknown): AstExpression | undefined {
  if (typeof formula !== "string" || !formula.startsWith("=")) return undefined;
  try {
    return parse(tokenize(formula, { withLocation: true }));
  } catch {
    return undefined;
  }
}

function callsIn(
  node: AstExpression | null,
  scope: Scope,
  position: Pick<FormulaCall, "bare" | "repeated">,
): FormulaCall[] {
  if (!node) return [];
  const nested = { ...position, bare: false };
  const inner = new Map(scope);
  if (node.type === "LetExpression") {
    const calls = node.declarations.flatMap(({ id, init }) => {
      const found = callsIn(init, inner, nested);
      inner.set(id.name.toUpperCase(), init ? toArgument(init, inner) : COMPUTED);
      return found;
    });
    return [...calls, ...callsIn(node.body, inner, position)];
  }
  if (node.type === "LambdaExpression") {
    for (const { name } of node.params) inner.set(name.toUpperCase(), COMPUTED);
    return callsIn(node.body, inner, { bare: false, repeated: true });
  }
  if (!("arguments" in node)) return [];
  const below = node.arguments.flatMap((child) => callsIn(child, scope, nested));
  if (node.type !== "CallExpression") return below;

  const name = FUNCTION_NAME.exec(node.callee.name)?.[1].toUpperCase();
  // The callee may be a LAMBDA that is called on the spot.
  if (!name) return [...callsIn(node.callee as unknown as AstExpression, scope, nested), ...below];
  const given = parametersOf(name).flatMap((parameter, index) => {
    const child = node.arguments[index];
    return child ? [[parameter, toArgument(child, scope)]] : [];
  });
  return [{ name, args: Object.fromEntries(given), span: node.loc!, ...position }, ...below];
}

function toArgument(node: AstExpression, scope: Scope): Argument {
  switch (node.type) {
    case "Literal":
    case "ErrorLiteral":
      return { kind: "constant", cells: [[constantOf(node)]] };
    case "ArrayExpression":
      return { kind: "constant", cells: node.elements.map((row) => row.map(constantOf)) };
    case "ReferenceIdentifier":
      return scope.get(node.value.toUpperCase()) ?? toReference(node);
    case "UnaryExpression":
      return node.operator === "#" ? toSpill(node.arguments[0], scope) : COMPUTED;
    case "CallExpression":
      if (/^(_xlfn\.)?ANCHORARRAY$/i.test(node.callee.name)) return toSpill(node.arguments[0], scope);
      return keepsBlanks(node) ? toArgument(node.arguments[2], scope) : COMPUTED;
    default:
      return COMPUTED;
  }
}

function constantOf(node: AstExpression): unknown {
  if (node.type === "Literal") return node.value;
  return { type: "Error", basicValue: node.type === "ErrorLiteral" ? node.value : "#VALUE!" };
}

function toSpill(node: AstExpression | undefined, scope: Scope): Argument {
  const anchor = node ? toArgument(node, scope) : COMPUTED;
  return anchor.kind === "area" ? { ...anchor, kind: "spill" } : COMPUTED;
}

/** IF(range="","",range), the guard for older Excel, holds just what the range holds. */
function keepsBlanks({ callee, arguments: [test, blank, range] }: CallExpression): boolean {
  const isEmptyText = (node?: AstExpression) => node?.type === "Literal" && node.value === "";
  if (!/^IF$/i.test(callee.name) || test?.type !== "BinaryExpression" || test.operator !== "=") return false;
  const [tested, against] = test.arguments;
  if (tested.type !== "ReferenceIdentifier" || range?.type !== "ReferenceIdentifier") return false;
  return tested.value === range.value && isEmptyText(against) && isEmptyText(blank);
}

function toReference({ kind, value }: ReferenceIdentifier): Argument {
  if (kind === "table") {
    const { table, context, columns = [], sections = [] } = parseStructRef(value) ?? {};
    const readable = table && !context?.length && !sections.includes("this row");
    return readable ? { kind: "table", table, columns, sections } : COMPUTED;
  }
  const reference = parseA1Ref(value);
  const [sheet, ...more] = reference?.context ?? [];
  // Another workbook, or a run of sheets.
  if (!reference || more.length > 0 || sheet?.includes(":")) return COMPUTED;
  if ("name" in reference) return { kind: "name", name: reference.name, sheet };
  const area = parseAddress(value);
  const absolute = /^(\$([a-z]+|\d+):?)+$/i.test(value.slice(value.lastIndexOf("!") + 1));
  return area ? { kind: "area", area, absolute } : COMPUTED;
}
