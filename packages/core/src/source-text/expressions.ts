// Just enough structure to find where an expression, or each argument of a call, ends.
import { isClosing, isOpening, isPropertyName, type Token } from "./tokens.js";

/** The tokens from `start` up to, but without, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The index after this token or, if it opens a bracket, after its partner. */
export const skip = (tokens: readonly Token[], at: number): number =>
  (isOpening(tokens[at]) ? (tokens[at]!.partner ?? at) : at) + 1;

/** The index of the comma, semicolon or bracket that ends the expression which starts here. */
export function endOfExpression(tokens: readonly Token[], start: number): number {
  let at = start;
  while (at < tokens.length && !isClosing(tokens[at]) && ![",", ";"].includes(tokens[at]!.text)) {
    at = skip(tokens, at);
  }
  return at;
}

/** The index of the innermost bracket that is open at this token, or -1. */
export function openingAround(tokens: readonly Token[], at: number): number {
  let before = at - 1;
  while (before >= 0 && !isOpening(tokens[before])) {
    before = (isClosing(tokens[before]) ? (tokens[before]!.partner ?? before) : before) - 1;
  }
  return before;
}

/** The method that gets this token as a whole argument, such as `has` in `seen.has(node)`. */
export function methodTaking(tokens: readonly Token[], at: number): string | undefined {
  const isWhole =
    ["(", ","].includes(tokens[at - 1]?.text ?? "") &&
    [",", ")"].includes(tokens[at + 1]?.text ?? "");
  if (!isWhole) return undefined;
  const opening = openingAround(tokens, at);
  const isMethodCall = tokens[opening]?.text === "(" && isPropertyName(tokens, opening - 1);
  return isMethodCall ? tokens[opening - 1]!.text : undefined;
}

const KEEPERS = "add delete get has includes indexOf lastIndexOf push set unshift".split(" ");

/** Whether this token is handed to a collection, to keep or to look for. */
export const isKeptAt = (tokens: readonly Token[], at: number): boolean =>
  KEEPERS.includes(methodTaking(tokens, at) ?? "");

/** What stands between the commas in the bracket that opens here. */
export function itemsIn(tokens: readonly Token[], opening: number): Span[] {
  const items: Span[] = [];
  const closing = tokens[opening]?.partner ?? opening;
  for (let start = opening + 1; start < closing;) {
    const end = endOfExpression(tokens, start);
    items.push({ start, end });
    start = end + 1;
  }
  return items;
}

/** The text of a span that is one token long. */
export const loneText = (tokens: readonly Token[], span: Span | undefined): string | undefined =>
  span && span.end === span.start + 1 ? tokens[span.start]!.text : undefined;

/** Whether the span makes a function, as `() => 0` and `this.run.bind(this)` do. */
export function makesFunction(tokens: readonly Token[], { start, end }: Span): boolean {
  // A coverage tool puts its counter in front of the value, and brackets round both.
  const isGrouped = tokens[start]?.text === "(" && skip(tokens, start) === end;
  if (isGrouped) return itemsIn(tokens, start).some((item) => makesFunction(tokens, item));
  for (let at = start; at < end; at = skip(tokens, at)) {
    if (["=>", "function", "bind"].includes(tokens[at]!.text)) return true;
  }
  return false;
}
