// Do a getter and a setter do nothing but fetch and store one value, as those of `accessor x` do?
import { lookupsIn } from "./lookups.js";
import { bodyOf } from "./spans.js";
import { keyOf, tokensOf, type Token } from "./tokens.js";

const textsOf = (tokens: readonly Token[]): string[] => tokens.map((token) => token.text);

export const isCounter = ({ text }: Token): boolean => text.startsWith("cov_");

/** The body's tokens, without semicolons and istanbul's counters, such as `cov_1a().s[2]++;`. */
export function codeIn(fn: object): Token[] {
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

export function onlyStores(code: readonly Token[], parameter: string): boolean {
  const words = helperArguments(code);
  if (words.length >= 3) return words.includes(parameter);
  return isStorage(code.slice(0, 3)) && textsOf(code.slice(3)).join(" ") === `= ${parameter}`;
}

export const onlyLoads = ([first, ...value]: readonly Token[]): boolean =>
  first?.text === "return" && (isStorage(value) || helperArguments(value).length >= 2);

export function parameterOf(set: object): string {
  const tokens = tokensOf(set);
  return tokens[bodyOf(tokens).start - 3]?.text ?? "";
}

export function isBarePair(get: object, set: object): boolean {
  if (!onlyLoads(codeIn(get)) || !onlyStores(codeIn(set), parameterOf(set))) return false;
  const [loaded, stored] = [get, set].map((fn) => lookupsIn(tokensOf(fn))[0]?.name);
  return loaded !== undefined && loaded === stored;
}
