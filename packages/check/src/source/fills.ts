// Recognises the writes that fill a cache or set an object up on first use.
import type ts from "typescript";
import type { TypeScript } from "../report.js";
import { lastName, resultsOf } from "./functions.js";
import type { Source } from "./source.js";
import { bare, contains, isAssignment, keyOfName } from "./syntax.js";

/** Whether a write is `a ??= b` or `a ||= b`. */
export const isLogicalFill = (ts: TypeScript, node: ts.Node): boolean =>
  isAssignment(ts, node) && /^(\?\?|\|\|)=$/.test(node.operatorToken.getText());

/** How a write stores a new value, if it does. To count, to take out or to blank is not to store. */
export function storeAt(ts: TypeScript, write: ts.Node): "assigns" | "adds" | undefined {
  if (ts.isCallExpression(write)) {
    const name = lastName(ts, write);
    if (/^(set|assign|defineProperty)$/.test(name)) return "assigns";
    return /^(add|push)$/.test(name) ? "adds" : undefined;
  }
  const { parent } = write;
  if (!isAssignment(ts, parent) || parent.left !== write) return undefined;
  if (isLogicalFill(ts, parent) || keepsOldValue(ts, parent)) return "assigns";
  const value = bare(ts, parent.right);
  const isBlank = ts.isStringLiteralLike(value) || /^(null|undefined)$/.test(value.getText());
  const isOld = (node: ts.Node): boolean =>
    node.kind === write.kind && node.getText() === write.getText();
  const isPlain = parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isPlain && !isBlank && !contains(value, isOld) ? "assigns" : undefined;
}

/** Whether `write` stores the variable that `result` names, as in `this.last = text; return text`. */
export const isStoredBy = (ts: TypeScript, { parent }: ts.Node, result: ts.Node): boolean =>
  isAssignment(ts, parent) && ts.isIdentifier(result) && parent.right.getText() === result.text;

/** Whether a getter puts its result in its own place, as `Object.defineProperty(this, "key", …)`. */
export const replacesGetter = (ts: TypeScript, getter: ts.Node, field: string): boolean =>
  ts.isGetAccessor(getter) && keyOfName(ts, getter.name) === field;

/** Whether an assignment is `a = a || b`, or `a = a ?? b`. */
export function keepsOldValue(ts: TypeScript, node: ts.Node): boolean {
  if (!isAssignment(ts, node)) return false;
  const value = bare(ts, node.right);
  return (
    ts.isBinaryExpression(value) &&
    /^(\?\?|\|\|)$/.test(value.operatorToken.getText()) &&
    value.left.getText() === node.left.getText()
  );
}

/** The conditions that decide whether `node` runs, in the function that it stands in. */
export function conditionsOf(ts: TypeScript, node: ts.Node): ts.Node[] {
  const conditions: ts.Node[] = [];
  const testsToLeave = (statement: ts.Node): ts.Node[] => {
    const tests: ts.Node[] = [];
    let each: ts.Node | undefined = statement;
    for (; each && ts.isIfStatement(each); each = each.elseStatement) tests.push(each.expression);
    return tests.length > 0 && contains(statement, ts.isReturnStatement) ? tests : [];
  };
  for (let child = node; child.parent && !ts.isClassElement(child); child = child.parent) {
    const { parent } = child;
    if (ts.isIfStatement(parent) && parent.expression !== child) conditions.push(parent.expression);
    else if (ts.isConditionalExpression(parent)) conditions.push(parent.condition);
    else if (ts.isCaseBlock(child)) conditions.push(child.parent.expression);
    else if (ts.isBinaryExpression(parent) && parent.right === child) {
      if (/^(&&|\|\||\?\?)=?$/.test(parent.operatorToken.getText())) conditions.push(parent.left);
    } else if (ts.isBlock(parent)) {
      const earlier = parent.statements.filter(({ end }) => end <= child.pos);
      conditions.push(...earlier.flatMap(testsToLeave));
    }
  }
  return conditions;
}

/** Whether an expression reads one of these fields, itself or through a variable set from one. */
export function mentions(
  { ts, types }: Source,
  expression: ts.Node,
  fields: ReadonlySet<string>,
): boolean {
  const isField = (node: ts.Node): boolean => {
    if (ts.isElementAccessExpression(node)) return fields.has(types.keyOf(node) ?? "*");
    return (ts.isMemberName(node) || ts.isStringLiteral(node)) && fields.has(node.text);
  };
  return contains(expression, (node) => {
    if (isField(node)) return true;
    const isVariable = ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node.parent);
    const [variable] = isVariable ? types.declarationsOf(node) : [];
    const initializer = variable && ts.isVariableDeclaration(variable) && variable.initializer;
    return !!initializer && contains(initializer, isField);
  });
}

/** Whether `fn` returns a value, and `write` is to a field that keeps such values for next time. */
export function isCacheFill(source: Source, fn: ts.Node, write: ts.Node, field: string): boolean {
  const { ts } = source;
  const results = resultsOf(ts, fn);
  if (results.length > 0 && /cache|memo(?!ry)/i.test(field)) return true;
  if (storeAt(ts, write) !== "assigns") return false;
  const readsIt = (node: ts.Node): boolean => mentions(source, node, new Set([field]));
  const isOnce = isLogicalFill(ts, write.parent) || conditionsOf(ts, write).some(readsIt);
  return isOnce && results.some(readsIt);
}
