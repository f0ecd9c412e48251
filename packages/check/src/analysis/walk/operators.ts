import type ts from "typescript";
import { trailAt } from "../model/summary.js";
import { inDoubt, NOTHING, union, type Value } from "../model/values.js";
import { bare, isAccess, isAssignment } from "../project/syntax.js";
import { assign, propertyAt } from "./assignments.js";
import { toPrimitive } from "./conversions.js";
import { truthOf } from "./flags.js";
import type { Frame } from "./frame.js";
import { refine } from "./guards.js";
import { readProperty, writeProperty } from "./properties.js";

/** A long sum nests to the left, so that side is walked in a loop. */
export function evaluateBinary(frame: Frame, root: ts.BinaryExpression): Value {
  const { ts } = frame;
  if (isAssignment(ts, root)) return evaluateAssignment(frame, root);
  const spine: ts.BinaryExpression[] = [];
  let left: ts.Expression = root;
  while (ts.isBinaryExpression(left) && !isAssignment(ts, left)) {
    spine.push(left);
    left = left.left;
  }
  return spine.reduceRight((value, node) => combine(frame, node, value), frame.evaluate(left));
}

function combine(frame: Frame, node: ts.BinaryExpression, left: Value): Value {
  const kinds = frame.ts.SyntaxKind;
  switch (node.operatorToken.kind) {
    case kinds.AmpersandAmpersandToken:
      // An object is truthy, so the left side is the result only if it is a primitive.
      return truthOf(frame, node.left) === false
        ? NOTHING
        : frame.perhaps(() => frame.evaluate(node.right));
    case kinds.BarBarToken:
    case kinds.QuestionQuestionToken:
      return union(
        left,
        frame.perhaps(() => frame.evaluate(node.right)),
      );
    case kinds.CommaToken:
      return frame.evaluate(node.right);
    case kinds.EqualsEqualsEqualsToken:
    case kinds.ExclamationEqualsEqualsToken:
    case kinds.EqualsEqualsToken:
    case kinds.ExclamationEqualsToken: {
      const right = frame.evaluate(node.right);
      if (left.length === 0 || right.length === 0) return NOTHING;
      frame.log.compare(
        asOperand(frame, node.left, left),
        asOperand(frame, node.right, right),
        trailAt(node),
      );
      return NOTHING;
    }
    case kinds.InKeyword:
    case kinds.InstanceOfKeyword: {
      const right = frame.evaluate(node.right);
      if (frame.ts.isPrivateIdentifier(node.left)) frame.needsReal(right, node);
      return NOTHING;
    }
    default:
      convert(frame, node.left, left);
      return convert(frame, node.right, frame.evaluate(node.right));
  }
}

/** One side of a comparison. Its type may rule an object out, or leave in doubt what it is. */
export function asOperand(frame: Frame, node: ts.Expression | undefined, value: Value): Value {
  const { ts, types } = frame.project;
  if (!node || value.length === 0 || ts.isSpreadElement(node)) return value;
  const type = types.of(node);
  if (types.isPrimitive(type)) return NOTHING;
  const inner = bare(ts, node);
  const [declaration] = ts.isIdentifier(inner) ? types.declarationsOf(inner) : [];
  const annotation = declaration && ts.isParameter(declaration) ? declaration.type?.getText() : "";
  const isTypedAsView = /^(Deep|Shallow)Readonly</.test(annotation ?? "");
  if (types.isAny(type) || types.isCallable(type)) return inDoubt(value);
  return isTypedAsView
    ? union(
        value.filter(({ guard }) => guard),
        inDoubt(value),
      )
    : value;
}

export function convert(frame: Frame, node: ts.Expression, value: Value): Value {
  if (value.length > 0) toPrimitive(frame, node, value, frame.project.types.of(node));
  return NOTHING;
}

function evaluateAssignment(frame: Frame, node: ts.BinaryExpression): Value {
  const kinds = frame.ts.SyntaxKind;
  const { left, right, operatorToken } = node;
  if (operatorToken.kind === kinds.EqualsToken) {
    const value = frame.evaluate(right);
    assign(frame, left, value, right);
    return value;
  }
  const logical = [
    kinds.QuestionQuestionEqualsToken,
    kinds.BarBarEqualsToken,
    kinds.AmpersandAmpersandEqualsToken,
  ];
  if (logical.includes(operatorToken.kind))
    return update(frame, left, (old) => union(old, frame.evaluate(right)));
  return update(frame, left, () => convert(frame, right, frame.evaluate(right)));
}

/** Reads a variable or a property, and assigns it what `change` makes of that. */
export function update(frame: Frame, to: ts.Expression, change: (old: Value) => Value): Value {
  const target = bare(frame.ts, to);
  if (!isAccess(frame.ts, target)) {
    const value = change(frame.evaluate(target));
    assign(frame, target, value);
    return value;
  }
  const property = propertyAt(frame, target);
  const value = change(refine(frame, readProperty(frame, property), target));
  writeProperty(frame, property, value);
  return value;
}
