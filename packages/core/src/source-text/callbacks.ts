// What does a function do with a function that it is given?
import { isKeptAt, itemsIn, loneText, skip } from "./expressions.js";
import { isWordAt, tokensOf, type Token } from "./tokens.js";
import { parametersStartOf } from "./variables.js";

const COMPARISONS = ["===", "!==", "==", "!=", "typeof"];

function isKeptOrComparedAt(tokens: readonly Token[], at: number): boolean {
  const [before = "", after = ""] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
  if (["(", ".", "?."].includes(after)) return false;
  return COMPARISONS.includes(before) || COMPARISONS.includes(after) || isKeptAt(tokens, at);
}

/** Whether `fn` does nothing with this parameter but keep it in a collection and compare it. */
export function onlyKeepsParameter(fn: object, position: number): boolean {
  const tokens = tokensOf(fn);
  const start = parametersStartOf(tokens);
  const end = skip(tokens, start);
  const parameters = tokens[start]?.text === "(" ? itemsIn(tokens, start) : [{ start, end }];
  const name = start < tokens.length ? loneText(tokens, parameters[position]) : undefined;
  if (name === undefined || tokens.some(({ text }) => text === "arguments")) return false;
  return tokens.every(
    (_token, at) => at < end || !isWordAt(tokens, at, name) || isKeptOrComparedAt(tokens, at),
  );
}
