// What a condition shows to be primitive, where the compiler does not narrow, as with `any`.
import type ts from "typescript";
import { cachedWeakly } from "../model/cache.js";
import { asStable } from "./scopes.js";
import type { Source } from "./source.js";
import { bare, functionOf } from "./syntax.js";

/** The expressions that are no objects when a condition holds, and when it does not. */
export interface Primitives {
  readonly ifTrue: readonly ts.Expression[];
  readonly ifFalse: readonly ts.Expression[];
}

const NONE: Primitives = { ifTrue: [], ifFalse: [] };
const MOST_EXPRESSIONS = 4;
const MOST_DEPTH = 32;

const negated = ({ ifTrue, ifFalse }: Primitives): Primitives => ({
  ifTrue: ifFalse,
  ifFalse: ifTrue,
});

const knownIn = cachedWeakly<Source, Map<ts.Node, Primitives>>(() => new Map());

export function primitivesBy(source: Source, condition: ts.Expression, depth = 0): Primitives {
  const node = bare(source.ts, condition);
  const known = knownIn(source);
  const found = known.get(node) ?? (depth > MOST_DEPTH ? NONE : find(source, node, depth + 1));
  known.set(node, found);
  return found;
}

function find(source: Source, node: ts.Expression, depth: number): Primitives {
  const { ts } = source;
  if (ts.isPrefixUnaryExpression(node)) {
    const isNot = node.operator === ts.SyntaxKind.ExclamationToken;
    return isNot ? negated(primitivesBy(source, node.operand, depth)) : NONE;
  }
  if (ts.isCallExpression(node)) return byPredicate(source, node, depth);
  if (!ts.isBinaryExpression(node)) return { ifTrue: [], ifFalse: [node] };
  const side = (each: ts.Expression): Primitives => primitivesBy(source, each, depth);
  const { left, right } = node;
  switch (node.operatorToken.kind) {
    case ts.SyntaxKind.AmpersandAmpersandToken:
      return both(source, side(left), side(right));
    case ts.SyntaxKind.BarBarToken:
      return negated(both(source, negated(side(left)), negated(side(right))));
    case ts.SyntaxKind.EqualsEqualsToken:
    case ts.SyntaxKind.EqualsEqualsEqualsToken:
      return byEquality(source, left, right) ?? byEquality(source, right, left) ?? NONE;
    case ts.SyntaxKind.ExclamationEqualsToken:
    case ts.SyntaxKind.ExclamationEqualsEqualsToken:
      return negated(byEquality(source, left, right) ?? byEquality(source, right, left) ?? NONE);
    default:
      return NONE;
  }
}

function both({ ts }: Source, left: Primitives, right: Primitives): Primitives {
  const textOf = (node: ts.Expression): string | undefined => asStable(ts, node)?.text;
  const isInBoth = (node: ts.Expression): boolean =>
    right.ifFalse.some((other) => textOf(other) === textOf(node));
  return {
    ifTrue: [...left.ifTrue, ...right.ifTrue].slice(0, MOST_EXPRESSIONS),
    ifFalse: left.ifFalse.filter(isInBoth),
  };
}

/** For `subject === other`, which is also what a `case` asks. */
export function byEquality(
  { ts }: Source,
  subject: ts.Expression,
  other: ts.Expression,
): Primitives | undefined {
  const [tested, label] = [bare(ts, subject), bare(ts, other)];
  if (ts.isTypeOfExpression(tested) && ts.isStringLiteralLike(label)) {
    if (label.text === "function") return NONE;
    const ifEqual = { ifTrue: [bare(ts, tested.expression)], ifFalse: [] };
    return label.text === "object" ? negated(ifEqual) : ifEqual;
  }
  const isNullish =
    label.kind === ts.SyntaxKind.NullKeyword ||
    (ts.isIdentifier(label) && label.text === "undefined");
  return isNullish ? { ifTrue: [tested], ifFalse: [] } : undefined;
}

/** For a call of a function that only returns a test of its one parameter. */
function byPredicate(source: Source, call: ts.CallExpression, depth: number): Primitives {
  const { ts, types } = source;
  const [argument, ...others] = call.arguments;
  if (!argument || others.length > 0) return NONE;
  if (asStable(ts, call.expression)?.text === "Array.isArray") {
    const isListOrPrimitive = types.of(argument).parts.every((part) => part.mayHave("concat"));
    const isSure = isListOrPrimitive && types.of(argument).isIndexed;
    return isSure ? { ifTrue: [], ifFalse: [bare(ts, argument)] } : NONE;
  }
  if (!ts.isIdentifier(call.expression)) return NONE;
  const [declaration] = types.declarationsOf(call.expression);
  const fn = declaration && functionOf(ts, declaration);
  const name = fn?.parameters[0]?.name;
  const only = fn?.body && ts.isBlock(fn.body) ? fn.body.statements[0] : fn?.body;
  const test = only && ts.isReturnStatement(only) ? only.expression : only;
  if (!test || !ts.isExpression(test) || !name || !ts.isIdentifier(name)) return NONE;
  const { ifTrue, ifFalse } = primitivesBy(source, test, depth);
  const forArgument = (all: readonly ts.Expression[]): ts.Expression[] =>
    all.some((each) => ts.isIdentifier(each) && each.text === name.text)
      ? [bare(ts, argument)]
      : [];
  return { ifTrue: forArgument(ifTrue), ifFalse: forArgument(ifFalse) };
}
