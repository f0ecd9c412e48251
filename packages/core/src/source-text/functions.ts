// What kind of function is this? Where a glance at the text rules an answer out, it is not cut up.
import { isWordAt, keyOf, textOf, tokensOf, type Token } from "./tokens.js";
import { isOuterVariable, parametersStartOf } from "./variables.js";

export function isClass(fn: object): boolean {
  if (!textOf(fn).startsWith("class")) return false;
  const [first, second] = tokensOf(fn);
  // A method may be named `class`.
  return first?.text === "class" && second?.text !== "(";
}

/** A bound function counts as native too, and so does a proxy of a function. */
export function isNative(fn: object): boolean {
  if (!textOf(fn).includes("[native code]")) return false;
  const ending = tokensOf(fn).slice(-6);
  return ending.map((token) => token.text).join(" ") === "{ [ native code ] }";
}

/**
 * The name in a native function's text, such as `setHours` or `get size`. Unlike its `name`, and
 * the key that it is found under, no program can change that.
 */
export function nativeNameOf(fn: object): string | undefined {
  if (!isNative(fn)) return undefined;
  const text = textOf(fn);
  const afterKeyword = text.indexOf("function") + "function".length;
  return text.slice(afterKeyword, text.indexOf("(")).trim() || undefined;
}

/** Whether the text of a class has this name, or a string that spells it. */
export const mentionsName = (type: object, name: string): boolean =>
  tokensOf(type).some((token) => keyOf(token) === name);

/** How often the text of a function uses this variable. */
export function countUsesOf(fn: object, name: string): number {
  const tokens = tokensOf(fn);
  return tokens.filter((_token, at) => isWordAt(tokens, at, name)).length;
}

/** Any other word counts as a variable, which errs on the side of guarding. */
const COMMON_KEYWORDS = "var let const if else return new typeof void".split(" ");

/** Whether `fn` can reach nothing but its arguments and the public side of the `this` it is given. */
export function isSelfContained(fn: object): boolean {
  const tokens = tokensOf(fn);
  const start = parametersStartOf(tokens);
  const reachesOut = ({ kind, text }: Token, at: number): boolean =>
    kind === "private" ||
    (at > start && isOuterVariable(tokens, at) && !COMMON_KEYWORDS.includes(text));
  return !isArrow(tokens) && !tokens.some(reachesOut);
}

function isArrow(tokens: readonly Token[]): boolean {
  const isAsync = tokens[0]?.text === "async" && tokens[1]?.text !== "=>";
  const parameters = isAsync ? 1 : 0;
  const parametersEnd = tokens[parameters]?.partner ?? parameters;
  return tokens[parametersEnd + 1]?.text === "=>";
}

/** Whether `fn` is an arrow function that uses `this`, and whose text stands in that of the class. */
export function isOwnArrowOf(type: object, fn: object): boolean {
  if (!textOf(type).includes(textOf(fn))) return false;
  const tokens = tokensOf(fn);
  return isArrow(tokens) && tokens.some((_token, at) => isWordAt(tokens, at, "this"));
}

/** A function as a message shows it. */
export const quote = (fn: object): string => textOf(fn);
