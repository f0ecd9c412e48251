import type ts from "typescript";
import { inDoubt, NOTHING, union, type Value } from "../../model/values.js";
import { bare } from "../../source/syntax.js";
import type { Frame } from "./frame.js";

/** One side of a comparison. Its type may rule an object out, or leave in doubt what it is. */
export function asOperand(frame: Frame, node: ts.Expression | undefined, value: Value): Value {
  const { ts, types, marks, decorators } = frame.context;
  if (!decorators.areImported && !frame.task.isThorough) return NOTHING;
  if (!node || value.length === 0 || ts.isSpreadElement(node)) return value;
  const type = types.of(node);
  if (type.isPrimitive) return NOTHING;
  if (type.isAny || type.isCallable) return inDoubt(value);
  const inner = bare(ts, node);
  const [declaration] = ts.isIdentifier(inner) ? types.declarationsOf(inner) : [];
  if (!declaration || !ts.isParameter(declaration) || !marks.isTypedAsView(declaration.type)) {
    return value;
  }
  return union(
    value.filter(({ guard }) => guard),
    inDoubt(value),
  );
}
