import type ts from "typescript";
import { isPureNamespace } from "../built-ins/names.js";
import { OUTSIDE } from "../model/things.js";
import { NOTHING, union, UNKNOWN, valueOf, type Value } from "../model/values.js";
import { bare, isAccess, isThisOrSuper } from "../project/syntax.js";
import { propertyAt } from "./assignments.js";
import { evaluateArguments, evaluateCall } from "./calls.js";
import { evaluateNew } from "./construction.js";
import { truthOf } from "./flags.js";
import type { Frame } from "./frame.js";
import { refine } from "./guards.js";
import { iterate } from "./iteration.js";
import { evaluateArray, evaluateJsx, evaluateObject } from "./literals.js";
import { convert, evaluateBinary, update } from "./operators.js";
import { readProperty, writeProperty } from "./properties.js";
import { defineClass } from "./statements.js";
import { readVariable } from "./variables.js";

/** Walks an expression for its effects, and gives what it may refer to. */
export function evaluate(frame: Frame, expression: ts.Expression): Value {
  const { ts } = frame;
  const node = bare(ts, expression);
  if (ts.isIdentifier(node)) return readVariable(frame, node);
  if (isThisOrSuper(ts, node)) return frame.activation.self;
  if (isAccess(ts, node)) return evaluateAccess(frame, node);
  if (ts.isCallExpression(node))
    return refine(frame, evaluateCall(frame, node, node.expression, node.arguments), node);
  if (ts.isBinaryExpression(node)) return evaluateBinary(frame, node);
  if (ts.isConditionalExpression(node)) return evaluateConditional(frame, node);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return frame.closureValue(node);
  if (ts.isArrayLiteralExpression(node)) return evaluateArray(frame, node);
  if (ts.isObjectLiteralExpression(node)) return evaluateObject(frame, node);
  if (ts.isNewExpression(node))
    return evaluateNew(frame, node, evaluateArguments(frame, node.arguments ?? []));
  if (ts.isRegularExpressionLiteral(node)) return valueOf(frame.make(node));
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return evaluateUnary(frame, node);
  if (ts.isAwaitExpression(node)) return evaluateAwait(frame, node);
  if (ts.isYieldExpression(node)) return evaluateYield(frame, node);
  if (ts.isTaggedTemplateExpression(node)) {
    const spans = ts.isTemplateExpression(node.template) ? node.template.templateSpans : [];
    const given = [ts.factory.createNull(), ...spans.map((span) => span.expression)];
    return refine(frame, evaluateCall(frame, node, node.tag, given), node);
  }
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node))
    return evaluateJsx(frame, node);
  if (ts.isClassExpression(node)) {
    defineClass(frame, node);
    return valueOf(OUTSIDE);
  }
  if (ts.isTemplateExpression(node)) {
    for (const span of node.templateSpans)
      convert(frame, span.expression, frame.evaluate(span.expression));
  } else if (ts.isDeleteExpression(node)) {
    const target = bare(ts, node.expression);
    if (isAccess(ts, target)) writeProperty(frame, propertyAt(frame, target), NOTHING);
  } else if (ts.isTypeOfExpression(node) || ts.isVoidExpression(node))
    frame.evaluate(node.expression);
  return ts.isMetaProperty(node) ? UNKNOWN : NOTHING;
}

function evaluateAccess(frame: Frame, node: ts.AccessExpression): Value {
  const { ts, types } = frame.project;
  const property = propertyAt(frame, node);
  // A view hands out classes and prototypes as they are.
  if (property.key === "constructor" || property.key === "__proto__") return valueOf(OUTSIDE);
  const { expression } = node;
  const isPure =
    ts.isIdentifier(expression) &&
    isPureNamespace(expression.text) &&
    types.declarationsOf(expression).some((each) => types.isPlatform(each));
  return isPure ? NOTHING : refine(frame, readProperty(frame, property), node);
}

function evaluateConditional(frame: Frame, node: ts.ConditionalExpression): Value {
  frame.evaluate(node.condition);
  const truth = truthOf(frame, node.condition);
  if (truth !== undefined) return frame.evaluate(truth ? node.whenTrue : node.whenFalse);
  return frame.either(
    () => frame.evaluate(node.whenTrue),
    () => frame.evaluate(node.whenFalse),
  );
}

function evaluateUnary(
  frame: Frame,
  { operator, operand }: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
): Value {
  const kinds = frame.ts.SyntaxKind;
  if (operator === kinds.PlusPlusToken || operator === kinds.MinusMinusToken)
    return update(frame, operand, () => NOTHING);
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
  return refine(frame, promise, node);
}

function evaluateYield(frame: Frame, { asteriskToken, expression }: ts.YieldExpression): Value {
  const value = frame.evaluate(expression);
  const yielded =
    asteriskToken && expression
      ? iterate(frame, expression, value, frame.project.types.of(expression))
      : value;
  frame.activation.yielded = union(frame.activation.yielded, yielded);
  return UNKNOWN;
}
