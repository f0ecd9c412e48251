// Which declaration does a name belong to? Minifiers reuse names, so the spelling cannot tell.
import { endOfExpression, itemsIn, openingAround, skip, type Span } from "./expressions.js";
import { isOpening, isPropertyName, isWordAt, opensHead, type Token } from "./tokens.js";

/** A variable, and the tokens in which its name means it. */
interface Declaration extends Span {
  readonly name: string;
}

/** The names that a parameter or a declarator binds, through any destructuring. */
function namesBoundAt(tokens: readonly Token[], start: number): string[] {
  const token = tokens[start];
  if (token?.text === "...") return namesBoundAt(tokens, start + 1);
  const afterKey = skip(tokens, start);
  if (tokens[afterKey]?.text === ":") return namesBoundAt(tokens, afterKey + 1);
  if (isOpening(token)) {
    return itemsIn(tokens, start).flatMap((item) => namesBoundAt(tokens, item.start));
  }
  return token?.kind === "name" ? [token.text] : [];
}

const endOfBody = (tokens: readonly Token[], start: number): number =>
  tokens[start]?.text === "{" ? skip(tokens, start) : endOfExpression(tokens, start);

/** The parameters that start here, if those of a function or of a `catch` do. */
function parametersAt(tokens: readonly Token[], start: number): Declaration[] | undefined {
  const after = skip(tokens, start);
  const isArrow = tokens[after]?.text === "=>";
  const isStatement = opensHead(tokens, start) || isWordAt(tokens, start - 1, "switch");
  const isFunction = tokens[start]!.text === "(" && tokens[after]?.text === "{" && !isStatement;
  if (!isArrow && !isFunction) return undefined;
  const end = endOfBody(tokens, isArrow ? after + 1 : after);
  return namesBoundAt(tokens, start).map((name) => ({ name, start, end }));
}

/** The block that holds this token or, in the head of a loop, the whole loop. */
function blockAround(tokens: readonly Token[], at: number): Span {
  const start = openingAround(tokens, at);
  if (start < 0) return { start: 0, end: tokens.length };
  const after = skip(tokens, start);
  return { start, end: tokens[start]!.text === "(" ? endOfBody(tokens, after) : after };
}

function localsAt(tokens: readonly Token[], keyword: number): Declaration[] {
  if (!["const", "let", "var"].some((word) => isWordAt(tokens, keyword, word))) return [];
  const block = blockAround(tokens, keyword);
  const locals: Declaration[] = [];
  let before = keyword;
  do {
    locals.push(...namesBoundAt(tokens, before + 1).map((name) => ({ name, ...block })));
    before = endOfExpression(tokens, before + 1);
  } while (tokens[before]?.text === ",");
  return locals;
}

const known = new WeakMap<readonly Token[], Declaration[]>();

function declarationsIn(tokens: readonly Token[]): Declaration[] {
  let declarations = known.get(tokens);
  if (!declarations) {
    declarations = tokens.flatMap((_token, at) => parametersAt(tokens, at) ?? localsAt(tokens, at));
    known.set(tokens, declarations);
  }
  return declarations;
}

const isVariable = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.kind === "name" &&
  !isPropertyName(tokens, at) &&
  !["this", "true", "false", "null", "undefined"].includes(tokens[at]!.text);

/** The innermost declaration of the variable at this index. */
const declarationOf = (tokens: readonly Token[], at: number): Declaration | undefined =>
  declarationsIn(tokens).findLast(
    ({ name, start, end }) => name === tokens[at]!.text && start <= at && at < end,
  );

/** Whether this is a variable that is declared outside the text. */
export const isOuterVariable = (tokens: readonly Token[], at: number): boolean =>
  isVariable(tokens, at) && !declarationOf(tokens, at);

/** Where the function's own parameters start: at a bracket, or at an arrow function's only one. */
export function parametersStartOf(tokens: readonly Token[]): number {
  let at = 0;
  while (at < tokens.length && !parametersAt(tokens, at)) at = skip(tokens, at);
  return at;
}

/** Whether this is one of the function's own parameters, and not that of a function inside it. */
export const isOwnParameter = (tokens: readonly Token[], at: number): boolean =>
  isVariable(tokens, at) && declarationOf(tokens, at)?.start === parametersStartOf(tokens);
