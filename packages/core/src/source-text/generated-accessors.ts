// Legacy decorators see `accessor x` as the getter and the setter that the compiler made of it.
// Only their text tells them from a pair that the user wrote.
import { bodyOf } from "./spans.js";
import { keyOf, textOf, tokensOf, type Token } from "./tokens.js";

/** Minifiers make no longer names, short of a scope with 200,000 variables. */
const LONGEST_MINIFIED_NAME = 3;

/** esbuild names the parameter `_` and Bun `_val`, with a number if that is taken. */
const GENERATED_PARAMETER = /^_(val)?\d*$/;

const textsOf = (tokens: readonly Token[]): string[] => tokens.map((token) => token.text);

const isCounter = ({ text }: Token): boolean => text.startsWith("cov_");

/** The body's tokens, without semicolons and istanbul's counters, such as `cov_1a().s[2]++;`. */
function codeIn(fn: object): Token[] {
  const tokens = tokensOf(fn);
  const { start, end } = bodyOf(tokens);
  const code: Token[] = [];
  let isInCounter = false;
  for (const token of tokens.slice(start, end)) {
    isInCounter ||= isCounter(token);
    if (token.text === ";") isInCounter = false;
    else if (!isInCounter) code.push(token);
  }
  return code;
}

/** If this code is just one call, with words for its arguments: those. */
function helperArguments(code: readonly Token[]): string[] {
  const texts = textsOf(code);
  const opening = texts.lastIndexOf("(");
  const callee = code.slice(0, opening);
  // A bundler writes an imported helper as `(0, module.helper)`.
  const isImported = texts[0] === "(" && texts[1] === "0" && texts.indexOf(")") === opening - 1;
  const isPath = callee.every(({ kind, text }) => kind === "name" || text === ".");
  if (opening < 1 || texts.at(-1) !== ")" || !(isImported || isPath)) return [];
  const words = code.slice(opening + 1, -1).filter(({ text }) => text !== ",");
  const isWord = (token: Token): boolean => token.kind === "name" || keyOf(token) === "f";
  return words.every(isWord) ? textsOf(words) : [];
}

/** Whether this code is `owner.#name`, or the `holder._` that stands for a static one. */
const isStorage = ([, dot, name, ...rest]: readonly Token[]): boolean =>
  dot?.text === "." && (name?.kind === "private" || name?.text === "_") && rest.length === 0;

function onlyStores(code: readonly Token[], parameter: string): boolean {
  const words = helperArguments(code);
  if (words.length >= 3) return words.includes(parameter);
  return isStorage(code.slice(0, 3)) && textsOf(code.slice(3)).join(" ") === `= ${parameter}`;
}

const onlyLoads = ([first, ...value]: readonly Token[]): boolean =>
  first?.text === "return" && (isStorage(value) || helperArguments(value).length >= 2);

function hasOnlyShortNames(code: readonly Token[]): boolean {
  const isShort = ({ kind, text }: Token): boolean =>
    text === "this" || text.length <= LONGEST_MINIFIED_NAME + (kind === "private" ? 1 : 0);
  return code.every(isShort);
}

/** Whether a minifier has taken the spaces out. istanbul does so too, but leaves the names. */
const isCompact = (fn: object): boolean =>
  textOf(fn).includes("){") && !tokensOf(fn).some(isCounter);

/** Whether a compiler made this getter and setter from `accessor key`. */
export function isGeneratedAccessor(key: string | symbol, get: object, set: object): boolean {
  const code = codeIn(set);
  // tsc names the storage.
  if (code.some(({ kind, text }) => kind !== "string" && text.includes("accessor_storage"))) {
    return true;
  }
  const tokens = tokensOf(set);
  const parameter = tokens[bodyOf(tokens).start - 3]?.text ?? "";
  if (!onlyStores(code, parameter)) return false;
  if (GENERATED_PARAMETER.test(parameter)) return true;
  // A minifier leaves only the shape, which a pair that the user wrote may have as well.
  const isNamedAfterKey = code.some((token) => keyOf(token) === `#${String(key)}`);
  if (isNamedAfterKey && !isCompact(set)) return false;
  return hasOnlyShortNames(code) && onlyLoads(codeIn(get));
}
