import type ts from "typescript";
import { trailAt } from "../../model/finding.js";
import { empty } from "../../model/stores.js";
import { inDoubt, NOTHING, union, type Value } from "../../model/values.js";
import { bare, isAccess, isAssignment } from "../../source/syntax.js";
import { assign, assignProperty } from "./assignments.js";
import { assume } from "./conditions.js";
import { toPrimitive } from "./conversions.js";
import { truthOf } from "./flags.js";
import type { Frame } from "./frame.js";
import { asOperand } from "./operands.js";
import { propertyAt, readProperty } from "./properties.js";
import { isOfNoInterest, refine } from "./refine.js";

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

/** Evaluates the right side of `&&` or `||`, which runs only if the left one is `truth`. */
const evaluateIf = (frame: Frame, { left, right }: ts.BinaryExpression, truth: boolean): Value =>
  frame.perhaps(() => {
    assume(frame, left, truth);
    return frame.state.isDead ? NOTHING : frame.evaluate(right);
  });

function combine(frame: Frame, node: ts.BinaryExpression, left: Value): Value {
  const kinds = frame.ts.SyntaxKind;
  switch (node.operatorToken.kind) {
    case kinds.AmpersandAmpersandToken:
      // An object is truthy, so the left side is the result only if it is a primitive.
      return evaluateIf(frame, node, true);
    case kinds.BarBarToken:
      return union(left, evaluateIf(frame, node, false));
    case kinds.QuestionQuestionToken:
      if (truthOf(frame, node.left)) return left;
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
      const [one, other] = [asOperand(frame, node.left, left), asOperand(frame, node.right, right)];
      frame.log.compare(one, other, trailAt(node));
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

export function convert(frame: Frame, node: ts.Expression, value: Value): Value {
  if (!isOfNoInterest(frame, value)) toPrimitive(frame, node, value, frame.context.types.of(node));
  return NOTHING;
}

function evaluateAssignment(frame: Frame, node: ts.BinaryExpression): Value {
  const { ts } = frame;
  const { left, right, operatorToken } = node;
  const operator = ts.tokenToString(operatorToken.kind);
  if (operator === "=") {
    const target = bare(ts, left);
    // The object that is assigned to is found before the value is.
    const property = isAccess(ts, target) && propertyAt(frame, target);
    const value = frame.evaluate(right);
    if (property) assignProperty(frame, property, value);
    else assign(frame, left, value, right);
    const isZero = ts.isNumericLiteral(right) && right.text === "0";
    if (isZero && property && property.key === "length" && property.type().isIndexed) {
      empty(frame.state, property.receiver);
    }
    return value;
  }
  if (operator === "??=" || operator === "||=") {
    const fallback = (): Value => frame.perhaps(() => frame.evaluate(right));
    return update(frame, left, (old) => union(old, fallback()));
  }
  if (operator === "&&=")
    return update(frame, left, (old) => union(inDoubt(old), frame.evaluate(right)));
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
  assignProperty(frame, property, value);
  return value;
}
