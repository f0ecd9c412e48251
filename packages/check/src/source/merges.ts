import type ts from "typescript";
import type { TypeScript } from "../report.js";
import { bare, contains, isAssignment } from "./syntax.js";

const TYPE_TEST = /\b(typeof|instanceof)\b|\bis[A-Z]/;
const PRIMITIVE_TEST = /^typeof .* ===? .(string|number|boolean).$/;

/**
 * Whether `target` is where a hand-written deep merge or copy stores a leaf, as in
 * `if (isObject(value)) merge(into[key], value); else into[key] = value`. The objects go down the
 * other branch, so the two sides do not come to share them.
 */
export function isLeafOfMerge(ts: TypeScript, target: ts.Node): boolean {
  const { parent: assignment } = target;
  if (!isAssignment(ts, assignment)) return false;
  const fn = ts.findAncestor(target, (it) => ts.isFunctionLike(it) && nameIn(ts, it) !== undefined);
  const name = fn && nameIn(ts, fn);
  const choice = ts.findAncestor(target, (it) => (it === fn ? "quit" : ts.isIfStatement(it)));
  if (!fn || !choice || !ts.isIfStatement(choice)) return false;

  const recurses = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && node.expression.getText().replace(/^this\./, "") === name;
  const { expression: test, thenStatement, elseStatement } = choice;
  const branch = target.end <= thenStatement.end ? thenStatement : elseStatement;
  const value = bare(ts, assignment.right).getText();
  const operands = operandsOf(ts, test);
  const testsValue =
    TYPE_TEST.test(test.getText()) &&
    operands.every((it) => contains(it, (node) => node.getText() === value));
  const isForPrimitives =
    branch === thenStatement && operands.every((it) => PRIMITIVE_TEST.test(it.getText()));
  return (
    (testsValue || isForPrimitives) &&
    !!branch &&
    !contains(branch, recurses) &&
    contains(fn, recurses)
  );
}

const nameIn = (ts: TypeScript, fn: ts.Node): string | undefined =>
  ts.getNameOfDeclaration(fn as ts.Declaration)?.getText();

/** The parts of a condition that `&&` and `||` join. */
function operandsOf(ts: TypeScript, condition: ts.Expression): ts.Expression[] {
  const node = bare(ts, condition);
  return ts.isBinaryExpression(node) && /^(&&|\|\|)$/.test(node.operatorToken.getText())
    ? [...operandsOf(ts, node.left), ...operandsOf(ts, node.right)]
    : [node];
}
