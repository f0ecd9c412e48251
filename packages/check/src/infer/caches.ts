import type ts from "typescript";
import type { Effect } from "../model/summary.js";
import type { Context } from "../contracts/book.js";
import { bare, contains, isAssignment } from "../source/syntax.js";

/**
 * The fields that a member writes, if all of them look like caches: it returns a value, and each
 * write is an assignment or a `set` that happens only after a test of one of those fields.
 */
export function cachesFilledBy(
  context: Context,
  member: ts.SignatureDeclaration,
  changes: readonly Effect[],
): string[] | undefined {
  const { types } = context;
  const fields = new Set(changes.map(fieldOf));
  const returnsNothing = types.resultOf(member)?.isVoid ?? true;
  if (returnsNothing || fields.has(undefined)) return undefined;
  const names = [...fields].filter((field) => field !== undefined);
  const isFill = ({ kind, trail }: Effect): boolean => {
    if (kind !== "write" || !isPlainStore(context, trail.last)) return false;
    for (let step: typeof trail | undefined = trail; step; step = step.next) {
      if (followsTest(context, step.node, names)) return true;
    }
    return false;
  };
  return changes.every(isFill) ? names.sort() : undefined;
}

/** The field of `this` that a write replaces, or adds an entry to. */
function fieldOf({ target: { thing }, key }: Effect): string | undefined {
  if (thing.kind !== "given" || thing.keys.length > 1) return undefined;
  const field = thing.keys[0] ?? key;
  return field?.includes("*") ? undefined : field;
}

function isPlainStore({ ts }: Context, write: ts.Node): boolean {
  if (ts.isCallExpression(write)) {
    return ts.isPropertyAccessExpression(write.expression) && write.expression.name.text === "set";
  }
  const { parent } = write;
  const usesOldValue = (right: ts.Node): boolean =>
    contains(right, (node) => node.kind === write.kind && node.getText() === write.getText());
  if (!isAssignment(ts, parent) || parent.left !== write) return false;
  return (
    isLogicalFill(ts, parent) ||
    (parent.operatorToken.kind === ts.SyntaxKind.EqualsToken && !usesOldValue(parent.right))
  );
}

const isLogicalFill = (
  ts: Context["ts"],
  { operatorToken: { kind } }: ts.BinaryExpression,
): boolean =>
  kind === ts.SyntaxKind.QuestionQuestionEqualsToken || kind === ts.SyntaxKind.BarBarEqualsToken;

/** Whether `node` runs only after a test of whether one of `fields` is filled. */
function followsTest(context: Context, node: ts.Node, fields: readonly string[]): boolean {
  const { ts } = context;
  const isTest = (condition: ts.Expression): boolean => testsField(context, condition, fields);
  const returnsEarly = (statement: ts.Node): boolean =>
    ts.isIfStatement(statement) &&
    isTest(statement.expression) &&
    contains(statement.thenStatement, returnsField);
  const returnsField = (each: ts.Node): boolean =>
    ts.isReturnStatement(each) && !!each.expression && mentions(context, each.expression, fields);
  for (
    let child = node;
    !ts.isFunctionLike(child.parent) && !ts.isSourceFile(child.parent);
    child = child.parent
  ) {
    const { parent } = child;
    if (ts.isBinaryExpression(parent) && isLogicalFill(ts, parent)) return true;
    if (
      ts.isBinaryExpression(parent) &&
      parent.right === child &&
      !isAssignment(ts, parent) &&
      isTest(parent.left)
    )
      return true;
    if (ts.isConditionalExpression(parent) && isTest(parent.condition)) return true;
    if (
      ts.isIfStatement(parent) &&
      isTest(parent.expression) &&
      returnsAnyField(context, parent, fields)
    )
      return true;
    const earlier = ts.isBlock(parent)
      ? parent.statements.filter(({ end }) => end <= child.pos)
      : [];
    if (earlier.some(returnsEarly)) return true;
  }
  return false;
}

/** A cache is there to be returned, by the function that fills it or by a caller in its class. */
function returnsAnyField(context: Context, node: ts.Node, fields: readonly string[]): boolean {
  const { ts } = context;
  const owner = ts.findAncestor(node, ts.isClassLike);
  return (
    !!owner &&
    contains(
      owner,
      (each) =>
        ts.isReturnStatement(each) &&
        !!each.expression &&
        mentions(context, each.expression, fields),
    )
  );
}

/** A test for presence or staleness. One of size or order, such as `count < 10`, is about state. */
function testsField(
  context: Context,
  condition: ts.Expression,
  fields: readonly string[],
): boolean {
  const { ts } = context;
  const isStateful = (node: ts.Node): boolean => {
    if (!ts.isBinaryExpression(node) || !/^[<>]=?$/.test(node.operatorToken.getText()))
      return false;
    return bare(ts, node.right).getText() !== "0";
  };
  return mentions(context, condition, fields) && !contains(condition, isStateful);
}

/** Whether an expression reads one of the fields, itself or through a variable set from one. */
function mentions({ ts, types }: Context, expression: ts.Node, fields: readonly string[]): boolean {
  const isField = (node: ts.Node): boolean =>
    ts.isPropertyAccessExpression(node) &&
    node.expression.kind === ts.SyntaxKind.ThisKeyword &&
    fields.includes(node.name.text);
  return contains(expression, (node) => {
    const [variable] = ts.isIdentifier(node) ? types.declarationsOf(node) : [];
    const initializer = variable && ts.isVariableDeclaration(variable) && variable.initializer;
    return isField(node) || (!!initializer && contains(initializer, isField));
  });
}
