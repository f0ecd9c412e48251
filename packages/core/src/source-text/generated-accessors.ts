// Legacy decorators see `accessor x` as the getter and the setter that the compiler made of it.
// Only their text tells them from a pair that the user wrote.
import { codeIn, isCounter, onlyLoads, onlyStores, parameterOf } from "./bare-accessors.js";
import { keyOf, textOf, tokensOf, type Token } from "./tokens.js";

/** Minifiers make no longer names, short of a scope with 200,000 variables. */
const LONGEST_MINIFIED_NAME = 3;

/** esbuild names the parameter `_` and Bun `_val`, with a number if that is taken. */
const GENERATED_PARAMETER = /^_(val)?\d*$/;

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
  const parameter = parameterOf(set);
  if (!onlyStores(code, parameter)) return false;
  if (GENERATED_PARAMETER.test(parameter)) return true;
  // A minifier leaves only the shape, which a pair that the user wrote may have as well.
  const isNamedAfterKey = code.some((token) => keyOf(token) === `#${String(key)}`);
  if (isNamedAfterKey && !isCompact(set)) return false;
  return hasOnlyShortNames(code) && onlyLoads(codeIn(get));
}
