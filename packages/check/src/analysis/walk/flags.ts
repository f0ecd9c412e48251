import type ts from "typescript";
import type { FunctionNode } from "../model/things.js";
import { bare, contains, isAssignment } from "../project/syntax.js";
import type { Flags, Frame } from "./frame.js";
import { parametersOf } from "./guards.js";

/** Whether a condition is known to hold, or known not to. */
export function truthOf(frame: Frame, condition: ts.Expression): boolean | undefined {
  const { ts } = frame;
  const inner = bare(ts, condition);
  if (inner.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (inner.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (frame.flags.size === 0) return undefined;
  if (ts.isPrefixUnaryExpression(inner) && inner.operator === ts.SyntaxKind.ExclamationToken) {
    const operand = truthOf(frame, inner.operand);
    return operand === undefined ? undefined : !operand;
  }
  const [declaration] = ts.isIdentifier(inner) ? frame.project.types.declarationsOf(inner) : [];
  return declaration && frame.flags.get(declaration);
}

/** The boolean parameters that a call fixes, so that `sorted(list, false)` is judged on its own. */
export function flagsAt(frame: Frame, fn: FunctionNode, given: readonly ts.Expression[]): Flags {
  const { ts } = frame;
  const flags = new Map<ts.Node, boolean>();
  if (given.some(ts.isSpreadElement)) return flags;
  parametersOf(frame.project, fn).forEach((parameter, index) => {
    const { name, initializer, type } = parameter;
    const argument = given[index] ?? initializer;
    const isLeftOut = !argument && type?.kind === ts.SyntaxKind.BooleanKeyword;
    const truth = isLeftOut ? false : argument && truthOf(frame, argument);
    if (truth === undefined || !ts.isIdentifier(name)) return;
    const isNamed = (node: ts.Node): boolean => ts.isIdentifier(node) && node.text === name.text;
    const assigns = (node: ts.Node): boolean =>
      isAssignment(ts, node) && contains(node.left, isNamed);
    if (!contains(fn, assigns)) flags.set(parameter, truth);
  });
  return flags;
}
