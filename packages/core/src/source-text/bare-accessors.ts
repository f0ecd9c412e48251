// Do a getter and a setter do nothing but fetch and store one value, as those of `accessor x` do?
import { skip } from "./expressions.js";
import { lookupsIn } from "./lookups.js";
import { tokensOf, type Token } from "./tokens.js";
import { parametersStartOf } from "./variables.js";

/** The index after the coverage counters, such as `cov().s[3]++;`, that start here. */
function afterCounters(tokens: readonly Token[], start: number): number {
  const textOf = (from: number, count: number): string =>
    tokens
      .slice(from, from + count)
      .map(({ text }) => text)
      .join("");
  const isCounter = ["().f[", "().s["].includes(textOf(start + 1, 5));
  return isCounter && textOf(start + 7, 2) === "]++" ? afterCounters(tokens, start + 10) : start;
}

/** What is left of a body without its counters, its `return` and its last semicolon. */
function expressionOf(tokens: readonly Token[]): readonly Token[] {
  const first = afterCounters(tokens, skip(tokens, parametersStartOf(tokens)) + 1);
  const start = tokens[first]?.text === "return" ? afterCounters(tokens, first + 1) : first;
  return tokens.slice(start, tokens.at(-2)?.text === ";" ? -2 : -1);
}

/** Whether this is one call with plain arguments, whose callee may stand in brackets. */
function isOneCall(expression: readonly Token[]): boolean {
  const opening = expression.findLastIndex(({ text }) => text === "(");
  const callee = expression.slice(0, opening);
  const isWord = ({ kind }: Token): boolean => kind !== "punctuator";
  const isGrouped = callee[0]?.text === "(" && callee[1]?.text === "0";
  const calleePunctuation = isGrouped ? ["(", ",", ".", ")"] : ["."];
  return (
    opening > 0 &&
    callee.every((token) => isWord(token) || calleePunctuation.includes(token.text)) &&
    expression.slice(opening + 1, -1).every((token) => isWord(token) || token.text === ",")
  );
}

/** The one private name, or its variable, that is all this function reads or writes. */
function onlyStorageOf(fn: object, value?: string): string | undefined {
  const tokens = tokensOf(fn);
  const [lookup, another] = lookupsIn(tokens);
  if (!lookup || another) return undefined;
  const expression = expressionOf(tokens);
  const texts = expression.map(({ text }) => text);
  const native = `this.${lookup.name}${value ? `=${value}` : ""}`;
  const isBare =
    lookup.form === "native"
      ? texts.join("") === native
      : isOneCall(expression) && (!value || texts.includes(value));
  return isBare ? lookup.name : undefined;
}

export function isBarePair(get: object, set: object): boolean {
  const setterTokens = tokensOf(set);
  const parameter = setterTokens[parametersStartOf(setterTokens) + 1]?.text;
  const storage = onlyStorageOf(get);
  return storage !== undefined && storage === onlyStorageOf(set, parameter);
}
