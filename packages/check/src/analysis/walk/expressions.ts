import type ts from "typescript";
import { OUTSIDE } from "../../model/things.js";
import { NOTHING, union, UNKNOWN, valueOf, type Value } from "../../model/values.js";
import { bare, isAccess, isThisOrSuper } from "../../source/syntax.js";
import { evaluateArguments } from "./arguments.js";
import { evaluateCall } from "./calls.js";
import { withoutClaims } from "./claims.js";
import { makeClosure, runPending } from "./closures.js";
import { branchOn } from "./conditions.js";
import { defineClass, evaluateNew } from "./construction.js";
import { withFacts } from "./facts.js";
import type { Frame } from "./frame.js";
import { iterate } from "./iteration.js";
import { evaluateArray, evaluateJsx, evaluateObject } from "./literals.js";
import { readName } from "./names.js";
import { convert, evaluateBinary, update } from "./operators.js";
import { propertyAt, readProperty } from "./properties.js";
import { writeProperty } from "./property-writes.js";
import { narrowed, refine } from "./refine.js";
import { thisAt } from "./variables.js";

/** Walks an expression for its effects, and gives what it may refer to. */
export function evaluate(frame: Frame, expression: ts.Expression): Value {
  const { ts } = frame;
  if (!frame.enter()) return UNKNOWN;
  const node = bare(ts, expression);
  const value = evaluateBare(frame, node);
  frame.depth--;
  // A cast is the user's word that the type no longer holds.
  const inner = ts.isParenthesizedExpression(expression) ? expression.expression : expression;
  return node !== expression && ts.isAssertionExpression(inner) ? withoutClaims(value) : value;
}

function evaluateBare(frame: Frame, node: ts.Expression): Value {
  const { ts } = frame;
  if (ts.isIdentifier(node))
    return withFacts(frame, node, narrowed(frame, readName(frame, node), node));
  if (isAccess(ts, node)) return evaluateAccess(frame, node);
  if (isThisOrSuper(ts, node)) return thisAt(frame, node);
  if (ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node)) {
    const result = evaluateCall(frame, node);
    return ts.isExpressionStatement(node.parent) ? NOTHING : refine(frame, result, node);
  }
  if (ts.isBinaryExpression(node)) return evaluateBinary(frame, node);
  if (ts.isConditionalExpression(node)) return evaluateConditional(frame, node);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return makeClosure(frame, node);
  if (ts.isArrayLiteralExpression(node)) return evaluateArray(frame, node);
  if (ts.isObjectLiteralExpression(node)) return evaluateObject(frame, node);
  if (ts.isNewExpression(node)) {
    return evaluateNew(frame, node, evaluateArguments(frame, node.arguments ?? []));
  }
  if (ts.isRegularExpressionLiteral(node)) return valueOf(frame.make(node));
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return evaluateUnary(frame, node);
  }
  if (ts.isAwaitExpression(node)) return evaluateAwait(frame, node);
  if (ts.isYieldExpression(node)) return evaluateYield(frame, node);
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node)) {
    return evaluateJsx(frame, node);
  }
  if (ts.isClassExpression(node)) {
    defineClass(frame, node);
    return valueOf(OUTSIDE);
  }
  if (ts.isTemplateExpression(node)) {
    for (const { expression } of node.templateSpans) {
      convert(frame, expression, frame.evaluate(expression));
    }
  } else if (ts.isDeleteExpression(node)) {
    const target = bare(ts, node.expression);
    if (isAccess(ts, target)) writeProperty(frame, propertyAt(frame, target), NOTHING);
  } else if (ts.isTypeOfExpression(node) || ts.isVoidExpression(node)) {
    frame.evaluate(node.expression);
  }
  return ts.isMetaProperty(node) ? UNKNOWN : NOTHING;
}

function evaluateAccess(frame: Frame, node: ts.AccessExpression): Value {
  const property = propertyAt(frame, node);
  const { key, receiver } = property;
  // A view hands out classes and prototypes as they are.
  if (key === "constructor" || key === "__proto__") return valueOf(OUTSIDE);
  const imported = receiver[0]?.thing === OUTSIDE && frame.context.contracts.ofImport(node);
  if (imported) return frame.knownValue(imported);
  return refine(frame, withFacts(frame, node, readProperty(frame, property), property), node);
}

/** A chain of conditionals is walked in a loop, since it can be very long. */
function evaluateConditional(frame: Frame, first: ts.ConditionalExpression): Value {
  const { ts } = frame;
  const alternatives: (() => Value)[] = [];
  const add = (branch: ts.Expression): void => {
    const { state } = frame;
    if (state.isDead) return;
    alternatives.push(() => {
      frame.state = state;
      return frame.evaluate(branch);
    });
  };
  let node: ts.Expression = first;
  for (; ts.isConditionalExpression(node) && !frame.state.isDead; node = node.whenFalse) {
    const otherwise = branchOn(frame, node.condition);
    add(node.whenTrue);
    frame.state = otherwise;
  }
  add(node);
  return frame.either(alternatives);
}

function evaluateUnary(
  frame: Frame,
  { operator, operand }: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
): Value {
  const kinds = frame.ts.SyntaxKind;
  if (operator === kinds.PlusPlusToken || operator === kinds.MinusMinusToken) {
    return update(frame, operand, () => NOTHING);
  }
  const value = frame.evaluate(operand);
  return operator === kinds.ExclamationToken ? NOTHING : convert(frame, operand, value);
}

function evaluateAwait(frame: Frame, node: ts.AwaitExpression): Value {
  const promise = frame.evaluate(node.expression);
  // The view of a promise settles a few ticks after the promise does.
  frame.needsReal(
    promise.filter(({ thing }) => thing.kind === "given"),
    node,
  );
  runPending(frame);
  frame.mayThrow();
  return refine(frame, promise, node);
}

function evaluateYield(frame: Frame, { asteriskToken, expression }: ts.YieldExpression): Value {
  const value = frame.evaluate(expression);
  const yielded =
    asteriskToken && expression
      ? iterate(frame, expression, value, () => frame.context.types.of(expression))
      : value;
  const { state, flow } = frame;
  if (yielded.length > 0) state.set(flow.yielded, union(state.held(flow.yielded), yielded));
  // Whoever runs the generator may end it here.
  frame.mayThrow();
  flow.failures.push(state.fork());
  return UNKNOWN;
}
